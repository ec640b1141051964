/** Makes a constraint of a draft: variables are numbered, and computed terms become guards. */
import type { Term } from "../logic/formula.js";
import { isComputed, subterms, termVariables } from "../logic/traverse.js";
import { evaluate } from "../logic/values.js";
import type { Premise } from "../proof/premise.js";
import type { Refusal } from "../question.js";
import { type Arg, sameArgs } from "../relational/rule.js";
import type { Store } from "../store/store.js";
import type { Draft, Scope, Slot } from "./clausify.js";
import type { Constraint, Guard, Literal } from "./constraint.js";

/** Thrown from deep in a formula that cannot be taken. The front door returns the reason. */
export class Unusable extends Error {
  constructor(readonly reason: Refusal) {
    super(reason.kind);
  }
}

/** Whether a term does arithmetic on a thing whose value may yet become known. */
export function awaitsValue(term: Term, inArithmetic = false): boolean {
  if (term.kind === "witness" || (term.kind === "name" && term.described)) return inArithmetic;
  return isComputed(term) && subterms(term).some((part) => awaitsValue(part, term.kind === "arithmetic"));
}

export function valued(term: Term): Term {
  const value = term.kind === "compound" ? { ...term, args: term.args.map(valued) } : evaluate(term);
  if (!value) throw new Unusable({ kind: "undefined-arithmetic" });
  return value;
}

export function assemble(
  store: Store,
  draft: Draft,
  basis: Premise | undefined,
  role: Constraint["role"],
): Constraint {
  const slots: Slot[] = [];
  const literals: Literal[] = [];
  const guards: Guard[] = [];
  const slotArg = (slot: Slot): Arg => ~(slots.includes(slot) ? slots.indexOf(slot) : slots.push(slot) - 1);

  const arg = (term: Term, scope: Scope): Arg => {
    if (term.kind === "variable") {
      const slot = scope.get(term.name);
      if (!slot) throw new Error(`the variable ${term.name} is not bound`);
      return slotArg(slot);
    }
    if (termVariables(term).length === 0 && !awaitsValue(term)) {
      return role === "goal" ? store.symbols.intern(valued(term)) : store.mention(valued(term));
    }
    if (term.kind !== "compound" && term.kind !== "arithmetic")
      throw new Error("a witness has a free variable");
    const parts = (term.kind === "compound" ? term.args : [term.left, term.right]).map((part) =>
      arg(part, scope),
    );
    const args = [...parts, slotArg({ name: undefined })];
    guards.push({
      test:
        term.kind === "compound"
          ? { kind: "construct", functor: term.functor, args }
          : { kind: "calculate", operator: term.operator, args },
    });
    return args.at(-1)!;
  };

  for (const item of draft) {
    const args = item.terms.map((term) => arg(term, item.scope));
    const { predicate } = item;
    if (item.kind === "known") {
      guards.push({
        test: { kind: "known", predicate, expected: item.expected, args },
        premise: item.premise,
      });
      continue;
    }
    const { kind, positive, condition } = item;
    const repeats = (other: Literal): boolean =>
      other.predicate === predicate && other.positive === positive && sameArgs(other.args, args);
    if (!literals.some(repeats)) literals.push({ kind, predicate, args, positive, condition });
  }
  return { basis, literals, guards, names: slots.map(({ name }) => name), role };
}
