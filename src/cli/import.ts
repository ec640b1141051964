/** `tramp import`. */
import type { LoadOptions } from "../formats/load.js";
import { createDialogue } from "../library/session.js";
import { feed } from "./inputs.js";
import { Transcript } from "./kb-file/transcript.js";
import type { Streams } from "./output.js";
import { problemsOnly } from "./problems.js";

export async function importFile(file: string, options: LoadOptions, streams: Streams): Promise<number> {
  const dialogue = createDialogue();
  const status = await feed(dialogue, [file], options, streams, problemsOnly(streams));
  if (status === 2) return status;
  // A transcript takes a sentence only once a fresh knowledge base has read it as what was meant.
  const transcript = await Transcript.of("", createDialogue);
  const fault = await transcript.extend(dialogue.changes, dialogue.writer);
  if (fault) {
    streams.complain(`${fault.file}:${fault.line}: L has no way to say this: ${fault.text}`);
    return 1;
  }
  streams.out.write(transcript.text);
  return status;
}
