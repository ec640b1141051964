/** A result while it is being put together. */
import type { Source } from "../../kb/statement.js";
import type { NotUnderstood } from "../reading.js";
import type { Citation, Outcome, Result } from "./result.js";

export type Draft = { -readonly [Field in keyof Result]: Result[Field] };

export function draft(source: Source, outcome: Outcome, reply: string): Draft {
  return { file: source.file, line: source.line, column: source.column, text: source.text, outcome, reply };
}

export function isStored({ outcome }: Result): boolean {
  return outcome === "stored" || outcome === "redundant";
}

const offsets = new WeakMap<Result, number>();

export function notUnderstood(source: Source, { kind, offset, message }: NotUnderstood): Draft {
  const result = draft(source, kind, message);
  const before = source.text.slice(0, offset);
  const lastBreak = before.lastIndexOf("\n");
  result.column = lastBreak < 0 ? source.column + offset : offset - lastBreak;
  result.line += before.split("\n").length - 1;
  offsets.set(result, offset);
  return result;
}

/** Where in its text the reading of a sentence stopped, if it did. */
export function stoppedAt(result: Result): number | undefined {
  return offsets.get(result);
}

export function citation({ file, line, text }: Citation): Citation {
  return { file, line, text };
}

export function addNotes(result: Draft, notes: readonly string[] | undefined): void {
  if (notes?.length) result.notes = [...(result.notes ?? []), ...notes];
}
