/** English in: text -> tokens -> word classes -> the cheapest tree -> meaning. */
import type { Formula } from "../../kb/logic/formula.js";
import type { Meaning, Reader, Reading, Referents, Understood } from "../reading.js";
import { expectedAfter, failure } from "./expected.js";
import { Discourse, type Mention, type Said } from "./meaning/discourse.js";
import { Draft, type Memory, type Sentence, type Usage } from "./meaning/draft.js";
import { Meanings } from "./meaning/postulates.js";
import { interpret } from "./meaning/utterances.js";
import { Refusal } from "./refusal.js";
import { parseShape, Shape } from "./shapes.js";
import { misspellings } from "./spelling.js";
import { templateOf, wordsFor } from "./template.js";
import { aliasWithoutId, join, keep, vocabularyOf } from "./vocabulary.js";
import { type Lexeme, Lexicon } from "./words/lexicon.js";
import { joinPhrases } from "./words/phrases.js";
import { type Token, Tokenizer } from "./words/tokens.js";
import { classify, type WordClass } from "./words/word-classes.js";

/** Shapes depend on no reader's memory, so all readers share them. */
const shapes = new Shape();
const NONE: readonly never[] = [];
const LOWER_CASE = /\p{Ll}/u;

/** What committing a reading needs. A template's reading has only the first few fields. */
class Taken implements Understood, Said {
  readonly kind = "understood";
  declare postulates?: readonly Formula[];
  declare notes?: readonly string[];
  declare refersBack?: true;
  declare full?: { readonly draft: Draft; readonly mentions: readonly Mention[] };

  constructor(
    readonly meaning: Meaning,
    readonly usages: readonly Usage[],
    /** The lexeme of each usage. */
    readonly words: readonly Lexeme[],
    private readonly text: string,
    private readonly reader: EnglishReader,
  ) {}

  mentions(): readonly Mention[] {
    return this.full?.mentions ?? this.reader.mentionsOf(this.text);
  }

  /** The individuals that a later description can refer to. */
  described(): readonly Mention[] {
    return this.full?.mentions.filter(({ noun, group }) => noun !== undefined && !group) ?? NONE;
  }
}

class EnglishReader implements Reader {
  private readonly memory: Memory;
  private readonly tokenizer: Tokenizer;
  readonly vocabulary;

  constructor(referents: Referents) {
    const lexicon = new Lexicon();
    this.memory = { lexicon, meanings: new Meanings(), discourse: new Discourse(), referents };
    this.tokenizer = new Tokenizer(lexicon);
    this.vocabulary = vocabularyOf(this.memory);
  }

  private sentence(text: string): Sentence & { readonly asks: boolean } {
    const { tokens, asks, plain } = this.tokenizer.tokenize(text);
    const cased = text.charCodeAt(1) > 96 || tokens.length < 2 || LOWER_CASE.test(text);
    return { text, tokens: plain ? tokens : joinPhrases(text, tokens, this.tokenizer), asks, cased };
  }

  private classes({ tokens, cased }: Sentence): WordClass[] {
    return tokens.map((token, at) => classify(token, at === 0, cased, this.memory.lexicon));
  }

  private readText(text: string, byTemplate: boolean): Reading {
    const { memory } = this;
    const sentence = this.sentence(text);
    const { tokens, cased, asks } = sentence;
    let shape = shapes;
    for (let at = 0; at < tokens.length; at++)
      shape = shape.after(classify(tokens[at] as Token, at === 0, cased, memory.lexicon));
    const template = shape.templates[Number(asks)];
    const words = template && byTemplate ? wordsFor(template, sentence, memory) : undefined;
    if (template && words)
      return this.checked(new Taken(template.meaning(words, sentence), template.places, words, text, this));

    const classes = this.classes(sentence);
    const again = shape.parsed !== undefined;
    shape.parsed ??= parseShape(classes);
    if (shape.parsed.kind !== "tree") return failure(shape.parsed, sentence, classes);
    const draft = new Draft(memory, sentence);
    const { meaning, mentions = NONE } = interpret(shape.parsed.tree, asks, draft);
    const { usages, postulates, notes, refersBack } = draft;
    const taken = new Taken(
      meaning,
      usages,
      usages.map(({ lexeme }) => lexeme),
      text,
      this,
    );
    taken.full = { draft, mentions };
    if (postulates.formulas.length > 0) taken.postulates = postulates.formulas;
    if (notes.length > 0) taken.notes = notes;
    if (refersBack) taken.refersBack = true;
    if (again && !template && taken.described().length === 0)
      shape.templates[Number(asks)] = templateOf(draft, classes, meaning);
    return this.checked(taken);
  }

  private checked(taken: Taken): Taken {
    const slips = misspellings(
      taken.usages,
      taken.words,
      taken.meaning.kind !== "statement",
      this.memory.lexicon,
    );
    if (slips) taken.notes = [...(taken.notes ?? []), ...slips];
    return taken;
  }

  read({ text }: { readonly text: string }): Reading {
    try {
      return this.readText(text, true);
    } catch (error) {
      if (error instanceof Refusal) return error.reading;
      throw error;
    }
  }

  /** What a sentence that was read by a template speaks of. */
  mentionsOf(text: string): readonly Mention[] {
    try {
      const reading = this.readText(text, false);
      return reading instanceof Taken ? reading.mentions() : NONE;
    } catch (error) {
      if (error instanceof Refusal) return NONE;
      throw error;
    }
  }

  private count({ usages, words }: Taken, change: 1 | -1, wordsOnly: boolean): void {
    const { lexicon } = this.memory;
    for (let index = 0; index < usages.length; index++) {
      const { use } = usages[index] as Usage;
      const lexeme = words[index] as Lexeme;
      if (use === "joined") join(lexeme, change, lexicon);
      else if (!wordsOnly || (use !== "name" && use !== "subject")) lexicon.use(lexeme, use, change);
      if (use === "name" && !wordsOnly && lexeme.key.endsWith(")")) aliasWithoutId(lexeme, lexicon);
    }
  }

  commit(reading: Understood, options?: { readonly wordsOnly?: boolean }): void {
    if (!(reading instanceof Taken)) return;
    const wordsOnly = options?.wordsOnly ?? false;
    this.count(reading, 1, wordsOnly);
    if (!wordsOnly) this.memory.discourse.add(reading, reading.described());
    const draft = reading.full?.draft;
    if (!draft) return;
    keep(draft.postulates, this.memory);
    for (const { lexeme, at, use, inflection } of draft.usages) {
      const word = at === undefined || use === "name" || use === "subject" ? undefined : draft.token(at).word;
      if (word && inflection) this.memory.lexicon.inflected(lexeme, word.lexeme, inflection);
      if (word) this.memory.lexicon.hyphenate(lexeme, word.text);
    }
  }

  retract(reading: Understood): void {
    if (!(reading instanceof Taken)) return;
    this.count(reading, -1, false);
    this.memory.discourse.remove(reading, reading.described());
  }

  expected(start: string): readonly string[] {
    try {
      return expectedAfter(this.classes(this.sentence(start)));
    } catch (error) {
      if (error instanceof Refusal) return NONE;
      throw error;
    }
  }
}

export function createReader(referents: Referents): Reader {
  return new EnglishReader(referents);
}
