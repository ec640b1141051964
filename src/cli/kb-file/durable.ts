/** Writes that are on disk when they return, and that leave the file as it was when they throw. */
import {
  closeSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import type { Lock } from "./lock.js";
import { errorCode } from "./system-error.js";

function using(path: string, flags: string, work: (file: number) => void): void {
  const file = openSync(path, flags);
  try {
    work(file);
  } finally {
    closeSync(file);
  }
}

function write(file: number, text: string): void {
  writeFileSync(file, text);
  fsyncSync(file);
}

/** Runs a step that some systems, or some users, are not allowed and can do without. */
function ifAllowed(step: () => void): void {
  try {
    step();
  } catch (error) {
    if (!["EPERM", "EACCES", "EINVAL", "EISDIR", "ENOTSUP"].includes(errorCode(error) ?? "")) throw error;
  }
}

/** The ticket first says what is about to be added and where, so that `mend` can tell a torn write. */
export function append(path: string, text: string, lock: Lock): void {
  using(path, "a", (file) => {
    const { size } = fstatSync(file);
    using(lock.ticket, "w", (ticket) => write(ticket, `${size}\n${text}`));
    try {
      write(file, text);
    } catch (error) {
      ftruncateSync(file, size);
      throw error;
    } finally {
      truncateSync(lock.ticket);
    }
  });
}

/** Cuts off an append that its process did not live to finish, and so never acknowledged. Returns its line. */
export function mend(path: string, ticket: string): number | undefined {
  const [, size, text] = /^(\d+)\n(.+)$/s.exec(ticket) ?? [];
  if (text === undefined || !statSync(path, { throwIfNoEntry: false })) return undefined;
  const [start, intended, bytes] = [Number(size), Buffer.from(text), readFileSync(path)];
  const written = bytes.subarray(start);
  if (written.length === 0 || written.length >= intended.length) return undefined;
  if (!written.equals(intended.subarray(0, written.length))) return undefined;
  truncateSync(path, start);
  return bytes.toString("latin1", 0, start).split("\n").length;
}

/** Replaces the file in one step, keeping its permissions and owner. `path` is not a symbolic link. */
export function rewrite(path: string, text: string, lock: Lock): void {
  const old = statSync(path, { throwIfNoEntry: false });
  try {
    using(lock.scratch, "w", (file) => {
      if (old) {
        ifAllowed(() => fchownSync(file, old.uid, old.gid));
        ifAllowed(() => fchmodSync(file, old.mode));
      }
      write(file, text);
    });
    renameSync(lock.scratch, path);
  } catch (error) {
    rmSync(lock.scratch, { force: true });
    throw error;
  }
  ifAllowed(() => using(dirname(path), "r", fsyncSync));
}
