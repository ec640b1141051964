/** Builders for a noun and what describes it. */

import { CAPITAL, KIND } from "../words/class-flags.js";
import { isPreposition } from "../words/function-words.js";
import { type Built, COST, chain, costing } from "./costs.js";
import { CAPITALISED, DOING, PERSONAL, PLACING, PREPOSITIONAL, RESTRICTED } from "./traits.js";
import {
  ANY_NUMBER,
  BASE,
  type Clause,
  HOLE,
  type Leaf,
  leafAt,
  type Modifier,
  type Nominal,
  type NounPhrase,
  PLURAL,
  SINGULAR,
  type Span,
  type VerbPhrase,
} from "./tree.js";

export const GAP: NounPhrase = { kind: "gap", traits: ANY_NUMBER };

export function span(first: Leaf, last: Leaf): Span {
  return { kind: "span", traits: 0, at: first.at, to: last.at };
}

export function twoWords(first: Leaf): Built<Span> {
  return costing(-COST.slight, { kind: "span", traits: 0, at: first.at, to: first.at + 1 });
}

/** Lets several words stand as one fixed word. */
export function reworded(leaf: Leaf, word: string): Leaf {
  return { ...leaf, word };
}

/** The same, where the words could each be something else but seldom are. */
export function setPhrase(leaf: Leaf, word: string): Built<Leaf> {
  return costing(-COST.marked, reworded(leaf, word));
}

export function noun(head: Leaf): Nominal {
  return {
    kind: "nominal",
    traits: head.role === "nouns" ? PLURAL : SINGULAR,
    modifiers: [],
    head,
    restrictions: [],
  };
}

export function modifier(word: Leaf): Built<Span> {
  const traits = (word.flags & KIND.person ? PERSONAL : 0) | (word.flags & KIND.transitiveGerund ? DOING : 0);
  return costing(word.word === "using" ? COST.strained : 0, {
    ...span(word, word),
    traits: traits | (word.flags & CAPITAL ? CAPITALISED : 0) | (isPreposition(word.word) ? PLACING : 0),
  });
}

export function modified(modifier: Modifier, nominal: Nominal): Built<Nominal> {
  const [next] = nominal.modifiers;
  // "in Rome" is no kind of Rome.
  if (modifier.kind === "span" && modifier.traits & PLACING && (nominal.head?.flags ?? 0) & CAPITAL)
    return undefined;
  const beforeList = next && next.kind !== "span";
  // "a student learning music" is a student, and no kind of music.
  const clause =
    modifier.kind === "span" && modifier.traits & PERSONAL && next?.kind === "span" && next.traits & DOING;
  return costing(clause ? COST.unusual + COST.slight : beforeList ? COST.marked : COST.slight, {
    ...nominal,
    modifiers: [modifier, ...nominal.modifiers],
  });
}

export function modifiedBeforeComma(modifier: Modifier, nominal: Nominal): Built<Nominal> {
  return nominal.modifiers.length > 0 ? modified(modifier, nominal) : undefined;
}

/** "the 2008 games", "a B vitamin". */
export function labelledBy(word: Leaf, nominal: Nominal): Built<Nominal> {
  if (word.role === "number" && word.word !== "year")
    return costing(2 * COST.strained, modified(span(word, word), nominal));
  return costing(word.role === "letter" ? COST.strained : COST.unusual, modified(span(word, word), nominal));
}

export function graded(adverb: Leaf, word: Leaf): Built<Span> {
  if (word.word === "other") return undefined;
  return costing(adverb.word === "most" ? COST.marked : COST.slight, span(adverb, word));
}

export function negated(body: Modifier): Built<Modifier> {
  return costing(COST.unusual, { kind: "not", traits: 0, body });
}

export function related(nominal: Nominal, of: NounPhrase | null): Built<Nominal> {
  if (of?.kind === "examples") return undefined;
  const hole = of ? of.traits & HOLE : HOLE;
  return { ...nominal, traits: nominal.traits | hole | RESTRICTED, of: of ?? GAP };
}

