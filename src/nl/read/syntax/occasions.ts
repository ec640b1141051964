/** Builders for what says when, where or why something is done, from within a verb phrase. */

import { type Built, COST, chain, costing } from "./costs.js";
import { ofPlace } from "./gaps.js";
import { list } from "./lists.js";
import { phrase } from "./noun-phrases.js";
import { progressive } from "./predicates.js";
import { ADJUNCT, PREPOSITIONAL } from "./traits.js";
import {
  type Clause,
  type Complements,
  EVENT,
  HOLE,
  holds,
  type Leaf,
  SINGULAR,
  type VerbPhrase,
} from "./tree.js";
import { active, FORMS } from "./verb-phrases.js";

/**
 * "Everyone who sings when they cook ...". At the end of a sentence the same words are a condition on
 * the whole of it, which is cheaper.
 */
export function whenever(body: VerbPhrase, condition: Clause): Built<VerbPhrase> {
  if ((body.traits | condition.traits) & HOLE) return undefined;
  // The condition is read first, so it cannot refer to an object of the verb.
  const refers = holds(
    condition,
    ({ kind, word }) => kind === "pronoun" && /^(?:its?|them)$/.test(String(word)),
  );
  if (refers && holds(body, ({ kind }) => kind === "object")) return undefined;
  return costing(COST.unusual, { kind: "whenever", traits: body.traits & FORMS, body, condition });
}

/** "is careful when driving". */
export function whenSo(body: VerbPhrase, state: VerbPhrase): Built<VerbPhrase> {
  return (body.traits | state.traits) & HOLE
    ? undefined
    : costing(COST.unusual + COST.marked, { kind: "whenever", traits: body.traits & FORMS, body, state });
}

/** "won the race, beating Bo". */
export function alsoDoing(body: VerbPhrase, verb: Leaf, complements: Complements): Built<VerbPhrase> {
  const done = body.kind === "frame" && body.voice === "active" && body.traits & EVENT;
  if (!done || (body.traits | complements.traits) & HOLE || /^(?:including|depending)$/.test(verb.word))
    return undefined;
  return chain(progressive(verb, complements), (doing) =>
    costing(COST.marked + COST.slight, list("and", [body, doing], body.traits & (FORMS | EVENT))),
  );
}

/** "before the sun rises", "that the shop is shut": a clause that is kept as words. */
export function inWords({ word }: Leaf, clause: Clause): Built<Complements> {
  if (clause.traits & HOLE) return undefined;
  const items = [{ kind: "that", marker: word, clause } as const];
  // "before they leave" can be nothing else, but "before the sun rises" could end in a noun.
  const timed = /^(?:before|until|while)$/.test(word);
  // What follows "and" is rather said of the main subject.
  const joined = holds(clause, ({ kind }) => kind === "list") ? COST.strained : 0;
  return costing(joined + (timed ? COST.unusual : COST.strained), {
    kind: "complements",
    traits: ADJUNCT,
    items,
  });
}

/** "lives where she works": in some place in which she works. */
export function wherever(preposition: Leaf | null, word: Leaf, clause: Clause): Built<Complements> {
  return chain(ofPlace(word, clause), (restriction) => {
    const place = phrase("some", word.at, {
      kind: "nominal",
      traits: SINGULAR,
      modifiers: [],
      restrictions: [restriction],
    });
    const items = [{ kind: "preposition", word: preposition?.word ?? "in", phrase: place } as const];
    return costing(COST.strained, { kind: "complements", traits: ADJUNCT | PREPOSITIONAL, items });
  });
}

/** "If healthy, a bird can fly": the condition is said of the subject. */
export function ifSo({ word }: Leaf, written: VerbPhrase, main: Built<Clause>): Built<Clause> {
  if (written.kind === "be" || written.traits & HOLE) return undefined;
  const state: VerbPhrase = word === "unless" ? { kind: "not", traits: 0, body: written } : written;
  return chain(main, (clause) => {
    if (clause.kind !== "simple" || clause.traits & HOLE) return undefined;
    const body = clause.predicate;
    const predicate: VerbPhrase = { kind: "whenever", traits: body.traits & FORMS, body, state };
    return costing(COST.unusual, { ...clause, predicate });
  });
}

/** "says he is tired", with no "that". */
export function saying(verb: Leaf, clause: Clause): Built<VerbPhrase> {
  const role = verb.word.endsWith("s") ? "verbs" : verb.word.endsWith("d") ? "past" : "verb";
  // In "says all cats purr", nothing is said to the cats.
  const subject = clause.kind === "simple" ? clause.subject : undefined;
  const general = subject?.kind === "determined" && /^(?:every|no)$/.test(subject.determiner.word);
  return chain(inWords({ ...verb, word: "that" }, clause), (words) =>
    costing(general ? -COST.unusual : 0, active({ ...verb, role }, words)),
  );
}
