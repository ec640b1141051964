/** First-order formulas (FOF) in the language of the TPTP library, for theorem provers. */
import { conjuncts, implies, variable } from "../../kb/logic/build.js";
import type { AtLeast, Formula, Quantified, Term, Witness } from "../../kb/logic/formula.js";
import { termKey } from "../../kb/logic/key.js";
import { contains, freeVariables, instantiate, subformulas, termsIn } from "../../kb/logic/traverse.js";
import { evaluate } from "../../kb/logic/values.js";
import {
  amountLabel,
  ascii,
  type Exported,
  type Knowledge,
  Labels,
  MODAL,
  type Omission,
  oneLine,
  predicateLabel,
} from "./exporter.js";

const HEADING = [
  "% A relation takes its owner first: manager(X, Y) says that Y is X's manager.",
  "% Nothing here presumes that different names are different things, or that anyone is a person.",
];

/** A count of n takes n variables and n(n-1)/2 inequalities. */
const MAX_COUNT = 30;

type Scope = ReadonlyMap<string, string>;

/** What FOF lacks for this formula, if anything. */
function lacking(formula: Formula): string | undefined {
  if (formula.kind in MODAL) return MODAL[formula.kind as keyof typeof MODAL];
  if (formula.kind === "unproved") return "what is not known";
  if (formula.kind === "compare") return "the order of numbers and dates";
  if (formula.kind === "at-least" && formula.count > MAX_COUNT) return `counts above ${MAX_COUNT}`;
  const parts = subformulas(formula);
  if (parts.length > 0) return parts.map(lacking).find(Boolean);
  const terms = termsIn(formula);
  if (terms.some((term) => term.kind === "arithmetic" && !evaluate(term))) return "arithmetic";
  return terms.map((term) => (term.kind === "witness" ? lacking(term.of) : undefined)).find(Boolean);
}

function printable(text: string): string {
  return ascii(text, (hex) => `<U+${hex.toUpperCase()}>`);
}

function quote(label: string, mark: string): string {
  return mark + label.replaceAll("\\", "\\\\").replaceAll(mark, `\\${mark}`) + mark;
}

class Translation {
  /** One for all symbols, since a prover takes each to have one role and one arity. */
  readonly #labels = new Labels([""]);
  readonly #witnesses = new Set<string>();
  /** What each witness is an example of. */
  readonly axioms: string[] = [];

  #symbol(identity: string, wanted: string): string {
    const label = this.#labels.of(identity, printable(wanted).replace(/^\$/, "<U+24>").replaceAll("_", " "));
    return /^[a-z][a-zA-Z0-9 ]*$/.test(label) ? label.replaceAll(" ", "_") : quote(label, "'");
  }

  #apply(symbol: string, args: readonly Term[], scope: Scope): string {
    return args.length === 0 ? symbol : `${symbol}(${args.map((arg) => this.#term(arg, scope)).join(", ")})`;
  }

  #witness(term: Witness, scope: Scope): string {
    const key = termKey(term);
    const free = freeVariables(term.of);
    if (!this.#witnesses.has(key)) {
      this.#witnesses.add(key);
      const instance = instantiate(term.of, term);
      const axiom = term.of.kind === "exists" ? implies(term.of, instance) : implies(instance, term.of);
      const closed = free.reduce<Formula>((body, name) => ({ kind: "forall", variable: name, body }), axiom);
      this.axioms.push(this.formula(closed, new Map()));
    }
    return this.#apply(this.#symbol(key, "something"), free.map(variable), scope);
  }

  #term(term: Term, scope: Scope): string {
    switch (term.kind) {
      case "variable":
        return scope.get(term.name) as string;
      case "name":
        return this.#symbol(termKey(term), term.text);
      // Double quotes make a "distinct object", which differs from every other.
      case "amount":
        return quote(this.#labels.of(termKey(term), printable(amountLabel(term))), '"');
      case "date":
        return quote(this.#labels.of(termKey(term), `date ${term.iso}`), '"');
      case "compound":
        return this.#apply(
          this.#symbol(`functor ${term.args.length} ${term.functor}`, term.functor),
          term.args,
          scope,
        );
      case "arithmetic":
        return this.#term(evaluate(term) as Term, scope);
      case "witness":
        return this.#witness(term, scope);
    }
  }

  #quantified(formula: Quantified | AtLeast, count: number, scope: Scope): string {
    if (count <= 0) return "$true";
    const used = Math.max(0, ...Array.from(scope.values(), (name) => Number(name.slice(1))));
    const names = Array.from({ length: count }, (_, place) => `X${used + place + 1}`);
    const different = names.flatMap((name, place) =>
      names.slice(place + 1).map((other) => `${name} != ${other}`),
    );
    const inner = (name: string): Scope => new Map([...scope, [formula.variable, name]]);
    const parts = [...different, ...names.map((name) => this.formula(formula.body, inner(name)))];
    const body = parts.length === 1 ? parts.join() : `(${parts.join(" & ")})`;
    return `${formula.kind === "forall" ? "!" : "?"}[${names.join(", ")}]: ${body}`;
  }

  /** The formula must lack nothing. */
  formula(formula: Formula, scope: Scope): string {
    const joined = (connective: string): string =>
      `(${subformulas(formula)
        .map((part) => this.formula(part, scope))
        .join(connective)})`;
    switch (formula.kind) {
      case "atom": {
        const { predicate, args } = formula;
        return this.#apply(
          this.#symbol(`predicate ${args.length} ${predicate}`, predicateLabel(predicate)),
          args,
          scope,
        );
      }
      case "equal":
        return `(${this.#term(formula.left, scope)} = ${this.#term(formula.right, scope)})`;
      case "not":
        return `~ ${this.formula(formula.body, scope)}`;
      case "and":
        return formula.parts.length === 0 ? "$true" : joined(" & ");
      case "or":
        return formula.parts.length === 0 ? "$false" : joined(" | ");
      case "implies":
        return joined(" => ");
      case "iff":
        return joined(" <=> ");
      case "forall":
      case "exists":
        return this.#quantified(formula, 1, scope);
      case "at-least":
        return this.#quantified(formula, formula.count, scope);
      default:
        throw new Error(`FOF has no ${formula.kind}`);
    }
  }
}

export function toTptp({ entries, closedWorld }: Knowledge): Exported {
  const translation = new Translation();
  const lines = [...HEADING, ""];
  const omissions: Omission[] = [];
  // In a closed world, "not" in a condition means "is not known to".
  const failure = (formula: Formula): boolean =>
    formula.kind === "implies" &&
    contains(formula.left, (part) => part.kind === "not" && part.body.kind !== "equal");
  let count = 0;
  for (const entry of entries) {
    const parts = conjuncts(entry.formula);
    const lacks = parts.map(
      (part) => lacking(part) ?? (closedWorld && contains(part, failure) ? "what is not known" : undefined),
    );
    const kept = parts.filter((_, place) => lacks[place] === undefined);
    const lack = lacks.find(Boolean);
    if (lack) omissions.push({ entry, lacking: lack, partly: kept.length > 0 });
    if (entry.source && kept.length > 0) lines.push(`% ${printable(oneLine(entry.source.text))}`);
    const name = entry.source ? "statement" : "meaning";
    for (const part of kept)
      lines.push(`fof(${name}_${++count}, axiom, ${translation.formula(part, new Map())}).`);
  }
  for (const axiom of translation.axioms) lines.push(`fof(example_${++count}, axiom, ${axiom}).`);
  return { lines, omissions };
}
