/** `tramp check`. */
import { createDialogue } from "../library/session.js";
import { emptyClasses } from "../nl/dialogue/empty-classes.js";
import type { Result } from "../nl/dialogue/result.js";
import { counted } from "../nl/write/words.js";
import { feed, type Inputs } from "./inputs.js";
import { writeResult } from "./json.js";
import type { Streams } from "./output.js";
import { expectationLines, isFailure, isProblem, locatedLines, type Paint, problemLines } from "./report.js";

export interface CheckFlags extends Inputs {
  readonly json?: boolean;
}

function findings(result: Result, paint: Paint): string[] {
  if (result.pass === false) return expectationLines(result, paint);
  if (result.pass) return [];
  if (isProblem(result)) return problemLines(result, paint);
  const notes = (result.notes ?? []).flatMap((note) => locatedLines(result, "warning", note, paint));
  if (result.outcome !== "redundant") return notes;
  return [
    ...locatedLines(result, "redundant", result.reply.replace(/^OK, though that/, "That"), paint),
    ...notes,
  ];
}

/** Warnings alone leave the exit status at 0. */
export async function check(files: readonly string[], flags: CheckFlags, streams: Streams): Promise<number> {
  const { out } = streams;
  const dialogue = createDialogue({ recording: flags.kb !== undefined });
  const tally = { errors: 0, warnings: 0 };
  const show = (result: Result): void => {
    const lines = findings(result, out.paint);
    if (lines.length === 0) return;
    tally[isFailure(result) ? "errors" : "warnings"]++;
    if (flags.json) writeResult(result, out);
    else out.lines(lines);
  };
  const status = await feed(dialogue, files, { ...flags, echo: true }, streams, show);
  if (status === 2) return status;
  for (const result of emptyClasses(dialogue)) show(result);
  const clean = tally.errors + tally.warnings === 0;
  streams.complain(
    clean
      ? "No problems found."
      : `${counted(tally.errors, "error")}, ${counted(tally.warnings, "warning")}.`,
  );
  return status;
}
