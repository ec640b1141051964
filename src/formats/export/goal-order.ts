/** Prolog runs goals from left to right, so a rule's conditions need putting in order. */
import { and, conjuncts } from "../../kb/logic/build.js";
import type { Formula, Term } from "../../kb/logic/formula.js";
import { freeVariables, ownTerms, termsIn, termVariables } from "../../kb/logic/traverse.js";
import type { HornRule } from "./horn.js";

/** For a call that gives the first argument, and for one that does not. */
export type Bodies = readonly [Formula, Formula];

function computed(formula: Formula): string[] {
  return termsIn(formula).flatMap((term) => (term.kind === "arithmetic" ? termVariables(term) : []));
}

/**
 * Orders the goals so that each test comes after what binds its variables, and adds what they bind
 * to `bound`. `outside` are the variables that occur elsewhere in the rule. Undefined if no order does.
 */
function inOrder(formula: Formula, bound: Set<string>, outside: readonly string[]): Formula | undefined {
  const has = (names: readonly string[]): boolean => names.every((name) => bound.has(name));
  const own = freeVariables(formula);
  if (formula.kind === "and") {
    const waiting = [...formula.parts];
    const parts: Formula[] = [];
    for (let place = 0; place < waiting.length; place++) {
      const others = formula.parts.filter((part) => part !== waiting[place]).flatMap(freeVariables);
      const ready = inOrder(waiting[place] as Formula, bound, [...outside, ...others]);
      if (!ready) continue;
      parts.push(ready);
      waiting.splice(place, 1);
      place = -1;
    }
    return waiting.length === 0 ? { kind: "and", parts } : undefined;
  }
  if (formula.kind === "or") {
    const branches = formula.parts.map(() => new Set(bound));
    const parts = formula.parts.flatMap(
      (part, place) => inOrder(part, branches[place] as Set<string>, outside) ?? [],
    );
    if (parts.length < branches.length) return undefined;
    for (const name of own) if (branches.every((branch) => branch.has(name))) bound.add(name);
    return { kind: "or", parts };
  }
  if (formula.kind === "unproved") {
    const body =
      has(own.filter((name) => outside.includes(name))) && inOrder(formula.body, new Set(bound), []);
    return body ? { kind: "unproved", body } : undefined;
  }
  if (formula.kind === "equal" && !ownTerms(formula).some((side) => has(termVariables(side))))
    return undefined;
  if (!has(formula.kind === "compare" ? own : computed(formula))) return undefined;
  for (const name of own) bound.add(name);
  return formula;
}

/** The conditions, each next to those that it shares variables with, starting from a given argument. */
function outwardFrom(given: Term | undefined, body: Formula): Formula {
  const known = new Set(given && termVariables(given));
  const waiting = [...conjuncts(body)];
  const parts: Formula[] = [];
  while (waiting.length > 0) {
    const next = waiting.findIndex((part) => freeVariables(part).some((name) => known.has(name)));
    const taken = waiting.splice(Math.max(next, 0), 1);
    for (const name of taken.flatMap(freeVariables)) known.add(name);
    parts.push(...taken);
  }
  return and(...parts);
}

/** Undefined if some test or sum has a variable that no condition binds. */
export function goalOrders({ head, body }: HornRule): Bodies | undefined {
  const [forward, backward] = [head.args[0], head.args.at(-1)].map((given) => {
    const bound = new Set<string>();
    const ordered = inOrder(outwardFrom(given, body), bound, freeVariables(head));
    return computed(head).every((name) => bound.has(name)) ? ordered : undefined;
  });
  return forward && backward && [forward, backward];
}
