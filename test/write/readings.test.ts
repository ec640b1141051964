/** The paraphrase of each statement in these sections of the grammar's table reads back as the same form. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { and } from "../../src/kb/logic/build.js";
import type { Formula } from "../../src/kb/logic/formula.js";
import { createDialogue } from "../../src/library/session.js";
import { sentences } from "../../src/nl/read/sentences.js";
import { canonicalKey } from "../../src/nl/write/canonical.js";

const table = readFileSync(new URL("../reader/readings.txt", import.meta.url), "utf8");
const texts = table
  .slice(table.indexOf("## what is left out"), table.indexOf("## references to what was said"))
  .split("\n")
  .map((line) => line.split("  ==>  "))
  .flatMap(([text = "", reading]) => (reading && !/^(?:unparsed|refused)/.test(reading) ? text : []));

test.each(texts)("%s", (text) => {
  const dialogue = createDialogue();
  const read = (words: string): Formula =>
    and(
      ...[...sentences(words, "test")].map((source) => {
        const reading = dialogue.read(source);
        if (reading.kind !== "understood" || reading.meaning.kind !== "statement") throw new Error(words);
        return reading.meaning.formula;
      }),
    );
  const formula = read(text);
  Array.from(dialogue.run(sentences(text, "test")));
  const paraphrase = dialogue.writer.statement(formula);
  expect(canonicalKey(read(paraphrase)), paraphrase).toBe(canonicalKey(formula));
});
