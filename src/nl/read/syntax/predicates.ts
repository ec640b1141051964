/** Builders for what follows "is". */

import { NAMING } from "../words/senses.js";
import { statusOf } from "./clauses.js";
import { hidesAction, marked } from "./complements.js";
import { type Built, COST, chain, costing } from "./costs.js";
import { list } from "./lists.js";
import { bounded, orMore } from "./quantities.js";
import {
  ACTION,
  ADJUNCT,
  CAPITALISED,
  INDEFINITE,
  OBJECT,
  PREDICATIVE,
  PREPOSITIONAL,
  QUANTITY,
  RESTRICTED,
  RESULT,
} from "./traits.js";
import {
  BASE,
  type Complements,
  EVENT,
  type Frame,
  HOLE,
  type Leaf,
  type NounPhrase,
  type VerbPhrase,
} from "./tree.js";
import { active, adverbial, denial, negated, withModal } from "./verb-phrases.js";

function frame(voice: Frame["voice"], head: Leaf, complements: Complements | null): Frame {
  const { traits = 0, items = [] } = complements ?? {};
  return {
    kind: "frame",
    traits: PREDICATIVE | (traits & (HOLE | OBJECT | ADJUNCT)),
    voice,
    head,
    complements: items,
  };
}

/** "is Born in Rome" is no title. */
export function named(phrase: NounPhrase): Built<VerbPhrase> {
  return costing(phrase.kind === "name" && phrase.traits & RESTRICTED ? COST.strained : 0, identity(phrase));
}

function identity(phrase: NounPhrase): VerbPhrase {
  const first = phrase.kind === "list" ? phrase.parts[0] : phrase;
  const indefinite = first?.kind === "determined" && first.determiner.word === "a" ? INDEFINITE : 0;
  return { kind: "be", traits: PREDICATIVE | indefinite | (phrase.traits & HOLE), phrase };
}

export function adjective(degree: Leaf | null, head: Leaf, adjuncts: Complements | null): Built<VerbPhrase> {
  const made = frame("copula", head, adjuncts);
  const first = adjuncts?.items[0];
  const doing = first?.kind === "action" && first.marker === "";
  // A participle or an -ing form with something after it is a verb, even if it can be an adjective.
  const late = adjuncts?.items.slice(1).some(({ kind }) => kind === "adverb");
  const cost =
    (adjuncts ? COST.slight * 1.5 : 0) +
    (doing || hidesAction(first) ? COST.unusual : 0) +
    (late ? COST.marked : 0);
  return costing(cost, degree ? { ...made, degree: degree.word } : made);
}

/** "is dark gray". */
export function twoAdjectives(first: Leaf, second: Leaf): Built<VerbPhrase> {
  return costing(
    COST.unusual,
    list("and", [frame("copula", first, null), frame("copula", second, null)], PREDICATIVE),
  );
}

/** "is on", "is away". */
export function state(word: Leaf): Built<VerbPhrase> {
  return costing(COST.marked, frame("copula", word, null));
}

export function passive(head: Leaf, complements: Complements | null): Built<VerbPhrase> {
  const traits = complements?.traits ?? 0;
  const naming =
    NAMING.has(head.word) &&
    complements?.items[0]?.kind === "object" &&
    complements.items[0].phrase.kind === "name";
  if (naming) return costing(-COST.unusual, frame("passive", head, complements));
  // "are trained hunting dogs" has no second verb.
  const first = complements?.items[0];
  const doing = first?.kind === "action" && first.marker === "";
  return costing(
    COST.slight +
      (traits & (OBJECT | RESULT) || doing ? COST.marked : 0) +
      (hidesAction(first) ? COST.unusual : 0),
    frame("passive", head, complements),
  );
}

export function ongoing(phrase: VerbPhrase): VerbPhrase {
  return { ...phrase, traits: phrase.traits | EVENT };
}

export function progressive(head: Leaf, complements: Complements | null): Built<VerbPhrase> {
  const kept = (complements?.traits ?? 0) & (HOLE | OBJECT | ADJUNCT);
  return chain(active(head, complements), (made) =>
    costing(COST.slight, { ...made, traits: PREDICATIVE | EVENT | kept }),
  );
}

/** "is in the house". A further preposition is better read with the noun before it. */
export function located(place: Built<Complements>, more: Complements | null): Built<VerbPhrase> {
  return chain(place, ({ traits, items }) => {
    if (more && (more.traits & traits & HOLE || more.traits & ACTION)) return undefined;
    const [first] = items;
    const all = PREDICATIVE | PREPOSITIONAL | ADJUNCT | ((traits | (more?.traits ?? 0)) & HOLE);
    const made: Frame = {
      kind: "frame",
      traits: all,
      voice: "copula",
      complements: [...items, ...(more?.items ?? [])],
    };
    const of = first?.kind === "preposition" && first.word === "of";
    return costing((more ? COST.unusual : 0) + (of ? COST.unusual : 0), made);
  });
}

/** "is 15 years old". */
export function measure(amount: NounPhrase, head: Leaf): Built<VerbPhrase> {
  if (amount.kind !== "determined" || !(amount.traits & QUANTITY) || head.role !== "adjective")
    return undefined;
  return costing(-COST.slight, { kind: "measure", traits: PREDICATIVE | ADJUNCT, amount, adjective: head });
}

