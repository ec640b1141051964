/**
 * The relational engine. It keeps a table for each way a defined relation has been asked for, and
 * runs their tasks until nothing is new. Tables outlive a question: a new fact only wakes the tasks
 * that read it, and leaving a world cuts each table back to where it was.
 */
import type { Predicate } from "../store/predicate.js";
import { inOrder } from "../store/relation.js";
import type { Store } from "../store/store.js";
import type { Symbols } from "../store/symbols.js";
import type { Budget } from "./budget.js";
import { guardCycles } from "./cycles.js";
import { flatten, hasRule, type RuleWay } from "./flatten.js";
import type { Program, Rule } from "./rule.js";
import { type Input, type RowRef, Table, type Task } from "./table.js";
import { type TableMaker, Tables } from "./tables.js";

/** Tables made for questions are dropped once they hold more rows than this. */
const SPARE_ROWS = 150_000;

export class Engine implements TableMaker {
  readonly symbols: Symbols;
  /** Set while the work is for watching constraints, whose tables are worth keeping. */
  keeping = false;
  /** How many rows have ever been derived: a measure of work that is the same on every run. */
  derived = 0;
  private readonly defined = new Map<Predicate, Tables>();
  private readonly tables = new Set<Table>();
  private readonly redefined = new Set<Predicate>();
  private unfilled: (() => void)[] = [];
  private queue: Task[] = [];
  /** No fewer than the rows in all tables. It is counted afresh when it passes the budget. */
  private held = 0;
  private spare = 0;
  private running: { table: Table; from: number } | undefined;
  private version = -1;
  /** Answers "is it known?" for this engine's rules. There is one for each stratum of negation. */
  private below: Engine | undefined;

  /** With `knownOnly`, it does not see the labels and hypotheses of the case being searched. */
  constructor(
    readonly store: Store,
    private readonly program: Program,
    private readonly budget: Budget,
    private readonly knownOnly = false,
  ) {
    this.symbols = store.symbols;
  }

  get known(): Engine {
    this.below ??= new Engine(this.store, this.program, this.budget, true);
    return this.below;
  }

  knows(predicate: Predicate, row: readonly number[]): boolean {
    return this.known.holds(predicate, row) !== undefined;
  }

  doubts(predicate: Predicate, row: readonly number[]): boolean {
    return !this.store.cautious && !this.knows(predicate, row);
  }

  /** So it is with an alias, and with an object that only the case being searched has brought in. */
  isVague(id: number): boolean {
    if (this.symbols.term(id).kind !== "witness") return this.symbols.isAlias(id);
    const { rows } = this.store.things;
    const place = rows.find([id]);
    return place < 0 || place >= rows.size - rows.hidden || this.symbols.isAlias(id);
  }

  holds(predicate: Predicate, row: readonly number[]): RowRef | undefined {
    const input = this.solve(predicate, row);
    const found = input.rows.find(row);
    return found >= 0 && found < this.size(input) ? { input, row: found } : undefined;
  }

  /** Rows that include all those of the predicate that agree with the pattern where it is defined. */
  solve(predicate: Predicate, pattern: readonly (number | undefined)[]): Input {
    this.refresh();
    const known = inOrder(predicate.arity).filter((column) => pattern[column] !== undefined);
    const input = this.input(predicate, known);
    if (input instanceof Table && input.demand) {
      const { demand } = input;
      const size = demand.rows.size;
      if (demand.rows.add(pattern as number[], input.bound)) {
        this.store.trail.record(() => demand.truncate(size));
        demand.rows.wakeReaders();
      }
    }
    this.settle();
    return input;
  }

  tablesOf(predicate: Predicate): Tables {
    let tables = this.defined.get(predicate);
    if (!tables) {
      tables = new Tables(
        this,
        flatten(predicate, this.program, this.knownOnly),
        this.program.tallyOf(predicate),
      );
      this.defined.set(predicate, tables);
    }
    return tables;
  }

  /** A table of all the solutions of a rule, less those of the ways that `skip` picks. */
  watch(predicate: Predicate, rule: Rule, skip?: (way: RuleWay) => boolean): Table {
    const guarded = guardCycles(rule, (closure) => this.tablesOf(closure).cycles());
    const definition = flatten(predicate, this.program, this.knownOnly, [guarded]);
    const ways = definition.ways.filter((way) => !(hasRule(way) && skip?.(way)));
    const tables = new Tables(this, { ...definition, ways });
    this.defined.set(predicate, tables);
    return tables.whole();
  }

  input(predicate: Predicate, known: readonly number[]): Input {
    return this.tablesOf(predicate).input(known);
  }

  isCheap(predicate: Predicate): boolean {
    return this.tablesOf(predicate).isWhole;
  }

  storedSize(predicate: Predicate): number {
    return this.tablesOf(predicate).definition.ways.reduce(
      (sum, way) => sum + way.view.predicate.rows.size,
      0,
    );
  }

