/** The selection function: which literal of the most recent cell to remove next. */
import type { Bindings } from "./bindings.js";
import type { Cell } from "./chain.js";
import { isEquality, isEvaluable, type Literal } from "./clause.js";
import type { ClauseIndex } from "./clause-index.js";

const OPEN = 1e3;
const WAITING = 1e12;

/** Moves the chosen literal to its turn in the cell's order. Any choice is complete; this one fails early. */
export function select(cell: Cell, turn: number, index: ClauseIndex, bindings: Bindings): Literal {
  const { clause, order, branch } = cell;
  const literalAt = (place: number): Literal => clause.literals[order[place] ?? 0] as Literal;
  const cost = (literal: Literal): number => {
    const open = literal.args.filter((arg) => !bindings.isGround(arg, branch));
    if (open.length === 0 && isEvaluable(literal)) return 0;
    const ways = index.complements(literal, branch, bindings).length;
    if (open.length === 0) return Math.min(ways, OPEN);
    const calculates = open.some((arg) => typeof arg !== "number" && arg.functor.form.kind === "arithmetic");
    const assigns = isEquality(literal) && !literal.positive && !calculates;
    return isEvaluable(literal) && !assigns
      ? WAITING + open.length
      : ways * OPEN * 4 ** Math.min(open.length, 4);
  };
  let best = turn;
  let least = Number.POSITIVE_INFINITY;
  for (let place = turn; place < order.length && turn + 1 < order.length && least > 1; place++) {
    const price = cost(literalAt(place));
    if (price < least) [best, least] = [place, price];
  }
  [order[turn], order[best]] = [order[best] ?? 0, order[turn] ?? 0];
  return literalAt(turn);
}
