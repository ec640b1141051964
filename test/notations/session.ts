/** One knowledge base, spoken to in each notation. */
import { type NotationName, openNotation } from "../../src/formats/notation.js";
import { createDialogue } from "../../src/library/session.js";
import type { Dialogue } from "../../src/nl/dialogue/dialogue.js";
import type { Result, RunOptions } from "../../src/nl/dialogue/result.js";
import { sentences } from "../../src/nl/read/sentences.js";

type Language = NotationName | "english";

export interface Session extends Record<Language, (text: string) => string[]> {
  readonly dialogue: Dialogue;
  results(language: Language, text: string, options?: RunOptions): Result[];
}

function printed({ outcome, line, column, reply }: Result): string[] {
  const problem = outcome === "unparsed" || outcome === "refused" || outcome === "contradiction";
  return problem ? [`${outcome} ${line}:${column} ${reply}`] : reply.split("\n");
}

/** A notation gives the lines that it prints. English gives each outcome, or its values in sorted order. */
export async function open(directory: string | false = false): Promise<Session> {
  const dialogue = createDialogue();
  const notations = {
    trac: await openNotation("trac", dialogue, directory),
    clauses: await openNotation("clauses", dialogue),
    fit: await openNotation("fit", dialogue),
  };
  const results: Session["results"] = (language, text, options) => [
    ...(language === "english"
      ? dialogue.run(sentences(text, "test", 1), options)
      : notations[language].run(text, "test", 1, options)),
  ];
  return {
    dialogue,
    results,
    trac: (text) => results("trac", text).flatMap(printed),
    clauses: (text) => results("clauses", text).flatMap(printed),
    fit: (text) => results("fit", text).flatMap(printed),
    english: (text) =>
      results("english", text).map(({ outcome, values }) => values?.toSorted().join(", ") ?? outcome),
  };
}

/** A TRAMP set, or rows, in an order that does not depend on the engine's. */
export function sorted(lines: readonly string[]): string[] {
  return lines.flatMap((line) => line.split(";")).sort();
}
