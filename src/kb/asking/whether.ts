/** Yes/no questions: what is certain, then what is presumed, then defaults, then the closed world. */
import { overVariables } from "../ce/template.js";
import { not, witness } from "../logic/build.js";
import type { Formula } from "../logic/formula.js";
import { formulaKey } from "../logic/key.js";
import { contains, instantiate, isComputed, subformulas, termsIn } from "../logic/traverse.js";
import { discharge, formulaOf, proofOf, suppose } from "../proof/premise.js";
import { type Proof, steps } from "../proof/proof.js";
import type { Decided, Undecided } from "../question.js";
import { Explainer } from "../relational/explain.js";
import { presumptionsIn } from "./grounds.js";
import { type Inquiry, objectsIn } from "./inquiry.js";
import { missingFor } from "./missing.js";
import { withLemmas } from "./reflection.js";
import { Assumptions, defaultLevels, type Level, reliabilityOf } from "./reliability.js";

function decided(holds: boolean, proof: Proof): Decided {
  const reliability = reliabilityOf(proof);
  const assuming = presumptionsIn([proof]);
  if (!reliability) return { outcome: holds ? "yes" : "no", proof, assuming };
  return { outcome: holds ? "probably" : "probably-not", proof, assuming, reliability };
}

function seekUnproved(inquiry: Inquiry, formula: Formula): void {
  if (formula.kind === "unproved") inquiry.theory.points.seek(overVariables(formula.body), "classical");
  for (const part of subformulas(formula)) seekUnproved(inquiry, part);
}

/** The rule that says just this, if one was stated. */
function asStated({ theory }: Inquiry, formula: Formula): Proof | undefined {
  const key = formulaKey(formula);
  const basis = theory.network.constraints.find(
    (other) => other.basis && formulaKey(formulaOf(other.basis)) === key,
  )?.basis;
  return basis && proofOf(basis);
}

function decide(inquiry: Inquiry, formula: Formula): Decided | undefined {
  return withLemmas(inquiry, () => {
    // Arithmetic cannot be tried on a typical member.
    const yes =
      inquiry.prove(formula) ?? (termsIn(formula).some(isComputed) ? asStated(inquiry, formula) : undefined);
    const proof = yes ?? inquiry.prove(not(formula));
    return proof && decided(proof === yes, proof);
  });
}

function inClosedWorld(inquiry: Inquiry, formula: Formula): Decided | undefined {
  const { engine, points } = inquiry.theory;
  if (formula.kind === "not") {
    const answer = inClosedWorld(inquiry, formula.body);
    return answer && decided(answer.outcome === "no", answer.proof);
  }
  const { predicate } = points.goal(overVariables(formula), "closed");
  return withLemmas(inquiry, () => {
    // An open instance may yet bring in an object that is a counterexample.
    const ranges = contains(formula, ({ kind }) => kind === "forall");
    const doubtful = ranges && ![...points.sought.keys()].every((sought) => inquiry.isSettled(sought));
    const found = doubtful ? undefined : engine.holds(predicate, []);
    if (inquiry.limit) return undefined;
    return decided(
      !!found,
      found ? new Explainer().explain(found) : { claim: not(formula), rule: "closed-world", from: [] },
    );
  });
}

/**
 * Asks whether something is likely, or true of most, by asking it outright of the typical case. A
 * default for a wider class is no proof: the narrower one may be its exception.
 */
function whetherLikely(
  inquiry: Inquiry,
  formula: Formula,
  presumed: Level | undefined,
): Decided | Undecided | undefined {
  const { theory } = inquiry;
  if (formula.kind === "likely") return whether(inquiry, formula.body, presumed);
  if (formula.kind !== "forall" || formula.body.kind !== "implies" || formula.body.right.kind !== "likely")
    return undefined;
  const typical = instantiate(formula, witness(formula));
  if (typical.kind !== "implies") return undefined;
  return theory.world(() => {
    theory.add(suppose(typical.left));
    const answer = inquiry.search({ focus: [] })
      ? undefined
      : whetherLikely(inquiry, typical.right, presumed);
    if (!answer || answer.outcome === "unknown") return { outcome: "unknown", missing: [], assuming: [] };
    return { ...answer, proof: discharge(typical.left, answer.proof) };
  });
}

export function whether(
  inquiry: Inquiry,
  formula: Formula,
  presumed: Level | undefined,
): Decided | Undecided {
  const { theory } = inquiry;
  const likelihood =
    contains(formula, ({ kind }) => kind === "likely") && whetherLikely(inquiry, formula, presumed);
  if (likelihood) {
    const said =
      likelihood.outcome === "probably" &&
      (formula.kind === "likely" ? inquiry.prove(formula) : asStated(inquiry, formula));
    return said ? decided(true, said) : likelihood;
  }
  seekUnproved(inquiry, formula);
  const certain = decide(inquiry, formula);
  if (certain) return certain;
  const assumed =
    presumed || theory.points.opaque.length > 0 ? byAssuming(inquiry, formula, presumed) : undefined;
  const answer = assumed?.answer ?? (theory.closed ? inClosedWorld(inquiry, formula) : undefined);
  if (answer) return answer;
  const { limit } = inquiry;
  const clash = assumed?.clash;
  const missing = limit ? [] : missingFor(inquiry, formula);
  const relevant =
    clash && contains(formula, (part) => part.kind === "atom" && mentions(clash, part.predicate));
  return { outcome: "unknown", missing, assuming: [], ...(limit && { limit }), ...(relevant && { clash }) };
}

/** Takes on the presumptions, then ever less reliable defaults, until the question is settled. */
function byAssuming(
  inquiry: Inquiry,
  formula: Formula,
  presumed: Level | undefined,
): { readonly answer: Decided | undefined; readonly clash: Proof | undefined } {
  const focus = objectsIn(inquiry.theory, formula);
  const levels = defaultLevels(inquiry, focus);
  if (presumed) levels.unshift(presumed);
  const assumptions = new Assumptions(inquiry, focus);
  const descend = (depth: number): Decided | undefined => {
    const level = levels[depth];
    if (!level) return undefined;
    const inside = assumptions.within(level, () => ({
      answer: decide(inquiry, formula) ?? descend(depth + 1),
    }));
    return inside ? inside.answer : descend(depth + 1);
  };
  return { answer: descend(0), clash: assumptions.clash };
}

function mentions(proof: Proof, predicate: string): boolean {
  return steps(proof).some(({ claim }) =>
    contains(claim, (part) => part.kind === "atom" && part.predicate === predicate),
  );
}
