/** What several things are to each other: "Ann and Bo are friends", "are similar", "are different cities". */

import { equal, not } from "../../../kb/logic/build.js";
import type { Term } from "../../../kb/logic/formula.js";
import { substitute } from "../../../kb/logic/traverse.js";
import {
  type Nominal,
  type NounPhrase,
  PLURAL,
  placesIn,
  type VerbPhrase,
  verbless,
} from "../syntax/tree.js";
import { MUTUAL, MUTUAL_AMONG_MEMBERS, mutualPreposition } from "../words/senses.js";
import { isAttribute } from "./comparisons.js";
import type { Draft } from "./draft.js";
import { restrict } from "./nominals.js";
import type { Say } from "./noun-phrases.js";
import { forEach } from "./quantifiers.js";
import type { Scope } from "./scope.js";

const EACH_OTHER: NounPhrase = { kind: "reciprocal", traits: PLURAL };

/** "is friends with Bo" is "is a friend of Bo". */
export function withPartner(nominal: Nominal, draft: Draft): Nominal {
  const { head, of, restrictions } = nominal;
  const [first, ...others] = restrictions;
  const [item, more] = verbless(first);
  if (head?.role !== "nouns" || of || more || item?.kind !== "preposition" || item.word !== "with")
    return nominal;
  draft.particular = true;
  const { key } = draft.lemmaOf(head, "noun");
  if (!MUTUAL.has(key) || (item.phrase.kind === "determined" && item.phrase.determiner.word !== "the"))
    return nominal;
  draft.postulates.mutual(key);
  return { ...nominal, of: item.phrase, restrictions: others };
}

/** The same predicate with "each other" put in, if its word holds both ways. */
export function withEachOther(said: VerbPhrase, draft: Draft): VerbPhrase | undefined {
  if (said.kind === "not") {
    const body = withEachOther(said.body, draft);
    return body && { ...said, body };
  }
  if (said.kind === "frame" && said.head && said.voice !== "active" && !said.degree) {
    draft.particular = true;
    const word = mutualPreposition(draft.key(said.head.at));
    const partnered = said.complements.some(
      (item) => item.kind !== "preposition" || !/^(?:in|on|at)$/.test(item.word),
    );
    if (!word || partnered || isDistributed(said, draft)) return undefined;
    return { ...said, complements: [{ kind: "preposition", word, phrase: EACH_OTHER }, ...said.complements] };
  }
  if (said.kind !== "be" || said.phrase.kind !== "determined" || said.phrase.determiner.word !== "bare")
    return undefined;
  const { nominal } = said.phrase;
  if (nominal.head?.role !== "nouns" || nominal.of || nominal.restrictions.length > 0) return undefined;
  draft.particular = true;
  const { key } = draft.lemmaOf(nominal.head, "noun");
  if (!(MUTUAL.has(key) || MUTUAL_AMONG_MEMBERS.has(key)) || isDistributed(said, draft)) return undefined;
  if (MUTUAL.has(key)) draft.postulates.mutual(key);
  return { ...said, phrase: { ...said.phrase, nominal: { ...nominal, of: EACH_OTHER } } };
}

/** "are both married" speaks of each alone. */
function isDistributed(said: VerbPhrase, draft: Draft): boolean {
  return /\b(?:both|each)\b/.test(draft.key(0, Math.min(...placesIn(said))));
}

export interface Sameness {
  readonly same: boolean;
  /** What each of them is, apart from that. */
  readonly nominal?: Nominal;
}

/** "are different", "are the same city". */
export function samenessIn(said: VerbPhrase, draft: Draft): Sameness | undefined {
  if (said.kind === "frame") {
    const alone = said.voice === "copula" && said.complements.length === 0;
    return alone && said.head?.word === "different" ? { same: false } : undefined;
  }
  if (said.kind !== "be" || said.phrase.kind !== "determined") return undefined;
  const { determiner, nominal } = said.phrase;
  const [first, ...modifiers] = nominal.modifiers;
  if (!first && determiner.word === "the" && nominal.head?.word === "same") return { same: true };
  const word = first?.kind === "span" ? draft.key(first.at, first.to) : "";
  if (word !== "same" && word !== "different") return undefined;
  return { same: word === "same", nominal: { ...nominal, modifiers } };
}

/** Says that the members are all one thing, or that no two are. Of "the same age", it is their ages. */
export function compareAll(
  members: readonly Term[],
  { same, nominal }: Sameness,
  scope: Scope,
  draft: Draft,
): void {
  const had = nominal !== undefined && isAttribute(nominal, same, draft);
  const shared = had && same ? draft.declare(scope) : undefined;
  const terms = members.map((member) => {
    const term = had ? (shared ?? draft.declare(scope)) : member;
    if (nominal) restrict(nominal, term, scope, draft, had ? member : undefined);
    return term;
  });
  for (const [place, term] of shared ? [] : terms.entries()) {
    for (const other of terms.slice(0, place)) scope.add(same ? equal(other, term) : not(equal(other, term)));
  }
}

/** "Members know each other": each member knows every other one. */
export function eachOther(phrase: NounPhrase, scope: Scope, draft: Draft, say: Say): void {
  const { subject } = draft;
  const member = draft.mentions.find(({ term, group }) => term === subject && !group);
  const general =
    member?.plural && member.scope?.setting.condition && member.scope !== scope && !scope.setting.condition;
  const sharing = draft.sentence.tokens.some(({ word }) => word.lexeme.key === "same");
  if (subject?.kind !== "variable" || !member || !general || sharing || /^if\b/.test(draft.key(0)))
    draft.refuse(phrase, `"Each other" needs a subject such as "Ann and Bo" or "all members".`);
  const fill = (left: Scope): Term => {
    const other = draft.declare(left);
    for (const condition of member.conditions)
      left.add(substitute(condition, new Map([[subject.name, other]])));
    left.add(not(equal(other, subject)));
    return other;
  };
  draft.particular = true;
  forEach(scope, fill, say);
}
