/**
 * Rules derive all that a constraint with one + label says. Any other constraint, or part of one,
 * needs a check: a search for the instances in which none of its literals is true yet.
 */
import { FALSE, TRUE } from "../logic/build.js";
import type { Proof } from "../proof/proof.js";
import type { RuleWay } from "../relational/flatten.js";
import type { Condition, Rule } from "../relational/rule.js";
import type { Predicate } from "../store/predicate.js";
import { inOrder } from "../store/relation.js";
import type { Store } from "../store/store.js";
import { type Constraint, falsity, isAlternative, isPositiveAtom, type Literal } from "./constraint.js";
import { step } from "./step.js";

/** Rule b2: where a point says that something exists and nothing fits, an object is generated. */
export interface Generator {
  /** Labelled with the fillings of the formula's holes. */
  readonly exists: Predicate;
  /** Labelled with those and the object. */
  readonly example: Predicate;
  /** Holds where some object already fits. */
  readonly met: Predicate;
  /** Whether a way of deriving `exists` brings its own example. */
  brings(way: RuleWay): boolean;
}

export interface Check {
  /** Its rows are the instances. Its proofs only carry their premises. */
  readonly rule: Rule;
  readonly alternatives: readonly Literal[];
  readonly generator?: Generator;
  /** The constants that its instances are about. */
  readonly about: readonly number[];
  /** Concludes an alternative, or falsity. */
  conclude(values: readonly number[], literal: Literal | undefined, premises: readonly Proof[]): Proof;
}

function instances(variables: number, conditions: readonly Condition[]): Rule {
  const head = inOrder(variables).map((slot) => ~slot);
  return { head, conditions, variables, justify: (_, from) => ({ claim: TRUE, rule: "logic", from }) };
}

export function checksFor(store: Store, constraint: Constraint): Check[] {
  const { literals, guards, names, role } = constraint;
  if (role === "goal") return [];
  const alternatives = literals.filter(isAlternative);
  const hasRule = alternatives.filter(isPositiveAtom).length === 1;
  if (hasRule && alternatives.length === 1) return [];
  const conditions = [
    ...literals.filter((literal) => !isPositiveAtom(literal)).map((literal) => falsity(literal, true)),
    ...guards.map(({ test }) => test),
  ];
  const check = (...first: Condition[]): Check => ({
    rule: instances(names.length, [...first, ...conditions]),
    alternatives,
    about: literals.flatMap(({ args }) => args.filter((arg) => arg >= 0)),
    conclude: (values, literal, premises) => step(store, constraint, values, literal, premises),
  });
  if (!hasRule) return [check()];
  // The rule covers the instances whose equalities and comparisons can be settled from their terms.
  const { unnamed } = store;
  const open = new Set(alternatives.flatMap(({ kind, args }) => (kind === "atom" ? [] : args)));
  return [...open]
    .filter((arg) => arg < 0 || !store.symbols.isRigid(arg))
    .map((arg) => check({ kind: "holds", predicate: unnamed, args: [arg], only: unnamed, silent: true }));
}

function collisionOf(variables: number, conditions: readonly Condition[]): Check {
  return {
    rule: instances(variables, conditions),
    alternatives: [],
    about: [],
    conclude: (_values, _literal, from) => ({ claim: FALSE, rule: "collision", from }),
  };
}

/** The first kind of collision: a + and a - label for one object on one point. */
export function collisionCheck(store: Store, point: Predicate): Check {
  const minus = point.opposite;
  if (point === store.equality)
    return collisionOf(1, [{ kind: "holds", predicate: minus, args: [~0, ~0], only: minus }]);
  const args = inOrder(point.arity).map((slot) => ~slot);
  return collisionOf(point.arity, [
    { kind: "holds", predicate: point, args },
    { kind: "holds", predicate: minus, args, only: minus },
  ]);
}

export function generatorCheck(generator: Generator): Check {
  const { exists } = generator;
  const args = inOrder(exists.arity).map((slot) => ~slot);
  return { ...collisionOf(exists.arity, [{ kind: "holds", predicate: exists, args }]), generator };
}
