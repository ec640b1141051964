/** Builders for rules: a clause with its condition. */

import { type Built, COST, chain, costing } from "./costs.js";
import { list, pair } from "./lists.js";
import {
  ANY_NUMBER,
  BASE,
  type Clause,
  type Conditional,
  HOLE,
  holds,
  type Leaf,
  type NounPhrase,
  placesIn,
  type Status,
  type VerbPhrase,
} from "./tree.js";

const LINKS: Readonly<Record<string, Conditional["link"]>> = {
  iff: "iff",
  only: "only-if",
  unless: "unless",
};
export const STATUSES: Readonly<Record<string, Status>> = {
  true: "true",
  false: "true",
  certain: "true",
  known: "known",
  likely: "likely",
  probable: "likely",
  unlikely: "unlikely",
  "very-likely": "very-likely",
  "almost-certain": "almost-certain",
};

function conditional(link: Leaf, condition: Clause, main: Clause, trailing: boolean): Built<Clause> {
  if ((condition.traits | main.traits) & HOLE) return undefined;
  return { kind: "conditional", traits: 0, link: LINKS[link.word] ?? "if", condition, main, trailing };
}

export function leading(link: Leaf, condition: Clause, comma: Leaf | null, main: Clause): Built<Clause> {
  // "If A, B; if C, D" is two rules.
  const last = main.kind === "list" ? main.parts.at(-1) : undefined;
  const another = last?.kind === "conditional" && !last.trailing ? COST.unusual : 0;
  // In "If A when B, C" the first comma ends the whole condition.
  const inner = !comma && main.kind === "conditional" && !main.trailing ? COST.marked : 0;
  return costing((comma ? 0 : COST.unusual) + another + inner, conditional(link, condition, main, false));
}

/** A predicate such as "can only vote", without its "only". */
function withoutOnly(predicate: VerbPhrase): VerbPhrase | undefined {
  if (predicate.kind === "adverbial" && predicate.adverb.word === "only")
    return { ...predicate.body, traits: predicate.traits };
  const body = predicate.kind === "modal" ? withoutOnly(predicate.body) : undefined;
  return body && predicate.kind === "modal" ? { ...predicate, body } : undefined;
}

export function trailing(main: Clause, link: Leaf, condition: Clause): Built<Clause> {
  // "only sings when it rains" is "sings only when it rains".
  const predicate =
    main.kind === "simple" && /^(?:if|when)$/.test(link.word) ? withoutOnly(main.predicate) : undefined;
  if (predicate && main.kind === "simple")
    return conditional({ ...link, word: "only" }, condition, { ...main, predicate }, true);
  return conditional(link, condition, main, true);
}

/** "Ice melts if heated": the condition has the subject of the main clause. */
export function trailingPredicate(main: Clause, link: Leaf, condition: VerbPhrase): Built<Clause> {
  if (main.kind !== "simple" || condition.kind === "be") return undefined;
  const subject: NounPhrase = { kind: "pronoun", traits: ANY_NUMBER, at: link.at, word: "they" };
  return costing(
    COST.unusual,
    trailing(main, link, { kind: "simple", traits: condition.traits & HOLE, subject, predicate: condition }),
  );
}

/** What follows "must", "have to" or "need to". */
function required(predicate: VerbPhrase): VerbPhrase | undefined {
  if (predicate.kind === "modal") return predicate.modal === "must" ? predicate.body : undefined;
  if (predicate.kind !== "frame" || !/^(?:ha(?:s|ve)|needs?)$/.test(predicate.head?.word ?? ""))
    return undefined;
  const [first, more] = predicate.complements;
  return first?.kind === "action" && first.marker === "to" && !more ? first.phrase : undefined;
}

/** "To vote, you must be an adult": whoever votes is one. */
export function requirement(aim: VerbPhrase, clause: Clause): Built<Clause> {
  const needed = clause.kind === "simple" ? required(clause.predicate) : undefined;
  if (clause.kind !== "simple" || !needed) return undefined;
  if (!(aim.traits & BASE) || (aim.traits | clause.traits) & HOLE) return undefined;
  const { subject } = clause;
  const again: NounPhrase =
    subject.kind === "determined"
      ? { kind: "pronoun", traits: ANY_NUMBER, at: subject.determiner.at, word: "they" }
      : subject;
  const condition: Clause = { kind: "simple", traits: 0, subject: again, predicate: needed };
  return {
    kind: "conditional",
    traits: 0,
    link: "only-if",
    condition,
    main: { ...clause, predicate: aim },
    trailing: true,
  };
}

/** "You must be a member to vote." After an adjective or most verbs, "to" belongs to that word. */
export function requirementFor(clause: Clause, aim: VerbPhrase): Built<Clause> {
  if (clause.kind !== "simple" || clause.predicate.kind !== "modal" || clause.subject.kind === "name")
    return undefined;
  const { body } = clause.predicate;
  const had = body.kind === "frame" && body.head?.word === "have";
  return body.kind === "be" || body.kind === "measure" || had
    ? costing(-COST.slight, requirement(aim, clause))
    : undefined;
}

export function ifElse(link: Leaf, condition: Clause, main: Clause, other: Clause): Built<Clause> {
  if ((condition.traits | main.traits | other.traits) & HOLE) return undefined;
  // What the condition introduces is general, and the second branch could not refer to it.
  if (
    holds(
      condition,
      ({ kind, word }) =>
        kind === "letter" ||
        (kind === "determiner" &&
          word !== "the" &&
          condition.kind === "simple" &&
          condition.subject.kind === "determined"),
    )
  )
    return undefined;
  return chain(conditional(link, condition, main, false), (first) =>
    chain(conditional({ ...link, word: "unless" }, condition, other, false), (second) =>
      list("and", [first, second], 0),
    ),
  );
}

/** "If A, or if B, then C." */
export function eitherCondition(
  link: Leaf,
  first: Clause,
  join: Leaf,
  second: Clause,
  main: Clause,
): Built<Clause> {
  return chain(pair(first, join, second), (condition) => conditional(link, condition, main, false));
}

/** "If Bo sings then so does Ann." */
export function thenLikewise(link: Leaf, condition: Clause, subject: NounPhrase): Built<Clause> {
  if (condition.kind !== "simple" || condition.predicate.kind === "not" || subject.traits & HOLE)
    return undefined;
  return conditional(link, condition, { ...condition, subject }, false);
}

/** "Bo walks whether or not it rains": he walks if it does, and if it does not. */
export function regardless(word: Leaf, condition: Clause, main: Clause): Built<Clause> {
  if ((condition.traits | main.traits) & HOLE) return undefined;
  const either = list<Clause>("or", [condition, { kind: "not", traits: 0, body: condition }], 0);
  return costing(
    COST.marked,
    conditional(
      word,
      either,
      main,
      placesIn(main).some((at) => at < word.at),
    ),
  );
}

/** "If and only if Bo sings, Ann dances." */
export function leadingBothWays(link: Leaf, first: Clause, second: Clause): Built<Clause> {
  return conditional({ ...link, word: "iff" }, second, first, true);
}

/** "That Bo sings implies that Al dances." */
export function implication(link: Leaf, condition: Clause, main: Clause): Built<Clause> {
  return conditional({ ...link, word: "if" }, condition, main, false);
}
