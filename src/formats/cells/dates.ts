/** Dates as people and spreadsheets spell them. */
import type { CalendarDate } from "../../kb/logic/formula.js";
import { monthOf } from "../../nl/read/words/values.js";

export type DateOrder = "dmy" | "mdy";

/** What a spelling means in each order. It means nothing in either if no such day exists. */
export interface DateReadings {
  readonly dmy: CalendarDate | undefined;
  readonly mdy: CalendarDate | undefined;
  /** A time of day other than midnight was left off. */
  readonly timed: boolean;
}

const TIME = /[T ](\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]m)?)(?: ?(?:Z|UTC|[+-]\d\d(?::?\d\d)?))?$/i;
const MIDNIGHT = /^(?:[0:.,]+|12[0:]+ ?am)$/i;
const DAY = String.raw`(?<day>\d{1,2})(?:st|nd|rd|th)?`;
const MONTH = "(?<month>[a-z]{3,9})";

const SPELLINGS = [
  /^(?<year>\d{4})([-/.])(?<month>\d{1,2})\2(?<day>\d{1,2})$/,
  /^(?<year>[12]\d{3})-(?<month>0[1-9]|1[0-2])$/,
  /^(?<day>\d{1,2})\. ?(?<month>\d{1,2})\. ?(?<year>\d{4})$/,
  new RegExp(String.raw`^(?:${DAY}[-/. ]{0,2}(?:of )?)?${MONTH}[-/., ]{0,3}(?<year>\d{4})$`, "i"),
  new RegExp(String.raw`^${MONTH}\.? ${DAY},? (?<year>\d{4})$`, "i"),
];

/** From 1 for January, by its English name or its abbreviation. */
export function monthNumber(word: string): number | undefined {
  return monthOf(word.toLowerCase()) || undefined;
}

/** Undefined if the Gregorian calendar has no such year, month or day. */
export function calendarDate(year: number, month?: number, day?: number): CalendarDate | undefined {
  if (year < 1 || year > 9999 || (month !== undefined && (month < 1 || month > 12))) return undefined;
  // The calendar repeats every 400 years, and Date.UTC takes years below 100 for the 1900s.
  const last = new Date(Date.UTC(2000 + (year % 400), month ?? 1, 0)).getUTCDate();
  if (day !== undefined && (day < 1 || day > last)) return undefined;
  const rest = [month, day].flatMap((part) => (part === undefined ? [] : String(part).padStart(2, "0")));
  return { kind: "date", iso: [String(year).padStart(4, "0"), ...rest].join("-") };
}

/** Undefined if the text is not spelled like a date. */
export function dateReadings(text: string): DateReadings | undefined {
  if (text.length > 48 || !/\d{4}/.test(text)) return undefined;
  const time = TIME.exec(text);
  const timed = time !== null && !MIDNIGHT.test(time[1] ?? "");
  const spelling = text
    .slice(0, time?.index)
    .replace(/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? (?=.*\d.* )/i, "");
  const either = /^(\d{1,2})([-/])(\d{1,2})\2(\d{4})$/.exec(spelling);
  if (either) {
    const [first, second, year] = [Number(either[1]), Number(either[3]), Number(either[4])];
    return { dmy: calendarDate(year, second, first), mdy: calendarDate(year, first, second), timed };
  }
  for (const pattern of SPELLINGS) {
    const { year, month = "", day } = pattern.exec(spelling)?.groups ?? {};
    const number = /^\d/.test(month) ? Number(month) : monthNumber(month);
    if (number === undefined) continue;
    const date = calendarDate(Number(year), number, day === undefined ? undefined : Number(day));
    return { dmy: date, mdy: date, timed };
  }
  return undefined;
}

/** The orders that some of the dates can only be in. */
export function ordersShown(dates: Iterable<DateReadings | undefined>): DateOrder[] {
  const shown = new Set<DateOrder>();
  for (const date of dates) if (date && !date.dmy !== !date.mdy) shown.add(date.dmy ? "dmy" : "mdy");
  return [...shown];
}

/** The date, or why there is none. */
export function settleDate(text: string, date: DateReadings, order?: DateOrder): CalendarDate | string {
  const { dmy, mdy } = date;
  if (!dmy && !mdy) return `"${text}" is not a day in the calendar.`;
  if (order) {
    const first = order === "dmy" ? "day" : "month";
    return date[order] ?? `"${text}" is not a date with the ${first} first.`;
  }
  if (!dmy || !mdy || dmy.iso === mdy.iso) return (dmy ?? mdy) as CalendarDate;
  return `"${text}" could be ${dmy.iso} or ${mdy.iso}. Give --dates dmy for the first, or --dates mdy for the second.`;
}
