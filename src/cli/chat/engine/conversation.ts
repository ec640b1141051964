/** The engine's side of the chat: takes a request, and sends what comes of it. It knows no terminal. */
import { openNotation } from "../../../formats/notation.js";
import { tidy } from "../../../formats/text/decode.js";
import { Interrupted } from "../../../kb/front-door.js";
import { KbFile } from "../../kb-file/kb-file.js";
import {
  ASKING_ENGLISH,
  type Asking,
  type ChatOptions,
  type Progress,
  type Request,
  type Response,
  type Task,
} from "../protocol.js";
import { failure, notice } from "../text/rows.js";
import { completions, hint, NO_COMPLETIONS } from "./assist.js";
import { runCommand } from "./commands.js";
import type { Desk } from "./desk.js";
import { WELCOME, WELCOME_BACK } from "./help.js";
import { followEdits, load, loadKbFile } from "./loading.js";
import { quit } from "./saving.js";
import { say } from "./saying.js";
import { Session } from "./session.js";
import { traceViews } from "./traces.js";

const PROGRESS_MS = 100;
const BAD_USAGE = 2;

/** What people type on reflex, and no sentence of L. */
const BARE_COMMANDS = /^(?:help|\?|quit|exit)$/i;

export class Conversation {
  private readonly desk: Desk;
  private taskId = 0;
  private measure: (() => Progress) | undefined;
  private reportedAt = 0;
  /** The start of an input in a notation, waiting for its end. */
  private unfinished = "";

  constructor(
    private readonly options: ChatOptions,
    private readonly send: (response: Response) => void,
    private readonly isCancelled: (taskId: number) => boolean,
  ) {
    this.desk = {
      session: new Session(() => this.poll()),
      loadOptions: options.load,
      print: (rows) => send({ kind: "print", rows }),
      showProgress: (measure) => {
        this.measure = measure;
        send({ kind: "progress", progress: measure() });
      },
      mode: "english",
      trace: options.trace,
      lines: 0,
    };
  }

  /** The caller waits for one request to finish before it makes the next. */
  async handle(request: Request): Promise<void> {
    const { desk, send } = this;
    if (request.kind !== "task") return send(this.assist(request.kind, request.text));
    if (desk.ended) return;
    this.taskId = request.id;
    send({ kind: "started" });
    try {
      if (this.poll() && request.task.kind !== "open") throw new Interrupted();
      await this.perform(request.task);
    } catch (error) {
      const bug = `That met a bug in tramp, and changed nothing: ${error instanceof Error ? error.message : error}`;
      desk.print([error instanceof Interrupted ? notice("Stopped. That changed nothing.") : failure(bug)]);
    }
    this.taskId = Number.POSITIVE_INFINITY;
    this.measure = undefined;
    send(this.conclude());
  }

  /** A bug in a hint is not worth the session. Enter will report it, if the sentence meets it too. */
  private assist(kind: "hint" | "complete", text: string): Response {
    try {
      if (kind === "hint") return { kind, text, hint: hint(this.desk, text) };
      return { kind: "completions", text, completions: completions(this.desk, text) };
    } catch {
      if (kind === "hint") return { kind, text, hint: "" };
      return { kind: "completions", text, completions: NO_COMPLETIONS };
    }
  }

  private conclude(): Response {
    const { ended, session } = this.desk;
    if (!ended) return { kind: "finished", asking: this.asking() };
    session.kbFile?.close();
    return { kind: "ended", ...ended };
  }

  private poll(): boolean {
    if (this.measure && Date.now() - this.reportedAt > PROGRESS_MS) {
      this.reportedAt = Date.now();
      this.send({ kind: "progress", progress: this.measure() });
    }
    return this.isCancelled(this.taskId);
  }

  private asking(): Asking {
    const { confirmation, mode } = this.desk;
    if (confirmation) return { label: confirmation.label, kind: "confirmation" };
    if (this.unfinished) return { label: `${"…".padStart(mode.length + 1)} `, kind: "continuation" };
    return mode === "english" ? ASKING_ENGLISH : { label: `${mode}> `, kind: "new" };
  }

  private async perform(task: Task): Promise<void> {
    const { desk } = this;
    switch (task.kind) {
      case "open":
        return this.open();
      case "input":
        await this.input(tidy(task.text));
        if (task.scripted) desk.session.unsaved = 0;
        return;
      case "abandon":
        desk.confirmation = undefined;
        this.unfinished = "";
        return;
      case "explore": {
        const outlines = desk.drawing
          ? [desk.drawing]
          : await traceViews(desk.sentence, desk.session.dialogue);
        if (outlines.length > 0) return this.send({ kind: "outlines", outlines });
        return desk.print([notice("There is no proof or tree to explore yet. Ask a question first.")]);
      }
      case "quit":
        return quit(desk, desk.confirmation?.quits !== true);
    }
  }

  /** The file, or why this chat cannot have it. */
  private claim(path: string): KbFile | string {
    const opened = KbFile.open(path, this.desk.session.newDialogue, this.options.load.encoding);
    if (!(opened instanceof KbFile)) return opened.error;
    const { heldBy } = opened.file;
    return heldBy
      ? `${path} is in use by ${heldBy}.\nTo look at it without changing it: tramp ${path}`
      : opened;
  }

  private async open(): Promise<void> {
    const { desk } = this;
    const { kb, use, files } = this.options;
    const kbFile = kb === undefined ? undefined : this.claim(kb);
    if (typeof kbFile === "string") {
      desk.ended = { status: BAD_USAGE, message: `tramp: ${kbFile}` };
      return;
    }
    const fresh = files.length === 0 && !kbFile?.file.exists;
    desk.print(fresh ? WELCOME : [WELCOME_BACK]);
    if (kbFile) {
      // Should the load be stopped, the next input takes it up again.
      desk.session.kbFile = kbFile;
      desk.session.stale = true;
      await loadKbFile(desk, kbFile);
    }
    for (const library of use) await say(desk, `Use ${library}.`, "file");
    for (const file of files) await load(desk, file);
  }

  private async input(text: string): Promise<void> {
    const { desk } = this;
    const { confirmation } = desk;
    desk.confirmation = undefined;
    if (!/^\/q/i.test(text.trim())) await followEdits(desk);
    if (confirmation) {
      return /^y(?:es)?$/i.test(text.trim())
        ? confirmation.proceed()
        : desk.print([notice("Left as it was.")]);
    }
    if (desk.mode === "english" && BARE_COMMANDS.test(text.trim()))
      return runCommand(desk, `/${text.trim()}`);
    // A paste may hold commands among its sentences.
    for (const part of text.split(/^ *(\/.*)$/m)) {
      if (desk.ended || desk.confirmation) return;
      if (part.startsWith("/")) await runCommand(desk, part);
      else if (part.trim() !== "" || text.trim() === "") await this.take(part.replace(/^\n|\n$/g, ""));
    }
  }

  /** An empty line ends an input that would otherwise go on. */
  private async take(text: string): Promise<void> {
    const { desk } = this;
    const whole = this.unfinished + text;
    this.unfinished = "";
    const notation =
      desk.mode === "english" ? undefined : await openNotation(desk.mode, desk.session.dialogue);
    if (text.trim() !== "" && notation?.unfinished(whole)) this.unfinished = `${whole}\n`;
    else await say(desk, whole, "typed");
  }
}
