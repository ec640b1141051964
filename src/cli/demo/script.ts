/** A demo is an L file in corpus/demos/. Its first comment is its title, and later ones are narration. */
import { readdirSync, readFileSync } from "node:fs";
import { corpusPath } from "../../library/corpus.js";

export type Step =
  | { readonly kind: "narration"; readonly text: string }
  /** A line as a user would type it. A comment such as "#/tree animal" is a command. */
  | { readonly kind: "input"; readonly text: string };

export interface Script {
  readonly name: string;
  readonly title: string;
  readonly steps: readonly Step[];
}

const EXTENSION = ".tramp";

export function demoNames(): string[] {
  const files = readdirSync(corpusPath("demos")).filter((file) => file.endsWith(EXTENSION));
  return files.map((file) => file.slice(0, -EXTENSION.length)).sort();
}

export function readScript(name: string): Script {
  const [title = "", ...lines] = readFileSync(corpusPath("demos", name + EXTENSION), "utf8").split(/\r?\n/);
  const steps: Step[] = [];
  let narrating = false;
  for (const line of lines) {
    const narration = /^# (.*)/.exec(line)?.[1];
    if (narration !== undefined) {
      const start = narrating ? `${steps.pop()?.text} ` : "";
      steps.push({ kind: "narration", text: start + narration });
    } else if (line !== "") {
      steps.push({ kind: "input", text: line.replace(/^#(?=\/)|\s*=>.*$/g, "") });
    }
    narrating = narration !== undefined;
  }
  return { name, title: title.replace(/^# /, ""), steps };
}
