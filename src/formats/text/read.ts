/** Reads an input file, or standard input, as text. */
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { type Decoded, decode, type Unreadable } from "./decode.js";

const MAX_MEGABYTES = 256;
const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;
const TOO_LARGE: Unreadable = {
  kind: "unreadable",
  message: `this is larger than the limit of ${MAX_MEGABYTES} MB for one file`,
};

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file",
  ENOTDIR: "no such file",
  EISDIR: "this is a folder, not a file",
  EACCES: "permission denied",
  EPERM: "permission denied",
};

/** The path "-" is standard input. `encoding` is for a file that is not in Unicode. */
export function readText(path: string, encoding?: string): Decoded {
  let descriptor = 0;
  try {
    if (path !== "-") descriptor = openSync(path, "r");
    const bytes = readAll(descriptor);
    return bytes ? decode(bytes, encoding) : TOO_LARGE;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    return { kind: "unreadable", message: CAUSES[code] ?? message };
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

/** Undefined past the limit. A pipe has no size, so the limit is also checked while reading. */
function readAll(descriptor: number): Buffer | undefined {
  const { size } = fstatSync(descriptor);
  if (size > MAX_BYTES) return undefined;
  let buffer = Buffer.allocUnsafe(Math.max(size + 1, 8192));
  for (let length = 0; length <= MAX_BYTES; ) {
    if (length === buffer.length) buffer = Buffer.concat([buffer], Math.min(length * 2, MAX_BYTES + 1));
    const count = readSome(descriptor, buffer.subarray(length));
    if (count === 0) return buffer.subarray(0, length);
    length += count;
  }
  return undefined;
}

/** Waits for a pipe that was handed over in non-blocking mode. */
function readSome(descriptor: number, into: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, into);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}
