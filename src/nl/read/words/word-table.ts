import { grownAmply, NO_CELLS } from "../../../kb/store/cells.js";

/** Continues the hash of a word with its next character. */
export function hashed(hash: number, code: number): number {
  return Math.imul(hash ^ code, 0x01000193);
}

const SPAN = 3;

/**
 * Numbers words from 0, and keeps each where it first stood in a text. A Map would need every word
 * cut out and hashed again, which is a fifth of the time that a large file takes to read.
 */
export class WordTable {
  size = 0;
  private readonly texts: string[] = [];
  /** For each word: the number of its text, its start and its end. */
  private spans = NO_CELLS;
  /** Two cells an entry: a word's hash, and its number counted from 1. */
  private entries = new Int32Array(2 * 256);

  /**
   * The word's number, or -1. Each step of the hash is one-to-one, so words with the same hash that
   * agree after their first letters agree in those too. To ignore a capital, hash it in lower case.
   */
  find(text: string, start: number, end: number, hash: number): number {
    const { entries, spans } = this;
    const mask = entries.length - 1;
    for (let at = ((hash ^ (hash >>> 15)) << 1) & mask; entries[at + 1] !== 0; at = (at + 2) & mask) {
      if (entries[at] !== hash) continue;
      const number = (entries[at + 1] as number) - 1;
      const home = this.texts[spans[SPAN * number] as number] as string;
      const shift = (spans[SPAN * number + 1] as number) - start;
      if (spans[SPAN * number + 2] !== end + shift) continue;
      let same = start + 1;
      while (same < end && home.charCodeAt(same + shift) === text.charCodeAt(same)) same++;
      if (same >= end) return number;
    }
    return -1;
  }

  numberOf(word: string): number {
    return this.find(word, 0, word.length, hashOf(word));
  }

  /** The word must be new. Returns its number. */
  add(text: string, start: number, end: number, hash: number): number {
    const { texts } = this;
    const at = SPAN * this.size++;
    if (at === 0 || texts[texts.length - 1] !== text) texts.push(text);
    if (at + SPAN > this.spans.length) this.spans = grownAmply(this.spans, at + SPAN);
    this.spans[at] = texts.length - 1;
    this.spans[at + 1] = start;
    this.spans[at + 2] = end;
    this.enter(hash, this.size);
    if (3 * this.size >= this.entries.length) this.grow();
    return this.size - 1;
  }

  /** As first written. */
  word(number: number): string {
    const { spans } = this;
    const at = SPAN * number;
    return (this.texts[spans[at] as number] as string).slice(spans[at + 1], spans[at + 2]);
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
