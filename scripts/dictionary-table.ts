/** Lays the dictionary's entries out as src/nl/read/words/buckets.ts describes. */
import { BUCKETS, bucketOf, CELL_BYTES, MARK_BITS, markOf } from "../src/nl/read/words/buckets.js";
import { FLAG_WIDTH } from "../src/nl/read/words/entry.js";
import { hashOf } from "../src/nl/read/words/word-table.js";

export function tableOf(entries: readonly string[]): Buffer {
  const buckets = Array.from({ length: BUCKETS + 1 }, () => ({ text: "", marks: 0 }));
  for (const entry of entries) {
    const hash = hashOf(entry.slice(FLAG_WIDTH).replace(/\d.*/, ""));
    const bucket = buckets[bucketOf(hash)] as (typeof buckets)[number];
    bucket.text += `${entry} `;
    bucket.marks |= markOf(hash);
  }
  const cells = Buffer.alloc(CELL_BYTES * buckets.length);
  let start = cells.length;
  for (const [at, { text, marks }] of buckets.entries()) {
    // This throws if the table has outgrown its cells.
    cells.writeInt32BE(start * 2 ** MARK_BITS + marks, CELL_BYTES * at);
    start += text.length;
  }
  return Buffer.concat([cells, Buffer.from(buckets.map(({ text }) => text).join(""), "latin1")]);
}
