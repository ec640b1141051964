/** A CE network with its labels and its engine. Worlds are entered by adding to it, and left by undoing. */
import type { Term } from "../logic/formula.js";
import { formulaKey } from "../logic/key.js";
import { contains, isComputed } from "../logic/traverse.js";
import { formulaOf, type Premise, proofOf } from "../proof/premise.js";
import type { Budget } from "../relational/budget.js";
import { Engine } from "../relational/engine.js";
import { NO_PACK, type Pack, type Packed } from "../store/pack.js";
import type { Predicate } from "../store/predicate.js";
import { Store } from "../store/store.js";
import { checksFor, collisionCheck } from "./checks.js";
import type { Constraint, Literal } from "./constraint.js";
import { Hierarchy, subclassConstraint } from "./hierarchy.js";
import { Network } from "./network.js";
import { Points } from "./points.js";
import { step } from "./step.js";
import { Watch } from "./watch.js";

export class Theory {
  readonly store: Store;
  readonly network: Network;
  readonly hierarchy: Hierarchy;
  readonly engine: Engine;
  readonly watch: Watch;
  readonly points: Points;
  /** Whether any statement counts to two or more. */
  counts = false;
  private readonly mention = (term: Term): number => this.store.mention(term);

  constructor(
    readonly budget: Budget,
    readonly closed: boolean,
    /** What words mean. Kept here for the theories that are made from this one. */
    readonly meanings: readonly Premise[],
    pack: Pack = NO_PACK,
  ) {
    this.store = new Store(pack);
    this.network = new Network(this.store);
    this.hierarchy = new Hierarchy(this.store, this.network);
    this.points = new Points(this);
    this.engine = new Engine(this.store, this.network, budget);
    this.watch = new Watch(this.store, this.network, this.engine);
    this.store.onMerge = (alias) => this.engine.merged(alias);
    this.network.onRedefine = (predicate) => this.engine.redefine(predicate);
  }

  /** Adds some packed statements of one layout. */
  addPacked(run: readonly Packed[]): void {
    const { store } = this;
    const { pack } = store;
    const { layout } = pack.patternOf(run[0]!);
    if (layout.kind === "fact") {
      const { args } = layout;
      const point = store.predicate(layout.predicate, args.length).signed(layout.positive);
      const ids = store.mentionWords(pack.wordsAt(run, ...args));
      const row = args.slice();
      for (let at = 0, next = 0; at < run.length; at++) {
        for (let column = 0; column < row.length; column++) row[column] = ids[next++]!;
        this.label(point, row, run[at]!);
      }
    } else if (layout.kind === "member") {
      store.addMembers(
        run,
        store.mentionWords(pack.wordsAt(run, layout.object)),
        pack.wordsAt(run, layout.of),
      );
    } else if (layout.kind === "subclass") {
      store.touch();
      this.network.addPacked(run, pack.wordsAt(run, layout.below), pack.wordsAt(run, layout.above));
    } else {
      for (const packed of run) this.add(pack.unpack(packed));
    }
  }

  /** Takes a closed formula as true in the present world. Does not look for a contradiction. */
  add(premise: Premise): void {
    const { store } = this;
    const formula = formulaOf(premise);
    const fact = formula.kind === "not" ? formula.body : formula;
    if (fact.kind === "atom" && !fact.args.some(isComputed)) {
      const row = fact.args.map(this.mention);
      this.label(store.predicate(fact.predicate, row.length).signed(fact === formula), row, premise);
      return;
    }
    store.touch();
    const role = store.searching ? "hypothesis" : "known";
    const subclass = subclassConstraint(store, formula, premise, role);
    if (subclass) {
      this.network.add(subclass);
      return;
    }
    this.counts ||=
      role === "known" && contains(formula, (part) => part.kind === "at-least" && part.count > 1);
    this.points.constrain(premise, formula, role);
  }

  /** One that only repeats others need not be `checked`. */
  impose(constraint: Constraint, checked = true): void {
    const { store } = this;
    const [only] = constraint.literals;
    const single =
      constraint.literals.length === 1 && constraint.guards.length === 0 && constraint.names.length === 0;
    // Only the user can make two names the same: a hypothesis that does so has to collide.
    const isLabel = ({ kind, positive, args }: Literal): boolean => {
      if (kind === "equal") return !positive || this.canMerge(args, constraint.role === "known");
      return kind === "atom" || this.canMerge(args, false);
    };
    if (only && single && isLabel(only)) {
      const row = only.args.map((id) => store.symbols.canonical(id));
      const reason = step(store, constraint, [], only, []);
      const same = constraint.basis && formulaKey(reason.claim) === formulaKey(formulaOf(constraint.basis));
      this.label(only.predicate.signed(only.positive), row, same ? constraint.basis : reason);
      return;
    }
    this.network.add(constraint);
    for (const check of checked ? checksFor(store, constraint) : []) this.watch.add(check);
  }

  private canMerge(row: readonly number[], names: boolean): boolean {
    const { symbols } = this.store;
    return row.some((arg) => {
      const id = symbols.canonical(arg);
      return !symbols.isRigid(id) || (names && symbols.term(id).kind === "name");
    });
  }

  /** Puts a label on a point. On equality, that is the second kind of collision: two objects are one. */
  label(point: Predicate, row: readonly number[], reason: Premise | Packed): void {
    const { store } = this;
    if (point === store.equality) {
      store.merge(row[0]!, row[1]!, proofOf(store.pack.unpack(reason)));
      return;
    }
    const positive = point.positive ? point : point.opposite;
    if (!point.positive && point.rows.size === 0)
      this.watch.add(collisionCheck(store, positive), store.trail);
    store.add(point, row, reason);
  }

  /** Runs `work` in a world below the present one. The world stays only if `keep` says so. */
  world<T>(work: () => T, keep: (result: T) => boolean = () => false): T {
    const trails = [this.store.trail, this.network.trail];
    let kept = false;
    for (const trail of trails) trail.begin();
    try {
      const result = work();
      kept = keep(result);
      return result;
    } finally {
      for (const trail of trails) {
        if (kept) trail.commit();
        else trail.rollback();
      }
    }
  }

  /** A world whose labels are not knowledge: what is "not known" stays as it is outside. */
  hypothetically<T>(work: () => T): T {
    const { searching } = this.store;
    this.store.searching = true;
    try {
      return this.world(work);
    } finally {
      this.store.searching = searching;
    }
  }
}
