/** Splits text into sentences. */
import type { Source } from "../../kb/statement.js";
import { abbreviationOf } from "./words/abbreviations.js";
import { isFunctionWord, isPreposition } from "./words/function-words.js";
import { opensQuote, quoteEnd } from "./words/quotes.js";

export interface Sentence extends Source {
  /** What followed "=>" on the line where the sentence ends. */
  readonly expect?: string;
}

/** Anything that can end a sentence, or hide an end. */
const NOTABLE = /[.?!\n"“„`]|=>/g;
const BULLET = /[-*•–—‣◦▪·+]\s|\d{1,3}[.)][ \t]/y;
const SPACE = /\s/;
const WORD_BEFORE = /(?:(\S+)\s+)?[("]*([^\s("]+)$/;

function isSpace(code: number): boolean {
  return code <= 32 || (code > 127 && SPACE.test(String.fromCharCode(code)));
}

/** Whether the full stop at `at`, in the sentence that began at `start`, belongs to an abbreviation. */
function abbreviates(text: string, start: number, at: number): boolean {
  // No abbreviation ends in seven letters, and most sentences end in a plain word after a space.
  let from = at;
  while (from > start && at - from < 7 && (text.charCodeAt(from - 1) | 32) >= 97) from--;
  if (at - from === 7 || from === at) return false;
  const before = text.slice(Math.max(start, at - 200), at);
  const [, previous = "", word = ""] = WORD_BEFORE.exec(before.slice(-40)) ?? [];
  const kind = abbreviationOf(word);
  if (!kind) return false;
  const after = text.slice(at + 1, at + 80);
  if (kind === "before-number") return /^ ?\d/.test(after) && before.length > word.length;
  // Initials alone are no sentence.
  if (kind === "initial" && /^(?:\S\. )*\S$/.test(before) && /^ \p{Lu}\. /u.test(after)) return true;
  const inName = /^\p{Lu}/u.test(previous) && !isFunctionWord(previous.toLowerCase());
  // A variable or a class, as in "then X likes Y." or "every A is a B.", is no initial.
  const variable =
    /^[XYZ]$/.test(word) ||
    /^(?:an?|every|no)$/i.test(previous) ||
    before
      .slice(0, -1)
      .split(/[\s,]+/)
      .includes(word);
  if (kind === "initial" && variable && !(inName && /\p{Ll}/u.test(previous))) return false;
  const next = /^\s+([\p{L}\d]+)/u.exec(after)?.[1];
  if (next === undefined) return false;
  const opensSentence = /^\p{Lu}/u.test(next) && isFunctionWord(next.toLowerCase());
  const street = inName && /^st$/i.test(word) && /\p{Ll}\s.*\s/u.test(before);
  if (kind === "title" && !street) return !opensSentence && !/^\d/.test(previous);
  if (!after.startsWith(" ") || opensSentence) return false;
  if (!/^\p{Lu}/u.test(next)) return kind !== "initial" || inName || /^(?:is|was|has|and)$/.test(next);
  // A capital follows. The name goes on if there is no verb yet, or if none comes after it.
  const verbSoFar = /\s\p{Ll}/u.test(before) || !/\p{Ll}/u.test(before + next);
  if (!verbSoFar || before === word) return true;
  const nameAfter = /^ +(?:\p{Lu}[\p{L}\p{M}'’-]*(?:(?<=^ +.)\.)? *)+(\p{L}*)/u;
  const following = nameAfter.exec(after)?.[1] ?? "";
  if (following === "") return /\p{Ll}/u.test(after) && !/^[^.?!]*(?:,|['’]s?\s)/.test(after);
  return isPreposition(following) || /^(?:a|an|the|then|who|that)$/.test(following);
}

/** A sentence with no mark that could hide its end, or be taken for one. Its last word is captured. */
const PLAIN_SENTENCE = /[A-Za-z][A-Za-z\d ,'’]*[ ,'’]([A-Za-z\d]+)\./y;

/** A text, and how far its sentences have been taken. */
export class Passage implements Iterable<Sentence> {
  private at = 0;
  line: number;
  private lineStart = 0;
  /** Whether a sentence of this paragraph has ended in a mark. */
  private marked = false;
  /** Up to here, each line is a sentence. */
  private unmarkedUntil = 0;
  private readonly notable = new RegExp(NOTABLE);

  constructor(
    readonly text: string,
    readonly file: string,
    firstLine: number,
  ) {
    this.line = firstLine;
  }

  /** Of the next sentence, once `skipToSentence` has found it. */
  get start(): number {
    return this.at;
  }

  get column(): number {
    return this.at - this.lineStart + 1;
  }

  /** The next sentence, if it is plain words on one line up to a full stop. */
  plainSentence(): string | undefined {
    PLAIN_SENTENCE.lastIndex = this.at;
    const [sentence, last = ""] = PLAIN_SENTENCE.exec(this.text) ?? [];
    return sentence && !abbreviationOf(last) && this.endsPlainly(this.at + sentence.length)
      ? sentence
      : undefined;
  }

  /** Whether what follows a full stop is a new line or sentence, and not an expectation or more of a word. */
  endsPlainly(end: number): boolean {
    const { text } = this;
    if (end >= text.length) return true;
    const next = text.charCodeAt(end);
    return next === 10 || (next === 32 && text.charCodeAt(end + 1) >= 65 && text.charCodeAt(end + 1) <= 122);
  }

  /** Moves on from a plain sentence. */
  pass(end: number): void {
    this.at = end;
    this.marked = true;
    this.skipToSentence();
  }

  private lineEnd(from: number): number {
    const end = this.text.indexOf("\n", from);
    return end < 0 ? this.text.length : end;
  }

  private indentEnd(from: number): number {
    let at = from;
    while (at < this.text.length && this.text[at] !== "\n" && isSpace(this.text.charCodeAt(at))) at++;
    return at;
  }

  private bulletEnd(at: number): number {
    BULLET.lastIndex = at;
    return BULLET.test(this.text) ? BULLET.lastIndex - 1 : at;
  }

  /** Whether the line at `from` cannot go on with a sentence: it is blank, a fence or a list item. */
  private breaks(from: number): boolean {
    const at = this.indentEnd(from);
    const { text } = this;
    return at >= text.length || text[at] === "\n" || text.startsWith("```", at) || this.bulletEnd(at) > at;
  }

  /** Moves past spaces, comments, fences and bullets. */
  skipToSentence(): void {
    const { text } = this;
    let opensLine = this.at === this.lineStart;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (code === 10) {
        if (opensLine && this.indentEnd(this.lineStart) === this.at) this.marked = false;
        this.line++;
        this.lineStart = ++this.at;
        opensLine = true;
      } else if (code >= 65 && code <= 90) {
        return;
      } else if (isSpace(code)) {
        this.at++;
      } else if (
        (code === 35 && (opensLine || !/\d/.test(text.charAt(this.at + 1)))) ||
        (opensLine && text.startsWith("```", this.at))
      ) {
        this.at = this.lineEnd(this.at);
      } else {
        const end = opensLine ? this.bulletEnd(this.at) : this.at;
        if (end === this.at) return;
        this.at = end;
      }
    }
  }

  /** A quoted name may wrap once, but an unclosed quote must not swallow the text. */
  private afterQuote(at: number): number {
    if (!opensQuote(this.text, at)) return at + 1;
    const end = this.lineEnd(at);
    const closed = quoteEnd(this.text, at, Math.min(end, at + 100_000));
    if (closed > 0 || /[.?!]/.test(this.text.slice(at, end)) || this.breaks(end + 1))
      return Math.max(closed, at + 1);
    return Math.max(quoteEnd(this.text, at, this.lineEnd(end + 1)), at + 1);
  }

  /** Where the sentence that starts here ends. */
  private sentenceEnd(): number {
    const { text, notable, at: start } = this;
    let firstLineEnd = -1;
    let end = text.length;
    let expectation = -1;
    for (notable.lastIndex = start; notable.test(text); ) {
      const at = notable.lastIndex - 1;
      const mark = text[at];
      if (mark === "." || mark === "?" || mark === "!") {
        const next = at + 1 < text.length ? text.charCodeAt(at + 1) : 32;
        const followed = isSpace(next) || text.startsWith("=>", at + 1) || (mark !== "." && next > 64);
        if (!followed || (mark === "." && abbreviates(text, start, at))) continue;
        // As in "Yahoo! is a company".
        if (mark === "!" && /\p{Lu}\p{L}*! \p{Ll}$/u.test(text.slice(Math.max(start, at - 30), at + 3)))
          continue;
        this.marked = true;
        return expectation < 0 ? at + 1 : expectation;
      }
      if (mark === ">") {
        if (this.marked || firstLineEnd < 0) return at - 1;
        if (expectation < 0) expectation = at - 1;
        notable.lastIndex = this.lineEnd(at);
      } else if (mark === "\n") {
        if (start < this.unmarkedUntil) return at;
        if (firstLineEnd < 0) firstLineEnd = at;
        if (this.breaks(at + 1)) {
          end = at;
          break;
        }
        if (text[this.indentEnd(at + 1)] === "#") notable.lastIndex = this.lineEnd(at + 1);
      } else {
        notable.lastIndex = this.afterQuote(at);
      }
    }
    if (this.marked || firstLineEnd < 0) return end;
    this.unmarkedUntil = end;
    return firstLineEnd;
  }

  *[Symbol.iterator](): Iterator<Sentence> {
    for (let sentence = this.next(); sentence; sentence = this.next()) yield sentence;
  }

  private next(): Sentence | undefined {
    this.skipToSentence();
    const { text, file, at: start, line, column } = this;
    if (start >= text.length) return undefined;
    this.at = this.sentenceEnd();
    let written = text.slice(start, this.at);
    if (written.includes("\n")) {
      this.line += written.split("\n").length - 1;
      this.lineStart = start + written.lastIndexOf("\n") + 1;
      written = written.replace(/\n[ \t]*#.*/g, "\n");
    }
    const arrow = text.charCodeAt(this.at) === 10 ? this.at : this.indentEnd(this.at);
    if (!text.startsWith("=>", arrow)) return { file, line, column, text: written.trimEnd() };
    this.at = this.lineEnd(arrow);
    return { file, line, column, text: written.trimEnd(), expect: text.slice(arrow + 2, this.at).trim() };
  }
}

/**
 * A sentence ends at ".", "?", "!", a blank line or a list bullet, and may wrap. In a paragraph with
 * none of those marks, each line is a sentence. "#" starts a comment.
 */
export function sentences(text: string, file: string, firstLine = 1): Passage {
  const plain = /[\r\u0085\u2028\u2029]/.test(text)
    ? text.replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n")
    : text;
  return new Passage(plain, file, firstLine);
}
