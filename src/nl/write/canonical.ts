/** When two formulas are the same reading: what English word order does not fix is left out. */
import { and, exists, forall, not, or } from "../../kb/logic/build.js";
import type { Formula } from "../../kb/logic/formula.js";
import { termKey } from "../../kb/logic/key.js";
import { binds, mapParts, ownTerms, subformulas } from "../../kb/logic/traverse.js";
import { flattened, runOf } from "./shapes.js";

/** Longer runs of one quantifier are compared in the order given. */
const MOST_REORDERED = 4;

function orders(names: readonly string[]): string[][] {
  if (names.length < 2 || names.length > MOST_REORDERED) return [[...names]];
  return names.flatMap((name, index) => orders(names.toSpliced(index, 1)).map((rest) => [name, ...rest]));
}

function universal(formula: Formula): Formula {
  if (formula.kind !== "not" || formula.body.kind !== "exists") return mapParts(formula, universal);
  return forall(formula.body.variable, { kind: "not", body: universal(formula.body.body) });
}

/** "No A is a B" and "There is no A that is a B" are one reading. */
function denied(formula: Formula): Formula {
  const { variables, body } = runOf("forall", formula);
  const [conditions, claim] = body.kind === "implies" ? [[body.left], body.right] : [[], body];
  if (variables.length === 0 || claim.kind !== "not") return formula;
  return not(flattened(exists(variables, and(...conditions, claim.body))));
}

function key(given: Formula, bound: readonly string[]): string {
  const formula = denied(given);
  if (formula.kind === "forall" || formula.kind === "exists") {
    const { variables: names, body: inner } = runOf(formula.kind, formula);
    const [least] = orders(names)
      .map((order) => key(inner, [...bound, ...order]))
      .sort();
    return `${formula.kind} ${names.length}(${least})`;
  }
  if (formula.kind === "and" || formula.kind === "or") {
    const flat = (formula.kind === "and" ? and : or)(...formula.parts);
    if (flat.kind !== formula.kind) return key(flat, bound);
    const parts = [...new Set(subformulas(flat).map((part) => key(part, bound)))].sort();
    return parts.length === 1 ? parts.join() : `${formula.kind}(${parts.join()})`;
  }
  const terms = ownTerms(formula).map((term) => termKey(term, bound));
  const inner = binds(formula) ? [...bound, formula.variable] : bound;
  const parts = subformulas(formula).map((part) => key(part, inner));
  const detail = ["predicate", "operator", "count", "reliability"].map((field) =>
    Reflect.get(formula, field),
  );
  return `${formula.kind}${JSON.stringify(detail)}(${[...(formula.kind === "equal" ? terms.sort() : terms), ...parts].join()})`;
}

/** Ignores the names of variables, tags, the order of conjuncts and disjuncts, and where a quantifier stands if it could move. */
export function canonicalKey(formula: Formula): string {
  return key(flattened(universal(formula)), []);
}
