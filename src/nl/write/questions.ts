/** Questions. */
import { and, atom, conjuncts, variable } from "../../kb/logic/build.js";
import type { Formula, Term } from "../../kb/logic/formula.js";
import { formulaKey } from "../../kb/logic/key.js";
import type { Question } from "../../kb/question.js";
import { atomsIn, mentions, sameTerm } from "../dialogue/mentions.js";
import { predicateKey, wordingOf } from "../predicates.js";
import { possessive } from "./atoms.js";
import { clause, simple } from "./clauses.js";
import { gapped, isWord, nounPhrase, verbPhrase } from "./phrases.js";
import { quantifierOf } from "./quantifiers.js";
import { lettered, type Scope, termText, wordText } from "./terms.js";
import { finite, inverted } from "./verb-forms.js";
import { joined, listed } from "./words.js";

function whether(formula: Formula, scope: Scope): string {
  const found = simple(formula, scope);
  const direct =
    found && !found.subject.open && inverted(found.subject.text, found.said, found.subject.plural ?? false);
  if (direct) return direct;
  if (formula.kind === "not" && !found) return `is it false that ${clause(formula.body, scope)}`;
  const text = clause(formula, scope);
  const inversion = quantifierOf(formula) && /^there (is|are) (.*)/.exec(text);
  return inversion ? `${inversion[1]} there ${inversion[2]}` : `is it true that ${text}`;
}

/** A question about the filler of a relation, or about its owner. */
function ofRelation(asked: Term, formula: Formula, counting: boolean, scope: Scope): string | undefined {
  if (!isWord(formula, 2)) return undefined;
  const [owner, filler] = formula.args as readonly [Term, Term];
  const word = wordText(formula.predicate, scope, counting);
  const other = termText(sameTerm(filler, asked) ? owner : filler, scope);
  if (other === undefined) return undefined;
  if (!sameTerm(filler, asked)) return counting ? undefined : `whose ${word} is ${other}`;
  return counting ? `how many ${word} does ${other} have` : `${scope.wh} is ${possessive(other)} ${word}`;
}

function oneWord(name: string, formula: Formula, counting: boolean, scope: Scope): string | undefined {
  const asked = variable(name);
  const relation = ofRelation(asked, formula, counting, scope);
  if (relation) return relation;
  const parts = conjuncts(formula);
  const noun = parts.findIndex(
    (part) => isWord(part, 1) && mentions(part, asked) && scope.vocabulary.isNoun(part.predicate),
  );
  const split = counting || noun < parts.length - 1 ? noun + 1 : 0;
  const start =
    split === 0 && !counting
      ? { text: scope.wh }
      : nounPhrase(counting ? "how many" : "which", asked, parts.slice(0, split), counting, scope);
  if (!start) return undefined;
  if (split === parts.length) return `${start.text} are there`;
  const claim = and(...parts.slice(split));
  const done = gapped(asked, claim, scope);
  if (done) return joined(start.text, inverted(done.subject, done.said, false));
  const said = verbPhrase(asked, claim, scope);
  return said && `${start.text} ${finite(said, counting, scope.vocabulary)}`;
}

/** The reader asks "where" and "when" as one fact under each of several prepositions. */
function circumstance(name: string, formula: Formula, scope: Scope): string | undefined {
  const choices = formula.kind === "or" ? formula.parts.flatMap((part) => atomsIn(part).slice(0, 1)) : [];
  const facts = choices.flatMap((fact) => {
    const wording = wordingOf(fact.predicate);
    const place = fact.args.findIndex((arg) => sameTerm(arg, variable(name)));
    if (wording.kind === "word" || place < 1) return [];
    const slot = place - (fact.args.length - wording.prepositions.length);
    const predicate = predicateKey({ ...wording, prepositions: wording.prepositions.toSpliced(slot, 1) });
    return slot < 0
      ? []
      : { preposition: wording.prepositions[slot], bare: atom(predicate, ...fact.args.toSpliced(place, 1)) };
  });
  const [first] = facts;
  if (
    !first ||
    facts.length < choices.length ||
    facts.some(({ bare }) => formulaKey(bare) !== formulaKey(first.bare))
  )
    return undefined;
  const found = simple(first.bare, scope);
  const asked = found && inverted(found.subject.text, found.said, false);
  return asked && `${facts.some(({ preposition }) => preposition === "during") ? "when" : "where"} ${asked}`;
}

function withLetters(words: string, names: readonly string[], formula: Formula, scope: Scope): string {
  const inner = lettered(scope, names);
  const letters = listed(
    names.map((name) => inner.letters.get(name) ?? name),
    "and",
  );
  return `for ${words} ${letters} is it true that ${clause(formula, inner)}`;
}

function which(names: readonly string[], formula: Formula, scope: Scope): string {
  const [first, second] = names;
  if (first && !second)
    return (
      circumstance(first, formula, scope) ??
      oneWord(first, formula, false, scope) ??
      withLetters("which", names, formula, scope)
    );
  const waiting = names
    .slice(1)
    .map((name) => ({ variable: name, phrase: { text: scope.wh === "who" ? "whom" : "what" } }));
  const said = first ? verbPhrase(variable(first), formula, scope, waiting) : undefined;
  return said
    ? `${scope.wh} ${finite(said, false, scope.vocabulary)}`
    : withLetters("which", names, formula, scope);
}

function folded(question: Extract<Question, { holder: string }>, scope: Scope): string {
  const { kind, operation, holder, amount, formula } = question;
  const parts = conjuncts(formula);
  const measure = parts.find(
    (part) => isWord(part, 2) && mentions(part, variable(holder)) && mentions(part, variable(amount)),
  );
  const rest = parts.filter((part) => part !== measure);
  const group = nounPhrase(
    kind === "extreme" ? "which" : "the",
    variable(holder),
    rest,
    kind !== "extreme",
    scope,
  );
  if (measure?.kind === "atom" && group) {
    const quantity = `the ${operation} ${wordText(measure.predicate, scope)}`;
    if (kind === "extreme") return `${rest.length > 0 ? group.text : scope.wh} has ${quantity}`;
    return rest.length > 0 ? `what is ${quantity} of ${group.text}` : `what is ${quantity}`;
  }
  const inner = lettered(scope, [holder, amount]);
  const [who, what] = [inner.letters.get(holder), inner.letters.get(amount)];
  const start = kind === "extreme" ? `which ${who} has` : "what is";
  return `${start} the ${operation} ${what} such that ${clause(formula, inner)}`;
}

/** Without its capital and its question mark. */
export function questionText(question: Question, scope: Scope): string {
  switch (question.kind) {
    case "whether":
      return whether(question.formula, scope);
    case "which":
      return which(question.variables, question.formula, scope);
    case "how-many":
      return (
        oneWord(question.variable, question.formula, true, scope) ??
        withLetters("how many", [question.variable], question.formula, scope)
      );
    case "aggregate":
    case "extreme":
      return folded(question, scope);
    case "supposing":
      return `if ${clause(question.supposition, scope)}, ${questionText(question.question, scope)}`;
    case "according-to":
      return `according to ${termText(question.agent, scope)}, ${questionText(question.question, scope)}`;
  }
}
