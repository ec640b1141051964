/**
 * The words of skimmed sentences, by number. Most are names that no dictionary lists and that nothing
 * else will ask about. Such a word sleeps here as a few counts, and becomes a lexeme only when wanted.
 */
import type { Name } from "../../../kb/logic/formula.js";
import { grown, NO_CELLS } from "../../../kb/store/cells.js";
import type { Words } from "../../../kb/store/pack.js";
import { bareLexeme, Lexeme, type Lexicon, type Sleepers } from "../words/lexicon.js";
import { isOrdinaryWord, Spelling } from "../words/tokens.js";
import { classify } from "../words/word-classes.js";
import { WordTable } from "../words/word-table.js";

/** The uses that a sleeping word can have. Each is counted in the cell of the same place. */
export const COUNTED = ["name", "subject", "noun"] as const;
export type Counted = 0 | 1 | 2;
const [NAME, NOUN] = [0, 2];
/** The last cell has the word's class before any use, above a bit that is set if its name has a capital. */
const TRAITS = 3;
const CELLS = 4;
/** In place of the traits. */
const AWAKE = -1;

export const UNFIT = -1;

export class Roll implements Words, Sleepers {
  asleep = 0;
  private readonly table = new WordTable();
  private readonly awake = new Map<number, Lexeme>();
  private cells = NO_CELLS;

  constructor(private readonly lexicon: Lexicon) {}

  keyOf(word: number): string {
    return this.table.words[word] as string;
  }

  numberOf(key: string): number {
    return this.table.numberOf(key);
  }

  nameOf(word: number): Name {
    return this.awake.get(word)?.individual ?? this.spelt(word, (this.cell(word, TRAITS) & 1) === 1);
  }

  private spelt(word: number, capital: boolean): Name {
    const key = this.keyOf(word);
    return { kind: "name", key, text: capital ? key.charAt(0).toUpperCase() + key.slice(1) : key };
  }

  private cell(word: number, place: number): number {
    return this.cells[CELLS * word + place] as number;
  }

  /** The number of a word of plain letters and digits, or UNFIT. Only its first letter may be a capital. */
  enrol(text: string, start: number, end: number, hash: number): number {
    const word = this.table.find(text.charCodeAt(start) | 32, text, start, end, hash);
    return word >= 0 ? word : this.add(text.slice(start, end).toLowerCase(), hash);
  }

  private add(key: string, hash: number): number {
    if (!isOrdinaryWord(key)) return UNFIT;
    const { lexicon } = this;
    const bare = lexicon.lexemes.isMade(key) ? undefined : bareLexeme(key, hash);
    const lexeme = bare ?? lexicon.lexeme(key);
    const word = this.table.add(key, hash);
    if (CELLS * word >= this.cells.length) this.cells = grown(this.cells, CELLS * (word + 1));
    this.cells[CELLS * word + TRAITS] = bare ? 2 * this.classOf(bare, key, false) : AWAKE;
    if (bare) this.asleep++;
    else this.awake.set(word, lexeme);
    return word;
  }

  private classOf(lexeme: Lexeme, text: string, first: boolean): number {
    const token = { word: new Spelling("word", text, lexeme), start: 0, end: text.length };
    return classify(token, first, true, this.lexicon).id;
  }

  /** Words of one kind, in the same place of a sentence, have the same class. UNFIT if it needs reading. */
  kindOf(word: number, capital: boolean, first: boolean): number {
    const traits = this.cell(word, TRAITS);
    if (traits === AWAKE) return this.kindAwake(word, capital, first);
    const uses = (this.cell(word, NAME) > 0 ? 4 : 0) | (this.cell(word, NOUN) > 0 ? 2 : 0);
    return 2 * (((traits >> 1) << 3) | uses | (capital ? 1 : 0));
  }

  private kindAwake(word: number, capital: boolean, first: boolean): number {
    const lexeme = this.lexemeOf(word);
    const { extra } = lexeme;
    if (extra?.phrases || extra?.bearers || extra?.guessed) return UNFIT;
    return 2 * this.classOf(lexeme, this.spelt(word, capital).text, first) + 1;
  }

  /** Counts one more use. If that is the first such use of a word that is awake, returns its lexeme. */
  use(word: number, counted: Counted, capital: boolean): Lexeme | undefined {
    const { cells } = this;
    const traits = this.cell(word, TRAITS);
    if (traits === AWAKE) return this.useAwake(word, counted, capital);
    const before = this.cell(word, counted);
    cells[CELLS * word + counted] = before + 1;
    cells[CELLS * word + TRAITS] = traits | (counted === NAME && before === 0 && capital ? 1 : 0);
    return undefined;
  }

  private useAwake(word: number, counted: Counted, capital: boolean): Lexeme | undefined {
    const lexeme = this.lexemeOf(word);
    if (counted === NAME && lexeme.name === 0) lexeme.individual = this.spelt(word, capital);
    this.lexicon.use(lexeme, COUNTED[counted], 1);
    return lexeme[COUNTED[counted]] === 1 ? lexeme : undefined;
  }

  lexemeOf(word: number): Lexeme {
    return this.awake.get(word) ?? this.lexicon.lexeme(this.keyOf(word));
  }

  wake(key: string): Lexeme | undefined {
    const word = this.asleep > 0 ? this.numberOf(key) : -1;
    if (word < 0) return undefined;
    const lexeme = new Lexeme(key);
    for (const [counted, use] of COUNTED.entries()) lexeme[use] = this.cell(word, counted);
    if (lexeme.name > 0) lexeme.individual = this.nameOf(word);
    this.cells[CELLS * word + TRAITS] = AWAKE;
    this.awake.set(word, lexeme);
    this.asleep--;
    return lexeme;
  }

  keys(): readonly string[] {
    return this.table.words;
  }
}
