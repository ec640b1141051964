/** Builders for clauses: statements, conditions, relative clauses and the bodies of questions. */

import { STATUSES } from "./conditions.js";
import { type Built, COST, Costly, chain, costing } from "./costs.js";
import { list, pair } from "./lists.js";
import { GAP } from "./nominals.js";
import { restricted } from "./noun-phrases.js";
import { partOf } from "./selections.js";
import { ADJUNCT, ASIDE, OBJECT, UNIVERSAL } from "./traits.js";
import {
  ANY_NUMBER,
  type Clause,
  type Complement,
  type Determiner,
  FINITE,
  HOLE,
  type Leaf,
  type NounPhrase,
  type Status,
  type VerbPhrase,
} from "./tree.js";

export function simple(subject: NounPhrase, predicate: VerbPhrase): Built<Clause> {
  if (subject.traits & HOLE || !(predicate.traits & FINITE)) return undefined;
  const agree = subject.traits & predicate.traits & ANY_NUMBER;
  const number = subject.kind === "value" && predicate.kind !== "be" ? COST.marked : 0;
  return costing(number + (agree ? 0 : COST.disagreement), {
    kind: "simple",
    traits: predicate.traits & HOLE,
    subject,
    predicate,
  });
}

export function afterComma(subject: NounPhrase, predicate: VerbPhrase): Built<Clause> {
  return costing(subject.traits & ASIDE ? 0 : COST.strained, simple(subject, predicate));
}

export function inverted(subject: NounPhrase, predicate: Built<VerbPhrase>): Built<Clause> {
  return chain(predicate, (rest) =>
    chain(simple(subject, rest), (made) => ({ ...made, inverted: true }) as Clause),
  );
}

function introduces(phrase: NounPhrase): boolean {
  if (phrase.kind === "examples") return true;
  if (phrase.kind === "list") return phrase.parts.every((part) => introduces(part) || part.kind === "letter");
  return (
    phrase.kind === "determined" && !(phrase.traits & (HOLE | UNIVERSAL) && phrase.determiner.word !== "any")
  );
}

export function there(phrase: NounPhrase): Built<Clause> {
  return introduces(phrase) ? { kind: "there", traits: 0, phrase } : undefined;
}

export function quantified(phrase: NounPhrase, body: Clause): Built<Clause> {
  return introduces(phrase) && !(body.traits & HOLE)
    ? { kind: "quantified", traits: 0, phrase, body }
    : undefined;
}

export function forEvery(phrase: NounPhrase, body: Clause): Built<Clause> {
  const first = phrase.kind === "list" && phrase.connective === "and" ? phrase.parts[0] : phrase;
  if (first?.kind !== "determined" || !(first.traits & UNIVERSAL || first.label) || body.traits & HOLE)
    return undefined;
  return costing(-COST.marked, { kind: "quantified", traits: 0, phrase, body });
}

export function notStatus(status: Leaf): Leaf {
  return { ...status, word: `not ${status.word}` };
}

export function statusOf({ word }: Leaf): { readonly status: Status; readonly denied: boolean } | undefined {
  const words = word.split(" ");
  const last = words.at(-1) ?? "";
  const denied = (words.length + Number(last === "false")) % 2 === 0;
  const status = STATUSES[last];
  // "not certain" denies nothing, and "not likely" is "unlikely".
  if (!status || (denied && last === "certain")) return undefined;
  return denied && status === "likely" ? { status: "unlikely", denied: false } : { status, denied };
}

export function claim(word: Leaf, body: Clause): Built<Clause> {
  const found = statusOf(word);
  if (!found || body.traits & HOLE) return undefined;
  const made: Clause = { kind: "claim", traits: 0, status: found.status, body };
  return costing(-COST.unusual, found.denied ? { kind: "not", traits: 0, body: made } : made);
}

export function according(agent: NounPhrase, clause: Clause): Built<Clause> {
  const predicate: VerbPhrase = { kind: "attitude", traits: FINITE | ANY_NUMBER, knows: false, clause };
  return clause.traits & HOLE ? undefined : simple(agent, predicate);
}

