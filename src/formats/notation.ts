/** The papers' own notations: three front ends on a dialogue's knowledge base. Each is loaded on first use. */
import type { Dialogue } from "../nl/dialogue/dialogue.js";
import type { Result, RunOptions } from "../nl/dialogue/result.js";
import type { NotationName } from "./notations/origins.js";

export { NOTATIONS, type NotationName, notationOf } from "./notations/origins.js";

export interface Notation {
  /** Lazy. The `reply` of a value is exactly the text to print. Facts are reported only with `echo`. */
  run(text: string, file: string, firstLine?: number, options?: RunOptions): Iterable<Result>;
  /** Whether more lines are needed to complete the input. */
  unfinished(text: string): boolean;
}

const opened = new WeakMap<Dialogue, Map<NotationName, Notation>>();

async function create(name: NotationName, dialogue: Dialogue, directory: string | false): Promise<Notation> {
  switch (name) {
    case "trac":
      return new (await import("./trac/trac.js")).Trac(dialogue, directory);
    case "clauses":
      return new (await import("./clauses/clauses.js")).Clauses(dialogue);
    case "fit":
      return new (await import("./fit/fit.js")).Fit(dialogue);
  }
}

/**
 * A dialogue has one of each, so forms and fitters last from one text to the next. SAVE and COPY
 * work inside `directory`, or not at all if it is false.
 */
export async function openNotation(
  name: NotationName,
  dialogue: Dialogue,
  directory: string | false = process.cwd(),
): Promise<Notation> {
  const notations = opened.get(dialogue) ?? new Map<NotationName, Notation>();
  opened.set(dialogue, notations);
  const notation = notations.get(name) ?? (await create(name, dialogue, directory));
  notations.set(name, notation);
  return notation;
}
