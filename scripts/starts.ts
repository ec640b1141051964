/**
 * Which terminals each symbol of the grammar can start with, as a small set of bits. Several
 * terminals may share a bit: the sets only spare the parser from predicting rules that cannot match.
 */
import type { Starts } from "../src/nl/read/syntax/grammar.js";

/** A symbol that is no rule's name is a terminal: a class of words, or one word in quotes. */
export interface Rule {
  readonly name: string;
  readonly symbols: readonly string[];
}

const BITS = 30;
const NOTHING: Starts = [0, 0];

export function optionalIn(rules: readonly Rule[]): Set<string> {
  return new Set(rules.filter(({ symbols }) => symbols.length === 0).map(({ name }) => name));
}

/** What some symbols can start with, and those that come after the first that is not optional. */
function opening(
  symbols: readonly string[],
  optional: ReadonlySet<string>,
  starts: ReadonlyMap<string, Starts>,
): { readonly first: Starts; readonly rest: readonly string[] | undefined } {
  let [low, high] = NOTHING;
  for (const [at, symbol] of symbols.entries()) {
    low |= starts.get(symbol)?.[0] ?? 0;
    high |= starts.get(symbol)?.[1] ?? 0;
    if (!optional.has(symbol)) return { first: [low, high], rest: symbols.slice(at + 1) };
  }
  return { first: [low, high], rest: undefined };
}

export function startsOf(rules: readonly Rule[]): Map<string, Starts> {
  const starts = new Map<string, Starts>(rules.map(({ name }) => [name, NOTHING]));
  let [classes, words] = [0, 0];
  for (const symbol of rules.flatMap(({ symbols }) => symbols)) {
    if (starts.has(symbol)) continue;
    starts.set(symbol, symbol.startsWith('"') ? [0, 1 << (words++ % BITS)] : [1 << (classes++ % BITS), 0]);
  }
  const optional = optionalIn(rules);
  for (let changed = true; changed; ) {
    changed = false;
    for (const { name, symbols } of rules) {
      const [low, high] = starts.get(name) ?? NOTHING;
      const { first } = opening(symbols, optional, starts);
      changed ||= (first[0] & ~low) !== 0 || (first[1] & ~high) !== 0;
      starts.set(name, [low | first[0], high | first[1]]);
    }
  }
  return starts;
}

/** A production's bounds: see `TABLE` in src/nl/read/syntax/grammar.ts. */
export function boundsOf(
  { symbols }: Rule,
  optional: ReadonlySet<string>,
  starts: ReadonlyMap<string, Starts>,
): number[] {
  const { first, rest } = opening(symbols, optional, starts);
  if (!rest) return [];
  const needed = rest.filter((symbol) => !optional.has(symbol));
  return [first, ...needed.map((symbol) => starts.get(symbol) ?? NOTHING)].flat();
}
