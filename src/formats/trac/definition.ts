/** Reads the relational language of DDR. Abbreviated definitions come out expanded. */
import { type Fault, fault, isFault, MAX_WRITTEN_NESTING, TOO_DEEP } from "../notations/script.js";

/** A dummy argument, or a constant if `quoted`. */
export interface Argument {
  readonly text: string;
  readonly quoted?: true;
}

export interface Application {
  readonly kind: "relation";
  readonly name: string;
  readonly args: readonly Argument[];
}

export type Expression =
  | Application
  | { readonly kind: "equal"; readonly args: readonly [Argument, Argument] }
  | { readonly kind: "not"; readonly body: Expression }
  | { readonly kind: "and" | "or"; readonly parts: readonly Expression[] };

export interface Definition {
  readonly head: Application;
  readonly body: Expression;
}

/** An expression, once the arguments that an abbreviation leaves out are known. */
type Expander = (from: Argument, to: Argument) => Expression;

const TOKEN = /\.(?:A|V|N|CON|EQ|NE)\.|"[^"]*"|[^\s.()/,="]+(?:\s+[^\s.()/,="]+)*|\S/gi;

/** As SHOW displays it. Blanks count only inside a constant. */
export function withoutBlanks(text: string): string {
  return text.replace(/"[^"]*"|\s+/g, (match) => (match.startsWith('"') ? match : ""));
}

class Parser {
  private readonly tokens: readonly RegExpExecArray[];
  private at = 0;
  private expanded = false;
  private links = 0;

  constructor(private readonly text: string) {
    this.tokens = [...text.matchAll(TOKEN)];
  }

  definition(): Definition | Fault {
    const name = this.name();
    if (name === undefined) return this.expected("the name of a relation");
    this.expanded = this.skip("(");
    const [from, to] = [{ text: "x" }, { text: "y" }];
    const args = this.expanded ? this.arguments() : [from, to];
    if (isFault(args)) return args;
    if (!this.skip("=")) return this.expected('"="');
    const body = this.disjunction(0);
    if (isFault(body)) return body;
    if (this.at < this.tokens.length) return this.expected(this.expanded ? ".A. or .V." : '.A., .V. or "/"');
    return { head: { kind: "relation", name, args }, body: body(from, to) };
  }

  private get offset(): number {
    return this.tokens[this.at]?.index ?? this.text.trimEnd().length;
  }

  private sees(token: string, ahead = 0): boolean {
    return this.tokens[this.at + ahead]?.[0].toUpperCase() === token;
  }

  private skip(token: string): boolean {
    return this.sees(token) && ++this.at > 0;
  }

  private expected(what: string): Fault {
    const found = this.tokens[this.at]?.[0];
    return fault(
      this.offset,
      found ? `Expected ${what}, not ${JSON.stringify(found)}.` : `Expected ${what} here.`,
    );
  }

  private name(): string | undefined {
    const text = this.tokens[this.at]?.[0];
    if (text === undefined || /^[.()/,="]/.test(text)) return undefined;
    this.at++;
    return withoutBlanks(text);
  }

  private argument(): Argument | Fault {
    const constant = /^"(.+)"$/s.exec(this.tokens[this.at]?.[0] ?? "")?.[1];
    if (constant?.trim() && ++this.at) return { text: constant.trim(), quoted: true };
    const text = this.name()?.toLowerCase();
    return text === undefined ? this.expected("a dummy argument or a quoted constant") : { text };
  }

  private arguments(): Argument[] | Fault {
    const args = this.series(",", () => this.argument());
    return isFault(args) || this.skip(")") ? args : this.expected('"," or ")"');
  }

  private series<Item extends object>(separator: string, item: () => Item | Fault): Item[] | Fault {
    const items: Item[] = [];
    do {
      const next = item();
      if (isFault(next)) return next;
      items.push(next);
    } while (this.skip(separator));
    return items;
  }

  private junction(kind: "and" | "or", part: () => Expander | Fault): Expander | Fault {
    const parts = this.series(kind === "and" ? ".A." : ".V.", part);
    if (isFault(parts)) return parts;
    if (parts.length === 1 && parts[0]) return parts[0];
    return (from, to) => ({ kind, parts: parts.map((expand) => expand(from, to)) });
  }

  private disjunction(depth: number): Expander | Fault {
    return this.junction("or", () => this.junction("and", () => this.negation(depth)));
  }

  private negation(depth: number): Expander | Fault {
    if (depth > MAX_WRITTEN_NESTING) return fault(this.offset, TOO_DEEP);
    if (!this.skip(".N."))
      return this.sees(".EQ.", 1) || this.sees(".NE.", 1) ? this.equality() : this.composition(depth);
    const body = this.negation(depth + 1);
    return isFault(body) ? body : (from, to) => ({ kind: "not", body: body(from, to) });
  }

  private equality(): Expander | Fault {
    if (!this.expanded)
      return fault(this.offset, ".EQ. and .NE. need an expanded definition, such as R(X,Y) = ...");
    const left = this.argument();
    if (isFault(left)) return left;
    const equal = this.sees(".EQ.");
    this.at++;
    const right = this.argument();
    if (isFault(right)) return right;
    const body: Expression = { kind: "equal", args: [left, right] };
    return () => (equal ? body : { kind: "not", body });
  }

  private composition(depth: number): Expander | Fault {
    if (this.expanded) return this.primary(depth);
    const steps = this.series("/", () => this.primary(depth));
    if (isFault(steps)) return steps;
    if (steps.length === 1 && steps[0]) return steps[0];
    return (from, to) => {
      let input = from;
      const parts = steps.map((expand, at) => {
        const [start, end] = [input, at === steps.length - 1 ? to : { text: `z${++this.links}` }];
        input = end;
        return expand(start, end);
      });
      return { kind: "and", parts };
    };
  }

  private primary(depth: number): Expander | Fault {
    if (depth > MAX_WRITTEN_NESTING) return fault(this.offset, TOO_DEEP);
    if (!this.expanded && this.skip(".CON.")) {
      const body = this.primary(depth + 1);
      return isFault(body) ? body : (from, to) => body(to, from);
    }
    if (this.skip("(")) {
      const inner = this.disjunction(depth + 1);
      return isFault(inner) || this.skip(")") ? inner : this.expected('")"');
    }
    const name = this.name();
    if (name === undefined) return this.expected("the name of a relation");
    if (this.sees("(") !== this.expanded) {
      return fault(this.offset, "A definition gives arguments either to all of its relations or to none.");
    }
    const args = this.skip("(") ? this.arguments() : undefined;
    return args && isFault(args)
      ? args
      : (from, to) => ({ kind: "relation", name, args: args ?? [from, to] });
  }
}

export function parseDefinition(text: string): Definition | Fault {
  return new Parser(text).definition();
}
