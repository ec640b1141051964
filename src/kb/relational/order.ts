/**
 * Directs the lines of a rule's network, as in chapter 6 of Ash's report: starting from whichever
 * arguments are known, each condition is placed where what it needs has been found.
 */
import type { Symbols } from "../store/symbols.js";
import type { Arg, Test } from "./rule.js";

export type IsBound = (arg: Arg) => boolean;

/** Whether undoing the operation can have only one result: the known operand is a plain constant. */
function undoesUniquely(test: Test & { kind: "calculate" }, known: 0 | 1, symbols: Symbols): boolean {
  const arg = test.args[known]!;
  const term = arg >= 0 ? symbols.term(arg) : undefined;
  if (term?.kind !== "amount" || term.unit !== undefined) return false;
  return test.operator === "+" || test.operator === "-" || term.value.numerator !== 0n;
}

/** A test that is ready only "at-last" might miss a solution, so any lookup goes before it. */
function readiness(test: Test, isBound: IsBound, symbols: Symbols): "now" | "at-last" | "no" {
  const bound = test.args.map(isBound);
  if (bound.every(Boolean)) return "now";
  switch (test.kind) {
    case "same":
      return bound.some(Boolean) ? "now" : "no";
    case "construct":
      return bound.at(-1) || bound.slice(0, -1).every(Boolean) ? "now" : "no";
    case "calculate":
      if (bound[0] && bound[1]) return "now";
      if (test.operator === "mod" || !bound[2] || !(bound[0] || bound[1])) return "no";
      return undoesUniquely(test, bound[0] ? 0 : 1, symbols) ? "now" : "at-last";
    default:
      return "no";
  }
}

export interface Ordering<T> {
  readonly symbols: Symbols;
  testOf(item: T): Test | undefined;
  /** The cost of a lookup, with these arguments known. */
  cost(item: T, isBound: IsBound): number;
}

/** Takes the item to run next out of `pending`: a ready test, or else the cheapest lookup. */
export function takeNext<T>(pending: T[], isBound: IsBound, ordering: Ordering<T>): T | undefined {
  let best = -1;
  let lowest = Number.POSITIVE_INFINITY;
  for (const [place, item] of pending.entries()) {
    const test = ordering.testOf(item);
    const ready = test && readiness(test, isBound, ordering.symbols);
    if (ready === "no") continue;
    // A question to the known is dear, so a lookup that can only filter goes before it.
    const testCost = ready === "at-last" ? Number.MAX_VALUE : test?.kind === "known" ? 0.5 : -1;
    const cost = test ? testCost : ordering.cost(item, isBound);
    if (cost < lowest) [best, lowest] = [place, cost];
  }
  return best < 0 ? undefined : pending.splice(best, 1)[0];
}
