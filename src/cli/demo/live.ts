/** Plays a script on the terminal. */
import { readHistory } from "../chat/input/history.js";
import { NO_OPTIONS } from "../chat/protocol.js";
import { initialState, isBusy, print } from "../chat/state.js";
import { runOnTerminal } from "../chat/terminal.js";
import { row } from "../chat/text/rows.js";
import { type Player, reducePlayer, screenOf } from "./player.js";
import type { Script } from "./script.js";

export function playLive({ title, steps }: Script, paused: boolean): Promise<number> {
  return runOnTerminal<Player>({
    options: NO_OPTIONS,
    begin: (size) => {
      const chat = print(initialState(size, readHistory()), [row("", title, "strong")]);
      return [{ chat, steps, paused, wait: 0, read: 0 }];
    },
    reduce: reducePlayer,
    screen: screenOf,
    isMoving: (player) => isBusy(player.chat) || (player.steps !== undefined && !player.paused),
  });
}
