/**
 * A short notation for formulas in tests: `all x (a(x) & ~b(x) -> some y r(x, y) | x = Ann)`.
 * Names are capitalised, `_Ann` is a described one, and `min 2 x F` is a count.
 */
import * as build from "../../src/kb/logic/build.js";
import type { Formula, Term } from "../../src/kb/logic/formula.js";
import { formatRational } from "../../src/kb/logic/rational.js";
import { type Proof, steps } from "../../src/kb/proof/proof.js";
import type { Statement } from "../../src/kb/statement.js";

export function name(text: string): Term {
  return { kind: "name", key: text, text, ...(text.startsWith("_") ? { described: true } : {}) };
}

export function parse(text: string): Formula {
  const tokens: string[] = text.match(/<->|->|<=|!=|\w+|\S/g) ?? [];
  let place = 0;
  const next = (): string => tokens[place++] ?? "";
  const take = (token: string): boolean => tokens[place] === token && ++place > 0;
  const list = <T>(item: () => T, separator: string): T[] => {
    const items = [item()];
    while (take(separator)) items.push(item());
    return items;
  };
  const closed = <T>(inside: T): T => {
    if (!take(")")) throw new Error(`missing ")" in ${text}`);
    return inside;
  };
  function term(): Term {
    const word = next();
    let left: Term = /^[A-Z_]/.test(word) ? name(word) : build.variable(word);
    if (/^\d/.test(word)) left = build.amount(BigInt(word));
    else if (take("(")) left = { kind: "compound", functor: word, args: closed(list(term, ",")) };
    return take("+") ? { kind: "arithmetic", operator: "+", left, right: term() } : left;
  }
  function unary(): Formula {
    if (take("~")) return { kind: "not", body: unary() };
    if (take("(")) return closed(formula());
    if (take("true")) return build.TRUE;
    if (take("false")) return build.FALSE;
    if (take("all")) return build.forall(list(next, ","), unary());
    if (take("some")) return build.exists(list(next, ","), unary());
    if (take("min")) return build.atLeast(Number(next()), next(), unary());
    if (take("unproved")) return build.unproved(unary());
    if (take("likely")) return build.likely(unary());
    if (take("certainly")) return build.likely(unary(), "almost-certain");
    const left = term();
    if (take("believes")) return { kind: "believes", agent: left, body: unary() };
    if (take("knows")) return { kind: "knows", agent: left, body: unary() };
    if (take("inherits")) return { kind: "inherits", heir: left, origin: term() };
    if (take("=")) return build.equal(left, term());
    if (take("!=")) return build.not(build.equal(left, term()));
    if (take("<")) return build.compare(left, "<", term());
    if (take("<=")) return build.compare(left, "<=", term());
    if (left.kind === "compound") return build.atom(left.functor, ...left.args);
    if (left.kind === "variable") return build.atom(left.name);
    throw new Error(`not a formula: ${text}`);
  }
  function formula(): Formula {
    const left = build.or(...list(() => build.and(...list(unary, "&")), "|"));
    if (take("->")) return build.implies(left, formula());
    return take("<->") ? build.iff(left, formula()) : left;
  }
  const whole = formula();
  if (place !== tokens.length) throw new Error(`left over: ${text}`);
  return whole;
}

export function showTerm(term: Term): string {
  switch (term.kind) {
    case "variable":
      return term.name;
    case "name":
      return term.text;
    case "amount":
      return formatRational(term.value);
    case "date":
      return term.iso;
    case "compound":
      return `${term.functor}(${term.args.map(showTerm).join(", ")})`;
    case "arithmetic":
      return `${showTerm(term.left)} ${term.operator} ${showTerm(term.right)}`;
    case "witness":
      return `[${show(term.of)}]`;
  }
}

export function show(formula: Formula): string {
  switch (formula.kind) {
    case "atom":
      return formula.predicate + (formula.args.length ? `(${formula.args.map(showTerm).join(", ")})` : "");
    case "equal":
      return `${showTerm(formula.left)} = ${showTerm(formula.right)}`;
    case "compare":
      return `${showTerm(formula.left)} ${formula.operator} ${showTerm(formula.right)}`;
    case "not":
      return `~${show(formula.body)}`;
    case "and":
    case "or":
      if (formula.parts.length === 0) return String(formula.kind === "and");
      return `(${formula.parts.map(show).join(formula.kind === "and" ? " & " : " | ")})`;
    case "implies":
    case "iff":
      return `(${show(formula.left)} ${formula.kind === "iff" ? "<->" : "->"} ${show(formula.right)})`;
    case "forall":
    case "exists":
      return `${formula.kind === "forall" ? "all" : "some"} ${formula.variable} ${show(formula.body)}`;
    case "at-least":
      return `min ${formula.count} ${formula.variable} ${show(formula.body)}`;
    case "unproved":
      return `unproved ${show(formula.body)}`;
    case "likely":
      return `${formula.reliability === "almost-certain" ? "certainly" : "likely"} ${show(formula.body)}`;
    case "believes":
    case "knows":
      return `${showTerm(formula.agent)} ${formula.kind} ${show(formula.body)}`;
    case "inherits":
      return `${showTerm(formula.heir)} inherits ${showTerm(formula.origin)}`;
  }
}

/** One numbered line for each step. */
export function showProof(proof: Proof): string {
  const order = steps(proof);
  const line = ({ claim, rule, from, bindings = [] }: Proof, place: number): string => {
    const values = bindings.map(([variable, term]) => ` ${variable}:${showTerm(term)}`).join("");
    return `${place}. ${show(claim)}   ${rule}(${from.map((premise) => order.indexOf(premise))})${values}`;
  };
  return order.map(line).join("\n");
}

export function statement(said: Formula | string, line = 1): Statement {
  const formula = typeof said === "string" ? parse(said) : said;
  return { formula, source: { file: "test", line, column: 1, text: show(formula) } };
}

export function statedLeaf({ formula, source }: Statement): Proof {
  return { claim: formula, rule: "stated", from: [], source };
}
