/** Comparing what came of a sentence with what was expected of it. */
import type { Result } from "./result.js";

/** An outcome, or the values of a `values` outcome. */
export type Got = string | readonly (string | readonly string[])[];

export function got(result: Result): Got {
  return result.values ?? result.outcome;
}

function plain(value: string): string {
  return value.normalize("NFC").trim().toLowerCase().replace(/^the /, "");
}

/** Values are compared regardless of order, letter case and a leading "the". */
export function agrees(actual: Got, expected: Got): boolean {
  if (typeof actual === "string" || typeof expected === "string") return actual === expected;
  const sorted = (values: typeof actual): string =>
    JSON.stringify(values.map((value) => JSON.stringify([value].flat().map(plain))).sort());
  return sorted(actual) === sorted(expected);
}

/** Reads "yes", "[Ann, Bo]" or "[[Ann, 3], [Bo, 4]]". A value may be in double quotes. */
export function parseExpectation(text: string): Got {
  const inside = /^\[(.*)\]$/s.exec(text)?.[1];
  if (inside === undefined) return text.toLowerCase();
  const values: (string | string[])[] = [];
  let row: string[] | undefined;
  for (const [token] of inside.matchAll(/"(?:[^"]|"")*"|[[\]]|[^\s,[\]][^,[\]]*/g)) {
    if (token === "[") {
      row = [];
      values.push(row);
    } else if (token === "]") row = undefined;
    else (row ?? values).push(token.replace(/^"(.*)"$/s, "$1").replaceAll('""', '"'));
  }
  return values;
}

/** A redundant statement is stored too. */
export function meets(result: Result, expectation: string): boolean {
  const expected = parseExpectation(expectation);
  if (expected === result.outcome || (expected === "stored" && result.outcome === "redundant")) return true;
  return agrees(got(result), expected);
}
