/** The state of reading one sentence. Nothing here reaches later sentences unless it is committed. */
import { not, variable } from "../../../kb/logic/build.js";
import type { Atom, Formula, Term, Variable } from "../../../kb/logic/formula.js";
import { predicateKey } from "../../predicates.js";
import type { Referents } from "../../reading.js";
import { MOST_CONDITIONS } from "../limits.js";
import { refuse } from "../refusal.js";
import { type Leaf, type Nominal, type NounPhrase, placesIn } from "../syntax/tree.js";
import type { Lexeme, Lexicon, Use } from "../words/lexicon.js";
import type { Inflection } from "../words/morphology.js";
import { deniedBy } from "../words/senses.js";
import type { Token } from "../words/tokens.js";
import type { Discourse, Mention } from "./discourse.js";
import { type Meanings, Postulates, type Sense } from "./postulates.js";
import { outermost, type Scope } from "./scope.js";

/** All that a reader remembers. */
export interface Memory {
  readonly lexicon: Lexicon;
  readonly meanings: Meanings;
  readonly discourse: Discourse;
  readonly referents: Referents;
}

export interface Sentence {
  readonly text: string;
  readonly tokens: readonly Token[];
  /** False if it is in capitals throughout. */
  readonly cased: boolean;
}

/** One use of a word or name, and the tokens that it was made from. */
export interface Usage {
  readonly lexeme: Lexeme;
  readonly use: Use;
  readonly at?: number;
  readonly to?: number;
  readonly inflection?: Inflection | undefined;
}

const INFLECTION_OF_ROLE: Readonly<Record<string, Inflection>> = {
  nouns: "plural",
  verbs: "third",
  past: "past",
  participle: "participle",
  gerund: "gerund",
};

export class Draft {
  readonly root = outermost();
  readonly postulates: Postulates;
  readonly usages: Usage[] = [];
  readonly senses = new Map<string, Sense>();
  readonly mentions: Mention[] = [];
  /** What the described individuals are: true whatever else the sentence says. */
  readonly presupposed: Formula[] = [];
  readonly notes: string[] = [];
  /** The variables that stand for amounts or dates. */
  readonly quantities = new Set<string>();
  /** The variable of each letter, and the box that it lives in. */
  readonly letters: { readonly letter: string; readonly term: Variable; readonly scope: Scope }[] = [];
  /** The one thing that "the same N" stands for, however many it is said of. */
  readonly shared = new Map<NounPhrase, Term>();
  /** In a clause that is kept as words, the word for each pronoun, by its place. */
  readonly standIns = new Map<number, string>();
  /** The subject of the verb being read. */
  subject: Term | undefined;
  /** The last noun that was used as a relation, which "Bo's" can leave out. */
  relation: Nominal | undefined;
  /** The two things of "if two towns ...", and the box that they live in. */
  pair: { readonly both: NounPhrase; readonly scope: Scope } | undefined;
  asking = false;
  refersBack = false;
  /** The reading depends on more than the classes of its words, so it cannot serve as a template. */
  particular = false;
  /** How many variables there are. */
  declared = 0;
  private work = 0;

  constructor(
    readonly memory: Memory,
    readonly sentence: Sentence,
  ) {
    this.postulates = new Postulates(memory.meanings, memory.lexicon);
  }

  token(at: number): Token {
    const token = this.sentence.tokens[at];
    if (!token) throw new Error(`The tree refers to token ${at}, which the sentence lacks`);
    return token;
  }

  /** The folded words of some tokens. */
  key(at: number, to = at): string {
    const words = this.sentence.tokens
      .slice(at, to + 1)
      .map(({ word }) =>
        word.kind === "value" ? word.text.toLowerCase().replace(/(?<=\d)-/g, " ") : word.lexeme.key,
      );
    return words.join(" ");
  }

  written(at: number, to = at): string {
    return writtenText(this.sentence, at, to);
  }

  /** As much of the sentence as a phrase covers. */
  quote(phrase: object): string {
    const places = placesIn(phrase);
    if (places.length === 0) return "";
    const [at, to] = [Math.min(...places), Math.max(...places)];
    const text = this.written(at, to);
    const open = text.lastIndexOf("(") > text.lastIndexOf(")") && this.key(to + 1) === ")";
    return open ? this.written(at, to + 1) : text;
  }

  refuse(phrase: object, message: string, kind: "refused" | "unparsed" = "unparsed"): never {
    return refuse(this.sentence.tokens[Math.min(...placesIn(phrase))]?.start ?? 0, message, kind);
  }

  note(text: string): void {
    this.particular = true;
    if (!this.notes.includes(text)) this.notes.push(text);
  }

