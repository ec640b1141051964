import type { Predicate } from "../store/predicate.js";
import { type Derivation, type Input, type Runner, type Table, Task } from "./table.js";

/** Derives "at least n" from n members that are known to differ. The member is the last column. */
export class TallyTask extends Task {
  constructor(
    runner: Runner,
    private readonly predicate: Predicate,
    private readonly members: Input,
    private readonly count: number,
    output: Table,
  ) {
    super(runner, [members], output);
  }

  private differentMembers(group: readonly number[], limit: number): number[] {
    const { rows } = this.members;
    const { symbols } = this.runner;
    const member = (row: number): number => rows.cells[(row + 1) * rows.arity - 1]!;
    const candidates = rows.matching(group);
    const chosen: number[] = [];
    const values: number[] = [];
    for (const row of candidates.length < this.count ? [] : candidates) {
      const id = member(row);
      if (row >= limit || chosen.length === this.count) break;
      if (!symbols.isRigid(id) || symbols.isAlias(id)) continue;
      // Names that are not aliases differ; two values may not, as with a year and a day in it.
      if (symbols.term(id).kind !== "name") {
        if (!values.every((other) => symbols.differ(other, id))) continue;
        values.push(id);
      }
      chosen.push(row);
    }
    return chosen;
  }

  run(seen: readonly number[] | undefined, [now = 0]: readonly number[]): void {
    const done = new Set<string>();
    for (let row = seen?.[0] ?? 0; row < now; row++) {
      const group = this.members.rows.row(row).slice(0, -1);
      const key = group.join();
      if (done.has(key) || this.output.rows.has(group)) continue;
      done.add(key);
      if (this.differentMembers(group, now).length === this.count) this.output.rows.add(group);
    }
  }

  derivation(row: number, [limit = 0]: readonly number[]): Derivation {
    const group = this.output.rows.row(row);
    const chosen = this.differentMembers(group, limit);
    const term = (id: number) => this.runner.symbols.term(id);
    const claim = this.predicate.claim(group.map(term));
    const name = claim.kind === "at-least" ? claim.variable : "";
    const bindings = chosen.map((member) => [name, term(this.members.rows.row(member).at(-1)!)] as const);
    return {
      from: chosen.map((member) => ({ input: this.members, row: member })),
      build: (from) => ({ claim, rule: "counting", from, bindings }),
    };
  }
}
