/** Questions about any one of a kind: "Is a cat a plant?" */

import { and, exists, not } from "../../../kb/logic/build.js";
import type { Term } from "../../../kb/logic/formula.js";
import type { Question } from "../../../kb/question.js";
import { spanning } from "../syntax/nominals.js";
import { phrase } from "../syntax/noun-phrases.js";
import { type Clause, PLURAL } from "../syntax/tree.js";
import { isKnownTo } from "./descriptions.js";
import type { Draft } from "./draft.js";
import { nounOf, restrict } from "./nominals.js";
import { massName } from "./noun-phrases.js";

/** "Is moss green?" asks about any moss, if the word has been a noun and never a name. */
export function withArticle(asked: Clause, draft: Draft): Clause {
  if (asked.kind !== "simple") return asked;
  const { subject } = asked;
  const [at, to] = subject.kind === "name" ? [subject.at, subject.to] : (massName(subject) ?? []);
  if (at === undefined || to === undefined || draft.token(at).word.kind !== "word") return asked;
  const lexeme = draft.memory.lexicon.lexemes.get(draft.key(at, to));
  if (at < to) draft.particular = true;
  if (!lexeme?.noun || lexeme.name > 0 || (draft.token(to).word.capital && to > 0 && draft.sentence.cased))
    return asked;
  draft.particular = true;
  // "Kelvin scale" has been "the Kelvin scale".
  const { key } = lexeme;
  if (draft.memory.discourse.describedAs(key).some(({ term }) => term.kind === "name" && term.key === key))
    return asked;
  const nominal = spanning(at, to, "noun");
  return { ...asked, subject: phrase("a", at, nominal) };
}

/** Where no N can be so, "Is an N so?" supposes that there is one, and the answer is no. */
export function supposingOne(asked: Clause, question: Question, draft: Draft): Question {
  const indefinite =
    asked.kind === "simple" && asked.subject.kind === "determined" && asked.subject.determiner.word === "a";
  if (!indefinite || question.kind !== "whether") return question;
  const { formula } = question;
  const variables: string[] = [];
  let rule = formula;
  for (; rule.kind === "forall"; rule = rule.body) variables.push(rule.variable);
  if (variables.length === 0 || rule.kind !== "implies") return question;
  draft.particular = true;
  const some = exists(variables, rule.left);
  const never =
    isKnownTo(not(exists(variables, and(rule.left, rule.right))), draft) && !isKnownTo(not(some), draft);
  return never ? { kind: "supposing", supposition: some, question } : question;
}

/** "How many legs does a spider have?" asks of one spider of which nothing else is known. */
export function ofTypical(asked: Clause, draft: Draft): Clause {
  if (
    asked.kind !== "fronted" ||
    asked.filler.kind !== "determined" ||
    asked.filler.determiner.word !== "how-many"
  )
    return asked;
  const { body } = asked;
  if (body.kind !== "simple" || body.subject.kind !== "determined") return asked;
  const { determiner, nominal } = body.subject;
  const had = body.predicate.kind === "frame" && body.predicate.head?.word === "have";
  const general = determiner.word === "a" || (had && determiner.word === "bare" && nominal.traits & PLURAL);
  if (!general || !nominal.head) return asked;
  const text = `the ${nounOf(nominal, draft).key ?? "thing"}`;
  const term: Term = { kind: "name", key: `any ${text}`, text, described: true };
  draft.particular = true;
  draft.presupposed.push(draft.root.inner((inner) => restrict(nominal, term, inner, draft)));
  return { ...asked, body: { ...body, subject: { kind: "term", traits: 0, term } } };
}
