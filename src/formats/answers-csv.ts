/** Answers as CSV. */
import type { Result } from "../nl/dialogue/result.js";

/** An apostrophe keeps a spreadsheet from taking text for a formula. A negative number needs none. */
function cell(value: string): string {
  const text =
    /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(value) && !/^-\d+(?:\.\d+)?$/.test(value) ? `'${value}` : value;
  // Semicolons and tabs separate cells in some locales, so they are quoted too.
  return /[",;\t\r\n]|^\s|\s$|^$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A line for each value or row of values, or else one with the outcome. */
export function* csvLines(result: Result): Generator<string> {
  for (const row of result.values ?? [result.outcome]) {
    yield typeof row === "string" ? cell(row) : row.map(cell).join(",");
  }
}
