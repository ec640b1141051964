/** Builders for numbers, bounds and arithmetic. */

import { amount } from "../../../kb/logic/build.js";
import { KIND } from "../words/class-flags.js";
import { type Built, COST, costing } from "./costs.js";
import { BARE, LOOSE, QUANTITY, YEAR } from "./traits.js";
import {
  type Bound,
  type Determiner,
  HOLE,
  type Leaf,
  type Nominal,
  type NounPhrase,
  type Phrase,
  PLURAL,
  SINGULAR,
} from "./tree.js";

export interface Limit extends Phrase {
  readonly kind: "limit";
  readonly bound: Bound;
}

const BOUNDS: Readonly<Record<string, Bound>> = {
  least: ">=",
  most: "<=",
  up: "<=",
  exactly: "=",
  only: "=",
  as: "=",
  nearly: "nearly",
  almost: "nearly",
  approximately: "about",
  roughly: "about",
  more: ">",
  greater: ">",
  higher: ">",
  over: ">",
  above: ">",
};

const OPERATORS: Readonly<Record<string, "+" | "-" | "*" | "/">> = {
  "+": "+",
  plus: "+",
  "-": "-",
  minus: "-",
  "/": "/",
  divided: "/",
};

export function value({ at }: Leaf): NounPhrase {
  return { kind: "value", traits: SINGULAR | QUANTITY, at };
}

export function bound({ word }: Leaf): Limit {
  const traits = /^(?:over|above|under|below|up|only)$/.test(word) ? LOOSE : 0;
  return { kind: "limit", traits, bound: BOUNDS[word] ?? "<" };
}

/** "about" and "around" are rather prepositions, unless they open the sentence. */
export function roundAbout(word: Leaf): Built<Limit> {
  return costing(word.at === 0 ? COST.unusual : COST.disagreement, bound({ ...word, word: "roughly" }));
}

export function isRough(bound: unknown): boolean {
  return bound === "nearly" || bound === "about";
}

export function orMore(word: Leaf): Limit {
  return { kind: "limit", traits: 0, bound: bound(word).bound === ">" ? ">=" : "<=" };
}

export function noMoreThan(word: Leaf): Limit {
  return { kind: "limit", traits: 0, bound: bound(word).bound === ">" ? "<=" : ">=" };
}

export function count(limit: Limit | null, { at, word }: Leaf): Built<Determiner> {
  const traits = word === "one" ? SINGULAR : PLURAL | (word === "year" && !limit ? YEAR : 0);
  return costing(isRough(limit?.bound) ? -COST.unusual : limit ? -COST.slight : 0, {
    kind: "determiner",
    traits,
    word: "count",
    at,
    bound: limit?.bound ?? "=",
  });
}

/** Whether the phrase could stand for a number or a date. */
function measurable(phrase: NounPhrase): boolean {
  if (phrase.traits & HOLE) return false;
  if (phrase.kind === "determined" && !(phrase.traits & QUANTITY)) return phrase.determiner.word === "the";
  return (phrase.traits & QUANTITY) !== 0 || phrase.kind === "possessed" || phrase.kind === "pronoun";
}

export function bounded(limit: Limit, phrase: NounPhrase): Built<NounPhrase> {
  // "at least one of the cats" is a count with its bound.
  if (phrase.kind === "determined" && phrase.among && phrase.determiner.word === "count") return undefined;
  const counted = phrase.kind === "determined" && phrase.traits & QUANTITY;
  const fits =
    limit.traits & LOOSE
      ? phrase.kind === "value"
      : !(phrase.traits & (HOLE | BARE)) || phrase.traits & SINGULAR;
  const rough = isRough(limit.bound);
  if (limit.bound === "about" && phrase.kind === "arithmetic") return undefined;
  if (!fits || (rough && !(phrase.traits & QUANTITY))) return undefined;
  const made: NounPhrase = {
    kind: "bounded",
    traits: SINGULAR | QUANTITY | limit.traits | (phrase.traits & HOLE),
    limits: [[limit.bound, phrase]],
  };
  return costing((counted ? COST.slight : -COST.slight) - (rough ? COST.marked : 0), made);
}

export function between(low: NounPhrase, high: NounPhrase): Built<NounPhrase> {
  if (low.kind !== "value" || !(high.traits & QUANTITY)) return undefined;
  const limits = [[">=", low] as const, ["<=", high] as const];
  return costing(-COST.marked, { kind: "bounded", traits: SINGULAR | QUANTITY, limits });
}

function operation(
  operator: "+" | "-" | "*" | "/" | "%",
  left: NounPhrase,
  right: NounPhrase,
): Built<NounPhrase> {
  if (!measurable(left) || !measurable(right)) return undefined;
  return costing(-COST.slight, { kind: "arithmetic", traits: SINGULAR | QUANTITY, operator, left, right });
}

export function arithmetic(left: NounPhrase, { word }: Leaf, right: NounPhrase): Built<NounPhrase> {
  return operation(OPERATORS[word] ?? "*", left, right);
}

export function bracketed(sum: NounPhrase): Built<NounPhrase> {
  return sum.traits & QUANTITY ? sum : undefined;
}

export function percentage(share: Leaf, whole: NounPhrase): Built<NounPhrase> {
  return whole.traits & SINGULAR ? costing(-COST.slight, operation("%", value(share), whole)) : undefined;
}

export function multiple({ word }: Leaf, factor: NounPhrase): Built<NounPhrase> {
  const two: NounPhrase = { kind: "term", traits: SINGULAR | QUANTITY, term: amount(2) };
  return factor.traits & SINGULAR ? operation(word === "half" ? "/" : "*", factor, two) : undefined;
}

/** "younger than 16 years old". */
export function age(amount: NounPhrase): Built<NounPhrase> {
  return costing(COST.unusual, amount);
}

/** "one or two cats", "2 to 5 cats", "between 2 and 5 cats". */
export function countRange(
  between: Leaf | null,
  low: Leaf,
  { word }: Leaf,
  high: Leaf,
  nominal: Nominal,
): Built<NounPhrase> {
  if ((word === "and") !== (between !== null) || !(nominal.traits & PLURAL) || nominal.traits & HOLE)
    return undefined;
  if (low.word === "year" || (nominal.head?.flags ?? 0) & KIND.units) return undefined;
  const counted = ({ at }: Leaf, limit: Bound): NounPhrase => ({
    kind: "determined",
    traits: PLURAL | QUANTITY,
    determiner: { kind: "determiner", traits: PLURAL, word: "count", at, bound: limit },
    nominal,
  });
  const parts =
    word === "or" ? [counted(low, "="), counted(high, "=")] : [counted(low, ">="), counted(high, "<=")];
  return costing(between ? -COST.unusual : -COST.slight, {
    kind: "list",
    traits: PLURAL,
    connective: word === "or" ? "or" : "and",
    parts,
  });
}

/** "nearly half of the cats" is kept as words, like "nearly 200 cats". */
export function roughShare({ bound: limit }: Limit, { at }: Leaf): Built<Determiner> {
  return costing(-COST.unusual, { kind: "determiner", traits: PLURAL, word: "count", at, bound: limit });
}

export function roughValue(phrase: NounPhrase): NounPhrase {
  return { kind: "bounded", traits: SINGULAR | QUANTITY, limits: [["about", phrase]] };
}
