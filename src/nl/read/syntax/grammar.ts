/** The compiled grammar. A nonterminal's productions are prepared when the parser first wants them. */
import compiled, { STARTS } from "../../../../grammar/generated/l.js";
import type { Built } from "./costs.js";
import { type Starts, symbolName } from "./starts.js";
import type { Phrase } from "./tree.js";

export interface Production {
  readonly name: string;
  /** Of each symbol: the terminal's name, or undefined for a nonterminal. */
  readonly terminals: readonly (string | undefined)[];
  readonly symbols: readonly string[];
  readonly build: (parts: (Phrase | null)[]) => Built<Phrase> | null;
  /** What its first token can be. Undefined if it matches nothing at all. */
  readonly starts: Starts | undefined;
  /** What each later part that is not optional can start with. */
  readonly needs: readonly Starts[];
}

export const START: string = compiled.ParserStart;
const NOTHING: Starts = [0, 0];

/** A rule with no action stands for its first part. */
const FIRST_PART: Production["build"] = (parts) => parts[0];

const RULES = new Map<string, typeof compiled.ParserRules>();
for (const rule of compiled.ParserRules) {
  const known = RULES.get(rule.name);
  if (known) known.push(rule);
  else RULES.set(rule.name, [rule]);
}

const SPELLED_OUT = new Set(
  Object.keys(STARTS)
    .filter((name) => name[0] === '"')
    .map((name) => name.slice(1, -1)),
);

/** Whether the grammar spells out a word. */
export function isSpelledOut(word: string): boolean {
  return SPELLED_OUT.has(word);
}

export function startsWith(symbol: string): Starts {
  return STARTS[symbol] ?? NOTHING;
}

function isOptional(symbol: string): boolean {
  return RULES.get(symbol)?.at(-1)?.symbols.length === 0;
}

export function productionsOf(name: string): Production[] {
  return (RULES.get(name) ?? []).map((rule) => {
    const symbols = rule.symbols.map(symbolName);
    const needs: Starts[] = [];
    let [low, high, opening] = [0, 0, true];
    for (const symbol of symbols) {
      const starts = startsWith(symbol);
      if (opening) [low, high] = [low | starts[0], high | starts[1]];
      if (isOptional(symbol)) continue;
      if (!opening) needs.push(starts);
      opening = false;
    }
    const terminals = rule.symbols.map((symbol, at) =>
      typeof symbol === "string" ? undefined : symbols[at],
    );
    return {
      name,
      symbols,
      terminals,
      build: rule.postprocess ?? FIRST_PART,
      starts: opening ? undefined : [low, high],
      needs,
    };
  });
}
