/** The compiled grammar. A nonterminal's productions are prepared when the parser first wants them. */
import { ACTIONS, PRODUCTIONS, TERMINALS } from "../../../../grammar/generated/l.js";
import type { Built } from "./costs.js";
import type { Phrase } from "./tree.js";

/** A set of terminals, as two words of bits. Several terminals may share a bit. */
export type Starts = readonly [low: number, high: number];

/** A nonterminal is a number. A terminal is the name of a class of words, or one word in quotes. */
export type GrammarSymbol = number | string;

export interface Production {
  readonly build: (parts: (Phrase | null)[]) => Built<Phrase> | null;
  readonly symbols: readonly GrammarSymbol[];
  /**
   * The `Starts` of its first token, then those of each later part that is not optional, end to
   * end. Empty if it can match nothing at all.
   */
  readonly bounds: readonly number[];
}

export type StoredProduction = readonly [action: number, Production["symbols"], Production["bounds"]];

export const START = 0;

const LINES = PRODUCTIONS.split("\n");
export const NONTERMINALS: number = LINES.length;
const STARTS: Readonly<Record<string, Starts>> = JSON.parse(TERMINALS);
const NOTHING: Starts = [0, 0];
const SPELLED_OUT = new Set(
  Object.keys(STARTS).flatMap((name) => (name[0] === '"' ? name.slice(1, -1) : [])),
);

/** Whether the grammar spells out a word. */
export function isSpelledOut(word: string): boolean {
  return SPELLED_OUT.has(word);
}

export function startsWith(terminal: string): Starts {
  return STARTS[terminal] ?? NOTHING;
}

export function productionsOf(nonterminal: number): Production[] {
  const stored: StoredProduction[] = JSON.parse(LINES[nonterminal] as string);
  return stored.map((it) => ({
    build: ACTIONS[it[0]] as Production["build"],
    symbols: it[1],
    bounds: it[2],
  }));
}
