/** Finding the statements that "Forget that ..." means. */
import { conjuncts } from "../../kb/logic/build.js";
import type { Formula } from "../../kb/logic/formula.js";
import type { Statement } from "../../kb/statement.js";
import { canonicalKey } from "../write/canonical.js";
import { sameTerm } from "./mentions.js";

export type Match =
  | { readonly kind: "stated"; readonly statements: readonly Statement[] }
  | { readonly kind: "part"; readonly of: Statement }
  | { readonly kind: "never-stated" };

function matcher(wanted: Formula): (formula: Formula) => boolean {
  if (wanted.kind === "atom") {
    return (formula) =>
      formula.kind === "atom" &&
      formula.predicate === wanted.predicate &&
      formula.args.length === wanted.args.length &&
      formula.args.every((arg, index) => sameTerm(arg, wanted.args[index] ?? arg));
  }
  const key = canonicalKey(wanted);
  return (formula) => formula.kind === wanted.kind && canonicalKey(formula) === key;
}

/** Every statement that says no more than the formula does, provided that together they say all of it. */
export function findStated(statements: readonly Statement[], formula: Formula): Match {
  const tests = conjuncts(formula).map(matcher);
  const found: Statement[] = [];
  const covered = new Set<number>();
  let longer: Statement | undefined;
  for (const statement of statements) {
    const places = conjuncts(statement.formula).map((part) => tests.findIndex((test) => test(part)));
    if (places.every((place) => place >= 0)) {
      found.push(statement);
      for (const place of places) covered.add(place);
    } else if (places.some((place) => place >= 0)) longer ??= statement;
  }
  const distinct = new Set(conjuncts(formula).map(canonicalKey)).size;
  if (covered.size === distinct) return { kind: "stated", statements: found };
  return longer ? { kind: "part", of: longer } : { kind: "never-stated" };
}
