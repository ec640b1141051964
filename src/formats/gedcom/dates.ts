/** GEDCOM's date values. Only a plain Gregorian day, month or year is exact. */
import type { CalendarDate } from "../../kb/logic/formula.js";
import { calendarDate, type DateOrder, dateReadings, monthNumber, settleDate } from "../cells/dates.js";

/** The dates that an event lies before, after or between. */
export interface Range {
  readonly kind: "before" | "after" | "between";
  readonly bounds: readonly [CalendarDate, ...CalendarDate[]];
}

export type EventDate =
  | { readonly kind: "exact"; readonly date: CalendarDate }
  /** `text` is such as "about 1800". */
  | { readonly kind: "inexact"; readonly text: string; readonly range?: Range | undefined }
  | { readonly kind: "faulty"; readonly message: string };

const QUALIFIERS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    abt: "about",
    cal: "calculated",
    est: "estimated",
    int: "interpreted as",
    bef: "before",
    aft: "after",
    bet: "between",
    and: "and",
    from: "from",
    to: "to",
  }),
);

/** A string says why the text, which is spelled like a date, is none. */
function plainDate(written: string, order?: DateOrder): CalendarDate | string | undefined {
  const text = written.replace(/^(?:@#DGREGORIAN@ ?|GREGORIAN )/i, "");
  const [, day, monthName, year] = /^(?:(?:(\d\d?) )?([a-z]{3}) )?(\d{1,4})$/i.exec(text) ?? [];
  const month = monthName === undefined ? undefined : monthNumber(monthName);
  if (year !== undefined && (month !== undefined || monthName === undefined)) {
    const date = calendarDate(Number(year), month, day === undefined ? undefined : Number(day));
    return date ?? `"${text}" is not a day in the calendar.`;
  }
  const readings = dateReadings(text);
  return readings && settleDate(text, readings, order);
}

/** Undefined unless every bound is a plain date, and they are in order. */
function rangeIn(text: string, order?: DateOrder): Range | undefined {
  const [, kind, rest = ""] = /^(before|after|between) (.+)$/.exec(text) ?? [];
  const [first, second, ...more] = rest.split(" and ").map((bound) => plainDate(bound, order) ?? "");
  if (typeof first !== "object" || more.length > 0) return undefined;
  if (kind === "before" || kind === "after")
    return second === undefined ? { kind, bounds: [first] } : undefined;
  return typeof second === "object" && first.iso < second.iso
    ? { kind: "between", bounds: [first, second] }
    : undefined;
}

/** `order` settles dates such as 03/04/2001, which GEDCOM forbids and people write. */
export function eventDate(value: string, order?: DateOrder): EventDate {
  const date = plainDate(value, order);
  if (typeof date === "string") return { kind: "faulty", message: date };
  if (date) return { kind: "exact", date };
  const text = value
    .replace(/@#D([^@]+)@ ?/g, "$1 ")
    .replace(/^\((.+)\)$/, "$1")
    .replace(/\b([a-z]+)\b\.?/gi, (word: string, letters: string) => {
      const isMonth = monthNumber(letters) !== undefined;
      return (
        QUALIFIERS.get(letters.toLowerCase()) ??
        (isMonth ? word.charAt(0) + word.slice(1).toLowerCase() : word)
      );
    })
    .trim();
  return { kind: "inexact", text, range: rangeIn(text, order) };
}
