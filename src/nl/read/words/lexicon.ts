/** The words met so far: their forms, and how the committed statements have used them. */
import type { Name } from "../../../kb/logic/formula.js";
import { fold } from "../../predicates.js";
import { lookUp } from "./dictionary.js";
import type { Entry } from "./entry.js";
import { headIndex, type Inflection, lemmasOf } from "./morphology.js";
import type { Profile } from "./word-classes.js";

/** The ways a statement can use a word. Each is counted, so that a use can be taken back. */
export type Use =
  | "noun"
  | "verb"
  | "adjective"
  | "name"
  /** A name that was the subject of its clause. */
  | "subject"
  /** A noun that was put before another to make a compound. */
  | "prefix"
  /** Several words that were hyphenated, or a column's header. They are one word from then on. */
  | "joined"
  /** Several words that were written apart. A hyphen does not join them from then on. */
  | "apart";

export interface Inflected {
  readonly lemmas: readonly Lexeme[];
  readonly entry: Entry | undefined;
}

export type Inflections = { readonly [Form in Inflection]?: Inflected };

/** A folded word or phrase. */
export class Lexeme implements Record<Use, number> {
  noun = 0;
  verb = 0;
  adjective = 0;
  name = 0;
  subject = 0;
  prefix = 0;
  joined = 0;
  apart = 0;
  /** The individual of this name, as first written. */
  individual: Name | undefined = undefined;
  profile: Profile | undefined = undefined;
  entry: Entry | undefined = undefined;
  inflections: Inflections | undefined = undefined;
  /** What few words have. */
  extra: Extra | undefined = undefined;

  constructor(readonly key: string) {}
}

export interface Extra {
  /** The lemma that was guessed, for an inflected form, in place of this one. */
  guessed?: Lexeme;
  /** The plural, third person or participle as the user wrote it. */
  written?: { [Form in Inflection]?: string };
  hyphenated?: string;
  /** A joined word, or a name of several words, starts with this word. */
  phrases?: true;
  /** The individuals that this is another name for. */
  bearers?: Name[];
}

export function extraOf(lexeme: Lexeme): Extra {
  lexeme.extra ??= {};
  return lexeme.extra;
}

const INFLECTIONS: readonly Inflection[] = ["plural", "third", "past", "participle", "gerund"];
const UNINFLECTED: Inflections = {};
export const INFLECTED_ENDING = "s|ed|ing|[mr]en|ple|ice|ee(?:t|th|se)";
const MAY_BE_INFLECTED = new RegExp(`(?:${INFLECTED_ENDING})$| `);

/** Whether a word is not in the dictionary, and is no form of another. */
export function isUnlisted(key: string, hash: number): boolean {
  return !lookUp(key, hash) && !MAY_BE_INFLECTED.test(key);
}

/** Words that have been met, but whose lexemes are made only when they are asked for. */
export interface Sleepers {
  readonly asleep: number;
  /** These include the keys of all that are asleep. */
  keys(): readonly string[];
  /** Called for any key that has no lexeme yet. Whether or not it was asleep, it never is after this. */
  wake(key: string): Lexeme | undefined;
}

/** The lexemes by key. */
class Lexemes {
  sleepers: Sleepers | undefined;
  private readonly made = new Map<string, Lexeme>();

  get size(): number {
    return this.made.size + (this.sleepers?.asleep ?? 0);
  }

  get(key: string): Lexeme | undefined {
    const made = this.made.get(key);
    if (made) return made;
    const woken = this.sleepers?.wake(key);
    return woken && this.add(woken);
  }

  add(lexeme: Lexeme): Lexeme {
    this.made.set(lexeme.key, lexeme);
    return lexeme;
  }

  /** Wakes only those whose keys pass the test. */
  where(test: (key: string) => boolean): Lexeme[] {
    for (const key of this.sleepers?.keys() ?? []) if (test(key)) this.get(key);
    const found: Lexeme[] = [];
    for (const lexeme of this.made.values()) if (test(lexeme.key)) found.push(lexeme);
    return found;
  }

  values(): Iterable<Lexeme> {
    return this.where(() => true);
  }
}

export class Lexicon {
  readonly lexemes = new Lexemes();

  /** `key` is already folded. */
  lexeme(key: string): Lexeme {
    return this.lexemes.get(key) ?? this.lexemes.add(new Lexeme(key));
  }

  /** Fills in the dictionary's entry, and says which words this could be an inflection of. */
  inflections(lexeme: Lexeme): Inflections {
    if (lexeme.inflections) return lexeme.inflections;
    const { key } = lexeme;
    lexeme.entry = lookUp(key);
    if (!lexeme.entry && !MAY_BE_INFLECTED.test(key)) {
      lexeme.inflections = UNINFLECTED;
      return UNINFLECTED;
    }
    const words = key.split(" ");
    const head = headIndex(words);
    const word = words[head] ?? key;
    const own = words.length === 1 ? lexeme.entry : lookUp(word);
    const found: { [Form in Inflection]?: Inflected } = {};
    for (const inflection of INFLECTIONS) {
      const result = lemmasOf(word, own, inflection);
      if (!result) continue;
      const lemmas = result.lemmas.map((lemma) => this.lexeme(words.with(head, lemma).join(" ")));
      found[inflection] = { lemmas, entry: result.entry };
    }
    lexeme.inflections = found;
    return found;
  }

  /** The lemma of a word, preferring one that is in use. With no inflection, it is as written. */
  lemma(lexeme: Lexeme, use: "noun" | "verb", inflection?: Inflection): Lexeme {
    const lemmas = inflection && this.inflections(lexeme)[inflection]?.lemmas;
    const lemma = lemmas ? (lemmas.find((each) => each[use] > 0) ?? lemmas[0] ?? lexeme) : lexeme;
    const guessed = lemma.extra?.guessed;
    return guessed && guessed[use] > 0 && lemma[use] === 0 ? guessed : lemma;
  }

  /** Notes how a lemma was written, so that its other possible spellings will mean the same. */
  inflected(lemma: Lexeme, form: Lexeme, inflection: Inflection): void {
    const extra = extraOf(lemma);
    extra.written ??= {};
    extra.written[inflection] ??= form.key;
    for (const other of form.inflections?.[inflection]?.lemmas ?? []) {
      if (other !== lemma) extraOf(other).guessed = lemma;
    }
  }

  use(lexeme: Lexeme, use: Use, change: 1 | -1): void {
    lexeme[use] += change;
    if (lexeme[use] === 1 && (use === "name" || use === "joined")) this.index(lexeme);
  }

  /** Marks the first word of a phrase, so that only sentences with that word look for it. */
  index(phrase: Lexeme): void {
    const space = phrase.key.indexOf(" ");
    if (space > 0) extraOf(this.lexeme(phrase.key.slice(0, space))).phrases = true;
  }

  /** Notes where a word of several parts had hyphens. `text` may be inflected. */
  hyphenate(lexeme: Lexeme, text: string): void {
    const joins = text.match(/[\s\-‐‑–_]+/g) ?? [];
    if (!text.includes("-") || lexeme.extra?.hyphenated) return;
    const parts = lexeme.key.split(" ");
    extraOf(lexeme).hyphenated = parts
      .map((part, at) => part + (at === parts.length - 1 ? "" : joins[at] === "-" ? "-" : " "))
      .join("");
  }

  named(text: string): Lexeme {
    return this.lexeme(fold(text));
  }
}
