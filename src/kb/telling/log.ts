import type { Statement } from "../statement.js";
import type { Entry, Pack } from "../store/pack.js";

/** The accepted statements, oldest first. The packed ones stay so until all are asked for. */
export class Log {
  private readonly unpacked: Statement[] = [];
  private batchesUnpacked = 0;

  /** They are kept in the batches that they came in, which saves copying them as the log grows. */
  constructor(
    private readonly pack: Pack,
    private readonly batches: (readonly Entry[])[] = [],
  ) {}

  add(batch: readonly Entry[]): void {
    this.batches.push(batch);
  }

  entries(): Entry[] {
    return this.batches.flat();
  }

  statements(): readonly Statement[] {
    const { batches, unpacked, pack } = this;
    for (; this.batchesUnpacked < batches.length; this.batchesUnpacked++)
      for (const entry of batches[this.batchesUnpacked] ?? []) unpacked.push(pack.unpack(entry));
    return unpacked;
  }

  /** Those that a proof can have cited, followed by those of some more. */
  seen(more: readonly Entry[] = []): Statement[] {
    const seen: Statement[] = [];
    for (const batch of [...this.batches, more]) {
      for (const entry of batch) {
        const statement = this.pack.seen(entry);
        if (statement) seen.push(statement);
      }
    }
    return seen;
  }

  without(statements: readonly Statement[]): Log {
    const gone = new Set<Statement | undefined>(statements);
    return new Log(this.pack, [this.entries().filter((entry) => !gone.has(this.pack.seen(entry)))]);
  }
}
