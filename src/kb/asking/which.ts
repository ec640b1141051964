/** Questions that ask for values. */
import type { Reading } from "../ce/clausify.js";
import { overVariables } from "../ce/template.js";
import { exists } from "../logic/build.js";
import type { Formula, Term } from "../logic/formula.js";
import { termKey } from "../logic/key.js";
import { contains } from "../logic/traverse.js";
import { type Proof, steps } from "../proof/proof.js";
import type { Found, Presumption, Rows } from "../question.js";
import { Relation } from "../store/relation.js";
import { Findings } from "./findings.js";
import { distinct, presumptionsIn } from "./grounds.js";
import { type Inquiry, objectsIn } from "./inquiry.js";
import { withLemmas } from "./reflection.js";
import { Assumptions, defaultLevels, type Level } from "./reliability.js";

/** How many proofs are looked through for presumptions when none were asked for. */
const SAMPLE = 12;
/** Beyond this many values, proofs would outweigh the knowledge base, and only the first are given. */
const MAX_PROOFS = 10_000;
const MAX_PROBABLE = 20_000;

export interface Listing {
  readonly variables: readonly string[];
  readonly formula: Formula;
  readonly proofs: boolean;
  readonly presumed: Level | undefined;
}

export function rowsOf(rows: readonly (readonly Term[])[], width: number): Rows {
  return { length: rows.length, width, at: (row, column) => rows[row]![column]! };
}

function notIn(before: Findings, after: Findings): number[] {
  const known = new Relation(before.goal.predicate.arity);
  for (let row = 0; row < before.length; row++) known.add(before.row(row));
  return Array.from({ length: after.length }, (_, row) => row).filter(
    (row) => known.find(after.row(row)) < 0,
  );
}

/** The values that a proof of "something does" tries for its variables. */
function alternativesIn(proof: Proof, variables: readonly string[]): Term[][] {
  const asked = steps(proof).filter((step) => step === proof || step.from[0]?.rule === "supposed");
  const rows = asked.map(({ bindings = [] }) =>
    variables.flatMap((name) => bindings.find(([bound]) => bound === name)?.[1] ?? []),
  );
  const complete = rows.filter((row) => row.length === variables.length);
  return [...new Map(complete.map((row) => [row.map((term) => termKey(term)).join(), row])).values()];
}

/** The values alone, with no search for those that are indefinite or only probable. */
export function list(inquiry: Inquiry, listing: Listing): Found & { readonly findings: Findings } {
  const { variables, formula, proofs, presumed } = listing;
  const { theory } = inquiry;
  const { symbols } = theory.store;
  const ranging = contains(formula, ({ kind }) => kind === "forall");
  const reading: Reading = theory.closed ? "closed" : ranging ? "members" : "classical";
  const goal = theory.points.goal(overVariables(formula, variables), reading);
  const find = (before?: Findings): Found & { findings: Findings } =>
    withLemmas(inquiry, () => {
      const findings = new Findings(inquiry, goal, reading);
      const { length, presuming } = findings;
      const prove = (count: number): Proof[] =>
        Array.from({ length: Math.min(length, count) }, (_, row) => findings.proof(row));
      const shown = prove(proofs ? MAX_PROOFS : 0);
      const mayPresume = presuming || findings.reflected || theory.network.lookouts.length > 0;
      const added = before ? notIn(before, findings).slice(0, SAMPLE) : [];
      const sample = [...(mayPresume ? prove(SAMPLE) : []), ...added.map((row) => findings.proof(row))];
      const unseen: Presumption[] = presuming && length > SAMPLE ? [{ kind: "different-names" }] : [];
      const rows: Rows = {
        length,
        width: variables.length,
        at: (row, column) => symbols.term(findings.at(row, column)),
      };
      return {
        outcome: "values",
        rows,
        proofs: shown,
        assuming: distinct([...presumptionsIn(sample), ...unseen]),
        findings,
      };
    });
  const certain = find();
  const wider =
    presumed &&
    new Assumptions(inquiry, objectsIn(theory, formula)).within(presumed, () => find(certain.findings));
  return wider && wider.rows.length > certain.rows.length ? wider : certain;
}

function probable(inquiry: Inquiry, listing: Listing, certain: Findings): Rows | undefined {
  const { store } = inquiry.theory;
  const focus = objectsIn(inquiry.theory, listing.formula);
  const levels = defaultLevels(inquiry, focus, MAX_PROBABLE);
  if (levels.length === 0) return undefined;
  const assumptions = new Assumptions(inquiry, focus);
  const descend = ([level, ...weaker]: readonly Level[]): Findings =>
    level
      ? (assumptions.within(level, () => descend(weaker)) ?? descend(weaker))
      : list(inquiry, { ...listing, proofs: false, presumed: undefined }).findings;
  const all = descend(listing.presumed ? [listing.presumed, ...levels] : levels);
  const rows = notIn(certain, all).map((row) => store.terms(all.row(row)));
  return rows.length > 0 ? rowsOf(rows, listing.variables.length) : undefined;
}

export function which(inquiry: Inquiry, listing: Listing): Found {
  const { findings, ...found } = list(inquiry, listing);
  const { variables, formula } = listing;
  const { limit } = inquiry;
  const mayBeIndefinite =
    findings.length === 0 && (findings.hasUnnamed || inquiry.theory.watch.troubled.size > 0);
  const proof =
    mayBeIndefinite && withLemmas(inquiry, () => inquiry.prove(exists(variables, formula), [], false));
  const { symbols } = inquiry.theory.store;
  const byMention = ([a]: readonly Term[], [b]: readonly Term[]): number =>
    symbols.intern(a!) - symbols.intern(b!);
  const alternatives = proof ? alternativesIn(proof, variables).sort(byMention) : [];
  const likely = probable(inquiry, listing, findings);
  return {
    ...found,
    ...(limit && { limit }),
    ...(proof && alternatives.length > 0 && { indefinite: { alternatives, proof } }),
    ...(likely && { probable: likely }),
  };
}
