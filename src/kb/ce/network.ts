/** The constraints by the points that they touch, and the rules that put labels on each point. */
import type { Formula } from "../logic/formula.js";
import { subformulas } from "../logic/traverse.js";
import type { Premise } from "../proof/premise.js";
import type { Program, Rule, Tally } from "../relational/rule.js";
import type { Packed } from "../store/pack.js";
import type { Predicate } from "../store/predicate.js";
import type { Store } from "../store/store.js";
import { Stack, Trail } from "../store/trail.js";
import { type Constraint, falsity, isPositiveAtom, type Literal } from "./constraint.js";
import { PackedSubclasses } from "./packed-subclasses.js";
import { type Reach, Reaches, type Ways } from "./reach.js";
import { step } from "./step.js";

/** The kinds of formula whose only points are those of their atoms. */
const PLAIN: ReadonlySet<Formula["kind"]> = new Set([
  "atom",
  "not",
  "and",
  "or",
  "implies",
  "iff",
  "forall",
  "exists",
]);

const NONE: readonly never[] = [];

/**
 * Whether a constraint is read towards this literal. Always towards its one + label, and in the
 * direction in which it was written. Also towards any literal that has all its variables, as that
 * looks no further than the objects asked about. The other directions are left to the search.
 */
function leadsTo(constraint: Constraint, literal: Literal): boolean {
  const { literals, guards, names, role } = constraint;
  if (role === "goal") return literal === literals.at(-1);
  const others = literals.filter((other) => other !== literal);
  if (literal.positive && !others.some(isPositiveAtom)) return true;
  if (!literal.condition && others.every(({ condition }) => condition)) return true;
  return guards.length === 0 && names.every((_, slot) => literal.args.includes(~slot));
}

/** Whether a variable is found by no condition, so that any new thing is an instance. */
function rangesOverAll({ literals, names }: Constraint): boolean {
  for (let slot = 0; slot < names.length; slot++) {
    if (!literals.some(({ kind, positive, args }) => kind === "atom" && !positive && args.includes(~slot)))
      return true;
  }
  return false;
}

export class Network implements Program, Ways {
  /** Changes with the constraints, goals aside. */
  version = 0;
  /** Apart from the store's, so that a question's definitions can go while its tables stay. */
  readonly trail = new Trail();
  /** The constraints that ask what is known. */
  readonly lookouts: Constraint[] = [];
  /** All but the packed ones, which only put one class within another. */
  readonly constraints: Constraint[] = [];
  readonly subclasses: PackedSubclasses;
  onRedefine: (predicate: Predicate) => void = () => {};
  private readonly added = new Stack<Constraint | Packed>(this.trail, (newest) =>
    typeof newest === "number" ? this.removePacked(newest) : this.remove(newest),
  );
  /** Oldest first. The packed constraints that a point still awaits are newer than all of these. */
  private readonly touching = new Map<Predicate, Constraint[]>();
  private readonly rules = new Map<Predicate, Rule[]>();
  private readonly tallies = new Map<Predicate, Tally>();
  /** Points whose labels give labels on others by counting or by generating an object. */
  private readonly links = new Map<Predicate, Predicate[]>();
  private readonly reaches: Reaches;

  constructor(private readonly store: Store) {
    this.reaches = new Reaches(store, this);
    this.subclasses = new PackedSubclasses(store);
  }

  get size(): number {
    return this.added.items.length;
  }

  private enlist<T>(lists: Map<Predicate, T[]>, key: Predicate, item: T): void {
    const list = lists.get(key);
    if (!list) lists.set(key, [item]);
    else if (list.at(-1) !== item) list.push(item);
  }

  private delist<T>(lists: Map<Predicate, T[]>, key: Predicate, item: T): void {
    const list = lists.get(key);
    if (list?.at(-1) === item) list.pop();
    if (list?.length === 0) lists.delete(key);
  }

  private redefine({ literals, role }: Constraint): void {
    if (role !== "goal") this.version++;
    this.reaches.forget();
    for (const { predicate, positive } of role === "goal" ? literals.slice(-1) : literals) {
      this.forgetRules(positive ? predicate : predicate.negated);
    }
  }

  private forgetRules(point: Predicate | undefined): void {
    if (!point) return;
    if (this.rules.size > 0) this.rules.delete(point);
    this.onRedefine(point);
  }

  add(constraint: Constraint): void {
    this.added.push(constraint);
    this.constraints.push(constraint);
    for (const { predicate } of constraint.literals) {
      this.unpackOn(predicate);
      this.enlist(this.touching, predicate, constraint);
    }
    if (rangesOverAll(constraint)) this.enlist(this.touching, this.store.things, constraint);
    if (constraint.guards.some(({ test }) => test.kind === "known")) this.lookouts.push(constraint);
    this.redefine(constraint);
  }

  /** Only ever the newest. */
  private remove(constraint: Constraint): void {
    this.constraints.pop();
    for (const { predicate } of constraint.literals) this.delist(this.touching, predicate, constraint);
    this.delist(this.touching, this.store.things, constraint);
    if (this.lookouts.at(-1) === constraint) this.lookouts.pop();
    this.redefine(constraint);
  }

