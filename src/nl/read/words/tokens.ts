/** Splits a sentence into words, numbers, quoted names and marks. */
import type { Term } from "../../../kb/logic/formula.js";
import { MOST_TOKENS } from "../limits.js";
import { refuse } from "../refusal.js";
import { abbreviationOf } from "./abbreviations.js";
import { isLetter } from "./function-words.js";
import { type Lexeme, Lexicon } from "./lexicon.js";
import { matchAt } from "./match-at.js";
import { opensQuote, quoteEnd, unquoted } from "./quotes.js";
import { isValueWord, scanValue } from "./values.js";
import { hashed, WordTable } from "./word-table.js";

export type SpellingKind =
  | "word"
  | "mark"
  | "value"
  /** In double quotes: a name. */
  | "quoted"
  /** In backticks: a noun or adjective. */
  | "verbatim";

/** A word as written. There is one for each way a word has been spelt. */
export class Spelling {
  readonly capital: boolean;

  constructor(
    readonly kind: SpellingKind,
    readonly text: string,
    readonly lexeme: Lexeme,
    readonly value?: Term,
  ) {
    const first = text.charCodeAt(0);
    this.capital =
      kind === "word" && ((first >= 65 && first <= 90) || (text !== lexeme.key && /\p{Lu}/u.test(text)));
  }
}

export interface Token {
  readonly word: Spelling;
  readonly start: number;
  readonly end: number;
  /** Its place in a known name of several words. */
  readonly phrase?: "opens" | "continues";
}

export interface Tokenized {
  readonly tokens: readonly Token[];
  /** The sentence ends in a question mark. */
  readonly asks: boolean;
  /** No token may be part of a longer number, date or known phrase. */
  readonly plain: boolean;
}

const SIMPLE_WORD = /[A-Za-z]+(?:-[A-Za-z]+)*(?=[ ,?]|\.?$)/y;

