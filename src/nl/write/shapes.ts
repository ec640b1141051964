/** Equivalent shapes of one formula: quantifiers drawn out in front, or pushed in as English has them. */
import { and, conjuncts, exists, forall, implies, variable } from "../../kb/logic/build.js";
import type { Formula } from "../../kb/logic/formula.js";
import { binds, freeVariables, instantiate, mapParts } from "../../kb/logic/traverse.js";

export interface Run {
  readonly variables: readonly string[];
  readonly body: Formula;
}

/** The variables of a run of one quantifier. It stops at a name that comes twice. */
export function runOf(kind: "forall" | "exists", formula: Formula): Run {
  const variables: string[] = [];
  let body = formula;
  for (; body.kind === kind && binds(body) && !variables.includes(body.variable); body = body.body) {
    variables.push(body.variable);
  }
  return { variables, body };
}

/** Gives each quantifier a variable of its own, so that it can be moved without capturing another. */
function renamed(formula: Formula): Formula {
  const taken = new Set(freeVariables(formula));
  let count = 0;
  const rename = (part: Formula): Formula => {
    if (!binds(part)) return mapParts(part, rename);
    while (taken.has(`_${++count}`));
    const name = `_${count}`;
    return { ...part, variable: name, body: rename(instantiate(part, variable(name))) };
  };
  return rename(formula);
}

/** The conjuncts of a formula, with the variables of those that are existential added to `variables`. */
function opened(formula: Formula, variables: string[]): Formula[] {
  return conjuncts(formula).flatMap((part) => {
    if (part.kind !== "exists") return part;
    variables.push(part.variable);
    return opened(part.body, variables);
  });
}

function flatten(formula: Formula): Formula {
  const variables: string[] = [];
  if (formula.kind === "exists" || formula.kind === "and") {
    const parts = opened(formula, variables).map(flatten);
    return exists(variables, and(...parts));
  }
  if (formula.kind !== "forall" && formula.kind !== "implies") return mapParts(formula, flatten);
  const conditions: Formula[] = [];
  let claim: Formula = formula;
  while (claim.kind === "forall" || claim.kind === "implies") {
    if ("variable" in claim) variables.push(claim.variable);
    else conditions.push(...opened(claim.left, variables).map(flatten));
    claim = "variable" in claim ? claim.body : claim.right;
  }
  return forall(
    variables,
    conditions.length > 0 ? implies(and(...conditions), flatten(claim)) : flatten(claim),
  );
}

/** Each rule as "for all these, if all this then that", and each existential as one run. */
export function flattened(formula: Formula): Formula {
  return flatten(renamed(formula));
}

/** Quantifies each variable over just the conjuncts that hold it, starting with the least connected. */
function gathered(variables: readonly string[], parts: readonly Formula[]): Formula[] {
  const holding = (name: string): Formula[] => parts.filter((part) => freeVariables(part).includes(name));
  const links = (name: string): number => freeVariables(and(...holding(name))).length;
  const [next] = variables.toReversed().sort((a, b) => links(a) - links(b));
  if (next === undefined) return [...parts];
  const inside = holding(next);
  const rest = parts.filter((part) => !inside.includes(part));
  return gathered(
    variables.filter((name) => name !== next),
    [...rest, exists(next, and(...inside))],
  );
}

function nest(formula: Formula): Formula {
  if (formula.kind === "exists") {
    const { variables, body } = runOf("exists", formula);
    return and(...gathered([formula.variable], gathered(variables.slice(1), conjuncts(body).map(nest))));
  }
  const { variables, body } = runOf("forall", formula);
  if (variables.length === 0 || body.kind !== "implies") return mapParts(formula, nest);
  const concluded = freeVariables(body.right);
  const kept = variables.filter((name) => concluded.includes(name));
  const conditions = gathered(
    variables.filter((name) => !kept.includes(name)),
    conjuncts(body.left).map(nest),
  );
  return forall(kept, implies(and(...conditions), nest(body.right)));
}

/** "If X writes Y then X is an author" as "Everything that writes something is an author". */
export function nested(formula: Formula): Formula {
  return nest(flattened(formula));
}
