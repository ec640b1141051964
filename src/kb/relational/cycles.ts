import type { Predicate } from "../store/predicate.js";
import type { Index } from "../store/relation.js";
import { type Holds, type Rule, sameArgs } from "./rule.js";
import { type Derivation, type Input, type Runner, type Table, Task } from "./table.js";

/** Up to this many new lines are searched from one by one; for more, the whole graph is walked. */
const FEW = 16;

/**
 * Finds lines of a graph that close a cycle. That a closure never leads back to its start can so
 * be watched without working the closure out.
 */
export class CycleTask extends Task {
  /** With `widely`, it gives every line on the cycles, and not only one of each. */
  constructor(
    runner: Runner,
    private readonly lines: Input,
    private readonly widely: boolean,
    output: Table,
  ) {
    super(runner, [lines], output);
  }

  run(seen: readonly number[] | undefined, [now = 0]: readonly number[]): void {
    const from = seen?.[0] ?? 0;
    const { rows } = this.lines;
    const closing =
      now - from > FEW
        ? this.walkAll(now)
        : Array.from({ length: now - from }, (_, i) => rows.row(from + i)).filter(([tail, head]) =>
            this.reaches(head!, tail!),
          );
    for (const line of closing) this.output.rows.add(line);
    if (!this.widely || closing.length === 0) return;
    const [onward, backward] = [0, 1].map((column) =>
      this.spread(
        closing.map((line) => line[1 - column]!),
        column,
      ),
    );
    for (let row = 0; row < now; row++) {
      const line = rows.row(row);
      if (onward!.has(line[0]!) && backward!.has(line[1]!)) this.output.rows.add(line);
    }
  }

  /** The nodes reached along lines that are entered at `column`. */
  private spread(starts: readonly number[], column: number): Set<number> {
    const { rows } = this.lines;
    const met = new Set(starts);
    for (const node of met) {
      for (const row of rows.withValue(column, node)) met.add(rows.cells[2 * row + 1 - column]!);
    }
    return met;
  }

  private index(column: number): Index {
    return this.lines.rows.index([column]).update();
  }

  /** Searches from both ends in turn, so that it ends as soon as the smaller side does. */
  private reaches(start: number, goal: number): boolean {
    const { cells } = this.lines.rows;
    const sides = [start, goal].map((node, column) => ({
      queue: [node],
      met: new Set([node]),
      index: this.index(column),
    }));
    for (let turn = 0; start !== goal; turn++) {
      const column = turn & 1;
      const { queue, met, index } = sides[column]!;
      const node = queue[turn >> 1];
      if (node === undefined) return false;
      for (let row = index.firstOf(node); row >= 0; row = index.next[row]!) {
        const neighbour = cells[2 * row + 1 - column]!;
        if (cells[2 * row + column] !== node || met.has(neighbour)) continue;
        if (sides[1 - column]!.met.has(neighbour)) return true;
        met.add(neighbour);
        queue.push(neighbour);
      }
    }
    return true;
  }

  /** Depth first. Every cycle holds a line back to a node that is still on the path. */
  private walkAll(size: number): number[][] {
    const closing: number[][] = [];
    const [UNSEEN, ON_PATH, DONE] = [0, 1, 2];
    const { cells } = this.lines.rows;
    const index = this.index(0);
    let highest = 0;
    for (let cell = 0; cell < 2 * size; cell++) highest = Math.max(highest, cells[cell]!);
    const state = new Uint8Array(highest + 1);
    const path: number[] = [];
    const rows: number[] = [];
    const enter = (node: number): void => {
      state[node] = ON_PATH;
      path.push(node);
      rows.push(index.firstOf(node));
    };
    for (let root = 0; root < size; root++) {
      if (state[cells[2 * root]!] === UNSEEN) enter(cells[2 * root]!);
      while (path.length > 0) {
        const node = path.at(-1)!;
        const row = rows.pop()!;
        if (row < 0) {
          state[path.pop()!] = DONE;
          continue;
        }
        rows.push(index.next[row]!);
        if (cells[2 * row] !== node) continue;
        const head = cells[2 * row + 1]!;
        if (state[head] === UNSEEN) enter(head);
        else if (state[head] === ON_PATH) closing.push([node, head]);
      }
    }
    return closing;
  }

  derivation(): Derivation {
    throw new Error("a line that closes a cycle is a place to look, and has no proof");
  }
}

/** The lines that close a cycle of a relation's base. If it is `transitive`, each leads back to its start. */
export interface Cycles {
  readonly lines: Table;
  readonly transitive: boolean;
}

/** Makes a rule that looks for R(x, x), or for R(x, y) with R(y, x), start from lines on a cycle. */
export function guardCycles(rule: Rule, cyclesOf: (predicate: Predicate) => Cycles | undefined): Rule {
  const pairs = rule.conditions.filter(
    (c): c is Holds => c.kind === "holds" && c.args.length === 2 && !c.only,
  );
  const [there, back = there] = pairs;
  const [test, ...more] = rule.conditions.filter((condition) => !pairs.includes(condition as Holds));
  if (!there || !back || more.length > 0 || pairs.length + (test ? 1 : 0) > 2) return rule;
  const returns = test
    ? test.kind === "same" && there.args.every((arg) => test.args.includes(arg))
    : there.predicate === back.predicate && sameArgs(there.args, back.args.toReversed());
  const cycles = returns && there.args.every((arg) => arg < 0) && cyclesOf(there.predicate);
  if (!cycles) return rule;
  const args = there !== back && cycles.transitive ? there.args : [there.args[0]!, ~rule.variables];
  const line: Holds = { ...there, args, only: cycles.lines, silent: true };
  return { ...rule, conditions: [line, ...rule.conditions], variables: rule.variables + 1 };
}
