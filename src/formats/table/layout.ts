/** Finds the table in a sheet: its header, and which rows are data. */
import { dateReadings } from "../cells/dates.js";
import { numberReadings } from "../cells/numbers.js";
import type { Remark } from "../text/decode.js";
import type { Row } from "./rows.js";

export interface Layout {
  readonly header: Row;
  readonly body: readonly Row[];
  readonly remarks: readonly Remark[];
}

const SAMPLE = 60;

function filled(row: Row): number {
  return row.cells.filter((cell) => cell !== "").length;
}

function isValue(cell: string): boolean {
  return numberReadings(cell) !== undefined || dateReadings(cell) !== undefined;
}

function hasValues(row: Row): boolean {
  return row.cells.some(isValue);
}

/** Whether the first of the rows is a title, a note or a row of group names. */
function isAboveHeader([row, next, ...rest]: readonly Row[], width: number): boolean {
  if (!row || !next) return false;
  const [first = ""] = row.cells;
  const count = filled(row);
  const labelled = /^#.*:|:$/.test(first) && count <= 2;
  if (labelled && !row.cells[1]?.endsWith(":") && width > 1) return true;
  if (count >= width) return false;
  const onlyCornerBlank = first === "" && count === width - 1;
  if (onlyCornerBlank) return false;
  if (count * 2 <= width || hasValues(row) || next.line > row.line + 1) return true;
  return filled(next) >= width && !hasValues(next) && rest.some(hasValues);
}

function isTotal(row: Row): boolean {
  const [label = "", ...rest] = row.cells.filter((cell) => cell !== "");
  return /^(?:grand |sub-?)?(?:totals?|sum):?$/i.test(label) && rest.every(isValue);
}

/** Undefined if there are no rows. */
export function findLayout(rows: readonly Row[]): Layout | undefined {
  const sample = rows.slice(0, SAMPLE);
  const widths = sample.map(({ cells }) => cells.length).sort((a, b) => b - a);
  // The widest row may be a faulty one, so take a width that two rows and a fifth of all reach.
  const width = widths[Math.max(Math.floor(widths.length / 5), widths.length > 2 ? 1 : 0)] ?? 0;
  const found = sample.findIndex((_, place) => !isAboveHeader(sample.slice(place), width));
  const start = found > 0 && found < sample.length - 1 ? found : 0;
  const header = rows[start];
  if (!header) return undefined;
  const remarks: Remark[] = [];
  if (start > 0) {
    remarks.push({
      line: header.line,
      message: "This line is taken as the header. What is above it is left out.",
    });
  }
  const repeatsHeader = ({ cells }: Row): boolean =>
    cells.length === header.cells.length && cells.every((cell, place) => cell === header.cells[place]);
  const body = rows.slice(start + 1).filter((row) => !repeatsHeader(row));
  for (let last = body.at(-1); last && body.length > 1 && isTotal(last); last = body.at(-1)) {
    remarks.push({ line: last.line, message: "This row of totals is left out." });
    body.pop();
  }
  return { header, body, remarks };
}
