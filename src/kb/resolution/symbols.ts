/**
 * The symbols of one problem. Any formula can stand as an atom, and any witness as a Skolem term:
 * its symbol is its form with a hole for each term in it, and those terms are its arguments.
 */
import { variable, witness } from "../logic/build.js";
import type { Formula, Quantified, Term } from "../logic/formula.js";
import { formulaKey, termKey } from "../logic/key.js";
import { binds, mapParts, substitute, substituteTerm, termVariables } from "../logic/traverse.js";
import { calculate } from "../logic/values.js";
import type { Application, Functor, InputTerm, Literal, Predicate } from "./clause.js";

/** What the free variables of a formula stand for. */
export type Environment = ReadonlyMap<string, InputTerm>;

export function holeName(place: number): string {
  return `\0${place}`;
}

function filling(args: readonly Term[]): Map<string, Term> {
  return new Map(args.map((arg, place) => [holeName(place), arg]));
}

export function fillFunctor({ form }: Functor, args: readonly Term[]): Term {
  return substituteTerm(form, filling(args));
}

export function fillPredicate({ form }: Predicate, args: readonly Term[]): Formula {
  return substitute(form, filling(args));
}

/** Moves to `taken` each largest term that is free of the formula's own bound variables. */
function hollow(formula: Formula, bound: readonly string[], taken: Term[]): Formula {
  const inner = binds(formula) ? [...bound, formula.variable] : bound;
  return mapParts(
    formula,
    (part) => hollow(part, inner, taken),
    (term) => hollowTerm(term, bound, taken),
  );
}

function hollowTerm(term: Term, bound: readonly string[], taken: Term[]): Term {
  const tied = bound.length > 0 && termVariables(term).some((name) => bound.includes(name));
  return tied ? hollowParts(term, bound, taken) : variable(holeName(taken.push(term) - 1));
}

function hollowParts(term: Term, bound: readonly string[], taken: Term[]): Term {
  switch (term.kind) {
    case "compound":
      return { ...term, args: term.args.map((arg) => hollowTerm(arg, bound, taken)) };
    case "arithmetic":
      return {
        ...term,
        left: hollowTerm(term.left, bound, taken),
        right: hollowTerm(term.right, bound, taken),
      };
    case "witness":
      return witness(hollow(term.of, bound, taken) as Quantified);
    default:
      return term;
  }
}

export class Symbols {
  private readonly functors = new Map<string, Functor>();
  private readonly predicates = new Map<string, Predicate>();
  private readonly groundTerms = new Map<string, Application>();
  private readonly groundNumbers = new Map<InputTerm, number>();
  private readonly witnesses = new Map<Term, InputTerm>();

  /** In order of first appearance. */
  constants(): Application[] {
    return [...this.groundTerms.values()].filter((term) => term.args.length === 0);
  }

  compounds(): Functor[] {
    return [...this.functors.values()].filter((functor) => functor.form.kind === "compound");
  }

  literal(formula: Formula, positive: boolean, environment: Environment): Literal {
    const taken: Term[] = [];
    const form = hollow(formula, [], taken);
    const key = formulaKey(form);
    const predicate = this.predicates.get(key) ?? { id: this.predicates.size, form, arity: taken.length };
    this.predicates.set(key, predicate);
    return { positive, predicate, args: taken.map((term) => this.term(term, environment)) };
  }

  term(term: Term, environment: Environment): InputTerm {
    if (term.kind === "variable") {
      const value = environment.get(term.name);
      if (value === undefined)
        throw new Error(`The variable ${term.name} is free in an input to resolution.`);
      return value;
    }
    const known = this.witnesses.get(term);
    if (known !== undefined) return known;
    const taken: Term[] = [];
    const form = hollowParts(term, [], taken);
    const key = termKey(form);
    const functor = this.functors.get(key) ?? { id: this.functors.size, form, arity: taken.length };
    this.functors.set(key, functor);
    const args = taken.map((part) => this.term(part, environment));
    const compiled = this.apply(functor, args);
    // Witnesses nest, and each holds the earlier ones many times over.
    if (term.kind === "witness" && termVariables(term).length === 0) this.witnesses.set(term, compiled);
    return compiled;
  }

  /** The value of an arithmetic functor at two arguments, if it has one. */
  calculate({ form }: Functor, left?: InputTerm, right?: InputTerm): InputTerm | undefined {
    if (form.kind !== "arithmetic" || typeof left !== "object" || typeof right !== "object") return undefined;
    const value = calculate(form.operator, left.functor.form, right.functor.form);
    return value && this.term(value, new Map());
  }

  private apply(functor: Functor, args: readonly InputTerm[]): InputTerm {
    if (!args.every((arg) => this.groundNumbers.has(arg))) return { functor, args, ground: false };
    const value = this.calculate(functor, args[0], args[1]);
    if (value !== undefined) return value;
    const key = `${functor.id} ${args.map((arg) => this.groundNumbers.get(arg))}`;
    const known = this.groundTerms.get(key);
    if (known) return known;
    const term = { functor, args, ground: true };
    this.groundTerms.set(key, term);
    this.groundNumbers.set(term, this.groundNumbers.size);
    return term;
  }
}
