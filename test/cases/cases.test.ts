/** The model-labelled cases that specify L and its meaning. Every proof is checked on the way. */
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { type Case, runCase } from "../../src/library/cases.js";

describe.each(["core", "reasoning", "english"])("%s", (set) => {
  const lines = readFileSync(new URL(`${set}.jsonl`, import.meta.url), "utf8")
    .trim()
    .split("\n");
  test.each(lines.map((line) => JSON.parse(line) as Case))("$id", (each) => {
    const { got, flaws, pass } = runCase(each);
    expect(flaws).toEqual([]);
    expect(pass, `got ${JSON.stringify(got)}, expected ${JSON.stringify(each.expect)}`).toBe(true);
  });
});
