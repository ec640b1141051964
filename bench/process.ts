/** Times whole processes. */
import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync, readFileSync } from "node:fs";

export const TRAMP = [process.execPath, "dist/tramp.js"];
const GNU_TIME = "/usr/bin/time";

export interface Timing {
  readonly seconds: number;
  /** Peak resident memory, where GNU time is there to tell it. */
  readonly mb: number | undefined;
}

export function timed(command: readonly string[], output: string, withMemory = true): Timing {
  const memory = withMemory && existsSync(GNU_TIME) ? `${output}.memory` : undefined;
  const [program = "", ...args] = memory ? [GNU_TIME, "-f", "%M", "-o", memory, ...command] : command;
  const sink = openSync(output, "w");
  const start = performance.now();
  const { status, error } = spawnSync(program, args, { stdio: ["ignore", sink, "inherit"] });
  const seconds = (performance.now() - start) / 1000;
  closeSync(sink);
  if (status !== 0) throw new Error(`${command[0]} failed: ${error?.message ?? `exit status ${status}`}`);
  return { seconds, mb: memory ? Math.round(Number(readFileSync(memory, "utf8")) / 1024) : undefined };
}

export function median(values: readonly number[]): number {
  return Number((values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN).toPrecision(3));
}

export function linesOf(file: string): string[] {
  return readFileSync(file, "utf8").split("\n").filter(Boolean);
}
