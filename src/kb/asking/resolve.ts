/** Where resolution takes over from propagation, and which statements it is given. */
import { neighbourhood } from "../ce/agenda.js";
import type { Theory } from "../ce/theory.js";
import { type Premise, proofOf } from "../proof/premise.js";
import { type Proof, type Rule, steps } from "../proof/proof.js";
import { refute } from "../resolution/prove.js";

const CASES_STEPS = 5_000;
const OPEN_STEPS = 60_000;
const MAX_FACTS = 500;
/** Steps that hold in every case. */
const GIVEN: ReadonlySet<Rule> = new Set([
  "stated",
  "meaning",
  "axiom",
  "presumed",
  "not-known",
  "closed-world",
]);

function attempt(
  theory: Theory,
  support: readonly Proof[],
  others: Iterable<Premise>,
  budget: number,
): Proof | undefined {
  const interrupted = (): boolean => {
    theory.budget.poll();
    return false;
  };
  const inputs = new Set([...others, ...theory.store.symbols.allEqualities()].map(proofOf));
  const result = refute(support, [...inputs], { steps: budget, interrupted });
  return result.kind === "refuted" ? result.proof : undefined;
}

/**
 * Propagation alone cannot close a case split. The search then enters worlds in whatever order it
 * meets them, which settles the question but makes a rambling proof. Resolution, given just the
 * statements that were used, finds a short one.
 */
export function resolveCases(theory: Theory, collision: Proof, support: readonly Proof[]): Proof | undefined {
  const all = steps(collision);
  if (!all.some(({ rule }) => rule === "refutation")) return undefined;
  const core = all.filter(({ rule }) => GIVEN.has(rule));
  const proof = attempt(theory, support, core, CASES_STEPS);
  return proof && steps(proof).length <= 2 * all.length ? proof : undefined;
}

/** For when propagation was cut short: every general statement, and the facts near the question. */
export function resolveOpen(
  theory: Theory,
  support: readonly Proof[],
  focus: readonly number[],
): Proof | undefined {
  const { store, network } = theory;
  const general = network.bases();
  const objects = store.things.rows.size <= MAX_FACTS ? store.everything() : neighbourhood(store, focus);
  const facts = [...objects].flatMap((id) => store.rowsAbout(id).slice(0, MAX_FACTS));
  const reasons = facts.map(({ predicate, row }) => predicate.reason(row));
  return attempt(theory, support, [...general, ...reasons], OPEN_STEPS);
}
