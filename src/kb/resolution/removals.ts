/** The ways to remove a selected literal: by evaluation, by reduction and by extension. */
import { ordered } from "../logic/values.js";
import type { Bindings } from "./bindings.js";
import { type Goal, newCell, type Removal } from "./chain.js";
import { isEquality, signOf } from "./clause.js";
import { type ClauseIndex, orientations } from "./clause-index.js";
import { isSingleStep, type Names } from "./equality.js";

export class Removals {
  /** A literal with this many ancestors is extended only with unit clauses. */
  bound = 0;
  /** Whether an extension has been passed over because of the bound. */
  bounded = false;
  /** How many reductions and extensions have been tried. */
  tried = 0;

  constructor(
    private readonly index: ClauseIndex,
    private readonly names: Names,
    private readonly bindings: Bindings,
  ) {}

  /** Each removal is yielded with its bindings made. */
  *of(goal: Goal): Generator<Removal> {
    const { literal, cell } = goal;
    const { bindings } = this;
    if (isEquality(literal)) {
      const [left = 0, right = 0] = literal.args;
      const trivial = bindings.agreeAll([left], cell.branch, [right], cell.branch, false);
      // Neither a true literal nor a step that goes nowhere can be part of a shortest refutation.
      if (trivial && (literal.positive || isSingleStep(cell.clause, literal))) return;
      yield* literal.positive ? this.differences(goal) : this.reflexivity(goal);
    } else if (literal.predicate.form.kind === "compare") {
      const [left, right] = literal.args.map((arg) => bindings.resolve(arg, cell.branch));
      const known = typeof left === "object" && typeof right === "object";
      const holds = known
        ? ordered(literal.predicate.form.operator, left.functor.form, right.functor.form)
        : undefined;
      if (holds === !literal.positive) yield { kind: "evaluation" };
      if (holds !== undefined) return;
    }
    yield* this.reductions(goal);
    yield* this.extensions(goal);
  }

  private *reflexivity({ literal, cell }: Goal): Generator<Removal> {
    const [left = 0, right = 0] = literal.args;
    if (isSingleStep(cell.clause, literal)) return;
    if (this.bindings.unify(left, cell.branch, right, cell.branch)) yield { kind: "evaluation" };
  }

  /** A side that is still a variable takes each proper name in turn. */
  private *differences({ literal, cell: { branch }, trail }: Goal): Generator<Removal> {
    const { bindings, names } = this;
    const [left = 0, right = 0] = literal.args;
    const [lefts = [], rights = []] = literal.args.map((side) =>
      typeof bindings.resolve(side, branch) === "number" ? names.proper : [side],
    );
    for (const a of lefts) {
      for (const b of rights) {
        bindings.undo(trail);
        if (!bindings.agreeAll([left, right], branch, [a, b], branch, true)) continue;
        const difference = names.difference(left, branch, right, branch, bindings);
        if (difference) yield { kind: "evaluation", difference };
      }
    }
  }

  private *reductions({ literal, cell, trail }: Goal): Generator<Removal> {
    const wanted = signOf(literal) ^ 1;
    for (let ancestor = cell.ancestor; ancestor; ancestor = ancestor.cell.ancestor) {
      if (signOf(ancestor.literal) !== wanted) continue;
      for (const args of orientations(ancestor.literal)) {
        this.tried++;
        this.bindings.undo(trail);
        if (this.bindings.agreeAll(literal.args, cell.branch, args, ancestor.cell.branch, true)) {
          yield { kind: "reduction", ancestor };
        }
      }
    }
  }

  private *extensions(goal: Goal): Generator<Removal> {
    const { literal, cell, trail, top } = goal;
    const singleStep = isSingleStep(cell.clause, literal);
    const derived = cell.clause.origin === "transitivity" && literal.positive;
    this.bindings.undo(trail);
    for (const entry of this.index.complements(literal, cell.branch, this.bindings)) {
      const { clause } = entry;
      if (singleStep ? clause.origin === "transitivity" : derived && isSingleStep(clause, entry.literal))
        continue;
      const tooDeep = goal.depth >= this.bound && clause.literals.length > 1;
      if (tooDeep && this.bounded) return;
      this.tried++;
      this.bindings.undo(trail);
      if (!this.bindings.agreeAll(literal.args, cell.branch, entry.args, top, true)) continue;
      if (tooDeep) this.bounded = true;
      else yield { kind: "extension", cell: newCell(clause, top, goal, entry.literal) };
    }
  }
}
