/**
 * Checks a direct step. The premises and the denial of the claim are taken as known, with whatever
 * they force, and something known must then evaluate the other way. There is no search: no case is
 * ever split, and no value is ever sought for a variable.
 */
import { equal, implies, TRUE, witness } from "../logic/build.js";
import { expandCount } from "../logic/counting.js";
import type { AtLeast, Formula, Term } from "../logic/formula.js";
import { instantiate, termsIn } from "../logic/traverse.js";
import { isValue, ordered } from "../logic/values.js";
import { builtDifferently, Congruence, partPairs } from "./check-congruence.js";
import type { Proof } from "./proof.js";

/** The proposition that a formula has a truth value. */
interface Signed {
  readonly formula: Formula;
  readonly value: boolean;
  breakdown?: Breakdown;
}

/** What a signed formula requires: all of the parts, or any one of them. */
interface Breakdown {
  readonly all: boolean;
  readonly parts: readonly Signed[];
}

/** Stands for a universal variable that the step gives no value. The world is never empty. */
const ANYTHING = witness({ kind: "exists", variable: "x", body: TRUE });

/** Whether a term is told from others by its spelling alone, given that different names differ. */
export function isProper(term: Term): boolean {
  if (term.kind === "compound") return term.args.every(isProper);
  return term.kind === "name" ? !term.described : isValue(term);
}

/** `proved` are the claims of the premises that rest on no assumption, and so are not unproved. */
export function followsDirectly(step: Proof, proved: readonly Formula[], closedWorld: boolean): boolean {
  return new Evaluation(step, proved, closedWorld).collides();
}

class Evaluation {
  private readonly same = new Congruence();
  private readonly bindings = new Map<string, readonly Term[]>();
  private readonly known = new Set<Signed>();
  private marks = new Set<number>();

  constructor(
    private readonly step: Proof,
    private readonly proved: readonly Formula[],
    private readonly closedWorld: boolean,
  ) {
    for (const [name, term] of step.bindings ?? []) this.bind(name, [term]);
  }

  collides(): boolean {
    for (const premise of this.step.from) this.learn({ formula: premise.claim, value: true });
    this.learn({ formula: this.step.claim, value: false });
    // What is simply stated is gathered first, so that most steps need one look at each choice.
    for (let before = 0; before < this.known.size; ) {
      for (const signed of this.known) {
        if (this.same.impossible || this.denied(signed)) return true;
        const { all, parts } = this.breakdown(signed);
        if (all) for (const part of parts) this.learn(part);
      }
      before = this.known.size;
      for (const signed of [...this.known]) {
        if (this.denied(signed)) return true;
        const { all, parts } = this.breakdown(signed);
        if (all) continue;
        const [only, another] = parts.filter((part) => !this.fails(part));
        if (!only) return true;
        if (!another) this.learn(only);
      }
    }
    return false;
  }

  private bind(name: string, terms: readonly Term[]): void {
    this.bindings.set(name, [...new Set([...(this.bindings.get(name) ?? []), ...terms])]);
  }

  private mark(formula: Formula, value: boolean): number {
    return 2 * this.same.formula(formula) + Number(value);
  }

  private learn(signed: Signed): void {
    if (this.known.has(signed)) return;
    const { formula, value } = signed;
    this.known.add(signed);
    this.marks.add(this.mark(formula, value));
    if (formula.kind !== "equal" || !value) return;
    this.same.equate(formula.left, formula.right);
    this.marks = new Set([...this.known].map((entry) => this.mark(entry.formula, entry.value)));
  }

  private fails(signed: Signed): boolean {
    if (this.denied(signed)) return true;
    const { all, parts } = this.breakdown(signed);
    return all ? parts.some((part) => this.fails(part)) : parts.every((part) => this.fails(part));
  }

  /** Whether the formula has the other value, without a look at its subformulas. */
  private denied({ formula, value }: Signed): boolean {
    if (this.marks.has(this.mark(formula, !value))) return true;
    switch (formula.kind) {
      case "equal":
      case "compare": {
        const [left, right] = [this.same.construction(formula.left), this.same.construction(formula.right)];
        if (formula.kind === "compare")
          return !!left && !!right && ordered(formula.operator, left, right) === !value;
        if (value) return !!left && !!right && builtDifferently(left, right);
        return this.same.term(formula.left) === this.same.term(formula.right);
      }
      case "not":
        if (value || !this.closedWorld) return false;
        return this.marks.has(this.mark({ kind: "unproved", body: formula.body }, true));
      case "unproved":
        return (
          value && this.proved.some((claim) => this.same.formula(claim) === this.same.formula(formula.body))
        );
      case "at-least":
        return !value && this.countMembers(formula) >= formula.count;
      default:
        return false;
    }
  }

  private breakdown(signed: Signed): Breakdown {
    signed.breakdown ??= this.takeApart(signed);
    return signed.breakdown;
  }

  private takeApart({ formula, value }: Signed): Breakdown {
    const alike = (all: boolean, parts: readonly Formula[]): Breakdown => ({
      all,
      parts: parts.map((part) => ({ formula: part, value })),
    });
    switch (formula.kind) {
      case "not":
        return { all: true, parts: [{ formula: formula.body, value: !value }] };
      case "and":
      case "or":
        return alike(value === (formula.kind === "and"), formula.parts);
      case "implies": {
        const condition = { formula: formula.left, value: !value };
        return { all: !value, parts: [condition, { formula: formula.right, value }] };
      }
      case "iff":
        return alike(value, [implies(formula.left, formula.right), implies(formula.right, formula.left)]);
      case "forall":
      case "exists": {
        const universal = value === (formula.kind === "forall");
        const terms = universal ? (this.bindings.get(formula.variable) ?? [ANYTHING]) : [witness(formula)];
        const instances = terms.map((term) => instantiate(formula, term));
        return alike(true, instances);
      }
      case "at-least": {
        const expanded = expandCount(formula);
        // The expansion of a pair makes up a second variable, which may take the values of the first.
        if (formula.count === 2 && expanded?.kind === "exists" && expanded.body.kind === "exists") {
          this.bind(expanded.body.variable, this.bindings.get(formula.variable) ?? [ANYTHING]);
        }
        return alike(true, expanded ? [expanded] : []);
      }
      case "equal": {
        const parts = partPairs(formula.left, formula.right).map((pair) => equal(...pair));
        return alike(true, value ? parts : []);
      }
      default:
        return alike(true, []);
    }
  }

  /** How many things are known to satisfy the body and to differ from each other. */
  private countMembers(formula: AtLeast): number {
    const counting = this.step.rule === "counting";
    const mentioned = (): Term[] => (counting ? this.step.from.flatMap((from) => termsIn(from.claim)) : []);
    const named = new Map<number, Term>();
    const others = new Map<number, Term>();
    for (const term of this.bindings.get(formula.variable) ?? mentioned()) {
      const number = this.same.term(term);
      if (named.has(number) || others.has(number)) continue;
      if (!this.fails({ formula: instantiate(formula, term), value: false })) continue;
      const differs = (rival: Term): boolean => this.fails({ formula: equal(term, rival), value: true });
      const byName = counting && isProper(term);
      if ([...others.values(), ...(byName ? [] : named.values())].every(differs)) {
        (byName ? named : others).set(number, term);
      }
    }
    return named.size + others.size;
  }
}
