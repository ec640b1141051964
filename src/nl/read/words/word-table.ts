import { grownAmply } from "../../../kb/store/cells.js";

/** Continues the hash of a word with its next character. */
export function hashed(hash: number, code: number): number {
  return Math.imul(hash ^ code, 0x01000193);
}

/** Where the search for a hash starts. */
function firstCell(hash: number, mask: number): number {
  return ((hash ^ (hash >>> 15)) << 1) & mask;
}

const SPAN = 3;
/** Of 256 entries. */
const FIRST_ROOM = 170;

/**
 * Numbers words from 0, and keeps each where it first stood in a text. A Map would need every word
 * cut out and hashed again, which is a fifth of the time that a large file takes to read.
 */
export class WordTable {
  size = 0;
  /** The size at which it grows. */
  private room = FIRST_ROOM;
  private readonly texts: string[] = [""];
  /** For each word: the number of its text, its start and its end. */
  private spans: Int32Array = new Int32Array(SPAN * FIRST_ROOM);
  /** Two cells an entry: a word's hash, and its number counted from 1. */
  private entries = new Int32Array(2 * 256);

  /**
   * The word's number. A new word is given the next one if `adding`, and is otherwise -1.
   *
   * Each step of the hash is one-to-one, so words with the same hash that agree after their first
   * letters agree in those too. To ignore a capital, hash it in lower case.
   */
  find(text: string, start: number, end: number, hash: number, adding = false): number {
    const { entries, spans, texts, size } = this;
    const mask = entries.length - 1;
    let at = firstCell(hash, mask);
    for (; entries[at + 1] !== 0; at = (at + 2) & mask) {
      if (entries[at] !== hash) continue;
      const number = (entries[at + 1] as number) - 1;
      const home = texts[spans[SPAN * number] as number] as string;
      const shift = (spans[SPAN * number + 1] as number) - start;
      if (spans[SPAN * number + 2] !== end + shift) continue;
      let same = start + 1;
      while (same < end && home.charCodeAt(same + shift) === text.charCodeAt(same)) same++;
      if (same >= end) return number;
    }
    if (!adding) return -1;
    if (text !== texts[texts.length - 1]) texts.push(text);
    entries[at] = hash;
    entries[at + 1] = ++this.size;
    spans[SPAN * size] = texts.length - 1;
    spans[SPAN * size + 1] = start;
    spans[SPAN * size + 2] = end;
    if (size + 1 === this.room) this.grow();
    return size;
  }

  numberOf(word: string, adding = false): number {
    return this.find(word, 0, word.length, hashOf(word), adding);
  }

  /** As first written. */
  word(number: number): string {
    const { spans } = this;
    const at = SPAN * number;
    return (this.texts[spans[at] as number] as string).slice(spans[at + 1], spans[at + 2]);
  }

  private grow(): void {
    const old = this.entries;
    const entries = new Int32Array(4 * old.length);
    const mask = entries.length - 1;
    for (let from = 0, length = old.length; from < length; from += 2) {
      if (old[from + 1] === 0) continue;
      const hash = old[from] as number;
      let at = firstCell(hash, mask);
      while (entries[at + 1] !== 0) at = (at + 2) & mask;
      entries[at] = hash;
      entries[at + 1] = old[from + 1] as number;
    }
    this.entries = entries;
    this.room *= 4;
    if (SPAN * this.room > this.spans.length) this.spans = grownAmply(this.spans, SPAN * this.room);
  }
}

export function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = hashed(hash, text.charCodeAt(at));
  return hash;
}
