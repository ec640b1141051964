/** `tramp [FILE...]` on a terminal. */
import { readHistory } from "./input/history.js";
import type { ChatOptions } from "./protocol.js";
import { reduce } from "./reduce.js";
import { type ChatState, initialState, isBusy, start } from "./state.js";
import { runOnTerminal } from "./terminal.js";

export async function chat(options: ChatOptions): Promise<number> {
  if (process.env.TERM === "dumb") return (await import("./plain-chat.js")).chatByLines(options);
  return runOnTerminal<ChatState>({
    options,
    begin: (size) => start(initialState(size, readHistory()), { kind: "open" }),
    reduce,
    screen: (state) => state,
    isMoving: isBusy,
  });
}
