/** Turns a relational definition into rules, by way of disjunctive normal form. */
import { and, equal, exists, forall, implies, not, or, unproved, variable } from "../../kb/logic/build.js";
import type { Atom, Formula, Term } from "../../kb/logic/formula.js";
import { freeVariables, substitute } from "../../kb/logic/traverse.js";
import { Refusal } from "../notations/ledger.js";
import type { Lexicon } from "../notations/lexicon.js";
import type { Argument, Definition, Expression } from "./definition.js";
import { product, unprotect } from "./sets.js";

const MAX_CLAUSES = 500;

/** A conjunction of relations, equalities and negations. */
type Clause = readonly Expression[];

/** A definition as the alternatives under which its head holds. */
export interface Compiled {
  readonly head: Atom;
  readonly bodies: readonly Formula[];
  /** Set if it is a "global complement": all negations, to be ANDed with the other definitions. */
  readonly complement: boolean;
}

function dummies(expressions: readonly Expression[]): string[] {
  return expressions.flatMap((expression) => {
    if ("args" in expression) return expression.args.flatMap(({ text, quoted }) => (quoted ? [] : text));
    return dummies(expression.kind === "not" ? [expression.body] : expression.parts);
  });
}

/**
 * Distributing (A(x,a) .V. B(x,b)) .A. (C(a,y) .V. D(b,y)) also pairs A with D. Such a term, in
 * which two links lead nowhere and the network falls apart, is not part of the definition.
 */
function fallsApart(pieces: readonly Clause[], links: ReadonlySet<string>): boolean {
  const names = pieces.map(dummies);
  const alone = (name: string): boolean => names.filter((own) => own.includes(name)).length === 1;
  const dangling = names.filter((own) => own.some((name) => links.has(name) && alone(name)));
  return dangling.some((one) => dangling.some((other) => !other.some((name) => one.includes(name))));
}

function clausesOf(expression: Expression, outside: readonly string[]): Clause[] {
  if (expression.kind === "or") return expression.parts.flatMap((part) => clausesOf(part, outside));
  if (expression.kind !== "and") return [[expression]];
  const choices = expression.parts.map((part) => clausesOf(part, outside));
  if (choices.reduce((count, { length }) => count * length, 1) > MAX_CLAUSES) {
    throw new Refusal(
      `This definition multiplies out to more than ${MAX_CLAUSES} alternatives. Name some of its parts.`,
    );
  }
  if (choices.every(({ length }) => length === 1)) return [choices.flat(2)];
  const names = expression.parts.flatMap((part) => [...new Set(dummies([part]))]);
  const links = new Set(names.filter((name, at) => names.indexOf(name) < at && !outside.includes(name)));
  return product(choices).flatMap((pieces) => (fallsApart(pieces, links) ? [] : [pieces.flat()]));
}

export function compile({ head, body }: Definition, lexicon: Lexicon): Compiled {
  const term = ({ text, quoted }: Argument): Term =>
    quoted ? lexicon.constants.term(unprotect(text)) : variable(text);
  // A dummy that stands only under one .N. is quantified there.
  const conjunction = (clause: Clause, outside: readonly string[]): Formula => {
    const bound = [...outside, ...dummies(clause.filter(({ kind }) => kind !== "not"))];
    return and(...clause.map((part) => formula(part, bound)));
  };
  const formula = (part: Expression, bound: readonly string[]): Formula => {
    if (part.kind === "relation") return lexicon.stated(unprotect(part.name), part.args.map(term));
    if (part.kind === "equal") return equal(term(part.args[0]), term(part.args[1]));
    if (part.kind === "not") {
      const denied = formula(part.body, bound);
      return denied.kind === "equal" ? not(denied) : unproved(closed(denied, bound));
    }
    return or(...clausesOf(part, bound).map((clause) => closed(conjunction(clause, bound), bound)));
  };
  const free = dummies([head]);
  const clauses = clausesOf(body, free);
  const general = new Set(free).size === head.args.length;
  return {
    head: lexicon.stated(unprotect(head.name), head.args.map(term)),
    bodies: clauses.map((clause) => conjunction(clause, free)),
    complement: general && clauses.flat().every(({ kind }) => kind === "not"),
  };
}

export function closed(formula: Formula, except: readonly string[]): Formula {
  return exists(
    freeVariables(formula).filter((name) => !except.includes(name)),
    formula,
  );
}

/** The conditions for the head, with the relation's global complements ANDed in. */
export function restricted({ head, bodies }: Compiled, all: readonly Compiled[]): Formula[] {
  const limits = all
    .filter((other) => other.complement && other.head.predicate === head.predicate)
    .filter((other) => other.head.args.length === head.args.length)
    .map((other) => {
      const values = freeVariables(other.head).map(
        (name, at) => [name, head.args[at] ?? variable(name)] as const,
      );
      return substitute(closed(or(...other.bodies), freeVariables(other.head)), new Map(values));
    });
  return bodies.map((body) => and(body, ...limits));
}

/** A global complement adds nothing by itself, so it is kept as a rule that concludes what it assumes. */
export function rules(definition: Compiled, all: readonly Compiled[]): Formula {
  const { head, bodies, complement } = definition;
  const conditions = complement ? bodies.map((body) => and(head, body)) : restricted(definition, all);
  return and(...conditions.map((body) => forall(freeVariables(and(head, body)), implies(body, head))));
}
