import { equal, FALSE, not } from "../logic/build.js";
import type { Term } from "../logic/formula.js";
import { formulaKey } from "../logic/key.js";
import { proofOf } from "../proof/premise.js";
import type { Proof } from "../proof/proof.js";
import type { Store } from "../store/store.js";
import { type Constraint, claimOf, type Literal, rowOf } from "./constraint.js";
import { ruleName } from "./rules.js";

/** The presumption, if one is needed, by which two rigid terms differ. */
function difference(store: Store, row: readonly number[]): Proof[] {
  const [left, right] = store.terms(row) as [Term, Term];
  if (left.kind !== "name" && right.kind !== "name") return [];
  return [{ claim: not(equal(left, right)), rule: "different-names", from: [] }];
}

/**
 * The step that concludes one literal of a constraint, or falsity, from proofs that the others are
 * false. What the guards and the constraint's merged constants call for is added here.
 */
export function step(
  store: Store,
  constraint: Constraint,
  values: readonly number[],
  concluded: Literal | undefined,
  given: readonly Proof[],
): Proof {
  const { symbols } = store;
  const current = (part: Pick<Literal, "args">): number[] =>
    rowOf(part, values).map((id) => symbols.canonical(id));
  const claim = concluded ? claimOf(store, concluded, current(concluded)) : FALSE;
  const premises = [...given];
  for (const literal of constraint.literals) {
    const row = literal !== concluded && literal.kind === "equal" && literal.positive && current(literal);
    if (row && symbols.differ(row[0]!, row[1]!)) premises.push(...difference(store, row));
  }
  for (const { test, premise } of constraint.guards) if (premise) premises.push(premise(current(test)));
  const basis = constraint.basis && proofOf(constraint.basis);
  // A goal that is one atom says no more than its premise.
  if (!basis && premises.length === 1 && formulaKey(premises[0]!.claim) === formulaKey(claim))
    return premises[0]!;
  const rule = ruleName(
    basis?.claim,
    premises.map((premise) => premise.claim),
    claim,
  );
  if (symbols.hasAliases) {
    const mentioned = [...constraint.literals, ...constraint.guards.map(({ test }) => test)];
    const ids = mentioned.flatMap((part) => rowOf(part, values));
    premises.push(...new Set(ids.flatMap((id) => symbols.equalities(id))));
  }
  const bindings = constraint.names.flatMap((name, slot) =>
    name === undefined ? [] : [[name, symbols.term(values[slot]!)] as const],
  );
  return { claim, rule, from: basis ? [basis, ...premises] : premises, bindings };
}
