/** Plays a script without a terminal: the same dialogue, at once and as plain text. */
import { Conversation } from "../chat/engine/conversation.js";
import { ASKING_ENGLISH, NO_OPTIONS, type Response } from "../chat/protocol.js";
import { echo } from "../chat/state.js";
import { plainText, type Row, row } from "../chat/text/rows.js";
import { wrap } from "../chat/text/wrap.js";
import { narrationRows } from "./player.js";
import type { Script } from "./script.js";

const NARRATION_WIDTH = 79;

export async function playPlainly(script: Script, write: (text: string) => void): Promise<void> {
  const print = (rows: readonly Row[], width = Number.POSITIVE_INFINITY): void => {
    write(rows.flatMap((each) => wrap(each, width).map((line) => `${plainText(line)}\n`)).join(""));
  };
  let asking = ASKING_ENGLISH;
  const receive = (response: Response): void => {
    if (response.kind === "print") print(response.rows);
    if (response.kind === "finished") asking = response.asking;
  };
  const conversation = new Conversation(NO_OPTIONS, receive, () => false);
  print([row("", script.title)]);
  for (const [id, { kind, text }] of script.steps.entries()) {
    if (kind === "narration") print(narrationRows(text), NARRATION_WIDTH);
    else {
      print([echo(asking.label, text)]);
      await conversation.handle({ kind: "task", id, task: { kind: "input", text, scripted: true } });
    }
  }
}
