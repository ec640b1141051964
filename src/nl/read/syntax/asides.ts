/** Builders for what is said of something in passing. */

import { CAPITAL } from "../words/class-flags.js";
import { simple } from "./clauses.js";
import { type Built, COST, chain, costing } from "./costs.js";
import { ofSubject } from "./gaps.js";
import { list, pair } from "./lists.js";
import { name } from "./names.js";
import { GAP } from "./nominals.js";
import { denied, phrase as determinedBy } from "./noun-phrases.js";
import { value } from "./quantities.js";
import { namely } from "./selections.js";
import { ADJUNCT, ASIDE, CAPITALISED, KNOWN, PREPOSITIONAL, RESTRICTED } from "./traits.js";
import {
  ANY_NUMBER,
  type Clause,
  type Determiner,
  HOLE,
  type Leaf,
  type NamePhrase,
  type Nominal,
  type NounPhrase,
  PLURAL,
  type VerbPhrase,
} from "./tree.js";
import { adverbial } from "./verb-phrases.js";

function aside(head: NounPhrase, predicate: VerbPhrase, traits: number): NounPhrase {
  const said: Clause = { kind: "simple", traits: 0, subject: GAP, predicate };
  return { kind: "apposition", traits: (head.traits & ANY_NUMBER) | traits, head, aside: said };
}

function describes(title: NounPhrase): boolean {
  if (title.kind === "list") return title.parts.every(describes);
  const word = title.kind === "determined" && title.determiner.word;
  return !(title.traits & HOLE) && (title.kind === "possessed" || word === "a" || word === "the");
}

/** "Rex, a dog". */
export function apposition(head: NounPhrase, title: NounPhrase): Built<NounPhrase> {
  const definite =
    head.kind === "name" ||
    head.kind === "possessed" ||
    (head.kind === "determined" && head.determiner.word === "the");
  if (!definite || head.traits & HOLE) return undefined;
  return describes(title)
    ? costing(COST.marked, aside(head, { kind: "be", traits: 0, phrase: title }, ASIDE))
    : undefined;
}

export function inBrackets(head: NounPhrase, predicate: VerbPhrase): Built<NounPhrase> {
  const unclear = predicate.kind === "be" && predicate.phrase.kind !== "name" && !describes(predicate.phrase);
  return predicate.traits & HOLE || unclear ? undefined : aside(head, predicate, 0);
}

/** "Emma by Austen". */
export function fromSource(head: NamePhrase, { word }: Leaf, phrase: NamePhrase): Built<NounPhrase> {
  const predicate: VerbPhrase = {
    kind: "frame",
    traits: 0,
    voice: "copula",
    complements: [{ kind: "preposition", word, phrase }],
  };
  return costing(COST.strained, aside(head, predicate, 0));
}

export function withRelative(head: NounPhrase, relative: Clause): Built<NounPhrase> {
  if (head.traits & (HOLE | ASIDE) || head.kind === "value") return undefined;
  const made: NounPhrase = {
    kind: "apposition",
    traits: (head.traits & ANY_NUMBER) | ASIDE,
    head,
    aside: relative,
  };
  return costing(head.kind === "name" ? 0 : COST.slight, made);
}

/** "my friend Bo", "the author, Ann". */
export function titled(title: NounPhrase, comma: Leaf | null, head: NamePhrase): Built<NounPhrase> {
  if (!describes(title) || !(head.traits & (CAPITALISED | KNOWN))) return undefined;
  // "the band the Lanterns" looks like two objects, and "the cat, the Queen" like a list.
  const article = head.traits & PLURAL;
  if (article && (comma || title.kind !== "determined" || title.determiner.word !== "the")) return undefined;
  const far =
    comma && title.traits & RESTRICTED && title.kind === "determined" && title.determiner.word === "a";
  return costing(
    far ? COST.disagreement : COST.unusual + (article ? COST.slight : 0),
    aside(head, { kind: "be", traits: 0, phrase: title }, comma ? ASIDE : 0),
  );
}

/** "The album, released in 2001, sold well." */
export function withAttribute(head: NounPhrase, attribute: VerbPhrase): Built<NounPhrase> {
  const headed = attribute.kind === "frame" && attribute.head && attribute.complements.length > 0;
  return headed && !((head.traits | attribute.traits) & HOLE)
    ? costing(COST.unusual, aside(head, attribute, ASIDE))
    : undefined;
}

/** "Welsh singer Ann Lee": a title with no article, in lower case, before a name. */
export function bareTitle(nominal: Nominal, head: NamePhrase): Built<NounPhrase> {
  const { head: noun, modifiers, traits } = nominal;
  if (!noun || noun.flags & CAPITAL || traits & PLURAL || modifiers.length < (head.at === head.to ? 2 : 1))
    return undefined;
  return costing(COST.slight, titled(determinedBy("a", noun.at, nominal), null, head));
}

/** "Clark, also known as Superman". */
export function alsoNamed(head: NounPhrase, other: NamePhrase): Built<NounPhrase> {
  if (
    head.traits & HOLE ||
    (head.kind !== "name" && (head.traits & PLURAL || !describes(head) || !(other.traits & CAPITALISED)))
  )
    return undefined;
  if (head.kind === "determined" && head.determiner.word !== "the") return undefined;
  return aside(head, { kind: "be", traits: 0, phrase: other, exact: true }, ASIDE);
}

/** "Bo, formerly known as Al", "the tower, first opened in 1990". */
export function withAttributeAfter(head: NounPhrase, word: Leaf, attribute: VerbPhrase): Built<NounPhrase> {
  if (!withAttribute(head, attribute) || !/^(?:adverb|filler|hedge)$/.test(word.role)) return undefined;
  return chain(adverbial(word, attribute), (said) => costing(COST.unusual, aside(head, said, ASIDE)));
}

