/** Rules about any two things: "If two towns are in the same county then they ...". */

import { equal, not } from "../../../kb/logic/build.js";
import type { Amount, Term } from "../../../kb/logic/formula.js";
import { PREPOSITIONAL } from "../syntax/traits.js";
import {
  type Determined,
  determinedIn,
  holds,
  type NounPhrase,
  PLURAL,
  placesIn,
  SINGULAR,
  type Simple,
  type VerbPhrase,
} from "../syntax/tree.js";
import { withoutSame } from "./descriptions.js";
import type { Draft } from "./draft.js";
import { nounOf } from "./nominals.js";
import { forEach, introduce } from "./quantifiers.js";
import { samenessIn, withEachOther } from "./reciprocals.js";
import type { Scope } from "./scope.js";
import { simple } from "./subjects.js";

const TOGETHER = /\b(?:they|them|their|same|each other|one another)\b/;

function isTwo(at: number, draft: Draft): boolean {
  const value = draft.token(at).word.value as Amount | undefined;
  return (
    value?.kind === "amount" && !value.unit && value.value.numerator === 2n && value.value.denominator === 1n
  );
}

/** Either member of "any two cats". */
export function ofAnyTwo(phrase: NounPhrase, draft: Draft): Determined | undefined {
  if (phrase.kind !== "determined" || !/^(?:any|every|no)$/.test(phrase.determiner.word)) return undefined;
  const [first, ...modifiers] = phrase.nominal.modifiers;
  if (first?.kind !== "span" || !isTwo(first.at, draft)) return undefined;
  return eitherOf({ ...phrase, nominal: { ...phrase.nominal, modifiers } }, draft);
}

/** Either member of "two cats", if the sentence goes on to speak of them together and does not only count them. */
export function ofTwo(phrase: NounPhrase, draft: Draft): Determined | undefined {
  if (phrase.kind !== "determined" || phrase.determiner.word !== "count" || phrase.among) return undefined;
  const { at, bound } = phrase.determiner;
  draft.particular = true;
  if (bound !== "=" || !isTwo(at, draft) || /exactly|only/.test(draft.key(Math.max(0, at - 1))))
    return undefined;
  const rest = draft.key(Math.max(...placesIn(phrase)) + 1, draft.sentence.tokens.length);
  return TOGETHER.test(rest) ? eitherOf(phrase, draft) : undefined;
}

function eitherOf(phrase: Determined, draft: Draft): Determined | undefined {
  const { nominal, determiner } = phrase;
  const modifiers = nominal.modifiers.filter(
    (each) => each.kind !== "span" || !/^(?:different|distinct)$/.test(draft.key(each.at, each.to)),
  );
  // "two adjacent towns" and "two people who met" describe the pair, and not each of them.
  const { adjectives } = nounOf({ ...nominal, modifiers }, draft);
  const placed = nominal.restrictions.every(
    (each) => each.traits & PREPOSITIONAL && !TOGETHER.test(draft.quote(each)),
  );
  if (adjectives.length > 0 || !placed) return undefined;
  return { ...phrase, determiner: { ...determiner, word: "a" }, nominal: { ...nominal, modifiers } };
}

/**
 * Whether it says what two things are to each other. "If two people fight" does not: read of each alone,
 * it would hold of people in different fights.
 */
function links(said: VerbPhrase, draft: Draft): boolean {
  return (
    holds(said, ({ kind }) => kind === "reciprocal") ||
    determinedIn(said).some((phrase) => withoutSame(phrase, draft)) ||
    (samenessIn(said.kind === "not" ? said.body : said, draft) ?? withEachOther(said, draft)) !== undefined
  );
}

/** Adds two different things to a box, and returns the phrase that stands for both. */
function introducePair(each: Determined, scope: Scope, draft: Draft): NounPhrase {
  const mentions = draft.mentions.length;
  const terms: [Term, Term] = [
    introduce(each, "subject", scope, draft),
    introduce(each, "subject", scope, draft),
  ];
  scope.add(not(equal(...terms)));
  // "They" is the pair, and never one of them.
  for (const mention of draft.mentions.splice(mentions))
    draft.mentions.push(
      terms.includes(mention.term) ? { ...mention, plural: false, subject: false } : mention,
    );
  const parts = terms.map((term): NounPhrase => ({ kind: "term", traits: SINGULAR, term }));
  const both: NounPhrase = { kind: "list", traits: PLURAL, connective: "and", parts };
  draft.particular = true;
  draft.pair = { both, scope };
  return both;
}

/** The pair that a subject takes up: "they". */
function resumedPair(subject: NounPhrase, scope: Scope, draft: Draft): NounPhrase | undefined {
  const { pair } = draft;
  return pair && scope.sees(pair.scope) && subject.kind === "pronoun" && subject.word === "they"
    ? pair.both
    : undefined;
}

/** Says something of every two different things. */
export function forEachPair(
  each: Determined,
  scope: Scope,
  draft: Draft,
  say: (both: NounPhrase, scope: Scope) => void,
): void {
  forEach(scope, (left) => introducePair(each, left, draft), say);
}

/** "the first team", "the second one" and "the other team", of two that this sentence has brought in. */
export function byOrder({ nominal }: Determined, scope: Scope, draft: Draft): Term | undefined {
  const { head, modifiers, of, restrictions } = nominal;
  const [first, more] = modifiers;
  const word = first ? first.kind === "span" && draft.key(first.at, first.to) : head && draft.key(head.at);
  const place = ["first former", "second other latter"].findIndex((words) =>
    words.split(" ").includes(word || "-"),
  );
  if (place < 0 || more || of || restrictions.length > 0 || !head) return undefined;
  draft.particular = true;
  const noun = first && draft.key(head.at) !== "one" ? draft.lemmaOf(head, "noun").key : undefined;
  const terms = new Set(
    draft.mentions
      .filter(
        (mention) =>
          mention.term.kind === "variable" && !mention.group && mention.scope && scope.sees(mention.scope),
      )
      .filter((mention) => !noun || mention.noun === noun || mention.noun?.endsWith(` ${noun}`))
      .map(({ term }) => term),
  );
  return terms.size === 2 ? [...terms][place] : undefined;
}

/** "Any two cats differ", "If two cats meet then they fight". True if the clause was so. */
export function ofPair(phrase: Simple, scope: Scope, draft: Draft): boolean {
  const { subject, predicate: said } = phrase;
  const { condition, negated } = scope.setting;
  const any = ofAnyTwo(subject, draft);
  const none = subject.kind === "determined" && subject.determiner.word === "no";
  if (any && (none ? links(said, draft) : !condition)) {
    forEachPair(any, scope, draft, (both, inner) => {
      const say = (innermost: Scope): void =>
        simple({ ...phrase, subject: both, predicate: said }, innermost, draft);
      if (none) inner.deny(say);
      else say(inner);
    });
    return true;
  }
  const each =
    condition && !negated && subject.traits & PLURAL && subject.kind === "determined"
      ? (any ?? ofTwo(subject, draft))
      : undefined;
  const resumed = resumedPair(subject, scope, draft);
  if (resumed && condition && !links(said, draft))
    draft.refuse(subject, `Say what the two are to each other, as in "If X and Y are cats and X fights Y".`);
  const both = each && links(said, draft) ? introducePair(each, scope, draft) : resumed;
  if (both) simple({ ...phrase, subject: both }, scope, draft);
  return both !== undefined;
}
