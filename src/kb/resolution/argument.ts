/**
 * Writes a refutation out as a proof. The removal of a literal becomes a proof of its denial: an
 * extension applies its input clause, and an ancestor used in a reduction is supposed, then refuted.
 */
import { equal, FALSE, not } from "../logic/build.js";
import type { Formula, Term } from "../logic/formula.js";
import { formulaKey } from "../logic/key.js";
import type { Proof } from "../proof/proof.js";
import type { Bindings } from "./bindings.js";
import type { Cell, Goal } from "./chain.js";
import type { InputTerm } from "./clause.js";
import { fillFunctor, fillPredicate } from "./symbols.js";

export class Argument {
  private readonly terms = new Map<string, Term>();
  private readonly denials = new Map<Goal, Proof | undefined>();
  private readonly assertions = new Map<Goal, Proof>();

  /** Variables that the refutation left free all stand for `anything`. */
  constructor(
    private readonly bindings: Bindings,
    private readonly anything: Term,
  ) {}

  falsity(root: Cell): Proof {
    const [only] = root.goals;
    if (!only || root.goals.length > 1) return this.apply(root, FALSE);
    // A chain of one literal states it outright, so there is no need to suppose it.
    const assertion = this.step(root, this.claim(only), []);
    this.assertions.set(only, assertion);
    const denial = this.derivation(only);
    return { claim: FALSE, rule: "collision", from: denial ? [assertion, denial] : [assertion] };
  }

  /** Undefined if the literal is false on its face. */
  private denial(goal: Goal): Proof | undefined {
    if (this.denials.has(goal)) return this.denials.get(goal);
    let proof = this.derivation(goal);
    const supposed = this.assertions.get(goal);
    if (proof && supposed) {
      const collision: Proof = { claim: FALSE, rule: "collision", from: [proof, supposed] };
      proof = { claim: proof.claim, rule: "refutation", from: [collision] };
    }
    this.denials.set(goal, proof);
    return proof;
  }

  private derivation(goal: Goal): Proof | undefined {
    const { removal } = goal;
    switch (removal?.kind) {
      case "extension":
        return this.apply(removal.cell, not(this.claim(goal)));
      case "reduction": {
        const { ancestor } = removal;
        const proof = this.assertions.get(ancestor) ?? {
          claim: this.claim(ancestor),
          rule: "supposed",
          from: [],
        };
        this.assertions.set(ancestor, proof);
        return proof;
      }
      case "merge":
        return this.denial(removal.earlier);
      default: {
        if (typeof removal?.difference !== "object") return undefined;
        const [a, b] = removal.difference;
        return { claim: not(equal(a.functor.form, b.functor.form)), rule: "different-names", from: [] };
      }
    }
  }

  /** The premises are listed as the clause has them, whatever order they were selected in. */
  private apply(cell: Cell, claim: Formula): Proof {
    const place = (goal: Goal): number => cell.clause.literals.indexOf(goal.literal);
    const premises = new Set<Proof>();
    for (const goal of cell.goals.toSorted((a, b) => place(a) - place(b))) {
      const premise = this.denial(goal);
      if (premise) premises.add(premise);
    }
    return this.step(cell, claim, [...premises]);
  }

  private step(
    { clause: { origin, quantified }, branch }: Cell,
    claim: Formula,
    premises: readonly Proof[],
  ): Proof {
    if (origin === "transitivity" || origin === "substitution")
      return { claim, rule: "substitution", from: premises };
    const bindings = quantified.map(([name, slot]) => [name, this.term(slot, branch)] as const);
    if (origin === "definition") return { claim, rule: "logic", from: premises, bindings };
    if (premises.length === 0 && formulaKey(origin.claim) === formulaKey(claim)) return origin;
    return { claim, rule: "extension", from: [origin, ...premises], bindings };
  }

  private claim({ literal, cell }: Goal): Formula {
    const args = literal.args.map((arg) => this.term(arg, cell.branch));
    const atom = fillPredicate(literal.predicate, args);
    return literal.positive ? atom : not(atom);
  }

  private term(start: InputTerm, startBranch: number): Term {
    const key = this.bindings.fingerprint(start, startBranch);
    const term = this.bindings.resolve(start, startBranch);
    const { branch } = this.bindings;
    if (typeof term === "number") return this.anything;
    const args = (): Term[] => term.args.map((arg) => this.term(arg, branch));
    const built = this.terms.get(key) ?? fillFunctor(term.functor, args());
    this.terms.set(key, built);
    return built;
  }
}
