/** Proofs as English. A proof may share steps and be very deep, so nothing here recurses on it. */
import { TRUE } from "../../kb/logic/build.js";
import { type Proof, steps } from "../../kb/proof/proof.js";
import type { Derivation } from "../dialogue/result.js";
import type { Writer } from "./writer.js";

/** The rule of a step that stands for one written out earlier in the same tree. */
export const SHOWN_ABOVE = "shown-above";
/** The rule of a root that only gathers the proofs of several values. */
export const ANSWERS = "answers";

/** Every distinct step of several proofs, each after its premises. */
export function allSteps(proofs: readonly Proof[]): Proof[] {
  return steps({ claim: TRUE, rule: "logic", from: proofs }).slice(0, -1);
}

/** A step that is used twice is the same object both times. One that only restates its premise is left out. */
export function derive(proofs: readonly Proof[], writer: Writer): Derivation {
  const narrator = writer.narrator();
  const done = new Map<Proof, Derivation>();
  const lookUp = (step: Proof): Derivation => done.get(step) as Derivation;
  for (const step of allSteps(proofs)) {
    const [only, second] = step.from;
    const claim = narrator.statement(step.claim);
    if (only && !second && step.rule === "logic" && lookUp(only).claim === claim) {
      done.set(step, lookUp(only));
      continue;
    }
    const { source } = step;
    done.set(step, {
      claim,
      rule: step.rule,
      ...(source && { source: { file: source.file, line: source.line, text: source.text } }),
      from: [...new Set(step.from.map(lookUp))],
    });
  }
  const from = proofs.map(lookUp);
  return from.length === 1 && from[0] ? from[0] : { claim: "Each of these holds.", rule: ANSWERS, from };
}

/** A true tree, no larger than the proof: a derived step is written out once, and after that only named. */
export function unshared(root: Derivation): Derivation {
  const seen = new Set<Derivation>();
  const top: Derivation[] = [];
  const pending: [Derivation, Derivation[]][] = [[root, top]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [step, siblings] = next;
    if (step.from.length === 0) siblings.push(step);
    else if (seen.has(step)) siblings.push({ claim: step.claim, rule: SHOWN_ABOVE, from: [] });
    else {
      const from: Derivation[] = [];
      seen.add(step);
      siblings.push({ ...step, from });
      for (const premise of step.from.toReversed()) pending.push([premise, from]);
    }
  }
  return top[0] ?? root;
}
