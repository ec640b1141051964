/** What fitting, evaluation and implicit calls need of each other and of the machine. */
import type { Bindings } from "./bindings.js";
import type { Choice, Work } from "./choice.js";
import type { Definition } from "./definitions.js";
import type { Expression, List } from "./expression.js";

/** The least and the most elements that a fitter can take. */
export type Width = readonly [least: number, most: number];

/** Where assertions without variables are kept, so that they can be shared. */
export interface Facts {
  knows(name: string, arity: number): boolean;
  /** False if the list cannot be a fact. */
  store(fact: List): boolean;
  /** The known instances of a list that may hold requests. */
  retrieve(request: List): readonly List[];
}

export interface Engine {
  /** The variables that earlier top-level expressions set. */
  readonly permanent: Bindings;
  spend(steps: number): void;
  /** Makes a list, within the budgets. */
  list(items: readonly Expression[]): List;
  /** Undefined unless the word names a function. */
  functionWidth(name: string): Width | undefined;
  /** The fitter that a word was set to, if any. */
  namedFitter(name: string): Expression | undefined;
  define(definition: Definition): void;
  evaluate(expressions: readonly Expression[], scope: Scope, bindings: Bindings): Work;
  /** Fits the implicit fitters to a list whose elements are already evaluated. */
  call(fittee: List, bindings: Bindings): Work<Choice>;
}

export interface Scope {
  readonly engine: Engine;
  /** What the enclosing transformers' patterns bound. */
  readonly locals: Bindings;
}
