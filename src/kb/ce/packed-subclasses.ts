/**
 * Packed statements that one class is within another. Each is made into a constraint only when the
 * constraints on one of its two classes are asked for, and then only for that class.
 */
import { atom } from "../logic/build.js";
import type { Term } from "../logic/formula.js";
import { proofOf } from "../proof/premise.js";
import type { Proof } from "../proof/proof.js";
import { Chains } from "../store/chains.js";
import type { Layout, Packed } from "../store/pack.js";
import type { Store } from "../store/store.js";
import { type Constraint, subclass } from "./constraint.js";

export class PackedSubclasses {
  /** By word: the statements that its class has not been given yet. */
  private readonly waiting = new Chains();
  /** Those of them in which it is the subclass. */
  private readonly rising = new Chains();
  private readonly made = new Map<Packed, Constraint>();

  constructor(private readonly store: Store) {}

  private layoutOf(packed: Packed): Layout & { kind: "subclass" } {
    const { layout } = this.store.pack.patternOf(packed);
    if (layout.kind !== "subclass") throw new Error("This is not a subclass statement");
    return layout;
  }

  below(packed: Packed): number {
    return this.store.pack.wordAt(packed, this.layoutOf(packed).below);
  }

  above(packed: Packed): number {
    return this.store.pack.wordAt(packed, this.layoutOf(packed).above);
  }

  add(run: readonly Packed[], below: readonly number[], above: readonly number[]): void {
    this.rising.add(run, below);
    this.waiting.add(run, below, above);
  }

  /** Only ever the newest. Returns its constraint, if it was made. */
  remove(packed: Packed): Constraint | undefined {
    this.rising.pop(this.below(packed), packed);
    this.waiting.pop(this.below(packed), packed);
    this.waiting.pop(this.above(packed), packed);
    const constraint = this.made.get(packed);
    this.made.delete(packed);
    return constraint;
  }

  awaits(word: number): boolean {
    return this.waiting.has(word);
  }

  /** The constraints that a word's class has not been given yet, oldest first. */
  take(word: number): Constraint[] {
    this.rising.take(word);
    return this.waiting.take(word).map((packed) => this.constraint(packed));
  }

  /** The statements that lead up from a word's class, among those that it has not been given. */
  risingFrom(word: number): readonly Packed[] {
    return this.rising.items(word);
  }

  /** What `step` would make of its constraint, for a member of the class below. No class is made. */
  step(packed: Packed, member: Term, below: Proof): Proof {
    const { pack } = this.store;
    return {
      claim: atom(pack.words.keyOf(this.above(packed)), member),
      rule: "p1",
      from: [proofOf(pack.unpack(packed)), below],
      bindings: [[this.layoutOf(packed).variable, member]],
    };
  }

  constraint(packed: Packed): Constraint {
    const { predicates, pack } = this.store;
    let constraint = this.made.get(packed);
    if (!constraint) {
      const below = predicates.classOf(this.below(packed));
      const above = predicates.classOf(this.above(packed));
      constraint = subclass(below, above, this.layoutOf(packed).variable, pack.unpack(packed), "known");
      this.made.set(packed, constraint);
    }
    return constraint;
  }
}
