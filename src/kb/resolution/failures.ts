/**
 * Ground literals that could not be removed. While the ancestors they failed under are still being
 * worked on, or have failed too, those literals can all be true together without making any clause
 * false (Van Gelder's autarky). No clause that holds one of them is needed for a refutation.
 */
import type { Bindings } from "./bindings.js";
import { isEquality, type Literal, signOf } from "./clause.js";

export class Failures {
  /** For each literal, how many more cells the bound allowed when it failed. */
  private readonly room = new Map<string, number>();
  private readonly log: { readonly key: string; readonly sign: number; readonly before: number }[] = [];
  private readonly counts: number[] = [];

  constructor(private readonly bindings: Bindings) {}

  get mark(): number {
    return this.log.length;
  }

  add(literal: Literal, branch: number, room: number): void {
    const [key, sign] = [this.key(literal, branch, signOf(literal)), signOf(literal)];
    this.log.push({ key, sign, before: this.room.get(key) ?? -1 });
    this.room.set(key, room);
    this.counts[sign] = (this.counts[sign] ?? 0) + 1;
  }

  /** Forgets what failed under an ancestor, once that ancestor has been removed after all. */
  undo(mark: number): void {
    for (const { key, sign, before } of this.log.splice(mark).reverse()) {
      if (before < 0) this.room.delete(key);
      else this.room.set(key, before);
      this.counts[sign] = (this.counts[sign] ?? 0) - 1;
    }
  }

  /** Whether the literal, taken with the given sign, has failed with at least this much room. */
  has(literal: Literal, branch: number, sign: number, room: number): boolean {
    return !!this.counts[sign] && (this.room.get(this.key(literal, branch, sign)) ?? -1) >= room;
  }

  private key(literal: Literal, branch: number, sign: number): string {
    const args = literal.args.map((arg) => this.bindings.fingerprint(arg, branch));
    return `${sign} ${isEquality(literal) ? args.sort() : args}`;
  }
}
