/** Runs a reducer against the real terminal and the engine's thread, and restores the terminal after. */
import { constants } from "node:os";
import { Worker } from "node:worker_threads";
import { visible } from "../text.js";
import { appendHistory } from "./input/history.js";
import { listenForKeys } from "./input/keys.js";
import type { ChatOptions, Response, WorkerData } from "./protocol.js";
import { type ChatState, type Effect, type Event, type Size, TICK_MS, type Transition } from "./state.js";
import type { Display } from "./view/display.js";

export interface Program<State> {
  readonly options: ChatOptions;
  begin(size: Size): Transition<State>;
  reduce(state: State, event: Event): Transition<State>;
  screen(state: State): ChatState;
  /** Whether time passing can change anything. */
  isMoving(state: State): boolean;
}

const PASTE_ON = "\u001b[?2004h";
const PASTE_OFF = "\u001b[?2004l";
const SHOW_CURSOR = "\u001b[?25h";
const CLEAR_SCREEN = "\u001b[H\u001b[2J";
const ENDING_SIGNALS = ["SIGTERM", "SIGHUP", "SIGQUIT"] as const;
const GRACE_MS = 10_000;

const { stdin, stdout, stderr } = process;

function size(): Size {
  return { columns: stdout.columns || 80, rows: stdout.rows || 24 };
}

function takeTerminal(): void {
  stdin.setRawMode(true);
  stdout.write(PASTE_ON);
}

function restoreTerminal(): void {
  stdout.write(PASTE_OFF + SHOW_CURSOR);
  stdin.setRawMode(false);
}

function suspend(): void {
  if (process.platform === "win32") return;
  restoreTerminal();
  // To the whole process group, as the terminal would send it. The call returns when the job goes on.
  process.kill(0, "SIGTSTP");
  takeTerminal();
}

/** A function that schedules the action, unless it is waiting to run already. */
function coalesced(schedule: (run: () => void) => void, action: () => void): () => void {
  let waiting = false;
  return () => {
    if (waiting) return;
    waiting = true;
    schedule(() => {
      waiting = false;
      action();
    });
  };
}

async function loadDisplay(): Promise<typeof import("./view/display.js")> {
  // With these set, Ink draws no input line even on a real terminal.
  delete process.env.CI;
  delete process.env.CONTINUOUS_INTEGRATION;
  return await import("./view/display.js");
}

/** Resolves to the exit status. */
export async function runOnTerminal<State>(program: Program<State>): Promise<number> {
  const workerData: WorkerData = {
    options: program.options,
    cancelled: new Int32Array(new SharedArrayBuffer(4)),
  };
  const worker = new Worker(new URL("./chat-worker.js", import.meta.url), { workerData });
  let [state, ...firstEffects] = program.begin(size());
  let display: Display | undefined;
  const drawSoon = coalesced(setImmediate, () => display?.draw(program.screen(state)));
  const tickSoon = coalesced(
    (run) => setTimeout(run, TICK_MS).unref(),
    () => dispatch({ kind: "tick" }),
  );
  let signalled: number | undefined;
  let finish: (end: { status: number; message?: string }) => void;
  const finished = new Promise<Parameters<typeof finish>[0]>((resolve) => {
    finish = resolve;
  });

  function perform(effect: Effect): unknown {
    switch (effect.kind) {
      case "send":
        return worker.postMessage(effect.request);
      case "cancel":
        return Atomics.store(workerData.cancelled, 0, effect.upTo);
      case "remember":
        return appendHistory(effect.entry);
      case "clear-screen":
        return display?.aside(() => stdout.write(CLEAR_SCREEN));
      case "suspend":
        return display?.aside(suspend);
      case "exit":
        return finish(effect);
    }
  }

  function dispatch(event: Event): void {
    const [next, ...effects] = program.reduce(state, event);
    state = next;
    effects.forEach(perform);
    drawSoon();
    if (program.isMoving(state)) tickSoon();
  }

  function endOn(signal: (typeof ENDING_SIGNALS)[number]): void {
    if (signalled !== undefined) return;
    signalled = 128 + constants.signals[signal];
    dispatch({ kind: "signal" });
    setTimeout(() => finish({ status: 1 }), GRACE_MS).unref();
  }

  // A terminal that has gone away fails every read and write; unsaved statements must still be kept.
  stdout.removeAllListeners("error");
  for (const stream of [stdin, stdout, stderr]) stream.on("error", () => endOn("SIGHUP"));
  stdin.on("end", () => endOn("SIGHUP"));
  for (const signal of ENDING_SIGNALS) process.on(signal, () => endOn(signal));
  process.on("SIGINT", () => dispatch({ kind: "key", key: { kind: "named", name: "ctrl-c" } }));
  process.on("exit", restoreTerminal);
  takeTerminal();
  stdout.on("resize", () => dispatch({ kind: "resize", size: size() }));
  worker.on("message", (response: Response) => dispatch(response));
  worker.on("error", (error) => {
    const message = `The engine stopped: ${error.message}\nWhat you typed is in the next chat's history.`;
    dispatch({ kind: "ended", status: 1, message });
  });
  firstEffects.forEach(perform);
  tickSoon();
  const stopListening = listenForKeys(stdin, (key) => dispatch({ kind: "key", key }));
  display = (await loadDisplay()).openDisplay(program.screen(state), stdout);

  const { status, message } = await finished;
  stopListening();
  display.draw(program.screen(state));
  display.close();
  display = undefined;
  process.off("exit", restoreTerminal);
  restoreTerminal();
  if (message) stderr.write(`${visible(message)}\n`);
  await worker.terminate();
  return signalled ?? status;
}
