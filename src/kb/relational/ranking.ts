/**
 * A transitive relation may also hold by a ranking: between any two things whose values are in
 * order. That gives a line for every pair, but two such lines in a row lead nowhere new, so a walk
 * takes one only after a line of another kind, and no cycle is looked for among them.
 */
import type { Proof } from "../proof/proof.js";
import { type Call, type Compiler, compileRule } from "./demand.js";
import { hasRule, headOf, type RuleWay, type Way } from "./flatten.js";
import type { Holds } from "./rule.js";
import { type Input, Table } from "./table.js";
import { byTransitivity, END, HERE, oriented, START, type Walk } from "./walk.js";

export type Lines = (known: readonly number[]) => Input;

/** Whether a way has the form: R(x, y) if K(x, a), K(y, b), and a and b are in order. */
export function isRanking(way: Way): way is RuleWay {
  if (!hasRule(way) || way.rule.conditions.length !== 3) return false;
  const { conditions } = way.rule;
  const [first, second] = headOf(way).map((arg) =>
    conditions.find((c): c is Holds => c.kind === "holds" && c.args.length === 2 && c.args[0] === arg),
  );
  const order = conditions.find((c) => c.kind === "ordered" && c.results.length === 1);
  if (!first || !second || !order || first.predicate !== second.predicate) return false;
  const args = new Set([...first.args, ...second.args].filter((arg) => arg < 0));
  return args.size === 4 && [first, second].every(({ args: [, value] }) => order.args.includes(value!));
}

/** Keeps a table for each kind of line, of the paths that end in one of that kind. */
export function compileRankedWalk(walk: Walk, rankings: readonly Lines[]): void {
  const { compiler, table } = walk;
  const kinds = [walk.base, ...rankings].map((lines) => ({ lines, paths: new Table(2) }));
  const whole = oriented(walk, START, END);
  const call = (input: Lines, near: number, far: number): Call => ({
    kind: "call",
    args: oriented(walk, near, far),
    input,
  });
  const first = ([proof]: readonly Proof[]): Proof => proof!;

  for (const { lines, paths } of kinds) {
    const extend = (shorter: Table, ...tests: Call[]): void => {
      const start = { input: shorter, args: oriented(walk, START, HERE) };
      const body = { start, conditions: [call(lines, HERE, END), ...tests], variables: 3 };
      compileRule(compiler, table, paths, whole, body, ({ values, start: path, premises: [line] }) => ({
        from: [path!, line!],
        build: ([near, far]) => byTransitivity(walk, values, near!, far!),
      }));
    };
    const opening = {
      start: { input: table.demand!, args: [START] },
      conditions: [call(lines, START, END)],
      variables: 3,
    };
    compileRule(compiler, table, paths, whole, opening, ({ premises }) => ({ from: premises, build: first }));
    for (const other of kinds) if (other.paths !== paths || lines === walk.base) extend(other.paths);
    // A thing with two values ranks above itself, and then a second line does lead further.
    if (lines !== walk.base) extend(paths, call(lines, HERE, HERE));
    const copy = { start: { input: paths, args: whole }, conditions: [], variables: 3 };
    compileRule(compiler, table, table, whole, copy, ({ start }) => ({ from: [start!], build: first }));
  }
}

/** Adds to `cycles` the places where a cycle that uses a ranking has to pass. */
export function compileRankedCycles(
  compiler: Compiler,
  cycles: Table,
  others: Lines,
  rankings: readonly RuleWay[],
): void {
  const ranked = (way: RuleWay, arg: number, value: number): Holds => {
    const key = way.rule.conditions.find((condition) => condition.kind === "holds")!;
    return { ...key, args: [arg, value] };
  };
  for (const [place, way] of rankings.entries()) {
    const head = headOf(way);
    const { conditions, variables } = way.rule;
    compileRule(compiler, cycles, cycles, head, {
      conditions: [...conditions, { kind: "same", args: head }],
      variables,
    });
    const start = { input: others([]), args: [START, HERE] };
    compileRule(compiler, cycles, cycles, [START, HERE], {
      start,
      conditions: [ranked(way, HERE, END)],
      variables: 3,
    });
    for (const other of rankings.slice(0, place)) {
      const both = [ranked(way, START, HERE), ranked(other, START, END)];
      compileRule(compiler, cycles, cycles, [START, START], { conditions: both, variables: 3 });
    }
  }
}
