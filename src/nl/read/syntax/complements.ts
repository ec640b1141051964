/** Builders for what follows a verb or an adjective. */

import { CAPITAL, KIND, USED } from "../words/class-flags.js";
import { isPreposition } from "../words/function-words.js";
import { type Built, COST, chain, costing } from "./costs.js";
import { pair } from "./lists.js";
import { couldBeAction, GAP, span } from "./nominals.js";
import {
  ACTION,
  ADJUNCT,
  BARE,
  CAPITALISED,
  GOVERNED,
  OBJECT,
  PREPOSITIONAL,
  QUANTITY,
  RESTRICTED,
  RESULT,
} from "./traits.js";
import type { Nominal } from "./tree.js";
import {
  BASE,
  type Complement,
  type Complements,
  HOLE,
  type Leaf,
  type NamePhrase,
  type NounPhrase,
  SINGULAR,
  type VerbPhrase,
} from "./tree.js";

export function complements(traits: number, ...items: Complement[]): Complements {
  return { kind: "complements", traits, items };
}

/** In "likes dogs and works at home", the last noun of the list is rather a verb. */
function endsInBareNoun(items: readonly Complement[]): boolean {
  const item = items.at(-1);
  if (item?.kind === "action") return item.phrase.kind === "frame" && endsInBareNoun(item.phrase.complements);
  const last = item && "phrase" in item && item.phrase.kind === "list" ? item.phrase.parts.at(-1) : undefined;
  return (
    last?.kind === "determined" &&
    last.nominal.head?.role === "nouns" &&
    last.determiner.word === "bare" &&
    last.nominal.modifiers.length === 0
  );
}

/** In "was built by a man from Rome", it is the man who is from Rome. */
function isAgentsOrigin(agent: Complement | undefined, next: Complement | undefined): boolean {
  const described =
    agent?.kind === "preposition" && agent.word === "by" && agent.phrase.kind === "determined";
  return described && next?.kind === "preposition" && next.word === "from" && next.phrase.kind === "name";
}

/** In "worries about things beyond her control", the noun says too little to stand by itself. */
function describesThings(item: Complement | undefined, next: Complement | undefined): boolean {
  const phrase = item?.kind === "preposition" ? item.phrase : undefined;
  const empty =
    phrase?.kind === "determined" && phrase.nominal.head?.word === "things" && phrase.traits & BARE;
  return (
    !!empty &&
    !(phrase.traits & RESTRICTED) &&
    next?.kind === "preposition" &&
    /^(?:outside|inside|beyond|within|out of)/.test(next.word)
  );
}

/** In "taller than everyone in his class" the place says who, but in "better than everyone in chess" it does not. */
function limitsStandard(item: Complement | undefined, next: Complement | undefined): boolean {
  if (item?.kind !== "preposition" || item.word !== "than" || item.phrase.kind !== "determined") return false;
  const all =
    /^(?:every|any|another|most)$/.test(item.phrase.determiner.word) && !(item.phrase.traits & RESTRICTED);
  return (
    all && next?.kind === "preposition" && /^(?:in|from)$/.test(next.word) && !(next.phrase.traits & BARE)
  );
}

/** A "that" clause seldom goes with a verb from beyond one of these. */
function isLong(item: Complement): boolean {
  return item.kind === "action" || ("phrase" in item && item.phrase.kind === "list");
}

export function more(before: Complements, after: Complements): Built<Complements> {
  if (before.traits & after.traits & HOLE) return undefined;
  const first = after.items[0];
  const doing = first?.kind === "action" && first.marker === "";
  // "of" belongs to the noun before it, if there is one.
  const opening = first?.kind === "choice" ? first.parts[0] : first;
  const of = opening?.kind === "preposition" && opening.word === "of";
  const cost =
    (isAgentsOrigin(before.items.at(-1), first) ? COST.marked + COST.slight : 0) +
    (first?.kind === "that" && first.marker === "that" && before.items.some(isLong) ? COST.strained : 0) +
    (endsInBareNoun(before.items) ? COST.marked : 0) +
    (describesThings(before.items.at(-1), first) ? COST.unusual : 0) +
    (limitsStandard(before.items.at(-1), first) ? COST.unusual : 0) +
    (doing ? COST.unusual : 0) +
    (of ? COST.unusual : 0) +
    (before.traits & HOLE ? COST.marked : 0);
  return costing(
    cost,
    complements(before.traits | (after.traits & ~ACTION), ...before.items, ...after.items),
  );
}

