/** Looks words up in a table that costs nothing to load. */
import { BUCKETS, bucketOf, CELL_BYTES, MARK_BITS, markOf } from "./buckets.js";
import { BYTES } from "./dictionary-bytes.js";
import { decodeEntry, type Entry, FLAG_WIDTH } from "./entry.js";
import { hashOf } from "./word-table.js";

const SPACE = 32;
const LOWER_A = 97;
const CELLS = new DataView(BYTES.buffer, BYTES.byteOffset, CELL_BYTES * (BUCKETS + 1));

function search(word: string, from: number, to: number): Entry | undefined {
  for (let start = from; start < to; ) {
    const spelling = start + FLAG_WIDTH;
    let end = spelling;
    while (
      end - spelling < word.length &&
      BYTES[end] === word.charCodeAt(end - spelling) &&
      (BYTES[end] as number) >= LOWER_A
    )
      end++;
    const found = end - spelling === word.length && (BYTES[end] as number) < LOWER_A;
    while (BYTES[end] !== SPACE) end++;
    if (found) return decodeEntry(BYTES.toString("latin1", start, end));
    start = end + 1;
  }
  return undefined;
}

export function mayBeListed(hash: number): boolean {
  return (CELLS.getInt32(CELL_BYTES * bucketOf(hash)) & markOf(hash)) !== 0;
}

/** `word` is in lower case. The dictionary only ranks readings: any word may be used without it. */
export function lookUp(word: string, hash = hashOf(word)): Entry | undefined {
  if (!mayBeListed(hash)) return undefined;
  const at = CELL_BYTES * bucketOf(hash);
  return search(word, CELLS.getInt32(at) >> MARK_BITS, CELLS.getInt32(at + CELL_BYTES) >> MARK_BITS);
}