  /** A word's lemma, without counting it as used. */
  lemmaOf({ at, role }: Leaf, use: "noun" | "verb"): Lexeme {
    const { kind, lexeme } = this.token(at).word;
    if (kind === "verbatim") return lexeme;
    // "every students" is a slip, and no new noun.
    const slip =
      role === "noun" &&
      !lexeme.entry &&
      lexeme.noun === 0 &&
      lexeme.inflections?.plural?.entry !== undefined &&
      !lexeme.key.includes(" ");
    if (slip) this.particular = true;
    const lemma = this.memory.lexicon.lemma(lexeme, use, slip ? "plural" : INFLECTION_OF_ROLE[role]);
    const others = lexeme.inflections?.[INFLECTION_OF_ROLE[role] ?? "plural"]?.lemmas ?? [];
    if (lemma[use] > 0) return lemma;
    // Two forms of a new word in one sentence must come to the same lemma.
    const same = this.usages.find(
      (usage) => usage.use === use && (others.includes(usage.lexeme) || this.couldBe(usage, lemma)),
    );
    return role in INFLECTION_OF_ROLE || same?.inflection ? (same?.lexeme ?? lemma) : lemma;
  }

  private couldBe({ at, inflection }: Usage, lemma: Lexeme): boolean {
    return (
      at !== undefined &&
      inflection !== undefined &&
      (this.token(at).word.lexeme.inflections?.[inflection]?.lemmas.includes(lemma) ?? false)
    );
  }

  word(leaf: Leaf, use: "noun" | "verb"): Lexeme {
    const lexeme = this.lemmaOf(leaf, use);
    const inflection =
      this.token(leaf.at).word.kind === "verbatim" ? undefined : INFLECTION_OF_ROLE[leaf.role];
    this.usages.push({ lexeme, use, at: leaf.at, to: leaf.at, inflection });
    this.noteJoined(leaf.at, lexeme);
    return lexeme;
  }

  adjective(at: number): Lexeme {
    const { lexeme } = this.token(at).word;
    this.usages.push({ lexeme, use: "adjective", at, to: at });
    this.noteJoined(at, lexeme);
    return lexeme;
  }

  noteJoined(at: number, lexeme: Lexeme): void {
    if (lexeme.key.includes(" ") && this.token(at).word.kind === "word") this.use(lexeme.key, "joined");
  }

  /** A use of a word that is not one token. */
  use(key: string, use: Use): void {
    this.particular = true;
    this.usages.push({ lexeme: this.memory.lexicon.lexeme(key), use });
  }

  /** Counts a step of reading against the limit. */
  spend(): void {
    if (++this.work > MOST_CONDITIONS) refuse(0, "This sentence says too many things at once. Split it up.");
  }

  declare(scope: Scope): Variable {
    const made = variable(`v${++this.declared}`);
    scope.variables.push(made.name);
    return made;
  }

  atom(predicate: string, sense: Sense, ...args: Term[]): Atom {
    this.spend();
    this.postulates.need(predicate, sense);
    this.senses.set(`${args.length}${predicate}`, sense);
    return { kind: "atom", predicate, args };
  }

  /** That a noun or an adjective holds of a thing. "non-X" holds of whatever X does not. */
  member(word: string, sense: "class" | "property", term: Term): Formula {
    const denied = deniedBy(word);
    if (denied === undefined) return this.atom(word, sense, term);
    this.use(denied, sense === "class" ? "noun" : "adjective");
    return not(this.atom(denied, sense, term));
  }

  /** Whether a statement has used the noun as a relation. One that was taken back does not count. */
  isRelation(noun: string): boolean {
    const { meanings, lexicon } = this.memory;
    return meanings.relations.has(noun) && lexicon.lexeme(noun).noun > 0;
  }

  /** Whether a statement has used the verb with an object, or without one. */
  isVerb(lemma: string, object: boolean): boolean {
    const { meanings, lexicon } = this.memory;
    const key = predicateKey({ kind: "verb", lemma, adverbs: [], object, prepositions: [] });
    return meanings.given.has(key) && lexicon.lexeme(lemma).verb > 0;
  }

  isQuantity(term: Term): boolean {
    if (term.kind === "variable" || term.kind === "name")
      return this.quantities.has(term.kind === "name" ? term.key : term.name);
    return term.kind !== "witness";
  }

  /** Whether what is said in this box is something to be proved, rather than something given. */
  tests({ setting }: Scope): boolean {
    return this.asking || setting.condition !== setting.negated;
  }
}

export function writtenText({ text, tokens }: Sentence, at: number, to: number): string {
  if (at === to) return tokens[at]?.word.text ?? "";
  return text.slice(tokens[at]?.start, tokens[to]?.end).normalize("NFC").replace(/\s+/g, " ");
}
