/**
 * Large files repeat a few sentence shapes. Once a shape has been read, its meaning becomes a template
 * with a place for each word, and later sentences of the shape only fill the places in.
 */
import type { Formula, Term } from "../../kb/logic/formula.js";
import { predicateKey, wordingOf } from "../predicates.js";
import type { Meaning } from "../reading.js";
import type { Draft, Memory, Sentence, Usage } from "./meaning/draft.js";
import { nameAt } from "./meaning/names.js";
import { idOf, type Sense } from "./meaning/postulates.js";
import type { Lexeme } from "./words/lexicon.js";
import type { WordClass } from "./words/word-classes.js";

/** Makes part of a meaning from the lexeme in each place. */
type Fill<Made> = (words: readonly Lexeme[], sentence: Sentence) => Made;

/** A usage that says which tokens it came from. */
export type Place = Usage & { readonly at: number; readonly to: number };

export interface Template {
  readonly places: readonly Place[];
  readonly meaning: Fill<Meaning>;
  /** The places whose words `familiar` looks at. */
  readonly checked: readonly number[];
  /** Whether the words bring nothing new: no postulate, and no identity with an earlier description. */
  readonly familiar: (words: readonly Lexeme[], memory: Memory) => boolean;
}

class Compiler {
  readonly checks: { readonly place: number; readonly predicate: Fill<string>; readonly sense: Sense }[] = [];
  /** The tokens that the meaning has been seen to draw on. */
  readonly covered = new Set<number>();
  failed = false;

  constructor(
    private readonly places: readonly Place[],
    private readonly draft: Draft,
  ) {}

  private placeOf(test: (place: Place) => boolean): number {
    const index = this.places.findIndex(test);
    const place = this.places[index];
    for (let at = place?.at ?? 0; place && at <= place.to; at++) this.covered.add(at);
    return index;
  }

  private term(term: Term): Fill<Term> {
    if (term.kind === "variable") return () => term;
    if (term.kind === "name") {
      const index = this.placeOf(({ lexeme, use }) => use === "name" && lexeme.individual === term);
      this.failed ||= index < 0;
      return (words) => words[index]?.individual as Term;
    }
    const at = this.draft.sentence.tokens.findIndex(({ word }) => word.value === term);
    this.covered.add(at);
    this.failed ||= at < 0;
    return (_, { tokens }) => tokens[at]?.word.value as Term;
  }

  private predicate(predicate: string, arity: number): Fill<string> {
    const wording = wordingOf(predicate);
    const word = wording.kind === "verb" ? wording.lemma : wording.word;
    const place = this.placeOf(
      ({ lexeme, use }) => use !== "name" && use !== "subject" && lexeme.key === word,
    );
    const keys = new Map<Lexeme, string>();
    const fill: Fill<string> = (words) => {
      const lexeme = words[place];
      if (!lexeme || wording.kind === "word") return lexeme?.key ?? predicate;
      let key = keys.get(lexeme);
      if (key === undefined) {
        key = predicateKey(
          wording.kind === "verb" ? { ...wording, lemma: lexeme.key } : { ...wording, word: lexeme.key },
        );
        keys.set(lexeme, key);
      }
      return key;
    };
    const sense = this.draft.senses.get(`${arity}${predicate}`) ?? "opaque";
    if (sense !== "class") this.checks.push({ place, predicate: fill, sense });
    return fill;
  }

  formula(formula: Formula): Fill<Formula> {
    switch (formula.kind) {
      case "atom": {
        const predicate = this.predicate(formula.predicate, formula.args.length);
        const args = formula.args.map((arg) => this.term(arg));
        return (words, sentence) => ({
          kind: "atom",
          predicate: predicate(words, sentence),
          args: args.map((arg) => arg(words, sentence)),
        });
      }
      case "not":
      case "forall":
      case "exists":
      case "likely": {
        const body = this.formula(formula.body);
        return (words, sentence) => ({ ...formula, body: body(words, sentence) });
      }
      case "and":
      case "or": {
        const parts = formula.parts.map((part) => this.formula(part));
        return (words, sentence) => ({
          kind: formula.kind,
          parts: parts.map((part) => part(words, sentence)),
        });
      }
      case "implies": {
        const [left, right] = [this.formula(formula.left), this.formula(formula.right)];
        return (words, sentence) => ({
          kind: "implies",
          left: left(words, sentence),
          right: right(words, sentence),
        });
      }
      default:
        this.failed = true;
        return () => formula;
    }
  }

  meaning(meaning: Meaning): Fill<Meaning> | undefined {
    if (meaning.kind === "statement") {
      const formula = this.formula(meaning.formula);
      return (words, sentence) => ({ kind: "statement", formula: formula(words, sentence) });
    }
    if (meaning.kind !== "question" || !("formula" in meaning.question)) return undefined;
    const { question } = meaning;
    const formula = this.formula(question.formula);
    return (words, sentence) => ({
      ...meaning,
      question: { ...question, formula: formula(words, sentence) },
    });
  }
}

function isPlace(usage: Usage): usage is Place {
  return usage.at !== undefined && usage.to !== undefined;
}

/** Undefined unless every word that can vary within its class has exactly one place in the meaning. */
export function templateOf(
  draft: Draft,
  classes: readonly WordClass[],
  meaning: Meaning,
): Template | undefined {
  const places = draft.usages.filter(isPlace);
  const clash = places.some((a) => places.some((b) => a.lexeme.key === b.lexeme.key && a.at !== b.at));
  if (draft.particular || clash || places.length < draft.usages.length) return undefined;
  const compiler = new Compiler(places, draft);
  const fill = compiler.meaning(meaning);
  const varies = (at: number): boolean =>
    draft.token(at).word.kind !== "mark" && classes[at]?.word !== draft.token(at).word.lexeme.key;
  if (!fill || compiler.failed || classes.some((_, at) => varies(at) && !compiler.covered.has(at)))
    return undefined;
  const { checks } = compiler;
  const { sentence } = draft;
  const familiar: Template["familiar"] = (words, { meanings, discourse }) => {
    for (const { place, predicate, sense } of checks) {
      if (!meanings.given.has(idOf(predicate(words, sentence), sense))) return false;
      if (sense === "relation" && discourse.describedAs(words[place]?.key ?? "").length > 0) return false;
    }
    return true;
  };
  return { places, meaning: fill, checked: checks.map(({ place }) => place), familiar };
}

/** The lexeme for each place of a template, or undefined if this sentence needs a reading of its own. */
export function wordsFor(
  { places, familiar }: Template,
  sentence: Sentence,
  memory: Memory,
): Lexeme[] | undefined {
  const { lexicon } = memory;
  const words: Lexeme[] = new Array(places.length);
  for (let index = 0; index < places.length; index++) {
    const { use, at, to, inflection } = places[index] as Place;
    const written = sentence.tokens[at]?.word.lexeme as Lexeme;
    if (use === "name" || use === "subject") {
      words[index] = nameAt(sentence, at, to, lexicon);
      continue;
    }
    const word = use === "noun" || use === "verb" ? lexicon.lemma(written, use, inflection) : written;
    // A new word's inflection and hyphens must be noted, which only a full reading does.
    if (word[use] === 0 && (inflection !== undefined || word.key.includes(" "))) return undefined;
    words[index] = word;
  }
  return familiar(words, memory) ? words : undefined;
}
