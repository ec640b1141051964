/** The literals removed so far on this branch of the search, so that none is removed twice. */
import type { Bindings } from "./bindings.js";
import { type Goal, repeats } from "./chain.js";
import { signOf } from "./clause.js";

export class Lemmas {
  private readonly log: number[] = [];
  private readonly bySign: Goal[][] = [];

  constructor(private readonly bindings: Bindings) {}

  get mark(): number {
    return this.log.length;
  }

  /** Takes a goal that has just been removed, and notes what it rests on. */
  add(goal: Goal): void {
    goal.restsOn = ancestorsUsed(goal);
    if (goal.removal?.kind !== "extension" || goal.removal.cell.order.length === 0) return;
    const sign = signOf(goal.literal);
    this.log.push(sign);
    this.bySign[sign] ??= [];
    this.bySign[sign].push(goal);
  }

  undo(mark: number): void {
    while (this.log.length > mark) this.bySign[this.log.pop() ?? 0]?.pop();
  }

  find(goal: Goal): Goal | undefined {
    return this.bySign[signOf(goal.literal)]?.find(
      (lemma) => repeats(goal.literal, goal.cell.branch, lemma, this.bindings) && holdsAt(lemma, goal),
    );
  }
}

function ancestorsUsed(goal: Goal): readonly Goal[] {
  const { removal } = goal;
  if (removal?.kind === "reduction") return [removal.ancestor];
  const below =
    removal?.kind === "extension" ? removal.cell.goals : removal?.kind === "merge" ? [removal.earlier] : [];
  const used: Goal[] = [];
  for (const part of below) {
    for (const ancestor of part.restsOn)
      if (ancestor !== part && !used.includes(ancestor)) used.push(ancestor);
  }
  return used;
}

/** Whether every ancestor that a lemma rests on is an ancestor of the goal too. */
function holdsAt(lemma: Goal, goal: Goal): boolean {
  return lemma.restsOn.every((needed) => {
    let ancestor = goal.cell.ancestor;
    while (ancestor && ancestor.depth > needed.depth) ancestor = ancestor.cell.ancestor;
    return needed === lemma || ancestor === needed;
  });
}
