/**
 * The syntax tree. It holds the places of tokens and never their text, so that one tree serves
 * every sentence of the same shape.
 */
import type { Term } from "../../../kb/logic/formula.js";

/** Traits are what an enclosing phrase may ask of a phrase. Of readings alike in them, one is kept. */
export const SINGULAR = 1;
export const PLURAL = 2;
export const ANY_NUMBER = SINGULAR | PLURAL;
export const FINITE = 4;
export const BASE = 8;
export const PARTICIPLE = 16;
export const GERUND = 32;
/** Something is left out that a relative or question word must fill, as in "talks to". */
export const HOLE = 64;
/** It tells of an event, not a habit: "barked", "is barking". */
export const EVENT = 128;
/** Traits from here up mean different things to different kinds of phrase. */
export const OWN = 256;

export interface Phrase {
  readonly kind: string;
  readonly traits: number;
}

/** A token in one role. */
export interface Leaf extends Phrase {
  readonly kind: "leaf";
  readonly at: number;
  readonly role: string;
  /** The folded word if it is a fixed one, and the flags of its class. */
  readonly word: string;
  readonly flags: number;
}

/** Tokens from `at` to `to`, both included. */
export interface Span extends Phrase {
  readonly kind: "span";
  readonly at: number;
  readonly to: number;
}

export type Connective = "and" | "or" | "nor" | "xor";

export interface List<Part> extends Phrase {
  readonly kind: "list";
  readonly connective: Connective;
  readonly parts: readonly Part[];
}

export interface Negation<Body> extends Phrase {
  readonly kind: "not";
  readonly body: Body;
}

/** One word before a noun, with any adverbs of degree before it. */
export type Modifier = Span | Negation<Modifier> | List<Modifier>;

export interface Nominal extends Phrase {
  readonly kind: "nominal";
  readonly modifiers: readonly Modifier[];
  /** Absent in "someone" and "who". */
  readonly head?: Leaf;
  readonly of?: NounPhrase;
  /** Its initials, in brackets. */
  readonly short?: Leaf;
  /** Each has a gap where the thing described would stand. */
  readonly restrictions: readonly Clause[];
}

/** "nearly" is a little less, and "barely" a little more. */
export type Bound = "<" | "<=" | ">" | ">=" | "=" | "nearly" | "barely" | "about";

export interface Determiner extends Phrase {
  readonly kind: "determiner";
  readonly word:
    | "bare"
    | "a"
    | "the"
    | "the-only"
    | "some"
    | "any"
    | "every"
    | "not-every"
    | "no"
    | "most"
    | "many"
    | "several"
    | "another"
    | "count"
    | "which"
    | "how-many";
  readonly at: number;
  /** Of a count, whose number is at `at`. */
  readonly bound?: Bound;
}

export interface Determined extends Phrase {
  readonly kind: "determined";
  readonly determiner: Determiner;
  readonly nominal: Nominal;
  /** The whole, in "some of the cats". */
  readonly among?: NounPhrase;
  readonly except?: NounPhrase;
  /** The letter, in "every person X". */
  readonly label?: Leaf;
}

export interface Possessed extends Phrase {
  readonly kind: "possessed";
  readonly owner: NounPhrase;
  readonly nominal: Nominal;
}

export interface NamePhrase extends Phrase {
  readonly kind: "name";
  readonly at: number;
  readonly to: number;
}

export type NounPhrase =
  | NamePhrase
  | Determined
  | Possessed
  | List<NounPhrase>
  | Negation<NounPhrase>
  | (Phrase &
      (
        | { readonly kind: "letter" | "value"; readonly at: number }
        | { readonly kind: "pronoun"; readonly at: number; readonly word: string }
        | { readonly kind: "gap" | "reciprocal" }
        | { readonly kind: "examples"; readonly whole: Determined; readonly members: NounPhrase }
        | { readonly kind: "only"; readonly body: NounPhrase }
        | { readonly kind: "apposition"; readonly head: NounPhrase; readonly aside: Clause }
        | { readonly kind: "bounded"; readonly limits: readonly (readonly [Bound, NounPhrase])[] }
        | {
            readonly kind: "arithmetic";
            readonly operator: "+" | "-" | "*" | "/" | "%";
            readonly left: NounPhrase;
            readonly right: NounPhrase;
          }
        /** No words of the sentence: a term that is already at hand. */
        | { readonly kind: "term"; readonly term: Term }
      ));

export type Complement =
  | { readonly kind: "object"; readonly phrase: NounPhrase }
  | { readonly kind: "preposition"; readonly word: string; readonly phrase: NounPhrase }
  | { readonly kind: "adverb" | "particle" | "result"; readonly span: Span }
  /** "to swim", "swimming" or "about swimming". */
  | { readonly kind: "action"; readonly marker: string; readonly phrase: VerbPhrase }
  /** "that it is late" or "before the sun rises". */
  | { readonly kind: "that"; readonly marker: string; readonly clause: Clause }
  /** "in Peru or at sea". */
  | { readonly kind: "choice"; readonly connective: Connective; readonly parts: readonly Complement[] };

export interface Complements extends Phrase {
  readonly kind: "complements";
  readonly items: readonly Complement[];
}

/** A verb or adjective with what follows it. "is in the house" has no head. */
export interface Frame extends Phrase {
  readonly kind: "frame";
  readonly voice: "active" | "passive" | "copula";
  readonly head?: Leaf;
  /** "more", "less" or "as", before an adjective. */
  readonly degree?: string;
  readonly complements: readonly Complement[];
}

