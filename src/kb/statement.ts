import type { Formula } from "./logic/formula.js";

/** Where a statement came from, and how it was worded there. Lines and columns count from 1. */
export interface Source {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly text: string;
}

/** Something the user said. The formula has no free variables. */
export interface Statement {
  readonly formula: Formula;
  readonly source: Source;
}
