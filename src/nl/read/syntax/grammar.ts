/** The compiled grammar. Its productions stay in a table of integers until the parser first wants them. */
import { ACTIONS, id, PRODUCTIONS, TERMINALS } from "../../../../grammar/generated/l.js";
import type { Built } from "./costs.js";
import type { Phrase } from "./tree.js";

/** A set of terminals, as two words of bits. Several terminals may share a bit. */
export type Starts = readonly [low: number, high: number];

/** A nonterminal is a number. A terminal is the name of a class of words, or one word in quotes. */
export type GrammarSymbol = number | string;

export interface Production {
  readonly build: (parts: (Phrase | null)[]) => Built<Phrase> | null;
  readonly symbols: readonly GrammarSymbol[];
  /** It only gives one phrase another name, as most steps of most derivations do. */
  readonly renames: boolean;
}

export const START = 0;

/**
 * First, where each nonterminal's productions start, and where the last ones end. A production is its
 * own length, its action, the number of its symbols, the symbols (a terminal as ~its place), and its
 * bounds. Those are the `Starts` of its first token, then of each later part that is not optional.
 * One that can match nothing at all has none.
 */
const TABLE = integers(Buffer.from(PRODUCTIONS, "base64"));
const SYMBOLS = 3;
export const NONTERMINALS: number = (TABLE[0] as number) - 1;
const STARTS: Readonly<Record<string, Starts>> = JSON.parse(TERMINALS);
const NAMES = Object.keys(STARTS);
const NOTHING: Starts = [0, 0];
export const SPELLED_OUT: ReadonlySet<string> = new Set(
  NAMES.filter((name) => name[0] === '"').map((name) => name.slice(1, -1)),
);

/** Whether the grammar spells out a word. */
export function isSpelledOut(word: string): boolean {
  return SPELLED_OUT.has(word);
}

export function startsWith(terminal: string): Starts {
  return STARTS[terminal] ?? NOTHING;
}

/** The bytes are little-endian, and the first integer is small. */
function integers(bytes: Buffer): Int32Array {
  const table = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  if (table[0] !== bytes.readInt32LE(0)) bytes.swap32();
  return table;
}

/**
 * Puts in `places` those of a nonterminal's productions that could match, given what the next token
 * and any later one can be. Returns how many there are.
 */
export function matching(nonterminal: number, next: Starts, later: Starts, places: number[]): number {
  let count = 0;
  const last = TABLE[nonterminal + 1] as number;
  for (let place = TABLE[nonterminal] as number, end = 0; place < last; place = end) {
    end = place + (TABLE[place] as number);
    let at = place + SYMBOLS + (TABLE[place + 2] as number);
    for (let there = next; at < end; at += 2, there = later)
      if (!((TABLE[at] as number) & there[0]) && !((TABLE[at + 1] as number) & there[1])) break;
    if (at === end) places[count++] = place;
  }
  return count;
}

export function productionAt(place: number): Production {
  const symbols: GrammarSymbol[] = new Array(TABLE[place + 2]);
  for (let at = 0; at < symbols.length; at++) {
    const symbol = TABLE[place + SYMBOLS + at] as number;
    symbols[at] = symbol < 0 ? (NAMES[~symbol] as string) : symbol;
  }
  const build = ACTIONS[TABLE[place + 1] as number] as Production["build"];
  return { build, symbols, renames: build === id && symbols.length === 1 && typeof symbols[0] === "number" };
}
