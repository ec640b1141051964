/** What else a verb says of its subject: whoever works as a cook is a cook. */

import type { Term } from "../../../kb/logic/formula.js";
import { predicateKey } from "../../predicates.js";
import { EVENT, type Frame, type Nominal, type NounPhrase, verbless } from "../syntax/tree.js";
import { CLASSING, EMPLOYED, HAD_FOR, LOCAL } from "../words/senses.js";
import type { Draft } from "./draft.js";
import { predicate } from "./identity.js";
import { nounOf } from "./nominals.js";
import { massName, quantify } from "./noun-phrases.js";
import type { Plan } from "./plans.js";
import { categoryOf, propertyKey } from "./postulates.js";
import type { Scope } from "./scope.js";

/** Whoever works as a cook is a cook. A crate that serves as a table is no table. */
function employ({ word, voice, slots }: Plan, draft: Draft): void {
  const phrase = slots.find(({ marker }) => marker === "as")?.phrase;
  if (phrase?.kind !== "determined") return;
  draft.particular = true;
  const { key } = nounOf(phrase.nominal, draft);
  if (!key || !EMPLOYED.has(word) || categoryOf(key) !== "person") return;
  const prepositions = ["as"];
  const verb =
    voice === "active"
      ? predicateKey({ kind: "verb", lemma: word, adverbs: [], object: false, prepositions })
      : propertyKey(word, prepositions);
  draft.postulates.role(verb, key);
}

/** The class that a general statement in the present defines its subject to be in. */
function classOf(
  { word, voice, slots }: Plan,
  { traits }: Frame,
  subject: Term,
  draft: Draft,
): NounPhrase | undefined {
  const [first, more] = slots;
  if (first?.marker !== "as" || more || voice === "active") return undefined;
  const { phrase } = first;
  if (phrase.kind !== "determined" || !/^(?:a|bare)$/.test(phrase.determiner.word) || massName(phrase))
    return undefined;
  draft.particular = true;
  return CLASSING.has(word) && subject.kind === "variable" && !(traits & EVENT) ? phrase : undefined;
}

/** Only what is claimed outright gains this, so a condition or a denial still means just its own words. */
export function isClaimed(plan: Plan, scope: Scope, draft: Draft): boolean {
  const { condition, negated } = scope.setting;
  return !draft.asking && !condition && !negated && !plan.modal && !plan.opaque && plan.adverbs.length === 0;
}

export function withRole(plan: Plan, phrase: Frame, subject: Term, scope: Scope, draft: Draft): void {
  employ(plan, draft);
  const role = isClaimed(plan, scope, draft) ? classOf(plan, phrase, subject, draft) : undefined;
  if (role) predicate(role, subject, scope, draft);
}

/** Whoever lives in "Athens, Ohio" lives in Ohio. */
export function inRegion(plan: Plan, draft: Draft): Plan | undefined {
  for (const [place, { marker, phrase }] of plan.slots.entries()) {
    if (marker !== "in" || phrase.kind !== "name") continue;
    const comma = draft.sentence.tokens.findIndex(
      ({ word }, at) => at > phrase.at && at < phrase.to && word.text === ",",
    );
    if (comma < 0 || /^(?:jr|sr|inc|ltd)\.$/.test(draft.key(phrase.to))) continue;
    draft.particular = true;
    if (plan.word !== "" && !LOCAL.has(plan.word)) return undefined;
    return { ...plan, slots: plan.slots.with(place, { marker, phrase: { ...phrase, at: comma + 1 } }) };
  }
  return undefined;
}

/** What is claimed to be a cure for gout is gout's cure. */
export function relateByFor(
  noun: string,
  { restrictions }: Nominal,
  term: Term,
  scope: Scope,
  draft: Draft,
): void {
  const [first] = restrictions;
  const [item] = first?.kind === "simple" && first.subject.kind === "gap" ? verbless(first) : [];
  if (item?.kind !== "preposition" || item.word !== "for" || !HAD_FOR.has(noun)) return;
  const { phrase } = item;
  const { condition, negated } = scope.setting;
  draft.particular = true;
  if (draft.asking || condition || negated || (phrase.kind !== "name" && !massName(phrase))) return;
  quantify(phrase, "object", scope, draft, (holder, inner) =>
    inner.add(draft.atom(noun, "relation", holder, term)),
  );
}
