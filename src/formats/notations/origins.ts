/** Which notation a statement was made in. */
import type { Source, Statement } from "../../kb/statement.js";

/** Also the extensions of their files. */
export const NOTATIONS = ["trac", "clauses", "fit"] as const;
export type NotationName = (typeof NOTATIONS)[number];

/** Its text is one line that, run in that notation, makes the statement again. */
export interface NotationSource extends Source {
  readonly notation: NotationName;
}

/** Undefined for English and for data. */
export function notationOf({ source }: Statement): NotationName | undefined {
  return (source as Partial<NotationSource>).notation;
}
