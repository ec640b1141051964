/** What one top-level expression may use, and how its evaluation is ended early. */

export const MAX_STEPS = 1_000_000;
/** Of calls inside calls. */
export const MAX_CALL_DEPTH = 25_000;
/** Of lists inside lists. */
export const MAX_NESTING = 500;
export const MAX_DIGITS = 20_000;

export type Stop = "steps" | "call-depth" | "nesting" | "digits" | "unset" | "malformed";

/** Thrown inside the evaluator only: the machine returns it as a value. */
export class Halt extends Error {
  /** `culprit` is the offending expression, as written. */
  constructor(
    readonly reason: Stop,
    readonly culprit = "",
  ) {
    super(reason);
  }
}
