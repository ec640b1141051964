/**
 * Second pass: recognises a binary relation that is defined as a closure. Run as written from one
 * known argument, such a definition can work out the closure of every node on the way, which is
 * quadratic. Split like this it is a walk from that argument, like Ash's special call for
 * transitive relations.
 */
import { type Definition, gives, hasRule, headOf, type RuleWay, type Way } from "./flatten.js";
import { type Arg, type Holds, sameArgs } from "./rule.js";

/** A rule that lengthens a path at one end, and passes the other end through untouched. */
export interface Extension {
  readonly way: RuleWay;
  /** The condition on the defined relation itself. */
  readonly shorter: Holds;
}

export interface Closure {
  /** The ways that give single lines. */
  readonly base: readonly Way[];
  /** By the column that they change. */
  readonly extensions: readonly [readonly Extension[], readonly Extension[]];
  /** R(x, z) and R(z, y) give R(x, y). `halves` are those two conditions, in that order. */
  readonly transitive?: { readonly way: RuleWay; readonly halves: readonly [Holds, Holds] };
}

function halvesOf(way: RuleWay, own: readonly Holds[], [x, y]: readonly Arg[]): [Holds, Holds] | undefined {
  const first = own.find(({ args }) => args[0] === x);
  const middle = first?.args[1] ?? 0;
  const second = own.find(({ args }) => sameArgs(args, [middle, y!]));
  const plain = way.rule.conditions.length === 2 && middle < 0 && middle !== x && middle !== y;
  return plain && first && second ? [first, second] : undefined;
}

function changedColumn(way: RuleWay, shorter: Holds, head: readonly Arg[]): 0 | 1 | undefined {
  const uses = (arg: Arg): number =>
    way.rule.conditions.flatMap(({ args }) => args).filter((a) => a === arg).length;
  const passes = (column: number): boolean =>
    shorter.args[column] === head[column] && uses(head[column]!) === 1;
  return passes(1) ? 0 : passes(0) ? 1 : undefined;
}

/** Whether the extension is by one line of a relation that the definition includes anyway. */
function addsOneLine(definition: Definition, { way, shorter }: Extension, column: number): boolean {
  const [line, ...more] = way.rule.conditions.filter((condition) => condition !== shorter);
  const ends = [headOf(way)[column]!, shorter.args[column]!];
  return (
    line?.kind === "holds" &&
    more.length === 0 &&
    gives(definition, line, column === 0 ? ends : ends.reverse())
  );
}

export function closureOf(definition: Definition): Closure | undefined {
  if (definition.predicate.arity !== 2) return undefined;
  const base: Way[] = [];
  const extensions: [Extension[], Extension[]] = [[], []];
  let transitive: Closure["transitive"];
  for (const way of definition.ways) {
    const head = hasRule(way) ? headOf(way) : [];
    if (!hasRule(way) || head.some((arg) => arg >= 0) || head[0] === head[1]) {
      base.push(way);
      continue;
    }
    const own = way.rule.conditions.filter(
      (condition): condition is Holds =>
        condition.kind === "holds" && condition.predicate === definition.predicate,
    );
    const halves = halvesOf(way, own, head);
    const column = own.length === 1 ? changedColumn(way, own[0]!, head) : undefined;
    // A symmetric relation sees its own transitivity a second time, backwards. That adds nothing.
    const mirrored = way.view.predicate === definition.predicate && halvesOf(way, own, way.rule.head);
    if (halves) transitive ??= { way, halves };
    else if (column !== undefined) extensions[column].push({ way, shorter: own[0]! });
    else if (!mirrored) base.push(way);
  }
  if (!transitive) return extensions.flat().length > 0 ? { base, extensions } : undefined;
  const needed = (column: 0 | 1): Extension[] =>
    extensions[column].filter((e) => !addsOneLine(definition, e, column));
  return { base, extensions: [needed(0), needed(1)], transitive };
}

/** Whether every row of the closure is a path of base lines. */
export function followsBaseLines(definition: Definition, closure: Closure): boolean {
  return closure.extensions.every((list, column) => list.every((e) => addsOneLine(definition, e, column)));
}
