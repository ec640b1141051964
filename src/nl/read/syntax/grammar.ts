/** The compiled grammar, indexed so that the parser predicts only rules that can start with the next token. */
import compiled from "../../../../grammar/generated/l.js";
import type { Built } from "./costs.js";
import type { Phrase } from "./tree.js";

export interface Terminal {
  /** A class of words, or one word in quotes. */
  readonly terminal: string;
}

export interface Production {
  readonly name: string;
  readonly symbols: readonly (string | Terminal)[];
  readonly build: (parts: (Phrase | null)[]) => Built<Phrase> | null;
}

/** The words that the grammar spells out. */
export const LITERALS = new Set<string>();
export const START: string = compiled.ParserStart;

function symbolOf(symbol: string | object): string | Terminal {
  if (typeof symbol === "string") return symbol;
  if (!("literal" in symbol)) return { terminal: String("type" in symbol && symbol.type) };
  LITERALS.add(String(symbol.literal));
  return { terminal: `"${symbol.literal}"` };
}

/** A rule with no action stands for its first part. */
const FIRST_PART: Production["build"] = (parts) => parts[0];

export const PRODUCTIONS: readonly Production[] = compiled.ParserRules.map((rule) => ({
  name: rule.name,
  symbols: rule.symbols.map(symbolOf),
  build: rule.postprocess ?? FIRST_PART,
}));

/** Only optional parts can be empty. */
const OPTIONAL = new Set(PRODUCTIONS.filter(({ symbols }) => symbols.length === 0).map(({ name }) => name));

/** For each symbol, the productions that can start with it. */
const STARTING = new Map<string, Production[]>();
for (const production of PRODUCTIONS) {
  for (const symbol of production.symbols) {
    const key = typeof symbol === "string" ? symbol : symbol.terminal;
    const known = STARTING.get(key);
    if (known) known.push(production);
    else STARTING.set(key, [production]);
    if (!OPTIONAL.has(key)) break;
  }
}

/** The productions that can match text which starts with one of these terminals, or match nothing. */
export function startingWith(terminals: Iterable<string>): Set<Production> {
  const found = new Set<Production>();
  const reached = new Set(terminals);
  for (const symbol of reached) {
    for (const production of STARTING.get(symbol) ?? []) {
      found.add(production);
      reached.add(production.name);
    }
  }
  return found;
}
