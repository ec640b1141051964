/** Walking formulas: their parts, their free variables, and substitution. */
import { variable, witness } from "./build.js";
import type { AtLeast, Formula, Quantified, Term } from "./formula.js";

export function binds(formula: Formula): formula is Quantified | AtLeast {
  return formula.kind === "forall" || formula.kind === "exists" || formula.kind === "at-least";
}

/** Rebuilds one level of a formula. */
export function mapParts(
  formula: Formula,
  onFormula: (part: Formula) => Formula,
  onTerm: (term: Term) => Term = (term) => term,
): Formula {
  switch (formula.kind) {
    case "atom":
      return { ...formula, args: formula.args.map((term) => onTerm(term)) };
    case "equal":
    case "compare":
      return { ...formula, left: onTerm(formula.left), right: onTerm(formula.right) };
    case "inherits":
      return { ...formula, heir: onTerm(formula.heir), origin: onTerm(formula.origin) };
    case "and":
    case "or":
      return { ...formula, parts: formula.parts.map((part) => onFormula(part)) };
    case "implies":
    case "iff":
      return { ...formula, left: onFormula(formula.left), right: onFormula(formula.right) };
    case "believes":
    case "knows":
      return { ...formula, agent: onTerm(formula.agent), body: onFormula(formula.body) };
    default:
      return { ...formula, body: onFormula(formula.body) };
  }
}

const NONE: readonly never[] = [];

export function subformulas(formula: Formula): readonly Formula[] {
  if (formula.kind === "atom") return NONE;
  if ("parts" in formula) return formula.parts;
  if ("body" in formula) return [formula.body];
  return formula.kind === "implies" || formula.kind === "iff" ? [formula.left, formula.right] : NONE;
}

/** The terms that stand directly in a formula, not those of its subformulas. */
export function ownTerms(formula: Formula): readonly Term[] {
  if (formula.kind === "atom") return formula.args;
  if (formula.kind === "equal" || formula.kind === "compare") return [formula.left, formula.right];
  if (formula.kind === "inherits") return [formula.heir, formula.origin];
  return "agent" in formula ? [formula.agent] : NONE;
}

/** The class, if the formula only says that a variable is in one. */
export function classSaid(formula: Formula): string | undefined {
  const plain = formula.kind === "atom" && formula.args.length === 1 && formula.args[0]?.kind === "variable";
  return plain ? formula.predicate : undefined;
}

/** Whether a term is made of others, and so may need working out. */
export function isComputed({ kind }: Term): boolean {
  return kind === "arithmetic" || kind === "compound";
}

export function subterms(term: Term): readonly Term[] {
  if (term.kind === "compound") return term.args;
  return term.kind === "arithmetic" ? [term.left, term.right] : NONE;
}

/** Whether the formula or any formula inside it passes the test. Witnesses are not entered. */
export function contains(formula: Formula, test: (part: Formula) => boolean): boolean {
  if (test(formula)) return true;
  const parts = subformulas(formula);
  for (let at = 0; at < parts.length; at++) if (contains(parts[at] as Formula, test)) return true;
  return false;
}

function addWithParts(terms: readonly Term[], found: Term[]): void {
  for (let at = 0; at < terms.length; at++) {
    const term = terms[at] as Term;
    found.push(term);
    if (isComputed(term)) addWithParts(subterms(term), found);
  }
}

function addTermsIn(formula: Formula, found: Term[]): Term[] {
  addWithParts(ownTerms(formula), found);
  const parts = subformulas(formula);
  for (let at = 0; at < parts.length; at++) addTermsIn(parts[at] as Formula, found);
  return found;
}

/** Every term and subterm, in order of appearance. Witnesses are not entered. */
export function termsIn(formula: Formula): Term[] {
  return addTermsIn(formula, []);
}

const witnessVariables = new WeakMap<Quantified, readonly string[]>();

export function termVariables(term: Term): readonly string[] {
  if (term.kind === "variable") return [term.name];
  if (term.kind === "name") return NONE;
  if (term.kind !== "witness") return subterms(term).flatMap(termVariables);
  const names = witnessVariables.get(term.of) ?? freeVariables(term.of);
  witnessVariables.set(term.of, names);
  return names;
}

function addFreeVariables(formula: Formula, bound: readonly string[], found: string[]): string[] {
  const terms = ownTerms(formula);
  for (let at = 0; at < terms.length; at++) {
    const names = termVariables(terms[at] as Term);
    for (let place = 0; place < names.length; place++) {
      const name = names[place] as string;
      if (!bound.includes(name) && !found.includes(name)) found.push(name);
    }
  }
  const parts = subformulas(formula);
  const inner = binds(formula) ? [...bound, formula.variable] : bound;
  for (let at = 0; at < parts.length; at++) addFreeVariables(parts[at] as Formula, inner, found);
  return found;
}

/** In order of first appearance. */
export function freeVariables(formula: Formula): string[] {
  return addFreeVariables(formula, NONE, []);
}

export type Substitution = ReadonlyMap<string, Term>;

export function substituteTerm(term: Term, values: Substitution): Term {
  switch (term.kind) {
    case "variable":
      return values.get(term.name) ?? term;
    case "compound":
      return { ...term, args: term.args.map((arg) => substituteTerm(arg, values)) };
    case "arithmetic":
      return { ...term, left: substituteTerm(term.left, values), right: substituteTerm(term.right, values) };
    case "witness":
      return termVariables(term).length === 0 ? term : witness(substitute(term.of, values) as Quantified);
    default:
      return term;
  }
}

/** Replaces free variables, renaming a bound one that would capture a variable of a value. */
export function substitute(formula: Formula, values: Substitution): Formula {
  if (values.size === 0) return formula;
  if (!binds(formula)) {
    return mapParts(
      formula,
      (part) => substitute(part, values),
      (term) => substituteTerm(term, values),
    );
  }
  const inner = new Map(values);
  inner.delete(formula.variable);
  const incoming = [...inner.values()].flatMap(termVariables);
  if (!incoming.includes(formula.variable)) return { ...formula, body: substitute(formula.body, inner) };
  const name = unusedName(formula.variable, [...incoming, ...freeVariables(formula.body)]);
  inner.set(formula.variable, variable(name));
  return { ...formula, variable: name, body: substitute(formula.body, inner) };
}

export function unusedName(stem: string, taken: readonly string[]): string {
  let name = stem;
  for (let n = 2; taken.includes(name); n++) name = `${stem}${n}`;
  return name;
}

/** The body of a quantifier, said of one thing. */
export function instantiate(formula: Quantified | AtLeast, term: Term): Formula {
  return substitute(formula.body, new Map([[formula.variable, term]]));
}

/**
 * The things that a statement says outright to exist, by variable name. A later statement can
 * speak of them through these terms.
 */
export function witnessesOf(formula: Formula, found = new Map<string, Term>()): Map<string, Term> {
  if (formula.kind === "and") for (const part of formula.parts) witnessesOf(part, found);
  if (formula.kind !== "exists") return found;
  found.set(formula.variable, witness(formula));
  return witnessesOf(instantiate(formula, witness(formula)), found);
}
