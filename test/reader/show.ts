/** A compact notation for meanings, in which the grammar's tests give their readings. */
import type { Formula, Term } from "../../src/kb/logic/formula.js";
import { formatRational } from "../../src/kb/logic/rational.js";
import type { Question } from "../../src/kb/question.js";
import { wordingOf } from "../../src/nl/predicates.js";
import { createReader } from "../../src/nl/read/reader.js";
import { sentences } from "../../src/nl/read/sentences.js";
import type { Meaning, Reading } from "../../src/nl/reading.js";

const LETTERS = "xyzuvwpqrstabcdefghijklmno";

class Printer {
  private readonly names = new Map<string, string>();

  variable(name: string): string {
    if (!this.names.has(name)) this.names.set(name, LETTERS[this.names.size] ?? `x${this.names.size}`);
    return this.names.get(name) ?? name;
  }

  term(term: Term): string {
    switch (term.kind) {
      case "variable":
        return this.variable(term.name);
      case "name":
        return term.described ? `<${term.text}>` : term.text.length === 1 ? `'${term.text}'` : term.text;
      case "amount":
        return formatRational(term.value) + (term.unit ? ` ${term.unit}` : "");
      case "date":
        return `@${term.iso}`;
      case "arithmetic":
        return `(${this.term(term.left)} ${term.operator} ${this.term(term.right)})`;
      case "compound":
        return `${term.functor}(${term.args.map((arg) => this.term(arg)).join(", ")})`;
      case "witness":
        return `{${new Printer().formula(term.of)}}`;
    }
  }

  private part(formula: Formula): string {
    const loose = /^(?:and|or|implies|iff|forall|exists|at-least)$/.test(formula.kind);
    return loose ? `(${this.formula(formula)})` : this.formula(formula);
  }

  formula(formula: Formula): string {
    switch (formula.kind) {
      case "atom":
        return `${predicate(formula.predicate)}(${formula.args.map((arg) => this.term(arg)).join(", ")})`;
      case "equal":
        return `${this.term(formula.left)} = ${this.term(formula.right)}`;
      case "compare":
        return `${this.term(formula.left)} ${formula.operator} ${this.term(formula.right)}`;
      case "not":
        return `~${formula.body.kind === "equal" ? `(${this.formula(formula.body)})` : this.part(formula.body)}`;
      case "and":
      case "or":
        return (
          formula.parts.map((part) => this.part(part)).join(formula.kind === "and" ? " & " : " | ") || "true"
        );
      case "implies":
      case "iff": {
        const side = (part: Formula): string => (part.kind === "and" ? this.formula(part) : this.part(part));
        return `${side(formula.left)} ${formula.kind === "iff" ? "<->" : "->"} ${side(formula.right)}`;
      }
      case "forall":
      case "exists":
        return `${formula.kind === "forall" ? "all" : "some"} ${this.variable(formula.variable)}: ${this.formula(formula.body)}`;
      case "at-least":
        return `${formula.count}+ ${this.variable(formula.variable)}: ${this.formula(formula.body)}`;
      case "unproved":
        return `unproved[${this.formula(formula.body)}]`;
      case "likely":
        return `${formula.reliability}[${this.formula(formula.body)}]`;
      case "believes":
      case "knows":
        return `${this.term(formula.agent)} ${formula.kind}[${this.formula(formula.body)}]`;
      case "inherits":
        return `${this.term(formula.heir)} inherits ${this.term(formula.origin)}`;
    }
  }

  question(question: Question): string {
    switch (question.kind) {
      case "whether":
        return `? ${this.formula(question.formula)}`;
      case "which":
        return `which ${question.variables.map((name) => this.variable(name)).join(", ")}? ${this.formula(question.formula)}`;
      case "how-many":
        return `count ${this.variable(question.variable)}? ${this.formula(question.formula)}`;
      case "aggregate":
      case "extreme": {
        const [holder, amount] = [this.variable(question.holder), this.variable(question.amount)];
        const asked =
          question.kind === "extreme" ? `which ${holder} has ${question.operation}` : question.operation;
        return `${asked} ${amount}? ${this.formula(question.formula)}`;
      }
      case "supposing":
        return `suppose ${this.formula(question.supposition)}; ${this.question(question.question)}`;
      case "according-to":
        return `per ${this.term(question.agent)}; ${this.question(question.question)}`;
    }
  }

  meaning(meaning: Meaning): string {
    switch (meaning.kind) {
      case "statement":
        return this.formula(meaning.formula);
      case "forget":
        return `forget ${this.formula(meaning.formula)}`;
      case "question":
        return (meaning.why ? "why " : "") + this.question(meaning.question);
      case "use":
        return `use ${meaning.library}`;
      case "relatedness":
        return `relate ${this.term(meaning.subject)}, ${this.term(meaning.other)}`;
      case "about":
        return `about ${typeof meaning.topic === "string" ? `word ${meaning.topic}` : this.term(meaning.topic)}`;
      case "phrasing":
        return `${meaning.forget ? "forget " : ""}phrasing ${meaning.pattern} => ${meaning.replacement}`;
      default:
        return meaning.kind;
    }
  }
}

/** A verb is shown with a "!", and the parts of a predicate are joined by "-". */
function predicate(key: string): string {
  const wording = wordingOf(key);
  if (wording.kind === "word") return wording.word;
  if (wording.kind === "copula") return [wording.word || "be", ...wording.prepositions].join("-");
  return [wording.modal, `${wording.lemma}!`, ...wording.adverbs, ...wording.prepositions]
    .filter(Boolean)
    .join("-");
}

export function showFormula(formula: Formula): string {
  return new Printer().formula(formula);
}

export function show(reading: Reading): string {
  return reading.kind === "understood"
    ? new Printer().meaning(reading.meaning)
    : `${reading.kind}: ${reading.message}`;
}

/** Reads a text with no knowledge base behind it, committing each statement. */
export function readAll(text: string): Reading[] {
  const reader = createReader({ satisfying: () => [] });
  return [...sentences(text, "test")].map((sentence) => {
    const reading = reader.read(sentence);
    if (reading.kind === "understood" && reading.meaning.kind === "statement") reader.commit(reading);
    return reading;
  });
}