/** "is 65 or older". Which way the bound points is the adjective's business. */
export function measureOrMore(amount: NounPhrase, head: Leaf): Built<VerbPhrase> {
  if (!(amount.traits & QUANTITY)) return undefined;
  return chain(bounded(orMore({ ...head, word: "more" }), amount), (limited) =>
    costing(-COST.marked, {
      kind: "measure",
      traits: PREDICATIVE | ADJUNCT,
      amount: limited,
      adjective: head,
    }),
  );
}

/** "is known to swim", "is likely to swim". */
export function status(word: Leaf, body: VerbPhrase): Built<VerbPhrase> {
  const found = statusOf(word);
  if (!found || found.denied || found.status === "true" || !(body.traits & BASE)) return undefined;
  return costing(-COST.marked, {
    kind: "status",
    traits: PREDICATIVE | ADJUNCT | (body.traits & HOLE),
    status: found.status,
    body,
  });
}

export function able({ word }: Leaf, rest: VerbPhrase): Built<VerbPhrase> {
  if (!(rest.traits & BASE)) return undefined;
  const traits = PREDICATIVE | (rest.traits & HOLE);
  const body = withModal("can", rest, traits);
  return costing(-COST.marked, word === "able" || word === "capable" ? body : { kind: "not", traits, body });
}

/** "is the same as", "is different from". */
export function same({ word }: Leaf, phrase: NounPhrase): Built<VerbPhrase> {
  const body = identity(phrase);
  const differs = word === "different" || word === "distinct" || word === "other";
  return costing(-COST.marked, differs ? denial(body) : body);
}

/** "is 2 years older than Bo". */
export function difference(amount: NounPhrase, adjective: Leaf, other: NounPhrase): Built<VerbPhrase> {
  return other.traits & HOLE
    ? undefined
    : costing(-COST.marked, { kind: "measure", traits: PREDICATIVE | ADJUNCT, amount, adjective, other });
}

/** "is another name for Bo", "is also known as Bo". */
export function alias(phrase: NounPhrase): Built<VerbPhrase> {
  if (!(phrase.traits & CAPITALISED)) return undefined;
  return costing(-COST.marked, { kind: "be", traits: PREDICATIVE, phrase, exact: true });
}

/** "is a cook rather than a waiter". */
export function ratherThan(first: VerbPhrase, second: VerbPhrase): Built<VerbPhrase> {
  if ((first.traits | second.traits) & HOLE) return undefined;
  const denied = denial(second);
  return costing(-COST.slight, list("and", [first, denied], PREDICATIVE));
}

/** "aged 18 or over" is "is 18 or over". */
export function aged(amount: NounPhrase): Built<VerbPhrase> {
  if (!(amount.traits & QUANTITY) || amount.traits & HOLE) return undefined;
  return costing(-COST.slight, { kind: "be", traits: PREDICATIVE | ADJUNCT, phrase: amount });
}

/** "is one of the following: a cat, a dog or a fish". */
export function oneOf(cases: VerbPhrase): Built<VerbPhrase> {
  const inner = cases.kind === "be" ? cases.phrase : cases;
  if (inner.kind !== "list" || !/^(?:and|or)$/.test(inner.connective)) return undefined;
  const choice =
    cases.kind === "be" && cases.phrase.kind === "list"
      ? { ...cases, phrase: { ...cases.phrase, connective: "or" } as const }
      : cases.kind === "list"
        ? ({ ...cases, connective: "or" } as const)
        : undefined;
  return costing(-COST.marked, choice);
}

function isComparison(phrase: VerbPhrase): phrase is Frame {
  const [first] = phrase.kind === "frame" && phrase.voice === "copula" ? phrase.complements : [];
  return first?.kind === "preposition" && first.word === "than";
}

/** "is much older than Bo". */
export function byFar(word: Leaf, rest: VerbPhrase): Built<VerbPhrase> {
  const compares = (rest.kind === "frame" && rest.head?.role === "comparative") || isComparison(rest);
  const graded = rest.kind === "frame" && rest.head !== undefined && rest.voice !== "active";
  return compares || graded ? costing(-COST.marked, adverbial({ ...word, role: "adverb" }, rest)) : undefined;
}

/** "is to be sold", "is about to sing". */
export function destined(about: Leaf | null, rest: VerbPhrase): Built<VerbPhrase> {
  return costing(COST.strained, located(marked(about ? "about to" : "to", rest), null));
}

/** "is away on holiday". */
export function stateWith(word: Leaf, rest: Built<Complements>): Built<VerbPhrase> {
  return chain(rest, (complements) => costing(COST.strained, frame("copula", word, complements)));
}

/** "is 60 km north of Rome" is north of Rome, by that much. */
export function offset(distance: NounPhrase | null, word: Leaf, rest: Built<Complements>): Built<VerbPhrase> {
  return chain(rest, (from) => {
    const [first] = from.items;
    if (first?.kind !== "preposition" || first.word !== (word.word === "away" ? "from" : "of"))
      return undefined;
    const by = distance ? [{ kind: "preposition", word: "by", phrase: distance } as const] : [];
    return frame("copula", { ...word, role: "adjective" }, { ...from, items: [...from.items, ...by] });
  });
}

/** "is no taller than Bo". */
export function noMore(word: Leaf, rest: VerbPhrase): Built<VerbPhrase> {
  return isComparison(rest) && rest.head?.word !== "longer" ? negated(word, rest) : undefined;
}

/** "capable of swimming" is "able to swim". */
export function asInfinitive(doing: VerbPhrase): VerbPhrase {
  return { ...doing, traits: doing.traits | BASE };
}
