import { Unusable } from "../ce/assemble.js";
import type { Reading } from "../ce/clausify.js";
import type { Goal } from "../ce/points.js";
import { fill } from "../ce/template.js";
import { not } from "../logic/build.js";
import type { Proof } from "../proof/proof.js";
import { Explainer } from "../relational/explain.js";
import { type Input, Table } from "../relational/table.js";
import { Relation } from "../store/relation.js";
import type { Store } from "../store/store.js";
import type { Inquiry } from "./inquiry.js";
import { reflect } from "./reflection.js";

/** Longer lists are left in the order in which they were derived. */
const MAX_SORTED = 2000;
const MAX_DENIED = 500;

/** Whether an answer can be given out: it is no alias, and no generated object. */
function isDefinite(store: Store, id: number): boolean {
  return !store.symbols.isAlias(id) && store.symbols.term(id).kind !== "witness";
}

/** The rows to give out, in order of first mention if they are few. Undefined for all, as they stand. */
function listed(store: Store, rows: Relation, denied: Relation): number[] | undefined {
  const { size, arity, cells } = rows;
  const mixed = store.unnamed.rows.size > 0 || store.symbols.hasAliases || denied.size > 0;
  if (!mixed && size > MAX_SORTED) return undefined;
  const isListed = (row: readonly number[]): boolean =>
    row.every((id) => isDefinite(store, id)) && denied.find(row) < 0;
  const order = rows.matching([]).filter((row) => !mixed || isListed(rows.row(row)));
  if (order.length > MAX_SORTED) return order;
  return order.sort((a, b) => {
    let column = 0;
    while (column < arity - 1 && cells[a * arity + column] === cells[b * arity + column]) column++;
    return cells[a * arity + column]! - cells[b * arity + column]!;
  });
}

/** The answers to a formula. Its proofs can be had only until the world changes. */
export class Findings {
  readonly length: number;
  /** Whether the formula also holds of something that has no name. */
  readonly hasUnnamed: boolean;
  /** Whether a rule on the way takes different names to be different things. */
  readonly presuming: boolean;
  private readonly input: Input;
  private readonly cells: Int32Array;
  private readonly order: readonly number[] | undefined;
  /** How many answers the rules gave. Those in `extra` come after them. */
  private readonly derived: number;
  private readonly extra: readonly [number[], Proof][];
  private readonly explainer = new Explainer();

  constructor(
    inquiry: Inquiry,
    readonly goal: Goal,
    reading: Reading,
  ) {
    const { store, engine } = inquiry.theory;
    const byRules = (): Input => engine.solve(goal.predicate, []);
    const first = byRules();
    const sources = first instanceof Table ? [...first.sources()] : [];
    if (sources.some(({ unbounded }) => unbounded)) throw new Unusable({ kind: "unbounded" });
    this.presuming = sources.some(({ presuming }) => presuming);
    // A question about the known members needs no search, unless there are none.
    this.extra = reading !== "members" || first.rows.size === 0 ? reflect(inquiry, goal, first.rows) : [];
    // That every known member fits does not outweigh knowing that not all do.
    const asked = reading === "members" && first.rows.size <= MAX_DENIED ? first.rows.matching([]) : [];
    const denied = new Relation(first.rows.arity);
    for (const row of asked.map((place) => first.rows.row(place))) {
      if (inquiry.prove(not(fill(goal.template, store.terms(row))), [], false)) denied.add(row);
    }
    // The searches may have dropped the table.
    this.input = byRules();
    const { size, arity, cells } = this.input.rows;
    this.order = listed(store, this.input.rows, denied);
    this.derived = this.order?.length ?? size;
    this.hasUnnamed = this.derived + denied.size < size;
    this.length = this.derived + this.extra.length;
    // Once a world is left, its tables are cut back and written over.
    this.cells = store.trail.isOpen ? cells.slice(0, size * arity) : cells;
  }

  /** Whether some answers took more than the rules. */
  get reflected(): boolean {
    return this.extra.length > 0;
  }

  at(row: number, column: number): number {
    if (row >= this.derived) return this.extra[row - this.derived]![0][column]!;
    return this.cells[(this.order?.[row] ?? row) * this.goal.predicate.arity + column]!;
  }

  row(row: number): number[] {
    return Array.from({ length: this.goal.predicate.arity }, (_, column) => this.at(row, column));
  }

  proof(row: number): Proof {
    if (row >= this.derived) return this.extra[row - this.derived]![1];
    return this.explainer.explain({ input: this.input, row: this.order?.[row] ?? row });
  }
}
