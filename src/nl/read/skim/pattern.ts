/** A sentence that was read by a template, with slots where other names and nouns could stand. */
import type { Formula } from "../../../kb/logic/formula.js";
import type { Statement } from "../../../kb/statement.js";
import type { Layout, Pattern, Position } from "../../../kb/store/pack.js";
import type { Sentence } from "../meaning/draft.js";
import type { Passage } from "../sentences.js";
import type { Place, Template } from "../template.js";
import type { Lexeme } from "../words/lexicon.js";
import { isOrdinaryWord, type Token } from "../words/tokens.js";
import { blank, layoutOf } from "./layout.js";
import { COUNTED, type Counted, type Roll } from "./roll.js";

/** A reading by a template, of a sentence whose every token is one word or mark. */
export interface Example {
  readonly sentence: Sentence;
  readonly template: Template;
  /** The lexeme of each of the template's places. */
  readonly words: readonly Lexeme[];
}

const FILLER = /^[A-Za-z][a-z\d]+$/;

/** Whether any word of the same class would do in a place, with nothing more to look up. */
function isOpen({ sentence: { tokens }, template, words }: Example, index: number): boolean {
  const { use, at, to, inflection } = template.places[index] as Place;
  const { kind, text, lexeme } = (tokens[at] as Token).word;
  if (at !== to || kind !== "word" || words[index] !== lexeme) return false;
  if (!FILLER.test(text) || !isOrdinaryWord(lexeme.key)) return false;
  if (use === "noun") return inflection === undefined && !template.checked.includes(index);
  // "the" may be part of a name that was first given with it.
  return (use === "name" || use === "subject") && tokens[at - 1]?.word.lexeme.key !== "the";
}

export class SentencePattern implements Pattern {
  readonly width: number;
  readonly layout: Layout;
  /** The text before each slot, and after the last. */
  readonly pieces: readonly string[];
  /** Two items for each use of a slot's word: the slot, and what is `Counted`. */
  readonly uses: readonly number[];
  /** For each of the template's places, its slot or -1. */
  private readonly slots: readonly number[];

  constructor(
    readonly example: Example,
    private readonly passage: Pick<Passage, "text" | "file">,
    private readonly roll: Roll,
  ) {
    const { places } = example.template;
    const { text, tokens } = example.sentence;
    const closed = places.filter((_, index) => !isOpen(example, index));
    const open = tokens.filter(
      (_, at) =>
        places.some((place) => place.at === at) && !closed.some((place) => place.at <= at && at <= place.to),
    );
    this.width = open.length;
    this.slots = places.map(({ at }) => open.indexOf(tokens[at] as Token));
    this.pieces = [...open, undefined].map((token, slot) => text.slice(open[slot - 1]?.end, token?.start));
    this.uses = this.slots.flatMap((slot, index) =>
      slot < 0 ? [] : [slot, COUNTED.indexOf(places[index]?.use as (typeof COUNTED)[Counted])],
    );
    this.layout = layoutOf(this.formula(this.filled(blank)));
  }

  /** The places that every sentence of this pattern fills alike. */
  fixed(): { readonly place: Place; readonly lexeme: Lexeme }[] {
    const { template, words } = this.example;
    return template.places.flatMap((place, index) =>
      this.slots[index] === -1 ? [{ place, lexeme: words[index] as Lexeme }] : [],
    );
  }

  /** The words whose first use in some role could change how the fixed words are read. */
  restsOn(): Lexeme[] {
    const { sentence, template } = this.example;
    const written = sentence.tokens
      .filter((_, at) => !template.places.some((place, index) => place.at === at && this.slots[index] !== -1))
      .map(({ word }) => word.lexeme);
    const lemmas = written.flatMap(({ inflections }) =>
      Object.values(inflections ?? {}).flatMap((it) => it.lemmas),
    );
    return [...written, ...lemmas].flatMap((lexeme) => [lexeme, lexeme.extra?.guessed ?? lexeme]);
  }

  /** The lexeme of each of the template's places, in the sentence that has these words. */
  lexemes(words: readonly number[]): Lexeme[] {
    return this.filled((slot) => this.roll.lexemeOf(words[slot] as number));
  }

  private filled(fill: (slot: number) => Lexeme): Lexeme[] {
    return this.slots.map((slot, index) => (slot < 0 ? (this.example.words[index] as Lexeme) : fill(slot)));
  }

  private formula(lexemes: readonly Lexeme[]): Formula {
    const meaning = this.example.template.meaning(lexemes, this.example.sentence);
    if (meaning.kind !== "statement") throw new Error("Only a statement is skimmed");
    return meaning.formula;
  }

  statement(words: readonly number[], { line, column, start }: Position): Statement {
    const { file, text } = this.passage;
    const source = { file, line, column, text: text.slice(start, text.indexOf(".", start) + 1) };
    return { formula: this.formula(this.lexemes(words)), source };
  }
}
