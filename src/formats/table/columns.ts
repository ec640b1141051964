/** Turns cells into names, amounts and dates, letting each column settle what one cell cannot. */
import { amount } from "../../kb/logic/build.js";
import type { Term } from "../../kb/logic/formula.js";
import { individual } from "../../nl/predicates.js";
import { type DateReadings, dateReadings, ordersShown, settleDate } from "../cells/dates.js";
import {
  isAmbiguous,
  marksShown,
  type NumberReadings,
  numberReadings,
  settleNumber,
} from "../cells/numbers.js";
import type { UnitOf } from "../cells/words.js";
import type { LoadOptions } from "../data.js";

/** `fault` says why a cell has no term. `remark` is worth saying once for the column. */
export interface Cell {
  readonly term?: Term;
  readonly fault?: string;
  readonly remark?: string;
}

export interface Column {
  readonly heading: string;
  /** Its distinct texts. */
  readonly texts: ReadonlySet<string>;
  /** Its cells identify things, so no two spellings may fall together as 1.1 and 1.10 would. */
  readonly identifies: boolean;
}

interface Spelled {
  readonly dates: ReadonlyMap<string, DateReadings>;
  readonly numbers: ReadonlyMap<string, NumberReadings>;
  /** How many of the texts are neither, and do not stand for a missing value. */
  readonly others: number;
}

const STRAY = "some cells are not numbers or dates, and are kept as text.";
const SHEET_ERROR = /^#(?:N\/A|DIV\/0!|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!|ERROR!|#+)$/;
const MISSING = /^(?:n\/?a|nan|null|nil|none|unknown|[-+]?inf(?:inity)?|\\N|[-–—?.]+)$/i;

function spell({ texts, identifies }: Column): Spelled {
  const dates = new Map<string, DateReadings>();
  const numbers = new Map<string, NumberReadings>();
  let others = 0;
  for (const text of texts) {
    const hasDigit = /[\d０-９]/.test(text);
    const date = hasDigit ? dateReadings(text) : undefined;
    const number = hasDigit && !date ? numberReadings(text) : undefined;
    if (date && !(identifies && date.timed)) dates.set(text, date);
    else if (number && (!identifies || /^-?\d+$/.test(text))) numbers.set(text, number);
    else if (!MISSING.test(text) && !SHEET_ERROR.test(text)) others++;
  }
  if (others < numbers.size) return { dates, numbers, others };
  // Among text, "2 cats" and "1,2" are text too.
  const plain = [...numbers].filter(([, { point, unit }]) => point && !/\p{L}/u.test(unit ?? ""));
  return { dates, numbers: new Map(plain), others: others + numbers.size - plain.length };
}

/** What the column shows or, if it shows nothing, what the whole table does. */
function settled<T>(column: readonly T[], table: readonly T[]): T | undefined {
  const shown = column.length > 0 ? column : table;
  return shown.length === 1 ? shown[0] : undefined;
}

/** Gives for each column what each of its texts means. */
export function readColumns(
  columns: readonly Column[],
  delimiter: string,
  options: LoadOptions,
  unitOf: UnitOf,
): ReadonlyMap<string, Cell>[] {
  const spelled = columns.map((column) => ({ ...column, ...spell(column) }));
  const tableOrders = ordersShown(spelled.flatMap(({ dates }) => [...dates.values()]));
  const tableMarks = marksShown(spelled.flatMap(({ numbers }) => [...numbers.values()]));

  return spelled.map(({ heading, texts, identifies, dates, numbers, others }) => {
    const order = options.dates ?? settled(ordersShown(dates.values()), tableOrders);
    const marks = marksShown(numbers.values());
    const mark = options.decimal ?? settled(marks, tableMarks);
    const ofValues = !identifies && dates.size + numbers.size >= Math.max(others, 1);

    function readDate(text: string, date: DateReadings): Cell {
      const ambiguous = date.dmy !== undefined && date.mdy !== undefined;
      const term = settleDate(text, date, ambiguous ? order : options.dates);
      if (typeof term === "string") return ofValues ? { fault: term } : { term: individual(text) };
      return date.timed
        ? { term, remark: "times of day are left off, and only the dates are kept." }
        : { term };
    }

    function readNumber(text: string, number: NumberReadings): Cell {
      const ambiguous = isAmbiguous(number);
      const assumed = ambiguous && !mark && marks.length === 0 && delimiter !== ";";
      const value = settleNumber(text, number, assumed ? "point" : ambiguous ? mark : options.decimal);
      if (typeof value === "string") return { fault: value };
      const word = /\p{L}/u.test(number.unit ?? "") ? number.unit : undefined;
      const unit = word ? unitOf(word, value.numerator === value.denominator) : number.unit;
      if (word && !unit) return { term: individual(text), remark: STRAY };
      const term = amount(value, unit);
      if (assumed && delimiter !== ",") {
        return {
          term,
          remark: "the point is taken as the decimal mark. If it is the comma, give --decimal comma.",
        };
      }
      if (!number.point && delimiter === "," && !options.decimal) {
        return { term, remark: "the comma is taken as the decimal mark." };
      }
      if (/\b(?:date|dob|born)\b/i.test(heading.replaceAll("_", " ")) && /^[1-6]\d{4}$/.test(text)) {
        return {
          term,
          remark:
            "what look like a spreadsheet's serial dates are kept as numbers. Format them as dates and save again.",
        };
      }
      return { term };
    }

    function read(text: string): Cell {
      const [date, number] = [dates.get(text), numbers.get(text)];
      if (date) return readDate(text, date);
      if (number) return readNumber(text, number);
      if (SHEET_ERROR.test(text) || (ofValues && MISSING.test(text))) {
        return { remark: `"${text}" is taken as an empty cell.` };
      }
      const term = individual(text);
      if (/^\d\d?([-/])(?:\d\d?|[a-z]{3})\1\d\d$/i.test(text)) {
        return {
          term,
          remark: "dates without their century are kept as text. Save them with four-digit years.",
        };
      }
      const stray = ofValues && !/^0\d+$/.test(text);
      return stray ? { term, remark: STRAY } : { term };
    }

    return new Map(Array.from(texts, (text) => [text, read(text)]));
  });
}