export function bracketed(body: Clause): Built<Clause> {
  return body.traits & HOLE ? undefined : { kind: "claim", traits: 0, status: "true", body };
}

export function afterFiller(clause: Clause): Built<Clause> {
  return costing(COST.slight, clause);
}

/** Says something more of every verb that the clause is built on. */
function onPredicates(clause: Clause, change: (predicate: VerbPhrase) => VerbPhrase): Clause | undefined {
  if (clause.kind === "simple") return { ...clause, predicate: change(clause.predicate) };
  if (clause.kind !== "list") return undefined;
  const parts = clause.parts.flatMap((part) => onPredicates(part, change) ?? []);
  return parts.length === clause.parts.length ? { ...clause, parts } : undefined;
}

export function under(word: string, phrase: NounPhrase, clause: Clause): Clause | undefined {
  const complement: Complement = { kind: "preposition", word, phrase };
  if (clause.traits & HOLE) return undefined;
  if (clause.kind === "there" && clause.phrase.kind === "list") {
    const parts = clause.phrase.parts.flatMap(
      (part) => under(word, phrase, { ...clause, phrase: part }) ?? [],
    );
    return parts.length === clause.phrase.parts.length ? list(clause.phrase.connective, parts, 0) : undefined;
  }
  if (clause.kind === "there" && clause.phrase.kind === "determined" && phrase !== GAP) {
    const predicate: VerbPhrase = { kind: "frame", traits: 0, voice: "copula", complements: [complement] };
    const made = restricted(clause.phrase, { kind: "simple", traits: 0, subject: GAP, predicate });
    return made && { ...clause, phrase: made instanceof Costly ? made.value : made };
  }
  return onPredicates(clause, (body) => ({ kind: "circumstance", traits: body.traits, complement, body }));
}

/** "In 1990, Ann moved." */
export function circumstance(
  { word }: Leaf,
  phrase: NounPhrase,
  comma: Leaf | null,
  clause: Clause,
): Built<Clause> {
  return phrase.traits & HOLE
    ? undefined
    : costing(comma ? COST.slight : COST.unusual, under(word, phrase, clause));
}

export function adverbial(adverb: Leaf, clause: Clause): Built<Clause> {
  return costing(
    COST.marked,
    onPredicates(clause, (body) => ({ kind: "adverbial", traits: body.traits, adverb, body })),
  );
}

/** "First you sign", with no comma. */
export function afterAdverb(adverb: Leaf, clause: Clause): Built<Clause> {
  const subject = clause.kind === "simple" ? clause.subject : undefined;
  const marked =
    subject?.kind === "pronoun" || (subject?.kind === "determined" && subject.determiner.word === "the");
  return marked ? costing(COST.unusual, adverbial(adverb, clause)) : undefined;
}

export function thereIsNot(phrase: NounPhrase): Built<Clause> {
  return chain(there(phrase), (body) => ({ kind: "not", traits: 0, body }));
}

export function withProbability(body: Clause, { at }: Leaf): Built<Clause> {
  return body.traits & HOLE
    ? undefined
    : costing(-COST.strained, { kind: "probability", traits: 0, at, body });
}

/** "Born in Peru, Ann speaks Spanish." */
export function dangling(attribute: VerbPhrase, clause: Clause): Built<Clause> {
  const headed = attribute.kind === "frame" && attribute.head && attribute.traits & (ADJUNCT | OBJECT);
  return headed ? alsoSo(attribute, clause) : undefined;
}

/** "Bo sings and so does Ann", "Bo does not sing and neither does Ann". */
export function likewise(first: Clause, { word }: Leaf, subject: NounPhrase): Built<Clause> {
  if (first.kind !== "simple" || (first.traits | subject.traits) & HOLE) return undefined;
  if ((first.predicate.kind === "not") !== (word === "neither")) return undefined;
  return costing(-COST.marked, list<Clause>("and", [first, { ...first, subject }], 0));
}

/** "It is false that A or that B." */
export function claimOfBoth(word: Leaf, first: Clause, join: Leaf, second: Clause): Built<Clause> {
  return chain(pair(first, join, second), (both) => costing(-COST.marked, claim(word, both)));
}

