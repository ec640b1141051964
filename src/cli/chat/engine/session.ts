/** The chat's knowledge. Each change to it happens wholly or not at all, is kept, and can be undone. */
import { createDialogue } from "../../../library/session.js";
import type { Dialogue } from "../../../nl/dialogue/dialogue.js";
import type { Result } from "../../../nl/dialogue/result.js";
import type { Entry } from "../../kb-file/format.js";
import type { KbFile } from "../../kb-file/kb-file.js";
import { replay } from "../../kb-file/replay.js";

/** How things stood before a change. */
interface Checkpoint {
  /** What the user typed to make the change. */
  readonly label: string;
  readonly dialogue: Dialogue;
  readonly mark: number;
  readonly fileText: string | undefined;
  readonly unsaved: number;
}

export type Outcome<T> = { readonly value: T } | { readonly fault: string };

export class Session {
  dialogue: Dialogue;
  kbFile: KbFile | undefined;
  /** How many typed changes are in no file. */
  unsaved = 0;
  /** Set while the file's present text has not been read to the end. */
  stale = false;
  private checkpoints: Checkpoint[] = [];
  private rollingBack = false;

  constructor(private readonly interrupted: () => boolean) {
    this.dialogue = this.newDialogue();
  }

  readonly newDialogue = (): Dialogue =>
    createDialogue({ interrupted: () => !this.rollingBack && this.interrupted() });

  /** Starts afresh from the file. If that is interrupted, the knowledge stays as it was. */
  async readFrom(entries: Iterable<Entry>): Promise<Result[]> {
    const dialogue = this.newDialogue();
    const results = await replay(dialogue, entries);
    this.dialogue = dialogue;
    this.checkpoints = [];
    this.stale = false;
    return results;
  }

  /** Returns only when what the work changed is on disk. If it throws or cannot be kept, it is taken back. */
  async change<T>(label: string, origin: "typed" | "file", work: () => T | Promise<T>): Promise<Outcome<T>> {
    const before = this.checkpoint(label);
    try {
      const value = await work();
      const changes = this.dialogue.changes.slice(before.mark);
      const fault = await this.kbFile?.keep(this.dialogue, changes);
      if (fault !== undefined) {
        this.returnTo(before);
        return { fault: `${fault} Nothing was changed.` };
      }
      if (changes.length > 0) this.checkpoints.push(before);
      if (origin === "typed" && !this.kbFile) this.unsaved += changes.length;
      return { value };
    } catch (error) {
      this.returnTo(before);
      throw error;
    }
  }

  /** Returns the fault, if the file could not be emptied. */
  reset(): string | undefined {
    const before = this.checkpoint("/reset");
    const fault = this.kbFile?.clear();
    if (fault !== undefined) return fault;
    this.checkpoints.push(before);
    this.dialogue = this.newDialogue();
    this.unsaved = 0;
    return undefined;
  }

  /** Gives the label of the change that was undone, or nothing if there is none. */
  undo(): Outcome<string> | undefined {
    const last = this.checkpoints.at(-1);
    if (!last) return undefined;
    const fault = last.fileText === undefined ? undefined : this.kbFile?.restore(last.fileText);
    if (fault !== undefined) return { fault };
    this.checkpoints.pop();
    this.returnTo(last);
    return { value: last.label };
  }

  private checkpoint(label: string): Checkpoint {
    const { dialogue, unsaved } = this;
    return { label, dialogue, mark: dialogue.changes.length, fileText: this.kbFile?.file.text, unsaved };
  }

  private returnTo({ dialogue, mark, unsaved }: Checkpoint): void {
    this.rollingBack = true;
    try {
      dialogue.rollBack(mark);
    } finally {
      this.rollingBack = false;
    }
    this.dialogue = dialogue;
    this.unsaved = unsaved;
  }
}
