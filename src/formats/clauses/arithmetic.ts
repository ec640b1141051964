/** The "imaginary arrays": arithmetic and comparison as virtual relations. */
import { amount, and, compare, equal, not } from "../../kb/logic/build.js";
import type { Formula, Term } from "../../kb/logic/formula.js";
import type { Operator } from "../../kb/logic/rational.js";

function operation(operator: Operator, left: Term, right: Term): Term {
  return { kind: "arithmetic", operator, left, right };
}

/**
 * Undefined unless the name and the number of arguments are those of a virtual relation. `looked
 * up` tells the variables that get their values from a stored relation.
 */
export function virtualRelation(
  name: string,
  args: readonly Term[],
  lookedUp: (variable: string) => boolean,
): Formula | undefined {
  const [a, b, c] = args;
  if (!a || !b || args.length > 3) return undefined;
  // Run backwards, a product must not turn up a fraction.
  const whole = (term: Term): Formula[] =>
    term.kind === "variable" && !lookedUp(term.name)
      ? [equal(operation("mod", term, amount(1)), amount(0))]
      : [];
  const relations: Record<string, () => Formula> = c
    ? {
        plus: () => equal(operation("+", a, b), c),
        minus: () => equal(operation("-", a, b), c),
        times: () => and(equal(operation("*", a, b), c), ...whole(a), ...whole(b)),
        divide: () => equal(operation("/", a, b), c),
        remainder: () => equal(operation("mod", a, b), c),
      }
    : {
        equal: () => equal(a, b),
        different: () => not(equal(a, b)),
        lessthan: () => compare(a, "<", b),
        lessorequal: () => compare(a, "<=", b),
        greaterthan: () => compare(a, ">", b),
        greaterorequal: () => compare(a, ">=", b),
      };
  return Object.hasOwn(relations, name) ? relations[name]?.() : undefined;
}
