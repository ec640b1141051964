/**
 * SL-resolution (Kowalski and Kuehner), depth first under a bound on the number of cells in a chain.
 * Moving to another branch of the search undoes bindings; nothing else was changed or copied.
 */
import type { Bindings } from "./bindings.js";
import { type Cell, type Goal, newCell, type Removal, repeats } from "./chain.js";
import { type Clause, isEquality, type Literal, signOf } from "./clause.js";
import type { ClauseIndex } from "./clause-index.js";
import type { Names } from "./equality.js";
import { Failures } from "./failures.js";
import { Lemmas } from "./lemmas.js";
import { Removals } from "./removals.js";
import { select } from "./selection.js";

/** Looking at this many terms costs as much as trying one clause. */
const VISITS_PER_STEP = 32;

/** A goal with its untried removals, and the marks to go back to before trying the next. */
interface Choice extends Goal {
  readonly place: number;
  readonly lemmas: number;
  readonly failures: number;
  /** It and its ancestors are ground, so that whether it can be removed hangs on no binding. */
  readonly settled: boolean;
  untried: Iterator<Removal> | undefined;
  /** What its removals so far have done to the variables that were there before it. */
  outcomes: Set<string> | undefined;
}

export class Search {
  private top = 0;
  private readonly choices: Choice[] = [];
  private readonly removals: Removals;
  private readonly lemmas: Lemmas;
  private readonly failures: Failures;

  constructor(
    private readonly index: ClauseIndex,
    names: Names,
    private readonly bindings: Bindings,
    private readonly mustStop: (steps: number) => boolean,
  ) {
    this.removals = new Removals(index, names, bindings);
    this.lemmas = new Lemmas(bindings);
    this.failures = new Failures(bindings);
  }

  get steps(): number {
    return this.removals.tried + this.bindings.visits / VISITS_PER_STEP;
  }

  /** The top cell of a refutation that starts from the clause. The bindings are left as it needs them. */
  attempt(start: Clause, bound: number): Cell | "impossible" | "bounded" | "stopped" {
    this.removals.bound = bound;
    this.removals.bounded = false;
    for (const state of [this.bindings, this.lemmas, this.failures]) state.undo(0);
    const root = newCell(start, 0);
    if (this.enter(root)) return root;
    for (let goal = this.choices.at(-1); goal; goal = this.choices.at(-1)) {
      if (this.mustStop(this.steps)) return "stopped";
      const removal = this.nextRemoval(goal);
      goal.removal = removal;
      if (!removal) this.abandon(goal);
      else if (removal.kind === "extension") {
        if (this.enter(removal.cell)) return root;
      } else if (this.remove(goal) && this.advance(goal.cell, goal.turn + 1)) return root;
    }
    return this.removals.bounded ? "bounded" : "impossible";
  }

  private nextRemoval(goal: Choice): Removal | undefined {
    this.bindings.undo(goal.trail);
    this.lemmas.undo(goal.lemmas);
    this.top = goal.top;
    const earlier = goal.untried ? undefined : this.lemmas.find(goal);
    if (earlier) return { kind: "merge", earlier };
    goal.untried ??= this.removals.of(goal);
    return goal.untried.next().value;
  }

  private abandon(goal: Choice): void {
    this.choices.pop();
    if (!goal.settled) return;
    this.bindings.undo(goal.trail);
    const { bound, bounded } = this.removals;
    this.failures.add(goal.literal, goal.cell.branch, bounded ? bound - goal.depth : bound);
  }

  private enter(cell: Cell): boolean {
    this.top += cell.clause.width;
    return this.advance(cell, 0);
  }

  /** Truncation, of each cell that has become empty; then selection. True if the chain is empty. */
  private advance(recent: Cell, recentTurn: number): boolean {
    let cell = recent;
    let turn = recentTurn;
    while (turn === cell.order.length) {
      const { ancestor } = cell;
      if (!ancestor) return true;
      if (!this.remove(ancestor as Choice)) return false;
      cell = ancestor.cell;
      turn = ancestor.turn + 1;
    }
    const depth = cell.ancestor ? cell.ancestor.depth + 1 : 0;
    if (this.isHopeless(cell, turn, depth)) return false;
    const literal = select(cell, turn, this.index, this.bindings);
    const goal: Choice = {
      cell,
      turn,
      literal,
      depth,
      trail: this.bindings.trail.length,
      top: this.top,
      removal: undefined,
      restsOn: [],
      place: this.choices.length,
      lemmas: this.lemmas.mark,
      failures: this.failures.mark,
      settled: this.isSettled(literal, cell),
      untried: undefined,
      outcomes: undefined,
    };
    cell.goals[turn] = goal;
    this.choices.push(goal);
    return false;
  }

  /** Records a removal. False if an earlier one had the same effect, and so this one will fail too. */
  private remove(goal: Choice): boolean {
    const { bindings } = this;
    const older = bindings.trail.slice(goal.trail).filter((slot) => slot < goal.top);
    // A removal that binds nothing older leaves the rest of the chain as free as any other could.
    if (older.length === 0) this.choices.length = goal.place;
    else {
      older.sort((a, b) => a - b);
      const outcome = older.map((slot) => `${slot}=${bindings.fingerprint(slot, 0)}`).join();
      goal.outcomes ??= new Set();
      if (goal.outcomes.has(outcome)) return false;
      goal.outcomes.add(outcome);
    }
    if (goal.settled) this.failures.undo(goal.failures);
    this.lemmas.add(goal);
    return true;
  }

  /** Whether a literal still in the cell has failed before, or repeats one of its ancestors. */
  private isHopeless({ clause, order, branch, ancestor }: Cell, turn: number, depth: number): boolean {
    for (let place = turn; place < order.length; place++) {
      const literal = clause.literals[order[place] ?? 0] as Literal;
      for (let above = ancestor; above; above = above.cell.ancestor) {
        if (repeats(literal, branch, above, this.bindings)) return true;
      }
      if (this.failures.has(literal, branch, signOf(literal), this.removals.bound - depth)) return true;
    }
    return false;
  }

  /** An equality within a law of equality is tried in only some ways, so its failure says little. */
  private isSettled(literal: Literal, { clause, branch, ancestor }: Cell): boolean {
    if (ancestor && !(ancestor as Choice).settled) return false;
    if (isEquality(literal) && typeof clause.origin === "string") return false;
    if (this.failures.has(literal, branch, signOf(literal) ^ 1, 0)) return false;
    return literal.args.every((arg) => this.bindings.isGround(arg, branch));
  }
}
