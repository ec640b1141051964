/** Builders for "vice versa". */

import { type Built, COST, chain, costing } from "./costs.js";
import { ofSubject } from "./gaps.js";
import { list } from "./lists.js";
import { CAPITALISED } from "./traits.js";
import {
  type Clause,
  type Conditional,
  HOLE,
  holds,
  type Leaf,
  type NounPhrase,
  type Simple,
  type VerbPhrase,
} from "./tree.js";

function refersToAny(phrase: object): boolean {
  return holds(phrase, ({ kind }) => kind === "name" || kind === "letter" || kind === "pronoun");
}

function isIndividual({ kind, traits }: NounPhrase): boolean {
  return kind === "letter" || kind === "gap" || (kind === "name" && (traits & CAPITALISED) !== 0);
}

/** The one other party that a predicate speaks of, and the predicate with `party` in its place. */
function exchanged(said: VerbPhrase, party: NounPhrase): readonly [NounPhrase, VerbPhrase] | undefined {
  if (said.kind === "not" || said.kind === "modal") {
    const [other, body] = exchanged(said.body, party) ?? [];
    return other && body && [other, { ...said, body }];
  }
  if (said.kind === "frame") {
    const [item, more] = said.complements;
    if (more || (item?.kind !== "object" && item?.kind !== "preposition")) return undefined;
    return [item.phrase, { ...said, complements: [{ ...item, phrase: party }] }];
  }
  if (said.kind !== "be") return undefined;
  const { phrase } = said;
  if (phrase.kind === "possessed") return [phrase.owner, { ...said, phrase: { ...phrase, owner: party } }];
  if (phrase.kind !== "determined" || !phrase.nominal.of) return undefined;
  return [phrase.nominal.of, { ...said, phrase: { ...phrase, nominal: { ...phrase.nominal, of: party } } }];
}

/** "Bo likes Al" for "Al likes Bo", and "Every waiter is a cook" for "Every cook is a waiter". */
function converse(clause: Simple): Clause | undefined {
  const { subject, predicate: said } = clause;
  if (isIndividual(subject)) {
    const [other, predicate] = exchanged(said, subject) ?? [];
    return other && predicate && isIndividual(other) ? { ...clause, subject: other, predicate } : undefined;
  }
  if (subject.kind !== "determined" || said.kind !== "be" || said.phrase.kind !== "determined")
    return undefined;
  const { phrase } = said;
  const classes =
    /^(?:every|no|bare)$/.test(subject.determiner.word) &&
    /^(?:a|bare)$/.test(phrase.determiner.word) &&
    [subject, phrase].every(({ nominal, among, except }) => nominal.head && !nominal.of && !among && !except);
  if (!classes || refersToAny(clause)) return undefined;
  const word = subject.determiner.word === "no" ? "no" : "every";
  return {
    ...clause,
    subject: { ...subject, determiner: { ...subject.determiner, word }, nominal: phrase.nominal },
    predicate: {
      ...said,
      phrase: { ...phrase, determiner: { ...phrase.determiner, word: "a" }, nominal: subject.nominal },
    },
  };
}

function withConverse(clause: Clause, { word }: Leaf, known?: Clause): Clause {
  const body: Clause = known ?? { kind: "reversed", traits: 0, body: clause };
  const second: Clause = word === "not" ? { kind: "not", traits: 0, body } : body;
  return list(word === "or" ? "or" : "and", [clause, second], 0);
}

export function ofClause(clause: Clause, join: Leaf): Built<Clause> {
  if (clause.traits & HOLE) return undefined;
  return costing(
    COST.marked,
    withConverse(clause, join, clause.kind === "simple" ? converse(clause) : undefined),
  );
}

export function ofRelative(predicate: VerbPhrase, join: Leaf): Built<Clause> {
  return chain(ofSubject(predicate), (clause) => costing(COST.marked, ofClause(clause, join)));
}

/** If a rule speaks of two things, it could be they that change places. */
function isOfOneThing({ link, trailing, condition, main }: Conditional): boolean {
  if (link !== "if" || trailing || condition.kind !== "simple" || main.kind !== "simple") return false;
  return main.subject.kind === "pronoun" && !refersToAny([condition.predicate, main.predicate]);
}

export function ofRule(rule: Clause, join: Leaf): Built<Clause> {
  if (rule.kind !== "conditional") return undefined;
  if (join.word !== "and" || !isOfOneThing(rule)) return withConverse(rule, join);
  return { ...rule, link: "iff", trailing: true, main: rule.condition, condition: rule.main };
}
