/** A knowledge base kept in a file. Every fault is a sentence, and leaves the file as it was. */
import { formatOf } from "../../formats/load.js";
import type { Change } from "../../nl/dialogue/change.js";
import type { Dialogue } from "../../nl/dialogue/dialogue.js";
import { commentsOnly } from "./format.js";
import { forgottenKeys, knowledge } from "./identity.js";
import { TextFile } from "./text-file.js";
import { type Transcribed, withChanges, withEverything } from "./transcribe.js";
import { type NewDialogue, Transcript } from "./transcript.js";

export class KbFile {
  /** Made when first needed, since a run that only asks questions need not read the file twice. */
  private transcript: Transcript | undefined;

  private constructor(
    readonly path: string,
    readonly file: TextFile,
    private readonly newDialogue: NewDialogue,
  ) {}

  static open(path: string, newDialogue: NewDialogue, encoding?: string): KbFile | { error: string } {
    if (path === "-" || formatOf(path) !== "L") {
      return { error: `${path}: a knowledge base is English text, so give it a name such as facts.tramp` };
    }
    const file = TextFile.open(path, encoding);
    return file instanceof TextFile
      ? new KbFile(path, file, newDialogue)
      : { error: `${path}: ${file.fault}` };
  }

  /** What the user has yet to be told about how the file was read. */
  takeWarnings(): string[] {
    return this.file.remarks
      .splice(0)
      .map(({ line, message }) => `${this.path}:${line}: warning: ${message}`);
  }

  /** Puts on disk the changes that `live` has made since it last knew the same as the file. */
  async keep(live: Dialogue, changes: readonly Change[]): Promise<string | undefined> {
    if (changes.length === 0) return undefined;
    return this.store(await this.takeTranscript(), (old) =>
      withChanges(old, live, changes, this.newDialogue),
    );
  }

  /** Makes the file say all that `live` knows, and nothing else. */
  async save(live: Dialogue): Promise<string | undefined> {
    return this.store(await this.takeTranscript(), (old) => withEverything(old, live, this.newDialogue));
  }

  /** Whether saving would take out something that `live` never knew. */
  async hasMoreThan(live: Dialogue): Promise<boolean> {
    const transcript = await this.takeTranscript();
    this.transcript = transcript;
    const forgotten = live.changes.flatMap((change) =>
      change.kind === "forget" ? forgottenKeys(change) : [],
    );
    const met = new Set([...knowledge(live), ...forgotten]);
    return transcript.hasFaults || [...transcript.keys].some((key) => !met.has(key));
  }

  clear(): string | undefined {
    return this.restore(commentsOnly(this.file.text));
  }

  /** Puts back an earlier text of the file. */
  restore(text: string): string | undefined {
    this.transcript = undefined;
    return text === this.file.text ? undefined : this.described(this.file.write(text));
  }

  close(): void {
    this.file.close();
  }

  /** Whoever takes it puts it back only on success, so that one left half extended is never used. */
  private async takeTranscript(): Promise<Transcript> {
    const { transcript, file } = this;
    this.transcript = undefined;
    return transcript?.text === file.text ? transcript : await Transcript.of(file.text, this.newDialogue);
  }

  private async store(
    old: Transcript,
    update: (old: Transcript) => Promise<Transcribed>,
  ): Promise<string | undefined> {
    const before = old.text;
    const next = await update(old);
    if (!(next instanceof Transcript)) return this.described(next.fault);
    const fault = next.text === before && this.file.exists ? undefined : this.file.write(next.text);
    if (fault === undefined) this.transcript = next;
    return this.described(fault);
  }

  private described(fault: string | undefined): string | undefined {
    return fault && `Cannot write ${this.path}: ${fault}.`;
  }
}
