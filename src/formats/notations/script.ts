/** A text in some notation, and places in it. */
import type { Source } from "../../kb/statement.js";

/** Of terms, lists and parenthesized expressions as they are written. */
export const MAX_WRITTEN_NESTING = 400;
export const TOO_DEEP = `This is nested more than ${MAX_WRITTEN_NESTING} deep.`;

/** Why reading stopped, and where in the text. */
export interface Fault {
  readonly kind: "fault";
  readonly offset: number;
  readonly message: string;
}

export function fault(offset: number, message: string): Fault {
  return { kind: "fault", offset, message };
}

export function isFault(value: object): value is Fault {
  return "kind" in value && value.kind === "fault";
}

export class Script {
  readonly text: string;
  private readonly starts = [0];

  constructor(
    text: string,
    private readonly file: string,
    private readonly firstLine: number,
  ) {
    this.text = text.replace(/\r\n?/g, "\n");
    for (const { index } of this.text.matchAll(/\n/g)) this.starts.push(index + 1);
  }

  /** The text between two offsets or, without an end, the whole line that the first is in. */
  source(start: number, end?: number): Source {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.starts[middle] ?? 0) <= start) low = middle;
      else high = middle - 1;
    }
    const lineStart = this.starts[low] ?? 0;
    const lineEnd = (this.starts[low + 1] ?? this.text.length + 1) - 1;
    const text = end === undefined ? this.text.slice(lineStart, lineEnd) : this.text.slice(start, end);
    return { file: this.file, line: this.firstLine + low, column: start - lineStart + 1, text };
  }
}
