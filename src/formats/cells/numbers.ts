/** Numbers as people and spreadsheets spell them. */
import { formatRational, type Rational, rational } from "../../kb/logic/rational.js";

export type DecimalMark = "point" | "comma";

/** What a spelling means with each decimal mark. It means something with at least one. */
export interface NumberReadings {
  readonly point: Rational | undefined;
  readonly comma: Rational | undefined;
  /** A currency sign, "%" or a word, as written. */
  readonly unit: string | undefined;
}

const QUANTITY =
  /^([-+−–]?)(?:(\p{Sc}) ?)?(-?)([.,]?\d(?:[\d.,'’ ]*\d)?)(?:[eE]([-+]?\d{1,3}))?(?: ?([%\p{Sc}])| (\p{Ll}\p{L}*|[A-Z]{3})|(kg|mg|km|cm|mm|ml|lbs?|oz))?$/u;

const DIGITS: Readonly<Record<DecimalMark, RegExp>> = {
  point: /^(0?|[1-9]\d*|[1-9]\d{0,2}(?:[,'’ ]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d+))?$/,
  comma: /^(0?|[1-9]\d*|[1-9]\d{0,2}(?:[.'’ ]\d{3})+)(?:,(\d+))?$/,
};

function value(digits: string, mark: DecimalMark, negative: boolean, exponent: number): Rational | undefined {
  const match = DIGITS[mark].exec(digits);
  if (!match) return undefined;
  const [, whole = "", decimals = ""] = match;
  const size = BigInt(`${negative ? "-" : ""}${whole.replace(/\D/g, "")}${decimals}`);
  const shift = exponent - decimals.length;
  return shift < 0 ? rational(size, 10n ** BigInt(-shift)) : rational(size * 10n ** BigInt(shift));
}

/** Undefined for anything else, such as 007, the code 12E3 or the telephone number +4420794600. */
export function numberReadings(text: string): NumberReadings | undefined {
  if (text.length > 100) return undefined;
  const plain = text
    .replace(/[＋-．０-９]/g, (wide) => wide.normalize("NFKC"))
    .replace(/^\((\p{Sc}[\d.,]+)\)$/u, "-$1");
  const match = QUANTITY.exec(plain);
  if (!match || /^(?:\d+[eE]\d+|\+[\d ]{7,})$/.test(plain)) return undefined;
  const [, sign = "", currency, innerSign, digits = "", exponent = "0", symbol, word, metric] = match;
  const suffix = symbol ?? metric ?? word;
  if ((currency && suffix) || (sign && innerSign)) return undefined;
  const negative = !["", "+"].includes(sign + innerSign);
  const point = value(digits, "point", negative, Number(exponent));
  const comma = value(digits, "comma", negative, Number(exponent));
  return point || comma ? { point, comma, unit: currency ?? suffix } : undefined;
}

/** The marks that some of the numbers can only have. */
export function marksShown(numbers: Iterable<NumberReadings | undefined>): DecimalMark[] {
  const shown = new Set<DecimalMark>();
  for (const number of numbers) {
    if (number && !number.point !== !number.comma) shown.add(number.point ? "point" : "comma");
  }
  return [...shown];
}

export function isAmbiguous({ point, comma }: NumberReadings): boolean {
  if (!point || !comma) return false;
  return point.numerator !== comma.numerator || point.denominator !== comma.denominator;
}

/** The number, or why there is none. */
export function settleNumber(text: string, number: NumberReadings, mark?: DecimalMark): Rational | string {
  if (mark) return number[mark] ?? `"${text}" is not a number with a decimal ${mark}.`;
  const { point, comma } = number;
  if (!point || !comma || !isAmbiguous(number)) return (point ?? comma) as Rational;
  const choice = `${formatRational(point)} or ${formatRational(comma)}`;
  return `"${text}" could be ${choice}. Give --decimal point for the first, or --decimal comma for the second.`;
}
