/** Where + labels can lead. It errs on the side of reaching: a constraint counts once any one condition does. */
import type { Predicate } from "../store/predicate.js";
import type { Store } from "../store/store.js";
import { type Constraint, isAlternative } from "./constraint.js";

export interface Reach {
  readonly points: ReadonlySet<Predicate>;
  readonly collides: boolean;
  /** Whether two terms may be merged, which can touch any point. */
  readonly identifies: boolean;
}

/** What leads on from a point. */
export interface Ways {
  constraintsOn(point: Predicate): readonly Constraint[];
  linkedFrom(point: Predicate): readonly Predicate[];
}

/** A walk depends on the constraints alone, so `collides` leaves out the - labels that it may meet. */
interface Walk extends Reach {
  readonly order: readonly Predicate[];
}

/** The walks that are kept hold no more points than this between them. */
const MOST_KEPT = 20_000;

function reads({ literals }: Constraint, point: Predicate): boolean {
  for (let at = 0; at < literals.length; at++)
    if (literals[at]!.predicate === point && !literals[at]!.positive) return true;
  return false;
}

/** Adds the points on which a label could meet the constraint, and says whether there are any. */
function addOpen({ literals, role }: Constraint, mayBeUnnamed: boolean, points: Set<Predicate>): boolean {
  let any = false;
  for (let at = role === "goal" ? literals.length - 1 : 0; at < literals.length; at++) {
    const literal = literals[at]!;
    if (role !== "goal" && !isAlternative(literal)) continue;
    // Between names and values, an equality or a comparison is true or false already.
    if (literal.kind !== "atom" && !mayBeUnnamed) continue;
    points.add(literal.predicate);
    any = true;
  }
  return any;
}

export class Reaches {
  /** The walks from single points, and whether anything was unnamed when they were made. */
  private readonly walks = new Map<Predicate, Walk>();
  private anyUnnamed = false;
  private kept = 0;

  constructor(
    private readonly store: Store,
    private readonly ways: Ways,
  ) {}

  /** To be called whenever the ways change. */
  forget(): void {
    if (this.kept === 0) return;
    this.walks.clear();
    this.kept = 0;
  }

  from(starts: readonly Predicate[]): Reach {
    const anyUnnamed = this.store.unnamed.rows.size > 0;
    if (anyUnnamed !== this.anyUnnamed || this.kept > MOST_KEPT) this.forget();
    this.anyUnnamed = anyUnnamed;
    const only = starts.length === 1 ? starts[0] : undefined;
    let walk = only && this.walks.get(only);
    if (!walk) {
      walk = this.walk(starts, anyUnnamed);
      if (only) {
        this.walks.set(only, walk);
        this.kept += walk.order.length;
      }
    }
    const { order } = walk;
    for (let at = 0; at < order.length && !walk.collides; at++)
      if (order[at]!.negated?.rows.size) return { ...walk, collides: true };
    return walk;
  }

  private walk(starts: readonly Predicate[], mayBeUnnamed: boolean): Walk {
    const points = new Set(starts);
    const { equality, orders, things } = this.store;
    let collides = false;
    for (const point of points) {
      collides ||= point === equality || point === orders["<"] || point === orders["<="];
      if (point === things && !mayBeUnnamed) return this.walk(starts, true);
      for (const linked of this.ways.linkedFrom(point)) points.add(linked);
      const constraints = this.ways.constraintsOn(point);
      for (let at = 0; at < constraints.length; at++) {
        const constraint = constraints[at]!;
        if (point === things || reads(constraint, point))
          collides = !addOpen(constraint, mayBeUnnamed, points) || collides;
      }
    }
    return { points, order: [...points], collides, identifies: points.has(equality) };
  }
}
