/** The terms of the clause notation, read and written. */
import { variable } from "../../kb/logic/build.js";
import type { Term } from "../../kb/logic/formula.js";
import { fold } from "../../nl/predicates.js";
import { type Fault, fault, isFault, MAX_WRITTEN_NESTING, TOO_DEEP } from "../notations/script.js";

/** From the tightest to the loosest. All associate to the right. */
const OPERATORS = [".", ":", ";", "!", "@", "&"];

const LETTERS = String.raw`[\p{L}\p{M}\p{N}_]+`;
export const IDENTIFIER = new RegExp(LETTERS, "uy");
/** A lone "1.5" is a decimal, but "1.5.nil" is a list. */
const NUMBER = /-?\d+(?:\/\d+|(?<!\.\d+)\.\d+(?!\.))?(?![\p{L}\p{M}\p{N}_]|-\d)/uy;
const CONSTANT = new RegExp(`${LETTERS}(?:-${LETTERS})*`, "uy");
const WORDS = new RegExp(`${CONSTANT.source}(?: ${CONSTANT.source})*`, "uy");
const VARIABLE = new RegExp(`\\*(?:${LETTERS}'*)?|_(?![\\p{L}\\p{N}_])`, "uy");
const QUOTED = /"(?:[^"\\\n]|\\.)*"/y;
const SPACE = /(?:\s|#.*)*/y;

/** An anonymous variable has a name that cannot be written. */
export function anonymous(place: number): Term {
  return variable(` ${place}`);
}

export function isAnonymous(name: string): boolean {
  return name.startsWith(" ");
}

/** Reads one stretch of a text. `origin` is the stretch's offset in the whole. */
export class Cursor {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly origin: number,
    private readonly constant: (text: string) => Term,
    /** In a table's cell, a constant may be several words. */
    private readonly inCell = false,
  ) {}

  /** The next character that is not space or comment, or "" at the end. */
  peek(): string {
    SPACE.lastIndex = this.at;
    this.at += SPACE.exec(this.text)?.[0].length ?? 0;
    return this.text[this.at] ?? "";
  }

  get offset(): number {
    return this.origin + this.at;
  }

  skip(character: string): boolean {
    return this.peek() === character && ++this.at > 0;
  }

  take(pattern: RegExp): string | undefined {
    this.peek();
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  expected(what: string): Fault {
    const next = this.peek();
    if (!next) return fault(this.origin + this.text.trimEnd().length, `Expected ${what} here.`);
    return fault(
      this.offset,
      `Expected ${what}, not "${String.fromCodePoint(this.text.codePointAt(this.at) ?? 0)}".`,
    );
  }

  /** The arguments after an opening parenthesis, and the closing one. */
  arguments(depth: number): Term[] | Fault {
    const args: Term[] = [];
    do {
      const arg = this.term(depth + 1);
      if (isFault(arg)) return arg;
      args.push(arg);
    } while (this.skip(","));
    return this.skip(")") ? args : this.expected('"," or ")"');
  }

  term(depth = 0, loosest = OPERATORS.length - 1): Term | Fault {
    let left = this.simple(depth);
    for (;;) {
      const level = OPERATORS.indexOf(this.peek());
      const functor = OPERATORS[level];
      if (isFault(left) || !functor || level > loosest) return left;
      this.at++;
      const right = this.term(depth + 1, level);
      left = isFault(right) ? right : { kind: "compound", functor, args: [left, right] };
    }
  }

  private simple(depth: number): Term | Fault {
    const next = this.peek();
    const start = this.offset;
    if (depth > MAX_WRITTEN_NESTING) return fault(start, TOO_DEEP);
    if (this.skip("(")) {
      const inner = this.term(depth + 1);
      return isFault(inner) || this.skip(")") ? inner : this.expected('")"');
    }
    const starred = this.take(VARIABLE);
    if (starred) return starred.length > 1 ? variable(starred.slice(1)) : anonymous(start);
    if (next === '"') return this.quoted();
    const operator = OPERATORS.includes(next) ? this.take(/.(?=\()/y) : undefined;
    const word = operator ?? this.take(NUMBER) ?? this.take(this.inCell ? WORDS : CONSTANT);
    if (word === undefined) return this.expected("a term");
    if (this.text[this.at] !== "(") return this.constant(word);
    this.at++;
    const args = this.arguments(depth);
    return isFault(args) ? args : { kind: "compound", functor: fold(word), args };
  }

  private quoted(): Term | Fault {
    const start = this.offset;
    try {
      return this.constant(JSON.parse(this.take(QUOTED) ?? ""));
    } catch {
      return fault(start, "This quoted name is not closed on its line, or holds an unknown escape.");
    }
  }
}

function isWhole(pattern: RegExp, text: string): boolean {
  pattern.lastIndex = 0;
  return pattern.exec(text)?.[0] === text;
}

function levelOf(term: Term): number {
  return term.kind === "compound" && term.args.length === 2 ? OPERATORS.indexOf(term.functor) : -1;
}

/** Uses no recursion, as a computed term can be very deep. `constant` gives the text of a name or a value. */
export function showTerm(root: Term, constant: (term: Term) => string): string {
  let text = "";
  const pending: (Term | string)[] = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") text += next;
    else if (next.kind === "variable") text += isAnonymous(next.name) ? "*" : `*${next.name}`;
    else if (next.kind !== "compound") {
      const plain = constant(next);
      const bare = next === root || !plain.includes(".");
      text +=
        (isWhole(NUMBER, plain) && bare) || (isWhole(CONSTANT, plain) && plain !== "_")
          ? plain
          : JSON.stringify(plain);
    } else {
      const level = levelOf(next);
      const [left, right] = next.args;
      if (level >= 0 && left && right) {
        // "1.5" would read as a decimal.
        const decimal = level === 0 && left.kind === "amount" && right.kind === "amount";
        pending.push(...(levelOf(right) > level || decimal ? [")", right, "("] : [right]), next.functor);
        pending.push(...(levelOf(left) >= level ? [")", left, "("] : [left]));
      } else {
        text += `${next.functor.replaceAll(" ", "-")}(`;
        pending.push(")");
        for (const [at, arg] of next.args.toReversed().entries())
          pending.push(...(at > 0 ? [",", arg] : [arg]));
      }
    }
  }
  return text;
}
