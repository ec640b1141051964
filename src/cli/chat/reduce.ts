/** The chat's reducer. */
import { explore, pressInExplorer } from "./explorer.js";
import type { Key } from "./input/keys.js";
import { cleared, complete, press, submitted } from "./input/prompt.js";
import {
  andThen,
  type ChatState,
  type Event,
  echo,
  interrupt,
  isBusy,
  print,
  QUIET_TICKS,
  start,
  type Transition,
} from "./state.js";

const LINES_ECHOED = 30;
const KILLED_BY_SIGQUIT = 131;

function beforeCursor({ prompt: { editor } }: ChatState): string {
  return editor.text.slice(0, editor.cursor);
}

function askForHint(state: ChatState): Transition {
  const text = beforeCursor(state);
  if (text === "") return [{ ...state, hint: "" }];
  return isBusy(state) ? [state] : [state, { kind: "send", request: { kind: "hint", text } }];
}

function submit(state: ChatState): Transition {
  const { text } = state.prompt.editor;
  const entry = text.trim();
  if (entry === "" && state.asking.kind === "new" && !isBusy(state)) {
    return [print({ ...state, prompt: cleared(state.prompt) }, [echo(state.asking.label, "")])];
  }
  const worthKeeping = entry !== "" && state.asking.kind !== "confirmation";
  const next = { ...state, prompt: (worthKeeping ? submitted : cleared)(state.prompt), hint: "" };
  return andThen(worthKeeping ? [next, { kind: "remember", entry }] : [next], (now) =>
    start(now, { kind: "input", text }),
  );
}

/** Ctrl-C never ends the chat: one press too many, meant for a long load, must not cost the session. */
function pressControlC(state: ChatState): Transition {
  if (isBusy(state)) return interrupt(state);
  const next = { ...state, prompt: cleared(state.prompt), hint: "" };
  if (state.asking.kind !== "new") return start(next, { kind: "abandon" });
  return [state.prompt.editor.text === "" ? { ...next, hint: "Ctrl-D or /quit leaves." } : next];
}

function pressKey(state: ChatState, key: Key): Transition {
  const name = key.kind === "named" ? key.name : undefined;
  const { prompt } = state;
  if (name === "ctrl-z") return [state, { kind: "suspend" }];
  if (name === "ctrl-\\")
    return [
      { ...state, ended: true },
      { kind: "exit", status: KILLED_BY_SIGQUIT },
    ];
  if (name === "ctrl-l") return [state, { kind: "clear-screen" }];
  if (state.explorer) {
    const pressed = key.kind === "text" ? key.text : (name ?? "");
    return [{ ...state, explorer: pressInExplorer(state.explorer, pressed) }];
  }
  if (name === "ctrl-c") return pressControlC(state);
  if (state.heldKeys) return [{ ...state, heldKeys: [...state.heldKeys, key] }];
  const choosing = prompt.activity?.kind === "completing" && prompt.activity.chosen !== undefined;
  if (name === "enter" && !choosing) return submit(state);
  if (name === "ctrl-o") return start(state, { kind: "explore" });
  if (name === "ctrl-d" && prompt.editor.text === "") return start(state, { kind: "quit" });
  if (name === "tab" && (prompt.activity === undefined || prompt.activity.kind === "recalling")) {
    return [
      { ...state, heldKeys: [] },
      { kind: "send", request: { kind: "complete", text: beforeCursor(state) } },
    ];
  }
  const next = { ...state, prompt: press(prompt, key) };
  return beforeCursor(next) === beforeCursor(state) ? [next] : askForHint(next);
}

function releaseKeys({ heldKeys = [], ...state }: ChatState): Transition {
  return heldKeys.reduce<Transition>((done, key) => andThen(done, (now) => pressKey(now, key)), [state]);
}

function abridged(text: string): string {
  const lines = text.split("\n");
  if (lines.length <= LINES_ECHOED) return text;
  return [...lines.slice(0, 3), `… and ${lines.length - 3} more lines`].join("\n");
}

export function reduce(state: ChatState, event: Event): Transition {
  switch (event.kind) {
    case "key":
      return pressKey(state, event.key);
    case "resize":
      return [{ ...state, size: event.size }];
    case "signal":
      return andThen(interrupt(state), (now) => start(now, { kind: "quit" }));
    case "tick": {
      if (!state.running) return [state];
      const next = { ...state, running: { ...state.running, ticks: state.running.ticks + 1 } };
      return next.running.ticks > QUIET_TICKS ? releaseKeys(next) : [next];
    }
    case "started": {
      const [task, ...waiting] = state.waiting;
      const next = { ...state, waiting, running: { ticks: 0 } };
      return [task?.kind === "input" ? print(next, [echo(state.asking.label, abridged(task.text))]) : next];
    }
    case "print":
      return [print(state, event.rows)];
    case "progress":
      return [{ ...state, running: state.running && { ...state.running, progress: event.progress } }];
    case "outlines":
      return [{ ...state, explorer: explore(event.outlines) }];
    case "finished":
      return askForHint({ ...state, running: undefined, asking: event.asking });
    case "ended":
      return [
        { ...state, ended: true },
        { ...event, kind: "exit" },
      ];
    case "hint":
      return [event.text === beforeCursor(state) ? { ...state, hint: event.hint } : state];
    case "completions": {
      const current = state.heldKeys !== undefined && event.text === beforeCursor(state);
      const prompt = current ? complete(state.prompt, event.completions) : state.prompt;
      return andThen(askForHint({ ...state, prompt }), releaseKeys);
    }
  }
}
