/** Buffered, synchronous output, so that a million rows never wait in memory for a slow reader. */
import { fstatSync, writeSync } from "node:fs";
import { coloured, type Paint, plain } from "./report.js";
import { visible } from "./text.js";

const CHUNK = 1 << 16;

/** Thrown when the reader of a pipe has gone, which ends the command quietly. */
export class PipeClosed extends Error {}

export function isTerminal(descriptor: 0 | 1 | 2): boolean {
  // Asking the stream sets it up, which takes time and is needless for a file or a pipe.
  if (!fstatSync(descriptor).isCharacterDevice()) return false;
  return (
    (descriptor === 0 ? process.stdin : descriptor === 1 ? process.stdout : process.stderr).isTTY === true
  );
}

function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE") throw new PipeClosed();
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export class Output {
  readonly paint: Paint;
  private readonly terminal: boolean;
  private pending = "";

  /** `first` is flushed before this one is written, so that the two keep their order. */
  constructor(
    private readonly descriptor: 1 | 2,
    private readonly first?: Output,
  ) {
    this.terminal = isTerminal(descriptor);
    this.paint = this.terminal && !process.env.NO_COLOR && process.env.TERM !== "dumb" ? coloured : plain;
  }

  write(text: string): void {
    this.pending += text;
    if (this.pending.length >= CHUNK) this.flush();
  }

  bytes(bytes: Uint8Array): void {
    this.flush();
    writeAll(this.descriptor, bytes);
  }

  lines(lines: Iterable<string>): void {
    for (const line of lines) this.write(`${line}\n`);
    if (this.terminal || this.first) this.flush();
  }

  flush(): void {
    this.first?.flush();
    const text = this.pending;
    this.pending = "";
    if (text !== "") writeAll(this.descriptor, Buffer.from(text));
  }
}

export class Streams {
  readonly out = new Output(1);
  readonly err = new Output(2, this.out);

  /** A line on standard error, which may hold users' text. */
  complain(message: string): void {
    this.err.lines([visible(message)]);
  }
}
