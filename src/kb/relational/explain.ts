import { proofOf } from "../proof/premise.js";
import type { Proof } from "../proof/proof.js";
import { type Derivation, type Input, type RowRef, Table } from "./table.js";

/** Rebuilds proofs of rows. It shares subproofs, so it is good only while no row is taken back. */
export class Explainer {
  private readonly proofs = new Map<Input, Map<number, Proof>>();

  private known({ input, row }: RowRef): Proof | undefined {
    return input instanceof Table ? this.proofs.get(input)?.get(row) : proofOf(input.reason(row));
  }

  explain(goal: RowRef): Proof {
    const stack: { ref: RowRef; derivation?: Derivation }[] = [{ ref: goal }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { input, row } = top.ref;
      if (this.known(top.ref)) {
        stack.pop();
      } else if (top.derivation) {
        const proof = top.derivation.build(top.derivation.from.map((ref) => this.known(ref)!));
        this.proofs.set(input, (this.proofs.get(input) ?? new Map<number, Proof>()).set(row, proof));
      } else {
        const { task, limits } = (input as Table).origin(row);
        top.derivation = task.derivation(row, limits);
        for (const ref of top.derivation.from) stack.push({ ref });
      }
    }
    return this.known(goal)!;
  }
}
