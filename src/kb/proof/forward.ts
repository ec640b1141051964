/** Turns a refutation into a direct argument where it can. */
import { ruleName } from "../ce/rules.js";
import { isFalse, not } from "../logic/build.js";
import type { Formula } from "../logic/formula.js";
import { formulaKey } from "../logic/key.js";
import { type Proof, type Rule, steps } from "./proof.js";

const STRUCTURAL: ReadonlySet<Rule> = new Set([
  "refutation",
  "cases",
  "supposition",
  "default",
  "w1",
  "w2",
  "known-members",
  "counting",
]);

/** The steps from falsity down to the assumption, if each has only one premise that rests on it. */
function thread(falsity: Proof, assumption: Proof): Proof[] | undefined {
  const resting = new Set([assumption]);
  for (const step of steps(falsity)) if (step.from.some((premise) => resting.has(premise))) resting.add(step);
  const path = [falsity];
  for (let step = falsity; step !== assumption; path.push(step)) {
    const [next, other] = new Set(step.from.filter((premise) => resting.has(premise)));
    if (!next || other || STRUCTURAL.has(step.rule)) return undefined;
    step = next;
  }
  return path;
}

/**
 * Proves `goal` from a proof of falsity that assumes its negation. If the assumption is used along
 * one thread, the steps of that thread are read backwards: a step's premises and its negated claim
 * cannot all hold, so it proves the negation of any one of them as well as it proves its claim.
 */
export function conclude(falsity: Proof, assumption: Proof, goal: Formula): Proof {
  const path = thread(falsity, assumption);
  if (!path || path.length === 1) return { claim: goal, rule: "refutation", from: [falsity] };
  let proof: Proof | undefined;
  for (const [place, step] of path.entries()) {
    const premise = path[place + 1];
    if (!premise) break;
    const claim = premise === assumption ? goal : not(premise.claim);
    const others = step.from.filter((other) => other !== premise);
    const from = proof && !isFalse(step.claim) ? [...others, proof] : others;
    const [first, ...rest] = from;
    if (first && rest.length === 0 && formulaKey(first.claim) === formulaKey(claim)) {
      proof = first;
      continue;
    }
    const general = step.bindings && first === step.from[0] ? first?.claim : undefined;
    const claims = rest.map((other) => other.claim);
    const keepsName =
      step.rule === "extension" || (step.rule === "substitution" && premise.claim.kind !== "equal");
    const rule = keepsName ? step.rule : ruleName(general, claims, claim);
    proof = { ...step, claim, rule, from };
  }
  return proof ?? falsity;
}
