/** English in: text -> tokens -> word classes -> the cheapest tree -> meaning. */
import type { Formula } from "../../kb/logic/formula.js";
import { Pack, type Packed } from "../../kb/store/pack.js";
import type { Meaning, NotUnderstood, Reader, Reading, Referents, Understood } from "../reading.js";
import { expectedAfter, failure } from "./expected.js";
import { Discourse, type Mention, type Said } from "./meaning/discourse.js";
import { Draft, type Memory, type Sentence, type Usage } from "./meaning/draft.js";
import { Meanings } from "./meaning/postulates.js";
import { interpret } from "./meaning/utterances.js";
import { Refusal } from "./refusal.js";
import type { Passage } from "./sentences.js";
import { parseShape, Shape } from "./shapes.js";
import type { Example, SentencePattern } from "./skim/pattern.js";
import { Roll } from "./skim/roll.js";
import { Skimmer } from "./skim/skimmer.js";
import { misspellings } from "./spelling.js";
import { templateOf, wordsFor } from "./template.js";
import { aliasWithoutId, join, keep, vocabularyOf } from "./vocabulary.js";
import { type Lexeme, Lexicon } from "./words/lexicon.js";
import { joinPhrases } from "./words/phrases.js";
import { type Token, type Tokenized, Tokenizer } from "./words/tokens.js";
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

function refusable<T>(work: () => T): T | NotUnderstood {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error.reading;
    throw error;
  }
}

class EnglishReader implements Reader {
  private readonly memory: Memory;
  private readonly tokenizer: Tokenizer;
  private readonly skimmer: Skimmer;
  readonly pack: Pack<SentencePattern>;
  readonly vocabulary;

  constructor(referents: Referents) {
    const lexicon = new Lexicon();
    const roll = new Roll(lexicon);
    lexicon.lexemes.sleepers = roll;
    const discourse = new Discourse((packed) => this.unpacked(packed));
    this.memory = { lexicon, meanings: new Meanings(), discourse, referents };
    this.tokenizer = new Tokenizer(lexicon);
    this.pack = new Pack(roll);
    this.skimmer = new Skimmer({ roll, pack: this.pack, example: (text) => this.example(text) });
    this.vocabulary = vocabularyOf(this.memory);
  }

  private sentence(text: string): Sentence & Tokenized {
    const { tokens, asks, plain } = this.tokenizer.tokenize(text);
    const cased = text.charCodeAt(1) > 96 || tokens.length < 2 || LOWER_CASE.test(text);
    return { text, tokens: plain ? tokens : joinPhrases(text, tokens, this.tokenizer), asks, plain, cased };
  }

  private shapeOf({ tokens, cased }: Sentence): Shape {
    let shape = shapes;
    for (let at = 0; at < tokens.length; at++)
      shape = shape.after(classify(tokens[at] as Token, at === 0, cased, this.memory.lexicon));
    return shape;
  }

  private classes({ tokens, cased }: Sentence): WordClass[] {
    return tokens.map((token, at) => classify(token, at === 0, cased, this.memory.lexicon));
  }

  private readText(text: string, byTemplate: boolean): Taken | NotUnderstood {
    const { memory } = this;
    const sentence = this.sentence(text);
    const { asks } = sentence;
    const shape = this.shapeOf(sentence);
    const template = shape.templates[Number(asks)];
    const words = template && byTemplate ? wordsFor(template, sentence, memory) : undefined;
    if (template && words)
      return new Taken(template.meaning(words, sentence), template.places, words, text, this);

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
    return taken;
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

  read({ text }: { readonly text: string }, quietly = false): Reading {
    const reading = refusable(() => this.readText(text, true));
    if (!(reading instanceof Taken)) return reading;
    return quietly && reading.meaning.kind === "statement" ? reading : this.checked(reading);
  }

  /** What a sentence that was read by a template speaks of. */
  mentionsOf(text: string): readonly Mention[] {
    const reading = refusable(() => this.readText(text, false));
    return reading instanceof Taken ? reading.mentions() : NONE;
  }

  private example(text: string): Example | undefined {
    const sentence = refusable(() => this.sentence(text));
    if ("kind" in sentence || !sentence.plain) return undefined;
    const template = this.shapeOf(sentence).templates[0];
    const words = template && refusable(() => wordsFor(template, sentence, this.memory));
    if (!template || !Array.isArray(words)) return undefined;
    return template.meaning(words, sentence).kind === "statement" ? { sentence, template, words } : undefined;
  }

  skim(passage: Passage, after: Understood, most: number): readonly Packed[] {
    if (!(after instanceof Taken) || after.full) return NONE;
    const statements = this.skimmer.skim(passage, most);
    if (statements.length > 0) this.memory.discourse.addPacked(statements);
    return statements;
  }

  private unpacked(packed: Packed): Taken {
    const pattern = this.pack.patternOf(packed);
    const { formula, source } = this.pack.unpack(packed);
    const words = pattern.lexemes(this.pack.wordsOf(packed));
    return new Taken(
      { kind: "statement", formula },
      pattern.example.template.places,
      words,
      source.text,
      this,
    );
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

  retract(said: Understood | Packed): void {
    const reading = typeof said === "number" ? this.unpacked(said) : said;
    if (!(reading instanceof Taken)) return;
    this.count(reading, -1, false);
    this.memory.discourse.remove(typeof said === "number" ? said : reading, reading.described());
  }

  expected(start: string): readonly string[] {
    const expected = refusable(() => expectedAfter(this.classes(this.sentence(start))));
    return "kind" in expected ? NONE : expected;
  }
}

export function createReader(referents: Referents): Reader {
  return new EnglishReader(referents);
}
