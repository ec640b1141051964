/**
 * Turns a formula into clauses without function symbols for its existentials: a subformula that
 * cannot be a literal gets a point of its own, whose labels say that subformula.
 */
import { and, exists, implies, not, or, unproved, witness } from "../logic/build.js";
import { expandCount } from "../logic/counting.js";
import type { Conditional, Formula, Quantified, Term } from "../logic/formula.js";
import { freeVariables, instantiate } from "../logic/traverse.js";
import type { Predicate } from "../store/predicate.js";
import type { Store } from "../store/store.js";
import type { Guard, Literal } from "./constraint.js";

/** One quantifier's variable. Two of the same name are told apart by identity. */
export interface Slot {
  readonly name: string | undefined;
}

export type Scope = ReadonlyMap<string, Slot>;

/** A point, and the terms that label it. */
export interface Placed {
  readonly predicate: Predicate;
  readonly terms: readonly Term[];
}

/** A test of whether something is known. */
export interface Lookout extends Placed {
  readonly expected: boolean;
  readonly premise: NonNullable<Guard["premise"]>;
}

export type Item = { readonly scope: Scope } & (
  | (Placed & Omit<Literal, "args">)
  | (Lookout & { readonly kind: "known" })
);

/** The literals and guards of one clause. */
export type Draft = readonly Item[];

/**
 * How a condition is read. "closed": what does not follow is false. "members": "every" ranges over
 * the known members. "possible": a comparison holds unless its terms show otherwise.
 */
export type Reading = "classical" | "closed" | "members" | "possible";

/** Whether a formula denies a conjunction or an existential, which no one label can say. */
export function isCompoundDenial(formula: Formula): boolean {
  return formula.kind === "not" && (formula.body.kind === "and" || formula.body.kind === "exists");
}

export interface Clausifier {
  readonly store: Store;
  readonly reading: Reading;
  /** A point for an attitude, a default or a count, which is an atom as far as clauses go. */
  opaque(formula: Formula): Placed;
  /** A point that implies the formula. Unset when defining a goal, which has no use for one. */
  implying?(formula: Formula): Placed;
  /** A point that the formula implies. */
  implied(formula: Formula): Placed;
  /** The test that makes `claim` true: `sought` is, or is not, known. */
  lookout(claim: Formula, sought: Formula, expected: boolean): Lookout;
  /** Takes compound denials as atoms too. */
  readonly shortcuts?: true;
  /** Told when a clause is left out because it could not be used to define a goal. */
  omitted?(): void;
}

/** A disjunction is multiplied out up to this many clauses. */
const MAX_PRODUCT = 64;

interface Position {
  readonly positive: boolean;
  readonly condition: boolean;
  readonly scope: Scope;
}

function signed(formula: Formula, positive: boolean): Formula {
  return positive ? formula : not(formula);
}

/** What would show a formula false, for the kinds that a closed world takes as true until then. */
function counterexample(formula: Formula): Formula | undefined {
  switch (formula.kind) {
    case "not":
      return formula.body.kind === "equal" || formula.body.kind === "compare" ? undefined : formula.body;
    case "forall":
      return exists(formula.variable, counterexample(formula.body) ?? not(formula.body));
    case "implies":
      return and(formula.left, not(formula.right));
    case "iff":
      return or(and(formula.left, not(formula.right)), and(formula.right, not(formula.left)));
    default:
      return undefined;
  }
}

/** "Every A is B" over the known members: there is a known A, and none that is not known to be B. */
export function membersOf(
  formula: Formula,
): { names: string[]; members: Formula; each: Formula } | undefined {
  if (formula.kind === "implies") return { names: [], members: formula.left, each: formula.right };
  const inner = formula.kind === "forall" && membersOf(formula.body);
  return inner ? { ...inner, names: [formula.variable, ...inner.names] } : undefined;
}

