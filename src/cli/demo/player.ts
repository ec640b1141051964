/** Plays a script in the chat, as a reducer around the chat's own: it types, waits, and goes on. */
import type { Key } from "../chat/input/keys.js";
import { cleared, press } from "../chat/input/prompt.js";
import { reduce } from "../chat/reduce.js";
import { type ChatState, type Event, isBusy, print, start, TICK_MS, type Transition } from "../chat/state.js";
import { BLANK, type Row, row } from "../chat/text/rows.js";
import type { Step } from "./script.js";

export interface Player {
  readonly chat: ChatState;
  /** What is left to play. Undefined once the user has taken over. */
  readonly steps: readonly Step[] | undefined;
  readonly paused: boolean;
  /** Ticks until the next thing happens. */
  readonly wait: number;
  /** Blocks of the scrollback for which reading time has been given. */
  readonly read: number;
}

const TYPED_PER_TICK = 3;
const READ_PER_SECOND = 45;
const LONGEST_WAIT_S = 7;

export function narrationRows(text: string): Row[] {
  return [BLANK, { ...row("┃ ", text, "accent"), hang: "┃ " }];
}

function caption({ paused, steps }: Player): string | undefined {
  if (!steps) return undefined;
  if (steps.length === 0) return "The end · c chat · q quit";
  return paused ? "Enter next · Space play · c chat · q quit" : "Space pause · c chat · q quit";
}

export function screenOf(player: Player): ChatState {
  return { ...player.chat, caption: caption(player) };
}

function within(player: Player, [chat, ...effects]: Transition): Transition<Player> {
  return [{ ...player, chat }, ...effects];
}

function leave(player: Player): Transition<Player> {
  return within({ ...player, steps: undefined }, start(player.chat, { kind: "quit" }));
}

/** Plays one step at once. */
function advance(player: Player): Transition<Player> {
  const [step, ...steps] = player.steps ?? [];
  if (!step) return leave(player);
  const chat = { ...player.chat, prompt: cleared(player.chat.prompt) };
  if (step.kind === "narration") return [{ ...player, steps, chat: print(chat, narrationRows(step.text)) }];
  return within({ ...player, steps }, start(chat, { kind: "input", text: step.text, scripted: true }));
}

function tick(player: Player): Transition<Player> {
  const { chat, steps, paused, wait, read } = player;
  if (!steps || paused || chat.explorer || isBusy(chat)) return [player];
  if (read < chat.scrollback.length) {
    const spans = chat.scrollback.slice(read).flat(2);
    const characters = spans.reduce(
      (sum, { text, tone }) => sum + (tone === "dim" || tone === "strong" ? 0 : text.length),
      0,
    );
    const seconds = Math.min(LONGEST_WAIT_S, 0.3 + characters / READ_PER_SECOND);
    return [{ ...player, read: chat.scrollback.length, wait: Math.round((seconds * 1000) / TICK_MS) }];
  }
  if (wait > 0) return [{ ...player, wait: wait - 1 }];
  const typed = chat.prompt.editor.text.length;
  const [step] = steps;
  if (step?.kind !== "input" || typed >= step.text.length) return advance(player);
  const text = step.text.slice(typed, typed + TYPED_PER_TICK);
  return [{ ...player, chat: { ...chat, prompt: press(chat.prompt, { kind: "text", text }) } }];
}

function pressKey(player: Player, key: Key): Transition<Player> {
  const pressed = key.kind === "named" ? key.name : key.text;
  switch (pressed) {
    case " ":
      return [{ ...player, paused: !player.paused }];
    case "enter":
    case "right":
      return isBusy(player.chat) && player.steps?.[0]?.kind === "narration" ? [player] : advance(player);
    case "c":
      return [{ ...player, steps: undefined, chat: { ...player.chat, prompt: cleared(player.chat.prompt) } }];
    case "q":
    case "escape":
    case "ctrl-c":
    case "ctrl-d":
      return leave(player);
    case "ctrl-o":
    case "ctrl-l":
    case "ctrl-z":
    case "ctrl-\\":
      return within(player, reduce(player.chat, { kind: "key", key }));
    default:
      return [player];
  }
}

export function reducePlayer(player: Player, event: Event): Transition<Player> {
  if (event.kind === "key" && player.steps && !player.chat.explorer) return pressKey(player, event.key);
  const [next, ...effects] = within(player, reduce(player.chat, event));
  return event.kind === "tick" && effects.length === 0 ? tick(next) : [next, ...effects];
}
