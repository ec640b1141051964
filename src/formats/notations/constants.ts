/** Names, numbers and dates: the term that a text means, and the text of a term. */
import { amount } from "../../kb/logic/build.js";
import type { Term } from "../../kb/logic/formula.js";
import { parseRational } from "../../kb/logic/rational.js";
import { ownTerms, termsIn } from "../../kb/logic/traverse.js";
import type { Statement } from "../../kb/statement.js";
import type { Dialogue } from "../../nl/dialogue/dialogue.js";
import { fold, individual } from "../../nl/predicates.js";
import { isFunctionWord } from "../../nl/read/words/function-words.js";
import { showTerm } from "../clauses/terms.js";

const DATE = /^\d{4}-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\d|3[01]))?$/;

/** Whether its text alone does not give the term back, as with an amount in some unit, or one of two namesakes. */
function isSpecial(term: Term): boolean {
  if (term.kind === "name") return term.key !== term.text.toLowerCase() && term.key !== fold(term.text);
  return term.kind === "amount" ? term.unit !== undefined : term.kind === "compound";
}

export class Constants {
  private readonly special = new Map<string, Term>();
  private seen = 0;
  private last: Statement | undefined;

  constructor(private readonly dialogue: Dialogue) {}

  /** Takes note of the statements made since the last call. */
  refresh(): void {
    const { statements } = this.dialogue.kb;
    if (statements[this.seen - 1] !== this.last) this.seen = 0;
    for (const { formula } of statements.slice(this.seen)) {
      for (const term of formula.kind === "atom" ? ownTerms(formula) : termsIn(formula)) {
        if (isSpecial(term)) this.text(term);
      }
    }
    this.seen = statements.length;
    this.last = statements.at(-1);
  }

  term(text: string): Term {
    // With a leading zero it is a code, such as 007.
    const number = /^[+-]?0\d/.test(text) ? undefined : parseRational(text);
    if (number) return amount(number);
    if (DATE.test(text)) return { kind: "date", iso: text };
    const name = individual(text);
    return this.special.get(name.key) ?? (name.key ? name : { ...name, key: text });
  }

  /** From now on, `term` gives the term back for this text. */
  text(term: Term): string {
    const { writer } = this.dialogue;
    const text = term.kind === "compound" ? showTerm(term, writer.term) : writer.term(term);
    if (isSpecial(term) && !text.includes("*")) this.special.set(fold(text), term);
    return text;
  }

  /** Lets English know a statement's names, so that they read as names however they are spelled. */
  teach({ formula }: Statement): void {
    for (const term of termsIn(formula)) {
      if (term.kind === "name" && term.key.length > 1 && !isSpecial(term) && !isFunctionWord(term.key)) {
        this.dialogue.vocabulary.learnName(term);
      }
    }
  }
}
