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

/** The space before the first entry that does not sort before the word. Both bounds are at spaces. */
function search(word: string, from: number, to: number): number {
  let [low, high] = [from, to];
  while (low < high) {
    let start = (low + high) >> 1;
    while (ENTRIES.charCodeAt(start) !== SPACE) start--;
    if (compareAt(word, start + 1 + FLAG_WIDTH) <= 0) {
      high = start;
      continue;
    }
    low = start + 1;
    while (ENTRIES.charCodeAt(low) !== SPACE) low++;
  }
  return low;
}

const PREFIX = 3;
/** Where the entries with each beginning lie. A large file looks up a new name in most sentences. */
const spans = new Map<number, readonly [number, number]>();

function spanOf(word: string): readonly [number, number] {
  const end = ENTRIES.length - 1;
  if (word.length <= PREFIX) return [0, end];
  let code = 0;
  for (let at = 0; at < PREFIX; at++) {
    const letter = word.charCodeAt(at) - LOWER_A;
    if (letter < 0 || letter >= 26) return [0, end];
    code = 26 * code + letter;
  }
  let span = spans.get(code);
  if (!span) {
    const low = search(word.slice(0, PREFIX), 0, end);
    span = [low, search(`${word.slice(0, PREFIX)}\uffff`, low, end)];
    spans.set(code, span);
  }
  return span;
}

/** `word` is in lower case. The dictionary only ranks readings: any word may be used without it. */
export function lookUp(word: string): Entry | undefined {
  const [low, high] = spanOf(word);
  const at = search(word, low, high);
  if (at === high || compareAt(word, at + 1 + FLAG_WIDTH) !== 0) return undefined;
  return decodeEntry(ENTRIES.slice(at + 1, ENTRIES.indexOf(" ", at + 1)));
}
