/** Constructors for terms and formulas. */
import type {
  Amount,
  Atom,
  Attitude,
  Formula,
  Quantified,
  Reliability,
  Term,
  Variable,
  Witness,
} from "./formula.js";
import { type Rational, rational } from "./rational.js";

export const TRUE: Formula = { kind: "and", parts: [] };
export const FALSE: Formula = { kind: "or", parts: [] };

export function variable(name: string): Variable {
  return { kind: "variable", name };
}

export function amount(value: Rational | bigint | number, unit?: string): Amount {
  const exact = typeof value === "object" ? value : rational(value);
  return unit === undefined ? { kind: "amount", value: exact } : { kind: "amount", value: exact, unit };
}

export function witness(of: Quantified): Witness {
  return { kind: "witness", of };
}

export function atom(predicate: string, ...args: Term[]): Atom {
  return { kind: "atom", predicate, args };
}

export function equal(left: Term, right: Term): Formula {
  return { kind: "equal", left, right };
}

export function compare(left: Term, operator: "<" | "<=" | ">" | ">=", right: Term): Formula {
  if (operator === "<" || operator === "<=") return { kind: "compare", operator, left, right };
  return { kind: "compare", operator: operator === ">" ? "<" : "<=", left: right, right: left };
}

/** Cancels a double negation. */
export function not(body: Formula): Formula {
  return body.kind === "not" ? body.body : { kind: "not", body };
}

function junction(kind: "and" | "or", formulas: readonly Formula[]): Formula {
  const parts = formulas.flatMap((part) => (part.kind === kind ? part.parts : [part]));
  return parts.length === 1 && parts[0] ? parts[0] : { kind, parts };
}

/** Flattens nested conjunctions; a single part is returned as it is. */
export function and(...parts: Formula[]): Formula {
  return junction("and", parts);
}

export function or(...parts: Formula[]): Formula {
  return junction("or", parts);
}

export function implies(left: Formula, right: Formula): Formula {
  return { kind: "implies", left, right };
}

export function iff(left: Formula, right: Formula): Formula {
  return { kind: "iff", left, right };
}

function quantify(kind: Quantified["kind"], names: string | readonly string[], body: Formula): Formula {
  return [names].flat().reduceRight<Formula>((inner, name) => ({ kind, variable: name, body: inner }), body);
}

export function forall(names: string | readonly string[], body: Formula): Formula {
  return quantify("forall", names, body);
}

export function exists(names: string | readonly string[], body: Formula): Formula {
  return quantify("exists", names, body);
}

export function atLeast(count: number, name: string, body: Formula): Formula {
  return { kind: "at-least", count, variable: name, body };
}

export function atMost(count: number, name: string, body: Formula): Formula {
  return not(atLeast(count + 1, name, body));
}

export function exactly(count: number, name: string, body: Formula): Formula {
  return count === 0 ? atMost(0, name, body) : and(atLeast(count, name, body), atMost(count, name, body));
}

export function unproved(body: Formula): Formula {
  return { kind: "unproved", body };
}

export function likely(body: Formula, reliability: Reliability = "likely"): Formula {
  return { kind: "likely", reliability, body };
}

export function conjuncts(formula: Formula): readonly Formula[] {
  return formula.kind === "and" ? formula.parts.flatMap(conjuncts) : [formula];
}

export function isFalse(formula: Formula): boolean {
  return formula.kind === "or" && formula.parts.length === 0;
}

export function belief(agent: Term, body: Formula): Attitude {
  return { kind: "believes", agent, body };
}
