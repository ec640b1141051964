/**
 * Third pass: turns a rule into tasks that derive only what is sought. Each condition on a defined
 * relation passes the arguments known by then to that relation's table, as a demand.
 */
import type { Predicate } from "../store/predicate.js";
import type { Store } from "../store/store.js";
import { type Join, JoinTask, type Lookup, type Match } from "./join.js";
import { type IsBound, takeNext } from "./order.js";
import { type Arg, type Condition, isPremise, type Test } from "./rule.js";
import { type Derivation, type Input, type RowRef, type Runner, Table, type Task } from "./table.js";

/** What the passes need of the engine. */
export interface Compiler extends Runner {
  readonly store: Store;
  /** The rows of a predicate, for a caller that knows these columns, the narrowest first. */
  input(predicate: Predicate, known: readonly number[]): Input;
  /** Whether the predicate can be read whole at no more cost than its stored rows. */
  isCheap(predicate: Predicate): boolean;
  /** How many stored rows it has, its included predicates' too. */
  storedSize(predicate: Predicate): number;
  install(owner: Table, task: Task): void;
}

/** A lookup in something that is not a predicate's table, such as a part of a closure. */
export interface Call {
  readonly kind: "call";
  readonly args: readonly Arg[];
  input(known: readonly number[]): Input;
}

export interface Body {
  /** Goes first, and says what is sought. It is no premise. */
  readonly start?: Lookup;
  readonly conditions: readonly (Condition | Call)[];
  readonly variables: number;
}

/** A match, with the rows of the premises in the order of the conditions. */
export interface Solution {
  readonly values: readonly number[];
  readonly start: RowRef | undefined;
  readonly premises: readonly RowRef[];
}

type Item = Condition | Call;

function lookupCost(compiler: Compiler, item: Item, isBound: IsBound): number {
  if (item.kind !== "holds" && item.kind !== "call") return 0;
  const cheap = item.kind === "holds" && (item.only || compiler.isCheap(item.predicate));
  // Negative labels are many, and found only through contraposition: never start from them.
  const kind = cheap ? 0 : item.kind === "call" || item.predicate.positive ? 1 : 20;
  if (item.args.every(isBound)) return cheap ? 0 : 1.5;
  if (item.kind === "holds" && item.only) return 0.9;
  if (item.args.some((arg) => arg < 0 && isBound(arg))) return 2 + kind;
  if (item.args.some(isBound)) return 4 + kind;
  const size = item.kind === "holds" ? compiler.storedSize(item.predicate) : 0;
  return 6 + kind + size / (size + 1000);
}

export function compileRule(
  compiler: Compiler,
  owner: Table,
  output: Table,
  head: readonly Arg[],
  body: Body,
  explain?: (solution: Solution) => Derivation,
): { task: JoinTask; solution(match: Match): Solution } {
  const known = new Set(body.start?.args);
  const isBound: IsBound = (arg) => arg >= 0 || known.has(arg);
  const lookups: Lookup[] = body.start ? [body.start] : [];
  const tests: Test[] = [];
  const places = new Map<Item, number>();
  const add = (args: readonly Arg[], target: Table, justify?: (match: Match) => Derivation): JoinTask => {
    const join: Join = { head: args, lookups: [...lookups], tests: [...tests], variables: body.variables };
    const task = new JoinTask(compiler, join, target, justify);
    for (const id of task.mentioned) owner.constants.add(id);
    compiler.install(owner, task);
    return task;
  };
  let startIsImplied = false;
  const pending = [...body.conditions];
  const ordering = {
    symbols: compiler.symbols,
    testOf: (item: Item) => (item.kind === "holds" || item.kind === "call" ? undefined : item),
    cost: (item: Item) => lookupCost(compiler, item, isBound),
  };

  while (pending.length > 0 || !head.every(isBound)) {
    const item =
      takeNext(pending, isBound, ordering) ?? anything(compiler.store, owner, pending, head, isBound);
    if (item.kind === "holds" || item.kind === "call") {
      // A constant takes one value and the demand few, so a closure is best walked from those.
      const breadth = (column: number): number => [...known].indexOf(item.args[column]!);
      const columns = [...item.args.keys()]
        .filter((column) => isBound(item.args[column]!))
        .sort((a, b) => breadth(a) - breadth(b));
      const input =
        item.kind === "call" ? item.input(columns) : (item.only ?? compiler.input(item.predicate, columns));
      if (input instanceof Table && input.demand) {
        const sought = input.bound.map((column) => item.args[column]!);
        const repeats =
          input.demand === body.start?.input && sought.every((arg, i) => arg === body.start?.args[i]);
        if (repeats) startIsImplied = true;
        else add(sought, input.demand);
      }
      places.set(item, lookups.push({ input, args: item.args }) - 1);
    } else {
      if (item.kind === "known") owner.fragile = true;
      if (item.kind === "differ") owner.presuming = true;
      tests.push(item);
    }
    for (const arg of item.args) if (arg < 0) known.add(arg);
  }

  // A row of the table's own was derived for this very demand, so the demand need not be looked up.
  const skipped = startIsImplied ? lookups.splice(0, 1).length : 0;
  const premises = body.conditions.filter((item) => item.kind === "call" || isPremise(item));
  const solution = ({ values, rows }: Match): Solution => ({
    values,
    start: body.start && !startIsImplied ? rows[0] : undefined,
    premises: premises.map((item) => rows[places.get(item)! - skipped]!),
  });
  return { task: add(head, output, explain && ((match) => explain(solution(match)))), solution };
}

/** A variable that no condition finds ranges over everything that has been mentioned. */
function anything(
  store: Store,
  owner: Table,
  pending: readonly Item[],
  head: readonly Arg[],
  isBound: IsBound,
): Item {
  const free = [...pending.flatMap(({ args }) => args), ...head].filter((arg) => !isBound(arg));
  const computed = (arg: Arg): boolean =>
    pending.some(({ kind, args }) => (kind === "calculate" || kind === "construct") && args.at(-1) === arg);
  const arg = free.find((candidate) => !computed(candidate)) ?? free[0]!;
  const numeric = pending.some(
    ({ kind, args }) => (kind === "calculate" || kind === "ordered") && args.includes(arg),
  );
  if (numeric) owner.unbounded = true;
  const predicate = numeric ? store.values : store.things;
  return { kind: "holds", predicate, args: [arg], only: predicate, silent: true };
}