/** "before they leave" starts a clause: "they" cannot be an object. */
function isNominative(phrase: NounPhrase): boolean {
  return phrase.kind === "pronoun" && /^(?:i|he|she|we|they)$/.test(phrase.word);
}

/** Nouns share an "a" after "is", but seldom elsewhere: "live in a town and work at home". */
function sharingCost(phrase: NounPhrase): number {
  const [first, second] = phrase.kind === "list" ? phrase.parts : [];
  const shared =
    first?.kind === "determined" && second?.kind === "determined" && first.determiner === second.determiner;
  return shared && first.determiner.word === "a" ? COST.unusual - COST.slight : 0;
}

export function object(phrase: NounPhrase): Built<Complements> {
  if (isNominative(phrase)) return undefined;
  return costing(
    sharingCost(phrase),
    complements(OBJECT | (phrase.traits & HOLE), { kind: "object", phrase }),
  );
}

export function twoObjects(first: NounPhrase, second: NounPhrase): Built<Complements> {
  if (isNominative(first) || isNominative(second)) return undefined;
  const made = complements(
    OBJECT | (second.traits & HOLE),
    { kind: "object", phrase: first },
    { kind: "object", phrase: second },
  );
  // A bare "one" after a noun is a number.
  if (second.kind === "determined" && second.determiner.word === "any" && !second.nominal.head)
    return costing(COST.strained, made);
  // "likes Al more than Bo" has no second object.
  const bound = second.kind === "bounded" ? second.limits[0]?.[1] : undefined;
  // Nor has "sleeps 8 hours a day".
  const rate =
    first.kind === "determined" &&
    first.traits & QUANTITY &&
    second.kind === "determined" &&
    second.determiner.word === "a";
  if (rate || (bound && !(bound.traits & QUANTITY))) return costing(COST.strained, made);
  const clear = second.kind === "possessed" || (second.kind === "determined" && !(second.traits & BARE));
  return costing(clear ? COST.marked : COST.unusual + (first.traits & BARE ? COST.unusual : 0), made);
}

export function particle(word: Leaf, phrase: NounPhrase | null, after: boolean): Built<Complements> {
  const both = isPreposition(word.word);
  if (both && phrase && !after) return undefined;
  const item: Complement = { kind: "particle", span: span(word, word) };
  const made = phrase
    ? complements(OBJECT | (phrase.traits & HOLE), item, { kind: "object", phrase })
    : complements(0, item);
  return costing(both ? COST.unusual : 0, made);
}

/** "becomes rich", "makes Bo happy". */
export function result(phrase: NounPhrase | null, adjective: Leaf): Built<Complements> {
  const item: Complement = { kind: "result", span: span(adjective, adjective) };
  if (!phrase)
    return costing(adjective.role === "participle" ? COST.marked : COST.slight, complements(RESULT, item));
  return costing(COST.unusual, complements(OBJECT | RESULT, { kind: "object", phrase }, item));
}

export function prepositional({ word }: Leaf, phrase: NounPhrase): Built<Complements> {
  if (isNominative(phrase) && word !== "than" && word !== "as") return undefined;
  const made = complements(ADJUNCT | PREPOSITIONAL | (phrase.traits & HOLE), {
    kind: "preposition",
    word,
    phrase,
  });
  return costing(word === "as" ? 0 : sharingCost(phrase), made);
}

