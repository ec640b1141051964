/**
 * The proof checker. It shares no inference code with the engines, so that a fault in one of them
 * shows as a flaw here. Presumptions and failures to prove cannot be derived: of those it checks
 * the form, and that no statement says the opposite.
 */
import type { KnowledgeBase } from "../front-door.js";
import { and, equal, exists, isFalse, not } from "../logic/build.js";
import type { Formula } from "../logic/formula.js";
import { formulaKey, termKey } from "../logic/key.js";
import { freeVariables, termsIn, termVariables } from "../logic/traverse.js";
import type { Source, Statement } from "../statement.js";
import { isAxiom } from "./check-axiom.js";
import { followsDirectly, isProper } from "./check-direct.js";
import { claimKey, isAssuming, type Scope, scopeOf } from "./check-scope.js";
import { statementFinder } from "./check-stated.js";
import { type LeafRule, type Proof, steps } from "./proof.js";

type Reason =
  /** A leaf that the knowledge does not back, or whose claim its rule does not cover. */
  | "unfounded"
  | "does-not-follow"
  | "free-variable"
  /** The step is among its own premises, at some remove. */
  | "circular"
  /** Something is used outside the view that it holds in. */
  | "wrong-view"
  | "open-assumption";

export interface Flaw {
  readonly step: Proof;
  readonly reason: Reason;
}

type Knowledge = Pick<KnowledgeBase, "statements" | "postulates" | "closedWorld">;

interface Grounds {
  readonly saying: (formula: Formula) => readonly Statement[];
  readonly postulated: (formula: Formula) => boolean;
  readonly closedWorld: boolean;
}

/** The first flaw, going from the leaves up. Undefined if the proof establishes its claim. */
export function checkProof(proof: Proof, knowledge: Knowledge): Flaw | undefined {
  let postulates: Set<string> | undefined;
  const grounds: Grounds = {
    saying: statementFinder(knowledge.statements),
    postulated: (formula) => {
      postulates ??= new Set(knowledge.postulates.map((postulate) => formulaKey(postulate)));
      return postulates.has(formulaKey(formula));
    },
    closedWorld: knowledge.closedWorld,
  };
  const scopes = new Map<Proof, Scope>();
  for (const step of steps(proof)) {
    const premises = step.from.flatMap((premise) => scopes.get(premise) ?? []);
    if (premises.length < step.from.length) return { step, reason: "circular" };
    const open = (step.bindings ?? []).some(([, term]) => termVariables(term).length > 0);
    if (open || freeVariables(step.claim).length > 0) return { step, reason: "free-variable" };
    const proved = step.from.flatMap(({ claim }, place) => (isAssuming(premises[place]) ? [] : [claim]));
    const reason = faultIn(step, proved, grounds);
    if (reason) return { step, reason };
    const scope = scopeOf(step, premises);
    if (!scope) return { step, reason: "wrong-view" };
    scopes.set(step, scope);
  }
  const root = scopes.get(proof);
  if (root?.views.length) return { step: proof, reason: "wrong-view" };
  return isAssuming(root) ? { step: proof, reason: "open-assumption" } : undefined;
}

function faultIn(step: Proof, proved: readonly Formula[], grounds: Grounds): Reason | undefined {
  switch (step.rule) {
    case "stated":
    case "meaning":
    case "supposed":
    case "different-names":
    case "presumed":
    case "not-known":
    case "closed-world":
    case "axiom":
      return step.from.length === 0 && isFounded(step, step.rule, grounds) ? undefined : "unfounded";
    default:
      return follows(step, proved, grounds.closedWorld) ? undefined : "does-not-follow";
  }
}

function isFounded({ claim, source }: Proof, rule: LeafRule, grounds: Grounds): boolean {
  const stated = (formula: Formula): boolean => grounds.saying(formula).length > 0;
  switch (rule) {
    case "stated":
      return grounds.saying(claim).some((statement) => sameSource(statement.source, source));
    case "meaning":
      return grounds.postulated(claim);
    case "supposed":
      return true;
    case "different-names": {
      if (claim.kind !== "not" || claim.body.kind !== "equal") return false;
      const { left, right } = claim.body;
      if (stated(claim.body) || stated(equal(right, left))) return false;
      return isProper(left) && isProper(right) && termKey(left) !== termKey(right);
    }
    case "presumed":
      return (
        claim.kind === "atom" &&
        claim.args.length === 1 &&
        claim.args[0]?.kind === "name" &&
        !stated(not(claim))
      );
    case "not-known":
      return claim.kind === "unproved" && !stated(claim.body);
    case "closed-world":
      return grounds.closedWorld && !isFalse(claim) && !stated(not(claim));
    case "axiom":
      return isAxiom(claim);
  }
}

function sameSource(a: Source, b: Source | undefined): boolean {
  return a.file === b?.file && a.line === b.line && a.column === b.column && a.text === b.text;
}

function follows(step: Proof, proved: readonly Formula[], closedWorld: boolean): boolean {
  const { claim } = step;
  const [first, ...rest] = step.from.map((premise) => premise.claim);
  const only = rest.length === 0 ? first : undefined;
  const same = (a: Formula, b: Formula): boolean => claimKey(a) === claimKey(b);
  switch (step.rule) {
    case "refutation":
      return !!only && isFalse(only);
    case "cases":
      return (
        first?.kind === "or" && first.parts.length === rest.length && rest.every((end) => same(end, claim))
      );
    case "supposition":
      return !!only && claim.kind === "implies" && same(only, claim.right);
    case "default":
      return only?.kind === "likely" && same(only.body, claim);
    case "w1":
      return only?.kind === "believes" && same(only.body, claim);
    case "w2":
      return !!only && claim.kind === "believes" && same(only, claim.body);
    case "known-members":
      return generalises(step, closedWorld);
    case "collision":
      return isFalse(claim) && followsDirectly(step, proved, closedWorld);
    default:
      return followsDirectly(step, proved, closedWorld);
  }
}

/** That there are no other members is the presumption. Each premise must show one that bears the claim out. */
function generalises({ claim, from }: Proof, closedWorld: boolean): boolean {
  const names: string[] = [];
  let rule = claim;
  for (; rule.kind === "forall"; rule = rule.body) names.push(rule.variable);
  if (names.length === 0 || rule.kind !== "implies" || from.length === 0) return false;
  const example = exists(names, and(rule.left, rule.right));
  return from.every((premise) => {
    const bindings = names.flatMap((name) => termsIn(premise.claim).map((term) => [name, term] as const));
    const closed = bindings.filter(([, term]) => termVariables(term).length === 0);
    return followsDirectly(
      { claim: example, rule: "logic", from: [premise], bindings: closed },
      [],
      closedWorld,
    );
  });
}
