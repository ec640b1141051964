/** What the loader of a data file is given, and what it gives back. */
import type { Source, Statement } from "../kb/statement.js";
import type { Remark } from "./text/decode.js";

export interface LoadOptions {
  /** The column that the rows of a table are about. The default is the first. */
  readonly key?: string;
  /** A noun for what each row of a table is. */
  readonly as?: string;
  /** Sentences to state for each row of a table, with {column} for a cell. */
  readonly template?: string;
  /** For a file that is not in a Unicode encoding. */
  readonly encoding?: string;
  /** How to read 03/04/2001. */
  readonly dates?: "dmy" | "mdy";
  /** How to read 1.234. */
  readonly decimal?: "point" | "comma";
}

/** A part of a file that was left out. */
export interface Fault {
  readonly source: Source;
  readonly message: string;
}

export interface Data {
  readonly statements: Statement[];
  readonly faults: Fault[];
  readonly remarks: Remark[];
}

/** Nothing can be loaded: the file is not in its format, or an option does not fit it. */
export interface Unusable {
  readonly error: string;
}
