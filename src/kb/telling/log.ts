import type { Statement } from "../statement.js";
import type { Entry, Pack } from "../store/pack.js";

/** The accepted statements, oldest first. The packed ones stay so until all are asked for. */
export class Log {
  private readonly unpacked: Statement[] = [];

  constructor(
    private readonly pack: Pack,
    readonly entries: Entry[],
  ) {}

  statements(): readonly Statement[] {
    const { entries, unpacked } = this;
    while (unpacked.length < entries.length)
      unpacked.push(this.pack.unpack(entries[unpacked.length] as Entry));
    return unpacked;
  }

  /** Those that a proof can have cited. */
  *seen(): Iterable<Statement> {
    for (const entry of this.entries) {
      const statement = this.pack.seen(entry);
      if (statement) yield statement;
    }
  }

  truncate(length: number): void {
    this.entries.length = length;
    this.unpacked.length = Math.min(length, this.unpacked.length);
  }

  without(statements: readonly Statement[]): Log {
    const gone = new Set<Statement | undefined>(statements);
    return new Log(
      this.pack,
      this.entries.filter((entry) => !gone.has(this.pack.seen(entry))),
    );
  }
}
