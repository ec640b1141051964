/**
 * Finding the members of a class, as in appendix A of the CE report. Suction is the rules run
 * backwards from the class, and identification is the merging of an object with a known one.
 * Reflection tests candidates one by one; a model picks them, since what follows holds in all models.
 */
import { Unusable } from "../ce/assemble.js";
import type { Reading } from "../ce/clausify.js";
import { orderLabelCount } from "../ce/order.js";
import type { Goal } from "../ce/points.js";
import { stratify } from "../ce/strata.js";
import { fill } from "../ce/template.js";
import { not, TRUE } from "../logic/build.js";
import type { Formula } from "../logic/formula.js";
import { contains, freeVariables, mapParts } from "../logic/traverse.js";
import type { Proof } from "../proof/proof.js";
import { Explainer } from "../relational/explain.js";
import { type Input, Table } from "../relational/table.js";
import { Relation } from "../store/relation.js";
import type { Store } from "../store/store.js";
import { type Inquiry, objectsIn } from "./inquiry.js";

const MAX_CANDIDATES = 5000;
const FEW_CANDIDATES = 12;
const MAX_DENIED = 500;
/** Longer lists are left in the order in which they were derived. */
const MAX_SORTED = 10_000;

/** A formula that holds wherever this one does, and that labels alone can show to hold. */
function relaxed(formula: Formula): Formula {
  switch (formula.kind) {
    case "and":
    case "or":
    case "exists":
      return mapParts(formula, relaxed);
    case "at-least":
      return formula.count > 0
        ? { kind: "exists", variable: formula.variable, body: relaxed(formula.body) }
        : TRUE;
    case "not":
    case "implies":
    case "iff":
    case "forall":
    case "unproved":
    case "compare":
      return TRUE;
    default:
      return formula;
  }
}

/** Whether an answer can be given out: it is no alias, and no generated object. */
function isDefinite(store: Store, id: number): boolean {
  return !store.symbols.isAlias(id) && store.symbols.term(id).kind !== "witness";
}

/** Whether the rules alone find every answer. They settle an order or a difference only from the terms. */
function isComplete(inquiry: Inquiry, { exact, predicate, template }: Goal): boolean {
  const { store } = inquiry.theory;
  const isOpen = (part: Formula): boolean =>
    part.kind === "compare"
      ? orderLabelCount(store) > 0
      : part.kind === "not" && part.body.kind === "equal" && store.unnamed.rows.size > 0;
  return exact && !contains(template.formula, isOpen) && inquiry.isSettled(predicate);
}

/** Rows that hold in the models looked at, and that the rules alone have not found. */
function candidatesFor(inquiry: Inquiry, goal: Goal, found: Relation): Relation {
  const { theory } = inquiry;
  const { store, engine, points } = theory;
  const formula = relaxed(goal.template.formula);
  const point = points.goal({ ...goal.template, formula }, "classical").predicate;
  // In a model's world the table of what was found grows too.
  const { size } = found;
  const isCandidate = (row: readonly number[]): boolean => {
    const place = found.find(row);
    return (place < 0 || place >= size) && row.every((id) => store.symbols.term(id).kind !== "witness");
  };
  const gather = (contrary: boolean, among?: Relation): Relation => {
    const candidates = new Relation(point.arity);
    const read = (): void => {
      const { rows } = engine.solve(point, []);
      for (let at = 0; at < rows.size && candidates.size <= MAX_CANDIDATES; at++) {
        const row = rows.row(at);
        if (isCandidate(row) && (!among || among.find(row) >= 0)) candidates.add(row);
      }
    };
    if (inquiry.isSettled(point)) read();
    else
      inquiry.search({
        focus: objectsIn(theory, formula),
        formulas: [formula],
        target: { point, read },
        contrary,
      });
    return candidates;
  };
  if (store.things.rows.size ** (point.arity - freeVariables(formula).length) > 100 * MAX_CANDIDATES) {
    inquiry.limit ??= "steps";
    return new Relation(point.arity);
  }
  const first = gather(false);
  return first.size > FEW_CANDIDATES && first.size <= MAX_CANDIDATES ? gather(true, first) : first;
}

/** The answers that the rules miss, with their proofs. */
function reflect(inquiry: Inquiry, goal: Goal, found: Relation): [number[], Proof][] {
  const { store } = inquiry.theory;
  if (isComplete(inquiry, goal)) return [];
  const candidates = candidatesFor(inquiry, goal, found);
  const proved: [number[], Proof][] = [];
  for (let at = 0; at < candidates.size; at++) {
    const row = candidates.row(at);
    if (at === MAX_CANDIDATES || inquiry.allowance.steps < 0) {
      inquiry.limit ??= "steps";
      break;
    }
    const proof =
      store.isCurrent(row) &&
      inquiry.prove(fill(goal.template, store.terms(row)), [], candidates.size <= FEW_CANDIDATES);
    if (proof) proved.push([row, proof]);
  }
  return proved;
}

/**
 * Runs `work` once the tests of what is known can be trusted. They read the rules alone, so what
 * only follows by cases is first put down as a label.
 */
export function withLemmas<T>(inquiry: Inquiry, work: () => T): T {
  const { theory } = inquiry;
  const { sought } = theory.points;
  if ([...sought.values()].every((goal) => isComplete(inquiry, goal))) return work();
  return theory.world(() => {
    for (const predicate of stratify(theory.network, sought.keys()) ?? []) {
      const goal = sought.get(predicate)!;
      if (isComplete(inquiry, goal)) continue;
      for (const [row, proof] of reflect(inquiry, goal, theory.engine.solve(predicate, []).rows))
        theory.label(predicate, row, proof);
      theory.watch.update();
    }
    return work();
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
  private readonly order: Int32Array;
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
    const mixed = store.unnamed.rows.size > 0 || store.symbols.hasAliases;
    const order = new Int32Array(size);
    let count = 0;
    for (let row = 0; row < size; row++) {
      let column = mixed ? 0 : arity;
      while (column < arity && isDefinite(store, cells[row * arity + column]!)) column++;
      if (column === arity && (denied.size === 0 || denied.find(this.input.rows.row(row)) < 0))
        order[count++] = row;
    }
    this.hasUnnamed = count + denied.size < size;
    // A copy, as the table's own cells are written over once its world is left.
    this.cells = cells.slice(0, size * arity);
    this.order = order.subarray(0, count);
    this.length = count + this.extra.length;
    if (count <= MAX_SORTED) {
      this.order.sort((a, b) => {
        let column = 0;
        while (column < arity - 1 && cells[a * arity + column] === cells[b * arity + column]) column++;
        return cells[a * arity + column]! - cells[b * arity + column]!;
      });
    }
  }

  /** Whether some answers took more than the rules. */
  get reflected(): boolean {
    return this.extra.length > 0;
  }

  at(row: number, column: number): number {
    const { length } = this.order;
    return row < length
      ? this.cells[this.order[row]! * this.goal.predicate.arity + column]!
      : this.extra[row - length]![0][column]!;
  }

  row(row: number): number[] {
    return Array.from({ length: this.goal.predicate.arity }, (_, column) => this.at(row, column));
  }

  proof(row: number): Proof {
    const { length } = this.order;
    return row < length
      ? this.explainer.explain({ input: this.input, row: this.order[row]! })
      : this.extra[row - length]![1];
  }
}
