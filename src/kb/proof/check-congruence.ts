/** Numbers for closed terms and formulas: the same number if some equalities make them the same. */
import type { Formula, Term } from "../logic/formula.js";
import { termKey } from "../logic/key.js";
import { binds, ownTerms, subformulas, subterms, termVariables } from "../logic/traverse.js";
import { calculate, isValue } from "../logic/values.js";

/** A quantifier's tag is left out: it chooses the witness, and has no bearing on truth. */
function heading(formula: Formula): string {
  if (formula.kind === "atom") return JSON.stringify(formula.predicate);
  if (formula.kind === "compare") return formula.operator;
  if (formula.kind === "at-least") return `at-least ${formula.count}`;
  return formula.kind === "likely" ? formula.reliability : formula.kind;
}

/** Whether two amounts, dates or compounds differ on their face, whatever their parts are. */
export function builtDifferently(left: Term, right: Term): boolean {
  if (left.kind !== "compound" || right.kind !== "compound") return termKey(left) !== termKey(right);
  return left.functor !== right.functor || left.args.length !== right.args.length;
}

/** The parts that must be equal for two compounds to be. */
export function partPairs(left: Term, right: Term): (readonly [Term, Term])[] {
  if (left.kind !== "compound" || right.kind !== "compound") return [];
  return left.args.map((arg, place) => [arg, right.args[place] ?? arg]);
}

export class Congruence {
  /** Set once the equalities have made two different amounts, dates or compounds the same. */
  impossible = false;
  private readonly shapes = new Map<string, number>();
  /** Always leads to a lower number, which is why `equate` comes to an end. */
  private readonly merged = new Map<number, number>();
  private readonly constructions = new Map<number, Term>();
  private readonly equations: (readonly [Term, Term])[] = [];
  private readonly numbered = new Map<Term | Formula, number>();

  equate(left: Term, right: Term): void {
    this.equations.push([left, right]);
    // A merge changes the shape of every term around it, and so may undo an earlier equation.
    let changed = true;
    while (changed && !this.impossible) {
      changed = false;
      for (const [one, other] of this.equations) {
        const [a, b] = [this.term(one), this.term(other)];
        if (a === b) continue;
        this.merge(Math.min(a, b), Math.max(a, b));
        changed = true;
      }
    }
  }

  /** The amount, date or compound that a closed term is, or is equal to. */
  construction(term: Term): Term | undefined {
    return isValue(term) || term.kind === "compound" ? term : this.constructions.get(this.term(term));
  }

  term(term: Term, bound: readonly string[] = []): number {
    const closed = bound.length === 0 || termVariables(term).length === 0;
    if (!closed) return this.number(this.shape(term, bound));
    const number = this.numbered.get(term) ?? this.closedTerm(term);
    this.numbered.set(term, number);
    return number;
  }

  formula(formula: Formula, bound: readonly string[] = []): number {
    const known = bound.length === 0 ? this.numbered.get(formula) : undefined;
    if (known !== undefined) return known;
    const inner = binds(formula) ? [...bound, formula.variable] : bound;
    const terms = ownTerms(formula).map((term) => this.term(term, bound));
    if (formula.kind === "equal") terms.sort((a, b) => a - b);
    const parts = subformulas(formula).map((part) => this.formula(part, inner));
    const number = this.number(`formula ${heading(formula)} ${terms} ${parts}`);
    if (bound.length === 0) this.numbered.set(formula, number);
    return number;
  }

  private merge(low: number, high: number): void {
    const [kept, other] = [this.constructions.get(low), this.constructions.get(high)];
    this.merged.set(high, low);
    this.numbered.clear();
    if (!other) return;
    if (!kept) this.constructions.set(low, other);
    else if (builtDifferently(kept, other)) this.impossible = true;
    else this.equations.push(...partPairs(kept, other));
  }

  private closedTerm(term: Term): number {
    if (term.kind === "arithmetic") {
      const [left, right] = [this.construction(term.left), this.construction(term.right)];
      const value = left && right && calculate(term.operator, left, right);
      if (value) return this.term(value);
    }
    const number = this.number(this.shape(term, []));
    const constructed = isValue(term) || term.kind === "compound";
    if (constructed && !this.constructions.has(number)) this.constructions.set(number, term);
    return number;
  }

  private shape(term: Term, bound: readonly string[]): string {
    const parts = subterms(term).map((part) => this.term(part, bound));
    if (term.kind === "compound") return `compound ${JSON.stringify(term.functor)} ${parts}`;
    if (term.kind === "arithmetic") return `arithmetic ${term.operator} ${parts}`;
    if (term.kind !== "witness") return termKey(term, bound);
    return `witness ${JSON.stringify(term.of.tag)} ${this.formula(term.of, bound)}`;
  }

  private number(shape: string): number {
    let number = this.shapes.get(shape) ?? this.shapes.size;
    this.shapes.set(shape, number);
    while (this.merged.has(number)) number = this.merged.get(number) ?? number;
    return number;
  }
}
