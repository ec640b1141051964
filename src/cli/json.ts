/** A result as one line of JSON, whatever the size of its table or the depth of its proof. */
import type { Term } from "../kb/logic/formula.js";
import type { Derivation, Result } from "../nl/dialogue/result.js";
import { largeTable, type Table } from "../nl/dialogue/table.js";
import type { Output } from "./output.js";

const CHUNK = 1 << 16;
/** How many different cells keep their encoded form. */
const MOST_CACHED = 1 << 16;
const [COMMA, OPEN, CLOSE] = [0x2c, 0x5b, 0x5d];

/** Also escapes the controls that JSON allows but a terminal would act on. */
export function json(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function writeTable({ rows, text }: Table, out: Output): void {
  const { length, width } = rows;
  const cells = new Map<Term, Uint8Array>();
  const above: Term[] = [];
  const aboveCells: Uint8Array[] = [];
  let buffer = Buffer.allocUnsafe(CHUNK);
  let end = 0;
  for (let row = 0; row < length; row++) {
    for (let column = 0; column < width; column++) {
      const term = rows.at(row, column);
      // A table is mostly in order, so a cell often repeats the one above it.
      let cell = term === above[column] ? aboveCells[column] : cells.get(term);
      if (!cell) {
        cell = Buffer.from(json(text(term)));
        if (cells.size < MOST_CACHED) cells.set(term, cell);
      }
      above[column] = term;
      aboveCells[column] = cell;
      const size = cell.length;
      if (end + size + 3 > buffer.length) {
        out.bytes(buffer.subarray(0, end));
        end = 0;
        if (size + 3 > buffer.length) buffer = Buffer.allocUnsafe(size + 3);
      }
      if (row > 0 || column > 0) buffer[end++] = COMMA;
      if (column === 0 && width > 1) buffer[end++] = OPEN;
      for (let index = 0; index < size; index++) buffer[end++] = cell[index] as number;
      if (column > 0 && column === width - 1) buffer[end++] = CLOSE;
    }
  }
  out.bytes(buffer.subarray(0, end));
}

function writeProof(root: Derivation, out: Output): void {
  const pending: (Derivation | string)[] = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") {
      out.write(next);
      continue;
    }
    const { from, ...fields } = next;
    out.write(`${json(fields).slice(0, -1)},"from":[`);
    pending.push("]}");
    from.toReversed().forEach((premise, index) => {
      pending.push(...(index > 0 ? [",", premise] : [premise]));
    });
  }
}

export function writeResult(result: Result, out: Output): void {
  const table = largeTable(result);
  if (!table && !result.proof) {
    out.lines([json(result)]);
    return;
  }
  const small = Object.keys(result).filter((field) => field !== "proof" && !(table && field === "values"));
  out.write(
    json(Object.fromEntries(small.map((field) => [field, result[field as keyof Result]]))).slice(0, -1),
  );
  if (table) {
    out.write(',"values":[');
    writeTable(table, out);
    out.write("]");
  }
  if (result.proof) {
    out.write(',"proof":');
    writeProof(result.proof, out);
  }
  out.lines(["}"]);
}
