/** The one logical form. Every notation compiles to it, and every claim in a proof is one. */
import type { Operator, Rational } from "./rational.js";

export interface Variable {
  readonly kind: "variable";
  readonly name: string;
}

/** An individual. `key` is its identity; the knowledge base keeps the `text` it saw first. */
export interface Name {
  readonly kind: "name";
  readonly key: string;
  readonly text: string;
  /** Known by a description, not by a proper name: it is not presumed to differ from anything. */
  readonly described?: true;
}

export interface Amount {
  readonly kind: "amount";
  readonly value: Rational;
  /** Amounts in two different units are never converted or compared. */
  readonly unit?: string;
}

/** A day, a month or a year: "2001-05-03", "2001-05" or "2001", the year in four digits. */
export interface CalendarDate {
  readonly kind: "date";
  readonly iso: string;
}

/** A constructor applied to terms. Two are equal only if their parts are. */
export interface Compound {
  readonly kind: "compound";
  readonly functor: string;
  readonly args: readonly Term[];
}

export interface Arithmetic {
  readonly kind: "arithmetic";
  readonly operator: Operator;
  readonly left: Term;
  readonly right: Term;
}

/**
 * Hilbert's epsilon: the example that makes an `exists` true, or the counterexample that makes a
 * `forall` false, if there is one. Equal formulas have the same witness, so none is ever "fresh".
 */
export interface Witness {
  readonly kind: "witness";
  readonly of: Quantified;
}

export type Term = Variable | Name | Amount | CalendarDate | Compound | Arithmetic | Witness;

/** A predicate is identified by its key and its number of arguments. The key is opaque here. */
export interface Atom {
  readonly kind: "atom";
  readonly predicate: string;
  readonly args: readonly Term[];
}

export interface Equal {
  readonly kind: "equal";
  readonly left: Term;
  readonly right: Term;
}

/** Orders amounts and dates. "Greater" is written by swapping the sides. */
export interface Compare {
  readonly kind: "compare";
  readonly operator: "<" | "<=";
  readonly left: Term;
  readonly right: Term;
}

export interface Not {
  readonly kind: "not";
  readonly body: Formula;
}

/** The empty `and` is truth; the empty `or` is falsity, the claim of a contradiction. */
export interface Junction {
  readonly kind: "and" | "or";
  readonly parts: readonly Formula[];
}

export interface Conditional {
  readonly kind: "implies" | "iff";
  readonly left: Formula;
  readonly right: Formula;
}

export interface Quantified {
  readonly kind: "forall" | "exists";
  readonly variable: string;
  readonly body: Formula;
  /** Gives this quantifier a witness of its own, apart from that of an otherwise equal formula. */
  readonly tag?: string;
}

/** At least `count` different things satisfy the body. */
export interface AtLeast {
  readonly kind: "at-least";
  readonly count: number;
  readonly variable: string;
  readonly body: Formula;
}

/** Negation as failure: the body does not follow. */
export interface Unproved {
  readonly kind: "unproved";
  readonly body: Formula;
}

/** The body holds in the agent's view. What is known is also true and believed. */
export interface Attitude {
  readonly kind: "believes" | "knows";
  readonly agent: Term;
  readonly body: Formula;
}

/** The heir believes everything that the origin believes. */
export interface Inherits {
  readonly kind: "inherits";
  readonly heir: Term;
  readonly origin: Term;
}

/** From most to least reliable. */
export const RELIABILITIES = ["almost-certain", "very-likely", "likely"] as const;
export type Reliability = (typeof RELIABILITIES)[number];

/** A default. "Most As are Bs" is forall x (A(x) implies likely B(x)). */
export interface Likely {
  readonly kind: "likely";
  readonly reliability: Reliability;
  readonly body: Formula;
}

export type Formula =
  | Atom
  | Equal
  | Compare
  | Not
  | Junction
  | Conditional
  | Quantified
  | AtLeast
  | Unproved
  | Attitude
  | Inherits
  | Likely;
