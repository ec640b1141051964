import { expect, test } from "vitest";
import { Interrupted } from "../../src/kb/front-door.js";
import { createDialogue } from "../../src/library/session.js";
import type { Dialogue } from "../../src/nl/dialogue/dialogue.js";
import { type Got, got } from "../../src/nl/dialogue/expectation.js";
import type { Result, RunOptions } from "../../src/nl/dialogue/result.js";
import { sentences } from "../../src/nl/read/sentences.js";

function say(dialogue: Dialogue, text: string, options: RunOptions = {}): Result[] {
  return [...dialogue.run(sentences(text, "f"), options)];
}

function outcomes(dialogue: Dialogue, text: string, options: RunOptions = {}): Got[] {
  return say(dialogue, text, options)
    .filter(({ outcome }) => outcome !== "stored")
    .map(got);
}

test("batching changes neither the outcomes nor their order", () => {
  const text = `Bo owns no car. Al owns a boat. Bo owns a car. It is red. Of of. No cat barks. Tom is a cat. Tom barks.
    Does Al own a red boat?`;
  const expected = ["contradiction", "unparsed", "contradiction", "yes"];
  expect(outcomes(createDialogue(), text)).toEqual(expected);
  expect(outcomes(createDialogue(), text, { echo: true })).toEqual(expected);
});

test("a contradiction is found and placed in a run longer than one batch", () => {
  const facts = Array.from({ length: 9000 }, (_, index) => `"C${index}" is a cat.`);
  facts[4500] = '"C7" is not a cat.';
  const results = say(createDialogue(), `${facts.join("\n")}\nHow many cats are there?`);
  expect(results.map((result) => [result.line, got(result)])).toEqual([
    [4501, "contradiction"],
    [9001, ["8999"]],
  ]);
});

test("a redundant statement is stored, and one that is only presumed is not redundant", () => {
  const dialogue = createDialogue();
  const results = say(dialogue, "Cats purr. Tom is a cat. Tom purrs. Al is rich. Al is a person.", {
    echo: true,
  });
  expect(results.map(got)).toEqual(["stored", "stored", "redundant", "stored", "stored"]);
  expect(dialogue.kb.statements).toHaveLength(5);
});

test("rolling back undoes every kind of change", () => {
  const dialogue = createDialogue();
  say(dialogue, "Tom is Ann's father.");
  say(
    dialogue,
    `Use kinship. Forget that Tom is Ann's father. Al is rich. Assume a closed world.
    "X reports to Y" means "Y is X's manager".`,
  );
  expect(dialogue.changes.map(({ kind }) => kind)).toEqual([
    "statement",
    "use",
    "forget",
    "statement",
    "close-world",
    "phrasing",
  ]);
  dialogue.rollBack(1);
  expect([dialogue.libraries, dialogue.phrasings, dialogue.kb.statements.length]).toEqual([[], [], 1]);
  expect(outcomes(dialogue, "Who is Ann's father? Is Tom male? Is Al rich?")).toEqual([
    ["Tom"],
    "unknown",
    "unknown",
  ]);
});

test("a library is used once, and whole or not at all", () => {
  const twice = createDialogue();
  expect(say(twice, "Use kinship. Use kinship.", { echo: true }).map(got)).toEqual(["stored", "redundant"]);
  const clashing = createDialogue();
  expect(outcomes(clashing, "Al is Al's parent. Use kinship. Use astrology.")).toEqual([
    "contradiction",
    "refused",
  ]);
  expect([clashing.libraries, clashing.kb.statements.length]).toEqual([[], 1]);
});

test("an interrupted run leaves a dialogue that still works", () => {
  let polls = 3;
  const dialogue = createDialogue({ interrupted: () => polls-- === 0 });
  expect(() => say(dialogue, "Al is rich. Bo is rich. Cy is rich. Di is rich. Ed is rich.")).toThrow(
    Interrupted,
  );
  expect(outcomes(dialogue, "Flo is rich. Who is rich?")).toEqual([["Flo"]]);
});

test("a phrasing warns if its words were already in use", () => {
  const [result] = say(createDialogue(), `Bo reports to Cy. "X reports to Y" means "Y is X's manager".`);
  expect(result?.notes?.join()).toContain("Bo reports to Cy. (line 1)");
});

test.each([
  ["Is Al a cat? => yes", true],
  ["Is Al a cat? => no", false],
  ['Who is a cat? => ["Smith, Jo", al]', true],
  ["Who is a cat? => [Al]", false],
  ["Who likes whom? => [[Al, Bo]]", true],
  ["Who likes whom? => [[Bo, Al]]", false],
  ["Al is not a cat. => contradiction", true],
  ["Al is old. => contradiction", false],
])("expectation %s", (line, pass) => {
  const [result] = say(createDialogue(), `Al is a cat. "Smith, Jo" is a cat. Al likes Bo.\n${line}`);
  expect(result?.pass).toBe(pass);
});
