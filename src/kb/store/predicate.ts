import { not } from "../logic/build.js";
import type { Formula, Term } from "../logic/formula.js";
import type { Premise } from "../proof/premise.js";
import { NO_PACK, type Pack, type Packed } from "./pack.js";
import { Relation } from "./relation.js";

/**
 * A point of the CE network: a class, or a class of tuples. Its rows are the + labels on the point,
 * and the rows of its opposite are the - labels.
 */
export class Predicate {
  /** The stored rows. What follows from rules is never put here. */
  readonly rows: Relation;
  /** Why each stored row holds. */
  readonly reasons: (Premise | Packed)[] = [];
  /** For a class whose key packed statements could use, the number of that word. Otherwise -1. */
  word = -1;
  /** The trail epoch in which the size of `rows` was last saved. */
  epoch = -1;
  /** The opposite, if anything has asked for it. */
  negated: Predicate | undefined;

  constructor(
    readonly arity: number,
    /** The key of one of the user's predicates or, for any other point, what a row says. */
    private readonly meaning: string | ((args: readonly Term[]) => Formula),
    readonly positive = true,
    private readonly pack: Pack = NO_PACK,
  ) {
    this.rows = new Relation(arity);
  }

  get key(): string | undefined {
    return typeof this.meaning === "string" ? this.meaning : undefined;
  }

  reason(row: number): Premise {
    return this.pack.unpack(this.reasons[row]!);
  }

  claim(args: readonly Term[]): Formula {
    return typeof this.meaning === "string"
      ? { kind: "atom", predicate: this.meaning, args }
      : this.meaning(args);
  }

  get opposite(): Predicate {
    if (!this.negated) {
      this.negated = new Predicate(this.arity, (args) => not(this.claim(args)), false, this.pack);
      this.negated.negated = this;
    }
    return this.negated;
  }

  signed(positive: boolean): Predicate {
    return positive ? this : this.opposite;
  }
}
