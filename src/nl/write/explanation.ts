/** "Why?": a proof told forwards, from what was said to what follows. */
import { isFalse } from "../../kb/logic/build.js";
import { contains } from "../../kb/logic/traverse.js";
import type { Proof } from "../../kb/proof/proof.js";
import type { Derivation } from "../dialogue/result.js";
import { allSteps } from "./derivation.js";
import { stepText } from "./reasons.js";
import { figure } from "./words.js";
import type { Writer } from "./writer.js";

/** A longer explanation keeps this many lines at each end. */
const KEPT = 10;
/** An unnamed thing is called by its class, so saying that it is in that class says nothing. */
const TRUISM = /^So that (?:other )?(.+) is an? \1\.$/;

/** Taking a sentence apart, and what a word means, go without saying. A default is said once, as probable. */
function isObvious({ rule, from, claim }: Proof): boolean {
  if (rule === "meaning" || (rule === "logic" && (from.length < 2 || claim.kind === "forall"))) return true;
  return claim.kind === "likely" && from.length > 0;
}

/** Facts come before the general statement that is applied to them, and that just before its conclusion. */
function forwardOrder(proofs: readonly Proof[]): Proof[] {
  const general = (step: Proof): boolean =>
    (step.from.length === 0 || isObvious(step)) &&
    step.rule !== "supposed" &&
    contains(step.claim, ({ kind }) => kind === "forall");
  const rank = (step: Proof): number => (general(step) ? 2 : step.rule === "stated" ? 1 : 0);
  const copies = new Map<Proof, Proof>();
  const copy = (step: Proof): Proof => copies.get(step) as Proof;
  for (const step of allSteps(proofs)) {
    copies.set(step, { ...step, from: step.from.toSorted((a, b) => rank(a) - rank(b)).map(copy) });
  }
  return allSteps(proofs.map(copy));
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
  const cited = new Set<string>();
  const lines = (part: readonly Proof[]): string[] =>
    part
      .map((step) => ({ step, text: line(step, ({ claim }) => narrator.clause(claim), here) }))
      .filter(({ step, text }) => (step.source ? !cited.has(text) && cited.add(text) : !TRUISM.test(text)))
      .map(({ text }) => text)
      .filter((text, index, all) => text !== all[index - 1]);
  if (told.length <= 2 * KEPT + 4) return lines(told);
  const skipped = `... ${figure(told.length - 2 * KEPT)} more steps ...`;
  return [...lines(told.slice(0, KEPT)), skipped, ...lines(told.slice(-KEPT))];
}
