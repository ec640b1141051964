/** English out: the inverse of the reader. */
import type { Formula, Term } from "../../kb/logic/formula.js";
import { termsIn, termVariables } from "../../kb/logic/traverse.js";
import type { Question } from "../../kb/question.js";
import { wordingOf } from "../predicates.js";
import type { Vocabulary } from "../reading.js";
import { clause, clauses } from "./clauses.js";
import { EXACT, READABLE, type Spelling } from "./names.js";
import { questionText } from "./questions.js";
import { lettered, type Scope, termText } from "./terms.js";
import { Labels } from "./witnesses.js";
import { joined, sentence } from "./words.js";

export interface Narrator {
  /** For people to read. It may take several sentences. */
  statement(formula: Formula): string;
  /** As one clause, without a capital or a full stop. */
  clause(formula: Formula): string;
}

export interface Writer extends Narrator {
  /** One sentence, in which names are quoted wherever they might not read back. */
  exact(formula: Formula): string;
  question(question: Question, wh?: "who" | "what"): string;
  /** As it stands in `values`. */
  term(term: Term): string;
  word(predicate: string): string;
  /** For several claims in a row, which then call each unnamed thing by the same words. */
  narrator(): Narrator;
}

const NO_LETTERS: Scope["letters"] = new Map();

function scopeOf(vocabulary: Vocabulary, spelling: Spelling): Scope {
  let labels: Labels | undefined;
  const scope: Scope = {
    vocabulary,
    letters: NO_LETTERS,
    spelling,
    wh: "what",
    witness: (witness) => {
      labels ??= new Labels();
      return labels.of(witness, scope);
    },
    reserved: (letter) => labels?.reserved(letter) ?? false,
  };
  return scope;
}

function narratorOf(scope: Scope): Narrator {
  const prepared = (formula: Formula): Formula => {
    // Witnesses take their letters first, so that no variable is given one of them.
    for (const term of termsIn(formula)) if (term.kind === "witness") scope.witness(term);
    return formula;
  };
  return {
    clause: (formula) => clause(prepared(formula), scope),
    statement: (formula) =>
      clauses(prepared(formula), scope)
        .map((text) => sentence(text))
        .join(" "),
  };
}

function word(predicate: string, vocabulary: Vocabulary): string {
  const wording = wordingOf(predicate);
  if (wording.kind === "word") return vocabulary.spelling(wording.word);
  if (wording.kind === "copula") return joined(wording.word, ...wording.prepositions);
  return joined(wording.modal, wording.lemma, ...wording.adverbs, ...wording.prepositions);
}

export function createWriter(vocabulary: Vocabulary): Writer {
  const narrator = (): Narrator => narratorOf(scopeOf(vocabulary, READABLE));
  return {
    narrator,
    word: (predicate) => word(predicate, vocabulary),
    statement: (formula) => narrator().statement(formula),
    clause: (formula) => narrator().clause(formula),
    exact: (formula) => sentence(narratorOf(scopeOf(vocabulary, EXACT)).clause(formula)),
    question: (question, wh = "what") =>
      sentence(questionText(question, { ...scopeOf(vocabulary, READABLE), wh }), "?"),
    term: (term) => {
      if (term.kind === "name") return term.text;
      return (
        termText(
          term,
          lettered(scopeOf(vocabulary, { ...READABLE, name: ({ text }) => text }), termVariables(term)),
        ) ?? ""
      );
    },
  };
}
