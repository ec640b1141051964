/** Divides a text into the input strings that the idling procedure reads one at a time. */
import { type Fault, fault, isFault } from "../notations/script.js";

export interface Input {
  /** Without its line breaks, indentation, continuation marks and closing prime. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** Where a place in `text` lies in the whole. */
  offsetOf(place: number): number;
}

/** A sharp sign that starts a line but no call starts a comment. */
const COMMENT = /^[ \t]*#(?!#?\().*$/gm;
const BREAK = /&?(?:\n\s*|$)/g;

/** The offset of the partner of each opening parenthesis that has one. */
function partners(text: string): Map<number, number> {
  const closed = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: mark, index } of text.matchAll(/[()]/g)) {
    const opener = mark === "(" ? void open.push(index) : open.pop();
    if (opener !== undefined) closed.set(opener, index);
  }
  return closed;
}

export class Inputs {
  private readonly text: string;
  private readonly closed: ReadonlyMap<number, number>;
  private at = 0;

  constructor(text: string) {
    this.text = text.replace(COMMENT, (comment) => " ".repeat(comment.length));
    this.closed = partners(this.text);
  }

  /** An input ends outside all parentheses: at a prime if one is required, or else with its line. */
  next(primeRequired: boolean): Input | Fault | undefined {
    const start = this.find(/\S/g, this.at);
    if (start >= this.text.length) return undefined;
    const stop = primeRequired ? /[()']/g : /[()]|(?<!&)\n|'(?=[ \t]*(?:\n|$|##?\())/g;
    for (let at = this.find(stop, start); ; at = this.find(stop, at + 1)) {
      const mark = this.text[at];
      if (mark !== "(" && mark !== ")") {
        this.at = at + 1;
        return this.input(start, at);
      }
      const partner = this.closed.get(at);
      if (partner === undefined) {
        this.at = this.find(/\n(?=\S)/g, at);
        return fault(at, mark === "(" ? "This ( is never closed." : "This ) closes nothing.");
      }
      at = partner;
    }
  }

  /** Takes the next input only if it passes the test. */
  nextIf(primeRequired: boolean, test: (text: string) => boolean): boolean {
    const { at } = this;
    const input = this.next(primeRequired);
    const taken = !!input && !isFault(input) && test(input.text);
    if (!taken) this.at = at;
    return taken;
  }

  private find(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.exec(this.text)?.index ?? this.text.length;
  }

  private input(start: number, end: number): Input {
    const raw = this.text.slice(start, end);
    const offsetOf = (place: number): number => {
      let offset = place;
      for (const { 0: gap, index } of raw.matchAll(BREAK)) if (index <= offset) offset += gap.length;
      return start + offset;
    };
    return { text: raw.replace(BREAK, ""), start, end, offsetOf };
  }
}

export function unfinished(text: string, primeRequired: boolean): boolean {
  const bare = text.replace(COMMENT, "");
  const open = bare.split("(").length - 1 > partners(bare).size;
  return open || bare.endsWith("&") || (primeRequired && /[^'\s]$/.test(bare.trimEnd()));
}