  create(table: Table, fill: () => void): Table {
    this.tables.add(table);
    this.unfilled.push(() => table.dropped || fill());
    return table;
  }

  install(owner: Table, task: Task): void {
    owner.tasks.push(task);
    task.owner = owner;
    for (const input of task.inputs) {
      input.rows.readers.push(task);
      if (input instanceof Table && input !== owner) input.dependents.add(owner);
    }
    task.wake();
  }

  schedule(task: Task): void {
    task.queued = true;
    this.queue.push(task);
  }

  skipsSolutions(): void {
    if (this.running) this.running.table.unbounded = true;
  }

  tick(): void {
    let rows = this.held + (this.running ? this.running.table.rows.size - this.running.from : 0);
    if (rows > this.budget.maxRows) {
      const exact = [...this.tables].reduce((sum, table) => sum + table.rows.size, 0);
      this.held -= rows - exact;
      rows = exact;
    }
    this.budget.check(rows, this.symbols.weight);
  }

  /** Runs tasks until none has anything new to read. */
  settle(): void {
    this.refresh();
    try {
      for (let fill = this.unfilled.pop(); fill; fill = this.unfilled.pop()) fill();
      for (let rounds = 1; this.queue.length > 0; rounds++) {
        const tasks = this.queue;
        this.queue = [];
        for (const task of tasks) this.run(task);
        if (rounds % 64 === 0) this.tick();
      }
    } catch (error) {
      // A task was stopped half way, so no table can be trusted to be complete.
      this.dropAll();
      throw error;
    }
  }

  private size({ rows }: Input): number {
    return this.knownOnly ? rows.size - rows.hidden : rows.size;
  }

  private run(task: Task): void {
    task.queued = false;
    if (task.dropped) return;
    const { output, seen } = task;
    const { trail } = this.store;
    const from = output.rows.size;
    if (task.epoch !== trail.epoch) {
      task.epoch = trail.epoch;
      trail.record(() => {
        output.truncate(from);
        task.seen = seen;
        task.wake();
      });
    }
    const now = task.inputs.map((input) => this.size(input));
    this.running = { table: output, from };
    task.run(seen, now);
    this.running = undefined;
    task.seen = now;
    const added = output.rows.size - from;
    if (added === 0) return;
    this.held += added;
    this.derived += added;
    if (!this.keeping) {
      output.spare += added;
      this.spare += added;
    }
    output.logRun(from, task, now);
    output.rows.wakeReaders();
    output.onChange?.();
    if (this.held > this.budget.maxRows) this.tick();
  }

  /** The predicate's rules have changed. */
  redefine(predicate: Predicate): void {
    if (this.defined.size > 0) this.redefined.add(predicate);
    this.below?.redefine(predicate);
  }

  /** A term has been merged into another, or parted from it again. */
  merged(alias: number): void {
    if (this.symbols.isRigid(alias)) this.dropAll();
    for (const table of this.tables) if (table.constants.has(alias)) this.drop(table);
    this.below?.merged(alias);
  }

  /** Drops the tables that changes to the rules or to what is known have made wrong. */
  refresh(): void {
    if (this.redefined.size > 0) {
      const changed = [...this.redefined];
      for (const [predicate, tables] of this.defined) {
        const { views } = tables.definition;
        const stale =
          views.size < changed.length
            ? [...views.keys()].some((viewed) => this.redefined.has(viewed))
            : changed.some((other) => views.has(other));
        if (!stale) continue;
        this.defined.delete(predicate);
        for (const table of tables.all()) this.drop(table);
        // With no table of its own, its stored rows were read directly.
        const readers = predicate.rows.readers.map((reader) => (reader as Task).owner!);
        for (const table of readers) if (this.tables.has(table)) this.drop(table);
      }
      this.redefined.clear();
    }
    if (this.version !== this.store.version) {
      this.version = this.store.version;
      if (this.below) for (const table of this.tables) if (table.fragile) this.drop(table);
    }
  }

  /** Between questions: forgets what only earlier questions needed, if it has grown large. */
  evict(): void {
    this.below?.evict();
    if (this.spare <= SPARE_ROWS) return;
    this.spare = 0;
    for (const table of this.tables) if (table.spare > SPARE_ROWS / 100 && !table.isUnion) this.drop(table);
  }

  drop(first: Table): void {
    const doomed = [first];
    for (const table of doomed) {
      if (table.dropped) continue;
      table.dropped = true;
      this.tables.delete(table);
      for (const task of table.tasks) {
        task.dropped = true;
        for (const input of task.inputs) {
          input.rows.readers.splice(input.rows.readers.lastIndexOf(task), 1);
          if (input instanceof Table) input.dependents.delete(table);
        }
      }
      for (const dependent of table.dependents) doomed.push(dependent);
      table.onChange?.();
    }
  }

  private dropAll(): void {
    for (const table of this.tables) this.drop(table);
    this.unfilled = [];
    this.queue = [];
    this.running = undefined;
  }
}
