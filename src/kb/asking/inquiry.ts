/** Proves closed formulas with the cheapest engine that can: rules, then propagation, then resolution. */
import { labelledBy } from "../ce/agenda.js";
import { awaitsValue, Unusable, valued } from "../ce/assemble.js";
import { type Brief, propagate } from "../ce/search.js";
import type { Theory } from "../ce/theory.js";
import { and, implies, not, witness } from "../logic/build.js";
import type { Formula } from "../logic/formula.js";
import { instantiate, isComputed, termsIn } from "../logic/traverse.js";
import { conclude } from "../proof/forward.js";
import { suppose } from "../proof/premise.js";
import { type Proof, steps } from "../proof/proof.js";
import type { Limit } from "../question.js";
import { Explainer } from "../relational/explain.js";
import type { Predicate } from "../store/predicate.js";
import { byInclusion } from "./counts.js";
import { resolveCases, resolveOpen } from "./resolve.js";

/** How many open instances the searches for one question may look at. */
const STEPS = 200_000;

/** The objects that a formula names. */
export function objectsIn(theory: Theory, formula: Formula): number[] {
  const { symbols } = theory.store;
  const named = termsIn(formula).filter(({ kind }) => kind === "name" || kind === "witness");
  return named.map((term) => symbols.canonical(symbols.intern(term)));
}

export class Inquiry {
  /** The first budget that ran out. */
  limit: Limit | undefined;
  readonly allowance = { steps: STEPS };

  constructor(
    readonly theory: Theory,
    /** Another way to prove a goal, tried last. */
    private readonly otherwise?: (goal: Formula) => Proof | undefined,
  ) {}

  /** Whether no open instance can add a label to the point, so that the rules give all its members. */
  isSettled(point: Predicate): boolean {
    const { watch, network } = this.theory;
    // Leaving a world may have dropped a check's table, and with it the list of its open instances.
    if (watch.update()) return false;
    if (watch.troubled.size === 0) return true;
    const { points, identifies } = network.reach(
      [...watch.troubled].flatMap(({ check }) => labelledBy(check)),
    );
    return !identifies && !points.has(point);
  }

  search(brief: Omit<Brief, "allowance">): Proof | undefined {
    const { collision, limit } = propagate(this.theory, { ...brief, allowance: this.allowance });
    this.limit ??= limit;
    return collision;
  }

  /** Without `resolving`, it makes do with propagation: the proof is only a means, or one of very many. */
  prove(goal: Formula, assumptions: readonly Proof[] = [], resolving = true): Proof | undefined {
    switch (goal.kind) {
      case "and":
        return this.proveAll(goal, goal.parts, assumptions, resolving);
      case "iff":
        return this.proveAll(
          goal,
          [implies(goal.left, goal.right), implies(goal.right, goal.left)],
          assumptions,
          resolving,
        );
      case "forall": {
        // What holds of the typical member, about which nothing else is known, holds of all.
        const proof = this.prove(instantiate(goal, witness(goal)), assumptions, resolving);
        return proof && { claim: goal, rule: "tm2", from: [proof] };
      }
      case "implies": {
        const proof = this.prove(goal.right, [...assumptions, suppose(goal.left)], resolving);
        return proof && { claim: goal, rule: "supposition", from: [proof] };
      }
      default: {
        const quick = assumptions.length === 0 ? this.lookUp(goal) : "open";
        if (quick !== "open") return quick;
        return this.refute(goal, assumptions, resolving) ?? byInclusion(this, goal) ?? this.otherwise?.(goal);
      }
    }
  }

  private proveAll(
    goal: Formula,
    parts: readonly Formula[],
    assumptions: readonly Proof[],
    resolving: boolean,
  ): Proof | undefined {
    const from: Proof[] = [];
    for (const part of parts) {
      const proof = this.prove(part, assumptions, resolving);
      if (!proof) return undefined;
      from.push(proof);
    }
    return { claim: goal, rule: "logic", from };
  }

  private label(point: Predicate, row: readonly number[]): Proof | undefined {
    const { engine, hierarchy } = this.theory;
    if (point.positive && hierarchy.covers(point)) return hierarchy.membership(point, row[0]!);
    const found = engine.holds(point, row);
    return found && new Explainer().explain(found);
  }

  /** For a label on a point: its proof, or undefined if it plainly has none, or "open" if that takes a search. */
  private lookUp(goal: Formula): Proof | undefined | "open" {
    const { store, network } = this.theory;
    const atom = goal.kind === "not" ? goal.body : goal;
    if (atom.kind !== "atom" || atom.args.some((term) => awaitsValue(term))) return "open";
    const point = store.predicate(atom.predicate, atom.args.length);
    const given = atom.args.map((term) => store.symbols.intern(valued(term)));
    const row = given.map((id) => store.symbols.canonical(id));
    // Where a + label could meet nothing, no - label follows.
    const deniable = atom !== goal && network.reach([point]).collides;
    const proof = atom === goal || deniable ? this.label(point.signed(atom === goal), row) : undefined;
    if (proof) {
      const equalities = new Set(given.flatMap((id) => store.symbols.equalities(id)));
      return equalities.size > 0 || atom.args.some(isComputed)
        ? { claim: goal, rule: "substitution", from: [proof, ...equalities] }
        : proof;
    }
    if (network.constraintsOn(store.things).length > 0 && row.some((id) => !store.things.rows.has([id])))
      return "open";
    const needsSearch = atom === goal ? !this.isSettled(point) : deniable;
    return needsSearch ? "open" : undefined;
  }

  private refute(goal: Formula, assumptions: readonly Proof[], resolving: boolean): Proof | undefined {
    const { theory } = this;
    const denial = suppose(not(goal));
    const support = [...assumptions, denial];
    const formulas = support.map(({ claim }) => claim);
    const focus = objectsIn(theory, and(...formulas));
    const { collision, limit } = theory.hypothetically(() => {
      for (const leaf of support) theory.add(leaf);
      return propagate(theory, { allowance: this.allowance, focus, formulas });
    });
    let falsity = collision;
    if (resolving && collision) falsity = resolveCases(theory, collision, support) ?? collision;
    if (resolving && limit) falsity = resolveOpen(theory, support, focus);
    if (!falsity) {
      this.limit ??= limit;
      return undefined;
    }
    // A search that was cut short when a statement came in may have let a contradiction through.
    const used = new Set(steps(falsity));
    if (!support.some((leaf) => used.has(leaf))) throw new Unusable({ kind: "impossible", proof: falsity });
    return conclude(falsity, denial, goal);
  }
}
