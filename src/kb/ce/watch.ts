/**
 * Keeps every check up to date as facts come and go. The instances that no label meets yet are
 * "open". With none open, what the rules derive is a model of everything known: the knowledge is
 * consistent, and an atom that the rules do not derive does not follow.
 */
import { TRUE } from "../logic/build.js";
import { ordered } from "../logic/values.js";
import type { Proof } from "../proof/proof.js";
import type { Engine } from "../relational/engine.js";
import { Explainer } from "../relational/explain.js";
import type { RowRef, Table } from "../relational/table.js";
import { Predicate } from "../store/predicate.js";
import type { Store } from "../store/store.js";
import type { Check } from "./checks.js";
import { type Literal, rowOf } from "./constraint.js";
import type { Network } from "./network.js";
import { hasOrderLabels, orderCollision, orderLabelCounts, proveOrder } from "./order.js";

export interface Watched {
  readonly check: Check;
  readonly table: Table;
  /** The rows before this one have been looked at. */
  cursor: number;
  /** Those of them that were open then. */
  open: number[];
}

export interface Instance {
  readonly watched: Watched;
  readonly row: number;
  readonly values: readonly number[];
}

/** The alternatives of an open instance: those still possible, and the labels against the rest. */
export interface Standing {
  readonly possible: readonly Literal[];
  readonly against: readonly (RowRef | Proof)[];
}

/** Longer lists of open instances are not looked through again before each question. */
const MAX_PRUNED = 2000;

export class Watch {
  /** The checks with open instances. */
  readonly troubled = new Set<Watched>();
  private readonly watching = new Map<Check, Watched>();
  private readonly unbuilt = new Set<Check>();
  private readonly grown = new Set<Watched>();
  private version = -1;
  private prunedAt = -1;
  /** How many labels on comparisons have been checked against each other. */
  private orderLabels = [0, 0, 0, 0];

  constructor(
    private readonly store: Store,
    private readonly network: Network,
    private readonly engine: Engine,
  ) {}

  get isEmpty(): boolean {
    return this.watching.size + this.unbuilt.size === 0 && !hasOrderLabels(this.store);
  }

  /** `trail` is the one that will undo what called for the check. */
  add(check: Check, trail = this.network.trail): void {
    this.unbuilt.add(check);
    trail.record(() => {
      const watched = this.watching.get(check);
      if (watched) this.engine.drop(watched.table);
      this.unbuilt.delete(check);
    });
  }

  private build(check: Check): void {
    const predicate = new Predicate(check.rule.head.length, () => TRUE);
    const table = this.engine.watch(predicate, check.rule, check.generator?.brings);
    const watched: Watched = { check, table, cursor: 0, open: [] };
    this.watching.set(check, watched);
    table.onChange = () => {
      if (!table.dropped) {
        this.grown.add(watched);
        return;
      }
      this.engine.redefine(predicate);
      this.watching.delete(check);
      this.grown.delete(watched);
      this.troubled.delete(watched);
      this.unbuilt.add(check);
    };
  }

  /** Saves what is known of a check's rows, for when the present world is left. */
  private save(watched: Watched): void {
    const { cursor, open } = watched;
    const { length } = open;
    this.store.trail.record(() => {
      watched.cursor = cursor;
      watched.open = open;
      open.length = length;
      if (!watched.table.dropped) this.grown.add(watched);
    });
  }

  /** Looks at the new instances. Returns the proof of a collision, if one of them is. */
  update(): Proof | undefined {
    const { engine } = this;
    engine.keeping = true;
    try {
      engine.refresh();
      if (this.version !== this.store.version && this.network.lookouts.length > 0) {
        // A label that met an instance may have rested on something not being known.
        for (const { check, table } of [...this.watching.values()]) {
          if (check.alternatives.length > 0 || check.generator) engine.drop(table);
        }
        engine.refresh();
      }
      this.version = this.store.version;
      if (this.unbuilt.size > 0) {
        for (const check of this.unbuilt) this.build(check);
        this.unbuilt.clear();
      }
      engine.settle();
      for (const watched of this.grown) {
        const collision = this.scan(watched);
        if (collision) return collision;
        this.grown.delete(watched);
      }
      return hasOrderLabels(this.store) ? this.checkOrder() : undefined;
    } finally {
      engine.keeping = false;
    }
  }

