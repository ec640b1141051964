/**
 * First pass: gathers all the ways in which a predicate can hold. Rules that only include one
 * relation in another, perhaps as its converse or one of its columns, are followed here and never
 * run. That collapses hierarchies and circles of definitions, and exposes rules that add nothing.
 */
import type { Proof } from "../proof/proof.js";
import type { Predicate } from "../store/predicate.js";
import { inOrder } from "../store/relation.js";
import { type Arg, type Holds, type Program, type Rule, resolved, sameArgs } from "./rule.js";

/** Some columns of a predicate that are included in the defined one. */
export interface View {
  readonly predicate: Predicate;
  readonly columns: readonly number[];
  /** The inclusion that leads one step nearer to the defined predicate. */
  readonly rule?: Rule;
  readonly toward?: View;
}

/** A rule for the viewed predicate or, with none, its stored rows. */
export interface Way {
  readonly view: View;
  readonly rule?: Rule;
}

export interface RuleWay extends Way {
  readonly rule: Rule;
}

export interface Definition {
  readonly predicate: Predicate;
  readonly ways: readonly Way[];
  /** Every predicate whose rules were read. */
  readonly views: ReadonlyMap<Predicate, readonly View[]>;
}

export function headOf({ view, rule }: RuleWay): Arg[] {
  return view.columns.map((column) => rule.head[column]!);
}

export function hasRule(way: Way): way is RuleWay {
  return way.rule !== undefined;
}

/** The one condition of a rule that copies or drops columns and does nothing else. */
function included(rule: Rule): Holds | undefined {
  const sole = rule.conditions[0];
  if (rule.conditions.length !== 1 || sole?.kind !== "holds" || sole.only) return undefined;
  const plain = sole.args.every((arg, i) => arg < 0 && sole.args.indexOf(arg) === i);
  return plain && rule.head.every((arg) => sole.args.includes(arg)) ? sole : undefined;
}

/** Whether a condition, being included in the definition, already gives this head. */
export function gives(
  definition: Pick<Definition, "views">,
  condition: Holds,
  head: readonly Arg[],
): boolean {
  const views = definition.views.get(condition.predicate) ?? [];
  return views.some(({ columns }) => columns.every((column, i) => condition.args[column] === head[i]));
}

export function flatten(
  predicate: Predicate,
  program: Program,
  known: boolean,
  own?: readonly Rule[],
): Definition {
  const root: View = { predicate, columns: inOrder(predicate.arity) };
  const views = new Map([[predicate, [root]]]);
  const queue = [root];
  const ways: Way[] = [];
  const derived: RuleWay[] = [];
  const isRecursive = (inner: Predicate): boolean =>
    program
      .rulesFor(inner, known)
      .some(
        (rule) => rule.conditions.some((c) => c.kind === "holds" && c.predicate === inner) && !included(rule),
      );

  for (const view of queue) {
    ways.push({ view });
    for (const rule of view === root && own ? own : program.rulesFor(view.predicate, known)) {
      const inner = included(rule);
      if (!inner) {
        derived.push({ view, rule });
        continue;
      }
      const columns = view.columns.map((column) => inner.args.indexOf(rule.head[column]!));
      const seen = views.get(inner.predicate);
      if (seen?.some((other) => sameArgs(other.columns, columns))) continue;
      const next: View = { predicate: inner.predicate, columns, rule, toward: view };
      if (seen) seen.push(next);
      else views.set(inner.predicate, [next]);
      // A recursive relation is called, not opened, so that its closure is worked out in one place.
      const whole = columns.length === inner.args.length;
      const called =
        inner.predicate !== predicate &&
        (program.tallyOf(inner.predicate) || (whole && isRecursive(inner.predicate)));
      if (called) ways.push({ view, rule });
      else queue.push(next);
    }
  }
  for (const way of derived) {
    const head = headOf(way);
    if (!way.rule.conditions.some((c) => c.kind === "holds" && gives({ views }, c, head))) ways.push(way);
  }
  return { predicate, ways, views };
}

/** Carries the proof of a row of a viewed predicate up to the defined one. */
export function lift(view: View, viewed: readonly number[], proved: Proof): Proof {
  let [row, proof] = [viewed, proved];
  for (let at: View | undefined = view; at?.rule; at = at.toward) {
    const values: number[] = [];
    for (const [column, arg] of at.rule.conditions[0]!.args.entries()) values[~arg] = row[column]!;
    proof = at.rule.justify(values, [proof]);
    row = at.rule.head.map((arg) => resolved(arg, values));
  }
  return proof;
}

/** Proves the defined predicate by one of its rules. */
export function applyWay(
  { view, rule }: RuleWay,
  values: readonly number[],
  premises: readonly Proof[],
): Proof {
  const row = rule.head.map((arg) => resolved(arg, values));
  return lift(view, row, rule.justify(values, premises));
}
