/** Brings a transcript up to date with a dialogue: tidily if that reads back the same, or else as a log. */
import type { Source } from "../../kb/statement.js";
import type { Change } from "../../nl/dialogue/change.js";
import type { Dialogue } from "../../nl/dialogue/dialogue.js";
import { commentsOnly } from "./format.js";
import { additionKey, forgottenKeys, knowledge, sourceOf } from "./identity.js";
import { type NewDialogue, Transcript } from "./transcript.js";

export type Transcribed = Transcript | { readonly fault: string };

function faultAt(source: Source | undefined): Transcribed {
  const what = source ? `"${source.text}"` : "this";
  return { fault: `I found no way to write ${what} that would be read the same when the file is loaded` };
}

/** Takes out what is no longer known, and adds those of the changes that still count. */
async function tidied(
  old: Transcript,
  live: Dialogue,
  changes: readonly Change[],
  newDialogue: NewDialogue,
): Promise<Transcript | undefined> {
  const wanted = knowledge(live);
  const pruned = await old.pruned(wanted, newDialogue);
  if (!pruned) return undefined;
  const lacking = changes.filter((change) => {
    if (change.kind === "forget") return !forgottenKeys(change).some((key) => wanted.has(key));
    const key = additionKey(change);
    return wanted.has(key) && !pruned.keys.has(key);
  });
  const fault = await pruned.extend(lacking, live.writer);
  return !fault && pruned.knows(wanted) ? pruned : undefined;
}

async function logged(start: Transcript, live: Dialogue, changes: readonly Change[]): Promise<Transcribed> {
  const fault = await start.extend(changes, live.writer);
  if (!fault && start.knows(knowledge(live))) return start;
  const last = changes.at(-1);
  return faultAt(fault ?? (last && sourceOf(last)));
}

/** `old` knows what `live` knew before the changes. It is used up. */
export async function withChanges(
  old: Transcript,
  live: Dialogue,
  changes: readonly Change[],
  newDialogue: NewDialogue,
): Promise<Transcribed> {
  if (!changes.some(({ kind }) => kind === "forget")) {
    const fault = await old.extend(changes, live.writer);
    return fault ? faultAt(fault) : old;
  }
  const { text } = old;
  const tidy = await tidied(old, live, changes, newDialogue);
  return tidy ?? (await logged(await Transcript.of(text, newDialogue), live, changes));
}

/** All that `live` knows, in as much of the wording and layout of `old` as can stay. It is used up. */
export async function withEverything(
  old: Transcript,
  live: Dialogue,
  newDialogue: NewDialogue,
): Promise<Transcribed> {
  const comments = commentsOnly(old.text);
  const tidy = await tidied(old, live, live.changes, newDialogue);
  return tidy ?? (await logged(await Transcript.of(comments, newDialogue), live, live.changes));
}
