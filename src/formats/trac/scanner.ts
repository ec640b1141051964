/** The TRAC scanner: the active string is scanned left to right into the arguments of unfinished calls. */
import { type Fault, fault } from "../notations/script.js";

export interface Call {
  /** The function's name, then its arguments. */
  readonly parts: readonly string[];
  /** Where in the input string the call, or the call that gave rise to it, begins. */
  readonly place: number;
}

interface Unfinished {
  readonly neutral: boolean;
  readonly parts: string[];
  readonly place: number;
}

/** A piece of the active string. `place` is unset for the input string itself. */
interface Piece {
  readonly text: string;
  at: number;
  readonly place?: number;
}

const SPECIAL = /##?\(|[(),]/g;
const PARENTHESIS = /[()]/g;

function endOfLiteral({ text, at }: Piece): number | undefined {
  PARENTHESIS.lastIndex = at;
  for (let depth = 1, mark = PARENTHESIS.exec(text); mark; mark = PARENTHESIS.exec(text)) {
    depth += mark[0] === "(" ? 1 : -1;
    if (depth === 0) return mark.index;
  }
  return undefined;
}

/** Yields each call as its closing parenthesis is reached, is sent its value, and returns what is left. */
export function* scan(input: string): Generator<Call, string | Fault, string> {
  const active: Piece[] = [{ text: input, at: 0 }];
  const calls: Unfinished[] = [];
  let scanned = "";
  for (let piece = active.at(-1); piece; piece = active.at(-1)) {
    SPECIAL.lastIndex = piece.at;
    const special = SPECIAL.exec(piece.text);
    scanned += piece.text.slice(piece.at, special?.index);
    if (!special) {
      active.pop();
      continue;
    }
    const [symbol] = special;
    const place = piece.place ?? special.index;
    piece.at = special.index + symbol.length;
    const call = calls.at(-1);
    if (symbol === "(") {
      const end = endOfLiteral(piece);
      if (end === undefined) return fault(place, "The value of this call has a ( that is never closed.");
      scanned += piece.text.slice(piece.at, end);
      piece.at = end + 1;
    } else if (symbol === ",") {
      call?.parts.push(scanned);
      scanned = call ? "" : `${scanned},`;
    } else if (symbol !== ")") {
      // What was scanned before the call waits in its first part.
      calls.push({ neutral: symbol === "##(", parts: [scanned], place });
      scanned = "";
    } else {
      if (!call) return fault(place, "The value of this call has a ) that closes nothing.");
      calls.pop();
      const [before = "", ...parts] = [...call.parts, scanned];
      const value = yield { parts, place: call.place };
      scanned = call.neutral ? before + value : before;
      if (piece.at === piece.text.length) active.pop();
      if (!call.neutral && value) active.push({ text: value, at: 0, place: call.place });
    }
  }
  const [left] = calls;
  return left ? fault(left.place, "This call is never closed.") : scanned;
}
