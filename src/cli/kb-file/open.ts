/** `tramp run --kb FILE`. */
import { createDialogue } from "../../library/session.js";
import type { Dialogue } from "../../nl/dialogue/dialogue.js";
import type { Result } from "../../nl/dialogue/result.js";
import { entries } from "./format.js";
import { sourceOf } from "./identity.js";
import { KbFile } from "./kb-file.js";
import { replay } from "./replay.js";

export interface Kept {
  /** Of the file's own sentences. */
  readonly results: readonly Result[];
  readonly warnings: readonly string[];
  /**
   * Passes results on only once the changes behind them are on disk. If that fails, those changes are
   * taken back, and one refusal takes the place of all further results, which would lack their facts.
   */
  keeping(results: Iterable<Result>): AsyncIterable<readonly Result[]>;
  close(): void;
}

/** Changes wait for each other this long, or as long as the last write took, to share one write. */
const GATHERING_MS = 20;

export async function openKbFile(
  dialogue: Dialogue,
  path: string,
  encoding?: string,
): Promise<Kept | { error: string }> {
  const opened = KbFile.open(path, () => createDialogue(), encoding);
  if (!(opened instanceof KbFile)) return opened;
  const file = opened;
  const close = (): void => file.close();
  process.on("exit", close);
  const results = await replay(dialogue, entries(file.file.text, path));
  let kept = dialogue.changes.length;
  let failed = false;

  async function refusal(): Promise<Result | undefined> {
    const changes = dialogue.changes.slice(kept);
    const fault = await file.keep(dialogue, changes);
    if (fault === undefined || !changes[0]) {
      kept = dialogue.changes.length;
      return undefined;
    }
    failed = true;
    dialogue.rollBack(kept);
    const { file: from, line, column, text } = sourceOf(changes[0]);
    return {
      file: from,
      line,
      column,
      text,
      outcome: "refused",
      reply: `${fault} The run ends here, and this sentence is not stored.`,
    };
  }

  async function* keeping(source: Iterable<Result>): AsyncGenerator<readonly Result[]> {
    if (failed) return;
    let batch: Result[] = [];
    let due = 0;
    for (const result of source) {
      const unsaved = dialogue.changes.length > kept;
      batch.push(result);
      const started = performance.now();
      if (unsaved && started < due) continue;
      const refused = await refusal();
      yield refused ? [refused] : batch;
      if (failed) return;
      batch = [];
      if (unsaved) due = performance.now() + Math.max(GATHERING_MS, performance.now() - started);
    }
    const refused = await refusal();
    yield refused ? [refused] : batch;
  }

  return { results, warnings: file.takeWarnings(), keeping, close };
}
