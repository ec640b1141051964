/** What an agent believes, as the premises of a view. */
import { axiom } from "../ce/axioms.js";
import type { Theory } from "../ce/theory.js";
import { belief, FALSE, implies, not } from "../logic/build.js";
import type { Term } from "../logic/formula.js";
import type { Proof } from "../proof/proof.js";
import { Explainer } from "../relational/explain.js";

/** Proofs that an agent, or with none given anyone, does or does not believe something. */
export function attitudes(theory: Theory, agent: Term | undefined, believed = true): Proof[] {
  const { engine, points, store } = theory;
  const pattern = [agent && store.symbols.canonical(store.symbols.intern(agent))];
  return points.opaque.flatMap(({ predicate, template }) => {
    if (template.formula.kind !== "believes") return [];
    const input = believed ? engine.solve(predicate, pattern) : predicate.opposite;
    const explainer = new Explainer();
    const rows = input.rows.matching(pattern).filter((row) => store.isCurrent(input.rows.row(row)));
    return rows.map((row) => explainer.explain({ input, row }));
  });
}

/** Rule w1: inside the world of an agent's beliefs, each of them holds. */
export function beliefsOf(theory: Theory, agent: Term): Proof[] {
  return attitudes(theory, agent).flatMap((proof): Proof[] => {
    if (proof.claim.kind !== "believes") return [];
    const claim = belief(agent, proof.claim.body);
    const equalities = theory.store.symbols.equalities(theory.store.symbols.intern(agent));
    const own: Proof =
      equalities.length === 0 ? proof : { claim, rule: "substitution", from: [proof, ...equalities] };
    return [{ claim: claim.body, rule: "w1", from: [own] }];
  });
}

/** Rule w2: what holds inside that world is believed. */
export function believed(agent: Term, inside: Proof): Proof {
  return { claim: belief(agent, inside.claim), rule: "w2", from: [inside] };
}

/** A view is consistent, so an agent does not believe what it believes to be false. */
export function disbelieved(agent: Term, inside: Proof): Proof {
  const claim = not(belief(agent, not(inside.claim)));
  const outside = believed(agent, inside);
  return { claim, rule: "logic", from: [axiom(implies(outside.claim, claim)), outside] };
}

export function inconsistentView(agent: Term, falsity: Proof): Proof {
  return {
    claim: FALSE,
    rule: "collision",
    from: [axiom(not(belief(agent, FALSE))), believed(agent, falsity)],
  };
}
