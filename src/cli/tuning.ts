/**
 * Settings for the V8 of Node 20, whose defaults suit a program that runs for much longer than most
 * runs of tramp. Flags belong to one version, so other versions are left alone. None affects an answer.
 */
import { statSync } from "node:fs";
import { setFlagsFromString } from "node:v8";

/** A run is at first brief, then short, then long. */
type Stage = 0 | 1 | 2;
/** How long it may go on before it leaves each stage, in milliseconds. */
const UNTIL = [120, 400, Infinity] as const;

/** Each flag's value in each stage. The last is its default. */
const FLAGS = {
  // There is no middle tier, and the costly optimiser would start on code that is about to be left.
  "interrupt-budget": [400_000, 400_000, 67_584],
  // Inlining is most of what the optimiser costs, and the hot loops call only small functions.
  "max-inlined-bytecode-size-cumulative": [200, 200, 920],
  // A larger nursery is more fresh memory to touch, which a short run does not earn back.
  "semi-space-growth-factor": [1, 1, 2],
  // A page of English runs most functions a few times, which does not pay for compiling them.
  sparkplug: [false, true, true],
  // While the optimiser's threads are busy, so small a nursery is emptied sooner by one thread.
  "parallel-scavenge": [true, false, true],
} as const;

/** With more input than this, a run skips the first stage. */
const FEW_BYTES = 8192;

function enter(stage: Stage): void {
  if (!process.versions.v8.startsWith("11.3.")) return;
  const settings = Object.entries(FLAGS).map(([name, { [stage]: value }]) =>
    typeof value === "number" ? `--${name}=${value}` : `--${value ? "" : "no-"}${name}`,
  );
  setFlagsFromString(settings.join(" "));
}

export function tuneForStart(): void {
  enter(0);
}

export function tuneForLongRun(): void {
  enter(2);
}

/** A pipe may hold any amount. A file that cannot be read is reported when its turn comes. */
function sizeOf(file: string): number {
  try {
    const stats = file === "-" ? undefined : statSync(file);
    return stats?.isFile() ? stats.size : Infinity;
  } catch {
    return 0;
  }
}

/** Gives a function to be polled during a run of these files. It never asks for the run to stop. */
export function tunerFor(files: readonly string[]): () => false {
  const start = Date.now();
  let stage: Stage = files.reduce((bytes, file) => bytes + sizeOf(file), 0) > FEW_BYTES ? 1 : 0;
  if (stage > 0) enter(stage);
  return () => {
    if (stage < 2 && Date.now() - start > UNTIL[stage]) enter(++stage as Stage);
    return false;
  };
}
