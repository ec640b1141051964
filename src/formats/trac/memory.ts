/** The associative memory: DR, KR and what is stored explicitly, in whatever notation it was stated. */
import { and, conjuncts } from "../../kb/logic/build.js";
import type { Atom, Formula } from "../../kb/logic/formula.js";
import { formulaKey } from "../../kb/logic/key.js";
import type { Source } from "../../kb/statement.js";
import { type Ledger, Refusal } from "../notations/ledger.js";
import { notationOf } from "../notations/origins.js";
import { ACCESS_STEPS, type Budget } from "./budget.js";
import { elements, keyOf, literal, product, protect, unique, unprotect } from "./sets.js";

/** An attribute and its arguments: one for a class, two (object and value) for a triple, or more. */
export type Association = readonly string[];

/** The name between the asterisks, if the argument is a variable. */
export function variableName(argument: string): string | undefined {
  return /^\s*\*([^*]*)\*\s*$/.exec(argument)?.[1];
}

export function drCall(association: Association): string {
  return `#(DR,${association.map((part) => literal(unprotect(part))).join()})`;
}

export class Memory {
  constructor(
    private readonly ledger: Ledger,
    private readonly budget: Budget,
  ) {}

  /** The cartesian product of the sets. */
  points(sets: readonly (readonly string[])[]): string[][] {
    this.budget.spend(sets.reduce((count, { length }) => count * length, ACCESS_STEPS));
    return product(sets);
  }

  atom([attribute = "", ...args]: Association, use: "stated" | "asked"): Atom {
    const { lexicon } = this.ledger;
    return lexicon[use](
      unprotect(attribute),
      args.map((arg) => lexicon.constants.term(unprotect(arg))),
    );
  }

  association({ predicate, args }: Atom): Association {
    const { lexicon } = this.ledger;
    return [
      lexicon.relations.spelling(predicate, args.length),
      ...args.map((arg) => lexicon.constants.text(arg)),
    ].map(protect);
  }

  store(args: readonly string[], at: Source): void {
    for (const point of this.constants("DR", args))
      this.ledger.state(this.atom(point, "stated"), at, drCall(point));
  }

  kill(args: readonly string[], at: Source): void {
    const atoms = this.constants("KR", args).map((point) => this.atom(point, "asked"));
    const predicates = new Set(atoms.map(({ predicate }) => predicate));
    const doomed = new Set(atoms.map((atom) => formulaKey(atom)));
    this.remove((atom) => predicates.has(atom.predicate) && doomed.has(formulaKey(atom)), at);
  }

  /** What else a sentence said is stated again without the associations that go. */
  remove(doomed: (atom: Atom) => boolean, at: Source): void {
    const { ledger } = this;
    const goes = (part: Formula): boolean => part.kind === "atom" && part.args.length > 0 && doomed(part);
    const statements = this.scan().filter(({ formula }) => conjuncts(formula).some(goes));
    ledger.withdraw(statements, at);
    for (const { formula, source } of statements) {
      const rest = conjuncts(formula).filter((part) => !goes(part));
      if (rest.length === 0) continue;
      const text = ledger.dialogue.writer.exact(and(...rest));
      ledger.restate({ formula: and(...rest), source: { ...source, text } });
    }
  }

  /** Removes all that TRAMP calls have stated. */
  clear(at: Source): void {
    this.ledger.withdraw(
      this.scan().filter((statement) => notationOf(statement) === "trac"),
      at,
    );
  }

  /** In the order stored, with repeats. */
  stated(): Atom[] {
    return this.scan()
      .flatMap(({ formula }) => conjuncts(formula))
      .filter((part): part is Atom => part.kind === "atom" && part.args.length > 0);
  }

  use(name: string): number {
    const key = keyOf(name.trim());
    return this.stated().filter((atom) => this.association(atom).some((part) => keyOf(part) === key)).length;
  }

  table(which: "A" | "O" | "V"): string[] {
    const all = this.stated().map((atom) => this.association(atom));
    if (which === "A") return unique(all.flatMap((parts) => parts.slice(0, 1)));
    return unique(
      all.flatMap((parts) =>
        which === "O" ? parts.slice(1, Math.max(2, parts.length - 1)) : parts.slice(2).slice(-1),
      ),
    );
  }

  /** A line for each attribute and object, with all their values. */
  dump(): string[] {
    const lines = new Map<string, string>();
    for (const atom of this.stated()) {
      const [attribute, ...objects] = this.association(atom);
      const value = objects.length > 1 ? objects.pop() : undefined;
      const key = `${atom.args.length}${formulaKey({ ...atom, args: atom.args.slice(0, objects.length) })}`;
      const line = lines.get(key);
      const left = `${attribute} (${objects.join()})`;
      lines.set(key, value === undefined ? left : line ? `${line};${value}` : `${left} = ${value}`);
    }
    return [...lines.values()];
  }

  private scan(): Ledger["statements"] {
    const { statements } = this.ledger;
    this.budget.spend(statements.length >> 6);
    return statements;
  }

  private constants(name: string, args: readonly string[]): string[][] {
    if (args.length < 2)
      throw new Refusal(`${name} takes an attribute, an object and a value: #(${name},A,O,V).`);
    if (args.some((arg) => variableName(arg) !== undefined))
      throw new Refusal(`${name} takes sets of names, not variables.`);
    return this.points(args.map(elements));
  }
}
