/** Builders for noun phrases that pick some things out of more: parts, examples and exceptions. */

import { type Built, COST, chain, costing } from "./costs.js";
import { list, nounPhrases, type Series } from "./lists.js";
import { span } from "./nominals.js";
import { ANYTHING, determinedAs, determiner, phrase } from "./noun-phrases.js";
import { ASIDE, QUANTITY, RESTRICTED } from "./traits.js";
import {
  ANY_NUMBER,
  type Clause,
  type Determined,
  type Determiner,
  HOLE,
  type Leaf,
  type Nominal,
  type NounPhrase,
  PLURAL,
  SINGULAR,
} from "./tree.js";

export function partOf(part: Determiner, among: NounPhrase): Built<NounPhrase> {
  if (!(among.traits & PLURAL) || among.traits & HOLE) return undefined;
  return costing(-COST.slight, { ...determinedAs(part, ANYTHING), traits: ANY_NUMBER, among });
}

/** "two ports: Dover and Calais". What is said of the first phrase is said of those listed, who fit it. */
export function namely(whole: NounPhrase, members: NounPhrase): Built<NounPhrase> {
  if (whole.kind !== "determined" || (whole.traits | members.traits) & HOLE) return undefined;
  if (!(whole.traits & PLURAL) && whole.determiner.word !== "every") return undefined;
  if (!/^(?:bare|count|several|many|most|some|every)$/.test(whole.determiner.word)) return undefined;
  return costing(COST.slight, {
    kind: "examples",
    traits: (whole.traits & PLURAL ? PLURAL : SINGULAR) | ASIDE,
    whole,
    members,
  });
}

/** "Everyone sang, including Bo". */
export function includingLater(clause: Clause, members: NounPhrase): Built<Clause> {
  if (clause.kind !== "simple" || clause.subject.kind !== "determined") return undefined;
  const named = (members.kind === "list" ? members.parts : [members]).every(
    ({ kind }) => kind === "name" || kind === "pronoun",
  );
  if (!named || clause.subject.determiner.word !== "every") return undefined;
  return chain(namely(clause.subject, members), (subject) => costing(COST.marked, { ...clause, subject }));
}

/** "Birds such as penguins swim" speaks of penguins, and not of all birds. */
export function suchAs(whole: NounPhrase, members: NounPhrase): Built<NounPhrase> {
  if (whole.kind !== "determined" || whole.determiner.word !== "bare") return namely(whole, members);
  return namely({ ...whole, determiner: { ...whole.determiner, word: "some" } }, members);
}

/** "two cats, Tom and Rex". */
export function namelySeries(whole: NounPhrase, series: Series<NounPhrase>): Built<NounPhrase> {
  if (!series.parts.every(({ kind }) => kind === "name")) return undefined;
  return chain(nounPhrases(series, null), (members) => costing(-COST.marked, namely(whole, members)));
}

export function except(whole: NounPhrase, phrase: NounPhrase): Built<NounPhrase> {
  const total = whole.kind === "determined" && /^(?:every|any|no)$/.test(whole.determiner.word);
  if (!total || (whole.traits | phrase.traits) & HOLE) return undefined;
  return { ...whole, traits: whole.traits | ASIDE, except: phrase };
}

export function majority(word: Leaf): Built<Determiner> {
  return costing(-COST.marked, determiner({ ...word, word: "most" }));
}

/** "much of Peru", "most of her time": a part of one thing, of which the word says how large it is. */
export function portion(word: Leaf, of: NounPhrase): Built<NounPhrase> {
  if (of.traits & HOLE || (of.traits & ANY_NUMBER) === PLURAL || of.traits & QUANTITY) return undefined;
  const nominal: Nominal = {
    ...ANYTHING,
    traits: SINGULAR | RESTRICTED,
    head: { ...word, role: "noun" },
    of,
  };
  return costing(COST.marked, phrase("some", word.at, nominal));
}

/** "any two towns". */
export function anySeveral(word: Leaf, number: Leaf, nominal: Nominal): Built<Determined> {
  if (!(nominal.traits & PLURAL) || number.word !== "") return undefined;
  const counted = { ...nominal, modifiers: [span(number, number), ...nominal.modifiers] };
  return chain(determiner(word), (made) => costing(COST.unusual, determinedAs(made, counted)));
}

/** "all birds but penguins", "nothing other than water". */
export function allBut(whole: NounPhrase, phrase: NounPhrase): Built<NounPhrase> {
  const plain = phrase.kind !== "determined" || /^(?:bare|the)$/.test(phrase.determiner.word);
  return plain ? costing(-COST.marked, except(whole, phrase)) : undefined;
}

/** "every one of the cats". */
export function eachOne(word: Leaf): Built<Determiner> {
  return costing(-COST.slight, determiner(word));
}

/** "the top four teams". */
export function leadingFew(the: Leaf, rank: Leaf, number: Leaf, nominal: Nominal): Built<Determined> {
  const ranked = { ...nominal, modifiers: [span(rank, rank), span(number, number), ...nominal.modifiers] };
  return nominal.traits & PLURAL ? costing(COST.slight, phrase("the", the.at, ranked)) : undefined;
}

export function someButNotAll({ at }: Leaf, nominal: Nominal): Built<NounPhrase> {
  return list(
    "and",
    [phrase("some", at, nominal), phrase("not-every", at, nominal)],
    nominal.traits & (ANY_NUMBER | HOLE),
  );
}