/** "in Athens, Ohio". */
export function inPlace(word: Leaf, place: NamePhrase, region: NamePhrase): Built<Complements> {
  if (!(place.traits & region.traits & CAPITALISED)) return undefined;
  return costing(
    COST.unusual + COST.marked,
    prepositional(word, { ...place, traits: SINGULAR | CAPITALISED, to: region.to }),
  );
}

export function stranded({ word }: Leaf): Complements {
  return complements(ADJUNCT | PREPOSITIONAL | HOLE, { kind: "preposition", word, phrase: GAP });
}

export function action(word: Leaf | null, phrase: VerbPhrase): Built<Complements> {
  const traits = ADJUNCT | (word ? PREPOSITIONAL | GOVERNED : ACTION) | (phrase.traits & HOLE);
  return costing(COST.marked, complements(traits, { kind: "action", marker: word?.word ?? "", phrase }));
}

export function infinitive(phrase: VerbPhrase): Built<Complements> {
  if (!(phrase.traits & BASE)) return undefined;
  // "is easy to use" needs no object.
  const excused =
    phrase.kind === "frame" && phrase.head ? objectlessCost(phrase.head, phrase.complements) : 0;
  return costing(
    COST.slight - excused,
    complements(ADJUNCT | ACTION | (phrase.traits & HOLE), { kind: "action", marker: "to", phrase }),
  );
}

type Marked = readonly [Leaf, NounPhrase];

export function alternatives(
  opener: Leaf | null,
  first: Marked,
  join: Leaf,
  second: Marked,
): Built<Complements> {
  const connective = (["and", "or", "nor"] as const).find((word) => join.word.replace(",", "") === word);
  const fits =
    { either: "or", neither: "nor", both: "and" }[opener?.word ?? ""] ??
    (connective === "nor" ? "" : connective);
  if (!connective || fits !== connective || (first[1].traits | second[1].traits) & HOLE) return undefined;
  if (isNominative(first[1]) || isNominative(second[1])) return undefined;
  const parts = [first, second].map(
    ([{ word }, phrase]): Complement => ({ kind: "preposition", word, phrase }),
  );
  return costing(COST.slight, complements(ADJUNCT | PREPOSITIONAL, { kind: "choice", connective, parts }));
}

/** "either by train or car". */
export function earlyOpener(opener: Leaf, word: Leaf, phrase: NounPhrase): Built<Complements> {
  return phrase.kind === "list" && phrase.connective === (opener.word === "both" ? "and" : "or")
    ? costing(COST.marked, prepositional(word, phrase))
    : undefined;
}

/** "knows how to swim", "decides not to go": what is decided is negative, and the deciding is not denied. */
export function marked(marker: string, phrase: VerbPhrase): Built<Complements> {
  return chain(infinitive(phrase), ({ traits }) => complements(traits, { kind: "action", marker, phrase }));
}

/** "more medals than Bo" is kept as words. In "more cats than dogs" there is nobody to compare with. */
export function countCompared(
  first: Leaf,
  { head }: Nominal,
  { word }: Leaf,
  other: NounPhrase,
): Built<Complements> {
  if (!head || other.traits & (HOLE | BARE) || (other.traits & QUANTITY && other.kind !== "letter"))
    return undefined;
  const amount: Complement = { kind: "result", span: span(first, head) };
  return costing(COST.marked, complements(OBJECT, amount, { kind: "preposition", word, phrase: other }));
}

/** "taller than Bo is". */
export function thanDoes(word: Leaf, phrase: NounPhrase): Built<Complements> {
  return phrase.traits & HOLE ? undefined : costing(COST.unusual, prepositional(word, phrase));
}

/** "knows where to park". */
export function whatToDo({ word }: Leaf, phrase: VerbPhrase): Built<Complements> {
  return phrase.traits & HOLE ? undefined : marked(`${word} to`, phrase);
}

/** "likes to run or to swim". */
export function infinitives(first: VerbPhrase, join: Leaf, second: VerbPhrase): Built<Complements> {
  return chain(pair(first, join, second), infinitive);
}

/** "knows how to row and how to sail". */
export function howToBoth(first: VerbPhrase, join: Leaf, second: VerbPhrase): Built<Complements> {
  return chain(pair(first, join, second), (both) => marked("how to", both));
}

