/** A subformula with holes, so that it can be a point of the network with a label for each filling. */
import { variable } from "../logic/build.js";
import type { Formula, Term } from "../logic/formula.js";
import { binds, freeVariables, mapParts, substitute, termVariables } from "../logic/traverse.js";

export interface Template {
  /** Its free variables are the `holes`. */
  readonly formula: Formula;
  readonly holes: readonly string[];
  /** What filled the holes where it was found. */
  readonly terms: readonly Term[];
}

export function hole(place: number): string {
  return `#${place}`;
}

export function fill({ formula, holes }: Omit<Template, "terms">, terms: readonly Term[]): Formula {
  return substitute(formula, new Map(holes.map((name, place) => [name, terms[place]!])));
}

/** A hole for each free variable. */
export function overVariables(formula: Formula, names: readonly string[] = freeVariables(formula)): Template {
  const holes = names.map((_, place) => hole(place));
  return { formula: fill({ formula, holes: names }, holes.map(variable)), holes, terms: names.map(variable) };
}

/**
 * A hole for each term that no quantifier inside binds, so that formulas of one shape share a
 * point. A count keeps the constants that are not directly related to what it counts: holes there
 * would make its members a product of unrelated things.
 */
export function overTerms(whole: Formula): Template {
  const terms: Term[] = [];
  const keepsConstants = (formula: Formula): boolean =>
    whole.kind === "at-least" &&
    !(formula.kind === "atom" && freeVariables(formula).includes(whole.variable));
  const open = (formula: Formula, outer: readonly string[]): Formula => {
    const bound = binds(formula) ? [...outer, formula.variable] : outer;
    const openTerm = (term: Term): Term => {
      const names = termVariables(term);
      if (names.length === 0 && keepsConstants(formula)) return term;
      if (!names.some((name) => bound.includes(name))) return variable(hole(terms.push(term) - 1));
      if (term.kind === "compound") return { ...term, args: term.args.map(openTerm) };
      return term.kind === "arithmetic"
        ? { ...term, left: openTerm(term.left), right: openTerm(term.right) }
        : term;
    };
    return mapParts(formula, (part) => open(part, bound), openTerm);
  };
  const formula = open(whole, []);
  return { formula, holes: terms.map((_, place) => hole(place)), terms };
}