export type VerbPhrase =
  | Frame
  | List<VerbPhrase>
  | Negation<VerbPhrase>
  | (Phrase &
      /** `exact` is for "equals" and "=", which never mean anything but identity. */
      (
        | { readonly kind: "be"; readonly phrase: NounPhrase; readonly exact?: true }
        | {
            readonly kind: "measure";
            readonly amount: NounPhrase;
            readonly adjective: Leaf;
            readonly other?: NounPhrase;
          }
        | { readonly kind: "modal"; readonly modal: string; readonly body: VerbPhrase }
        | { readonly kind: "adverbial"; readonly adverb: Leaf; readonly body: VerbPhrase }
        | { readonly kind: "circumstance"; readonly complement: Complement; readonly body: VerbPhrase }
        /** "sings when it rains" has a condition, and "sings when happy" a state of the subject. */
        | {
            readonly kind: "whenever";
            readonly body: VerbPhrase;
            readonly condition?: Clause;
            readonly state?: VerbPhrase;
          }
        | { readonly kind: "status"; readonly status: Status; readonly body: VerbPhrase }
        | { readonly kind: "attitude"; readonly knows: boolean; readonly clause: Clause }
        | { readonly kind: "knows-answer"; readonly question: Clause; readonly whether: boolean }
        | { readonly kind: "inherits"; readonly origin: NounPhrase }
      ));

/** What can be said of a whole claim. */
export type Status = "true" | "known" | "likely" | "very-likely" | "almost-certain" | "unlikely";

export interface Simple extends Phrase {
  readonly kind: "simple";
  readonly subject: NounPhrase;
  readonly predicate: VerbPhrase;
  /** The verb came first, as in a question. */
  readonly inverted?: true;
}

export interface Conditional extends Phrase {
  readonly kind: "conditional";
  readonly link: "if" | "only-if" | "iff" | "unless";
  readonly condition: Clause;
  readonly main: Clause;
  /** The condition was written after the main clause. */
  readonly trailing: boolean;
}

export type Clause =
  | Simple
  | Conditional
  | List<Clause>
  | Negation<Clause>
  | (Phrase &
      (
        | { readonly kind: "there"; readonly phrase: NounPhrase }
        /** "for every X, ..." and "there is an X such that ...". */
        | { readonly kind: "quantified"; readonly phrase: NounPhrase; readonly body: Clause }
        /** "vice versa", where it is not clear what in `body` changes places. */
        | { readonly kind: "reversed"; readonly body: Clause }
        | { readonly kind: "claim"; readonly status: Status; readonly body: Clause }
        | { readonly kind: "probability"; readonly at: number; readonly body: Clause }
        /** `filler` was moved to the front from the gap in `body`. */
        | { readonly kind: "fronted"; readonly filler: NounPhrase; readonly body: Clause }
      ));

export type Query = Phrase &
  (
    | { readonly kind: "ask"; readonly clause: Clause; readonly why?: true }
    | { readonly kind: "supposing"; readonly supposition: Clause; readonly query: Query }
    | { readonly kind: "according"; readonly agent: NounPhrase; readonly query: Query }
  );

export type Utterance =
  | Query
  | (Phrase &
      (
        | { readonly kind: "tell" | "forget"; readonly clause: Clause; readonly reasoned?: true }
        /** Figure 7's "if owner or driver then user". */
        | {
            readonly kind: "definition";
            readonly body: NounPhrase;
            readonly defined: Nominal;
            readonly forget?: true;
          }
        | { readonly kind: "synonym"; readonly left: Span; readonly right: Span; readonly forget?: true }
        | {
            readonly kind: "phrasing";
            readonly pattern: number;
            readonly replacement: number;
            readonly forget?: true;
          }
        | { readonly kind: "use"; readonly at: number }
        | { readonly kind: "close-world" | "why" }
        | { readonly kind: "relatedness"; readonly subject: NounPhrase; readonly other: NounPhrase }
        | { readonly kind: "about"; readonly topic: NounPhrase }
      ));

/** The places of all the tokens that a phrase holds. */
export function placesIn(phrase: object, places: number[] = []): number[] {
  for (const [key, value] of Object.entries(phrase)) {
    if (key === "at" || key === "to") places.push(value);
    else if (typeof value === "object" && value !== null && key !== "term") placesIn(value, places);
  }
  return places;
}

/** Whether the phrase, or any phrase within it, passes the test. */
export function holds(phrase: object, test: (part: Partial<Record<string, unknown>>) => boolean): boolean {
  return (
    test(phrase) ||
    Object.values(phrase).some((value) => typeof value === "object" && value !== null && holds(value, test))
  );
}

/** Every phrase that passes the test, at any depth, each before those within it. */
export function phrasesIn<Found>(
  phrase: object,
  test: (part: Partial<Record<string, unknown>>) => boolean,
): Found[] {
  const inner = Object.values(phrase).flatMap((value) =>
    typeof value === "object" && value !== null ? phrasesIn<Found>(value, test) : [],
  );
  return test(phrase) ? [phrase as Found, ...inner] : inner;
}

export function determinedIn(phrase: object): Determined[] {
  return phrasesIn(phrase, (part) => "determiner" in part);
}

/** The complements of a restriction that has no verb: "in Paris". */
export function verbless(clause: Clause | undefined): readonly Complement[] {
  return clause?.kind === "simple" && clause.predicate.kind === "frame" && !clause.predicate.head
    ? clause.predicate.complements
    : [];
}

/** A token, taken in a role that the parser did not give it. */
export function leafAt(at: number, role: string): Leaf {
  return { kind: "leaf", traits: 0, at, role, word: "", flags: 0 };
}
