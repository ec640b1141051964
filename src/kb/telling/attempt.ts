/** Adds premises to a theory and looks for a reason not to. */
import { collisionOfCounts } from "../asking/counts.js";
import { Inquiry, objectsIn } from "../asking/inquiry.js";
import { Unusable } from "../ce/assemble.js";
import { doubts } from "../ce/lookout.js";
import { stratify } from "../ce/strata.js";
import { Theory } from "../ce/theory.js";
import { FALSE } from "../logic/build.js";
import type { Formula, Term } from "../logic/formula.js";
import { termKey } from "../logic/key.js";
import { contains } from "../logic/traverse.js";
import { formulaOf, type Premise } from "../proof/premise.js";
import { type Proof, steps } from "../proof/proof.js";
import type { Limit, Refusal } from "../question.js";
import { TooLarge } from "../relational/budget.js";
import type { Packed } from "../store/pack.js";
import { attitudes, beliefsOf, believed, inconsistentView } from "./beliefs.js";

export interface Objection {
  readonly collision?: Proof | undefined;
  readonly refusal?: Refusal;
  /** Not an objection by itself: the search for one was cut short. */
  readonly limit?: Limit;
}

/** A longer run of statements names too many objects to look around each. */
const MAX_FOCUSED = 64;
const POLL_EVERY = 4095;

export function isAttitude({ kind }: Formula): boolean {
  return kind === "believes" || kind === "knows" || kind === "inherits";
}

export function refusalFor(error: unknown): Refusal {
  if (error instanceof Unusable) return error.reason;
  if (error instanceof TooLarge)
    return error.rows === undefined ? { kind: "unbounded" } : { kind: "too-large", rows: error.rows };
  throw error;
}

export function guarded(look: () => Objection): Objection {
  try {
    return look();
  } catch (error) {
    return { refusal: refusalFor(error) };
  }
}

export function objects({ collision, refusal }: Objection): boolean {
  return collision !== undefined || refusal !== undefined;
}

/** A theory with the same settings, holding only what words mean. */
export function emptied(theory: Theory): Theory {
  const empty = new Theory(theory.budget, theory.closed, theory.meanings);
  for (const meaning of theory.meanings) empty.add(meaning);
  return empty;
}

/** An agent's beliefs must agree with each other, and with what it is said not to believe. */
function collisionInViews(theory: Theory): Proof | undefined {
  const agents = new Map<string, Term>();
  for (const { claim } of attitudes(theory, undefined))
    if (claim.kind === "believes") agents.set(termKey(claim.agent), claim.agent);
  for (const agent of agents.values()) {
    const view = emptied(theory);
    const { collision } = attempt(view, beliefsOf(theory, agent));
    if (collision) return inconsistentView(agent, collision);
    for (const denial of attitudes(theory, agent, false)) {
      const denied = denial.claim.kind === "not" && denial.claim.body;
      const proof = denied && denied.kind === "believes" && new Inquiry(view).prove(denied.body, [], false);
      if (proof) return { claim: FALSE, rule: "collision", from: [denial, believed(agent, proof)] };
    }
  }
  return undefined;
}

/**
 * A collision may rest on something not being known that does follow, but only by cases. If so,
 * that is put down as a label, and the collision is no more.
 */
function dispel(theory: Theory, collision: Proof): boolean {
  const { store } = theory;
  const doubted = steps(collision).flatMap((step) => doubts.get(step) ?? []);
  if (doubted.length === 0) return false;
  const setCaution = (cautious: boolean): void => {
    store.cautious = cautious;
    store.touch();
  };
  let proofs: (Proof | undefined)[] = [];
  try {
    setCaution(true);
    const inquiry = new Inquiry(theory);
    if (!inquiry.search({ focus: [] }))
      proofs = doubted.map(({ predicate, row }) => inquiry.prove(predicate.claim(store.terms(row))));
  } finally {
    setCaution(false);
  }
  for (const [place, { predicate, row }] of doubted.entries()) {
    const proof = proofs[place];
    if (proof) theory.label(predicate, row, proof);
  }
  return proofs.some((proof) => proof !== undefined);
}

function formulasOf({ store }: Theory, premises: readonly (Premise | Packed)[]): Formula[] {
  return premises.map((premise) => formulaOf(store.pack.unpack(premise)));
}

function collisionIn(
  inquiry: Inquiry,
  premises: readonly (Premise | Packed)[],
  local: boolean,
): Proof | undefined {
  const { theory } = inquiry;
  if (theory.watch.isEmpty) return undefined;
  const formulas = premises.length > MAX_FOCUSED ? undefined : formulasOf(theory, premises);
  const brief = { local, formulas, focus: formulas?.flatMap((formula) => objectsIn(theory, formula)) ?? [] };
  let collision = inquiry.search(brief);
  while (collision && dispel(theory, collision)) collision = inquiry.search(brief);
  return collision ?? collisionOfCounts(inquiry);
}

function addAll(theory: Theory, premises: readonly (Premise | Packed)[]): void {
  for (let at = 0, polled = 0; at < premises.length; ) {
    if (at - polled >= POLL_EVERY) {
      theory.budget.poll();
      polled = at;
    }
    const premise = premises[at] as Premise | Packed;
    const run = typeof premise === "number" ? theory.store.pack.runFrom(premises, at) : undefined;
    if (run) theory.addPacked(run);
    else theory.add(premise as Premise);
    at += run?.length ?? 1;
  }
}

/** The premises stay in the theory whatever is found: call it inside a world. */
export function attempt(theory: Theory, premises: readonly (Premise | Packed)[], local = false): Objection {
  const { network, points, budget, store } = theory;
  return guarded(() => {
    budget.restart(store.symbols.weight);
    const before = network.size;
    addAll(theory, premises);
    const changedRules = network.size > before;
    if (changedRules && !stratify(network, points.sought.keys()))
      return { refusal: { kind: "negation-cycle" } };
    const inquiry = new Inquiry(theory);
    const touchesViews =
      points.opaque.length > 0 &&
      premises.some((premise) => typeof premise !== "number" && contains(formulaOf(premise), isAttitude));
    const collision =
      collisionIn(inquiry, premises, local) ?? (touchesViews ? collisionInViews(theory) : undefined);
    return collision ? { collision } : inquiry.limit ? { limit: inquiry.limit } : {};
  });
}
