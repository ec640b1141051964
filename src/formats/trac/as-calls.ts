/** The TRAMP calls that a sentence amounts to. */
import { and, conjuncts } from "../../kb/logic/build.js";
import type { Atom, Conditional, Formula, Term } from "../../kb/logic/formula.js";
import { freeVariables, instantiate, termVariables } from "../../kb/logic/traverse.js";
import type { Question } from "../../kb/question.js";
import type { Meaning, Vocabulary } from "../../nl/reading.js";
import { letterAt } from "../../nl/write/terms.js";
import { createWriter } from "../../nl/write/writer.js";
import { spellingOf } from "../notations/spelling.js";
import { literal } from "./sets.js";

type Text = string | undefined;

function all(texts: readonly Text[]): string[] | undefined {
  const found = texts.filter((text) => text !== undefined);
  return found.length === texts.length && found.length > 0 ? found : undefined;
}

function ruleIn(formula: Formula): Conditional | undefined {
  if (formula.kind === "forall") return ruleIn(formula.body);
  return formula.kind === "implies" ? formula : undefined;
}

/** A sentence that defines a relation also speaks of its class. TRAMP has only the relation. */
function isClassReading(part: Formula, parts: readonly Formula[]): boolean {
  const condition = ruleIn(part)?.left;
  if (condition?.kind !== "atom" || condition.args.length > 1) return false;
  return parts.some((other) => {
    const rule = ruleIn(other);
    return [rule?.left, rule?.right].some(
      (side) => side?.kind === "atom" && side.predicate === condition.predicate && side.args.length === 2,
    );
  });
}

class Translator {
  private opened = 0;

  constructor(private readonly vocabulary: Vocabulary) {}

  /** `fill` gives the argument for a variable. */
  call(name: string, atom: Formula, fill: (variable: string) => Text = () => undefined): Text {
    if (atom.kind !== "atom") return undefined;
    const args = atom.args.map((arg) => {
      if (arg.kind === "variable") return fill(arg.name);
      const text = this.constant(arg);
      return text && literal(text);
    });
    const parts = all(args);
    return parts && `#(${name},${this.attribute(atom)},${parts.join()})`;
  }

  statement(formula: Formula): Text[] {
    switch (formula.kind) {
      case "and":
        return formula.parts.flatMap((part) =>
          isClassReading(part, formula.parts) ? [] : this.statement(part),
        );
      case "forall":
        return this.statement(this.open(formula));
      case "implies":
        return conjuncts(formula.right).map((head) =>
          head.kind === "atom" ? this.definition(this.attribute(head), head.args, formula.left) : undefined,
        );
      default:
        return [this.call("DR", formula)];
    }
  }

  question(question: Question): Text[] {
    if (question.kind === "whether") return conjuncts(question.formula).map((part) => this.verify(part));
    if (question.kind !== "which" && question.kind !== "how-many") return [undefined];
    const [wanted, ...others] = question.kind === "which" ? question.variables : [question.variable];
    if (wanted === undefined || others.length > 0) return [undefined];
    const finish = (set: string): string => (question.kind === "which" ? set : `#(CT,${set})`);
    const nested = this.set(wanted, this.flattened(question.formula));
    if (nested) return [finish(nested)];
    const defined = this.definition("ANSWER", [{ kind: "variable", name: wanted }], question.formula);
    return [defined, finish("#(RL,ANSWER,**)"), "#(KDR,ANSWER)"];
  }

  /** A claim about something unnamed holds if some member of the set is found: RL's "?" would hide that. */
  private verify(formula: Formula): Text {
    if (formula.kind !== "exists") return this.call("RL", formula);
    const set = this.set(formula.variable, this.flattened(formula.body));
    return set && `#(EQ,${set},,0,1)`;
  }

  /** Nested retrievals, if the conditions form a tree with the variable at its root. */
  private set(wanted: string, conditions: readonly Formula[]): Text {
    const left = new Set(conditions);
    const seen = new Set<string>();
    const grow = (name: string): Text => {
      if (seen.has(name)) return undefined;
      seen.add(name);
      const own = [...left].filter((part) => freeVariables(part).includes(name));
      for (const part of own) left.delete(part);
      if (own.length === 0) return "*@*";
      const sets = own.map((part) =>
        part.kind === "atom" && part.args.flatMap(termVariables).filter((each) => each === name).length === 1
          ? this.call("RL", part, (each) => (each === name ? "**" : grow(each)))
          : undefined,
      );
      return all(sets)?.reduce((one, other) => `#(INT,${one},${other})`);
    };
    const set = grow(wanted);
    return left.size === 0 && set !== "*@*" ? set : undefined;
  }

  private flattened(formula: Formula): Formula[] {
    return conjuncts(formula).flatMap((part) =>
      part.kind === "exists" ? this.flattened(this.open(part)) : part,
    );
  }

  /** The body, with the quantifier's variable under a name that nothing else has. */
  private open(formula: Formula & { kind: "forall" | "exists" }): Formula {
    return instantiate(formula, { kind: "variable", name: ` ${this.opened++}` });
  }

  private definition(name: string, args: readonly Term[], body: Formula): Text {
    const letters: string[] = [];
    const argument = (term: Term): Text => {
      if (term.kind !== "variable")
        return this.constant(term)
          ?.match(/^[^"()]*$/)?.[0]
          .replace(/.*/s, '"$&"');
      return letterAt(letters.includes(term.name) ? letters.indexOf(term.name) : letters.push(term.name) - 1);
    };
    const applied = (relation: string, terms: readonly Term[]): Text =>
      all(terms.map(argument))
        ?.join()
        .replace(/.*/s, (list) => `${relation}(${list})`);
    const expression = (formula: Formula, tight: boolean): Text => {
      const grouped = (text: Text, loose: boolean): Text => (text && loose ? `(${text})` : text);
      switch (formula.kind) {
        case "atom":
          return applied(this.attribute(formula), formula.args);
        case "equal":
          return all([argument(formula.left), argument(formula.right)])?.join(".EQ.");
        case "not":
          return formula.body.kind === "equal"
            ? expression(formula.body, true)?.replace(".EQ.", ".NE.")
            : undefined;
        case "unproved":
          return grouped(expression(formula.body, false), true)?.replace(/^/, ".N.");
        case "exists":
          return expression(and(...this.flattened(formula)), tight);
        case "and":
          return all(formula.parts.map((part) => expression(part, true)))?.join(" .A. ");
        case "or":
          return grouped(all(formula.parts.map((part) => expression(part, false)))?.join(" .V. "), tight);
        default:
          return undefined;
      }
    };
    const sides = all([applied(name, args), expression(body, false)]);
    return sides && `#(DDR,(${sides.join(" = ")}))`;
  }

  private attribute({ predicate }: Atom): string {
    return literal(spellingOf(predicate, this.vocabulary).toUpperCase().replaceAll(" ", "-"));
  }

  private constant(term: Term): Text {
    const simple = term.kind === "name" || term.kind === "amount" || term.kind === "date";
    return simple ? createWriter(this.vocabulary).term(term) : undefined;
  }
}

/** Undefined if TRAMP's calls cannot say it, as with "not", "or" in a conclusion, or "most". */
export function asCalls(meaning: Meaning, vocabulary: Vocabulary): string[] | undefined {
  const translator = new Translator(vocabulary);
  if (meaning.kind === "statement") return all(translator.statement(meaning.formula));
  if (meaning.kind === "question") return all(translator.question(meaning.question));
  if (meaning.kind !== "forget") return undefined;
  return all(conjuncts(meaning.formula).map((part) => translator.call("KR", part)));
}
