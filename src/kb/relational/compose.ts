import type { Index, Relation } from "../store/relation.js";
import type { Runner } from "./table.js";
import type { Step } from "./tests.js";

/** A lookup in a relation of two columns, and the column that it shares with the other. */
export interface Side {
  readonly relation: Relation;
  readonly shared: 0 | 1;
  readonly which: number;
}

/**
 * Composition, TRAMP's basic operation and the inner loop of every closure, as one plain loop. The
 * head is the outer side's other column and then the inner's or, if `converse`, the reverse.
 */
export function composition(
  outer: Side,
  inner: Side,
  index: Index,
  converse: boolean,
  output: Relation,
  { low, high }: { readonly low: readonly number[]; readonly high: readonly number[] },
  runner: Runner,
): Step {
  const [from, to] = [outer.shared, inner.shared];
  return () => {
    const outerCells = outer.relation.cells;
    const innerCells = inner.relation.cells;
    const chain = index.next;
    const start = low[inner.which]!;
    const end = high[inner.which]!;
    for (let row = low[outer.which]!, last = high[outer.which]!; row < last; row++) {
      const link = outerCells[2 * row + from]!;
      const near = outerCells[2 * row + 1 - from]!;
      for (let next = index.firstOf(link); next >= start; next = chain[next]!) {
        if (next >= end || innerCells[2 * next + to] !== link) continue;
        const far = innerCells[2 * next + 1 - to]!;
        if (converse) output.addPair(far, near);
        else output.addPair(near, far);
      }
      if ((row & 0xff) === 0xff) runner.tick();
    }
    return false;
  };
}
