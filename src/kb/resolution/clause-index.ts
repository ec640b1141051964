/** Finds the input literals that might resolve with a literal of the chain. */
import type { Bindings } from "./bindings.js";
import { type Clause, type Functor, type InputTerm, isEquality, type Literal, signOf } from "./clause.js";

export interface Entry {
  readonly clause: Clause;
  readonly literal: Literal;
  /** The literal's arguments. An equality has a second entry with them the other way round. */
  readonly args: readonly InputTerm[];
}

/** The entries of one sign, by what stands in one argument place. */
interface Column {
  readonly open: readonly Entry[];
  readonly fixed: Map<Functor, Entry[]>;
  /** Both kinds together, for the functors that have been asked about. */
  readonly matching: Map<Functor, readonly Entry[]>;
}

const shortestFirst = (a: Entry, b: Entry): number => a.clause.literals.length - b.clause.literals.length;

export function orientations(literal: Literal): (readonly InputTerm[])[] {
  return isEquality(literal) ? [literal.args, literal.args.toReversed()] : [literal.args];
}

export class ClauseIndex {
  private readonly bySign = new Map<number, { readonly entries: Entry[]; readonly columns: Column[] }>();

  constructor(clauses: readonly Clause[]) {
    for (const clause of clauses) {
      for (const literal of clause.literals) {
        const bucket = this.bySign.get(signOf(literal)) ?? { entries: [], columns: [] };
        this.bySign.set(signOf(literal), bucket);
        for (const args of orientations(literal)) bucket.entries.push({ clause, literal, args });
      }
    }
    for (const { entries } of this.bySign.values()) entries.sort(shortestFirst);
  }

  /** Shortest clause first, and narrowed by whichever bound argument narrows them most. */
  complements(literal: Literal, branch: number, bindings: Bindings): readonly Entry[] {
    const bucket = this.bySign.get(signOf(literal) ^ 1);
    if (!bucket) return [];
    let fewest: readonly Entry[] = bucket.entries;
    for (let place = 0; place < literal.args.length && fewest.length > 1; place++) {
      const term = bindings.resolve(literal.args[place] ?? 0, branch);
      if (typeof term === "number") continue;
      const column = bucket.columns[place] ?? columnOf(bucket.entries, place);
      bucket.columns[place] = column;
      const found = matching(column, term.functor);
      if (found.length < fewest.length) fewest = found;
    }
    return fewest;
  }
}

function columnOf(entries: readonly Entry[], place: number): Column {
  const open: Entry[] = [];
  const fixed = new Map<Functor, Entry[]>();
  for (const entry of entries) {
    const term = entry.args[place] ?? 0;
    if (typeof term === "number" || term.functor.form.kind === "arithmetic") open.push(entry);
    else if (fixed.has(term.functor)) fixed.get(term.functor)?.push(entry);
    else fixed.set(term.functor, [entry]);
  }
  return { open, fixed, matching: new Map() };
}

function matching(column: Column, functor: Functor): readonly Entry[] {
  const own = column.fixed.get(functor);
  if (!own) return column.open;
  const found = column.matching.get(functor) ?? own.concat(column.open).sort(shortestFirst);
  column.matching.set(functor, found);
  return found;
}