/** "After winning the cup, Ann retired." */
export function meanwhile({ word }: Leaf, phrase: VerbPhrase, clause: Clause): Built<Clause> {
  if ((phrase.traits | clause.traits) & HOLE) return undefined;
  const complement: Complement = { kind: "action", marker: word, phrase };
  return costing(
    COST.slight,
    onPredicates(clause, (body) => ({ kind: "circumstance", traits: body.traits, complement, body })),
  );
}

/** "Bo does not sing, nor does he dance." */
export function norAlso(first: Clause, second: Clause): Built<Clause> {
  if (first.kind !== "simple" || first.predicate.kind !== "not" || (first.traits | second.traits) & HOLE)
    return undefined;
  return costing(COST.slight, list<Clause>("and", [first, { kind: "not", traits: 0, body: second }], 0));
}

/** "Ann either sings or Ann dances": the subject stands before "either", and another after "or". */
export function lateChoice(subject: NounPhrase, said: Built<VerbPhrase>, second: Clause): Built<Clause> {
  const first = chain(said, (predicate) => simple(subject, predicate));
  return chain(first, (made) =>
    (made.traits | second.traits) & HOLE
      ? undefined
      : costing(COST.unusual, list<Clause>("or", [made, second], 0)),
  );
}

/** "Ann is neither rich nor can Ann sing." */
export function lateDenial(subject: NounPhrase, said: Built<VerbPhrase>, second: Clause): Built<Clause> {
  if (subject.kind !== "name") return undefined;
  return chain(lateChoice(subject, said, second), (made) => ({ ...made, connective: "nor" }) as Clause);
}

/** "Rarely seen in Peru, the bird is small." */
export function danglingAfter(adverb: Leaf, attribute: VerbPhrase, clause: Clause): Built<Clause> {
  if (!dangling(attribute, clause)) return undefined;
  return alsoSo({ kind: "adverbial", traits: attribute.traits, adverb, body: attribute }, clause);
}

/** "Bo eats, then he sleeps": both are claimed. After "if", the same words start the conclusion. */
export function andThen(first: Clause, word: Leaf, second: Clause): Built<Clause> {
  return costing(COST.disagreement, pair(first, word, second));
}

/** "Although small, Mars is red." */
export function alsoSo(state: VerbPhrase, clause: Clause): Built<Clause> {
  if (clause.kind !== "simple" || (state.traits | clause.traits) & HOLE) return undefined;
  return costing(COST.marked, {
    ...clause,
    predicate: list("and", [state, clause.predicate], clause.predicate.traits),
  });
}

/** "Al and Bo are not both cooks" leaves open that one is. */
export function notAllOf(subject: NounPhrase, said: Built<VerbPhrase>): Built<Clause> {
  if (subject.kind !== "list" || subject.connective !== "and") return undefined;
  return chain(said, (predicate) => {
    const joined = predicate.kind === "list" || (predicate.kind === "be" && predicate.phrase.kind === "list");
    if (joined || predicate.traits & HOLE || (predicate.kind === "modal" && predicate.modal !== "can"))
      return undefined;
    // "cannot both win" is not about what each is able to do.
    const done = predicate.kind === "modal" ? { ...predicate.body, traits: predicate.traits } : predicate;
    return chain(simple(subject, done), (body) => costing(-COST.slight, { kind: "not", traits: 0, body }));
  });
}

/** "Of the cats, four are black." */
export function ofWhole(whole: NounPhrase, part: Determiner, predicate: VerbPhrase): Built<Clause> {
  return chain(partOf(part, whole), (subject) => simple(subject, predicate));
}

/** "It is either true that A or that B." */
export function eitherClaim({ word }: Leaf, first: Clause, second: Clause): Built<Clause> {
  if ((first.traits | second.traits) & HOLE) return undefined;
  return costing(-COST.unusual, list(word === "either" ? "or" : "nor", [first, second], 0));
}

/** "Although it rains Bo rows." */
export function withoutComma(first: Clause, word: Leaf, second: Clause): Built<Clause> {
  return costing(COST.unusual, pair(first, word, second));
}
