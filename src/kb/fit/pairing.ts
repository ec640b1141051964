/** Pairing: the ways to divide a sequence of fittees among the elements of an adapter. */
import { type Expression, isAtom, isOpen, transformerOf } from "./expression.js";
import type { Engine, Width } from "./scope.js";

const ONE: Width = [1, 1];
const ANY: Width = [0, Infinity];

export function widthOf(fitter: Expression, engine: Engine): Width {
  switch (fitter.kind) {
    case "atom": {
      // A function's name also matches itself.
      const [least, most] = engine.functionWidth(fitter.key) ?? ONE;
      return [Math.min(least, 1), Math.max(most, 1)];
    }
    case "variable":
      return fitter.mark === "?" || fitter.mark === "|?" ? ONE : ANY;
    case "composition":
      return widthOf(fitter.inner, engine);
    case "marked":
      if (fitter.mark === "#") return ANY;
      return fitter.mark === "r" || fitter.mark === "\\" ? widthOf(fitter.body, engine) : ONE;
    case "list":
      return (
        transformerOf(fitter)
          ?.patterns.map((pattern) => widthOf(pattern, engine))
          .reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]) ?? ONE
      );
  }
}

/** The word that an element must meet, if it is a constant. */
export function constantOf(fitter: Expression, engine: Engine): string | undefined {
  if (fitter.kind === "atom") return engine.functionWidth(fitter.key) ? undefined : fitter.key;
  return fitter.kind === "marked" && fitter.mark === "%" && fitter.body.kind === "atom"
    ? fitter.body.key
    : undefined;
}

/**
 * Each pairing is the offset at which every element's share ends; leftmost elements take the least
 * first. Only constants are checked here, so no function runs for a pairing that they rule out.
 */
export function* pairings(
  elements: readonly Expression[],
  fittees: readonly Expression[],
  engine: Engine,
): Generator<readonly number[]> {
  // `after` is the width of all the elements that follow.
  let after: Width = [0, 0];
  const slots = elements
    .toReversed()
    .map((element) => {
      const slot = { element, width: widthOf(element, engine), constant: constantOf(element, engine), after };
      after = [after[0] + slot.width[0], after[1] + slot.width[1]];
      return slot;
    })
    .reverse();
  if (fittees.length < after[0] || fittees.length > after[1]) return;
  const ends: number[] = [];
  const pending = [{ index: 0, start: 0 }];
  for (let state = pending.pop(); state; state = pending.pop()) {
    const { index, start } = state;
    engine.spend(1);
    if (index > 0) ends[index - 1] = start;
    const slot = slots[index];
    if (!slot) {
      yield ends;
      continue;
    }
    const next = fittees[start];
    if (slot.constant !== undefined && !(next && (isAtom(next, slot.constant) || isOpen(next)))) continue;
    const [least, most] = slot.element.kind === "atom" && isAtom(next, slot.element.key) ? ONE : slot.width;
    const first = Math.max(start + least, fittees.length - slot.after[1]);
    const last = Math.min(start + most, fittees.length - slot.after[0]);
    for (let end = last; end >= first; end--) pending.push({ index: index + 1, start: end });
  }
}
