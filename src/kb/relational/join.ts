/** A rule as a task: semi-naive joins, each planned by the sizes of its inputs when first needed. */
import type { Index, Relation } from "../store/relation.js";
import { composition, type Side } from "./compose.js";
import { type IsBound, takeNext } from "./order.js";
import type { Arg, Test } from "./rule.js";
import { type Derivation, type Input, type RowRef, type Runner, type Table, Task } from "./table.js";
import { type Step, testStep } from "./tests.js";

export interface Lookup {
  readonly input: Input;
  readonly args: readonly Arg[];
}

export interface Join {
  readonly head: readonly Arg[];
  readonly lookups: readonly Lookup[];
  readonly tests: readonly Test[];
  readonly variables: number;
}

/** One solution of a join: the variables' values, and the row that each lookup found. */
export interface Match {
  readonly values: readonly number[];
  readonly rows: readonly RowRef[];
}

interface Plan {
  readonly start: Step;
  readonly indexes: readonly Index[];
  /** It is made again once an input has outgrown its size here. */
  readonly goodUpTo: readonly number[];
}

export class JoinTask extends Task {
  /** The variables, and after them the constants. */
  private readonly registers: Int32Array;
  private readonly constants: number[];
  /** Each lookup reads the rows from `low` up to `high`, and notes in `at` which it is on. */
  private readonly low: number[];
  private readonly high: number[];
  private readonly at: number[];
  /** By the lookup that goes first; then one with a free choice, and one from the head backwards. */
  private readonly plans: (Plan | undefined)[] = [];

  constructor(
    runner: Runner,
    private readonly join: Join,
    output: Table,
    private readonly explain?: (match: Match) => Derivation,
  ) {
    super(
      runner,
      join.lookups.map(({ input }) => input),
      output,
    );
    const args = [...join.head, ...[...join.lookups, ...join.tests].flatMap((part) => part.args)];
    this.constants = [...new Set(args.filter((arg) => arg >= 0))];
    this.registers = new Int32Array(join.variables + this.constants.length);
    for (const id of this.constants) this.registers[this.slot(id)] = runner.symbols.canonical(id);
    this.low = join.lookups.map(() => 0);
    this.high = join.lookups.map(() => 0);
    this.at = join.lookups.map(() => 0);
  }

  get mentioned(): readonly number[] {
    return this.constants.flatMap((id) => [id, this.runner.symbols.canonical(id)]);
  }

  private slot(arg: Arg): number {
    return arg < 0 ? ~arg : this.join.variables + this.constants.indexOf(arg);
  }

  run(seen: readonly number[] | undefined, now: readonly number[]): void {
    if (now.includes(0)) return;
    const count = now.length;
    if (!seen || seen.includes(0)) {
      this.execute(count, () => 0, now);
      return;
    }
    // Each new combination is met once: at the last of its inputs that gives a new row.
    for (let recent = 0; recent < count; recent++) {
      if (seen[recent] === now[recent]) continue;
      const high = now.map((size, i) => (i > recent ? seen[i]! : size));
      this.execute(recent, (i) => (i === recent ? seen[i]! : 0), high);
    }
  }

  match(row: number, limits: readonly number[]): Match {
    for (const [column, id] of this.output.rows.row(row).entries()) {
      this.registers[this.slot(this.join.head[column]!)] = id;
    }
    if (!this.execute(limits.length + 1, () => 0, limits)) throw new Error("a derived row has no derivation");
    return {
      values: [...this.registers.subarray(0, this.join.variables)],
      rows: this.inputs.map((input, i) => ({ input, row: this.at[i]! })),
    };
  }

  derivation(row: number, limits: readonly number[]): Derivation {
    if (!this.explain) throw new Error("a demand has no proof");
    return this.explain(this.match(row, limits));
  }

  private execute(variant: number, low: (lookup: number) => number, high: readonly number[]): boolean {
    let plan = this.plans[variant];
    for (let i = 0; i < high.length; i++) {
      this.low[i] = low(i);
      this.high[i] = high[i]!;
      if (plan && i !== variant && high[i]! > plan.goodUpTo[i]!) plan = undefined;
    }
    plan ??= this.plan(variant);
    this.plans[variant] = plan;
    for (const index of plan.indexes) index.update();
    return plan.start();
  }

  private plan(variant: number): Plan {
    const { head, lookups, tests } = this.join;
    const backwards = variant > lookups.length;
    const known = new Set<Arg>(backwards ? head : []);
    const isBound: IsBound = (arg) => arg >= 0 || known.has(arg);
    const pending: (number | Test)[] = [...lookups.keys(), ...tests].filter((item) => item !== variant);
    const ordering = {
      symbols: this.runner.symbols,
      testOf: (item: number | Test) => (typeof item === "number" ? undefined : item),
      cost: (item: number | Test) => this.expectedRows(item as number, isBound),
    };
    const order: { item: number | Test; args: readonly Arg[]; bound: boolean[] }[] = [];
    let item = variant < lookups.length ? variant : takeNext(pending, isBound, ordering);
    for (; item !== undefined; item = takeNext(pending, isBound, ordering)) {
      const { args } = typeof item === "number" ? lookups[item]! : item;
      order.push({ item, args, bound: args.map(isBound) });
      for (const arg of args) known.add(arg);
    }
    if (pending.length > 0) throw new Error("a join has a test that can never run");

    const goodUpTo = this.high.map((size) => 4 * size + 4);
    const composed =
      backwards || tests.length > 0 ? undefined : this.composition(order.map(({ item }) => item as number));
    if (composed) return { ...composed, goodUpTo };

    // Once the head is known, one way to meet the remaining conditions is as good as many.
    const settledAt = backwards
      ? -1
      : order.findLastIndex(({ args, bound }) => args.some((arg, i) => !bound[i] && head.includes(arg))) + 1;
    const cuts =
      order.slice(settledAt).some(({ item, bound }) => typeof item === "number" && bound.includes(false)) &&
      !backwards;
    const indexes: Index[] = [];
    const needed = new Set(head);
    let next: Step = backwards ? () => true : this.emit(cuts);
    for (const [place, { item, args, bound }] of [...order.entries()].reverse()) {
      const slots = args.map((arg) => this.slot(arg));
      const once = args.every((arg, i) => bound[i] || !needed.has(arg));
      const step: Step =
        typeof item === "number"
          ? this.lookup(item, slots, bound, once, indexes, next)
          : testStep(item, slots, bound, this.registers, this.runner, next);
      next = cuts && place === settledAt ? () => step() && false : step;
      for (const arg of args) needed.add(arg);
    }
    return { start: next, indexes, goodUpTo };
  }

