/** Statements as the leaves of proofs. A leaf is made only when a proof needs it. */
import { implies } from "../logic/build.js";
import type { Formula } from "../logic/formula.js";
import type { Statement } from "../statement.js";
import { type Proof, steps } from "./proof.js";

export type Premise = Statement | Proof;

const leaves = new WeakMap<Statement, Proof>();
const statements = new WeakMap<Proof, Statement>();

export function formulaOf(premise: Premise): Formula {
  return "claim" in premise ? premise.claim : premise.formula;
}

export function proofOf(premise: Premise): Proof {
  if ("claim" in premise) return premise;
  let leaf = leaves.get(premise);
  if (!leaf) {
    leaf = { claim: premise.formula, rule: "stated", from: [], source: premise.source };
    leaves.set(premise, leaf);
    statements.set(leaf, premise);
  }
  return leaf;
}

/** Every step of a proof, with the statement in place of each stated leaf. */
export function premisesIn(proof: Proof): Set<Premise> {
  return new Set(steps(proof).map((step) => statements.get(step) ?? step));
}

export function suppose(claim: Formula): Proof {
  return { claim, rule: "supposed", from: [] };
}

/** From a proof that rests on a supposition, the proof of "if that, then this". */
export function discharge(supposition: Formula, proof: Proof): Proof {
  return { claim: implies(supposition, proof.claim), rule: "supposition", from: [proof] };
}