  /** Adds packed statements that the class of each word below is within that of the word above. */
  addPacked(run: readonly Packed[], below: readonly number[], above: readonly number[]): void {
    this.added.pushAll(run);
    this.subclasses.add(run, below, above);
    this.redefineClasses(below, above);
  }

  private removePacked(packed: Packed): void {
    const { subclasses } = this;
    const constraint = subclasses.remove(packed);
    for (const { predicate } of constraint?.literals ?? []) this.delist(this.touching, predicate, constraint);
    this.redefineClasses([subclasses.below(packed)], [subclasses.above(packed)]);
  }

  /** A class that has not been made has no rules to forget. */
  private redefineClasses(below: readonly number[], above: readonly number[]): void {
    const { predicates } = this.store;
    this.version++;
    this.reaches.forget();
    for (let at = predicates.nextMade(below, 0); at < below.length; at = predicates.nextMade(below, at + 1))
      this.forgetRules(predicates.classOf(below[at]!).negated);
    for (let at = predicates.nextMade(above, 0); at < above.length; at = predicates.nextMade(above, at + 1))
      this.forgetRules(predicates.classOf(above[at]!));
  }

  private unpackOn(point: Predicate): void {
    if (!this.subclasses.awaits(point.word)) return;
    for (const constraint of this.subclasses.take(point.word)) this.enlist(this.touching, point, constraint);
  }

  /** What each constraint was made from. */
  bases(): Premise[] {
    const { pack } = this.store;
    return this.added.items.flatMap(
      (item) => (typeof item === "number" ? pack.unpack(item) : item.basis) ?? [],
    );
  }

  /** Makes every class that a packed constraint speaks of. */
  makeClasses(): void {
    for (const item of this.added.items) if (typeof item === "number") this.subclasses.constraint(item);
  }

  link(from: Predicate, to: Predicate): void {
    this.enlist(this.links, from, to);
    this.reaches.forget();
    this.trail.record(() => {
      this.delist(this.links, from, to);
      this.reaches.forget();
    });
  }

  linkedFrom(point: Predicate): readonly Predicate[] {
    return this.links.get(point) ?? NONE;
  }

  linkedTo(point: Predicate): Predicate[] {
    return [...this.links].flatMap(([from, targets]) => (targets.includes(point) ? [from] : []));
  }

  addTally(predicate: Predicate, tally: Tally): void {
    this.tallies.set(predicate, tally);
    this.trail.record(() => this.tallies.delete(predicate));
    this.link(tally.member, predicate);
  }

  tallied(): Iterable<Predicate> {
    return this.tallies.keys();
  }

  tallyOf(predicate: Predicate): Tally | undefined {
    return this.tallies.get(predicate);
  }

  constraintsOn(point: Predicate): readonly Constraint[] {
    this.unpackOn(point);
    return this.madeOn(point);
  }

  /** The same, without the packed ones that the point still awaits. */
  madeOn(point: Predicate): readonly Constraint[] {
    return this.touching.get(point) ?? NONE;
  }

  rulesFor(predicate: Predicate, known = false): readonly Rule[] {
    const cached = known ? undefined : this.rules.get(predicate);
    if (cached) return cached;
    const point = predicate.positive ? predicate : predicate.opposite;
    const rules: Rule[] = [];
    for (const constraint of this.constraintsOn(point)) {
      if (known && constraint.role === "hypothesis") continue;
      for (const literal of constraint.literals) {
        const concludes =
          literal.kind === "atom" && literal.predicate === point && literal.positive === predicate.positive;
        if (concludes && leadsTo(constraint, literal)) rules.push(this.rule(constraint, literal));
      }
    }
    if (!known && rules.length > 0) this.rules.set(predicate, rules);
    return rules;
  }

  private rule(constraint: Constraint, literal: Literal): Rule {
    const conditions = constraint.literals
      .filter((other) => other !== literal)
      .map((other) => falsity(other, constraint.lenient));
    for (const { test } of constraint.guards) conditions.push(test);
    return {
      head: literal.args,
      conditions,
      variables: constraint.names.length,
      justify: (values, premises) => step(this.store, constraint, values, literal, premises),
    };
  }

  /** The points that any chain of constraints ties to these formulas. Undefined if that may be all. */
  connected(formulas: readonly Formula[]): Set<Predicate> | undefined {
    const { store } = this;
    const points = new Set([store.things]);
    const isPlain = (formula: Formula): boolean => {
      if (formula.kind === "atom") points.add(store.predicate(formula.predicate, formula.args.length));
      return PLAIN.has(formula.kind) && subformulas(formula).every(isPlain);
    };
    if (!formulas.every(isPlain)) return undefined;
    for (const point of points) {
      if (point === store.equality && store.unnamed.rows.size > 0) return undefined;
      for (const linked of [...this.linkedFrom(point), ...this.linkedTo(point)]) points.add(linked);
      for (const { literals, guards } of this.constraintsOn(point)) {
        if (guards.some(({ test }) => test.kind === "known")) return undefined;
        for (const { predicate } of literals) points.add(predicate);
      }
    }
    return points;
  }

  reach(starts: readonly Predicate[]): Reach {
    return this.reaches.from(starts);
  }
}