function wordAt(text: string, at: number): RegExpExecArray | null {
  return (
    matchAt(SIMPLE_WORD, text, at) ??
    matchAt(
      /(?:#(?=\d))?[\p{L}\p{N}][\p{L}\p{M}\p{N}]*(?:(?:[-‐‑–_.'’&@]|(?<=\p{Ll}{2}|\b[Ss](?=\/he\b))\/(?=\p{Ll})|(?<=\d):(?=\d))[\p{L}\p{M}\p{N}]+)*(?:(?<=\p{Lu})[+#]+(?=[\s.,?!]|$)|!(?= \p{Ll}))?/uy,
      text,
      at,
    )
  );
}

function markAt(text: string, at: number): RegExpExecArray | null {
  return matchAt(/<=|>=|!=|<>|['’]s?(?![\p{L}\p{N}])|[,;:()+\-*/=<>×÷≤≥≠−–—&%]/iuy, text, at);
}

const SAME_MARK: Readonly<Record<string, string>> = {
  "'": "'s",
  "’": "'s",
  "×": "*",
  "÷": "/",
  "≤": "<=",
  "≥": ">=",
  "≠": "!=",
  "<>": "!=",
  "−": "-",
  "–": "-",
  "—": "-",
};
const CONTRACTED = /^(.+?)(n['’]t|['’](?:s|re|m|ve|ll|d))$/i;
/** Contractions without their apostrophes. */
export const UNMARKED_FORMS =
  "(is|are|was|were|do|does|did|has|have|could|should|would|ca)(nt)|(can)(not)|(wh(?:o|at|ere))(s)";
const UNMARKED = new RegExp(`^(?:${UNMARKED_FORMS})$`, "i");
const IN_FULL = new Map(
  Object.entries({
    "n't": "not",
    nt: "not",
    s: "'s",
    "'re": "are",
    "'m": "am",
    "'ve": "have",
    "'ll": "will",
    "'d": "would",
  }),
);
const BEFORE_NOT = new Map(Object.entries({ ca: "can", wo: "will", sha: "shall" }));
const SLASHED = new Map(
  Object.entries({
    "and/or": "or",
    "he/she": "they",
    "him/her": "them",
    "his/her": "their",
    "s/he": "they",
    "she/he": "they",
    "her/his": "their",
    "her/him": "them",
    "himself/herself": "themselves",
  }),
);
/** "shouldnt". */
const LONGEST_SPECIAL = 8;
const BLANK = /[\s\u200b-\u200d\u2060\u00ad]/;

/** Whether a folded word of letters and digits is one token by itself, wherever it stands. */
export function isOrdinaryWord(key: string): boolean {
  if (isValueWord(key)) return false;
  if (key.length > LONGEST_SPECIAL) return key.charCodeAt(1) >= 97 || !isLetter(key);
  return !isLetter(key) && !UNMARKED.test(key) && !abbreviationOf(key);
}

export class Tokenizer {
  /** Only words that are one token, whatever surrounds them. */
  private readonly table = new WordTable();
  private readonly spellings: Spelling[] = [];
  private readonly marks = new Lexicon();
  private tokens: Token[] = [];
  private plain = true;

  constructor(readonly lexicon: Lexicon) {}

  word(text: string): Spelling {
    return this.spelling(this.table.numberOf(text)) ?? new Spelling("word", text, this.lexicon.named(text));
  }

  private spelling(number: number): Spelling | undefined {
    return number < 0 ? undefined : this.spellings[number];
  }

  private remember(word: Spelling): void {
    this.spellings[this.table.numberOf(word.text, true)] = word;
  }

  private add(word: Spelling, start: number, end: number): number {
    if (this.tokens.length === MOST_TOKENS)
      refuse(start, `A sentence may have at most ${MOST_TOKENS} words and marks.`);
    if (word.lexeme.extra?.phrases) this.plain = false;
    this.tokens.push({ word, start, end });
    return end;
  }

  private mark(text: string, start: number, end: number): number {
    const mark = SAME_MARK[text] ?? text.toLowerCase().replace("’", "'");
    return this.add(new Spelling("mark", mark, this.marks.lexeme(mark)), start, end);
  }

  private addWord(written: string, start: number): number {
    const end = start + written.length;
    const [stem, ending] =
      (CONTRACTED.exec(written) ?? UNMARKED.exec(written))?.slice(1).filter(Boolean) ?? [];
    if (stem && ending) {
      const short = ending.toLowerCase().replace("’", "'");
      const full = IN_FULL.get(short) ?? short;
      const middle = start + stem.length;
      this.add(this.word((full === "not" && BEFORE_NOT.get(stem.toLowerCase())) || stem), start, middle);
      return full === "'s" ? this.mark(full, middle, end) : this.add(this.word(full), middle, end);
    }
    const either = SLASHED.get(written.toLowerCase());
    if (either) return this.add(this.word(either), start, end);
    const word = this.word(written);
    if (
      isValueWord(word.lexeme.key) ||
      (isLetter(word.lexeme.key) && written !== "a" && written !== "I") ||
      word.lexeme.key.includes(" ")
    )
      this.plain = false;
    else if (this.table.numberOf(written) < 0) this.remember(word);
    return this.add(word, start, end);
  }

  /** Plain letters, too many for a contraction, a variable or all but a few numbers. */
  private addLong(written: string, start: number): number {
    const key = written.toLowerCase();
    if (isValueWord(key)) return this.addWord(written, start);
    const word = new Spelling("word", written, this.lexicon.lexeme(key));
    this.remember(word);
    return this.add(word, start, start + written.length);
  }

  private addQuoted(text: string, at: number): number {
    const end = quoteEnd(text, at, text.length);
    if (end < 0) refuse(at, "This quote is not closed.", "unparsed");
    const inner = unquoted(text.slice(at, end))
      .normalize("NFC")
      .replace(/\s*\n\s*/g, " ");
    if (inner.trim() === "") refuse(at, "There is nothing between these quotes.", "unparsed");
    const word = new Spelling(text[at] === "`" ? "verbatim" : "quoted", inner, this.lexicon.named(inner));
    return this.add(word, at, end);
  }

  /** Adds whatever starts at `at`, and returns where it ends. */
  private addAny(text: string, at: number, last: number): number {
    if (BLANK.test(text.charAt(at))) return at + 1;
    if (opensQuote(text, at)) return this.addQuoted(text, at);
    const scanned = scanValue(text, at, this.tokens.at(-1));
    if (scanned) {
      this.plain = false;
      const word = new Spelling("value", text.slice(at, scanned.end), this.marks.lexeme(""), scanned.value);
      return this.add(word, at, scanned.end);
    }
    const written = wordAt(text, at)?.[0];
    if (written) {
      const end = at + written.length;
      const kind = text[end] === "." ? abbreviationOf(written) : undefined;
      const dotted = kind && (end < last || kind === "ending");
      return this.addWord(dotted ? `${written}.` : written, at);
    }
    const mark = markAt(text, at)?.[0];
    if (mark) return this.mark(mark, at, at + mark.length);
    const character = String.fromCodePoint(text.codePointAt(at) ?? 0);
    const shown = /\p{C}/u.test(character) ? "a control character" : `"${character}"`;
    return refuse(at, `I cannot read ${shown} here. A name that holds it needs double quotes.`, "unparsed");
  }

  tokenize(text: string): Tokenized {
    this.tokens = [];
    this.plain = true;
    let last = text.length;
    let asks = false;
    for (; last > 0; last--) {
      const code = text.charCodeAt(last - 1);
      if (code === 63) asks = true;
      else if (code !== 46 && code !== 33 && code > 32) break;
    }
    for (let at = 0; at < last; ) {
      let end = at;
      let code = text.charCodeAt(end);
      if (code === 32) {
        at++;
        continue;
      }
      let hash = 0;
      while ((code | 32) >= 97 && (code | 32) <= 122) {
        hash = hashed(hash, code);
        code = ++end < text.length ? text.charCodeAt(end) : 0;
      }
      // Most words are plain letters before a space. Only a short last one can be an abbreviation.
      if (end > at && (code === 32 || (end === last && end - at > 4))) {
        const word = this.spelling(this.table.find(text, at, end, hash));
        at = word
          ? this.add(word, at, end)
          : end - at > LONGEST_SPECIAL
            ? this.addLong(text.slice(at, end), at)
            : this.addWord(text.slice(at, end), at);
      } else {
        at = this.addAny(text, at, last);
      }
    }
    return { tokens: this.tokens, asks, plain: this.plain };
  }
}
