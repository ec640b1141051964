/** Fits rows to the terminal's width. All text passes through `cells`, which disarms control characters. */
import { breakLines, type Cell, cells, widthOf } from "./cells.js";
import { type Line, type Row, type Span, span, type Tone } from "./rows.js";

type Toned = Cell & { readonly tone: Tone };

function paragraphs(spans: readonly Span[]): Toned[][] {
  const all: Toned[][] = [];
  let current: Toned[] = [];
  for (const { text, tone } of spans) {
    text.split(/\r?\n/).forEach((piece, number) => {
      if (number > 0) {
        all.push(current);
        current = [];
      }
      for (const cell of cells(piece)) current.push({ ...cell, tone });
    });
  }
  return [...all, current];
}

function joined(line: readonly Toned[]): Span[] {
  const spans: { text: string; tone: Tone }[] = [];
  const end = line.findLastIndex((cell) => cell.shown !== " ") + 1;
  for (const { shown, tone } of line.slice(0, end)) {
    const last = spans.at(-1);
    if (last?.tone === tone) last.text += shown;
    else spans.push({ text: shown, tone });
  }
  return spans;
}

/** The branches of a deep tree give way on the left, so that its text keeps half of the width. */
function narrowed(lead: string, width: number): string {
  const most = Math.max(4, Math.floor(width / 2));
  return lead.length > most ? `…${lead.slice(1 - most)}` : lead;
}

export function wrap(row: Row, width: number): Line[] {
  const lead = narrowed(row.lead.text, width);
  const hang = narrowed(row.hang ?? " ".repeat(lead.length), width);
  const room = Math.max(2, width - widthOf(lead));
  return paragraphs(row.spans)
    .flatMap((paragraph) => breakLines(paragraph, room))
    .map((line, number) => [span(number === 0 ? lead : hang, row.lead.tone), ...joined(line)]);
}

/** The start of the spans, as one line. */
export function clip(spans: readonly Span[], width: number): Line {
  const all = paragraphs(spans.map(({ text, tone }) => span(text.replace(/\r?\n/g, " "), tone))).flat();
  if (all.reduce((sum, cell) => sum + cell.width, 0) <= width) return joined(all);
  const [first = []] = breakLines(all, Math.max(1, width - 1));
  return [...joined(first), span("…", "dim")];
}