export function restricted(nominal: Nominal, restriction: Clause): Built<Nominal> {
  if (nominal.traits & HOLE) return undefined;
  const stacked = nominal.restrictions.length > 0 && !(restriction.traits & PREPOSITIONAL);
  const disagree = restriction.traits & ANY_NUMBER && !(restriction.traits & nominal.traits & ANY_NUMBER);
  // In "people who have lunch at home", the place goes with the verb.
  const last = nominal.restrictions.at(-1);
  const reduced =
    restriction.kind === "simple" && restriction.subject === GAP && !(restriction.traits & ANY_NUMBER);
  const past = reduced && last && last.traits & ANY_NUMBER;
  return costing((past ? COST.unusual : 0) + (stacked ? COST.slight : 0) + (disagree ? COST.strained : 0), {
    ...nominal,
    traits: nominal.traits | RESTRICTED,
    restrictions: [...nominal.restrictions, restriction],
  });
}

/** "a way to travel", "the habit of smoking". */
export function withAction(nominal: Nominal, marker: Leaf, phrase: VerbPhrase): Built<Nominal> {
  if (phrase.traits & HOLE || (marker.word === "to" && !(phrase.traits & BASE))) return undefined;
  const complements = [{ kind: "action", marker: marker.word, phrase } as const];
  const predicate: VerbPhrase = { kind: "frame", traits: 0, voice: "copula", complements };
  return costing(COST.unusual, restricted(nominal, { kind: "simple", traits: 0, subject: GAP, predicate }));
}

/** "the price two dollars". */
export function valued(nominal: Nominal, amount: NounPhrase): Built<Nominal> {
  return nominal.traits & SINGULAR ? costing(COST.marked, related(nominal, amount)) : undefined;
}

export function unit(letter: Leaf): Built<Nominal> {
  const made = { ...noun({ ...letter, role: "noun" }), traits: ANY_NUMBER };
  return costing(letter.flags & CAPITAL ? COST.marked : -COST.slight, made);
}

export function lone(word: Leaf): Built<Span> {
  return costing(COST.unusual, span(word, word));
}

/** After "a" or "'s", words in quotes can only be a noun. */
export function quotedNoun(head: Leaf): Built<Nominal> {
  return costing(COST.strained, noun(head));
}

/** "a deep (neural) network" is both. */
export function modifiedInBrackets(first: Leaf, second: Leaf, nominal: Nominal): Built<Nominal> {
  return chain(modified(span(second, second), nominal), (inner) =>
    costing(COST.marked, modified(span(first, first), inner)),
  );
}

/** "electric vehicles (EVs)". */
export function abbreviated(nominal: Nominal, short: Leaf): Built<Nominal> {
  return nominal.modifiers.length > 0 && short.flags & CAPITAL
    ? costing(COST.unusual, { ...nominal, short })
    : undefined;
}

/** Whether a phrase such as "eating apples" is being read as a kind of apple. */
export function couldBeAction(phrase: NounPhrase): boolean {
  if (phrase.kind === "list") return phrase.parts.some(couldBeAction);
  const first =
    phrase.kind === "determined" && phrase.determiner.word === "bare"
      ? phrase.nominal.modifiers[0]
      : undefined;
  return first?.kind === "span" && (first.traits & DOING) !== 0;
}

/** "1991/92". */
export function years(first: Leaf, last: Leaf): Built<Span> {
  return first.word === "year" ? span(first, last) : undefined;
}

/** "the 2005-06 season". */
export function dated(season: Span, nominal: Nominal): Built<Nominal> {
  return costing(COST.strained, modified(season, nominal));
}

/** "type 2 diabetes". "Class 2 students" are not two students. */
export function ofGrade(word: Leaf, number: Leaf, nominal: Nominal): Built<Nominal> {
  return (nominal.head?.flags ?? 0) & KIND.units
    ? undefined
    : costing(nominal.traits & PLURAL ? COST.marked : COST.slight, modified(span(word, number), nominal));
}

/** "a children's book" belongs to no children. */
export function meantFor(owners: Leaf, mark: Leaf, nominal: Nominal): Built<Nominal> {
  return costing(COST.strained, modified(span(owners, mark), nominal));
}

/** The words of a name, taken as a noun and the words before it. */
export function spanning(at: number, to: number, role: "noun" | "nouns"): Nominal {
  const modifiers = Array.from(
    { length: to - at },
    (_, place): Span => ({ kind: "span", traits: 0, at: at + place, to: at + place }),
  );
  return { ...noun(leafAt(to, role)), modifiers };
}
