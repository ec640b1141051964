/** What the reader makes of a sentence. */
import type { Formula, Name, Term } from "../kb/logic/formula.js";
import type { Question } from "../kb/question.js";
import type { Source } from "../kb/statement.js";
import type { Pack, Packed } from "../kb/store/pack.js";
import type { Passage } from "./read/sentences.js";

export type Meaning =
  | { readonly kind: "statement"; readonly formula: Formula }
  /** `why` is set for "Why is ...?", which asks for the proof as well. */
  | { readonly kind: "question"; readonly question: Question; readonly why?: true }
  | { readonly kind: "forget"; readonly formula: Formula }
  | { readonly kind: "use"; readonly library: string }
  | { readonly kind: "close-world" }
  | { readonly kind: "why" }
  /** "How is `subject` related to `other`?" */
  | { readonly kind: "relatedness"; readonly subject: Term; readonly other: Term }
  /** "What do you know about ...?", of an individual or of a word (by its predicate key). */
  | { readonly kind: "about"; readonly topic: Term | string }
  /** "PATTERN" means "REPLACEMENT". Both are given without their quotes. */
  | {
      readonly kind: "phrasing";
      readonly pattern: string;
      readonly replacement: string;
      readonly forget?: true;
    };

export interface Understood {
  readonly kind: "understood";
  readonly meaning: Meaning;
  /** What its words mean, such as that whoever fills a relation is in its class. May repeat. */
  readonly postulates?: readonly Formula[];
  /** Remarks on the reading: which of two close ones was taken, or a likely misspelling. */
  readonly notes?: readonly string[];
  /** Set if the reading rests on earlier sentences, as a pronoun's does. */
  readonly refersBack?: true;
}

export interface NotUnderstood {
  /** "refused" is good English that cannot be taken as it stands, such as an ambiguous date. */
  readonly kind: "unparsed" | "refused";
  /** Where in the sentence's text reading stopped, counted from 0. */
  readonly offset: number;
  /** In plain words: what was expected there, and a rewording if one is known. */
  readonly message: string;
}

export type Reading = Understood | NotUnderstood;

/** What the words met so far have turned out to be. */
export interface Vocabulary {
  /** For the key of a "word" predicate. */
  isNoun(word: string): boolean;
  /** The class that a named individual is presumed to be in, unless a noun `describes` it. */
  readonly presumed: string;
  describes(predicate: string, arity: number): boolean;
  /** A word's key with the hyphens that it was first written with. */
  spelling(word: string): string;
  plural(noun: string): string;
  /** The form of a verb that goes with "it", and the one that goes with "has". */
  thirdPerson(lemma: string): string;
  participle(lemma: string): string;
  /** The content words and names in use, as written. */
  words(): Iterable<string>;
  names(): Iterable<Name>;
  /** Makes known what came from a data file. `aliases` are other ways to name it, maybe shared. */
  learnName(name: Name, aliases?: readonly string[]): void;
  /** Returns the word's predicate key. */
  learnWord(text: string, role: "noun" | "adjective"): string;
  /** What it means to use a learnt noun as a relation, as a column's header is used. */
  relationPostulates(noun: string): readonly Formula[];
}

/** What the reader may ask of the knowledge base, to resolve a description. */
export interface Referents {
  /** The things known to satisfy a formula with one free variable. */
  satisfying(variable: string, formula: Formula): readonly Term[];
  /** Called before a pronoun looks back, so that any statement which will be retracted is by then. */
  settle?(): void;
}

export interface Reader {
  readonly vocabulary: Vocabulary;
  /** Where it keeps the statements that it skims. */
  readonly pack: Pack;
  /**
   * Reading alone changes nothing that a later reading depends on. `quietly` says that the notes on
   * a statement will not be shown, which saves looking for misspellings.
   */
  read(sentence: Source, quietly?: boolean): Reading;
  /**
   * To be called `after` a statement of the passage is committed. May read and commit up to `most` of
   * those that follow it, much faster than one by one. They bring no postulates and have no notes.
   */
  skim(passage: Passage, after: Understood, most: number): readonly Packed[];
  /**
   * Takes in a statement's words and referents. Questions are never committed. `wordsOnly` leaves
   * out its names and referents, for a sentence that is only a pattern.
   */
  commit(reading: Understood, options?: { readonly wordsOnly?: boolean }): void;
  /** Takes back the commit of a statement that was then not stored. */
  retract(reading: Understood | Packed): void;
  /** In plain words, what the grammar allows after the start of a sentence. */
  expected(start: string): readonly string[];
}
