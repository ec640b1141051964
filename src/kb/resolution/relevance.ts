/** Sets aside the clauses that can have no part in a refutation. */
import { type Clause, isEvaluable, signOf } from "./clause.js";

/** Failure to prove is a fact about the knowledge base: it may be given, but is never concluded. */
export function concludesFailure({ literals }: Clause): boolean {
  return (
    literals.length > 1 &&
    literals.some(({ positive, predicate }) => positive && predicate.form.kind === "unproved")
  );
}

/** Drops each clause with a literal that nothing can contradict, until there is none. */
export function withoutPure(clauses: readonly Clause[]): Clause[] {
  const holders = new Map<number, Set<Clause>>();
  const signs = ({ literals }: Clause): number[] =>
    literals.filter((literal) => !isEvaluable(literal)).map(signOf);
  for (const clause of clauses) {
    for (const sign of signs(clause)) holders.set(sign, (holders.get(sign) ?? new Set<Clause>()).add(clause));
  }
  const dropped = new Set<Clause>();
  const pure = new Set([...holders.keys()].filter((sign) => !holders.has(sign ^ 1)));
  for (const sign of pure) {
    for (const clause of holders.get(sign) ?? []) {
      dropped.add(clause);
      for (const other of signs(clause)) {
        const rest = holders.get(other);
        if (rest?.delete(clause) && rest.size === 0) pure.add(other ^ 1);
      }
    }
  }
  return clauses.filter((clause) => !dropped.has(clause));
}
