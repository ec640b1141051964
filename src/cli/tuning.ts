/**
 * Settings for the V8 of Node 20, whose defaults suit a program that runs for much longer than most
 * runs of tramp. Flags belong to one version, so other versions are left alone. None affects an answer.
 */
import { setFlagsFromString } from "node:v8";

/** How long a run may go on before it counts as a long one, in milliseconds. */
const SHORT_RUN = 400;

/** Each flag, with its value at the start and its default. */
const FLAGS = [
  // There is no middle tier, and the costly optimiser would start on code that is about to be left.
  ["interrupt-budget", 400_000, 67_584],
  // Inlining is most of what the optimiser costs, and the hot loops call only small functions.
  ["max-inlined-bytecode-size-cumulative", 200, 920],
  // A larger nursery is more fresh memory to touch, which a short run does not earn back.
  ["semi-space-growth-factor", 1, 2],
] as const;

function set(column: 1 | 2): void {
  if (!process.versions.v8.startsWith("11.3.")) return;
  setFlagsFromString(FLAGS.map((flag) => `--${flag[0]}=${flag[column]}`).join(" "));
}

export function tuneForStart(): void {
  set(1);
}

export function tuneForLongRun(): void {
  set(2);
}

/** Gives a function to be polled during a run. It never asks for the run to stop. */
export function tunerWhenLong(): () => false {
  let deadline = Date.now() + SHORT_RUN;
  return () => {
    if (deadline < Infinity && Date.now() > deadline) {
      deadline = Infinity;
      tuneForLongRun();
    }
    return false;
  };
}
