/**
 * Turns closed formulas into clauses. Quantifiers stay where they were written, so that each Skolem
 * term is the witness that the proof checker expects. A subformula that would multiply out into too
 * many clauses stands as an atom instead, and gets clauses of its own.
 */
import { equal, implies, not, variable, witness } from "../logic/build.js";
import { expandCount } from "../logic/counting.js";
import type { Conditional, Formula } from "../logic/formula.js";
import type { Proof } from "../proof/proof.js";
import { type Clause, type InputTerm, isEvaluable, type Literal, signOf } from "./clause.js";
import { type Environment, holeName, type Symbols } from "./symbols.js";

const MOST_CLAUSES = 24;

type Disjunction = Pick<Clause, "literals" | "quantified">;

/** A formula, and whether it is asserted or denied. */
type Signed = readonly [Formula, boolean];

/** A connective, as a conjunction of disjunctions of its operands. */
function connective(formula: Formula, positive: boolean): (readonly Signed[])[] | undefined {
  switch (formula.kind) {
    case "not":
      return [[[formula.body, !positive]]];
    case "and":
    case "or": {
      const parts = formula.parts.map((part): Signed => [part, positive]);
      return positive === (formula.kind === "or") ? [parts] : parts.map((part) => [part]);
    }
    case "implies": {
      const condition: Signed = [formula.left, !positive];
      const parts: Signed[] = [condition, [formula.right, positive]];
      return positive ? [parts] : parts.map((part) => [part]);
    }
    case "iff":
      return directions(formula, positive).map((direction) => [[direction, true]]);
    default:
      return undefined;
  }
}

function directions({ left, right }: Conditional, positive: boolean): Formula[] {
  const other = positive ? right : not(right);
  return [implies(left, other), implies(other, left)];
}

export class Clausifier {
  readonly definitions: Clause[] = [];
  /** The signs of the subformulas that stand as atoms. */
  readonly defined = new Set<number>();
  private readonly sizes = [new Map<Formula, number>(), new Map<Formula, number>()] as const;
  private width = 0;

  constructor(private readonly symbols: Symbols) {}

  clauses(origin: Proof): Clause[] {
    this.width = 0;
    return this.finish(this.convert([origin.claim, true], new Map()), origin);
  }

  private finish(disjunctions: readonly Disjunction[], origin: Clause["origin"]): Clause[] {
    return disjunctions.flatMap(({ literals, quantified }) => {
      const distinct = withoutRepeats(literals);
      return distinct ? [{ literals: distinct, quantified, width: this.width, origin }] : [];
    });
  }

  private convert([formula, positive]: Signed, environment: Environment): Disjunction[] {
    const groups = connective(formula, positive);
    if (groups) return groups.flatMap((group) => this.multiply(group, environment));
    const expanded = formula.kind === "at-least" && expandCount(formula);
    if (expanded) return this.convert([expanded, positive], environment);
    if (formula.kind !== "forall" && formula.kind !== "exists")
      return [this.atom([formula, positive], environment)];
    const universal = positive === (formula.kind === "forall");
    const value = universal ? this.width++ : this.symbols.term(witness(formula), environment);
    const inner = this.convert([formula.body, positive], new Map(environment).set(formula.variable, value));
    if (typeof value !== "number") return inner;
    return inner.map(({ literals, quantified }) => ({
      literals,
      quantified: [[formula.variable, value], ...quantified],
    }));
  }

  private multiply(group: readonly Signed[], environment: Environment): Disjunction[] {
    let product: Disjunction[] = [{ literals: [], quantified: [] }];
    for (const part of group) {
      const size = this.size(part);
      const tooMany = group.length > 1 && size > 1 && product.length * size > MOST_CLAUSES;
      const factor = tooMany ? [this.define(part, environment)] : this.convert(part, environment);
      product = product.flatMap((left) =>
        factor.map((right) => ({
          literals: left.literals.concat(right.literals),
          quantified: left.quantified.concat(right.quantified),
        })),
      );
    }
    return product;
  }

  /** How many clauses the formula would make if nothing in it stood as an atom, up to "too many". */
  private size([formula, positive]: Signed): number {
    const sizes = this.sizes[positive ? 1 : 0];
    let size = sizes.get(formula);
    if (size !== undefined) return size;
    const groups = connective(formula, positive);
    const body = formula.kind === "at-least" ? expandCount(formula) : "variable" in formula && formula.body;
    if (!groups) return body ? this.size([body, positive]) : 1;
    const times = (product: number, part: Signed): number =>
      Math.min(product * this.size(part), MOST_CLAUSES + 1);
    size = groups.reduce((sum, group) => sum + group.reduce(times, 1), 0);
    sizes.set(formula, size);
    return size;
  }

  private define([formula, positive]: Signed, environment: Environment): Disjunction {
    if (formula.kind === "not") return this.define([formula.body, !positive], environment);
    const literal = this.symbols.literal(formula, positive, environment);
    if (!this.defined.has(signOf(literal))) {
      this.defined.add(signOf(literal));
      const { predicate } = literal;
      const args = literal.args.map((_, place) => place);
      const outerWidth = this.width;
      this.width = predicate.arity;
      const parts = this.convert(
        [predicate.form, positive],
        new Map(args.map((place) => [holeName(place), place])),
      );
      const guard = { positive: !positive, predicate, args };
      const guarded = parts.map(({ literals, quantified }) => ({
        literals: [guard, ...literals],
        quantified,
      }));
      for (const clause of this.finish(guarded, "definition")) this.definitions.push(clause);
      this.width = outerWidth;
    }
    return { literals: [literal], quantified: [] };
  }

  /** Arithmetic in an argument moves to an equality, which can wait until its operands are known. */
  private atom([formula, positive]: Signed, environment: Environment): Disjunction {
    const literal = this.symbols.literal(formula, positive, environment);
    if (isEvaluable(literal)) return { literals: [literal], quantified: [] };
    const sums: Literal[] = [];
    const args = literal.args.map((arg): InputTerm => {
      if (typeof arg === "number" || arg.ground || arg.functor.form.kind !== "arithmetic") return arg;
      const sides = new Map<string, InputTerm>().set("result", this.width).set("sum", arg);
      sums.push(this.symbols.literal(equal(variable("result"), variable("sum")), false, sides));
      return this.width++;
    });
    return { literals: [{ ...literal, args }, ...sums], quantified: [] };
  }
}

/** Undefined for a tautology. */
function withoutRepeats(literals: readonly Literal[]): Literal[] | undefined {
  const kept: Literal[] = [];
  for (const literal of literals) {
    const twin = kept.find(
      ({ predicate, args }) =>
        predicate === literal.predicate && args.every((arg, place) => arg === literal.args[place]),
    );
    if (!twin) kept.push(literal);
    else if (twin.positive !== literal.positive) return undefined;
  }
  return kept;
}
