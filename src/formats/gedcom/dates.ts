/** GEDCOM's date values. Only a plain Gregorian day, month or year is exact. */
import type { CalendarDate } from "../../kb/logic/formula.js";
import { calendarDate, type DateOrder, dateReadings, monthNumber, settleDate } from "../cells/dates.js";

export type EventDate =
  | { readonly kind: "exact"; readonly date: CalendarDate }
  /** `text` is such as "about 1800". */
  | { readonly kind: "inexact"; readonly text: string }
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
  return { kind: "inexact", text };
}
