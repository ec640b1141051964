/** What the relational engine runs: rules over predicates, with integers for terms. */
import type { Compare } from "../logic/formula.js";
import type { Operator } from "../logic/rational.js";
import type { Proof } from "../proof/proof.js";
import type { Predicate } from "../store/predicate.js";
import type { Input } from "./table.js";

/** A symbol if it is zero or more; otherwise the variable numbered `~arg`. */
export type Arg = number;

export interface Holds {
  readonly kind: "holds";
  readonly predicate: Predicate;
  readonly args: readonly Arg[];
  /** Reads just these rows, such as the stored ones, and goes before other lookups. */
  readonly only?: Input;
  /** Only narrows the search, and is no premise of the rule. */
  readonly silent?: true;
}

/** A condition that is computed from its arguments instead of being looked up. */
export type Test = {
  readonly args: readonly Arg[];
} /** Whether the predicate follows from what is known is as `expected`. */ & (
  | { readonly kind: "known"; readonly predicate: Predicate; readonly expected: boolean }
  | { readonly kind: "same" }
  /** Not one term, though maybe one thing. */
  | { readonly kind: "apart" }
  | { readonly kind: "differ" }
  /** The result of the comparison, undefined where it cannot be made, is one of `results`. */
  | {
      readonly kind: "ordered";
      readonly operator: Compare["operator"];
      readonly results: readonly (boolean | undefined)[];
    }
  /** The arguments are the two operands and the result. */
  | { readonly kind: "calculate"; readonly operator: Operator }
  /** The arguments are the parts and then the whole. */
  | { readonly kind: "construct"; readonly functor: string }
);

export type Condition = Holds | Test;

export interface Rule {
  readonly head: readonly Arg[];
  readonly conditions: readonly Condition[];
  readonly variables: number;
  /** Proves the head, given the variables' values and a proof of each `holds` that is not silent. */
  justify(values: readonly number[], premises: readonly Proof[]): Proof;
}

/** The predicate holds of some arguments once `count` different things complete `member` after them. */
export interface Tally {
  readonly member: Predicate;
  readonly count: number;
}

export interface Program {
  /** With `known`, leaves out the rules that hold only in the case being searched. */
  rulesFor(predicate: Predicate, known: boolean): readonly Rule[];
  tallyOf(predicate: Predicate): Tally | undefined;
}

export function resolved(arg: Arg, values: readonly number[]): number {
  return arg >= 0 ? arg : values[~arg]!;
}

export function isPremise(condition: Condition): condition is Holds {
  return condition.kind === "holds" && !condition.silent;
}

export function sameArgs(first: readonly Arg[], second: readonly Arg[]): boolean {
  return first.length === second.length && first.every((arg, i) => arg === second[i]);
}
