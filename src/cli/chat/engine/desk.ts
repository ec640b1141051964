/** What every command works with. */
import type { LoadOptions } from "../../../formats/load.js";
import type { NotationName } from "../../../formats/notation.js";
import type { Meaning } from "../../../nl/reading.js";
import type { Progress } from "../protocol.js";
import type { Outline } from "../text/outline.js";
import type { Row } from "../text/rows.js";
import type { Session } from "./session.js";

/** The file that typed sentences come from: none, so they are cited without a place. */
export const TYPED = "";

export interface Confirmation {
  readonly label: string;
  /** Set if quitting once more counts as a yes. */
  readonly quits?: true;
  proceed(): void | Promise<void>;
}

export interface Desk {
  readonly session: Session;
  readonly loadOptions: LoadOptions;
  print(rows: readonly Row[]): void;
  /** Names the work in hand, should it take long. */
  showProgress(measure: () => Progress): void;
  mode: NotationName | "english";
  trace: boolean;
  /** Lines typed so far. */
  lines: number;
  /** Where /save goes if it is given no file. */
  savePath?: string;
  /** The last sentence typed, which the explorer can show as calls. */
  sentence?: Meaning;
  /** A tree that has been drawn since. The explorer shows it in place of the last proof. */
  drawing?: Outline;
  /** The next input answers this. */
  confirmation?: Confirmation;
  ended?: { readonly status: number; readonly message?: string };
}
