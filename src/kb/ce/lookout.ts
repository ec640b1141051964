/** Negation as failure: tests of what is known, and the proof steps that record them. */
import { and } from "../logic/build.js";
import type { Formula } from "../logic/formula.js";
import { freeVariables } from "../logic/traverse.js";
import type { Proof } from "../proof/proof.js";
import { Explainer } from "../relational/explain.js";
import type { Predicate } from "../store/predicate.js";
import { type Lookout, membersOf, type Reading } from "./clausify.js";
import { fill, overVariables } from "./template.js";
import type { Theory } from "./theory.js";

/** For each step that records a failure to know, the label that was not found. */
export const doubts = new WeakMap<
  Proof,
  { readonly predicate: Predicate; readonly row: readonly number[] }
>();

export function lookout(
  theory: Theory,
  reading: Reading,
  claim: Formula,
  sought: Formula,
  expected: boolean,
): Lookout {
  const { engine, points, store } = theory;
  const names = freeVariables(claim);
  const { terms } = overVariables(claim, names);
  const { predicate } = points.seek(overVariables(sought, names), reading);
  const said = (row: readonly number[]): Formula => fill({ formula: claim, holes: names }, store.terms(row));
  const division = reading === "members" && membersOf(claim);

  if (division) {
    const all = [...names, ...division.names];
    const members = points.goal(overVariables(division.members, all), reading).predicate;
    const fitting = points.seek(overVariables(division.each), reading).predicate;
    const places = freeVariables(division.each).map((name) => all.indexOf(name));
    const premise = (row: readonly number[]): Proof => {
      const input = engine.known.solve(members, row);
      const explainer = new Explainer();
      const from = input.rows.matching(row).flatMap((found): Proof[] => {
        const member = input.rows.row(found);
        const fits = engine.known.holds(
          fitting,
          places.map((place) => member[place]!),
        );
        const parts = fits ? [{ input, row: found }, fits].map((ref) => explainer.explain(ref)) : [];
        return fits ? [{ claim: and(...parts.map((part) => part.claim)), rule: "logic", from: parts }] : [];
      });
      return { claim: said(row), rule: "known-members", from };
    };
    return { predicate, terms, expected, premise };
  }
  const premise = (row: readonly number[]): Proof => {
    if (!expected) {
      const leaf: Proof = {
        claim: said(row),
        rule: claim.kind === "unproved" ? "not-known" : "closed-world",
        from: [],
      };
      doubts.set(leaf, { predicate, row });
      return leaf;
    }
    return {
      claim: said(row),
      rule: "logic",
      from: [new Explainer().explain(engine.known.holds(predicate, row)!)],
    };
  };
  return { predicate, terms, expected, premise };
}
