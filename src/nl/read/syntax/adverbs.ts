import { KIND } from "../words/class-flags.js";
import { complements, object } from "./complements.js";
import { type Built, COST, chain, costing } from "./costs.js";
import { span } from "./nominals.js";
import { ADJUNCT } from "./traits.js";
import type { Complements, Leaf, NounPhrase, Span } from "./tree.js";

export function adverb(words: Span): Built<Complements> {
  return costing(COST.slight, complements(ADJUNCT, { kind: "adverb", span: words }));
}

export function adverbs(first: Span, second: Span): Built<Complements> {
  return costing(
    COST.slight,
    complements(ADJUNCT, { kind: "adverb", span: first }, { kind: "adverb", span: second }),
  );
}

export function asAdjective(word: Leaf, adjective: Leaf): Built<Complements> {
  return costing(COST.marked, complements(ADJUNCT, { kind: "result", span: span(word, adjective) }));
}

/** "every day", "twice a week". */
export function frequency(first: Leaf, last: Leaf): Built<Span> {
  return costing(-COST.marked, span(first, last));
}

/** "earns $5 an hour". */
export function rate(first: Leaf, last: Leaf): Built<Span> {
  return costing(COST.unusual, span(first, last));
}

/** "too" and the like, which add nothing to what is claimed. */
export function nothingMore(): Complements {
  return complements(0);
}

/** "every four hours". */
export function interval(first: Leaf, unit: Leaf): Built<Span> {
  return unit.flags & KIND.units ? frequency(first, unit) : undefined;
}

/** "paints mostly boats" is "paints boats mostly". */
export function chiefly(word: Leaf, phrase: NounPhrase): Built<Complements> {
  return chain(object(phrase), ({ traits, items }) =>
    costing(COST.slight, complements(traits, ...items, { kind: "adverb", span: span(word, word) })),
  );
}
