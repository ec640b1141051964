/**
 * A set of rows of integers in typed arrays. Rows are only appended, or cut off the end, so a row
 * number is also a point in time: "the rows below n" is the relation as it was at size n.
 */

import { grown, NO_CELLS } from "./cells.js";
import { PairSet } from "./pair-set.js";

/** Where the parts of a row or key are: part i is `values[slots[i]]`. */
export type Slots = readonly number[];
export type Values = ArrayLike<number>;

/** Up to this size a relation is searched without an index. Most classes stay this small. */
const SMALL = 8;

const identities: Slots[] = [];

/** The slots 0, 1, ... of a row held in a plain array. */
export function inOrder(arity: number): Slots {
  identities[arity] ??= Array.from({ length: arity }, (_, column) => column);
  return identities[arity];
}

/** The last part is added unmixed, which keeps rows that share the others close in memory. */
function hash(values: Values, offset: number, slots: Slots): number {
  let code = 0;
  for (let i = 0; i < slots.length; i++) {
    code = Math.imul(code, 0x9e3779b1);
    code = ((code ^ (code >>> 15)) + values[offset + slots[i]!]!) | 0;
  }
  return code;
}

/** Hash chains over some columns, newest row first. A chain may hold rows of other keys too. */
export class Index {
  /** The row before this one in its chain, or -1. */
  next = NO_CELLS;
  private heads = new Int32Array(1).fill(-1);
  private filled = 0;

  constructor(
    private readonly relation: Relation,
    readonly columns: Slots,
  ) {}

  first(values: Values, slots: Slots): number {
    return this.heads[hash(values, 0, slots) & (this.heads.length - 1)]!;
  }

  /** For an index on one column, whose hash is the value itself. */
  firstOf(value: number): number {
    return this.heads[value & (this.heads.length - 1)]!;
  }

  /** Takes in the rows added since. Must not be called while a chain is being walked. */
  update(): this {
    const { size, arity, cells } = this.relation;
    if (this.filled === size) return this;
    if (size > this.next.length) {
      const capacity = 2 ** Math.ceil(Math.log2(size + 1));
      this.next = new Int32Array(capacity);
      this.heads = new Int32Array(capacity).fill(-1);
      this.filled = 0;
    }
    const { heads, next, columns } = this;
    for (let row = this.filled; row < size; row++) {
      const bucket = hash(cells, row * arity, columns) & (heads.length - 1);
      next[row] = heads[bucket]!;
      heads[bucket] = row;
    }
    this.filled = size;
    return this;
  }

  truncate(size: number): void {
    const { arity, cells } = this.relation;
    while (this.filled > size) {
      const row = --this.filled;
      this.heads[hash(cells, row * arity, this.columns) & (this.heads.length - 1)] = this.next[row]!;
    }
  }
}

export interface Reader {
  wake(): void;
}

export class Relation {
  size = 0;
  /** How many of the last rows hold only in the case being searched, and so are not "known". */
  hidden = 0;
  /** Replaced when it grows, but an old array stays right for the rows that it had. */
  cells = NO_CELLS;
  readonly readers: Reader[] = [];
  /** Tells which rows there are, once a relation of one or two columns is no longer small. */
  private pairs: PairSet | undefined;
  private whole: Index | undefined;
  private partial: Index[] | undefined;

  constructor(readonly arity: number) {}

  /** The number of the row, or -1. */
  find(values: Values, slots: Slots = inOrder(this.arity)): number {
    const { cells, arity, size, pairs } = this;
    if (pairs && !pairs.has(arity === 1 ? 0 : values[slots[0]!]!, values[slots[arity - 1]!]!)) return -1;
    if (size > SMALL) this.whole ??= new Index(this, inOrder(arity));
    const whole = this.whole?.update();
    let row = whole ? whole.first(values, slots) : size - 1;
    for (; row >= 0; row = whole ? whole.next[row]! : row - 1) {
      let column = arity - 1;
      while (column >= 0 && cells[row * arity + column] === values[slots[column]!]) column--;
      if (column < 0) break;
    }
    return row;
  }

