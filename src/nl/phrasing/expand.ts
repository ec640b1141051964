/** Replacing atoms by what they stand for, wherever they are in a meaning. */
import { witness } from "../../kb/logic/build.js";
import type { Atom, Formula, Name, Quantified, Term } from "../../kb/logic/formula.js";
import { mapParts } from "../../kb/logic/traverse.js";
import type { Question } from "../../kb/question.js";
import type { Meaning } from "../reading.js";

export interface Expander {
  atom(atom: Atom): Formula;
  name(name: Name): Name;
}

function expandTerm(term: Term, expander: Expander): Term {
  if (term.kind === "name") return expander.name(term);
  return term.kind === "witness" ? witness(expand(term.of, expander) as Quantified) : term;
}

export function expand(formula: Formula, expander: Expander): Formula {
  const mapped = mapParts(
    formula,
    (part) => expand(part, expander),
    (term) => expandTerm(term, expander),
  );
  if (mapped.kind === "atom") return expander.atom(mapped);
  // The reader leaves no double negation and no conjunction inside a conjunction.
  if (mapped.kind === "not" && mapped.body.kind === "not") return mapped.body.body;
  if (mapped.kind !== "and" && mapped.kind !== "or") return mapped;
  return {
    ...mapped,
    parts: mapped.parts.flatMap((part) => (part.kind === mapped.kind && "parts" in part ? part.parts : part)),
  };
}

function expandQuestion(question: Question, expander: Expander): Question {
  if ("formula" in question) return { ...question, formula: expand(question.formula, expander) };
  const inner = expandQuestion(question.question, expander);
  if (question.kind === "according-to")
    return { ...question, agent: expandTerm(question.agent, expander), question: inner };
  return { ...question, supposition: expand(question.supposition, expander), question: inner };
}

export function expandMeaning(meaning: Meaning, expander: Expander): Meaning {
  if ("formula" in meaning) return { ...meaning, formula: expand(meaning.formula, expander) };
  if (meaning.kind === "question")
    return { ...meaning, question: expandQuestion(meaning.question, expander) };
  if (meaning.kind === "relatedness") {
    return {
      ...meaning,
      subject: expandTerm(meaning.subject, expander),
      other: expandTerm(meaning.other, expander),
    };
  }
  return meaning.kind === "about" && typeof meaning.topic !== "string"
    ? { ...meaning, topic: expandTerm(meaning.topic, expander) }
    : meaning;
}
