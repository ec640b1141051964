/** What is true of counts, attitudes and order whatever the user says. */
import { and, forall, implies, variable } from "../logic/build.js";
import type { AtLeast, Attitude, Formula } from "../logic/formula.js";
import { freeVariables } from "../logic/traverse.js";
import type { Proof } from "../proof/proof.js";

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
