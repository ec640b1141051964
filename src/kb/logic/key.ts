/** Keys: equal exactly when two forms differ only in the names of their bound variables. */
import type { Formula, Quantified, Term } from "./formula.js";
import { formatRational } from "./rational.js";
import { binds, freeVariables, ownTerms, subformulas } from "./traverse.js";

const witnessKeys = new WeakMap<Quantified, string>();

/** A witness can mention others twice over, so written out in full their keys would double at each level. */
const longKeys = new Map<string, string>();

function shortened(key: string): string {
  if (key.length <= 500) return key;
  if (!longKeys.has(key)) longKeys.set(key, `[${longKeys.size}]`);
  return longKeys.get(key) ?? key;
}

export function termKey(term: Term, bound: readonly string[] = []): string {
  switch (term.kind) {
    case "variable": {
      // Counted from the innermost binder, so that a closed formula has one key wherever it stands.
      const place = bound.lastIndexOf(term.name);
      return place < 0 ? `?${JSON.stringify(term.name)}` : `$${bound.length - place}`;
    }
    case "name":
      return JSON.stringify(term.key);
    case "amount":
      return `#${formatRational(term.value)}${term.unit === undefined ? "" : JSON.stringify(term.unit)}`;
    case "date":
      return `@${term.iso}`;
    case "compound":
      return `${JSON.stringify(term.functor)}(${term.args.map((arg) => termKey(arg, bound)).join()})`;
    case "arithmetic":
      return `(${termKey(term.left, bound)}${term.operator}${termKey(term.right, bound)})`;
    case "witness": {
      const known = witnessKeys.get(term.of);
      if (known !== undefined) return known;
      const key = shortened(`[${formulaKey(term.of, bound)}]`);
      if (freeVariables(term.of).length === 0) witnessKeys.set(term.of, key);
      return key;
    }
  }
}

function heading(formula: Formula): string {
  switch (formula.kind) {
    case "atom":
      return JSON.stringify(formula.predicate);
    case "compare":
      return formula.operator;
    case "at-least":
      return `at-least ${formula.count}`;
    case "likely":
      return formula.reliability;
    case "forall":
    case "exists":
      return formula.tag === undefined ? formula.kind : formula.kind + JSON.stringify(formula.tag);
    default:
      return formula.kind;
  }
}

export function formulaKey(formula: Formula, bound: readonly string[] = []): string {
  const inner = binds(formula) ? [...bound, formula.variable] : bound;
  const terms = ownTerms(formula);
  const parts = subformulas(formula);
  let key = "";
  for (let at = 0; at < terms.length; at++) key += (at > 0 ? "," : "") + termKey(terms[at] as Term, bound);
  for (let at = 0; at < parts.length; at++) key += (key ? "," : "") + formulaKey(parts[at] as Formula, inner);
  return `${heading(formula)}(${key})`;
}
