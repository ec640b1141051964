/** What each rule of a proof is called in English. */
import type { LeafRule, StructuralRule } from "../../kb/proof/proof.js";
import type { Derivation } from "../dialogue/result.js";
import { SHOWN_ABOVE } from "./derivation.js";
import { cited } from "./sources.js";

type Named = Exclude<LeafRule, "stated"> | StructuralRule | "substitution" | "counting" | typeof SHOWN_ABOVE;

const REASONS: Record<Named, string> = {
  meaning: "by the meaning of the words",
  supposed: "supposed",
  "different-names": "presumed, as the names differ",
  presumed: "presumed",
  "not-known": "nothing shows otherwise",
  "closed-world": "presumed, as nothing shows otherwise",
  axiom: "always true",
  refutation: "as the opposite is impossible",
  cases: "in every case",
  supposition: "by supposing the first part",
  default: "by default",
  w1: "in that view",
  w2: "as it holds in that view",
  "known-members": "going by the known ones",
  substitution: "as they are the same",
  counting: "by counting",
  [SHOWN_ABOVE]: "shown above",
};

/** A stated step is given in the user's own words. Plain inference needs no remark. */
export function stepText(step: Derivation, here?: string): string {
  if (step.source) return cited(step.source, here);
  const reason = REASONS[step.rule as Named] as string | undefined;
  return reason ? `${step.claim} (${reason})` : step.claim;
}
