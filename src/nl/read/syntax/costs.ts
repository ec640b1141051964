/** The second half of the ranking of readings: what each construction costs. The cheapest reading wins. */
import type { Phrase } from "./tree.js";

export const COST = {
  /** Breaks a tie between two common constructions. */
  slight: 0.5,
  /** A construction that is as often something else. */
  marked: 1.5,
  /** A verb that mostly has an object, without one. */
  objectless: 2,
  unusual: 3,
  /** Accepted only if little else fits. */
  strained: 6,
  /** Subject and verb, or determiner and noun, differ in number. */
  disagreement: 8,
  /** For each token that a phrase is attached across, so that the nearest attachment wins a tie. */
  distance: 0.001,
} as const;

export class Costly<Value extends Phrase> {
  constructor(
    readonly value: Value,
    readonly cost: number,
  ) {}
}

/** What a builder returns: a phrase, a phrase at a cost, or nothing if the parts do not fit. */
export type Built<Value extends Phrase> = Value | Costly<Value> | undefined;

export function costing<Value extends Phrase>(cost: number, built: Built<Value>): Built<Value> {
  if (!built || cost === 0) return built;
  return built instanceof Costly ? new Costly(built.value, built.cost + cost) : new Costly(built, cost);
}

/** Builds on another builder's result, keeping its cost. */
export function chain<From extends Phrase, To extends Phrase>(
  built: Built<From>,
  next: (value: From) => Built<To>,
): Built<To> {
  if (!built) return undefined;
  return built instanceof Costly ? costing(built.cost, next(built.value)) : next(built);
}
