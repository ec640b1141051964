import { hasOrderLabels } from "../ce/order.js";
import type { Goal } from "../ce/points.js";
import { stratify } from "../ce/strata.js";
import { fill } from "../ce/template.js";
import { TRUE } from "../logic/build.js";
import type { Formula } from "../logic/formula.js";
import { contains, freeVariables, mapParts } from "../logic/traverse.js";
import type { Proof } from "../proof/proof.js";
import { Relation } from "../store/relation.js";
import { type Inquiry, objectsIn } from "./inquiry.js";

const MAX_CANDIDATES = 10_000;
const FEW_CANDIDATES = 12;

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
    case "believes":
      return TRUE;
    default:
      return formula;
  }
}

/** Whether the rules alone find every answer. They enter no view, and settle an order or a difference only from the terms. */
function isComplete(inquiry: Inquiry, { exact, predicate, template }: Goal): boolean {
  const { store } = inquiry.theory;
  const isOpen = (part: Formula): boolean => {
    if (part.kind === "compare") return hasOrderLabels(store);
    if (part.kind === "not" && part.body.kind === "equal") return store.unnamed.rows.size > 0;
    return part.kind === "believes";
  };
  return exact && !contains(template.formula, isOpen) && inquiry.isSettled(predicate);
}

/** Rows that hold in the models looked at, and that the rules alone have not found. */
function candidatesFor(inquiry: Inquiry, goal: Goal, found: Relation): Relation {
  const { theory } = inquiry;
  const { store, engine, points } = theory;
  const formula = relaxed(goal.template.formula);
  const point = points.goal({ ...goal.template, formula }, "possible").predicate;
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
  if (store.things.rows.size ** (point.arity - freeVariables(formula).length) > 50 * MAX_CANDIDATES) {
    inquiry.limit ??= "steps";
    return new Relation(point.arity);
  }
  const first = gather(false);
  return first.size > FEW_CANDIDATES && first.size <= MAX_CANDIDATES ? gather(true, first) : first;
}

/** The answers that the rules miss, with their proofs. */
export function reflect(inquiry: Inquiry, goal: Goal, found: Relation): [number[], Proof][] {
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
  if (sought.size === 0 || [...sought.values()].every((goal) => isComplete(inquiry, goal))) return work();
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
