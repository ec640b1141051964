/** The input line as it is drawn: wrapped, scrolled to the cursor, with the suggestion after it. */
import { suggestion } from "../input/prompt.js";
import type { ChatState } from "../state.js";
import { breakLines, type Cell, cells, widthOf } from "../text/cells.js";
import { type Line, span } from "../text/rows.js";
import { clip } from "../text/wrap.js";

export interface Frame {
  readonly lines: readonly Line[];
  readonly cursor?: { readonly x: number; readonly y: number };
}

/** Lines of the text that may show, found without laying out all of a long paste. */
function nearCursor(text: string, cursor: number, count: number): { text: string; start: number }[] {
  let start = 0;
  const all = text.split("\n").map((line) => {
    const placed = { text: line, start };
    start += line.length + 1;
    return placed;
  });
  const current = all.findLastIndex((line) => line.start <= cursor);
  return all.slice(Math.max(0, current - count), current + count);
}

export function inputLines({ prompt, asking, caption }: ChatState, width: number, height: number): Frame {
  const { text, cursor } = prompt.editor;
  const indent = widthOf(asking.label);
  const room = Math.max(2, width - indent);
  const rows = nearCursor(text, cursor, height).flatMap((line) => {
    const end: Cell = { index: line.text.length, shown: "", width: 0 };
    const placed = [...cells(line.text), end].map((cell) => ({ ...cell, index: cell.index + line.start }));
    return breakLines(placed, room);
  });
  const y = rows.findIndex((row) => row.some((cell) => cell.index >= cursor));
  const x = (rows[y] ?? []).reduce((sum, cell) => (cell.index < cursor ? sum + cell.width : sum), 0);
  const top = Math.max(0, Math.min(y - Math.floor(height / 2), rows.length - height));
  const lines = rows.slice(top, top + height).map((row, number): Line => {
    const lead = row[0]?.index === 0 ? asking.label : "⋮".repeat(number === 0 ? 1 : 0).padEnd(indent);
    const rest =
      caption === undefined && top + number === y && room - x > 1
        ? clip([span(suggestion(prompt), "dim")], room - x)
        : [];
    return [span(lead, "accent"), span(row.map((cell) => cell.shown).join("")), ...rest];
  });
  return { lines, cursor: { x: indent + x, y: y - top } };
}
