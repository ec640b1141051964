/** Counts, totals and extremes. They range over the known members, and say so. */
import { Unusable } from "../ce/assemble.js";
import { amount, atLeast, atMost } from "../logic/build.js";
import type { Term } from "../logic/formula.js";
import { termKey } from "../logic/key.js";
import { calculate, ordered } from "../logic/values.js";
import type { Found, Presumption, Question } from "../question.js";
import { distinct, presumptionsIn } from "./grounds.js";
import type { Inquiry } from "./inquiry.js";
import { type Listing, list, rowsOf } from "./which.js";

/** For a longer list, no proof is sought that there are no more, or fewer. */
const MAX_LOWERED = 50;
const KNOWN_MEMBERS: Presumption = { kind: "known-members" };

/** A count that was stated, as in "has 2 arms", stands in for members that have no names. */
export function howMany(inquiry: Inquiry, listing: Listing): Found {
  const { theory } = inquiry;
  const { findings, rows, proofs, assuming } = list(inquiry, listing);
  const {
    variables: [name = ""],
    formula,
  } = listing;
  const large = theory.points.opaque.flatMap(({ template: { formula: count } }) =>
    count.kind === "at-least" ? [count.count] : [],
  );
  const unnamed = findings.hasUnnamed || theory.watch.troubled.size > 0;
  const counts = [...new Set([...large, ...(unnamed ? [2, 1] : [])])]
    .filter((count) => count > rows.length)
    .sort((a, b) => b - a);
  const { limit } = inquiry;
  const answer = (count: number, grounds: Pick<Found, "proofs" | "assuming">): Found => {
    const most =
      theory.counts && rows.length <= MAX_LOWERED && inquiry.prove(atMost(count, name, formula), [], false);
    return {
      outcome: "values",
      rows: rowsOf([[amount(count)]], 1),
      proofs: most && listing.proofs ? [...grounds.proofs, most] : grounds.proofs,
      assuming: distinct([...grounds.assuming, ...(most ? presumptionsIn([most]) : [KNOWN_MEMBERS])]),
      ...(limit && { limit }),
    };
  };
  for (const count of counts) {
    const proof = inquiry.prove(atLeast(count, name, formula), [], false);
    if (proof)
      return answer(count, { proofs: listing.proofs ? [proof] : [], assuming: presumptionsIn([proof]) });
  }
  // Things known only by a description may turn out to be fewer than their descriptions.
  let count = rows.length;
  const mayRepeat = theory.counts && theory.store.unnamed.rows.size > 0 && count <= MAX_LOWERED;
  while (mayRepeat && count > 1 && inquiry.prove(atMost(count - 1, name, formula), [], false)) count--;
  const areNames = count > 1 && rows.at(0, 0).kind === "name";
  return answer(count, {
    proofs,
    assuming: areNames ? [...assuming, { kind: "different-names" }] : assuming,
  });
}

function incomparable(...terms: Term[]): never {
  throw new Unusable({ kind: "incomparable", terms });
}

function total(values: readonly Term[]): Term {
  return values.reduce((sum, value) => calculate("+", sum, value) ?? incomparable(sum, value), amount(0));
}

/** The values that no other passes. Dates that overlap can tie. */
function extremes(values: readonly Term[], operation: "highest" | "lowest"): (value: Term) => boolean {
  const passes = (a: Term, b: Term): boolean | undefined =>
    operation === "highest" ? ordered("<", b, a) : ordered("<", a, b);
  const best = values.reduce((leader, value) => (passes(value, leader) ? value : leader));
  for (const value of values) {
    if (passes(value, best) === undefined && (value.kind !== "date" || best.kind !== "date"))
      incomparable(best, value);
  }
  return (value) => !passes(best, value);
}

export function fold(
  inquiry: Inquiry,
  question: Question & { kind: "aggregate" | "extreme" },
  listing: Listing,
): Found {
  const { rows, proofs, assuming } = list(inquiry, listing);
  const all = Array.from({ length: rows.length }, (_, row) => row);
  const values = all.map((row) => rows.at(row, 1));
  const { limit } = inquiry;
  const found = (terms: readonly Term[]): Found => ({
    outcome: "values",
    rows: rowsOf([...new Map(terms.map((term) => [termKey(term), [term]])).values()], 1),
    proofs,
    assuming: distinct([...assuming, KNOWN_MEMBERS]),
    ...(limit && { limit }),
  });
  const { operation } = question;
  if (values.length === 0) return found([]);
  if (operation === "total") return found([total(values)]);
  if (operation === "average") return found([calculate("/", total(values), amount(values.length))!]);
  const isExtreme = extremes(values, operation);
  return found(
    all
      .filter((row) => isExtreme(values[row]!))
      .map((row) => rows.at(row, question.kind === "extreme" ? 0 : 1)),
  );
}
