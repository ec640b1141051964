/** What equality adds to a set of clauses: its axioms, and the terms that are taken to differ. */
import { isValue } from "../logic/values.js";
import type { Bindings } from "./bindings.js";
import {
  type Application,
  type Clause,
  type Functor,
  type InputTerm,
  isEquality,
  type Literal,
  type Predicate,
} from "./clause.js";

/**
 * Transitivity and substitution, if any clause can conclude an equality. Reflexivity and symmetry are
 * part of the search. Skolem functions need no axioms, as if these had been added before them.
 */
export function equalityAxioms(
  clauses: readonly Clause[],
  predicates: Iterable<Predicate>,
  compounds: readonly Functor[],
): Clause[] {
  const equality = clauses
    .flatMap(({ literals }) => literals)
    .find((literal) => literal.positive && isEquality(literal));
  if (!equality) return [];
  const same = (positive: boolean, ...args: InputTerm[]): Literal => ({ ...equality, positive, args });
  const axiom = (width: number, ...literals: Literal[]): Clause => ({
    literals,
    width,
    quantified: [],
    origin: "substitution",
  });
  const transitivity = axiom(3, same(false, 0, 1), same(false, 1, 2), same(true, 0, 2));
  const axioms: Clause[] = [{ ...transitivity, origin: "transitivity" }];
  for (const predicate of predicates) {
    if (predicate === equality.predicate) continue;
    const { arity } = predicate;
    const args = variables(0, arity);
    for (const place of args) {
      const after = { positive: true, predicate, args: args.with(place, arity) };
      axioms.push(axiom(arity + 1, same(false, place, arity), { positive: false, predicate, args }, after));
    }
  }
  for (const functor of compounds) {
    const { arity } = functor;
    const [left, right] = [0, arity].map((first) => ({
      functor,
      args: variables(first, arity),
      ground: false,
    }));
    if (!left || !right || arity === 0) continue;
    const parts = left.args.map((place) => same(false, place, arity + place));
    axioms.push(axiom(2 * arity, same(true, left, right), ...parts));
    for (const part of parts)
      axioms.push(axiom(2 * arity, { ...part, positive: true }, same(false, left, right)));
  }
  return axioms;
}

function variables(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, place) => first + place);
}

/**
 * An axiom that starts with an inequality takes that one step without transitivity. Longer chains
 * are had by using the axiom again, so nothing is lost, and each chain is found in only one way.
 */
export function isSingleStep(clause: Clause, literal: Literal): boolean {
  const law = clause.origin === "transitivity" || clause.origin === "substitution";
  return law && clause.literals[0] === literal && !literal.positive;
}

/** Why two terms differ: by two names in them, or by how they are built. */
export type Difference = readonly [Application, Application] | "built";

function isConstructed({ functor }: Application): boolean {
  return isValue(functor.form) || functor.form.kind === "compound";
}

function isProper({ functor: { form } }: Application): boolean {
  return form.kind === "name" ? !form.described : isValue(form);
}

/** Different names are different things, unless they are given as the same. */
export class Names {
  readonly proper: readonly Application[];
  private readonly aliases = new Map<InputTerm, InputTerm>();

  constructor(given: readonly Clause[], constants: readonly Application[]) {
    this.proper = constants.filter(isProper);
    for (const { literals } of given) {
      const [literal] = literals;
      if (literals.length !== 1 || !literal?.positive || !isEquality(literal)) continue;
      const [a, b] = literal.args.map((arg) => this.chief(arg));
      if (typeof a === "object" && typeof b === "object" && a !== b) this.aliases.set(a, b);
    }
  }

  difference(
    first: InputTerm,
    firstBranch: number,
    second: InputTerm,
    secondBranch: number,
    bindings: Bindings,
  ): Difference | undefined {
    const a = bindings.resolve(first, firstBranch);
    const aBranch = bindings.branch;
    const b = bindings.resolve(second, secondBranch);
    const bBranch = bindings.branch;
    if (typeof a === "number" || typeof b === "number") return undefined;
    if (!isConstructed(a) || !isConstructed(b)) {
      return isProper(a) && isProper(b) && this.chief(a) !== this.chief(b) ? [a, b] : undefined;
    }
    if (a.functor !== b.functor) return "built";
    for (const [place, arg] of a.args.entries()) {
      const found = this.difference(arg, aBranch, b.args[place] ?? 0, bBranch, bindings);
      if (found) return found;
    }
    return undefined;
  }

  private chief(term: InputTerm): InputTerm {
    let chief = term;
    while (this.aliases.has(chief)) chief = this.aliases.get(chief) ?? chief;
    return chief;
  }
}
