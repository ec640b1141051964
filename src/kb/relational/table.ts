/** Tables hold what has been derived; tasks fill them. Both are a memo, and can be dropped at any time. */
import type { Proof } from "../proof/proof.js";
import type { Predicate } from "../store/predicate.js";
import { type Reader, Relation } from "../store/relation.js";
import type { Symbols } from "../store/symbols.js";

/** Rows to read: derived ones, or a predicate's stored ones. */
export type Input = Table | Predicate;

export interface RowRef {
  readonly input: Input;
  readonly row: number;
}

/** The rows that a row was derived from, and how their proofs make its own. */
export interface Derivation {
  readonly from: readonly RowRef[];
  build(premises: readonly Proof[]): Proof;
}

/** What a task needs of the engine that runs it. */
export interface Runner {
  readonly symbols: Symbols;
  schedule(task: Task): void;
  /** Whether a row follows from what is known, leaving aside the case being searched. */
  knows(predicate: Predicate, row: readonly number[]): boolean;
  /** Whether a row is not known, so far as rules may act on that at present. */
  doubts(predicate: Predicate, row: readonly number[]): boolean;
  /** Whether the term may stand for a thing that is known under another. */
  isVague(id: number): boolean;
  /** Told when any number would do for a variable, as in 0 * x = 0. */
  skipsSolutions(): void;
  /** Called often during long work. Throws if the work has to stop. */
  tick(): void;
}

export abstract class Task implements Reader {
  /** The table that it is dropped with. */
  owner: Table | undefined;
  queued = false;
  dropped = false;
  epoch = -1;
  /** For each input, how many of its rows have been dealt with. Unset before the first run. */
  seen: readonly number[] | undefined;

  constructor(
    protected readonly runner: Runner,
    readonly inputs: readonly Input[],
    readonly output: Table,
  ) {}

  wake(): void {
    if (!this.queued) this.runner.schedule(this);
  }

  /** Adds whatever follows from the inputs' first `now` rows and did not from the first `seen`. */
  abstract run(seen: readonly number[] | undefined, now: readonly number[]): void;

  /** Finds again how a row of the output came from the inputs' first `limits` rows. */
  abstract derivation(row: number, limits: readonly number[]): Derivation;
}

/** One productive run of a task. These are all that is kept to rebuild proofs from. */
interface Run {
  readonly firstRow: number;
  readonly task: Task;
  readonly limits: readonly number[];
}

export class Table {
  readonly rows: Relation;
  /** The tasks that live as long as this table, those that put demands on other tables included. */
  readonly tasks: Task[] = [];
  readonly dependents = new Set<Table>();
  /** The constants in its rules, which go out of date when one is merged into another. */
  readonly constants = new Set<number>();
  /** The values sought for the `bound` columns. A table without one holds its whole relation. */
  readonly demand: Table | undefined;
  dropped = false;
  /** Whether it rests on negation as failure, so that a new fact can make a row wrong. */
  fragile = false;
  /** Whether a variable that may be any number was tried only on the numbers mentioned. */
  unbounded = false;
  /** Whether one of its rules takes different names to be different things. */
  presuming = false;
  /** Whether it only gathers stored rows. */
  isUnion = false;
  /** How many rows were added to answer questions, and are not needed to keep watch. */
  spare = 0;
  onChange: (() => void) | undefined;
  private readonly runs: Run[] = [];

  constructor(
    arity: number,
    readonly bound: readonly number[] = [],
  ) {
    this.rows = new Relation(arity);
    this.demand = bound.length > 0 ? new Table(bound.length) : undefined;
  }

  /** This table and all that it is derived from. */
  sources(): Set<Table> {
    const found = new Set<Table>([this]);
    for (const table of found) {
      for (const task of table.tasks)
        for (const input of task.inputs) if (input instanceof Table) found.add(input);
    }
    return found;
  }

  logRun(firstRow: number, task: Task, limits: readonly number[]): void {
    this.runs.push({ firstRow, task, limits });
  }

  truncate(size: number): void {
    this.rows.truncate(size);
    while ((this.runs.at(-1)?.firstRow ?? -1) >= size) this.runs.pop();
  }

  /** The run that made a row read only older rows, so following these back always ends. */
  origin(row: number): Run {
    let [low, high] = [0, this.runs.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.runs[middle]!.firstRow <= row) low = middle;
      else high = middle - 1;
    }
    return this.runs[low]!;
  }
}
