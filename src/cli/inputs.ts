/** What `run` and `check` have in common: the kept file, then libraries, files and questions, in order. */
import { type LoadOptions, loadFile } from "../formats/load.js";
import { tidy } from "../formats/text/decode.js";
import { asQuestion } from "../library/asking.js";
import type { Dialogue } from "../nl/dialogue/dialogue.js";
import { draft } from "../nl/dialogue/draft.js";
import type { Result, RunOptions } from "../nl/dialogue/result.js";
import { sentences } from "../nl/read/sentences.js";
import type { Streams } from "./output.js";
import { isFailure } from "./report.js";

export interface Inputs extends LoadOptions, RunOptions {
  readonly kb?: string;
  /** Loads `kb`, but keeps no change in it. */
  readonly dryRun?: boolean;
  readonly use?: readonly string[];
  readonly ask?: readonly string[];
}

/** `bare` is set for the notations, whose values are printed without the text that gave them. */
export type Show = (result: Result, bare: boolean) => void;

function* asked(dialogue: Dialogue, questions: readonly string[], options: RunOptions): Generator<Result> {
  for (const [index, question] of questions.entries()) {
    const found = [...sentences(asQuestion(tidy(question)), "--ask", index + 1)];
    const source = { file: "--ask", line: index + 1, column: 1, text: question };
    if (found.length === 0) yield draft(source, "unparsed", "There is no question here.");
    yield* dialogue.run(found, options);
  }
}

/** Returns the exit status. A file that cannot be read ends the run, as later answers would lack its facts. */
export async function feed(
  dialogue: Dialogue,
  files: readonly string[],
  inputs: Inputs,
  streams: Streams,
  show: Show,
): Promise<number> {
  const fail = (message: string): number => {
    streams.complain(message);
    return 2;
  };
  let status = 0;
  const showAll = (results: Iterable<Result>, bare: boolean): void => {
    for (const result of results) {
      if (isFailure(result)) status = 1;
      show(result, bare);
    }
  };
  const kept =
    inputs.kb === undefined
      ? undefined
      : await (await import("./kb-file/open.js")).openKbFile(dialogue, inputs.kb, inputs.encoding);
  if (kept && "error" in kept) return fail(kept.error);
  const drain = async (results: Iterable<Result>, bare = false): Promise<void> => {
    if (!kept || inputs.dryRun) showAll(results, bare);
    else for await (const batch of kept.keeping(results)) showAll(batch, bare);
  };
  function* used(library: string, line: number): Generator<Result> {
    yield dialogue.use(library, { file: "--use", line, column: 1, text: `Use ${library}.` });
  }
  try {
    for (const warning of kept?.warnings ?? []) streams.complain(warning);
    showAll(kept?.results ?? [], false);
    for (const [index, library] of (inputs.use ?? []).entries()) await drain(used(library, index + 1));
    for (const file of files) {
      const loaded = await loadFile(dialogue, file, inputs);
      if ("error" in loaded) return fail(loaded.error);
      for (const warning of loaded.warnings) streams.complain(warning);
      await drain(loaded.results, loaded.bare);
    }
    await drain(asked(dialogue, inputs.ask ?? [], inputs));
    return status;
  } finally {
    kept?.close();
  }
}
