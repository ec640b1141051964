import { Theory } from "../ce/theory.js";
import type { Contradiction } from "../front-door.js";
import { premisesIn } from "../proof/premise.js";
import { type Proof, steps } from "../proof/proof.js";
import type { Statement } from "../statement.js";
import { attempt } from "./attempt.js";

/** Trying to leave out each statement in turn is quadratic, so a longer list is given as it is. */
const MAX_MINIMIZED = 80;
const MAX_MEANINGS = 300;

function statementsIn(proof: Proof): Statement[] {
  return [...premisesIn(proof)].filter((premise) => "formula" in premise);
}

/**
 * Cuts a collision down to statements none of which can be left out. `order` is all the statements,
 * and `newest` the one being refused. `theory` is the one that they are in.
 */
export function contradiction(
  theory: Theory,
  collision: Proof,
  order: readonly Statement[],
  newest?: Statement,
): Contradiction {
  const { symbols } = theory.store;
  let proof = collision;
  let core = statementsIn(proof);
  const used = steps(collision);
  const meanings =
    theory.meanings.length <= MAX_MEANINGS ? theory.meanings : used.filter(({ rule }) => rule === "meaning");
  /** With fewer statements more is unknown and more names differ, which may collide for no good reason. */
  const isGenuine = (smaller: Proof): boolean =>
    steps(smaller).every(({ rule, claim }) => {
      if (rule === "not-known" || rule === "closed-world") return false;
      const pair =
        rule === "different-names" && claim.kind === "not" && claim.body.kind === "equal" && claim.body;
      return !pair || symbols.differ(symbols.intern(pair.left), symbols.intern(pair.right));
    });
  for (const statement of core.length > MAX_MINIMIZED ? [] : [...core]) {
    if (statement === newest || !core.includes(statement)) continue;
    const rest = core.filter((other) => other !== statement);
    const smaller = attempt(new Theory(theory.budget, theory.closed, meanings), [
      ...meanings,
      ...rest,
    ]).collision;
    if (!smaller || !isGenuine(smaller)) continue;
    proof = smaller;
    core = statementsIn(smaller);
  }
  const clashing = new Set(core);
  return {
    outcome: "contradiction",
    clashes: order.filter((other) => other !== newest && clashing.has(other)),
    proof,
  };
}
