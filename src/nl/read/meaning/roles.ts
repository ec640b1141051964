/** What else a verb says of its subject: whoever works as a cook is a cook. */

import type { Term } from "../../../kb/logic/formula.js";
import { EVENT, type Frame, type NounPhrase } from "../syntax/tree.js";
import { CLASSING, EMPLOYED } from "../words/senses.js";
import type { Draft } from "./draft.js";
import { predicate } from "./identity.js";
import { nounOf } from "./nominals.js";
import { massName } from "./noun-phrases.js";
import type { Plan } from "./plans.js";
import { categoryOf } from "./postulates.js";
import type { Scope } from "./scope.js";

/** The class that the subject is put in, if the verb is one that does so. */
function classOf(plan: Plan, { traits }: Frame, subject: Term, draft: Draft): NounPhrase | undefined {
  const { word, voice, slots } = plan;
  const phrase = slots.find(({ marker }) => marker === "as" || (marker === "" && voice !== "active"))?.phrase;
  if (phrase?.kind !== "determined" || !/^(?:a|bare|the)$/.test(phrase.determiner.word)) return undefined;
  draft.particular = true;
  if (EMPLOYED.has(word))
    return categoryOf(nounOf(phrase.nominal, draft).key ?? "") === "person" ? phrase : undefined;
  // What all of a kind are called defines the word. What Bo was called may be untrue.
  const defining =
    CLASSING.has(word) && subject.kind === "variable" && !(traits & EVENT) && slots.length === 1;
  return defining && phrase.determiner.word !== "the" && !massName(phrase) ? phrase : undefined;
}

/** Only what is claimed outright gains this, so a condition or a denial still means just its own words. */
export function isClaimed(plan: Plan, scope: Scope, draft: Draft): boolean {
  const { condition, negated } = scope.setting;
  return !draft.asking && !condition && !negated && !plan.modal && !plan.opaque && plan.adverbs.length === 0;
}

export function withRole(plan: Plan, phrase: Frame, subject: Term, scope: Scope, draft: Draft): void {
  const role = isClaimed(plan, scope, draft) ? classOf(plan, phrase, subject, draft) : undefined;
  if (role) predicate(role, subject, scope, draft);
}

/** What is done in "Athens, Ohio" is done in Ohio. */
export function inRegion(plan: Plan, draft: Draft): Plan | undefined {
  for (const [place, { marker, phrase }] of plan.slots.entries()) {
    if (marker !== "in" || phrase.kind !== "name") continue;
    const comma = draft.sentence.tokens.findIndex(
      ({ word }, at) => at > phrase.at && at < phrase.to && word.text === ",",
    );
    if (comma < 0 || (draft.key(phrase.to).endsWith(".") && /^(?:jr|sr|inc|ltd)/.test(draft.key(phrase.to))))
      continue;
    draft.particular = true;
    return { ...plan, slots: plan.slots.with(place, { marker, phrase: { ...phrase, at: comma + 1 } }) };
  }
  return undefined;
}
