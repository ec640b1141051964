/** Numbers and dates, in digits or in words. */

import { amount } from "../../../kb/logic/build.js";
import type { Term } from "../../../kb/logic/formula.js";
import { calculateRational, parseRational, type Rational, rational } from "../../../kb/logic/rational.js";
import { MOST_DIGITS } from "../limits.js";
import { refuse } from "../refusal.js";
import { lookUp } from "./dictionary.js";
import { isFunctionWord } from "./function-words.js";
import { matchAt } from "./match-at.js";
import { lemmasOf } from "./morphology.js";
import type { Token } from "./tokens.js";

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const SMALL = (
  "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen " +
  "sixteen seventeen eighteen nineteen"
).split(" ");
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const SCALES = new Map(
  Object.entries({ dozen: 12, hundred: 100, thousand: 1e3, million: 1e6, billion: 1e9 }),
);

const isoDatePattern = (): RegExp => /(\d{4})([-/])(\d\d?)(?:\2(\d\d?))?(?![\p{L}\d-])/uy;
const earlyYearPattern = (): RegExp => /0\d{3}(?![\p{L}\d-])/uy;
const localDatePattern = (): RegExp => /(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?![\p{L}\d])/uy;
const numberPattern = (): RegExp =>
  /([-−]?)(\p{Sc}?)((?:[1-9]\d{0,2}(?:,\d{3})+(?!\d)|0|[1-9]\d*)(?:\.\d+)?|\.\d+)( ?%)?/uy;