/** "Mount Orr, at 2,310 m, is high." */
export function withPlace(subject: NounPhrase, attribute: VerbPhrase, predicate: VerbPhrase): Built<Clause> {
  const definite = subject.kind === "name" || (describes(subject) && !(subject.traits & PLURAL));
  const plain = definite && attribute.traits & PREPOSITIONAL && !(attribute.traits & HOLE);
  return plain ? costing(COST.strained, simple(aside(subject, attribute, ASIDE), predicate)) : undefined;
}

/** "Ann, along with Bo, runs the shop." */
export function accompanied(subject: NounPhrase, others: NounPhrase, predicate: VerbPhrase): Built<Clause> {
  return others.traits & HOLE
    ? undefined
    : simple(list("and", [subject, others], (subject.traits & (HOLE | ANY_NUMBER)) | PLURAL), predicate);
}

/** "a pet (a cat or a dog)". */
export function glossed(head: NounPhrase, predicate: VerbPhrase): Built<NounPhrase> {
  const says = predicate.kind === "be" ? describes(predicate.phrase) : predicate.traits & ADJUNCT;
  if (!describes(head) || head.traits & PLURAL || !says) return undefined;
  return costing(COST.marked, inBrackets(head, predicate));
}

/** "fruits (apples and pears)". One word in brackets is rather another word for the same. */
export function listedIn(whole: NounPhrase, word: Leaf | null, members: NounPhrase): Built<NounPhrase> {
  return word || members.kind === "list" ? namely(whole, members) : undefined;
}

/** "two sons, one of whom is a cook". */
export function ofWhich(whole: NounPhrase, part: Determiner, predicate: VerbPhrase): Built<NounPhrase> {
  return chain(ofSubject(predicate), (relative) => {
    if (part.word === "every") return withRelative(whole, relative);
    if (!/^(?:some|many|several|count)$/.test(part.word)) return undefined;
    const nominal: Nominal = { kind: "nominal", traits: ANY_NUMBER, modifiers: [], restrictions: [relative] };
    const one = part.word === "count" && part.bound === "=" && !(part.traits & PLURAL);
    const members = determinedBy("some", part.at, nominal);
    return namely(whole, one ? members : { ...members, determiner: part });
  });
}

/** "The hall, built by Al and opened in 1960, is large." */
export function withAttributes(
  head: NounPhrase,
  first: VerbPhrase,
  join: Leaf,
  second: VerbPhrase,
): Built<NounPhrase> {
  if (!withAttribute(head, second)) return undefined;
  return chain(pair(first, join, second), (both) => costing(COST.marked, aside(head, both, ASIDE)));
}

/** "Bo, being a cook, is busy." */
export function withState(head: NamePhrase, predicate: VerbPhrase): Built<NounPhrase> {
  return predicate.traits & HOLE ? undefined : costing(COST.marked, aside(head, predicate, ASIDE));
}

/** "Bo (4 May 1901 - 2 June 1975)" is from the one date to the other. */
export function lasting(head: NamePhrase, from: Leaf, to: Leaf): Built<NounPhrase> {
  const complements = [
    { kind: "preposition", word: "from", phrase: value(from) },
    { kind: "preposition", word: "to", phrase: value(to) },
  ] as const;
  return aside(head, { kind: "frame", traits: 0, voice: "copula", complements }, 0);
}

/** "the old mill (1850-1900)". The years are no other name for it. */
export function during(head: NounPhrase, years: Leaf): Built<NounPhrase> {
  if (head.kind !== "name" && !describes(head)) return undefined;
  const complements = [{ kind: "preposition", word: "during", phrase: name(years) }] as const;
  return costing(-COST.slight, aside(head, { kind: "frame", traits: 0, voice: "copula", complements }, 0));
}

/** "Mars, not Venus, is red." */
export function butNot(subject: NounPhrase, other: NounPhrase, predicate: VerbPhrase): Built<Clause> {
  if (other.traits & HOLE) return undefined;
  return costing(
    COST.marked,
    simple(list("and", [subject, denied(other)], subject.traits & (HOLE | ANY_NUMBER)), predicate),
  );
}

/** "Bo - a cook - lives here." */
export function betweenDashes(subject: NounPhrase, said: VerbPhrase, predicate: VerbPhrase): Built<Clause> {
  if (subject.kind !== "name") return undefined;
  return chain(inBrackets(subject, said), (whole) => costing(COST.marked, simple(whole, predicate)));
}

/** "The hut, though small, is warm." */
export function conceded(subject: NounPhrase, state: VerbPhrase, predicate: VerbPhrase): Built<Clause> {
  if ((subject.traits | state.traits) & HOLE) return undefined;
  return costing(COST.marked, simple(aside(subject, state, ASIDE), predicate));
}

/** "a van (or a truck)". After a name, "or" gives another name for the same. */
export function joinedInBrackets(first: NounPhrase, join: Leaf, second: NounPhrase): Built<NounPhrase> {
  if (first.kind === "name" && join.word === "or") return undefined;
  return chain(pair(first, join, second), (both) => costing(COST.marked, { ...both, traits: ANY_NUMBER }));
}

/** "two shops: either in Oslo or in Bergen". */
export function afterColon(head: NounPhrase, place: VerbPhrase): Built<NounPhrase> {
  const places = place.kind === "list" ? place.parts : [place];
  const placed = places.every((part) => part.kind === "frame" && !part.head);
  return placed && !((head.traits | place.traits) & HOLE)
    ? costing(COST.strained, aside(head, place, ASIDE))
    : undefined;
}
