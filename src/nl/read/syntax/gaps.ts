/** Builders for clauses with a gap: relative clauses and the bodies of questions. */

import { inverted, simple, under } from "./clauses.js";
import { objectlessCost } from "./complements.js";
import { type Built, COST, Costly, chain, costing } from "./costs.js";
import { pair } from "./lists.js";
import { GAP, noun } from "./nominals.js";
import { bare, determined, determiner, possessed, restricted, who } from "./noun-phrases.js";
import { able } from "./predicates.js";
import { ADJUNCT, OBJECT, PREPOSITIONAL } from "./traits.js";
import {
  ANY_NUMBER,
  type Clause,
  type Complement,
  type Determined,
  FINITE,
  HOLE,
  type Leaf,
  type Nominal,
  type NounPhrase,
  type VerbPhrase,
} from "./tree.js";
import { copula, adverbial as modifiedBy, negated } from "./verb-phrases.js";

/** Puts a gap where the verb lacks an object, unless a preposition has been left without one. */
function gapped(phrase: VerbPhrase): Built<VerbPhrase> {
  if (phrase.traits & HOLE) return phrase;
  if (phrase.kind === "list") {
    const built = phrase.parts.map(gapped);
    const parts = built.flatMap((part) => (part instanceof Costly ? part.value : (part ?? [])));
    return parts.length === built.length ? { ...phrase, parts } : undefined;
  }
  if (phrase.kind === "attitude") return chain(withGap(phrase.clause), (clause) => ({ ...phrase, clause }));
  if ("body" in phrase) return chain(gapped(phrase.body), (body) => ({ ...phrase, body }));
  if (phrase.kind !== "frame") return undefined;
  const { complements, voice } = phrase;
  const gap: Complement = { kind: "object", phrase: GAP };
  const objects = complements.filter(({ kind }) => kind === "object");
  const last = complements.at(-1);
  const inner = last?.kind === "action" && objects.length === 0 && gapped(last.phrase);
  if (inner)
    return chain(inner, (made) => ({
      ...phrase,
      complements: complements.with(-1, { ...last, phrase: made }),
    }));
  if (voice === "copula" || objects.length > 1 || (voice === "passive" && objects.length > 0))
    return undefined;
  if (objects.length === 0)
    return costing(
      voice === "passive" ? COST.strained : phrase.head ? -objectlessCost(phrase.head, complements) : 0,
      {
        ...phrase,
        complements: [gap, ...complements],
      },
    );
  return costing(COST.unusual, { ...phrase, complements: [...complements, gap] });
}

function withGap(clause: Clause): Built<Clause> {
  if (clause.kind !== "simple") return undefined;
  return chain(gapped(clause.predicate), (predicate) => ({ ...clause, traits: 0, predicate }));
}

export function ofSubject(predicate: VerbPhrase): Built<Clause> {
  return predicate.traits & HOLE
    ? undefined
    : chain(simple(GAP, predicate), (made) => ({ ...made, traits: predicate.traits & ANY_NUMBER }));
}

export function ofObject(clause: Clause): Built<Clause> {
  return costing(COST.slight, withGap(clause));
}

export function ofPreposition({ word }: Leaf, clause: Clause): Built<Clause> {
  return under(word, GAP, clause);
}

/** "the town where Bo lives", "the town where Bo is from". */
export function ofPlace(word: Leaf, clause: Clause): Built<Clause> {
  return clause.traits & HOLE ? ofObject(clause) : ofPreposition(word, clause);
}

export function whose(nominal: Nominal, predicate: VerbPhrase): Built<Clause> {
  return predicate.traits & HOLE ? undefined : simple(possessed(GAP, nominal), predicate);
}

export function whoseObject(nominal: Nominal, clause: Clause): Built<Clause> {
  return costing(COST.marked, fronted(possessed(GAP, nominal), clause));
}

export function contact(subject: NounPhrase, predicate: VerbPhrase): Built<Clause> {
  return costing(COST.unusual, chain(simple(subject, predicate), withGap));
}

export function contactAfterThe(the: Leaf, nominal: Nominal, predicate: VerbPhrase): Built<Clause> {
  return chain(determiner(the), (word) =>
    chain(determined(word, nominal), (subject) => contact(subject, predicate)),
  );
}

