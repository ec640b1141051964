/**
 * Statements that differ only in their words, kept as a few integers each. A large file is mostly
 * such statements, and few of them are ever cited, so the objects are made only on demand.
 */
import type { Name } from "../logic/formula.js";
import type { Premise } from "../proof/premise.js";
import type { Statement } from "../statement.js";
import { grownAmply, NO_CELLS } from "./cells.js";

/** A statement in a pack. */
export type Packed = number;
export type Entry = Statement | Packed;

/** The words of packed statements, numbered from 0. Each can be a name, or the key of a class. */
export interface Words {
  keyOf(word: number): string;
  nameOf(word: number): Name;
  /** Gives the key a number if it has none yet. -1 for one that cannot be such a word. */
  numberOf(key: string): number;
}

/** What a statement says, in terms of the places of its words. */
export type Layout =
  | {
      readonly kind: "fact";
      readonly predicate: string;
      readonly positive: boolean;
      readonly args: readonly number[];
    }
  | { readonly kind: "member"; readonly object: number; readonly of: number }
  | { readonly kind: "subclass"; readonly below: number; readonly above: number; readonly variable: string }
  /** It has to be unpacked to be taken in. It is about no one's view, and makes no two names the same. */
  | { readonly kind: "other" };

/** What some packed statements have in common. */
export interface Pattern {
  readonly layout: Layout;
  /** How many words each has. */
  readonly width: number;
  statement(words: readonly number[], position: Position): Statement;
}

/** Where a sentence is. `start` counts characters from the start of its text. */
export interface Position {
  readonly line: number;
  readonly column: number;
  readonly start: number;
}

const LINE = 1;
const COLUMN = 2;
const START = 3;
const WORDS = 4;
/** A run must be short enough to be spread as arguments. */
const LONGEST_RUN = 4096;

export class Pack<Kind extends Pattern = Pattern> {
  /** For each statement: the number of its pattern, its position and its words. */
  private cells = NO_CELLS;
  private used = 0;
  private readonly patterns: Kind[] = [];
  /** By pattern: a number that equal layouts share. */
  private readonly layouts: number[] = [];
  private readonly layoutNumbers = new Map<string, number>();
  private readonly unpacked = new Map<Packed, Statement>();

  constructor(readonly words: Words) {}

  /** Returns the pattern's number. */
  define(pattern: Kind): number {
    const key = JSON.stringify(pattern.layout);
    if (!this.layoutNumbers.has(key)) this.layoutNumbers.set(key, this.layoutNumbers.size);
    this.layouts.push(this.layoutNumbers.get(key)!);
    return this.patterns.push(pattern) - 1;
  }

  add(pattern: number, { line, column, start }: Position, words: Int32Array): Packed {
    const packed = this.used;
    const { width } = this.patterns[pattern]!;
    this.used += WORDS + width;
    if (this.used > this.cells.length) this.cells = grownAmply(this.cells, this.used);
    const { cells } = this;
    cells[packed] = pattern;
    cells[packed + LINE] = line;
    cells[packed + COLUMN] = column;
    cells[packed + START] = start;
    for (let place = 0; place < width; place++) cells[packed + WORDS + place] = words[place]!;
    return packed;
  }

  patternOf(packed: Packed): Kind {
    return this.patterns[this.cells[packed]!]!;
  }

  wordAt(packed: Packed, place: number): number {
    return this.cells[packed + WORDS + place]!;
  }

  /** The words in some places of the first statement, then in those of the next, and so on. */
  wordsAt(run: readonly Packed[], ...places: readonly number[]): number[] {
    const { cells } = this;
    const width = places.length;
    const words: number[] = new Array(run.length * width);
    for (let column = 0; column < width; column++) {
      const offset = WORDS + places[column]!;
      for (let at = 0, count = run.length; at < count; at++)
        words[at * width + column] = cells[run[at]! + offset]!;
    }
    return words;
  }

  /** The statement at `start`, and those straight after it that have the same layout, up to a limit. */
  runFrom(entries: readonly (Premise | Packed)[], start: number): Packed[] {
    const { cells, layouts } = this;
    const layout = layouts[cells[entries[start] as Packed]!];
    const most = Math.min(entries.length, start + LONGEST_RUN);
    let end = start + 1;
    for (; end < most; end++) {
      const entry = entries[end];
      if (typeof entry !== "number" || layouts[cells[entry]!] !== layout) break;
    }
    return entries.slice(start, end) as Packed[];
  }

  wordsOf(packed: Packed): number[] {
    return Array.from({ length: this.patternOf(packed).width }, (_, place) => this.wordAt(packed, place));
  }

  /** A packed statement has been seen once it has been unpacked. Only then can anything refer to it. */
  seen(entry: Entry): Statement | undefined;
  seen(entry: Premise | Packed): Premise | undefined;
  seen(entry: Premise | Packed): Premise | undefined {
    return typeof entry === "number" ? this.unpacked.get(entry) : entry;
  }

  /** A packed statement is the same object each time. */
  unpack(entry: Entry): Statement;
  unpack(entry: Premise | Packed): Premise;
  unpack(entry: Premise | Packed): Premise {
    if (typeof entry !== "number") return entry;
    const { cells, unpacked } = this;
    let statement = unpacked.get(entry);
    if (!statement) {
      const position = {
        line: cells[entry + LINE]!,
        column: cells[entry + COLUMN]!,
        start: cells[entry + START]!,
      };
      statement = this.patternOf(entry).statement(this.wordsOf(entry), position);
      unpacked.set(entry, statement);
    }
    return statement;
  }
}

function noWord(): never {
  throw new Error("Nothing has been packed");
}

/** For a theory that is told no packed statement. */
export const NO_PACK = new Pack({ keyOf: noWord, nameOf: noWord, numberOf: () => -1 });
