/** What is true of counts, attitudes and order whatever the user says. */
import { and, compare, forall, implies, not, variable } from "../logic/build.js";
import type { AtLeast, Attitude, Compare, Formula } from "../logic/formula.js";
import { freeVariables } from "../logic/traverse.js";
import type { Proof } from "../proof/proof.js";
import type { Store } from "../store/store.js";
import type { Constraint, Literal } from "./constraint.js";

const [A, B, C] = [variable("a"), variable("b"), variable("c")];

export function axiom(open: Formula): Proof {
  return { claim: forall(freeVariables(open), open), rule: "axiom", from: [] };
}

export function countAxiom(larger: AtLeast, count: number): Proof {
  return axiom(implies(larger, { ...larger, count }));
}

export function attitudeAxiom(attitude: Attitude): Proof {
  const belief = (agent: Attitude["agent"]): Formula => ({ kind: "believes", agent, body: attitude.body });
  if (attitude.kind === "knows") return axiom(implies(attitude, and(attitude.body, belief(attitude.agent))));
  return axiom(implies(and({ kind: "inherits", heir: A, origin: attitude.agent }, attitude), belief(A)));
}

export function inheritanceAxiom(): Proof {
  const [first, second, both] = (
    [
      [A, B],
      [B, C],
      [A, C],
    ] as const
  ).map(([heir, origin]): Formula => ({ kind: "inherits", heir, origin })) as [Formula, Formula, Formula];
  return axiom(implies(and(first, second), both));
}

/**
 * The laws of order, for comparisons whose terms are not all values. An "atom" literal reads a
 * label, and the other kind is settled from values, so each law has a form for each place where
 * two values can stand.
 */
export function orderLaws(store: Store): Constraint[] {
  type Operator = Compare["operator"];
  const literal = (operator: Operator, args: number[], positive: boolean, label: boolean): Literal => ({
    kind: label ? "atom" : operator,
    predicate: store.orders[operator],
    args: args.map((slot) => ~slot),
    positive,
    condition: !positive,
  });
  const law = (open: Formula, literals: Literal[]): Constraint => ({
    basis: axiom(open),
    literals,
    guards: [],
    names: freeVariables(open),
    role: "known",
  });
  const laws = [
    law(not(compare(A, "<", A)), [literal("<", [0, 0], false, true)]),
    law(implies(compare(A, "<", B), compare(A, "<=", B)), [
      literal("<", [0, 1], false, true),
      literal("<=", [0, 1], true, true),
    ]),
  ];
  const chains: readonly (readonly [Operator, Operator, Operator])[] = [
    ["<=", "<=", "<="],
    ["<", "<=", "<"],
    ["<=", "<", "<"],
  ];
  for (const [first, second, both] of chains) {
    const open = implies(and(compare(A, first, B), compare(B, second, C)), compare(A, both, C));
    for (const computed of [0, 1, 2]) {
      laws.push(
        law(open, [
          literal(first, [0, 1], false, computed !== 0),
          literal(second, [1, 2], false, computed !== 1),
          literal(both, [0, 2], true, true),
        ]),
      );
    }
  }
  return laws;
}
