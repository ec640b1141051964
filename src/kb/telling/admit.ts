/**
 * Takes in premises as if one at a time, but checks as many at once as it can. A run that collides
 * is undone, and taken again up to the last premise that the collision used.
 */
import type { Theory } from "../ce/theory.js";
import { contains } from "../logic/traverse.js";
import { formulaOf, type Premise, premisesIn } from "../proof/premise.js";
import type { Packed } from "../store/pack.js";
import { attempt, type Objection, objects } from "./attempt.js";

/** When a search is cut short, runs are split into at most this many parts, none shorter than 16. */
const MAX_PARTS = 256;
/** Up to this many premises are taken singly where a later one could hide an earlier one's clash. */
const MAX_SINGLY = 2000;

/** Saying that two names are the same can take a contradiction away, so it must not be seen early. */
function mayIdentify(premise: Premise): boolean {
  const formula = formulaOf(premise);
  if (formula.kind === "atom" || formula.kind === "forall") return false;
  return contains(
    formula,
    (part) => part.kind === "equal" && part.left.kind === "name" && part.right.kind === "name",
  );
}

function endOfRun(premises: readonly (Premise | Packed)[], from: number, most: number): number {
  let end = from;
  for (; end < most; end++) {
    const premise = premises[end] as Premise | Packed;
    if (typeof premise !== "number" && mayIdentify(premise)) break;
  }
  return end;
}

/** Returns what was found against each premise, or the limit that its check ran into, by its place. */
export function admit(theory: Theory, premises: readonly (Premise | Packed)[]): Map<number, Objection> {
  const findings = new Map<number, Objection>();
  let longest = premises.length;
  let length = longest;
  let suspect = -1;
  let local = false;
  for (let start = 0; start < premises.length; ) {
    const end = endOfRun(premises, start + 1, Math.min(start + length, premises.length));
    const run = premises.slice(start, end);
    let tooLong = false;
    const found = theory.world(
      () => attempt(theory, run, local),
      (objection) => {
        const retractable =
          theory.network.lookouts.length > 0 && !theory.watch.isEmpty && premises.length <= MAX_SINGLY;
        if (retractable) longest = 1;
        local ||= objection.limit === "steps";
        if (local) longest = Math.min(longest, Math.max(16, Math.ceil(premises.length / MAX_PARTS)));
        tooLong = run.length > longest;
        return !tooLong && !objects(objection);
      },
    );
    if (objects(found) && run.length > 1) {
      const used: ReadonlySet<Premise | undefined> | undefined =
        found.collision && premisesIn(found.collision);
      const last = used ? run.findLastIndex((premise) => used.has(theory.store.pack.seen(premise))) : -1;
      suspect = start + last;
      length = last < 0 ? run.length >> 1 : Math.max(last, 1);
    } else if (tooLong) {
      length = longest;
    } else {
      if (objects(found) || found.limit) findings.set(end - 1, found);
      length = end === suspect || objects(found) ? 1 : Math.min(longest, Math.max(length, 2 * run.length));
      start = end;
    }
  }
  return findings;
}
