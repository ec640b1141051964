/** The values of a result. A large table stays in the engine's own form until someone reads it. */
import type { Term } from "../../kb/logic/formula.js";
import type { Rows } from "../../kb/question.js";
import type { Draft } from "./draft.js";
import type { Result } from "./result.js";

const LARGE = 2000;

export interface Table {
  readonly rows: Rows;
  text(term: Term): string;
}

const largeTables = new WeakMap<Result, Table>();

export function rowTexts({ rows, text }: Table, count = rows.length): string[][] {
  return Array.from({ length: Math.min(count, rows.length) }, (_, row) =>
    Array.from({ length: rows.width }, (_, column) => text(rows.at(row, column))),
  );
}

function valuesOf(table: Table): string[] | string[][] {
  return table.rows.width === 1 ? rowTexts(table).flat() : rowTexts(table);
}

export function setValues(result: Draft, table: Table): void {
  if (table.rows.length < LARGE) {
    result.values = valuesOf(table);
    return;
  }
  let values: Result["values"];
  largeTables.set(result, table);
  Object.defineProperty(result, "values", { enumerable: true, get: () => (values ??= valuesOf(table)) });
}

/** Lets output be written a cell at a time, without building `values`. */
export function largeTable(result: Result): Table | undefined {
  return largeTables.get(result);
}
