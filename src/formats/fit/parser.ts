/** Reads FIT text into expressions. */
import {
  type Atom,
  atom,
  type Expression,
  list,
  type Marked,
  marked,
  type Variable,
  variable,
} from "../../kb/fit/expression.js";
import { fold } from "../../nl/predicates.js";
import { type Fault, fault, isFault, MAX_WRITTEN_NESTING, TOO_DEEP } from "../notations/script.js";
import { closers, type Token, tokenize } from "./tokens.js";

export interface Form {
  readonly expression: Expression;
  readonly start: number;
  readonly end: number;
}

/** Words are keyed as English keys them, so that a name from the knowledge base equals the one typed. */
export function word(text: string): Atom {
  if (/^[+-]?\d+$/.test(text)) return atom(BigInt(text).toString());
  return atom(text, /^-|-$/.test(text) ? text.toLowerCase() : fold(text));
}

function unquote({ text, start }: Token): Atom | Fault {
  try {
    return word(JSON.parse(text));
  } catch {
    return fault(start, "This quoted word holds a control character or an unknown escape.");
  }
}

class Parser {
  at = 0;
  readonly closed: ReadonlyMap<number, number>;

  constructor(readonly tokens: readonly Token[]) {
    this.closed = closers(tokens);
  }

  /** The offset just after the last token taken. */
  get end(): number {
    const last = this.tokens[this.at - 1];
    return last ? last.start + last.text.length : 0;
  }

  expression(depth: number): Expression | Fault {
    const outer = this.operand(depth);
    if (isFault(outer) || this.tokens[this.at]?.kind !== "compose") return outer;
    this.at++;
    const inner = this.expression(depth + 1);
    return isFault(inner) ? inner : { kind: "composition", outer, inner };
  }

  private operand(depth: number): Expression | Fault {
    const token = this.tokens[this.at];
    if (!token) return fault(this.end, "Expected an expression here.");
    if (depth > MAX_WRITTEN_NESTING) return fault(token.start, TOO_DEEP);
    this.at++;
    const next = this.tokens[this.at];
    switch (token.kind) {
      case "word":
        return word(token.text);
      case "string":
        return unquote(token);
      case "open":
        return this.list(token, depth);
      case "variable":
        if (next?.kind !== "word") return fault(this.end, `Expected a variable's name after ${token.text}.`);
        this.at++;
        return variable(token.text as Variable["mark"], next.text);
      case "prefix": {
        if (next?.start !== this.end || next.kind === "close") {
          return fault(this.end, `Expected an expression right after ${token.text}.`);
        }
        const body = token.text === "%" ? this.operand(depth + 1) : this.expression(depth + 1);
        return isFault(body) ? body : marked(token.text as Marked["mark"], body);
      }
      case "close":
        return fault(token.start, "This ) closes nothing.");
      case "compose":
        return fault(token.start, "Expected a fitter before o.");
      case "stray":
        if (token.text === '"') return fault(token.start, "This quoted word is not closed on its line.");
        return fault(
          token.start,
          `Expected a variable's name after ${token.text === "|" ? "|?" : token.text}.`,
        );
    }
  }

  private list(open: Token, depth: number): Expression | Fault {
    const close = this.closed.get(this.at - 1);
    if (close === undefined) return fault(open.start, "This ( is never closed.");
    const items: Expression[] = [];
    while (this.at < close) {
      const item = this.expression(depth + 1);
      if (isFault(item)) {
        this.at = close + 1;
        return item;
      }
      items.push(item);
    }
    this.at = close + 1;
    return list(items);
  }
}

/** After a fault, reading goes on at the next line that is not indented. */
export function* forms(text: string): Generator<Form | Fault> {
  const parser = new Parser(tokenize(text));
  for (let first = parser.tokens[0]; first; first = parser.tokens[parser.at]) {
    const expression = parser.expression(0);
    if (!isFault(expression)) {
      yield { expression, start: first.start, end: parser.end };
      continue;
    }
    yield expression;
    for (let next = parser.tokens[parser.at]; next && text[next.start - 1] !== "\n"; )
      next = parser.tokens[++parser.at];
  }
}

export function unfinished(text: string): boolean {
  const tokens = tokenize(text);
  return tokens.filter(({ kind }) => kind === "open").length > closers(tokens).size;
}
