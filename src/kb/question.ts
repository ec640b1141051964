/** What can be asked of a knowledge base, and what comes back. */
import type { Formula, Reliability, Term } from "./logic/formula.js";
import type { Proof } from "./proof/proof.js";

export type Question =
  | { readonly kind: "whether"; readonly formula: Formula }
  /** The formula's free variables are exactly `variables`. */
  | { readonly kind: "which"; readonly variables: readonly string[]; readonly formula: Formula }
  | { readonly kind: "how-many"; readonly variable: string; readonly formula: Formula }
  /** Folds the values of `amount`, one for each answer in the free variables `holder` and `amount`. */
  | {
      readonly kind: "aggregate";
      readonly operation: "total" | "average" | "highest" | "lowest";
      readonly holder: string;
      readonly amount: string;
      readonly formula: Formula;
    }
  /** The holders whose amount or date is the highest or lowest. */
  | {
      readonly kind: "extreme";
      readonly operation: "highest" | "lowest";
      readonly holder: string;
      readonly amount: string;
      readonly formula: Formula;
    }
  | { readonly kind: "supposing"; readonly supposition: Formula; readonly question: Question }
  | { readonly kind: "according-to"; readonly agent: Term; readonly question: Question };

export type Presumption =
  | { readonly kind: "different-names" }
  | { readonly kind: "presumed-class"; readonly claim: Formula }
  | { readonly kind: "known-members" }
  | { readonly kind: "closed-world" }
  /** The agent's view includes the common knowledge that does not clash with it. */
  | { readonly kind: "common-knowledge"; readonly agent: Term };

/** The budget that ran out. */
export type Limit = "steps" | "generated-objects";

/** A table of terms, read a cell at a time so that a million rows need no million arrays. */
export interface Rows {
  readonly length: number;
  readonly width: number;
  at(row: number, column: number): Term;
}

interface Grounds {
  readonly assuming: readonly Presumption[];
  /** Set if the search was cut short: an unknown may be decidable, and a list may lack values. */
  readonly limit?: Limit;
}

export interface Decided extends Grounds {
  readonly outcome: "yes" | "no" | "probably" | "probably-not";
  /** Of the formula asked, or of its negation. */
  readonly proof: Proof;
  readonly reliability?: Reliability;
}

export interface Undecided extends Grounds {
  readonly outcome: "unknown";
  /** Each of these, if stated, would make the answer yes. */
  readonly missing: readonly Formula[];
  /** Defaults of equal reliability that cancel each other. */
  readonly clash?: Proof;
}

export interface Found extends Grounds {
  readonly outcome: "values";
  /** Never holds a witness. A count or an aggregate is one cell, or none if nothing is known. */
  readonly rows: Rows;
  /** With `proofs`: one for each row, or for each member that was counted or folded. */
  readonly proofs: readonly Proof[];
  /** With no rows: one of these is an answer, but it is not known which. They may be witnesses. */
  readonly indefinite?: { readonly alternatives: readonly (readonly Term[])[]; readonly proof: Proof };
  /** Further answers that hold only by default. */
  readonly probable?: Rows;
}

export interface Refused {
  readonly outcome: "refused";
  readonly reason: Refusal;
}

export type Answer = Decided | Undecided | Found | Refused;

export type Refusal =
  /** A rule would make something depend on its own failure. */
  | { readonly kind: "negation-cycle" }
  /** A supposition, or a view, contradicts what is known. */
  | { readonly kind: "impossible"; readonly proof: Proof }
  /** A variable ranges over endlessly many numbers or compounds. */
  | { readonly kind: "unbounded" }
  /** Amounts in different units, or things that are not amounts, cannot be added or ranked. */
  | { readonly kind: "incomparable"; readonly terms: readonly Term[] }
  /** Arithmetic with no value, such as a division by zero. */
  | { readonly kind: "undefined-arithmetic" }
  /** The answer, or the work to reach it, does not fit the memory budget. */
  | { readonly kind: "too-large"; readonly rows: number };