/** "the films people like". */
export function contactOfPlural(head: Leaf, predicate: VerbPhrase): Built<Clause> {
  return chain(bare(noun({ ...head, role: "nouns" })), (subject) => contact(subject, predicate));
}

export function hardlySpotted(relative: Built<Clause>): Built<Clause> {
  return costing(COST.unusual, relative);
}

/** "a city in France", "a book written by Ann". */
export function reduced(predicate: VerbPhrase): Built<Clause> {
  const { traits } = predicate;
  if (traits & HOLE) return undefined;
  const complete = traits & (ADJUNCT | OBJECT);
  const adjective = predicate.kind === "frame" && predicate.voice === "copula" && predicate.head;
  if (adjective && !complete) return undefined;
  const cost = (complete ? COST.marked : COST.strained) + (adjective ? COST.slight : 0);
  return costing(cost, { kind: "simple", traits: traits & PREPOSITIONAL, subject: GAP, predicate });
}

/** "films directed by Ann and starring Bo". */
export function bothReduced(first: VerbPhrase, join: Leaf, second: VerbPhrase): Built<Clause> {
  const verbal = [first, second].every((part) => part.kind === "frame" && part.voice !== "copula");
  if (!verbal || !(second.traits & (ADJUNCT | OBJECT))) return undefined;
  return chain(pair(first, join, second), (both) =>
    costing(COST.unusual, reduced({ ...both, traits: both.traits | ADJUNCT })),
  );
}

/** "people able to swim" are people who can. */
export function reducedAble(word: Leaf, rest: VerbPhrase): Built<Clause> {
  return chain(able(word, rest), (made) => reduced({ ...made, traits: made.traits | ADJUNCT }));
}

export function reducedAfter(word: Leaf, attribute: VerbPhrase): Built<Clause> {
  const changed = word.word === "not" ? negated(word, attribute) : modifiedBy(word, attribute);
  const kept = attribute.traits & (ADJUNCT | OBJECT);
  return costing(
    COST.marked,
    chain(changed, (made) => reduced({ ...made, traits: made.traits | kept })),
  );
}

export function fronted(filler: NounPhrase, clause: Clause): Built<Clause> {
  return filler.traits & HOLE
    ? undefined
    : chain(withGap(clause), (body) => costing(COST.slight, { kind: "fronted", traits: 0, filler, body }));
}

export function frontedAfter({ word }: Leaf, filler: NounPhrase, clause: Clause): Built<Clause> {
  const body = under(word, GAP, clause);
  return body && { kind: "fronted", traits: 0, filler, body };
}

export function whereOrWhen(word: Leaf, clause: Clause): Built<Clause> {
  return clause.traits & HOLE ? fronted(who(word), clause) : frontedAfter(word, who(word), clause);
}

export function whereIs(word: Leaf, be: Leaf, subject: NounPhrase): Built<Clause> {
  const nowhere: VerbPhrase = { kind: "frame", traits: 0, voice: "copula", complements: [] };
  return chain(inverted(subject, copula(be, nowhere)), (clause) =>
    costing(COST.slight, whereOrWhen(word, clause)),
  );
}

/** "knows who Ann's friend is". */
export function whoItIs(wh: NounPhrase, subject: NounPhrase, be: Leaf): Built<Clause> {
  return chain(copula(be, { kind: "be", traits: 0, phrase: subject }), (predicate) => simple(wh, predicate));
}

export function howManyThere(phrase: NounPhrase, predicate: VerbPhrase | null): Built<Clause> {
  if (phrase.kind !== "determined" || (predicate && predicate.traits & HOLE)) return undefined;
  const whole: Built<Determined> = predicate
    ? restricted(phrase, { kind: "simple", traits: 0, subject: GAP, predicate })
    : phrase;
  return chain(whole, (made) => ({ kind: "there", traits: 0, phrase: made }));
}

/** "How old is Ann?" */
export function howMuch(adjective: Leaf, subject: NounPhrase): Built<Clause> {
  return simple(subject, { kind: "measure", traits: FINITE | ANY_NUMBER, amount: who(adjective), adjective });
}

/** "For which X is it true that ...?" */
export function forWhich(phrase: NounPhrase, body: Clause): Built<Clause> {
  return body.traits & HOLE
    ? undefined
    : costing(-COST.strained, { kind: "quantified", traits: 0, phrase, body });
}
