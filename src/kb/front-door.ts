/** Everything that the layers above may do with a knowledge base. */
import type { Atom, Formula, Name, Term } from "./logic/formula.js";
import type { Proof } from "./proof/proof.js";
import type { Answer, Limit, Question, Refused } from "./question.js";
import type { Statement } from "./statement.js";
import type { Entry, Pack } from "./store/pack.js";

export interface Options {
  /** A named individual is presumed to be in this class unless it fills a predicate that `describes`. */
  readonly presumed?: {
    readonly predicate: string;
    describes(predicate: string, arity: number): boolean;
  };
  /** Polled during long work. Returning true throws `Interrupted` and undoes the unfinished call. */
  readonly interrupted?: () => boolean;
  /** How many derived rows may be held at once. */
  readonly maxRows?: number;
  /** Where the statements that are told as numbers are kept. */
  readonly pack?: Pack;
}

export class Interrupted extends Error {}

export interface Contradiction {
  readonly outcome: "contradiction";
  /** Earlier statements that it clashes with. None of them can be left out. */
  readonly clashes: readonly Statement[];
  /** Of falsity. */
  readonly proof: Proof;
}

/** `limit` is set if the search for a contradiction was cut short. */
export type Told = { readonly outcome: "stored"; readonly limit?: Limit } | Contradiction | Refused;

export interface AskOptions {
  /** Asks for a proof of each value. A yes or no always has one. */
  readonly proofs?: boolean;
  /** False leaves out the presumed class. */
  readonly presume?: boolean;
}

export interface Signature {
  readonly predicate: string;
  readonly arity: number;
}

export interface KnowledgeBase {
  /** The accepted statements, oldest first. Asking for them unpacks them all. */
  readonly statements: readonly Statement[];
  readonly postulates: readonly Formula[];
  readonly closedWorld: boolean;

  /**
   * Has the effect of telling the statements one by one, but is much faster on many at once. One
   * that is not stored leaves no trace. Redundancy is not looked for: ask first, where it matters.
   */
  tell(statements: readonly Entry[]): Told[];

  /** Adds a formula that is part of what a word means. It is not a statement, and cannot be forgotten. */
  postulate(formula: Formula): void;

  /** Removes statements, unless the rest would then contradict each other. */
  forget(statements: readonly Statement[]): { readonly outcome: "forgotten" } | Contradiction | Refused;

  setClosedWorld(closed: boolean): Told;

  ask(question: Question, options?: AskOptions): Answer;

  /**
   * Stated facts only, by index: TRAMP's question forms F0 to F7. Leave the predicate or any
   * argument undefined to match anything.
   */
  associations(predicate: string | undefined, args: readonly (Term | undefined)[]): Atom[];

  /** The predicates that statements and postulates mention. */
  predicates(): readonly Signature[];

  /** Quick to say. False does not rule out that a statement mentions it, in some less plain way. */
  plainlyMentions(what: Signature | Name): boolean;

  /** The names, proper or described, that statements mention. */
  individuals(): readonly Term[];
}
