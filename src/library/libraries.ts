/** The libraries that `Use` finds: the L files at the top of corpus/. */
import { readdirSync, readFileSync } from "node:fs";
import type { Source } from "../kb/statement.js";
import type { Libraries } from "../nl/dialogue/shelf.js";
import { sentences } from "../nl/read/sentences.js";
import { corpusPath } from "./corpus.js";

const EXTENSION = ".tramp";

function names(): string[] {
  const files = readdirSync(corpusPath()).filter((file) => file.endsWith(EXTENSION));
  return files.map((file) => file.slice(0, -EXTENSION.length)).sort();
}

function read(name: string): string | undefined {
  return names().includes(name) ? readFileSync(corpusPath(name + EXTENSION), "utf8") : undefined;
}

/** A worked example lends its statements, and not its questions or expectations. */
function statementsOf(name: string): Source[] | undefined {
  const text = read(name);
  if (text === undefined) return undefined;
  return [...sentences(text, name + EXTENSION, 1)].filter((it) => !it.text.endsWith("?") && !it.expect);
}

export const libraries: Libraries = {
  names,
  sentences: statementsOf,
  text: (name) => {
    const text = read(name);
    return text === undefined || /^[^#\n]*\?/m.test(text) ? undefined : text;
  },
};
