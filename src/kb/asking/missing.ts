/** For a question that is not settled: what, if it were known, would make the answer yes. */
import type { Constraint, Literal } from "../ce/constraint.js";
import { overVariables } from "../ce/template.js";
import { and, conjuncts, exists, not, variable } from "../logic/build.js";
import type { Formula, Term } from "../logic/formula.js";
import { formulaKey } from "../logic/key.js";
import { freeVariables, isComputed, substitute, termsIn } from "../logic/traverse.js";
import type { Arg } from "../relational/rule.js";
import type { Predicate } from "../store/predicate.js";
import type { Inquiry } from "./inquiry.js";

const MAX_RULES = 6;
const MAX_HINTS = 2;
const MAX_DEPTH = 2;

/** The conditions under which a constraint gives the literal of these terms. */
function conditionsFor(
  inquiry: Inquiry,
  constraint: Constraint,
  head: Literal,
  terms: readonly Term[],
): Formula[] | undefined {
  const { symbols } = inquiry.theory.store;
  const values = new Map<Arg, Term>();
  const termOf = (arg: Arg): Term =>
    arg >= 0 ? symbols.term(arg) : (values.get(arg) ?? variable(constraint.names[~arg] ?? `x${~arg}`));
  for (let place = 0; place < head.args.length; place++) {
    const arg = head.args[place]!;
    if (arg < 0 && !values.has(arg)) values.set(arg, terms[place]!);
    else if (symbols.intern(termOf(arg)) !== symbols.intern(terms[place]!)) return undefined;
  }
  const others = constraint.literals.filter((literal) => literal !== head);
  return others.map(({ predicate, positive, args }) => predicate.signed(!positive).claim(args.map(termOf)));
}

/** Whether each variable is tied to a named object, so that looking for it stays near the question. */
function isAnchored(conditions: readonly Formula[]): boolean {
  const tied = new Set<string>();
  for (const _ of conditions) {
    for (const condition of conditions) {
      const near = termsIn(condition).some((term) => term.kind !== "variable" || tied.has(term.name));
      if (near && condition.kind === "atom") for (const name of freeVariables(condition)) tied.add(name);
    }
  }
  return freeVariables(and(...conditions)).every((name) => tied.has(name));
}

/** The one condition that fails where all the others hold. */
function gap(inquiry: Inquiry, conditions: readonly Formula[]): Formula | undefined {
  const { engine, points, store } = inquiry.theory;
  if (conditions.length === 1) return exists(freeVariables(conditions[0]!), conditions[0]!);
  for (const lacking of conditions.toReversed()) {
    const rest = conditions.filter((other) => other !== lacking);
    if (
      lacking.kind === "equal" ||
      (lacking.kind === "not" && lacking.body.kind === "equal") ||
      !isAnchored(rest)
    )
      continue;
    const names = freeVariables(and(...rest));
    if (names.length === 0) {
      if (inquiry.prove(and(...rest), [], false)) return exists(freeVariables(lacking), lacking);
      continue;
    }
    const { rows } = engine.solve(points.goal(overVariables(and(...rest), names), "classical").predicate, []);
    const found = Array.from({ length: Math.min(rows.size, MAX_RULES) }, (_, row) =>
      store.terms(rows.row(row)),
    );
    const terms = found.find((row) => row.every(({ kind }) => kind !== "witness"));
    if (!terms) continue;
    const instance = substitute(lacking, new Map(names.map((name, place) => [name, terms[place]!])));
    return exists(freeVariables(instance), instance);
  }
  return undefined;
}

/** The literal by which a rule concludes a label on the point, if the rule is worth a hint. */
function hintingHead(
  { basis, guards, literals }: Constraint,
  point: Predicate,
  positive: boolean,
): Literal | undefined {
  // What a word means is no news.
  if (!basis || !("formula" in basis) || guards.length > 0) return undefined;
  let head: Literal | undefined;
  let mentions = 0;
  for (let at = 0; at < literals.length; at++) {
    const literal = literals[at]!;
    if (literal.predicate !== point) continue;
    mentions++;
    if (literal.positive === positive && !literal.condition) head ??= literal;
  }
  // Transitivity would only offer the same question again, about another pair.
  return mentions > 2 ? undefined : head;
}

/** Below the question itself, only a rule that is already met in part is followed. */
export function missingFor(inquiry: Inquiry, goal: Formula, depth = 0): Formula[] {
  const { store, network } = inquiry.theory;
  const parts = conjuncts(goal);
  if (parts.length > 1) {
    const open = parts.filter((part) => !inquiry.prove(part, [], false));
    return open.length < parts.length ? [and(...open)] : [];
  }
  const atom = goal.kind === "not" ? goal.body : goal;
  if (atom.kind !== "atom" || atom.args.some(isComputed)) return [];
  const point = store.predicate(atom.predicate, atom.args.length);
  // The constraints that are still packed have one condition each, so only the question itself needs them.
  const rules = (depth === 0 ? network.constraintsOn(point) : network.madeOn(point)).filter(
    (constraint) =>
      (depth === 0 || constraint.literals.length !== 2) && hintingHead(constraint, point, atom === goal),
  );
  if (rules.length === 0) return [];
  // A rule with more conditions met says more.
  rules.sort((a, b) => b.literals.length - a.literals.length);
  let goalKey: string | undefined;
  const hints = new Map<string, Formula>();
  for (const constraint of rules.slice(0, MAX_RULES)) {
    const single = constraint.literals.length === 2;
    if (hints.size === MAX_HINTS || (single && rules.length > MAX_HINTS)) break;
    const conditions = conditionsFor(
      inquiry,
      constraint,
      hintingHead(constraint, point, atom === goal)!,
      atom.args,
    );
    if (!conditions) continue;
    const hint =
      gap(inquiry, conditions) ??
      (depth === 0 && rules.length === 1 && freeVariables(and(...conditions)).length === 0
        ? and(...conditions)
        : undefined);
    if (!hint) continue;
    goalKey ??= formulaKey(goal);
    const key = formulaKey(hint);
    if (key === goalKey || inquiry.prove(not(hint), [], false)) continue;
    const deeper = depth < MAX_DEPTH ? missingFor(inquiry, hint, depth + 1)[0] : undefined;
    if (deeper && formulaKey(deeper) !== goalKey) hints.set(formulaKey(deeper), deeper);
    else hints.set(key, hint);
  }
  return [...hints.values()];
}
