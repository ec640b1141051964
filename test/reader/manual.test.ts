import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runCase } from "../../src/library/cases.js";
import { sentences } from "../../src/nl/read/sentences.js";

const manual = readFileSync(new URL("../../docs/language.md", import.meta.url), "utf8");
const examples = [...manual.matchAll(/^```tramp\n(.*?)^```/gms)].map(([, text = ""]) => [
  text.split("\n")[0],
  text,
]);

test("the manual has examples", () => {
  expect(examples.length).toBeGreaterThan(15);
});

test.each(examples)("the manual's example: %s", (_, text = "") => {
  const expected = [...sentences(text, "language.md")].flatMap((sentence) => sentence.expect ?? []);
  const { got, flaws } = runCase({ id: "manual", text: text.replace(/ =>.*/g, "") });
  const sorted = (outcome: string): string =>
    outcome.replace(/^\[(.*)\]$/, (_, values) => `[${values.split(", ").sort().join(", ")}]`);
  expect(got.map((each) => sorted(typeof each === "string" ? each : `[${each.join(", ")}]`))).toEqual(
    expected.map(sorted),
  );
  expect(flaws).toEqual([]);
});
