/** Reads the entries of a knowledge-base file into a dialogue. */
import { openNotation } from "../../formats/notation.js";
import type { Source } from "../../kb/statement.js";
import type { Dialogue } from "../../nl/dialogue/dialogue.js";
import type { Result } from "../../nl/dialogue/result.js";
import type { Entry } from "./format.js";

/** An entry is pulled only after those before it have been read. Stored statements give no result. */
export async function replay(dialogue: Dialogue, entries: Iterable<Entry>): Promise<Result[]> {
  const results: Result[] = [];
  const remaining = entries[Symbol.iterator]();
  let next = remaining.next();
  function* english(): Generator<Source> {
    for (; !next.done && !next.value.notation; next = remaining.next()) yield next.value.source;
  }
  while (!next.done) {
    const { notation, source } = next.value;
    const run = notation
      ? (await openNotation(notation, dialogue)).run(source.text, source.file, source.line)
      : dialogue.run(english());
    for (const result of run) if (result.outcome !== "stored") results.push(result);
    if (notation) next = remaining.next();
  }
  return results;
}
