import fc from "fast-check";
import { expect, test } from "vitest";
import { freeVariables } from "../../src/kb/logic/traverse.js";
import { MOST_DEPTH, MOST_DIGITS, MOST_TOKENS } from "../../src/nl/read/limits.js";
import { sentences } from "../../src/nl/read/sentences.js";
import { readAll, show } from "./show.js";

const WORDS = (
  "Al Bo X Y a the every no some any only most is are was has have does can not and or but either neither nor if then unless that who " +
  "which whose what where how many of in to by with than as 's , ( ) it he they each other same cat cats owner red taller likes like " +
  'given running very 2 1990 at least more there such for believes knows itself + "Q" . ?'
).split(" ");

const PHRASES = [
  [
    "Al",
    "X",
    "it",
    "they",
    "a cat",
    "every owner of Bo",
    "the cat",
    "Al's owner",
    "cats",
    "no cat that runs",
    "only Al",
    "Al and Bo",
    "who",
    "2 cats",
    "the same cat",
    "Al, who likes X,",
  ],
  [
    "is",
    "is not",
    "likes",
    "has",
    "can be",
    "is taller than",
    "gave Bo",
    "wants to see",
    "believes that Bo likes",
    "is the owner of",
    "runs without",
  ],
  [
    "Bo",
    "Y",
    "itself",
    "him",
    "its owner",
    "each other",
    "some cats or a dog",
    "at least 2 cats",
    "X + 1",
    "what",
    "the only cat",
    "Bo's",
    "another cat",
  ],
].map((choices) => fc.constantFrom(...choices));
const clause = fc.tuple(...PHRASES).map((parts) => parts.join(" "));
const sentence = fc
  .tuple(
    fc.constantFrom(
      "A.",
      "A?",
      "If A then B.",
      "A unless B.",
      "A or B?",
      "If A, B?",
      "A if and only if B.",
      "It is not true that A and B.",
    ),
    clause,
    clause,
  )
  .map(([frame, a, b]) => frame.replace(/\b[AB]\b/g, (slot) => (slot === "A" ? a : b)));

function readsSoundly(text: string): void {
  for (const reading of readAll(text)) {
    if (reading.kind !== "understood") expect(reading.message).not.toBe("");
    else if (reading.meaning.kind === "statement") expect(freeVariables(reading.meaning.formula)).toEqual([]);
  }
}

const RUNS = { seed: 1972, numRuns: Number(process.env.FUZZ_RUNS ?? 400) };

test("any text splits into sentences that stand where they are said to", () => {
  const text = fc.string({ unit: fc.constantFrom(...'Aa1 .?!\n"`“-=>,é'), maxLength: 60 });
  fc.assert(
    fc.property(text, (written) => {
      for (const { line, column, text: found } of sentences(written, "f")) {
        expect(
          written
            .split("\n")
            .slice(line - 1)
            .join("\n")
            .slice(column - 1)
            .startsWith(found),
        ).toBe(true);
      }
      readsSoundly(written);
    }),
    RUNS,
  );
});

test("any characters give a reading or a message", () => {
  fc.assert(fc.property(fc.string({ unit: "binary", maxLength: 40 }), readsSoundly), RUNS);
});

test("any run of words gives a closed formula or a message", () => {
  const words = fc.array(fc.constantFrom(...WORDS), { maxLength: 12 });
  fc.assert(
    fc.property(words, (chosen) => readsSoundly(chosen.join(" "))),
    RUNS,
  );
});

test("any mix of constructions gives a closed formula or a message", () => {
  fc.assert(
    fc.property(fc.array(sentence, { minLength: 1, maxLength: 2 }), (chosen) =>
      readsSoundly(chosen.join(" ")),
    ),
    RUNS,
  );
});

const names = (count: number): string =>
  Array.from({ length: count }, (_, index) => `"n${index}"`).join(", ");

test.each<[string, string, RegExp]>([
  ["too many words", `Al likes ${"very ".repeat(MOST_TOKENS)}big cats.`, /^refused: .*at most 500/],
  ["too deep", `${"It is true that ".repeat(MOST_DEPTH + 1)}Bo runs.`, /^refused: .*nested at most 40/],
  ["too many digits", `Al's size is ${"9".repeat(MOST_DIGITS + 1)}.`, /^refused: .*100 digits/],
  ["too ambiguous", `Al sees ${"cats and dogs with fish or ".repeat(60)}birds.`, /^refused: .*too many ways/],
  ["too many claims", `${names(90)} and Al like ${names(90)} and Bo.`, /^refused: .*too many things/],
  ["a long list", `${names(200)} and Al are cats.`, /^cat\(n0\) & .* & cat\(Al\)$/],
  ["deep but within the limit", `${"Al believes that ".repeat(MOST_DEPTH - 2)}Bo runs.`, /^Al believes\[/],
])("%s", (_, text, outcome) => {
  expect(readAll(text).map(show)).toEqual([expect.stringMatching(outcome)]);
});