export function clausify(to: Clausifier, whole: Formula, start: Position): Draft[] {
  const literal = (placed: Placed, at: Position, kind: Literal["kind"] = "atom"): Draft[] => [
    [
      {
        kind,
        predicate: placed.predicate,
        terms: placed.terms,
        positive: at.positive,
        condition: at.condition,
        scope: at.scope,
      },
    ],
  ];
  const guard = (lookout: Lookout, { scope }: Position): Draft[] => [[{ ...lookout, kind: "known", scope }]];

  const named = (formula: Formula, at: Position): Draft[] => {
    if (to.implying) return literal(to.implying(signed(formula, at.positive)), { ...at, positive: true });
    to.omitted?.();
    return [];
  };

  const either = (sides: readonly (readonly [Formula, Position])[]): Draft[] =>
    sides.reduce<Draft[]>(
      (product, [formula, at]) => {
        let drafts = expand(formula, at);
        if (drafts.length > 1 && product.length * drafts.length > MAX_PRODUCT && sides.length > 1) {
          const monotone = drafts.flat().every((item) => item.kind === "known" || !item.positive);
          drafts =
            monotone || !to.implying
              ? literal(to.implied(signed(formula, !at.positive)), { ...at, positive: false })
              : named(formula, at);
        }
        return product.flatMap((left) => drafts.map((right) => left.concat(right)));
      },
      [[]],
    );

  const conditional = ({ kind, left, right }: Conditional, at: Position): Draft[] => {
    if (kind === "iff") return expand(and(implies(left, right), implies(right, left)), at);
    if (!at.positive) return [...expand(left, { ...at, positive: true }), ...expand(right, at)];
    return either([
      [left, { ...at, positive: false, condition: true }],
      [right, at],
    ]);
  };

  const quantified = (formula: Quantified, at: Position): Draft[] => {
    if ((formula.kind === "forall") === at.positive) {
      const scope = new Map(at.scope).set(formula.variable, { name: formula.variable });
      return expand(formula.body, { ...at, scope });
    }
    const outright = to.implying && freeVariables(formula).length === 0;
    return outright ? expand(instantiate(formula, witness(formula)), at) : named(formula, at);
  };

  const presumed = (formula: Formula, at: Position): Draft[] | undefined => {
    const against = to.reading === "closed" && counterexample(formula);
    if (against) return guard(to.lookout(formula, against, false), at);
    const division = to.reading === "members" && formula.kind === "forall" && membersOf(formula);
    if (!division) return undefined;
    const { names, members, each } = division;
    const exception = exists(names, and(members, unproved(each)));
    const [[test]] = guard(to.lookout(formula, exception, false), at) as [[Item]];
    return expand(exists(names, members), at).map((draft) => [...draft, test]);
  };

  const expand = (formula: Formula, at: Position): Draft[] => {
    const drafts = to.reading !== "classical" && at.condition && !at.positive && presumed(formula, at);
    if (drafts) return drafts;
    if (to.shortcuts && isCompoundDenial(formula)) return literal(to.opaque(formula), at);
    switch (formula.kind) {
      case "atom":
        return literal(
          { predicate: to.store.predicate(formula.predicate, formula.args.length), terms: formula.args },
          at,
        );
      case "equal":
        return literal({ predicate: to.store.equality, terms: [formula.left, formula.right] }, at, "equal");
      case "compare": {
        const { operator, left, right } = formula;
        return literal({ predicate: to.store.orders[operator], terms: [left, right] }, at, operator);
      }
      case "not":
        return expand(formula.body, { ...at, positive: !at.positive });
      case "and":
      case "or":
        return (formula.kind === "and") === at.positive
          ? formula.parts.flatMap((part) => expand(part, at))
          : either(formula.parts.map((part) => [part, at]));
      case "implies":
      case "iff":
        return conditional(formula, at);
      case "forall":
      case "exists":
        return quantified(formula, at);
      case "unproved":
        return guard(to.lookout(signed(formula, !at.positive), formula.body, at.positive), at);
      case "at-least": {
        const expanded = expandCount(formula);
        return expanded ? expand(expanded, at) : literal(to.opaque(formula), at);
      }
      case "believes":
      case "knows":
      case "inherits":
      case "likely":
        return literal(to.opaque(formula), at);
    }
  };
  return expand(whole, start);
}
