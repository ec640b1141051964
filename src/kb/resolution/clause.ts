/**
 * Input clauses. Following Boyer and Moore, these are the only terms and literals there are: the
 * search refers to them, together with a branch number that says which copy of the variables it means.
 */
import type { Formula, Term } from "../logic/formula.js";
import type { Proof } from "../proof/proof.js";

/** A function or predicate symbol: a form with numbered holes, which the arguments fill. */
export interface Head<Form extends Term | Formula> {
  readonly id: number;
  readonly form: Form;
  readonly arity: number;
}

export type Functor = Head<Term>;
export type Predicate = Head<Formula>;

/** Two ground applications are the same term only if they are the same object. */
export interface Application {
  readonly functor: Functor;
  readonly args: readonly InputTerm[];
  readonly ground: boolean;
}

/** A number is a variable of the clause. */
export type InputTerm = number | Application;

export interface Literal {
  readonly positive: boolean;
  readonly predicate: Predicate;
  readonly args: readonly InputTerm[];
}

export interface Clause {
  readonly literals: readonly Literal[];
  /** Its variables are below this number. */
  readonly width: number;
  /** The universal quantifiers that were dropped to get it: each one's name, and its variable here. */
  readonly quantified: readonly (readonly [string, number])[];
  /**
   * The input it is part of, a law of equality, or the definition of a subformula that stands as an
   * atom elsewhere.
   */
  readonly origin: Proof | "transitivity" | "substitution" | "definition";
}

/** One number for each predicate and sign. Flipping the lowest bit gives the complement's. */
export function signOf({ predicate, positive }: Literal): number {
  return 2 * predicate.id + Number(positive);
}

export function isEquality(literal: Literal): boolean {
  return literal.predicate.form.kind === "equal";
}

/** Whether the literal can be false with no clause saying so. */
export function isEvaluable(literal: Literal): boolean {
  return isEquality(literal) || literal.predicate.form.kind === "compare";
}
