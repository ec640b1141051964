import { type LoadOptions, loadText } from "../../src/formats/load.js";
import { createDialogue } from "../../src/library/session.js";
import { sentences } from "../../src/nl/read/sentences.js";

/** Loads a text as if it were the file, after the English in `before`. */
export async function load(file: string, text: string, options: LoadOptions = {}, before = "") {
  const dialogue = createDialogue();
  const say = (english: string) => [...dialogue.run(sentences(english, "test", 1))];
  say(before);
  const loaded = await loadText(dialogue, file, text, options);
  if ("error" in loaded) throw new Error(loaded.error);
  const problems = [...loaded.results].map(({ line, outcome, reply }) => ({ line, outcome, reply }));
  const result = (english: string) => say(english).at(-1);
  /** The values in order, or else the outcome. */
  const ask = (english: string) => {
    const answer = result(english);
    return answer?.values?.toSorted() ?? answer?.outcome;
  };
  return { dialogue, problems, warnings: loaded.warnings, result, ask };
}
