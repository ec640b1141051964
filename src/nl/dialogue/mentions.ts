/** What a formula speaks of. */
import type { Atom, Formula, Term } from "../../kb/logic/formula.js";
import { termKey } from "../../kb/logic/key.js";
import { subformulas, termsIn } from "../../kb/logic/traverse.js";
import type { Question } from "../../kb/question.js";

export function atomsIn(formula: Formula): Atom[] {
  return formula.kind === "atom" ? [formula] : subformulas(formula).flatMap(atomsIn);
}

export function atomsAsked(question: Question): Atom[] {
  if (question.kind === "according-to") return atomsAsked(question.question);
  if (question.kind !== "supposing") return atomsIn(question.formula);
  return [...atomsIn(question.supposition), ...atomsAsked(question.question)];
}

export function sameTerm(a: Term, b: Term): boolean {
  if (a.kind === "name" && b.kind === "name") return a.key === b.key;
  return a.kind === b.kind && termKey(a) === termKey(b);
}

export function mentions(formula: Formula, term: Term): boolean {
  return (formula.kind === "atom" ? formula.args : termsIn(formula)).some((other) => sameTerm(other, term));
}
