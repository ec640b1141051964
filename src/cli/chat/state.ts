/** The state of the chat's screen, what can happen to it, and what it asks of the world in return. */
import type { Explorer } from "./explorer.js";
import type { Key } from "./input/keys.js";
import { emptyPrompt, type Prompt } from "./input/prompt.js";
import {
  ASKING_ENGLISH,
  type Asking,
  type Progress,
  type Request,
  type Response,
  type Task,
} from "./protocol.js";
import { type Line, type Row, span } from "./text/rows.js";
import { wrap } from "./text/wrap.js";

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

export interface ChatState {
  readonly size: Size;
  /** Blocks that are written once and then belong to the terminal. */
  readonly scrollback: readonly (readonly Line[])[];
  readonly prompt: Prompt;
  readonly asking: Asking;
  /** Sent to the engine and not yet started, oldest first. */
  readonly waiting: readonly Task[];
  readonly running?: { readonly ticks: number; readonly progress?: Progress; readonly stopping?: true };
  readonly lastTaskId: number;
  /** Keys that came while the answer to Tab was on its way. */
  readonly heldKeys?: readonly Key[];
  readonly hint: string;
  readonly explorer?: Explorer;
  /** Set while a demo plays: what its keys do, shown in place of the hint. */
  readonly caption?: string;
  readonly ended?: true;
}

export type Event =
  | { readonly kind: "key"; readonly key: Key }
  | { readonly kind: "resize"; readonly size: Size }
  | { readonly kind: "tick" }
  /** The process has been told to end. */
  | { readonly kind: "signal" }
  | Response;

export type Effect =
  | { readonly kind: "send"; readonly request: Request }
  | { readonly kind: "cancel"; readonly upTo: number }
  | { readonly kind: "remember"; readonly entry: string }
  | { readonly kind: "clear-screen" | "suspend" }
  | { readonly kind: "exit"; readonly status: number; readonly message?: string };

export type Transition<State = ChatState> = readonly [State, ...Effect[]];

export const TICK_MS = 50;

/** Work shows on the screen only after this long, so that quick answers do not flicker. */
export const QUIET_TICKS = 4;

export function initialState(size: Size, history: readonly string[]): ChatState {
  const prompt = emptyPrompt(history);
  return { size, scrollback: [], prompt, asking: ASKING_ENGLISH, waiting: [], lastTaskId: 0, hint: "" };
}

export function isBusy(state: ChatState): boolean {
  return state.running !== undefined || state.waiting.length > 0;
}

/** The last column is left free: terminals differ in what writing to it does. */
export function usableWidth({ columns }: Size): number {
  return Math.max(8, columns - 1);
}

export function print(state: ChatState, rows: readonly Row[]): ChatState {
  const block = rows.flatMap((row) => wrap(row, usableWidth(state.size)));
  return block.length === 0 ? state : { ...state, scrollback: [...state.scrollback, block] };
}

export function echo(label: string, text: string): Row {
  return { lead: span(label, "accent"), spans: [span(text, "strong")] };
}

export function start(state: ChatState, task: Task): Transition {
  const id = state.lastTaskId + 1;
  return [
    { ...state, waiting: [...state.waiting, task], lastTaskId: id },
    { kind: "send", request: { kind: "task", id, task } },
  ];
}

export function andThen<State>(
  [state, ...effects]: Transition<State>,
  next: (state: State) => Transition<State>,
): Transition<State> {
  const [after, ...more] = next(state);
  return [after, ...effects, ...more];
}

export function interrupt(state: ChatState): Transition {
  const running = state.running && { ...state.running, stopping: true as const };
  return [
    { ...state, running, heldKeys: undefined },
    { kind: "cancel", upTo: state.lastTaskId },
  ];
}
