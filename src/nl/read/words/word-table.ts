/** Continues the hash of a word with its next character. */
export function hashed(hash: number, code: number): number {
  return Math.imul(hash ^ code, 0x01000193);
}

/**
 * Numbers words from 0, and finds one where it stands in a text. A Map would need the word cut out
 * and hashed again, which is a fifth of the time that a large file takes to read.
 */
export class WordTable {
  readonly words: string[] = [];
  /** Two cells an entry: a word's hash, and its number counted from 1. */
  private entries = new Int32Array(2 * 256);

  /** The word that starts with the character `first`, and goes on as the text does after `start`; or -1. */
  find(first: number, text: string, start: number, end: number, hash: number): number {
    const { entries, words } = this;
    const mask = entries.length - 1;
    for (let at = ((hash ^ (hash >>> 15)) << 1) & mask; entries[at + 1] !== 0; at = (at + 2) & mask) {
      if (entries[at] !== hash) continue;
      const number = (entries[at + 1] as number) - 1;
      const word = words[number] as string;
      if (word.length !== end - start || word.charCodeAt(0) !== first) continue;
      let same = 1;
      while (same < word.length && word.charCodeAt(same) === text.charCodeAt(start + same)) same++;
      if (same === word.length) return number;
    }
    return -1;
  }

  numberOf(word: string): number {
    return this.find(word.charCodeAt(0), word, 0, word.length, hashOf(word));
  }

  /** The word must be new. Returns its number. */
  add(word: string, hash = hashOf(word)): number {
    this.enter(hash, this.words.push(word));
    if (3 * this.words.length >= this.entries.length) this.grow();
    return this.words.length - 1;
  }

  private grow(): void {
    const old = this.entries;
    this.entries = new Int32Array(4 * old.length);
    for (let at = 0; at < old.length; at += 2) {
      if (old[at + 1] !== 0) this.enter(old[at] as number, old[at + 1] as number);
    }
  }

  private enter(hash: number, counted: number): void {
    const { entries } = this;
    const mask = entries.length - 1;
    let at = ((hash ^ (hash >>> 15)) << 1) & mask;
    while (entries[at + 1] !== 0) at = (at + 2) & mask;
    entries[at] = hash;
    entries[at + 1] = counted;
  }
}

export function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = hashed(hash, text.charCodeAt(at));
  return hash;
}
