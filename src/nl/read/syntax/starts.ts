/**
 * Which terminals each symbol of the grammar can start with, as a small set of bits. Several
 * terminals may share a bit: the sets only spare the parser from predicting rules that cannot match.
 */

export type Starts = readonly [low: number, high: number];

/** A symbol as Nearley compiles it: a nonterminal, a class of words or one word. */
export type CompiledSymbol = string | { readonly type: string } | { readonly literal: unknown } | object;

/** A nonterminal by its name, a class of words by its own, and a word in quotes. */
export function symbolName(symbol: CompiledSymbol): string {
  if (typeof symbol === "string") return symbol;
  return "literal" in symbol ? `"${symbol.literal}"` : String("type" in symbol && symbol.type);
}

const BITS = 30;

/** Run when the grammar is compiled. Optional parts are left out, as they need not start with anything. */
export function startsOf(
  rules: readonly { name: string; symbols: readonly CompiledSymbol[] }[],
): Record<string, Starts> {
  const starts = new Map<string, Starts>();
  let [classes, words] = [0, 0];
  for (const symbol of rules.flatMap(({ symbols }) => symbols)) {
    const name = symbolName(symbol);
    if (typeof symbol === "string" || starts.has(name)) continue;
    starts.set(name, name.startsWith('"') ? [0, 1 << (words++ % BITS)] : [1 << (classes++ % BITS), 0]);
  }
  const optional = new Set(rules.filter(({ symbols }) => symbols.length === 0).map(({ name }) => name));
  for (let changed = true; changed; ) {
    changed = false;
    for (const { name, symbols } of rules) {
      const before = starts.get(name) ?? [0, 0];
      let [low, high] = before;
      for (const symbol of symbols.map(symbolName)) {
        low |= starts.get(symbol)?.[0] ?? 0;
        high |= starts.get(symbol)?.[1] ?? 0;
        if (!optional.has(symbol)) break;
      }
      changed ||= low !== before[0] || high !== before[1];
      starts.set(name, [low, high]);
    }
  }
  return Object.fromEntries(starts);
}
