/** The ways in which a dialogue changes what is known. */
import type { Atom, Formula } from "../../kb/logic/formula.js";
import type { Source, Statement } from "../../kb/statement.js";
import type { Reading } from "../reading.js";

export interface Phrasing {
  readonly pattern: string;
  readonly replacement: string;
  readonly source: Source;
}

export interface Phrasings {
  /** Returns the reason if it is refused. */
  define(phrasing: Phrasing): string | undefined;
  retract(phrasing: Phrasing): void;
  /** Puts what the phrasings mean in place of their words. */
  expand(formula: Formula): Formula;
  /** What the pattern meant before it was defined, if it was plain L. */
  displaced(phrasing: Phrasing): Atom | undefined;
  read(sentence: Source): { readonly reading: Reading; readonly used: readonly Phrasing[] };
}

export type Change =
  | { readonly kind: "statement"; readonly statement: Statement; readonly refersBack: boolean }
  | { readonly kind: "use"; readonly library: string; readonly source: Source }
  | { readonly kind: "close-world"; readonly source: Source }
  | { readonly kind: "phrasing"; readonly phrasing: Phrasing }
  | {
      readonly kind: "forget";
      readonly statements: readonly Statement[];
      /** Set if it is a phrasing that was forgotten. */
      readonly phrasing?: Phrasing;
      readonly source: Source;
    };
