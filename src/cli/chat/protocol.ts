/** The messages between the terminal's thread and the engine's. The engine takes requests in order. */
import type { LoadOptions } from "../../formats/load.js";
import type { Completions } from "./input/prompt.js";
import type { Outline } from "./text/outline.js";
import type { Row } from "./text/rows.js";

export interface ChatOptions {
  readonly files: readonly string[];
  readonly use: readonly string[];
  readonly kb?: string;
  readonly trace: boolean;
  readonly load: LoadOptions;
}

export interface WorkerData {
  readonly options: ChatOptions;
  /** One cell: the id of the last task that Ctrl-C has cancelled, along with all before it. */
  readonly cancelled: Int32Array;
}

/** Work that may take long. Each is answered by "started", and then by "finished" or "ended". */
export type Task =
  /** Greets the user, and loads what the command line names. */
  | { readonly kind: "open" }
  /** What a demo types is not the user's work, and so never counts as unsaved. */
  | { readonly kind: "input"; readonly text: string; readonly scripted?: true }
  /** Drops a question waiting for confirmation, or an unfinished input. */
  | { readonly kind: "abandon" }
  | { readonly kind: "explore" | "quit" };

export type Request =
  | { readonly kind: "task"; readonly id: number; readonly task: Task }
  /** `text` is what stands before the cursor. */
  | { readonly kind: "hint" | "complete"; readonly text: string };

export interface Progress {
  readonly label: string;
  /** From 0 to 1. */
  readonly fraction?: number;
}

/** What the next input will be taken as. */
export interface Asking {
  readonly label: string;
  readonly kind: "new" | "continuation" | "confirmation";
}

export type Response =
  | { readonly kind: "started" }
  | { readonly kind: "print"; readonly rows: readonly Row[] }
  | { readonly kind: "progress"; readonly progress: Progress }
  | { readonly kind: "outlines"; readonly outlines: readonly Outline[] }
  | { readonly kind: "finished"; readonly asking: Asking }
  /** `message` goes to standard error once the terminal is restored. */
  | { readonly kind: "ended"; readonly status: number; readonly message?: string }
  | { readonly kind: "hint"; readonly text: string; readonly hint: string }
  | { readonly kind: "completions"; readonly text: string; readonly completions: Completions };

export const ASKING_ENGLISH: Asking = { label: "> ", kind: "new" };

export const NO_OPTIONS: ChatOptions = { files: [], use: [], trace: false, load: {} };
