/** Continues the hash of a word with its next character. */
export function hashed(hash: number, code: number): number {
  return Math.imul(hash ^ code, 0x01000193);
}

/**
 * Finds a word where it stands in a sentence. A Map would need the word cut out and hashed again,
 * which is a fifth of the time that a large file takes to read.
 */
export class WordTable<Word extends { readonly text: string }> {
  private readonly words: Word[] = [];
  /** Two cells an entry: a word's hash, and its place in `words` counted from 1. */
  private entries = new Int32Array(2 * 256);

  find(text: string, start: number, end: number, hash: number): Word | undefined {
    const { entries, words } = this;
    const mask = entries.length - 1;
    for (let at = ((hash ^ (hash >>> 15)) << 1) & mask; entries[at + 1] !== 0; at = (at + 2) & mask) {
      if (entries[at] !== hash) continue;
      const word = words[(entries[at + 1] as number) - 1] as Word;
      let same = word.text.length === end - start ? 0 : -1;
      while (same >= 0 && start + same < end && word.text.charCodeAt(same) === text.charCodeAt(start + same))
        same++;
      if (start + same === end) return word;
    }
    return undefined;
  }

  get(text: string): Word | undefined {
    return this.find(text, 0, text.length, hashOf(text));
  }

  /** The word must be new. */
  add(word: Word): void {
    this.enter(hashOf(word.text), this.words.push(word));
    const old = this.entries;
    if (4 * this.words.length < old.length) return;
    this.entries = new Int32Array(4 * old.length);
    for (let at = 0; at < old.length; at += 2) {
      if (old[at + 1] !== 0) this.enter(old[at] as number, old[at + 1] as number);
    }
  }

  private enter(hash: number, place: number): void {
    const { entries } = this;
    const mask = entries.length - 1;
    let at = ((hash ^ (hash >>> 15)) << 1) & mask;
    while (entries[at + 1] !== 0) at = (at + 2) & mask;
    entries[at] = hash;
    entries[at + 1] = place;
  }
}

function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = hashed(hash, text.charCodeAt(at));
  return hash;
}
