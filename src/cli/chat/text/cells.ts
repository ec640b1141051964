/** Text as a terminal sees it: graphemes, each some columns wide. */
import stringWidth from "string-width";
import { visible } from "../../text.js";

export interface Cell {
  /** Where the grapheme starts in the text. */
  readonly index: number;
  /** What is drawn for it: a control character is spelled out. */
  readonly shown: string;
  readonly width: number;
}

const segmenter = new Intl.Segmenter();
const PRINTABLE_ASCII = /^[ -~]*$/;

/** The cells of one line of text. */
export function cells(text: string): Cell[] {
  if (PRINTABLE_ASCII.test(text)) return Array.from(text, (shown, index) => ({ index, shown, width: 1 }));
  return Array.from(segmenter.segment(text), ({ segment, index }) => {
    const shown = segment === "\t" ? " " : visible(segment);
    return { index, shown, width: stringWidth(shown) };
  });
}

export function widthOf(text: string): number {
  return cells(text).reduce((sum, cell) => sum + cell.width, 0);
}

export function previousGrapheme(text: string, index: number): number {
  return segmenter.segment(text).containing(index - 1)?.index ?? 0;
}

export function nextGrapheme(text: string, index: number): number {
  const found = segmenter.segment(text).containing(index);
  return found ? found.index + found.segment.length : text.length;
}

/** Splits cells into lines of at most `width` columns, after a space where there is one. */
export function breakLines<C extends Cell>(all: readonly C[], width: number): C[][] {
  const lines: C[][] = [];
  let line: C[] = [];
  let used = 0;
  for (const cell of all) {
    while (used + cell.width > width && line.length > 0) {
      const space = line.findLastIndex((earlier) => earlier.shown === " ");
      const carried = space > 0 ? line.splice(space + 1) : [];
      lines.push(line);
      line = carried;
      used = carried.reduce((sum, kept) => sum + kept.width, 0);
    }
    line.push(cell);
    used += cell.width;
  }
  return [...lines, line];
}
