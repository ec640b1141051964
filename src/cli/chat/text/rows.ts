/** What the chat shows, as plain data: not yet wrapped to a width, and not yet coloured. */

export type Tone = "plain" | "dim" | "strong" | "good" | "bad" | "unsure" | "accent" | "selected";

export interface Span {
  readonly text: string;
  readonly tone: Tone;
}

/** A paragraph. `lead` starts its first line, and `hang`, of the same width, every later one. */
export interface Row {
  readonly lead: Span;
  readonly hang?: string;
  readonly spans: readonly Span[];
}

/** One line of the terminal, with no control character in it. */
export type Line = readonly Span[];

export function span(text: string, tone: Tone = "plain"): Span {
  return { text, tone };
}

export function row(lead: string, text: string, tone: Tone = "plain"): Row {
  return { lead: span(lead, tone), spans: [span(text, tone)] };
}

export const BLANK: Row = row("", "");

export function remark(text: string): Row {
  return row("  ", text, "dim");
}

export function notice(text: string): Row {
  return row("  ", text);
}

export function failure(text: string): Row {
  return { lead: span("! ", "bad"), spans: [span(text)] };
}

export function plainText(line: Line): string {
  return line.map((part) => part.text).join("");
}
