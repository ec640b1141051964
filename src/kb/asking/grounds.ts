import { TRUE } from "../logic/build.js";
import { formulaKey } from "../logic/key.js";
import { type Proof, steps } from "../proof/proof.js";
import type { Presumption } from "../question.js";

function keyOf(presumption: Presumption): string {
  return presumption.kind === "presumed-class" ? formulaKey(presumption.claim) : presumption.kind;
}

export function distinct(presumptions: readonly Presumption[]): Presumption[] {
  return [...new Map(presumptions.map((presumption) => [keyOf(presumption), presumption])).values()];
}

/** The presumptions that the proofs rest on. */
export function presumptionsIn(proofs: readonly Proof[]): Presumption[] {
  const found: Presumption[] = [];
  for (const step of steps({ claim: TRUE, rule: "logic", from: proofs })) {
    const { rule, claim } = step;
    if (rule === "different-names" || rule === "counting") found.push({ kind: "different-names" });
    if (rule === "known-members" || rule === "closed-world") found.push({ kind: rule });
    if (rule === "presumed") found.push({ kind: "presumed-class", claim });
    if (rule === "w2" && claim.kind === "believes" && usesCommonKnowledge(step))
      found.push({ kind: "common-knowledge", agent: claim.agent });
  }
  return distinct(found);
}

function usesCommonKnowledge(outOfView: Proof): boolean {
  const inside = new Set(outOfView.from);
  for (const step of inside) if (step.rule !== "w1") for (const premise of step.from) inside.add(premise);
  return [...inside].some(({ rule }) => rule === "stated");
}
