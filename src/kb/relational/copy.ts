import { proofOf } from "../proof/premise.js";
import { lift, type View } from "./flatten.js";
import { type Derivation, type Runner, type Table, Task } from "./table.js";

/** Copies stored rows into a table. A hierarchy needs one for each class, so it is kept light. */
export class CopyTask extends Task {
  constructor(
    runner: Runner,
    private readonly view: View,
    output: Table,
  ) {
    super(runner, [view.predicate], output);
  }

  run(seen: readonly number[] | undefined, now: readonly number[]): void {
    const { cells, arity } = this.view.predicate.rows;
    const { columns } = this.view;
    const slots = [...columns];
    for (let row = seen?.[0] ?? 0; row < now[0]!; row++) {
      for (let i = 0; i < slots.length; i++) slots[i] = row * arity + columns[i]!;
      this.output.rows.add(cells, slots);
    }
  }

  derivation(row: number): Derivation {
    const { predicate, columns } = this.view;
    const pattern: number[] = [];
    for (const [i, id] of this.output.rows.row(row).entries()) pattern[columns[i]!] = id;
    const source = predicate.rows.matching(pattern)[0]!;
    return {
      from: [],
      build: () => lift(this.view, predicate.rows.row(source), proofOf(predicate.reason(source))),
    };
  }
}
