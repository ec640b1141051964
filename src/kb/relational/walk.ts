/** Compiles a closure into a walk that starts from its known column. */
import type { Proof } from "../proof/proof.js";
import type { Closure, Extension } from "./closure.js";
import { type Call, type Compiler, compileRule, type Solution } from "./demand.js";
import { applyWay, headOf, type RuleWay, type Way } from "./flatten.js";
import type { JoinTask, Match } from "./join.js";
import { type Arg, isPremise } from "./rule.js";
import { type Derivation, type Input, type RowRef, Table, type Task } from "./table.js";

export const [START, HERE, END] = [~0, ~1, ~2];

export interface Walk {
  readonly compiler: Compiler;
  readonly table: Table;
  readonly closure: Closure;
  /** The known column, from which the walk goes. */
  readonly from: 0 | 1;
  base(known: readonly number[]): Input;
  /** Compiles a way as it is written. */
  plain(way: Way): void;
}

/** A row of the relation, given its end at the known column and its other end. */
export function oriented<T>(walk: Walk, near: T, far: T): [T, T] {
  return walk.from === 0 ? [near, far] : [far, near];
}

function baseLine(walk: Walk, near: Arg, far: Arg): Call {
  return { kind: "call", args: oriented(walk, near, far), input: walk.base };
}

/** Joins the proof from `start` to `here` with the proof from there to `end`. */
export function byTransitivity(
  walk: Walk,
  [start, here, end]: readonly number[],
  near: Proof,
  far: Proof,
): Proof {
  const { way, halves } = walk.closure.transitive!;
  const [x, y] = oriented(walk, start!, end!);
  const values: number[] = [];
  values[~halves[0].args[0]!] = x;
  values[~halves[0].args[1]!] = here!;
  values[~halves[1].args[1]!] = y;
  const proofs = oriented(walk, near, far);
  return applyWay(way, values, way.rule.conditions[0] === halves[0] ? proofs : proofs.reverse());
}

export function compileWalk(walk: Walk): void {
  const { compiler, table, closure, from } = walk;
  const outward = closure.extensions[from];
  for (const { way } of closure.extensions[1 - from]!) walk.plain(way);
  if (outward.length > 0) {
    compileDetour(walk, outward);
    return;
  }
  const start = table.demand && { input: table.demand, args: [START] };
  const first = { ...(start && { start }), conditions: [baseLine(walk, START, END)], variables: 3 };
  compileRule(compiler, table, table, oriented(walk, START, END), first, ({ premises }) => ({
    from: premises,
    build: ([line]) => line!,
  }));
  const further = {
    start: { input: table, args: oriented(walk, START, HERE) },
    conditions: [baseLine(walk, HERE, END)],
    variables: 3,
  };
  compileRule(
    compiler,
    table,
    table,
    oriented(walk, START, END),
    further,
    ({ values, start: path, premises }) => ({
      from: [path!, ...premises],
      build: ([near, far]) => byTransitivity(walk, values, near!, far!),
    }),
  );
}

/** One move of a walk: its premises, and how it carries a proof from its far side to its near side. */
interface Move {
  readonly premises: readonly RowRef[];
  readonly before: RowRef | undefined;
  back(proofs: readonly Proof[], onward: Proof, end: number): Proof;
}

/**
 * For rules that lengthen a path at its known end. `reached` holds each start with the nodes whose
 * rows are its rows too, so one base line from any of them is an answer.
 */
function compileDetour(walk: Walk, outward: readonly Extension[]): void {
  const { compiler, table, closure, from } = walk;
  const reached = new Table(2);
  const moves = new Map<Task, (match: Match) => Move>();
  compileRule(compiler, table, reached, [START, START], {
    start: { input: table.demand!, args: [START] },
    conditions: [],
    variables: 1,
  });
  for (const { way, shorter } of outward) {
    const origin = ~way.rule.variables;
    const { task, solution } = compileRule(compiler, table, reached, [origin, shorter.args[from]!], {
      start: { input: reached, args: [origin, headOf(way)[from]!] },
      conditions: way.rule.conditions.filter((condition) => condition !== shorter),
      variables: way.rule.variables + 1,
    });
    moves.set(task, (match) => extensionMove(way, shorter, shorter.args[1 - from]!, solution(match)));
  }
  if (closure.transitive) {
    const body = { start: { input: table, args: oriented(walk, START, HERE) }, conditions: [], variables: 2 };
    moves.set(compileRule(compiler, table, reached, [START, HERE], body).task, ({ values, rows }) => ({
      premises: rows,
      before: undefined,
      back: ([near], onward, end) => byTransitivity(walk, [...values, end], near!, onward),
    }));
  }

  const explain = ({ values, start, premises }: Solution): Derivation => {
    const path: Move[] = [];
    for (let at = start; at; at = path.at(-1)!.before) {
      const { task, limits } = reached.origin(at.row);
      const move = moves.get(task)?.((task as JoinTask).match(at.row, limits));
      if (!move) break;
      path.push(move);
    }
    const build = (proofs: readonly Proof[]): Proof => {
      let used = 1;
      return path.reduce((onward, move) => {
        used += move.premises.length;
        return move.back(proofs.slice(used - move.premises.length, used), onward, values[~END]!);
      }, proofs[0]!);
    };
    return { from: [...premises, ...path.flatMap((move) => move.premises)], build };
  };
  const last = {
    start: { input: reached, args: [START, HERE] },
    conditions: [baseLine(walk, HERE, END)],
    variables: 3,
  };
  compileRule(compiler, table, table, oriented(walk, START, END), last, explain);
}

function extensionMove(way: RuleWay, shorter: Extension["shorter"], passed: Arg, solution: Solution): Move {
  const place = way.rule.conditions.filter(isPremise).indexOf(shorter);
  return {
    premises: solution.premises,
    before: solution.start,
    back: (proofs, onward, end) =>
      applyWay(way, solution.values.with(~passed, end), proofs.toSpliced(place, 0, onward)),
  };
}
