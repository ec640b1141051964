/** Formulas in the papers' notation, for the engine's view of a proof. */
import type { Atom, Formula, Term } from "../../../kb/logic/formula.js";
import { termKey } from "../../../kb/logic/key.js";
import { wordingOf } from "../../../nl/predicates.js";
import type { Writer } from "../../../nl/write/writer.js";

const CONNECTIVES = { and: " ∧ ", or: " ∨ ", implies: " → ", iff: " ↔ " } as const;

export function predicateSymbol(predicate: string): string {
  const wording = wordingOf(predicate);
  const words =
    wording.kind === "verb"
      ? [wording.modal, wording.lemma, ...wording.adverbs, ...wording.prepositions]
      : [wording.word, ...(wording.kind === "copula" ? wording.prepositions : [])];
  return words.filter(Boolean).join(" ").replaceAll(" ", "-").toUpperCase();
}

export interface Symbols {
  term(term: Term): string;
  formula(formula: Formula): string;
}

/** Unnamed objects are numbered in the order met: g1, g2, ... */
export function createSymbols(writer: Writer): Symbols {
  const generated = new Map<string, string>();

  function term(it: Term): string {
    switch (it.kind) {
      case "variable":
        return it.name;
      case "witness": {
        const name = generated.get(termKey(it)) ?? `g${generated.size + 1}`;
        generated.set(termKey(it), name);
        return name;
      }
      case "compound":
        return `${it.functor}(${it.args.map(term).join(", ")})`;
      case "arithmetic":
        return `(${term(it.left)} ${it.operator} ${term(it.right)})`;
      default:
        return writer.term(it);
    }
  }

  /** A relational noun is written as TRAMP's association: attribute (object) = value. */
  function atom({ predicate, args }: Atom): string {
    const [object, value, ...more] = args.map(term);
    const name = predicateSymbol(predicate);
    const isAssociation = value !== undefined && more.length === 0 && wordingOf(predicate).kind === "word";
    return isAssociation ? `${name}(${object})=${value}` : `${name}(${args.map(term).join(", ")})`;
  }

  function operand(it: Formula): string {
    return it.kind in CONNECTIVES || it.kind === "equal" || it.kind === "compare"
      ? `(${formula(it)})`
      : formula(it);
  }

  function formula(it: Formula): string {
    switch (it.kind) {
      case "atom":
        return atom(it);
      case "equal":
        return `${term(it.left)} = ${term(it.right)}`;
      case "compare":
        return `${term(it.left)} ${it.operator} ${term(it.right)}`;
      case "not":
        return `¬${operand(it.body)}`;
      case "and":
      case "or":
        return it.parts.map(operand).join(CONNECTIVES[it.kind]) || (it.kind === "or" ? "□" : "true");
      case "implies":
      case "iff":
        return operand(it.left) + CONNECTIVES[it.kind] + operand(it.right);
      case "forall":
      case "exists":
        return `${it.kind === "forall" ? "∀" : "∃"}${it.variable} ${operand(it.body)}`;
      case "at-least":
        return `∃≥${it.count} ${it.variable} ${operand(it.body)}`;
      case "unproved":
        return `unproved ${operand(it.body)}`;
      case "believes":
      case "knows":
        return `${term(it.agent)} ${it.kind} ${operand(it.body)}`;
      case "inherits":
        return `world(${term(it.heir)}) ⊆ world(${term(it.origin)})`;
      case "likely":
        return `${it.reliability} ${operand(it.body)}`;
    }
  }

  return { term, formula };
}
