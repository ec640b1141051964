/** Builders for whole sentences. */

import { type Built, COST, costing } from "./costs.js";
import { list } from "./lists.js";
import { who } from "./noun-phrases.js";
import { BARE } from "./traits.js";
import {
  ANY_NUMBER,
  type Clause,
  EVENT,
  FINITE,
  HOLE,
  type Leaf,
  type NounPhrase,
  OWN,
  type Phrase,
  type Query,
  SINGULAR,
  type Span,
  type Utterance,
} from "./tree.js";

/** Of the words between two synonyms: one of them is "means", "is" or the like. */
const LINKED = OWN;

export function tell(clause: Clause): Built<Utterance> {
  return clause.traits & HOLE ? undefined : { kind: "tell", traits: 0, clause };
}

export function forget(told: Utterance): Built<Utterance> {
  return costing(
    -COST.unusual,
    told.kind === "tell" ? { ...told, kind: "forget" } : ({ ...told, forget: true } as Utterance),
  );
}

export function use({ at }: Leaf): Built<Utterance> {
  return costing(-COST.unusual, { kind: "use", traits: 0, at });
}

export function command(kind: "close-world" | "why"): Built<Utterance> {
  return costing(-COST.unusual, { kind, traits: 0 });
}

export function definition(body: NounPhrase, defined: NounPhrase): Built<Utterance> {
  if (defined.kind !== "determined" || !(defined.traits & SINGULAR) || (body.traits | defined.traits) & HOLE)
    return undefined;
  const { nominal, determiner } = defined;
  const plain =
    !nominal.of && nominal.restrictions.length === 0 && (defined.traits & BARE || determiner.word === "a");
  const named =
    body.kind === "name" || (body.kind === "list" && body.parts.some(({ kind }) => kind === "name"));
  return plain && !named
    ? costing(COST.marked, { kind: "definition", traits: 0, body, defined: nominal })
    : undefined;
}

export function longerTerm(term: Span, word: Leaf): Built<Span> {
  return costing(COST.slight, { ...term, to: word.at });
}

export function noise(before: Phrase | undefined, word: Leaf): Built<Phrase> {
  const fixed = word.role !== "word";
  return costing(fixed ? 0 : COST.marked, {
    kind: "noise",
    traits: (before?.traits ?? 0) | (fixed ? LINKED : 0),
  });
}

export function synonym(left: Span, between: Phrase | null, right: Span): Built<Utterance> {
  // With nothing to show where the first ends, each is one word.
  const clear = (between?.traits ?? 0) & LINKED || (left.at === left.to && right.at === right.to);
  return costing(clear ? -COST.disagreement : 0, { kind: "synonym", traits: 0, left, right });
}

export function phrasing(pattern: Leaf, replacement: Leaf): Built<Utterance> {
  return costing(-COST.unusual, {
    kind: "phrasing",
    traits: 0,
    pattern: pattern.at,
    replacement: replacement.at,
  });
}

export function ask(clause: Clause): Built<Query> {
  return clause.traits & HOLE ? undefined : { kind: "ask", traits: 0, clause };
}

export function askWhy(clause: Clause): Built<Query> {
  return clause.traits & HOLE ? undefined : { kind: "ask", traits: 0, clause, why: true };
}

function isQuery(utterance: Utterance): utterance is Query {
  return utterance.kind === "ask" || utterance.kind === "supposing" || utterance.kind === "according";
}

export function supposing(supposition: Clause, comma: Leaf | null, query: Utterance): Built<Query> {
  if (supposition.traits & HOLE || !isQuery(query)) return undefined;
  return costing(comma ? 0 : COST.unusual, { kind: "supposing", traits: 0, supposition, query });
}

export function supposingAfter(supposition: Clause, query: Utterance): Built<Query> {
  return costing(COST.slight - COST.unusual, supposing(supposition, null, query));
}

export function according(agent: NounPhrase, query: Utterance): Built<Query> {
  return isQuery(query) && !(agent.traits & HOLE)
    ? costing(-COST.marked, { kind: "according", traits: 0, agent, query })
    : undefined;
}

export function relatedness(subject: NounPhrase, other: NounPhrase): Built<Utterance> {
  return (subject.traits | other.traits) & HOLE
    ? undefined
    : { kind: "relatedness", traits: 0, subject, other };
}

export function about(topic: NounPhrase): Built<Utterance> {
  return topic.traits & HOLE ? undefined : costing(-COST.unusual, { kind: "about", traits: 0, topic });
}

/** "List the cats" asks what "Who are the cats?" asks. */
export function listing(verb: Leaf, phrase: NounPhrase): Built<Query> {
  if (phrase.traits & HOLE || (phrase.kind !== "possessed" && phrase.kind !== "determined")) return undefined;
  const every = phrase.kind === "determined" && phrase.determiner.word === "every";
  const members: NounPhrase = every ? { ...phrase, determiner: { ...phrase.determiner, word: "a" } } : phrase;
  const predicate = { kind: "be", traits: FINITE | ANY_NUMBER, phrase: members } as const;
  return costing(COST.marked, ask({ kind: "simple", traits: 0, subject: who(verb), predicate }));
}

export function afterOpening(rest: Utterance): Built<Utterance> {
  return costing(COST.slight, rest);
}

/** "Tell me who is rich" and "Do you know who is rich?" both ask who is. */
export function askPolitely(clause: Clause): Built<Query> {
  return costing(-COST.strained, ask(clause));
}

/** "A because B", "B, so A". Each part is claimed; that one is a reason is more than logic can say. */
export function reasoned(first: Clause, second: Clause): Built<Utterance> {
  if ((first.traits | second.traits) & HOLE) return undefined;
  return { kind: "tell", traits: 0, clause: list("and", [first, second], 0), reasoned: true };
}

/** "Bo left after Ann came": both happened. Of habits, "after" would be a condition. */
export function sequence(first: Clause, second: Clause): Built<Utterance> {
  const past = [first, second].every((part) => part.kind === "simple" && part.predicate.traits & EVENT);
  return past ? costing(COST.marked, reasoned(first, second)) : undefined;
}

/** A sentence with another in brackets after it claims both. */
export function restatement(first: Clause, second: Clause): Built<Utterance> {
  if ((first.traits | second.traits) & HOLE) return undefined;
  return costing(COST.unusual, tell(list("and", [first, second], 0)));
}

export function reasonedWithoutComma(first: Clause, second: Clause): Built<Utterance> {
  return costing(COST.unusual, reasoned(first, second));
}

/** "Bo is not idle, he is ill." */
export function spliced(first: Clause, second: Clause): Built<Utterance> {
  const resumed = second.kind === "simple" && second.subject.kind === "pronoun";
  return resumed ? costing(COST.strained, restatement(first, second)) : undefined;
}
