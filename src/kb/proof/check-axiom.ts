/** Recognises the valid claims about counts, order and attitudes that a proof may use unproved. */
import { conjuncts, FALSE, isFalse, not } from "../logic/build.js";
import type { Formula, Term } from "../logic/formula.js";
import { formulaKey, termKey } from "../logic/key.js";

interface Link {
  readonly from: Term;
  readonly to: Term;
  readonly strict: boolean;
}

/** An axiom is read as a rule: its variables stand for anything, and its conditions are given. */
export function isAxiom(claim: Formula): boolean {
  return claim.kind === "forall" ? isAxiom(claim.body) : follows(claim, []);
}

function follows(goal: Formula, given: readonly Formula[]): boolean {
  if (goal.kind === "and") return goal.parts.every((part) => follows(part, given));
  if (goal.kind === "implies") return follows(goal.right, [...given, ...conjuncts(goal.left)]);
  if (goal.kind === "not" && follows(FALSE, [...given, ...conjuncts(goal.body)])) return true;
  if (isFalse(goal) && believesFalsity(given)) return true;
  const order = given.flatMap((known) =>
    known.kind === "compare" ? [{ from: known.left, to: known.right, strict: known.operator === "<" }] : [],
  );
  const heirs = given.flatMap((known) =>
    known.kind === "inherits" ? [{ from: known.heir, to: known.origin, strict: false }] : [],
  );
  if (isFalse(goal)) return order.some(({ from }) => leads(order, { from, to: from, strict: true }));
  if (
    goal.kind === "compare" &&
    leads(order, { from: goal.left, to: goal.right, strict: goal.operator === "<" })
  ) {
    return true;
  }
  if (goal.kind === "inherits" && leads(heirs, { from: goal.heir, to: goal.origin, strict: false }))
    return true;
  return given.some((known) => weakensTo(known, goal, heirs) || widensTo(known, goal, given));
}

/** A count of one class holds of any class that is given to include it. */
function widensTo(known: Formula, goal: Formula, given: readonly Formula[]): boolean {
  if (known.kind !== "at-least" || goal.kind !== "at-least" || goal.count > known.count) return false;
  const sides = [known, goal].map(({ body, variable }) => formulaKey(body, [variable]));
  return given.some((inclusion) => {
    if (inclusion.kind !== "forall" || inclusion.body.kind !== "implies") return false;
    const { left, right } = inclusion.body;
    return [left, right].every((side, place) => formulaKey(side, [inclusion.variable]) === sides[place]);
  });
}

/** Views are consistent: nobody believes falsity, or something and its denial. */
function believesFalsity(given: readonly Formula[]): boolean {
  const keys = new Set(given.map((known) => formulaKey(known)));
  return given.some(
    (known) =>
      known.kind === "believes" &&
      (isFalse(known.body) || keys.has(formulaKey({ ...known, body: not(known.body) }))),
  );
}

function weakensTo(known: Formula, goal: Formula, heirs: readonly Link[]): boolean {
  if (known.kind === "at-least") {
    if (goal.kind !== "at-least" && goal.kind !== "exists") return false;
    const count = goal.kind === "at-least" ? goal.count : 1;
    const sameBody = formulaKey(known.body, [known.variable]) === formulaKey(goal.body, [goal.variable]);
    return sameBody && count <= known.count;
  }
  if (known.kind !== "knows" && known.kind !== "believes") return false;
  const content = formulaKey(known.body);
  if (
    known.kind === "knows" &&
    [known.body, ...conjuncts(known.body)].some((part) => formulaKey(part) === formulaKey(goal))
  ) {
    return true;
  }
  if (goal.kind !== "believes" || formulaKey(goal.body) !== content) return false;
  return (
    termKey(goal.agent) === termKey(known.agent) ||
    leads(heirs, { from: goal.agent, to: known.agent, strict: false })
  );
}

/** Whether the links, each used once, make a path for the wanted one. */
function leads(links: readonly Link[], wanted: Link): boolean {
  return links.some((link) => {
    if (termKey(link.from) !== termKey(wanted.from)) return false;
    const strict = wanted.strict && !link.strict;
    if (!strict && termKey(link.to) === termKey(wanted.to)) return true;
    const rest = links.filter((other) => other !== link);
    return leads(rest, { from: link.to, to: wanted.to, strict });
  });
}
