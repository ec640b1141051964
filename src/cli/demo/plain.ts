/** Plays a script without a terminal: the same dialogue, at once and as plain text. */
import { PlainChat } from "../chat/plain-chat.js";
import { NO_OPTIONS } from "../chat/protocol.js";
import { echo } from "../chat/state.js";
import { row } from "../chat/text/rows.js";
import { narrationRows } from "./player.js";
import type { Script } from "./script.js";

const NARRATION_WIDTH = 79;

export async function playPlainly(script: Script, write: (text: string) => void): Promise<void> {
  const chat = new PlainChat(NO_OPTIONS, write);
  chat.print([row("", script.title)]);
  for (const { kind, text } of script.steps) {
    if (kind === "narration") chat.print(narrationRows(text), NARRATION_WIDTH);
    else {
      chat.print([echo(chat.asking.label, text)]);
      await chat.perform({ kind: "input", text, scripted: true });
    }
  }
}
