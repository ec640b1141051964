/** Which open instances a search has to work through. */
import type { Predicate } from "../store/predicate.js";
import type { Store } from "../store/store.js";
import type { Check } from "./checks.js";
import type { Brief } from "./search.js";
import type { Theory } from "./theory.js";
import type { Instance, Watched } from "./watch.js";

/** With more open instances than this, only those about the objects reached so far are taken. */
const MAX_OPEN = 300;
/** Once those are closed, up to this many others are taken, to complete a model. */
const MAX_COMPLETED = 6000;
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
  private most = MAX_OPEN;
  private left = 0;
  private bearing: ((check: Check) => boolean) | undefined;

  constructor(
    private readonly theory: Theory,
    private readonly brief: Brief,
  ) {
    this.reached = new Set(brief.focus);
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
      const { target } = this.brief;
      matters = labelledBy(check).every((point) => {
        const { collides, points } = this.theory.network.reach([point]);
        return collides || (target !== undefined && points.has(target.point));
      });
      this.mattering.set(check, matters);
    }
    return matters;
  }

  private count(checks: readonly Watched[]): number {
    return checks.reduce(
      (sum, watched) => sum + watched.open.length - (this.closed.get(watched)?.size ?? 0),
      0,
    );
  }

  /** Sets the inference in its surroundings, and tells which checks it has any tie to. */
  private survey(): (check: Check) => boolean {
    const { network, store } = this.theory;
    const { formulas } = this.brief;
    this.reach([...neighbourhood(store, this.reached)]);
    const points = formulas && network.connected(formulas);
    return (check) => !points || labelledBy(check).some((point) => points.has(point));
  }

  /** Takes on the instances that were left out, if they are not too many. */
  widen(): boolean {
    if (this.brief.local || this.most === MAX_COMPLETED || this.left > MAX_COMPLETED) return false;
    this.most = MAX_COMPLETED;
    return true;
  }

  /** `partial` says that some were left out, so that closing these does not make a model. */
  open(): { instances: Instance[]; partial: boolean } {
    const { watch } = this.theory;
    let troubled = [...watch.troubled].filter(({ check }) => this.matters(check));
    if (this.count(troubled) > MAX_OPEN) this.bearing ??= this.survey();
    troubled = troubled.filter(({ check }) => this.bearing?.(check) ?? true);
    this.left = this.count(troubled);
    const partial = this.left > this.most;
    const instances: Instance[] = [];
    for (const watched of troubled) {
      const closed = this.closed.get(watched);
      for (const row of partial ? this.rowsReached(watched) : watched.open) {
        if (!closed?.has(row) && instances.length < this.most) instances.push(watch.instance(watched, row));
      }
    }
    return { instances, partial };
  }

  private rowsReached({ check, table, open }: Watched): Iterable<number> {
    const { rows } = table;
    if (rows.arity === 0) {
      return check.about.length === 0 || check.about.some((id) => this.reached.has(id)) ? open : [];
    }
    return new Set([...this.reached].flatMap((id) => rows.containing(id)));
  }
}