  /** The plan for R(x, z) from P(x, y) and Q(y, z), whichever way round each of the three is. */
  private composition(order: readonly number[]): Omit<Plan, "goodUpTo"> | undefined {
    const { head, lookups } = this.join;
    if (order.length !== 2 || head.length !== 2 || head[0] === head[1]) return undefined;
    const sides = order.map((which): Side | undefined => {
      const { input, args } = lookups[which]!;
      const shared = head.includes(args[0]!) ? 1 : 0;
      const fits =
        args.length === 2 &&
        args.every((arg) => arg < 0) &&
        head.includes(args[1 - shared]!) &&
        !head.includes(args[shared]!);
      return fits ? { relation: input.rows, shared, which } : undefined;
    });
    const [outer, inner] = sides;
    const argOf = ({ which }: Side, column: number): Arg => lookups[which]!.args[column]!;
    if (!outer || !inner || argOf(outer, outer.shared) !== argOf(inner, inner.shared)) return undefined;
    const index = inner.relation.index([inner.shared]);
    const converse = argOf(outer, 1 - outer.shared) !== head[0];
    const range = { low: this.low, high: this.high };
    return {
      start: composition(outer, inner, index, converse, this.output.rows, range, this.runner),
      indexes: [index],
    };
  }

  /** Takes a relation to be spread evenly over its columns, and a constant to narrow less than a variable. */
  private expectedRows(lookup: number, isBound: IsBound): number {
    const { args } = this.join.lookups[lookup]!;
    if (args.every(isBound)) return 0;
    const freedom = args.reduce((sum, arg) => sum + (arg >= 0 ? 0.5 : isBound(arg) ? -0.5 : 1), 0);
    return this.high[lookup]! ** (Math.max(freedom, 0.25) / args.length);
  }

  private emit(stop: boolean): Step {
    const { registers, runner } = this;
    const { rows } = this.output;
    const slots = this.join.head.map((arg) => this.slot(arg));
    return () => {
      if (rows.add(registers, slots) && (rows.size & 0x3fff) === 0) runner.tick();
      return stop;
    };
  }

  /** With `once`, nothing later depends on which row is found, so the first will do. */
  private lookup(
    which: number,
    slots: number[],
    bound: boolean[],
    once: boolean,
    indexes: Index[],
    next: Step,
  ): Step {
    const { registers, low, high, at, runner } = this;
    const relation: Relation = this.inputs[which]!.rows;
    const { arity } = relation;
    if (bound.every(Boolean)) {
      return () => {
        const row = relation.find(registers, slots);
        at[which] = row;
        return row >= low[which]! && row < high[which]! && next();
      };
    }
    const sets = slots.map((slot, column) => !bound[column] && slots.indexOf(slot) === column);
    const take = (cells: Int32Array, row: number): boolean => {
      for (let column = 0; column < arity; column++) {
        if (sets[column]) registers[slots[column]!] = cells[row * arity + column]!;
        else if (registers[slots[column]!] !== cells[row * arity + column]) return false;
      }
      at[which] = row;
      return true;
    };
    const columns = [...slots.keys()].filter((column) => bound[column]);
    if (columns.length === 0) {
      return () => {
        const { cells } = relation;
        for (let row = low[which]!, end = high[which]!; row < end; row++) {
          if ((row & 0x3ff) === 0x3ff) runner.tick();
          if (!take(cells, row)) continue;
          if (next()) return true;
          if (once) break;
        }
        return false;
      };
    }
    const index = relation.index(columns);
    const key = columns.map((column) => slots[column]!);
    indexes.push(index);
    if (arity === 2 && !once) {
      // The commonest lookup by far, and so worth a loop with nothing general in it.
      const [given, sought] = columns[0] === 0 ? [0, 1] : [1, 0];
      const [from, to] = [slots[given]!, slots[sought]!];
      return () => {
        const { cells } = relation;
        const chain = index.next;
        const value = registers[from]!;
        const end = high[which]!;
        for (let row = index.firstOf(value), start = low[which]!; row >= start; row = chain[row]!) {
          if (row >= end || cells[2 * row + given] !== value) continue;
          registers[to] = cells[2 * row + sought]!;
          at[which] = row;
          if (next()) return true;
        }
        return false;
      };
    }
    return () => {
      const { cells } = relation;
      const chain = index.next;
      const end = high[which]!;
      for (let row = index.first(registers, key), start = low[which]!; row >= start; row = chain[row]!) {
        if (row >= end || !take(cells, row)) continue;
        if (next()) return true;
        if (once) break;
      }
      return false;
    };
  }
}
