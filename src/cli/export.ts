/** `tramp export`. */
import { exportKnowledge, type Target } from "../formats/export/export.js";
import { createDialogue } from "../library/session.js";
import { feed, type Inputs } from "./inputs.js";
import type { Streams } from "./output.js";
import { problemsOnly } from "./problems.js";

export async function exportFiles(
  files: readonly string[],
  flags: Inputs & { readonly to: string },
  streams: Streams,
): Promise<number> {
  const dialogue = createDialogue({ recording: false });
  const status = await feed(dialogue, files, flags, streams, problemsOnly(streams));
  if (status === 2) return status;
  const { lines, warnings } = exportKnowledge(dialogue, flags.to as Target);
  for (const warning of warnings) streams.complain(warning);
  streams.out.lines(lines);
  return status;
}
