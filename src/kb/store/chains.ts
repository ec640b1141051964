import { grownAmply, NO_CELLS } from "./cells.js";

const NONE: readonly number[] = [];

/** A list of integers for each of many small keys, with no object for any one of them. */
export class Chains {
  /** By key: the cell of its newest item, or 0. */
  private newest = NO_CELLS;
  /** Two cells an item: itself, and the cell of the one before it. */
  private cells = NO_CELLS;
  private used = 2;

  /** Adds each item under the key in the same place, and under the other key there if that differs. */
  add(items: readonly number[], keys: readonly number[], otherKeys: readonly number[] = keys): void {
    const most = this.used + (otherKeys === keys ? 2 : 4) * items.length;
    if (most > this.cells.length) this.cells = grownAmply(this.cells, most);
    const highest = Math.max(Math.max(...keys), Math.max(...otherKeys));
    if (highest >= this.newest.length) this.newest = grownAmply(this.newest, highest + 1);
    const { cells, newest } = this;
    let cell = this.used;
    for (let at = 0, count = items.length; at < count; at++) {
      const other = otherKeys[at]!;
      for (let key = keys[at]!; ; key = other) {
        cells[cell] = items[at]!;
        cells[cell + 1] = newest[key]!;
        newest[key] = cell;
        cell += 2;
        if (key === other) break;
      }
    }
    this.used = cell;
  }

  has(key: number): boolean {
    return key >= 0 && key < this.newest.length && this.newest[key] !== 0;
  }

  /** Oldest first. */
  items(key: number): readonly number[] {
    if (!this.has(key)) return NONE;
    const newest = this.newest[key]!;
    if (this.cells[newest + 1] === 0) return [this.cells[newest]!];
    const items: number[] = [];
    for (let cell = this.newest[key]!; cell !== 0; cell = this.cells[cell + 1]!)
      items.push(this.cells[cell]!);
    return items.reverse();
  }

  /** Gives the items, and empties the list. */
  take(key: number): readonly number[] {
    const items = this.items(key);
    if (items.length > 0) this.newest[key] = 0;
    return items;
  }

  /** Removes an item if it is the newest, and says whether it was. */
  pop(key: number, item: number): boolean {
    if (!this.has(key) || this.cells[this.newest[key]!] !== item) return false;
    this.newest[key] = this.cells[this.newest[key]! + 1]!;
    return true;
  }
}