  /** Unlike `find`, it needs no index on a relation of one or two columns. */
  has(row: Values): boolean {
    const { arity, pairs } = this;
    return pairs ? pairs.has(arity === 1 ? 0 : row[0]!, row[arity - 1]!) : this.find(row) >= 0;
  }

  /** Whether the row is new. */
  add(values: Values, slots: Slots = inOrder(this.arity)): boolean {
    const { arity, pairs } = this;
    const isNew = pairs
      ? pairs.add(arity === 1 ? 0 : values[slots[0]!]!, values[slots[arity - 1]!]!)
      : this.find(values, slots) < 0;
    if (isNew) this.append(values, slots);
    return isNew;
  }

  /** `add`, for two columns. */
  addPair(first: number, second: number): void {
    const { pairs } = this;
    if (!pairs) {
      this.add([first, second]);
    } else if (pairs.add(first, second)) {
      const start = 2 * this.size++;
      if (start === this.cells.length) this.cells = grown(this.cells, start + 2);
      this.cells[start] = first;
      this.cells[start + 1] = second;
    }
  }

  private append(values: Values, slots: Slots): void {
    const { arity } = this;
    const start = this.size++ * arity;
    if (start + arity > this.cells.length) this.cells = grown(this.cells, start + arity);
    for (let column = 0; column < arity; column++) this.cells[start + column] = values[slots[column]!]!;
    if (this.size !== SMALL || arity > 2 || this.pairs) return;
    this.pairs = new PairSet();
    for (let row = 0; row < SMALL; row++) this.pairs.add(...this.pair(row));
  }

  private pair(row: number): [number, number] {
    return this.arity === 1 ? [0, this.cells[row]!] : [this.cells[2 * row]!, this.cells[2 * row + 1]!];
  }

  row(row: number): number[] {
    const values: number[] = [];
    for (let cell = row * this.arity; values.length < this.arity; cell++) values.push(this.cells[cell]!);
    return values;
  }

  /** The index on these columns, made on first use. It may be out of date: call `update`. */
  index(columns: Slots): Index {
    this.partial ??= [];
    const same = (index: Index): boolean =>
      index.columns.length === columns.length && index.columns.every((column, i) => column === columns[i]);
    return this.partial.find(same) ?? this.partial[this.partial.push(new Index(this, columns)) - 1]!;
  }

  /** The numbers of the rows that agree with the pattern wherever it is defined, oldest first. */
  matching(pattern: readonly (number | undefined)[]): number[] {
    const columns = inOrder(this.arity).filter((column) => pattern[column] !== undefined);
    if (columns.length === 0) return Array.from({ length: this.size }, (_, row) => row);
    const index = this.index(columns).update();
    const rows: number[] = [];
    for (let row = index.first(pattern as Values, columns); row >= 0; row = index.next[row]!) {
      if (columns.every((column) => this.cells[row * this.arity + column] === pattern[column]))
        rows.push(row);
    }
    return rows.reverse();
  }

  /** The numbers of the rows with this symbol in one column, oldest first. */
  withValue(column: number, id: number): number[] {
    return this.matching([...Array(column), id]);
  }

  /** The numbers of the rows with this symbol in any column, each once. */
  containing(id: number): number[] {
    return [...new Set(inOrder(this.arity).flatMap((column) => this.withValue(column, id)))];
  }

  truncate(size: number): void {
    if (size >= this.size) return;
    for (let row = size; this.pairs && row < this.size; row++) this.pairs.delete(...this.pair(row));
    this.whole?.truncate(size);
    for (const index of this.partial ?? []) index.truncate(size);
    this.hidden = Math.max(0, this.hidden - (this.size - size));
    this.size = size;
  }

  wakeReaders(): void {
    for (let at = 0; at < this.readers.length; at++) this.readers[at]!.wake();
  }
}
