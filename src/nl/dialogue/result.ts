/** What becomes of one sentence: the library's return value, and a line of `run --json`. */

export type Outcome =
  | "stored"
  | "redundant"
  | "forgotten"
  | "contradiction"
  | "unparsed"
  | "refused"
  | "yes"
  | "no"
  | "unknown"
  | "probably"
  | "probably-not"
  | "values";

export interface Citation {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

/** A step of a proof, in English. */
export interface Derivation {
  readonly claim: string;
  readonly rule: string;
  readonly source?: Citation;
  readonly from: readonly Derivation[];
}

export interface Result extends Citation {
  /** Where the sentence starts or, if it is unparsed, where reading stopped. */
  readonly column: number;
  readonly outcome: Outcome;
  /** A count or an amount is one string. Two question words give an array for each row. */
  readonly values?: readonly string[] | readonly (readonly string[])[];
  /** Long lists are shortened here, never in `values`. */
  readonly reply: string;
  /** The presumptions that the answer rests on. */
  readonly assuming?: readonly string[];
  /** The budget that ran out, if the search was cut short. */
  readonly limit?: string;
  readonly proof?: Derivation;
  /** How the sentence was read. */
  readonly paraphrase?: string;
  /** Warnings and hints, a sentence each. */
  readonly notes?: readonly string[];
  /** For a contradiction: the statements that it clashes with. */
  readonly clashes?: readonly Citation[];
  /** What the text said to expect, after "=>". */
  readonly expected?: string;
  /** Whether the outcome was as expected. */
  readonly pass?: boolean;
}

export interface RunOptions {
  /** Also give a result for each stored statement, with its paraphrase and whether it is redundant. */
  readonly echo?: boolean;
  /** Fill in `proof`. */
  readonly trace?: boolean;
}
