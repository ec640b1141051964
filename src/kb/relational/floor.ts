/**
 * A definition such as f(n + 1) from f(n) has no rows below its lowest stated one, yet asked for
 * f(20) it would seek f(19), f(18) and so on for ever. Where every rule only raises a column, this
 * pass adds the condition that some stated row is no higher.
 */
import type { Symbols } from "../store/symbols.js";
import { type Definition, hasRule, headOf, type RuleWay } from "./flatten.js";
import type { Arg, Condition } from "./rule.js";
import type { Input } from "./table.js";

function isAbove(higher: Arg, lower: Arg, conditions: readonly Condition[], symbols: Symbols): boolean {
  const same = (a: Arg | undefined, b: Arg): boolean =>
    a === b || conditions.some(({ kind, args }) => kind === "same" && args.includes(b) && args.includes(a!));
  const isPositive = (arg: Arg | undefined): boolean => {
    const term = arg! >= 0 && symbols.term(arg!);
    return !!term && term.kind === "amount" && term.value.numerator > 0n;
  };
  return conditions.some((condition) => {
    if (condition.kind !== "calculate") return false;
    const [left, right, result] = condition.args;
    if (condition.operator === "-") return same(left, higher) && isPositive(right) && same(result, lower);
    const adds = (same(left, lower) && isPositive(right)) || (same(right, lower) && isPositive(left));
    return condition.operator === "+" && adds && same(result, higher);
  });
}

/** The first of these columns that every rule of the definition raises. */
export function risingColumn(
  definition: Definition,
  columns: readonly number[],
  symbols: Symbols,
): number | undefined {
  const raises = (way: RuleWay, column: number): boolean =>
    way.rule.conditions.some(
      (own) =>
        own.kind === "holds" &&
        own.predicate === definition.predicate &&
        isAbove(headOf(way)[column]!, own.args[column]!, way.rule.conditions, symbols),
    );
  return columns.find((column) => definition.ways.filter(hasRule).every((way) => raises(way, column)));
}

export function withFloor(definition: Definition, way: RuleWay, column: number, stated: Input): RuleWay {
  const { predicate } = definition;
  const { conditions, variables } = way.rule;
  const args = Array.from({ length: predicate.arity }, (_, place) => ~(variables + place));
  const floor: Condition[] = [
    { kind: "holds", predicate, args, only: stated, silent: true },
    { kind: "ordered", operator: "<", args: [args[column]!, headOf(way)[column]!], results: [true] },
  ];
  return {
    ...way,
    rule: { ...way.rule, conditions: [...floor, ...conditions], variables: variables + args.length },
  };
}
