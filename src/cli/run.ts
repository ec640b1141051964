/** `tramp run`. */
import { createDialogue } from "../library/session.js";
import { isStored } from "../nl/dialogue/draft.js";
import type { Result } from "../nl/dialogue/result.js";
import { feed, type Inputs, type Show } from "./inputs.js";
import { writeResult } from "./json.js";
import type { Streams } from "./output.js";
import {
  expectationLines,
  isProblem,
  locatedLines,
  problemLines,
  remarkLines,
  replyLines,
} from "./report.js";
import { visible } from "./text.js";
import { tunerFor } from "./tuning.js";

export interface RunFlags extends Inputs {
  readonly json?: boolean;
  readonly csv?: boolean;
}

/** Answers go to standard output, and what went wrong to standard error. */
function forPeople({ out, err }: Streams, lines: (result: Result, bare: boolean) => Iterable<string>): Show {
  return (result, bare) => {
    if (isProblem(result) && !result.pass) err.lines(problemLines(result, err.paint));
    else out.lines(lines(result, bare));
    if (result.pass === false) err.lines(expectationLines(result, err.paint));
  };
}

async function printer(flags: RunFlags, streams: Streams): Promise<Show> {
  const { out } = streams;
  if (flags.json) return (result) => writeResult(result, out);
  if (flags.csv) {
    const { csvLines } = await import("../formats/answers-csv.js");
    return forPeople(streams, (it) =>
      isStored(it) || isProblem(it) || it.outcome === "forgotten" ? [] : csvLines(it),
    );
  }
  return forPeople(streams, (result, bare) =>
    bare && !isStored(result)
      ? [visible(result.reply), ...remarkLines(result, out.paint)]
      : replyLines(result, out.paint),
  );
}

export async function run(files: readonly string[], flags: RunFlags, streams: Streams): Promise<number> {
  const print = await printer(flags, streams);
  const recording = flags.kb !== undefined;
  const dialogue = createDialogue({
    recording,
    interrupted: tunerFor(recording ? [...files, flags.kb] : files),
  });
  return feed(dialogue, files, flags, streams, (result, bare) => {
    if (flags.echo || !isStored(result) || result.pass === false) print(result, bare);
    else
      for (const note of result.notes ?? [])
        streams.err.lines(locatedLines(result, "warning", note, streams.err.paint));
  });
}
