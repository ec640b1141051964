import { and, equal, not, TRUE, variable } from "./build.js";
import type { AtLeast, Formula } from "./formula.js";
import { freeVariables, instantiate, unusedName } from "./traverse.js";

/** Counts up to two, written with `exists` and equality. Larger counts have no short expansion. */
export function expandCount(formula: AtLeast): Formula | undefined {
  const { count, variable: first, body } = formula;
  if (count <= 0) return TRUE;
  if (count === 1) return { kind: "exists", variable: first, body };
  if (count > 2) return undefined;
  const second = unusedName(first, [first, ...freeVariables(body)]);
  const both = and(
    body,
    instantiate(formula, variable(second)),
    not(equal(variable(first), variable(second))),
  );
  return { kind: "exists", variable: first, body: { kind: "exists", variable: second, body: both } };
}