/** "finished second, behind Bo". */
export function afterComma(before: Complements, after: Complements): Built<Complements> {
  const [first] = after.items;
  const plain = first?.kind === "preposition" && !/^(?:like|of|than|with|without)$/.test(first.word);
  return plain && !(after.traits & HOLE) ? costing(COST.unusual, more(before, after)) : undefined;
}

/** "keeps the room clean and tidy". */
export function results(
  phrase: NounPhrase | null,
  first: Leaf,
  join: Leaf,
  second: Leaf,
): Built<Complements> {
  // "speaks Hindi or English" has objects.
  if ((first.flags | second.flags) & CAPITAL) return undefined;
  const parts = [first, second].map((word): Complement => ({ kind: "result", span: span(word, word) }));
  const choice: Complement = { kind: "choice", connective: join.word === "or" ? "or" : "and", parts };
  return phrase
    ? costing(COST.unusual, complements(OBJECT | RESULT, { kind: "object", phrase }, choice))
    : costing(COST.marked, complements(RESULT, choice));
}

/** "has more friends", with nothing to say than whom. */
export function countRaised(first: Leaf, { head }: Nominal): Built<Complements> {
  return head && costing(COST.strained, complements(OBJECT, { kind: "result", span: span(first, head) }));
}

/** In "good at fixing cars", the cars are fixed. */
export function hidesAction(item: Complement | undefined): boolean {
  return (
    item?.kind === "preposition" && /^(?:at|about|in|of|for)$/.test(item.word) && couldBeAction(item.phrase)
  );
}

/** A word that is a preposition only where it can be little else. */
export function rarePreposition(word: Leaf): Built<Leaf> {
  return costing(word.flags & CAPITAL ? COST.strained : COST.marked, word);
}

/** The cost of a verb such as "damage" with nothing that could be its object. It is then likelier a noun. */
export function objectlessCost({ flags, role }: Leaf, items: readonly Complement[]): number {
  if (!(flags & KIND.needsObject) || role === "gerund") return 0;
  if (!items.every(({ kind }) => /^(?:preposition|adverb|choice)$/.test(kind))) return 0;
  const noun = flags & (USED.noun | USED.nouns) && !(flags & (USED.verb | USED.inflected));
  return noun ? 2 * COST.objectless : COST.objectless;
}

/** "in Rome, not in Paris". */
export function contrasted([word, phrase]: Marked, [other, unwanted]: Marked): Built<Complements> {
  const denied: NounPhrase = { kind: "not", traits: unwanted.traits & HOLE, body: unwanted };
  return word.word === other.word
    ? alternatives(null, [word, phrase], { ...word, word: "and" }, [other, denied])
    : undefined;
}

/** "only by experts" is "by only experts". */
export function onlyAfter(word: Leaf, body: NounPhrase): Built<Complements> {
  return body.traits & (HOLE | QUANTITY)
    ? undefined
    : costing(COST.slight, prepositional(word, { kind: "only", traits: 0, body }));
}

function isPerson(item: Complement | undefined): boolean {
  const phrase = item?.kind === "object" || item?.kind === "preposition" ? item.phrase : undefined;
  if (phrase?.kind !== "determined") return false;
  const { head } = phrase.nominal;
  return !head || head.word === "people" || (head.flags & (KIND.person | KIND.people)) !== 0;
}

/** In "opens tins using a knife" the subject uses it. In "helps people using crutches" it may be they. */
export function using(
  before: Complements,
  word: Leaf,
  tool: NounPhrase,
  after: Complements | null,
): Built<Complements> {
  const plain = before.items.every(
    ({ kind }) => kind === "object" || kind === "preposition" || kind === "adverb",
  );
  if (!(before.traits & OBJECT) || !plain || isPerson(before.items.at(-1))) return undefined;
  return chain(prepositional(word, tool), (means) =>
    chain(more(before, means), (both) => (after ? more(both, after) : both)),
  );
}
