/** "Why?": a proof told forwards, from what was said to what follows. */
import { isFalse, TRUE } from "../../kb/logic/build.js";
import { type Proof, steps } from "../../kb/proof/proof.js";
import type { Derivation } from "../dialogue/result.js";
import { stepText } from "./reasons.js";
import { figure } from "./words.js";
import type { Writer } from "./writer.js";

/** A longer explanation keeps this many lines at each end. */
const KEPT = 10;

/** Facts come before the general statement that is applied to them, and that just before its conclusion. */
function forwardOrder(proofs: readonly Proof[]): Proof[] {
  const copies = new Map<Proof, Proof>();
  for (const step of steps({ claim: TRUE, rule: "logic", from: proofs })) {
    const from = step.from.map((premise) => copies.get(premise) as Proof);
    const general = (premise: Proof): boolean => premise.from.length === 0 && premise.claim.kind === "forall";
    copies.set(step, { ...step, from: [...from.filter((it) => !general(it)), ...from.filter(general)] });
  }
  return steps({ claim: TRUE, rule: "logic", from: proofs.map((proof) => copies.get(proof) as Proof) }).slice(
    0,
    -1,
  );
}

/** A part of one stated sentence, or what a word means, goes without saying. */
function isObvious(step: Proof): boolean {
  if (step.rule === "meaning") return true;
  return step.rule === "logic" && step.from.length === 1 && step.from[0]?.rule === "stated";
}

function line(step: Proof, narrate: (step: Proof) => string, here: string): string {
  const { rule, source } = step;
  if (source) return stepText({ claim: "", rule, source, from: [] }, here);
  if (isFalse(step.claim)) return "That is a contradiction.";
  if (rule === "supposed") return `Suppose ${narrate(step)}.`;
  if (rule === "default") return `So, probably, ${narrate(step)}.`;
  if (step.from.length > 0 && rule !== "w1") return `So ${narrate(step)}.`;
  const shown: Derivation = { claim: `${narrate(step)}.`, rule, from: [] };
  return stepText(shown).replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
}

export function explain(proofs: readonly Proof[], writer: Writer, here: string): string[] {
  const order = forwardOrder(proofs);
  const claims = new Set(proofs.map(({ claim }) => claim));
  const told = order.filter((step) => claims.has(step.claim) || !isObvious(step));
  const narrator = writer.narrator();
  const lines = (part: readonly Proof[]): string[] => [
    ...new Set(part.map((step) => line(step, ({ claim }) => narrator.clause(claim), here))),
  ];
  if (told.length <= 2 * KEPT + 4) return lines(told);
  const skipped = `... ${figure(told.length - 2 * KEPT)} more steps ...`;
  return [...lines(told.slice(0, KEPT)), skipped, ...lines(told.slice(-KEPT))];
}
