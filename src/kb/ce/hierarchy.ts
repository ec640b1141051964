/**
 * Class hierarchies. Asked from the top, "is this one of those?" has to look at every class below.
 * Started from the object, a + label climbs by rule p1 through just the few classes above it.
 */
import type { Formula } from "../logic/formula.js";
import { classSaid } from "../logic/traverse.js";
import { type Premise, proofOf } from "../proof/premise.js";
import type { Proof } from "../proof/proof.js";
import type { Packed } from "../store/pack.js";
import type { Predicate } from "../store/predicate.js";
import type { Store } from "../store/store.js";
import { type Constraint, isPositiveAtom, type Literal, subclass } from "./constraint.js";
import type { Network } from "./network.js";
import { step } from "./step.js";

/** "Every A is a B", which is common enough to be worth making without the general passes. */
export function subclassConstraint(
  { predicates }: Store,
  formula: Formula,
  basis: Premise,
  role: Constraint["role"],
): Constraint | undefined {
  if (formula.kind !== "forall" || formula.body.kind !== "implies") return undefined;
  const classIn = (side: Formula): Predicate | undefined => {
    const key = classSaid(side);
    return key === undefined ? undefined : predicates.get(key, 1);
  };
  const below = classIn(formula.body.left);
  const above = classIn(formula.body.right);
  return below && above && subclass(below, above, formula.variable, basis, role);
}

const NONE: readonly never[] = [];

function isPlain({ kind, args }: Literal): boolean {
  return kind === "atom" && args.length === 1 && args[0] === ~0;
}

/** The superclass, if the constraint only makes `below` a subclass of it. */
function superclass({ literals, guards }: Constraint, below?: Predicate): Literal | undefined {
  if (literals.length !== 2 || guards.length > 0) return undefined;
  const sub = literals[literals[0]!.positive ? 1 : 0]!;
  const sup = literals[literals[0]!.positive ? 0 : 1]!;
  if (below && sub.predicate !== below) return undefined;
  return !sub.positive && sup.positive && isPlain(sub) && isPlain(sup) ? sup : undefined;
}

/** A class goes by the number of its word if it has one, so that climbing past it need not make it. */
type Class = Predicate | number;

function classFor(point: Predicate): Class {
  return point.word < 0 ? point : point.word;
}

/** For each class that was reached, the one below it and what links them. The starts have none. */
type Climb = Map<Class, { readonly link: Constraint | Packed; readonly below: Class } | undefined>;

export class Hierarchy {
  /** The classes that can gain members other than from a stored label and subclass constraints. */
  private mixed = new Set<Predicate>();
  private version = -1;

  constructor(
    private readonly store: Store,
    private readonly network: Network,
  ) {}

  private pointOf(found: Class): Predicate {
    return typeof found === "number" ? this.store.predicates.classOf(found) : found;
  }

  /** Adds the classes above these, nearest first, until `goal` is among them. */
  private climb(classes: Climb, goal?: Class): void {
    const { network, store } = this;
    const pending = [...classes.keys()];
    const reach = (above: Class, link: Constraint | Packed, below: Class): void => {
      if (classes.has(above)) return;
      classes.set(above, { link, below });
      pending.push(above);
    };
    for (let next = 0; next < pending.length && pending[next] !== goal; next++) {
      const below = pending[next]!;
      const point = typeof below === "number" ? store.predicates.made(below) : below;
      const made = point ? network.madeOn(point) : NONE;
      for (let at = 0; at < made.length; at++) {
        const above = superclass(made[at]!, point)?.predicate;
        if (above) reach(classFor(above), made[at]!, below);
      }
      const rising = typeof below === "number" ? network.subclasses.risingFrom(below) : NONE;
      for (let at = 0; at < rising.length; at++)
        reach(network.subclasses.above(rising[at]!), rising[at]!, below);
    }
  }

  covers(point: Predicate): boolean {
    const { network } = this;
    if (point.arity !== 1) return false;
    if (this.version !== network.version) {
      this.version = network.version;
      const heads: Climb = new Map();
      for (const constraint of network.constraints) {
        if (superclass(constraint)) continue;
        for (const { predicate } of constraint.literals.filter(isPositiveAtom))
          heads.set(classFor(predicate), undefined);
      }
      for (const tallied of network.tallied()) heads.set(classFor(tallied), undefined);
      this.climb(heads);
      this.mixed = new Set(Array.from(heads.keys(), (head) => this.pointOf(head)));
    }
    return !this.mixed.has(point);
  }

  /** For a class that it `covers`: the proof that the object is in it, if it is. */
  membership(point: Predicate, object: number): Proof | undefined {
    const { store } = this;
    const classes: Climb = new Map();
    for (const stored of store.mentioning(object, true)) {
      if (stored.arity === 1 && stored.positive && stored.rows.has([object]))
        classes.set(classFor(stored), undefined);
    }
    for (const word of store.predicates.waitingClassesOf(object)) classes.set(word, undefined);
    let lowest = classFor(point);
    this.climb(classes, lowest);
    if (!classes.has(lowest)) return undefined;
    const path: (Constraint | Packed)[] = [];
    for (let rung = classes.get(lowest); rung; rung = classes.get(lowest)) {
      path.push(rung.link);
      lowest = rung.below;
    }
    const start = this.pointOf(lowest);
    return path.reduceRight<Proof>(
      (proof, link) => this.stepUp(link, object, proof),
      proofOf(start.reason(start.rows.find([object]))),
    );
  }

  private stepUp(link: Constraint | Packed, object: number, below: Proof): Proof {
    const { store } = this;
    const { subclasses } = this.network;
    if (typeof link === "number" && !store.symbols.hasAliases)
      return subclasses.step(link, store.symbols.term(object), below);
    const constraint = typeof link === "number" ? subclasses.constraint(link) : link;
    return step(store, constraint, [object], superclass(constraint), [below]);
  }
}
