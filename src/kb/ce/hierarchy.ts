/**
 * Class hierarchies. Asked from the top, "is this one of those?" has to look at every class below.
 * Started from the object, a + label climbs by rule p1 through just the few classes above it.
 */
import type { Formula } from "../logic/formula.js";
import { type Premise, proofOf } from "../proof/premise.js";
import type { Proof } from "../proof/proof.js";
import type { Predicate } from "../store/predicate.js";
import type { Store } from "../store/store.js";
import { type Constraint, isPositiveAtom, type Literal } from "./constraint.js";
import type { Network } from "./network.js";
import { step } from "./step.js";

const MEMBER = [~0];

/** "Every A is a B", which is common enough to be worth making without the general passes. */
export function subclassConstraint(
  store: Store,
  formula: Formula,
  basis: Premise,
  role: Constraint["role"],
): Constraint | undefined {
  if (formula.kind !== "forall" || formula.body.kind !== "implies") return undefined;
  const literal = (side: Formula, positive: boolean): Literal | undefined => {
    if (side.kind !== "atom" || side.args.length !== 1 || side.args[0]!.kind !== "variable") return undefined;
    return {
      kind: "atom",
      predicate: store.predicate(side.predicate, 1),
      args: MEMBER,
      positive,
      condition: !positive,
    };
  };
  const sub = literal(formula.body.left, false);
  const sup = literal(formula.body.right, true);
  return sub && sup && { basis, literals: [sub, sup], guards: NO_GUARDS, names: [formula.variable], role };
}

const NO_GUARDS: Constraint["guards"] = [];

/** The superclass, if the constraint only makes `below` a subclass of it. */
function superclass({ literals, guards }: Constraint, below?: Predicate): Literal | undefined {
  if (literals.length !== 2 || guards.length > 0) return undefined;
  const sub = literals[literals[0]!.positive ? 1 : 0]!;
  const sup = literals[literals[0]!.positive ? 0 : 1]!;
  const plain = (literal: Literal): boolean =>
    literal.kind === "atom" && literal.args.length === 1 && literal.args[0] === ~0;
  return !sub.positive && sup.positive && plain(sub) && plain(sup) && (!below || sub.predicate === below)
    ? sup
    : undefined;
}

export class Hierarchy {
  /** The classes that can gain members other than from a stored label and subclass constraints. */
  private mixed = new Set<Predicate>();
  private version = -1;

  constructor(
    private readonly store: Store,
    private readonly network: Network,
  ) {}

  /** Visits the classes above these, each with the class below it and the constraint between. */
  private climb<T>(classes: Map<Predicate, T>, above: (constraint: Constraint, below: Predicate) => T): void {
    for (const point of classes.keys()) {
      for (const constraint of this.network.constraintsOn(point)) {
        const sup = superclass(constraint, point)?.predicate;
        if (sup && !classes.has(sup)) classes.set(sup, above(constraint, point));
      }
    }
  }

  covers(point: Predicate): boolean {
    const { network } = this;
    if (point.arity !== 1) return false;
    if (this.version !== network.version) {
      this.version = network.version;
      const heads = new Map<Predicate, true>();
      for (const constraint of network.constraints) {
        if (superclass(constraint)) continue;
        for (const { predicate } of constraint.literals.filter(isPositiveAtom)) heads.set(predicate, true);
      }
      for (const point of network.tallied()) heads.set(point, true);
      this.climb(heads, () => true as const);
      this.mixed = new Set(heads.keys());
    }
    return !this.mixed.has(point);
  }

  /** For a class that it `covers`: the proof that the object is in it, if it is. */
  membership(point: Predicate, object: number): Proof | undefined {
    const { store } = this;
    const classes = new Map<Predicate, { constraint: Constraint; below: Predicate } | undefined>();
    for (const stored of store.mentioning(object, true)) {
      if (stored.arity === 1 && stored.positive && stored.rows.find([object]) >= 0)
        classes.set(stored, undefined);
    }
    this.climb(classes, (constraint, below) => ({ constraint, below }));
    if (!classes.has(point)) return undefined;
    const path: Constraint[] = [];
    let lowest = point;
    for (let link = classes.get(point); link; link = classes.get(lowest)) {
      path.push(link.constraint);
      lowest = link.below;
    }
    return path.reduceRight(
      (proof, constraint) => step(store, constraint, [object], superclass(constraint), [proof]),
      proofOf(lowest.reasons[lowest.rows.find([object])]!),
    );
  }
}
