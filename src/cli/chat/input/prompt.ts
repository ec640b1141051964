/** The input line: the editor, with history, history search and a menu of completions around it. */
import { previousGrapheme } from "../text/cells.js";
import { type Editor, EMPTY_EDITOR, edit, insert, moveLine, replace, type, withText } from "./editor.js";
import type { Key } from "./keys.js";

/** Each candidate would replace the text from `start` to the cursor. */
export interface Completions {
  readonly start: number;
  readonly candidates: readonly string[];
}

export type Activity =
  /** Going through the entries that start with what had been typed, as in fish. */
  | { readonly kind: "recalling"; readonly draft: string; readonly entry: number }
  | { readonly kind: "searching"; readonly draft: string; readonly entry: number; readonly query: string }
  | ({ readonly kind: "completing"; readonly chosen?: number } & Completions);

export interface Prompt {
  readonly editor: Editor;
  /** Oldest first, without repeats. */
  readonly history: readonly string[];
  readonly activity?: Activity;
}

type Of<Kind> = Extract<Activity, { kind: Kind }>;

export function emptyPrompt(history: readonly string[]): Prompt {
  return { editor: EMPTY_EDITOR, history };
}

export function cleared({ editor, history }: Prompt): Prompt {
  return { editor: withText(editor, ""), history };
}

export function submitted(prompt: Prompt): Prompt {
  const entry = prompt.editor.text.trim();
  return { ...cleared(prompt), history: [...prompt.history.filter((earlier) => earlier !== entry), entry] };
}

export function matchAt(entry: string, query: string): number {
  return entry.toLowerCase().indexOf(query.toLowerCase());
}

/** The rest of the latest entry that starts with what is typed. */
export function suggestion({ editor: { text, cursor }, history, activity }: Prompt): string {
  if (activity || text === "" || cursor < text.length) return "";
  const entry = history.findLast((earlier) => earlier.startsWith(text) && !earlier.includes("\n"));
  return entry?.slice(text.length) ?? "";
}

function recall(prompt: Prompt, direction: "up" | "down"): Prompt {
  const { editor, history, activity } = prompt;
  const { draft, entry: from } =
    activity?.kind === "recalling" ? activity : { draft: editor.text, entry: history.length };
  const fits = (earlier: string): boolean => earlier !== draft && matchAt(earlier, draft) === 0;
  const entry =
    direction === "up"
      ? history.findLastIndex((earlier, at) => at < from && fits(earlier))
      : history.findIndex((earlier, at) => at > from && fits(earlier));
  const text = history[entry];
  if (text !== undefined) {
    return { editor: withText(editor, text), history, activity: { kind: "recalling", draft, entry } };
  }
  return direction === "down" && activity ? { editor: withText(editor, draft), history } : prompt;
}

/** Shows the nearest match from entry `from` on. If there is none, the last match stays. */
function find(prompt: Prompt, search: Of<"searching">, from: number, direction: "older" | "newer"): Prompt {
  const { editor, history } = prompt;
  const entry =
    direction === "older"
      ? history.findLastIndex((earlier, at) => at <= from && matchAt(earlier, search.query) >= 0)
      : history.findIndex((earlier, at) => at >= from && matchAt(earlier, search.query) >= 0);
  const text = history[entry];
  if (text === undefined) return { ...prompt, activity: search };
  return { editor: withText(editor, text), history, activity: { ...search, entry } };
}

function pressWhileSearching(prompt: Prompt, search: Of<"searching">, key: Key): Prompt {
  const { editor, history } = prompt;
  if (key.kind !== "named") {
    return find(prompt, { ...search, query: search.query + key.text }, search.entry, "older");
  }
  switch (key.name) {
    case "backspace": {
      const query = search.query.slice(0, previousGrapheme(search.query, search.query.length));
      return find(prompt, { ...search, query }, history.length, "older");
    }
    case "ctrl-r":
    case "up":
      return find(prompt, search, search.entry - 1, "older");
    case "ctrl-s":
    case "down":
      return find(prompt, search, search.entry + 1, "newer");
    case "escape":
    case "ctrl-g":
      return { editor: withText(editor, search.draft), history };
    default:
      return press({ editor, history }, key);
  }
}

function choose(prompt: Prompt, menu: Of<"completing">, step: 1 | -1): Prompt {
  const { length } = menu.candidates;
  const chosen = ((menu.chosen ?? (step === 1 ? -1 : 0)) + step + length) % length;
  const editor = replace(prompt.editor, menu.start, prompt.editor.cursor, menu.candidates[chosen] ?? "");
  return { ...prompt, editor, activity: { ...menu, chosen } };
}

/** Puts in as much as all the candidates share, and lists them if there are several. */
export function complete(prompt: Prompt, completions: Completions): Prompt {
  const { editor, history } = prompt;
  const { start, candidates } = completions;
  const [first] = candidates;
  if (first === undefined) return prompt;
  if (candidates.length === 1) {
    const isCommand = start === 0 && first.startsWith("/");
    return { editor: replace(editor, start, editor.cursor, isCommand ? `${first} ` : first), history };
  }
  let shared = first;
  while (candidates.some((candidate) => matchAt(candidate, shared) !== 0)) {
    shared = shared.slice(0, previousGrapheme(shared, shared.length));
  }
  return {
    editor: shared.length > editor.cursor - start ? replace(editor, start, editor.cursor, shared) : editor,
    history,
    activity: { kind: "completing", ...completions },
  };
}

export function press(prompt: Prompt, key: Key): Prompt {
  const { editor, history, activity } = prompt;
  if (activity?.kind === "searching") return pressWhileSearching(prompt, activity, key);
  if (key.kind === "text") return { editor: type(editor, key.text), history };
  if (key.kind === "paste") return { editor: insert(editor, key.text.replace(/\n+$/, "")), history };
  switch (key.name) {
    case "tab":
    case "shift-tab":
      return activity?.kind === "completing" ? choose(prompt, activity, key.name === "tab" ? 1 : -1) : prompt;
    case "up":
    case "ctrl-p":
    case "down":
    case "ctrl-n": {
      const direction = key.name === "up" || key.name === "ctrl-p" ? "up" : "down";
      if (activity?.kind === "completing") return choose(prompt, activity, direction === "up" ? -1 : 1);
      const moved = activity ? undefined : moveLine(editor, direction);
      return moved ? { editor: moved, history } : recall(prompt, direction);
    }
    case "ctrl-r":
      return {
        ...prompt,
        activity: { kind: "searching", draft: editor.text, entry: history.length, query: "" },
      };
    case "right":
    case "ctrl-f":
    case "end":
    case "ctrl-e":
      return { editor: edit(insert(editor, suggestion(prompt)), key.name), history };
    default:
      return { editor: edit(editor, key.name), history };
  }
}
