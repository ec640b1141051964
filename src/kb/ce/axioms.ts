/** What is true of counts and attitudes whatever the user says. */
import { and, belief, forall, implies, variable } from "../logic/build.js";
import type { AtLeast, Attitude, Formula, Term } from "../logic/formula.js";
import { freeVariables } from "../logic/traverse.js";
import type { Proof } from "../proof/proof.js";

const [A, B, C] = [variable("a"), variable("b"), variable("c")];

export function axiom(open: Formula): Proof {
  return { claim: forall(freeVariables(open), open), rule: "axiom", from: [] };
}

export function countAxiom(larger: AtLeast, count: number): Proof {
  return axiom(implies(larger, { ...larger, count }));
}

function inherits(heir: Term, origin: Term): Formula {
  return { kind: "inherits", heir, origin };
}

export function attitudeAxiom(attitude: Attitude): Proof {
  const { agent, body } = attitude;
  if (attitude.kind === "knows") return axiom(implies(attitude, and(body, belief(agent, body))));
  return axiom(implies(and(inherits(A, agent), attitude), belief(A, body)));
}

export function inheritanceAxiom(): Proof {
  return axiom(implies(and(inherits(A, B), inherits(B, C)), inherits(A, C)));
}
