const EMPTY = -1;
/** With fewer entries than this, growing seldom matters more than the room that it wastes. */
const SPARING_FROM = 2 ** 17;

/**
 * A set of pairs of symbols, as a hash table of 32-bit words: one word holds the pairs that differ
 * only in the last five bits. Derived rows come in such runs, so a million may fit in the cache.
 */
export class PairSet {
  /** Three cells an entry: the first symbol, the second without its last five bits, and the word. */
  private entries = new Int32Array(3 * 32).fill(EMPTY);
  private mask = 31;
  private used = 0;

  /** The cell where the entry is, or where it would go. */
  private locate(first: number, block: number): number {
    const { entries, mask } = this;
    const mixed = Math.imul(Math.imul(first, 0x9e3779b1) + block, 0x85ebca6b);
    for (let slot = (mixed ^ (mixed >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const found = entries[3 * slot];
      if (found === EMPTY || (found === first && entries[3 * slot + 1] === block)) return 3 * slot;
    }
  }

  has(first: number, second: number): boolean {
    const at = this.locate(first, second >> 5);
    return this.entries[at] !== EMPTY && (this.entries[at + 2]! & (1 << second)) !== 0;
  }

  /** Whether the pair is new. */
  add(first: number, second: number): boolean {
    const { entries } = this;
    const at = this.locate(first, second >> 5);
    const bit = 1 << second;
    if (entries[at] === EMPTY) {
      this.enter(at, first, second >> 5, bit);
      return true;
    }
    const word = entries[at + 2]!;
    entries[at + 2] = word | bit;
    return (word & bit) === 0;
  }

  /** The pair must be in the set. */
  delete(first: number, second: number): void {
    this.entries[this.locate(first, second >> 5) + 2]! &= ~(1 << second);
  }

  private enter(at: number, first: number, block: number, word: number): void {
    const old = this.entries;
    old[at] = first;
    old[at + 1] = block;
    old[at + 2] = word;
    if (++this.used * 8 <= this.mask * 5) return;
    const factor = this.mask < SPARING_FROM ? 4 : 2;
    this.entries = new Int32Array(factor * old.length).fill(EMPTY);
    this.mask = factor * (this.mask + 1) - 1;
    this.used = 0;
    for (let cell = 0; cell < old.length; cell += 3) {
      if (old[cell] === EMPTY || old[cell + 2] === 0) continue;
      this.enter(this.locate(old[cell]!, old[cell + 1]!), old[cell]!, old[cell + 1]!, old[cell + 2]!);
    }
  }
}
