/** What amounts and dates mean: their arithmetic and their order. */
import { amount } from "./build.js";
import type { Amount, Compare, Term } from "./formula.js";
import { calculateRational, compareRationals, type Operator } from "./rational.js";

export function isValue(term: Term): boolean {
  return term.kind === "amount" || term.kind === "date";
}

/** Undefined unless both are amounts, their units fit, and nothing is divided by zero. */
export function calculate(operator: Operator, left: Term, right: Term): Amount | undefined {
  if (left.kind !== "amount" || right.kind !== "amount") return undefined;
  const value = calculateRational(operator, left.value, right.value);
  if (!value) return undefined;
  if (right.unit === undefined) return amount(value, left.unit);
  if (left.unit === undefined) return operator === "/" ? undefined : amount(value, right.unit);
  if (left.unit !== right.unit || operator === "*") return undefined;
  return amount(value, operator === "/" ? undefined : left.unit);
}

/** Works out the arithmetic in a term without variables. Undefined where that has no value. */
export function evaluate(term: Term): Term | undefined {
  if (term.kind !== "arithmetic") return term;
  const [left, right] = [evaluate(term.left), evaluate(term.right)];
  return left && right && calculate(term.operator, left, right);
}

/** The first and last day that a term covers. Beside a date, a whole number is a year. */
function days(term: Term): readonly [string, string] | undefined {
  if (term.kind === "date") return [`${term.iso}-01-01`.slice(0, 10), `${term.iso}-99-99`.slice(0, 10)];
  if (term.kind !== "amount" || term.unit !== undefined || term.value.denominator !== 1n) return undefined;
  const year = term.value.numerator;
  return year < 0n || year > 9999n ? undefined : days({ kind: "date", iso: String(year).padStart(4, "0") });
}

/** Whether the comparison holds. Undefined if the two cannot be ordered, like 1990 and May 1990. */
export function ordered(operator: Compare["operator"], left: Term, right: Term): boolean | undefined {
  if (left.kind === "amount" && right.kind === "amount") {
    if (left.unit !== undefined && right.unit !== undefined && left.unit !== right.unit) return undefined;
    const order = compareRationals(left.value, right.value);
    return operator === "<" ? order < 0 : order <= 0;
  }
  const [a, b] = [days(left), days(right)];
  if (!a || !b) return undefined;
  if (a[1] < b[0]) return true;
  if (b[1] < a[0]) return false;
  // One span lies within the other. That settles it only if the inner one is asked about the
  // whole of a year given as a number: 3 May 1990 is "in or before 1990", and not "before 1990".
  const sameSpan = a[0] === b[0] && a[1] === b[1];
  return sameSpan || left.kind === "amount" || right.kind === "amount" ? operator === "<=" : undefined;
}