  private checkOrder(): Proof | undefined {
    const { store, orderLabels } = this;
    const counts = orderLabelCounts(store);
    if (counts.every((count, kind) => count === orderLabels[kind])) return undefined;
    const collision = orderCollision(store, orderLabels);
    if (collision) return collision;
    this.orderLabels = counts;
    store.trail.record(() => {
      this.orderLabels = orderLabels;
    });
    return undefined;
  }

  private scan(watched: Watched): Proof | undefined {
    this.save(watched);
    for (; watched.cursor < watched.table.rows.size; watched.cursor++) {
      const instance = this.instance(watched, watched.cursor);
      const standing = this.assess(instance);
      if (!standing) continue;
      if (standing.possible.length === 0 && !watched.check.generator)
        return this.conclude(instance, standing);
      watched.open.push(watched.cursor);
    }
    if (watched.open.length > 0) this.troubled.add(watched);
    else this.troubled.delete(watched);
    return undefined;
  }

  /** Drops the open instances that later facts have met. */
  prune(): void {
    if (this.prunedAt === this.store.version) return;
    this.prunedAt = this.store.version;
    for (const watched of this.troubled) {
      if (watched.open.length > MAX_PRUNED) continue;
      this.save(watched);
      watched.open = watched.open.filter((row) => this.assess(this.instance(watched, row)));
      if (watched.open.length === 0) this.troubled.delete(watched);
    }
  }

  instance(watched: Watched, row: number): Instance {
    return { watched, row, values: watched.table.rows.row(row) };
  }

  rowOf(literal: Literal, { values }: Instance): number[] {
    return rowOf(literal, values).map((id) => this.store.symbols.canonical(id));
  }

  /** Undefined if the instance is met. */
  assess(instance: Instance): Standing | undefined {
    const { alternatives, generator } = instance.watched.check;
    const { values } = instance;
    if (!this.store.isCurrent(values)) return undefined;
    if (
      generator &&
      (generator.example.rows.matching(values).length > 0 || this.engine.holds(generator.met, values))
    ) {
      return undefined;
    }
    const rows = alternatives.map((literal) => this.rowOf(literal, instance));
    if (alternatives.some((literal, i) => this.truth(literal, rows[i]!, true))) return undefined;
    const possible: Literal[] = [];
    const against: (RowRef | Proof)[] = [];
    for (const [i, literal] of alternatives.entries()) {
      const falsity = this.truth(literal, rows[i]!, false);
      if (!falsity) possible.push(literal);
      else if (falsity !== true) against.push(falsity);
    }
    return { possible, against };
  }

  /** Whether a literal is `wanted`: by a label, or evidently from its terms. */
  private truth(literal: Literal, row: readonly number[], wanted: boolean): RowRef | Proof | boolean {
    const { symbols } = this.store;
    const sign = literal.positive === wanted;
    const point = literal.predicate.signed(sign);
    const [a, b] = row as [number, number];
    if (literal.kind === "equal") {
      // Rigid terms that do not differ, like a year and a day in it, are left as they are.
      if (sign) return a === b || (symbols.isRigid(a) && symbols.isRigid(b) && !symbols.differ(a, b));
      return (
        symbols.differ(a, b) || (this.engine.holds(point, row) ?? this.engine.holds(point, [b, a]) ?? false)
      );
    }
    if (literal.kind === "atom") return this.engine.holds(point, row) ?? false;
    const result = ordered(literal.kind, symbols.term(a), symbols.term(b));
    if (result !== undefined) return result === sign;
    return (
      this.engine.holds(point, row) ??
      (sign ? proveOrder(this.store, literal.kind, a, b) : undefined) ??
      false
    );
  }

  premises({ watched, row }: Instance, explainer = new Explainer()): readonly Proof[] {
    return explainer.explain({ input: watched.table, row }).from;
  }

  /** Proves the one possible alternative or, with none, a collision. */
  conclude(instance: Instance, { possible, against }: Standing): Proof {
    const explainer = new Explainer();
    const premises = [
      ...this.premises(instance, explainer),
      ...against.map((ref) => ("claim" in ref ? ref : explainer.explain(ref))),
    ];
    return instance.watched.check.conclude(instance.values, possible[0], premises);
  }
}