const gluedPattern = (): RegExp => /[\p{L}\d]+|[-–_.:'’][\p{L}\d]/uy;

interface Scanned {
  readonly value: Term;
  readonly end: number;
}

function date(offset: number, year: number, month: number, day?: number): Term {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = month === 2 ? 28 + Number(leap) : 30 + ((month + (month >> 3)) % 2);
  if (month < 1 || month > 12 || (day !== undefined && (day < 1 || day > days))) {
    refuse(offset, "There is no such date. Write a date as year-month-day, such as 2001-05-03.");
  }
  const parts = day === undefined ? [month] : [month, day];
  const iso = [String(year).padStart(4, "0"), ...parts.map((part) => String(part).padStart(2, "0"))];
  return { kind: "date", iso: iso.join("-") };
}

function scanDate(text: string, at: number): Scanned | undefined {
  const iso = matchAt(isoDatePattern(), text, at);
  if (iso && (iso[4] || (iso[2] === "-" && /^(?:0[1-9]|1[0-2])$/.test(iso[3] ?? "")))) {
    const value = date(at, Number(iso[1]), Number(iso[3]), iso[4] ? Number(iso[4]) : undefined);
    return { value, end: at + iso[0].length };
  }
  const local = matchAt(localDatePattern(), text, at);
  if (!local) return undefined;
  const [written, first, , second, year = ""] = local;
  const [a, b] = [Number(first), Number(second)];
  if (year.length === 2) refuse(at, `${written} is ambiguous: write the year in full, as in 2001-05-03.`);
  if (a !== b && Math.max(a, b) <= 12 && Math.min(a, b) > 0) {
    const either = (day: number, month: number): string =>
      `${day} ${MONTHS[month - 1]?.replace(/^./, (letter) => letter.toUpperCase())} ${year}`;
    refuse(at, `${written} is ambiguous: write ${either(a, b)} or ${either(b, a)}.`);
  }
  return { value: date(at, Number(year), Math.min(a, b), Math.max(a, b)), end: at + written.length };
}

/** A number or date in digits. Digits that run into letters, or start with a zero, are a name. */
export function scanValue(text: string, at: number, previous: Token | undefined): Scanned | undefined {
  if (!/[-−\d\p{Sc}.]/u.test(text.charAt(at))) return undefined;
  const early =
    /^(?:in|on|during|before|after)$/.test(previous?.word.lexeme.key ?? "") &&
    matchAt(earlyYearPattern(), text, at);
  if (early) return { value: { kind: "date", iso: early[0] }, end: at + 4 };
  const found = scanDate(text, at);
  const match = found ? undefined : matchAt(numberPattern(), text, at);
  if (!match) return found;
  const [written, sign, currency, digits = "", percent] = match;
  const touches = previous?.end === at && (previous.word.kind !== "mark" || previous.word.text === ")");
  if (sign && touches) return undefined;
  const end = at + written.length;
  const glued = matchAt(gluedPattern(), text, end)?.[0];
  if (
    glued &&
    !(glued.length > 1 && lookUp(glued)?.category === "unit" && !/^(?:st|nd|rd|th)$/.test(glued))
  ) {
    return undefined;
  }
  if (digits.length > MOST_DIGITS) refuse(at, `A number may have at most ${MOST_DIGITS} digits.`);
  const value = parseRational(`${sign ? "-" : ""}0${digits.replaceAll(",", "")}`);
  return value && { value: amount(value, currency || (percent ? "%" : undefined)), end };
}

/** From 1, or 0 if the word is no month. */
export function monthOf(word: string): number {
  const stem = word.replace(/\.$/, "");
  return (
    MONTHS.findIndex(
      (month) => month === stem || (stem.length >= 3 && stem.length <= 4 && month.startsWith(stem)),
    ) + 1
  );
}

/** Below a hundred. */
function smallNumber(word: string): number | undefined {
  const [first = "", second, third] = word.split(" ");
  if (second === undefined && SMALL.includes(first)) return SMALL.indexOf(first);
  const units = second === undefined ? 0 : SMALL.indexOf(second);
  return TENS.includes(first) && units >= 0 && units < 10 && !third
    ? 20 + 10 * TENS.indexOf(first) + units
    : undefined;
}

export const VALUE_WORDS: ReadonlySet<string> = new Set([...SMALL, ...TENS, ...SCALES.keys()]);

/** Whether a folded word is part of a number. Dates hold digits, which give them away. */
export function isValueWord(word: string): boolean {
  return VALUE_WORDS.has(word);
}

function wholeNumber(token: Token | undefined, pattern: RegExp): number | undefined {
  return token && token.word.kind !== "quoted" && pattern.test(token.word.text)
    ? Number.parseInt(token.word.text, 10)
    : undefined;
}

/** "4 March 1980", "the 4th of March, 1980", "March 4, 1980" or "March 1980". `end` counts tokens. */
function spelledDate(tokens: readonly Token[], at: number): Scanned | undefined {
  let next = at;
  const key = (): string =>
    tokens[next]?.word.kind === "quoted" ? "" : (tokens[next]?.word.lexeme.key ?? "");
  const skip = (word: string): void => {
    if (key() === word) next++;
  };
  const takeDay = (): number | undefined => {
    const day = wholeNumber(tokens[next], /^\d\d?(?:st|nd|rd|th)?$/i);
    if (day !== undefined) next++;
    return day;
  };
  skip("the");
  let day = takeDay();
  if (day === undefined) next = at;
  else skip("of");
  const month = monthOf(key());
  if (month === 0) return undefined;
  next++;
  day ??= takeDay();
  skip(",");
  const year = wholeNumber(tokens[next], /^\d{3,4}$/);
  return year === undefined
    ? undefined
    : { value: date(tokens[at]?.start ?? 0, year, month, day), end: next + 1 };
}

/** With a capital, a number is part of a name, as in "Formula One", unless it plainly counts: "has Two cats". */
function isInName(tokens: readonly Token[], at: number): boolean {
  const [before, word, next] = [tokens[at - 1]?.word, tokens[at]?.word, tokens[at + 1]?.word];
  if (!before || !word?.capital || !/\p{Ll}/u.test(word.text)) return false;
  if (before.capital || next?.kind !== "word" || next.capital || isFunctionWord(next.lexeme.key)) return true;
  const { key } = next.lexeme;
  const entry = lookUp(key);
  const noun = word.lexeme.key === "one" ? entry : lemmasOf(key, entry, "plural")?.entry;
  return noun?.noun !== 1 && entry?.adjective !== 1;
}

/** "twenty-one", "two hundred five", "a thousand" or "1.5 million". */
function spelledNumber(tokens: readonly Token[], at: number): Scanned | undefined {
  const key = (index: number): string =>
    tokens[index]?.word.kind === "word" ? (tokens[index].word.lexeme.key ?? "") : "";
  const digits = tokens[at]?.word.value;
  const scale = SCALES.get(key(at + 1));
  if (digits) {
    if (digits.kind !== "amount" || !scale) return undefined;
    const value: Rational | undefined = calculateRational("*", digits.value, rational(scale));
    return value && { value: amount(value, digits.unit), end: at + 2 };
  }
  let group = key(at) === "a" && scale ? 1 : smallNumber(key(at));
  if (group === undefined || isInName(tokens, at)) return undefined;
  let total = 0;
  let end = at + 1;
  for (; ; end++) {
    const times = SCALES.get(key(end));
    const more = smallNumber(key(end));
    if (times && times > 100) [total, group] = [total + group * times, 0];
    else if (times && group < 100) group *= times;
    else if (more && total + group >= 20 && group % (more < 10 ? 10 : 100) === 0) group += more;
    else return { value: amount(total + group), end };
  }
}

/** A number or date that is spelt with words, starting at the token `at`. */
export function spelledValue(tokens: readonly Token[], at: number): Scanned | undefined {
  return spelledDate(tokens, at) ?? spelledNumber(tokens, at);
}
