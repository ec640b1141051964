import { headOf, type RuleWay } from "./flatten.js";
import type { Arg, Condition, Rule } from "./rule.js";

/** Whether `general` derives every row that `way` does, because its conditions map onto the way's. */
export function subsumes(general: Rule, way: RuleWay): boolean {
  const extend = (
    mapping: Map<Arg, Arg>,
    from: readonly Arg[],
    to: readonly Arg[],
  ): Map<Arg, Arg> | undefined => {
    const extended = new Map(mapping);
    const fits = from.every((arg, i) => {
      if (arg < 0 && !extended.has(arg)) extended.set(arg, to[i]!);
      return (arg < 0 ? extended.get(arg) : arg) === to[i];
    });
    return fits ? extended : undefined;
  };
  const embeds = ([first, ...rest]: readonly Condition[], mapping: Map<Arg, Arg> | undefined): boolean => {
    if (!mapping || !first) return mapping !== undefined;
    return way.rule.conditions.some(
      (other) =>
        first.kind === "holds" &&
        other.kind === "holds" &&
        first.predicate === other.predicate &&
        embeds(rest, extend(mapping, first.args, other.args)),
    );
  };
  return embeds(general.conditions, extend(new Map(), general.head, headOf(way)));
}
