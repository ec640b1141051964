/**
 * Plain words, by number. In a large file most are names that no dictionary lists and that nothing
 * else will ask about. Such a word sleeps here as a few counts, and becomes a lexeme only when wanted.
 */
import type { Name } from "../../../kb/logic/formula.js";
import { grownAmply, NO_CELLS } from "../../../kb/store/cells.js";
import type { Words } from "../../../kb/store/pack.js";
import { isUnlisted, Lexeme, type Lexicon, type Sleepers } from "../words/lexicon.js";
import { isOrdinaryWord, Spelling } from "../words/tokens.js";
import { classify, isFeatureless } from "../words/word-classes.js";
import { WordTable } from "../words/word-table.js";
import { Sieve } from "./sieve.js";

/** The uses that a sleeping word can have. Each is counted in the cell of the same place. */
export const COUNTED = ["name", "subject", "noun"] as const;
export type Counted = 0 | 1 | 2;
const NAME = 0;
const NOUN = 2;
const STATE = 3;
const CELLS = 4;

/** A word's state. One that only another layer has asked for is UNMET. */
const UNMET = 0;
const AWAKE = -1;
/** A sleeping word's state is positive: this bit if its name has a capital, and its class above that. */
const CAPITAL = 1;
const FEATURELESS = 2;

export const UNFIT = -1;
const PLAIN = /^[a-z][a-z\d]+$/;

export class Roll implements Words, Sleepers {
  asleep = 0;
  enrolled = -1;
  private readonly table = new WordTable();
  private cells = NO_CELLS;
  private lastKey = "";
  private lastWord = -1;
  private sieve: Sieve | undefined;
  /** The keys, as far as they have been asked for all together. */
  private readonly cut: string[] = [];

  constructor(private readonly lexicon: Lexicon) {}

  keyOf(word: number): string {
    return this.table.word(word).toLowerCase();
  }

  numberOf(key: string): number {
    // A name in a question is asked for by the lexicon, and then by the store.
    if (key === this.lastKey) return this.lastWord;
    if (!PLAIN.test(key)) return -1;
    this.lastKey = key;
    this.lastWord = this.table.numberOf(key, true);
    if (CELLS * this.lastWord >= this.cells.length) this.grow();
    return this.lastWord;
  }

  private grow(): void {
    this.cells = grownAmply(this.cells, CELLS * this.table.size);
  }

  nameOf(word: number): Name {
    const state = this.cells[CELLS * word + STATE] as number;
    return state > 0 ? this.spelt(word, (state & CAPITAL) !== 0) : (this.lexemeOf(word).individual as Name);
  }

  private spelt(word: number, capital: boolean): Name {
    const key = this.keyOf(word);
    return { kind: "name", key, text: capital ? key.charAt(0).toUpperCase() + key.slice(1) : key };
  }

  /**
   * Numbers a word of plain letters and digits, of which only the first may be a capital, and leaves
   * the number in `enrolled`. Returns its kind: words of one kind, in the same place of a sentence,
   * have the same class. UNFIT if it needs reading.
   */
  enrol(text: string, start: number, end: number, hash: number, capital: boolean, first: boolean): number {
    const word = this.table.find(text, start, end, hash, true);
    const at = CELLS * word;
    this.enrolled = word;
    if (at >= this.cells.length) this.grow();
    const { cells } = this;
    let state = cells[at + STATE] as number;
    if (state === UNMET) {
      this.sieve ??= new Sieve();
      state = this.sieve.passes(text, start, end, hash) ? FEATURELESS : this.meet(word, hash);
      cells[at + STATE] = state;
      if (state !== AWAKE) this.asleep++;
    }
    if (state === AWAKE) return this.kindAwake(word, capital, first);
    const uses = (cells[at + NAME] === 0 ? 0 : 4) | (cells[at + NOUN] === 0 ? 0 : 2);
    return 2 * (((state >> 1) << 3) | uses | (capital ? 1 : 0));
  }

  /** The state of a word that has no lexeme. */
  private meet(word: number, hash: number): number {
    const key = this.keyOf(word);
    if (!isOrdinaryWord(key) || !isUnlisted(key, hash)) return AWAKE;
    return FEATURELESS + (isFeatureless(key) ? 0 : 2 * (1 + this.classOf(new Lexeme(key), key, false)));
  }

  private classOf(lexeme: Lexeme, text: string, first: boolean): number {
    const token = { word: new Spelling("word", text, lexeme), start: 0, end: text.length };
    return classify(token, first, true, this.lexicon).id;
  }

  private kindAwake(word: number, capital: boolean, first: boolean): number {
    const lexeme = this.lexemeOf(word);
    const { key, extra } = lexeme;
    if (extra?.phrases || extra?.bearers || extra?.guessed || !isOrdinaryWord(key)) return UNFIT;
    return 2 * this.classOf(lexeme, this.spelt(word, capital).text, first) + 1;
  }

  /** Counts one more use. If that is the first such use of a word that is awake, returns its lexeme. */
  use(word: number, counted: Counted, capital: boolean): Lexeme | undefined {
    const { cells } = this;
    const at = CELLS * word;
    const state = cells[at + STATE] as number;
    if (state === AWAKE) return this.useAwake(word, counted, capital);
    const before = cells[at + counted] as number;
    cells[at + counted] = before + 1;
    cells[at + STATE] = state | (counted === NAME && before === 0 && capital ? CAPITAL : 0);
    return undefined;
  }

  private useAwake(word: number, counted: Counted, capital: boolean): Lexeme | undefined {
    const lexeme = this.lexemeOf(word);
    if (counted === NAME && lexeme.name === 0) lexeme.individual = this.spelt(word, capital);
    this.lexicon.use(lexeme, COUNTED[counted], 1);
    return lexeme[COUNTED[counted]] === 1 ? lexeme : undefined;
  }

  lexemeOf(word: number): Lexeme {
    return this.lexicon.lexeme(this.keyOf(word));
  }

  wake(key: string): Lexeme | undefined {
    const word = this.numberOf(key);
    if (word < 0) return undefined;
    const { cells } = this;
    const at = CELLS * word;
    const lexeme = (cells[at + STATE] as number) > 0 ? new Lexeme(key) : undefined;
    if (lexeme) {
      for (let counted = 0; counted < COUNTED.length; counted++)
        lexeme[COUNTED[counted as Counted]] = cells[at + counted] as number;
      if (lexeme.name > 0) lexeme.individual = this.nameOf(word);
      this.asleep--;
    }
    cells[at + STATE] = AWAKE;
    return lexeme;
  }

  keys(): readonly string[] {
    const { cut } = this;
    while (this.asleep > 0 && cut.length < this.table.size) cut.push(this.keyOf(cut.length));
    return cut;
  }
}
