/** The public face of a dialogue. */
import { loadFile } from "../formats/load.js";
import { tidy } from "../formats/text/decode.js";
import type { Source } from "../kb/statement.js";
import { draft, notUnderstood } from "../nl/dialogue/draft.js";
import type { Result } from "../nl/dialogue/result.js";
import { sentences } from "../nl/read/sentences.js";
import type { Meaning } from "../nl/reading.js";
import type { KnowledgeBase } from "./api.js";
import { asQuestion } from "./asking.js";
import { createDialogue } from "./session.js";

const FILE = "input";
const QUESTIONS: readonly Meaning["kind"][] = ["question", "why", "relatedness", "about"];

export function createKnowledgeBase(): KnowledgeBase {
  const dialogue = createDialogue({ recording: false });
  let nextLine = 1;

  /** Lines are counted on from one call to the next, so that each citation names one sentence. */
  function split(text: string): Source[] {
    const clean = tidy(text);
    const line = nextLine;
    nextLine += clean.trimEnd().split("\n").length;
    return [...sentences(clean, FILE, line)];
  }

  function withOne(text: string, act: (source: Source, meaning: Meaning) => Result): Result {
    const whole = { file: FILE, line: nextLine, column: 1, text };
    const [source, another] = split(text);
    if (!source || another) return draft(whole, "refused", "Give exactly one sentence here.");
    const reading = dialogue.read(source);
    return reading.kind === "understood" ? act(source, reading.meaning) : notUnderstood(source, reading);
  }

  return {
    tell: (text, { file, trace = false } = {}) => [
      ...dialogue.run(file === undefined ? split(text) : sentences(tidy(text), file, 1), {
        echo: true,
        trace,
      }),
    ],
    ask: (question, { trace = false } = {}) =>
      withOne(asQuestion(question), (source, { kind }) => {
        const [result] = QUESTIONS.includes(kind) ? dialogue.run([source], { echo: true, trace }) : [];
        return result ?? draft(source, "refused", "That is not a question.");
      }),
    forget: (statement) =>
      withOne(statement, (source, meaning) =>
        meaning.kind === "statement" || meaning.kind === "forget"
          ? dialogue.forget(meaning.formula, source)
          : draft(source, "refused", "Only a statement can be forgotten."),
      ),
    load: async (path, options = {}) => {
      const loaded = await loadFile(dialogue, path, options);
      if ("error" in loaded) return { results: [], warnings: [], error: loaded.error };
      return { results: [...loaded.results], warnings: loaded.warnings };
    },
  };
}
