/** Which open instances a search has to work through. */
import type { Predicate } from "../store/predicate.js";
import type { Store } from "../store/store.js";
import type { Check } from "./checks.js";
import type { Theory } from "./theory.js";
import type { Instance, Watched } from "./watch.js";

/** With more open instances than this, only those about the objects reached so far are taken. */
const MAX_OPEN = 300;
const NEIGHBOURHOOD = 24;

/** The points on which working through a check can put + labels. */
export function labelledBy({ generator, alternatives }: Check): Predicate[] {
  return generator ? [generator.exists] : alternatives.map(({ predicate }) => predicate);
}

/** The given objects and, nearest first, a few that stored facts relate them to. */
export function neighbourhood(store: Store, objects: Iterable<number>): Set<number> {
  const near = new Set(objects);
  const most = near.size + NEIGHBOURHOOD;
  for (const id of near) {
    for (const { predicate, row } of store.rowsAbout(id)) {
      if (near.size >= most) return near;
      for (const other of predicate.rows.row(row)) near.add(other);
    }
  }
  return near;
}

export class Agenda {
  private readonly closed = new Map<Watched, Set<number>>();
  private readonly mattering = new Map<Check, boolean>();
  /** Rule o1: an object takes part once a label reaches it. */
  private readonly reached: Set<number>;
  private widened = false;

  constructor(
    private readonly theory: Theory,
    focus: readonly number[],
    private readonly target: Predicate | undefined,
  ) {
    this.reached = new Set(focus);
  }

  reach(objects: readonly number[]): void {
    for (const id of objects) this.reached.add(id);
  }

  close({ watched, row }: Instance): void {
    const rows = this.closed.get(watched) ?? new Set<number>();
    this.closed.set(watched, rows.add(row));
    this.theory.store.trail.record(() => rows.delete(row));
  }

  /** A check can be ignored if it has an alternative that can lead to no collision and no answer. */
  private matters(check: Check): boolean {
    let matters = this.mattering.get(check);
    if (matters === undefined) {
      matters = labelledBy(check).every((point) => {
        const { collides, points } = this.theory.network.reach([point]);
        return collides || (this.target !== undefined && points.has(this.target));
      });
      this.mattering.set(check, matters);
    }
    return matters;
  }

  /** `partial` says that some were left out, so that closing these does not make a model. */
  open(): { instances: Instance[]; partial: boolean } {
    const { watch } = this.theory;
    const troubled = [...watch.troubled].filter(({ check }) => this.matters(check));
    const count = troubled.reduce(
      (sum, watched) => sum + watched.open.length - (this.closed.get(watched)?.size ?? 0),
      0,
    );
    const partial = count > MAX_OPEN;
    if (partial && !this.widened) {
      this.widened = true;
      this.reach([...neighbourhood(this.theory.store, this.reached)]);
    }
    const instances: Instance[] = [];
    for (const watched of troubled) {
      const closed = this.closed.get(watched);
      for (const row of partial ? this.rowsReached(watched) : watched.open) {
        if (!closed?.has(row) && instances.length < MAX_OPEN) instances.push(watch.instance(watched, row));
      }
    }
    return { instances, partial };
  }

  private rowsReached({ check, table, open }: Watched): Iterable<number> {
    const { rows } = table;
    if (rows.arity === 0) return check.about.some((id) => this.reached.has(id)) ? open : [];
    const columns = Array.from({ length: rows.arity }, (_, column) => column);
    return new Set(
      [...this.reached].flatMap((id) => columns.flatMap((column) => rows.matching([...Array(column), id]))),
    );
  }
}
