/** Looks words up in a sorted string, so that the dictionary costs nothing to load. */
import { ENTRIES } from "../../../../generated/dictionary.js";
import { decodeEntry, type Entry, FLAG_WIDTH } from "./entry.js";

const SPACE = 32;
const LOWER_A = 97;

/** Negative if the word sorts before the entry whose spelling starts at `at`. */
function compareAt(word: string, at: number): number {
  for (let i = 0; i < word.length; i++) {
    const code = ENTRIES.charCodeAt(at + i);
    if (code < LOWER_A) return 1;
    if (word.charCodeAt(i) !== code) return word.charCodeAt(i) - code;
  }
  return ENTRIES.charCodeAt(at + word.length) < LOWER_A ? 0 : -1;
}

/** `word` is in lower case. The dictionary only ranks readings: any word may be used without it. */
export function lookUp(word: string): Entry | undefined {
  // Both bounds are at spaces, with the entries still in question between them.
  let low = 0;
  let high = ENTRIES.length - 1;
  while (low < high) {
    let start = (low + high) >> 1;
    while (ENTRIES.charCodeAt(start) !== SPACE) start--;
    const order = compareAt(word, start + 1 + FLAG_WIDTH);
    if (order < 0) {
      high = start;
      continue;
    }
    low = start + 1;
    while (ENTRIES.charCodeAt(low) !== SPACE) low++;
    if (order === 0) return decodeEntry(ENTRIES.slice(start + 1, low));
  }
  return undefined;
}
