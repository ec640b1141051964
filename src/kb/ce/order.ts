/** Comparisons that were stated of things whose value is not known, and what follows from them. */
import { and, compare, FALSE, implies } from "../logic/build.js";
import type { Compare } from "../logic/formula.js";
import { isValue, ordered } from "../logic/values.js";
import { proofOf } from "../proof/premise.js";
import type { Proof } from "../proof/proof.js";
import type { Predicate } from "../store/predicate.js";
import type { Store } from "../store/store.js";
import { axiom } from "./axioms.js";

const OPERATORS = ["<", "<="] as const;

/** A term, and the stated comparisons that lead to it. */
interface Bound {
  readonly id: number;
  readonly strict: boolean;
  readonly labels: readonly Proof[];
}

/** The terms above a term, or below it if `column` is 1. A chain ends at a value. */
function bounds(store: Store, start: number, column: 0 | 1): Bound[] {
  const found: Bound[] = [{ id: start, strict: false, labels: [] }];
  for (const { id, strict, labels } of found) {
    if (isValue(store.symbols.term(id))) continue;
    for (const operator of OPERATORS) {
      const point = store.orders[operator];
      const { rows } = point;
      for (const row of rows.withValue(column, id)) {
        const next = { id: rows.row(row)[1 - column]!, strict: strict || operator === "<" };
        if (found.some((other) => other.id === next.id && (other.strict || !next.strict))) continue;
        found.push({ ...next, labels: [...labels, proofOf(point.reason(row))] });
      }
    }
  }
  return found;
}

function pointsOf({ orders }: Store): { operator: Compare["operator"]; point: Predicate }[] {
  return OPERATORS.flatMap((operator) =>
    [orders[operator], orders[operator].opposite].map((point) => ({ operator, point })),
  );
}

/** How many labels of each kind there are on comparisons. */
export function orderLabelCounts({ orders: { "<": less, "<=": atMost } }: Store): number[] {
  return [less.rows.size, less.opposite.rows.size, atMost.rows.size, atMost.opposite.rows.size];
}

export function hasOrderLabels({ orders: { "<": less, "<=": atMost } }: Store): boolean {
  return less.rows.size + less.opposite.rows.size + atMost.rows.size + atMost.opposite.rows.size > 0;
}

/** Proves a comparison from a chain of stated ones, with at most one step between two values. */
export function proveOrder(
  store: Store,
  operator: Compare["operator"],
  low: number,
  high: number,
): Proof | undefined {
  const term = (id: number) => store.symbols.term(id);
  const claim = compare(term(low), operator, term(high));
  const below = bounds(store, high, 1);
  for (const up of bounds(store, low, 0)) {
    for (const down of below) {
      const between = operator === "<" && !up.strict && !down.strict ? "<" : "<=";
      const meets = up.id === down.id && between === "<=";
      const labels = [...up.labels, ...down.labels];
      if (labels.length === 0 || !(meets || ordered(between, term(up.id), term(down.id)))) continue;
      const links = [
        ...labels.map((label) => label.claim),
        ...(meets ? [] : [compare(term(up.id), between, term(down.id))]),
      ];
      return { claim, rule: "logic", from: [axiom(implies(and(...links), claim)), ...labels] };
    }
  }
  return undefined;
}

/** A stated or denied comparison that the others, or the values themselves, rule out. */
function collisionAt(
  store: Store,
  operator: Compare["operator"],
  point: Predicate,
  row: number,
): Proof | undefined {
  const [low, high] = point.rows.row(row) as [number, number];
  const label = proofOf(point.reason(row));
  const result = ordered(operator, store.symbols.term(low), store.symbols.term(high));
  if (result === !point.positive) return { claim: FALSE, rule: "collision", from: [label] };
  const against = point.positive
    ? proveOrder(store, operator === "<" ? "<=" : "<", high, low)
    : proveOrder(store, operator, low, high);
  const circular = point.positive && operator === "<" && low === high;
  if (!against && !circular) return undefined;
  const from = against ? [label, against] : [label];
  const law = point.positive ? [axiom(implies(and(...from.map(({ claim }) => claim)), FALSE))] : [];
  return { claim: FALSE, rule: "collision", from: [...law, ...from] };
}

/** Checks the labels beyond the first `checked` of each kind, and those that a chain ties to them. */
export function orderCollision(store: Store, checked: readonly number[]): Proof | undefined {
  const kinds = pointsOf(store);
  const pending = kinds.flatMap((kind, place) =>
    Array.from({ length: kind.point.rows.size - checked[place]! }, (_, i) => ({
      ...kind,
      row: checked[place]! + i,
    })),
  );
  const met = new Set<number>();
  for (const { operator, point, row } of pending) {
    const collision = collisionAt(store, operator, point, row);
    if (collision) return collision;
    for (const id of point.rows.row(row)) {
      if (met.has(id) || isValue(store.symbols.term(id))) continue;
      met.add(id);
      for (const kind of kinds) {
        for (const other of kind.point.rows.containing(id)) pending.push({ ...kind, row: other });
      }
    }
  }
  return undefined;
}
