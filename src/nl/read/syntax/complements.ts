/** Builders for what follows a verb or an adjective. */

import { isPreposition } from "../words/function-words.js";
import { type Built, COST, chain, costing } from "./costs.js";
import { GAP, span } from "./nominals.js";
import { ACTION, ADJUNCT, BARE, CAPITALISED, OBJECT, PREPOSITIONAL, QUANTITY, RESULT } from "./traits.js";
import type { Nominal } from "./tree.js";
import {
  BASE,
  type Clause,
  type Complement,
  type Complements,
  HOLE,
  type Leaf,
  type NamePhrase,
  type NounPhrase,
  SINGULAR,
  type Span,
  type VerbPhrase,
} from "./tree.js";

function complements(traits: number, ...items: Complement[]): Complements {
  return { kind: "complements", traits, items };
}

export function more(before: Complements, after: Complements): Built<Complements> {
  if (before.traits & after.traits & HOLE) return undefined;
  const first = after.items[0];
  const doing = first?.kind === "action" && first.marker === "";
  // "of" belongs to the noun before it, if there is one.
  const of = first?.kind === "preposition" && first.word === "of";
  const cost =
    (doing ? COST.unusual : 0) + (of ? COST.unusual : 0) + (before.traits & HOLE ? COST.marked : 0);
  return costing(
    cost,
    complements(before.traits | (after.traits & ~ACTION), ...before.items, ...after.items),
  );
}

/** "before they leave" starts a clause: "they" cannot be an object. */
function isNominative(phrase: NounPhrase): boolean {
  return phrase.kind === "pronoun" && /^(?:i|he|she|we|they)$/.test(phrase.word);
}

export function object(phrase: NounPhrase): Built<Complements> {
  if (isNominative(phrase)) return undefined;
  return complements(OBJECT | (phrase.traits & HOLE), { kind: "object", phrase });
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

export function prepositional({ word }: Leaf, phrase: NounPhrase): Complements | undefined {
  if (isNominative(phrase) && word !== "than" && word !== "as") return undefined;
  return complements(ADJUNCT | PREPOSITIONAL | (phrase.traits & HOLE), { kind: "preposition", word, phrase });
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
  const traits = ADJUNCT | (word ? PREPOSITIONAL : ACTION) | (phrase.traits & HOLE);
  return costing(COST.marked, complements(traits, { kind: "action", marker: word?.word ?? "", phrase }));
}

export function infinitive(phrase: VerbPhrase): Built<Complements> {
  if (!(phrase.traits & BASE)) return undefined;
  return costing(
    COST.slight,
    complements(ADJUNCT | ACTION | (phrase.traits & HOLE), { kind: "action", marker: "to", phrase }),
  );
}

export function reported(clause: Clause): Built<Complements> {
  return clause.traits & HOLE
    ? undefined
    : costing(COST.strained, complements(ADJUNCT, { kind: "that", clause }));
}

export function adverb(words: Span): Built<Complements> {
  return costing(COST.slight, complements(ADJUNCT, { kind: "adverb", span: words }));
}

export function adverbs(first: Span, second: Span): Built<Complements> {
  return costing(
    COST.slight,
    complements(ADJUNCT, { kind: "adverb", span: first }, { kind: "adverb", span: second }),
  );
}

export function asAdjective(word: Leaf, adjective: Leaf): Built<Complements> {
  return costing(COST.marked, complements(ADJUNCT, { kind: "result", span: span(word, adjective) }));
}

/** "every day", "twice a week". */
export function frequency(first: Leaf, last: Leaf): Built<Span> {
  return costing(-COST.marked, span(first, last));
}

/** "earns $5 an hour". */
export function rate(first: Leaf, last: Leaf): Built<Span> {
  return costing(COST.unusual, span(first, last));
}

/** "too" and the like, which add nothing to what is claimed. */
export function nothingMore(): Complements {
  return complements(0);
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
  const parts = [first, second].flatMap(([word, phrase]) => prepositional(word, phrase)?.items ?? []);
  if (parts.length < 2) return undefined;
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
