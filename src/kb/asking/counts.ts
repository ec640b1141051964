/** Large counts are atoms to the engines. This relates two of them through their classes. */
import { axiom } from "../ce/axioms.js";
import { and, FALSE, forall, implies, not, variable } from "../logic/build.js";
import type { AtLeast, Formula } from "../logic/formula.js";
import { instantiate } from "../logic/traverse.js";
import type { Proof } from "../proof/proof.js";
import { Explainer } from "../relational/explain.js";
import { type Inquiry, objectsIn } from "./inquiry.js";

const MAX_COUNTS = 20;

/** Proofs of the large counts that hold, or that are denied, of some of these objects or of none. */
function knownCounts(inquiry: Inquiry, holding: boolean, objects?: readonly number[]): Proof[] {
  const { engine, points, store } = inquiry.theory;
  const explainer = new Explainer();
  return points.opaque.flatMap(({ predicate, template }) => {
    if (template.formula.kind !== "at-least") return [];
    const anchors = objects?.length && predicate.arity > 0 ? objects : [undefined];
    return anchors.flatMap((id) => {
      // Denials derived with an argument left open would range over everything.
      const derivable = holding || predicate.arity <= 1;
      const input = derivable ? engine.solve(predicate.signed(holding), [id]) : predicate.opposite;
      const rows = input.rows.matching([id]).filter((row) => store.isCurrent(input.rows.row(row)));
      return rows.slice(-MAX_COUNTS).map((row) => explainer.explain({ input, row }));
    });
  });
}

/** If every F is a G, there are at least as many Gs as Fs. Proves a count, or its denial, that way. */
export function byInclusion(inquiry: Inquiry, goal: Formula): Proof | undefined {
  const asked = goal.kind === "not" ? goal.body : goal;
  if (asked.kind !== "at-least") return undefined;
  for (const known of knownCounts(inquiry, asked === goal, objectsIn(inquiry.theory, goal))) {
    const other = (known.claim.kind === "not" ? known.claim.body : known.claim) as AtLeast;
    const [fewer, more] = asked === goal ? [other, asked] : [asked, other];
    if (fewer.count < more.count) continue;
    const member = variable("member");
    const included = forall(member.name, implies(instantiate(fewer, member), instantiate(more, member)));
    const inclusion = inquiry.prove(included, [], false);
    if (inclusion)
      return {
        claim: goal,
        rule: "logic",
        from: [axiom(implies(and(included, fewer), more)), inclusion, known],
      };
  }
  return undefined;
}

/** A denied count that follows from another. */
export function collisionOfCounts(inquiry: Inquiry): Proof | undefined {
  for (const denial of knownCounts(inquiry, false)) {
    const proof = byInclusion(inquiry, not(denial.claim));
    if (proof) return { claim: FALSE, rule: "collision", from: [proof, denial] };
  }
  return undefined;
}
