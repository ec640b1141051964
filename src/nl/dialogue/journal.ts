/** The changes made so far, and how to take them back. */
import type { KnowledgeBase } from "../../kb/front-door.js";
import type { Statement } from "../../kb/statement.js";
import type { Reader, Understood } from "../reading.js";
import type { Change } from "./change.js";

/** For a statement, the reading to retract, if it had one. For other changes, the way back. */
type Inverse = Understood | undefined | (() => void);

export class Journal {
  readonly changes: Change[] = [];
  private readonly inverses: Inverse[] = [];

  constructor(
    private readonly kb: KnowledgeBase,
    private readonly reader: Reader,
    public recording: boolean,
  ) {}

  stated(statement: Statement, reading: Understood | undefined): void {
    if (!this.recording) return;
    this.changes.push({ kind: "statement", statement, refersBack: reading?.refersBack === true });
    this.inverses.push(reading);
  }

  record(change: Change, revert: () => void): void {
    if (!this.recording) return;
    this.changes.push(change);
    this.inverses.push(revert);
  }

  rollBack(length: number): void {
    this.revert(this.changes.splice(length), this.inverses.splice(length));
  }

  /** Runs work whose changes count as one. If it throws, they are taken back. */
  apart<T>(work: () => T): { readonly value: T; readonly changes: readonly Change[]; revert(): void } {
    const { recording } = this;
    const start = this.changes.length;
    this.recording = true;
    try {
      const value = work();
      const [changes, inverses] = [this.changes.splice(start), this.inverses.splice(start)];
      return { value, changes, revert: () => this.revert(changes, inverses) };
    } finally {
      this.recording = recording;
      this.rollBack(start);
    }
  }

  /** Going backwards passes only through states that were accepted before, so nothing is refused. */
  private revert(changes: readonly Change[], inverses: readonly Inverse[]): void {
    let run: Statement[] = [];
    for (let index = changes.length - 1; index >= 0; index--) {
      const [change, inverse] = [changes[index], inverses[index]];
      if (typeof inverse === "function") {
        if (run.length > 0) this.kb.forget(run);
        run = [];
        inverse();
      } else if (change?.kind === "statement") {
        run.push(change.statement);
        if (inverse) this.reader.retract(inverse);
      }
    }
    if (run.length > 0) this.kb.forget(run);
  }
}
