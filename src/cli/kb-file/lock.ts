/**
 * One writer at a time. FILE.lock is a directory in which each contender puts a ticket named after
 * its process; whoever then sees no other live ticket holds the lock. Nobody ever takes over
 * another's file, so clearing the ticket of a killed process cannot race with a new holder.
 */
import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { errorCode } from "./system-error.js";

export interface Lock {
  /** The holder's own file, in which it may leave word for whoever finds it dead. */
  readonly ticket: string;
  /** A path beside the ticket for a temporary file, cleared with it. */
  readonly scratch: string;
  /** False if someone has deleted it. */
  isHeld(): boolean;
  release(): void;
}

const TICKET = /^(\d+)-(\d*)@(.*)\.ticket$/;
const ATTEMPTS = 4;

/** Linux tells a process from a later one with the same id, and from a dead one not yet waited for. */
function status(pid: number): { started: string; dead: boolean } | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return { started: fields[19] ?? "", dead: fields[0] === "Z" || fields[0] === "X" };
  } catch {
    return undefined;
  }
}

function isRunning(pid: number, started: string): boolean {
  const known = status(pid);
  if (known) return !known.dead && (started === "" || known.started === started);
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/**
 * Takes the lock, or says who has it. `onAbandoned` gets what each dead holder left in its ticket.
 * Throws if the directory cannot be written to.
 */
export function acquire(path: string, onAbandoned: (word: string) => void): Lock | { holder: string } {
  const directory = `${path}.lock`;
  const host = encodeURIComponent(hostname());
  const own = `${process.pid}-${status(process.pid)?.started ?? ""}@${host}.ticket`;
  const ticket = join(directory, own);
  const release = (): void => {
    try {
      rmSync(ticket, { force: true });
      rmdirSync(directory);
    } catch {
      // Another contender's ticket is in it, or it is gone already.
    }
  };
  let holder = "another tramp";
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    // Two that arrive together both step back, and come again at different times.
    if (attempt > 0) pause(5 + Math.random() * 30);
    try {
      mkdirSync(directory);
    } catch (error) {
      if (errorCode(error) !== "EEXIST") throw error;
    }
    try {
      writeFileSync(ticket, "", { flag: "wx", mode: 0o600 });
    } catch (error) {
      if (errorCode(error) === "ENOENT") continue;
      if (errorCode(error) === "EEXIST") return { holder: "this tramp" };
      if (errorCode(error) === "ENOTDIR") return { holder: `another program (${directory} is a file)` };
      release();
      throw error;
    }
    const others = readdirSync(directory).flatMap((name) => {
      const [, pid, started = "", machine] = TICKET.exec(name) ?? [];
      if (pid === undefined || name === own) return [];
      return [{ name, pid, machine, live: machine !== host || isRunning(Number(pid), started) }];
    });
    const rival = others.find((other) => other.live);
    if (rival) {
      release();
      const elsewhere = ` on ${rival.machine}; if that has ended, delete ${directory}`;
      holder = `another tramp (process ${rival.pid}${rival.machine === host ? "" : elsewhere})`;
      continue;
    }
    for (const { name } of others) {
      const abandoned = join(directory, name);
      onAbandoned(wordIn(abandoned));
      rmSync(`${abandoned}.new`, { force: true });
      rmSync(abandoned, { force: true });
    }
    return { ticket, scratch: `${ticket}.new`, isHeld: () => existsSync(ticket), release };
  }
  return { holder };
}

function wordIn(ticket: string): string {
  try {
    return readFileSync(ticket, "utf8");
  } catch {
    return "";
  }
}
