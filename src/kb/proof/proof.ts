/** The one proof type. A proof may share subproofs and be very deep: walk it with `steps`. */
import type { Formula, Term } from "../logic/formula.js";
import type { Source } from "../statement.js";

/** Rules with no premises. */
export type LeafRule =
  /** The claim is a statement in the knowledge base; `source` says which. */
  | "stated"
  /** The claim is a postulate: part of what a word means. */
  | "meaning"
  /** An assumption, discharged further up by "refutation", "cases" or "supposition". */
  | "supposed"
  /** not (a = b), for two proper names. A presumption. */
  | "different-names"
  /** The presumed class, of a named individual that nothing describes. A presumption. */
  | "presumed"
  /** unproved F, since F does not follow. */
  | "not-known"
  /** Any claim that is true of the known facts taken as all there are. A presumption. */
  | "closed-world"
  /** A valid claim about counts, order or attitudes, such as "at least 4 implies at least 3". */
  | "axiom";

/** The propagation rules of the CE report, under its names. */
export type PropagationRule =
  | `p${1 | 2 | 3 | 4}`
  | `u${1 | 2 | 3 | 4}`
  | `i${1 | 2 | 3 | 4}`
  | `c${1 | 2}`
  | `b${1 | 2 | 3 | 4 | 5 | 7}`
  | `inv${1 | 2}`
  | `tm${1 | 2}`
  | "w3";

/**
 * Rules whose claim follows from the premises in one move: the premises and the negated claim
 * contradict each other on plain evaluation, once each universal variable takes a value from
 * `bindings` and each existential one its witness. Equalities among the premises apply throughout,
 * and amounts, dates and compounds have their usual meaning.
 */
export type DirectRule =
  | PropagationRule
  /** A part or instance of a premise, or the premises put together. */
  | "logic"
  /** A relational rule, applied. */
  | "definition"
  /** Equals put for equals. */
  | "substitution"
  /** The claim is an equality that the premises leave no way around. */
  | "identification"
  /** The claim is falsity. */
  | "collision"
  /** An at-least claim, from that many members and the inequalities between them or their names. */
  | "counting"
  /** SL-resolution: an input clause resolved with the chain. */
  | "extension";

export type StructuralRule =
  /** From falsity, discharging the assumption not(claim). */
  | "refutation"
  /** From a disjunction, then one proof of the claim for each disjunct, discharging that disjunct. */
  | "cases"
  /** "A implies B" from B, discharging the assumption A. */
  | "supposition"
  /** F from "likely F". The proof is only as reliable as its weakest such step. */
  | "default"
  /** Into a view: F from "A believes F". Valid only below a "w2" step for A. */
  | "w1"
  /** Out of a view: "A believes F" from F, proved in A's view. */
  | "w2"
  /** A claim about every known member, from a proof for each. A presumption. */
  | "known-members";

export type Rule = LeafRule | DirectRule | StructuralRule;

export interface Proof {
  /** Has no free variables. */
  readonly claim: Formula;
  readonly rule: Rule;
  /** Where a general statement is applied, it comes first. */
  readonly from: readonly Proof[];
  readonly source?: Source;
  /** Values for the quantified variables of a direct step, by name. A name may occur twice. */
  readonly bindings?: readonly (readonly [string, Term])[];
}

/** Every distinct step, each after its premises. */
export function steps(root: Proof): Proof[] {
  const order: Proof[] = [];
  const seen = new Set<Proof>([root]);
  const path = [{ step: root, next: 0 }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const premise = top.step.from[top.next++];
    if (!premise) {
      order.push(top.step);
      path.pop();
    } else if (!seen.has(premise)) {
      seen.add(premise);
      path.push({ step: premise, next: 0 });
    }
  }
  return order;
}
