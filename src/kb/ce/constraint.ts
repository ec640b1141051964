/**
 * A constraint is a clause: one of its literals holds, whatever its variables stand for. Each of
 * the CE report's constraints is a few such clauses, and each propagation rule reads one clause in
 * one direction: where all its literals but one are false, that one is labelled true.
 */
import type { Compare, Formula } from "../logic/formula.js";
import type { Premise } from "../proof/premise.js";
import type { Proof } from "../proof/proof.js";
import { type Arg, type Condition, resolved, type Test } from "../relational/rule.js";
import type { Predicate } from "../store/predicate.js";
import type { Store } from "../store/store.js";

export interface Literal {
  /** An "atom" is looked up. The other kinds are mostly settled by what their arguments are. */
  readonly kind: "atom" | "equal" | Compare["operator"];
  /** Never an opposite: the sign is in `positive`. */
  readonly predicate: Predicate;
  readonly args: readonly Arg[];
  readonly positive: boolean;
  /** Whether it was written on the "if" side. */
  readonly condition: boolean;
}

/** The constraint says nothing where a guard fails. */
export interface Guard {
  readonly test: Test;
  premise?(row: readonly number[]): Proof;
}

export interface Constraint {
  /** Unset if it only unfolds a subformula, so that the premises suffice. */
  readonly basis: Premise | undefined;
  readonly literals: readonly Literal[];
  readonly guards: readonly Guard[];
  /** The variables' names as written. One that holds a computed term has none. */
  readonly names: readonly (string | undefined)[];
  /** A "goal" only defines its last literal. A "hypothesis" holds only in the case being searched. */
  readonly role: "known" | "hypothesis" | "goal";
  /** For a goal that only picks candidates, and whose rows have no proofs. */
  readonly lenient?: true;
}

const MEMBER = [~0];
const NO_GUARDS: readonly Guard[] = [];

/** That whatever is in one class is in another. */
export function subclass(
  below: Predicate,
  above: Predicate,
  variable: string,
  basis: Premise,
  role: Constraint["role"],
): Constraint {
  const literals: Literal[] = [
    { kind: "atom", predicate: below, args: MEMBER, positive: false, condition: true },
    { kind: "atom", predicate: above, args: MEMBER, positive: true, condition: false },
  ];
  return { basis, literals, guards: NO_GUARDS, names: [variable], role };
}

export function rowOf(literal: Pick<Literal, "args">, values: readonly number[]): number[] {
  return literal.args.map((arg) => resolved(arg, values));
}

export function claimOf(store: Store, literal: Literal, row: readonly number[]): Formula {
  return literal.predicate.signed(literal.positive).claim(store.terms(row));
}

export function isPositiveAtom(literal: Literal): boolean {
  return literal.kind === "atom" && literal.positive;
}

/** The literals that a label can make true: all but those that are true until a label says not. */
export function isAlternative(literal: Literal): boolean {
  return literal.positive || (literal.kind !== "atom" && literal.kind !== "equal");
}

/** The condition under which a literal is false or, if `orUndecided`, at least not true. */
export function falsity(literal: Literal, orUndecided = false): Condition {
  const { kind, args, positive } = literal;
  if (kind === "atom") return { kind: "holds", predicate: literal.predicate.signed(!positive), args };
  if (kind === "equal") return { kind: !positive ? "same" : orUndecided ? "apart" : "differ", args };
  return {
    kind: "ordered",
    operator: kind,
    args,
    results: orUndecided ? [!positive, undefined] : [!positive],
  };
}
