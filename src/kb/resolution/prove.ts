/** The prover for what propagation cannot reach: SL-resolution with Boyer and Moore's structure sharing. */
import { Interrupted } from "../front-door.js";
import { TRUE, witness } from "../logic/build.js";
import type { Proof } from "../proof/proof.js";
import { Argument } from "./argument.js";
import { Bindings } from "./bindings.js";
import type { Cell } from "./chain.js";
import { type Clause, signOf } from "./clause.js";
import { ClauseIndex } from "./clause-index.js";
import { Clausifier } from "./clausify.js";
import { equalityAxioms, Names } from "./equality.js";
import { concludesFailure, withoutPure } from "./relevance.js";
import { Search } from "./search.js";
import { Symbols } from "./symbols.js";

export type Refutation =
  /** Of falsity. Its open assumptions are among those of the inputs. */
  | { readonly kind: "refuted"; readonly proof: Proof }
  /** There is no refutation, short of one that looks inside the formulas that stand as atoms. */
  | { readonly kind: "saturated" }
  | { readonly kind: "exhausted" };

export interface Budget {
  /** A step is one try at an extension or a reduction. */
  readonly steps: number;
  /** Polled now and then. Returning true throws `Interrupted`. */
  readonly interrupted?: () => boolean;
}

/** The longest chain. Writing a proof out recurses once for each of its cells. */
const DEEPEST = 1000;
const STEPS_BETWEEN_POLLS = 2000;

/**
 * Looks for a contradiction that involves the set of support; `others` must be consistent. Proper
 * names differ unless a plain equality joins them, other than one that the support only supposes.
 * Defaults, attitudes, failures to prove and counts above two stand as atoms over their terms.
 */
export function refute(support: readonly Proof[], others: readonly Proof[], options: Budget): Refutation {
  const symbols = new Symbols();
  const clausifier = new Clausifier(symbols);
  const supporting = new Set(support.flatMap((input) => clausifier.clauses(input)));
  const given = others.flatMap((input) => clausifier.clauses(input));
  const usable = (clause: Clause): boolean => !concludesFailure(clause);
  const clauses = withoutPure([...supporting, ...given, ...clausifier.definitions].filter(usable));
  const starts = clauses.filter((clause) => supporting.has(clause));
  if (starts.length === 0) return { kind: "saturated" };

  const literals = clauses.flatMap((clause) => clause.literals);
  const standsAlone = (sign: number): boolean =>
    !clausifier.defined.has(sign) && !clausifier.defined.has(sign ^ 1);
  const predicates = new Set(
    literals.filter((literal) => standsAlone(signOf(literal))).map(({ predicate }) => predicate),
  );
  const axioms = equalityAxioms(clauses, predicates, symbols.compounds()).filter(usable);
  const asserted = [...supporting].filter(
    ({ origin }) => typeof origin === "object" && origin.rule !== "supposed",
  );
  const constants = symbols.constants();
  const names = new Names([...asserted, ...given], constants);
  const bindings = new Bindings(symbols);
  const root = deepen(
    new Search(new ClauseIndex([...clauses, ...axioms]), names, bindings, watch(options)),
    starts,
  );
  if (typeof root === "string") return { kind: root };
  const anything = constants[0]?.functor.form ?? witness({ kind: "exists", variable: "x", body: TRUE });
  return { kind: "refuted", proof: new Argument(bindings, anything).falsity(root) };
}

function watch({ steps, interrupted }: Budget): (spent: number) => boolean {
  let nextPoll = 0;
  return (spent) => {
    if (spent >= nextPoll) {
      if (interrupted?.()) throw new Interrupted();
      nextPoll = spent + STEPS_BETWEEN_POLLS;
    }
    return spent > steps;
  };
}

function deepen(search: Search, starts: readonly Clause[]): Cell | "saturated" | "exhausted" {
  const open = new Set(starts);
  let lastCost = 0;
  for (let bound = 0; ; ) {
    const before = search.steps;
    for (const start of open) {
      const result = search.attempt(start, bound);
      if (result === "stopped") return "exhausted";
      if (result === "impossible") open.delete(start);
      else if (result !== "bounded") return result;
    }
    if (open.size === 0) return "saturated";
    if (bound === DEEPEST) return "exhausted";
    // Where the search hardly branches, as along a chain of rules, single steps would cost its square.
    const cost = search.steps - before;
    bound = Math.min(DEEPEST, bound + (cost < 2 * lastCost ? Math.max(1, bound >> 2) : 1));
    lastCost = cost;
  }
}
