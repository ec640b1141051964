/**
 * An SL chain, held as references to input clauses. A cell is what one extension left of its input
 * clause; the literal that was extended upon is the cell's A-literal, an ancestor of all in the cell.
 */
import type { Bindings } from "./bindings.js";
import type { Clause, Literal } from "./clause.js";
import { orientations } from "./clause-index.js";
import type { Difference } from "./equality.js";

export interface Cell {
  readonly clause: Clause;
  readonly branch: number;
  readonly ancestor: Goal | undefined;
  /** The places in the clause of the literals to be removed. Those selected so far come first. */
  readonly order: number[];
  readonly goals: Goal[];
}

/** How a selected literal was shown to be false. */
export type Removal =
  | { readonly kind: "extension"; readonly cell: Cell }
  | { readonly kind: "reduction"; readonly ancestor: Goal }
  /** The same literal has been removed before, resting on no ancestor that this one lacks. */
  | { readonly kind: "merge"; readonly earlier: Goal }
  | { readonly kind: "evaluation"; readonly difference?: Difference };

/** A selected literal. */
export interface Goal {
  readonly cell: Cell;
  /** How many of the cell's literals were selected before it. */
  readonly turn: number;
  readonly literal: Literal;
  /** How many ancestors it has. */
  readonly depth: number;
  /** The length of the trail when it was selected, and the first slot that no cell was using. */
  readonly trail: number;
  readonly top: number;
  removal: Removal | undefined;
  /** The ancestors that its removal rests on, and itself if something under it was reduced with it. */
  restsOn: readonly Goal[];
}

export function newCell(clause: Clause, branch: number, ancestor?: Goal, resolved?: Literal): Cell {
  const order: number[] = [];
  for (const [place, literal] of clause.literals.entries()) if (literal !== resolved) order.push(place);
  return { clause, branch, ancestor, order, goals: [] };
}

/** Whether a literal, on a branch, is the goal's literal over again. */
export function repeats(literal: Literal, branch: number, goal: Goal, bindings: Bindings): boolean {
  if (literal.predicate !== goal.literal.predicate || literal.positive !== goal.literal.positive)
    return false;
  return orientations(literal).some((args) =>
    bindings.agreeAll(args, branch, goal.literal.args, goal.cell.branch, false),
  );
}
