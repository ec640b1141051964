/**
 * Substitution without copying. A term is always met as an input term and a branch: the number at
 * which that use of the clause keeps its variables. So variable v of branch b is looked up in one
 * array access, at b + v, and no clause is ever standardized apart.
 */
import type { Application, InputTerm } from "./clause.js";
import type { Symbols } from "./symbols.js";

export class Bindings {
  /** The branch of the term that `resolve` last returned. */
  branch = 0;
  /** How many terms have been looked at. Shared terms can be exponentially large, so this is budgeted. */
  visits = 0;
  /** The bound slots, oldest first. */
  readonly trail: number[] = [];
  private readonly terms: (InputTerm | undefined)[] = [];
  private readonly branches: number[] = [];

  constructor(private readonly symbols: Symbols) {}

  undo(mark: number): void {
    while (this.trail.length > mark) this.terms[this.trail.pop() ?? 0] = undefined;
  }

  /** Follows bindings to an application or to a free variable, and works out arithmetic that has a value. */
  resolve(start: InputTerm, startBranch: number): InputTerm {
    let term = start;
    let branch = startBranch;
    this.visits++;
    while (typeof term === "number") {
      const value = this.terms[branch + term];
      if (value === undefined) break;
      branch = this.branches[branch + term] ?? 0;
      term = value;
    }
    if (typeof term !== "number" && term.functor.form.kind === "arithmetic") {
      const [left, right] = term.args.map((arg) => this.resolve(arg, branch));
      term = this.symbols.calculate(term.functor, left, right) ?? term;
    }
    this.branch = branch;
    return term;
  }

  /** May leave bindings behind when it fails. */
  unify(a: InputTerm, aBranch: number, b: InputTerm, bBranch: number): boolean {
    return this.agree(a, aBranch, b, bBranch, true);
  }

  /** Unifies two lists of arguments or, if it may not bind, tells whether they are already the same. */
  agreeAll(
    a: readonly InputTerm[],
    aBranch: number,
    b: readonly InputTerm[],
    bBranch: number,
    bind: boolean,
  ): boolean {
    for (let place = 0; place < a.length; place++) {
      if (!this.agree(a[place] ?? 0, aBranch, b[place] ?? 0, bBranch, bind)) return false;
    }
    return true;
  }

  isGround(start: InputTerm, startBranch: number): boolean {
    const term = this.resolve(start, startBranch);
    const { branch } = this;
    return typeof term !== "number" && (term.ground || term.args.every((arg) => this.isGround(arg, branch)));
  }

  /** The same for two terms only if they are the same. */
  fingerprint(start: InputTerm, startBranch: number): string {
    const term = this.resolve(start, startBranch);
    const { branch } = this;
    if (typeof term === "number") return `?${branch + term}`;
    return `${term.functor.id}(${term.args.map((arg) => this.fingerprint(arg, branch))})`;
  }

  private agree(
    first: InputTerm,
    firstBranch: number,
    second: InputTerm,
    secondBranch: number,
    bind: boolean,
  ): boolean {
    const a = this.resolve(first, firstBranch);
    const aBranch = this.branch;
    const b = this.resolve(second, secondBranch);
    const bBranch = this.branch;
    if (typeof a === "number") {
      if (typeof b !== "number") return bind && this.bindChecked(aBranch + a, b, bBranch);
      if (aBranch + a === bBranch + b) return true;
      // The younger takes the older, so that a subproof binds an older variable only when it must.
      return (
        bind &&
        (aBranch + a > bBranch + b ? this.bind(aBranch + a, b, bBranch) : this.bind(bBranch + b, a, aBranch))
      );
    }
    if (typeof b === "number") return bind && this.bindChecked(bBranch + b, a, aBranch);
    if (a.ground && b.ground) return a === b;
    if (a === b && aBranch === bBranch) return true;
    return a.functor === b.functor && this.agreeAll(a.args, aBranch, b.args, bBranch, bind);
  }

  private bindChecked(slot: number, term: Application, branch: number): boolean {
    return !this.occurs(slot, term, branch) && this.bind(slot, term, branch);
  }

  private occurs(slot: number, within: Application, withinBranch: number): boolean {
    if (within.ground) return false;
    return within.args.some((arg) => {
      const term = this.resolve(arg, withinBranch);
      return typeof term === "number" ? this.branch + term === slot : this.occurs(slot, term, this.branch);
    });
  }

  private bind(slot: number, term: InputTerm, branch: number): true {
    while (this.terms.length <= slot) {
      this.terms.push(undefined);
      this.branches.push(0);
    }
    this.terms[slot] = term;
    this.branches[slot] = branch;
    this.trail.push(slot);
    return true;
  }
}
