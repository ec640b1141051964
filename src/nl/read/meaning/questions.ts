/** Questions: whether, which, how many, and totals and extremes. */

import { amount, and, compare } from "../../../kb/logic/build.js";
import type { Term } from "../../../kb/logic/formula.js";
import type { Question } from "../../../kb/question.js";
import { type Clause, type Determined, type NounPhrase, placesIn, type Query } from "../syntax/tree.js";
import { clause } from "./clauses.js";
import type { Draft } from "./draft.js";
import { ofTypical, supposingOne, withArticle } from "./generics.js";
import { nounOf } from "./nominals.js";
import { quantify } from "./noun-phrases.js";
import { categoryOf } from "./postulates.js";
import type { Inquiry, Scope } from "./scope.js";
import { checkClosed, closeStatement } from "./statements.js";
import { NOTHING_MORE, totalOrExtreme } from "./totals.js";

/** "How many miles ...?" asks for an amount in that unit, and "How much ...?" for any amount. */
function inUnits(asked: Clause, draft: Draft): { clause: Clause; unit: string } | undefined {
  if (
    asked.kind !== "fronted" ||
    asked.filler.kind !== "determined" ||
    asked.filler.determiner.word !== "how-many"
  )
    return undefined;
  const { filler, body } = asked;
  const unit = nounOf(filler.nominal, draft).key ?? "";
  const had =
    body.kind === "simple" && body.predicate.kind === "frame" && /^ha/.test(body.predicate.head?.word ?? "");
  const much = draft.key(filler.determiner.at + 1) === "much";
  if (!much && (had || categoryOf(unit) !== "unit")) return undefined;
  const any: Determined = {
    ...filler,
    determiner: { ...filler.determiner, word: "which" },
    nominal: much && had && draft.isRelation(unit) ? filler.nominal : NOTHING_MORE,
  };
  if (much && any.nominal === NOTHING_MORE && !/^(?:money|time)$/.test(unit))
    draft.refuse(filler, `Ask "How many" with a unit, or "What is" with the name of the amount.`);
  return { clause: { ...asked, filler: any }, unit: much ? "" : unit };
}

function direct(written: Clause, scope: Scope, draft: Draft): Question {
  const inquiry: Inquiry = { scope, answers: new Map() };
  scope.setting = { ...scope.setting, inquiry };
  const special = totalOrExtreme(written, scope, draft);
  const measured = inUnits(written, draft);
  if (special || measured) draft.particular = true;
  if (special) return special;
  clause(measured?.clause ?? written, scope, draft);
  const answers = [...inquiry.answers].sort(
    ([a], [b]) => Math.min(...placesIn(a)) - Math.min(...placesIn(b)),
  );
  const [first] = answers;
  if (!first) return { kind: "whether", formula: scope.close() };
  if (measured)
    scope.add(
      measured.unit ? compare(first[1], ">=", amount(0, measured.unit)) : compare(first[1], "<=", first[1]),
    );
  const counted = answers.filter(
    ([phrase]) => phrase.kind === "determined" && phrase.determiner.word === "how-many",
  );
  if (counted.length === 0)
    return { kind: "which", variables: answers.map(([, { name }]) => name), formula: scope.close() };
  if (answers.length > 1)
    draft.refuse(written, `"How many" cannot share a question with another question word.`);
  return { kind: "how-many", variable: first[1].name, formula: scope.close() };
}

/** The one individual that a phrase stands for. */
export function individualOf(phrase: NounPhrase, draft: Draft): Term | undefined {
  const terms: Term[] = [];
  quantify(phrase, "object", draft.root, draft, (term) => terms.push(term));
  const [term, other] = terms;
  return term && !other && term.kind !== "variable" ? term : undefined;
}

function answersOf(asked: Question): readonly string[] {
  if (asked.kind === "which") return asked.variables;
  if (asked.kind === "how-many") return [asked.variable];
  return "holder" in asked ? [asked.holder, asked.amount] : [];
}

export function question(query: Query, draft: Draft): Question {
  draft.asking = true;
  if (query.kind === "ask") {
    const general = ofTypical(withArticle(query.clause, draft), draft);
    const asked = direct(general, draft.root, draft);
    if ("formula" in asked) checkClosed(asked.formula, answersOf(asked), draft);
    const { presupposed } = draft;
    return presupposed.length > 0
      ? { kind: "supposing", supposition: and(...presupposed), question: asked }
      : supposingOne(general, asked, draft);
  }
  draft.particular = true;
  if (query.kind === "according") {
    const agent =
      individualOf(query.agent, draft) ??
      draft.refuse(query.agent, `I do not know who "${draft.quote(query.agent)}" is.`, "refused");
    return { kind: "according-to", agent, question: question(query.query, draft) };
  }
  draft.asking = false;
  draft.root.with({ embedded: true }, () => clause(query.supposition, draft.root, draft));
  const { formula: supposition, mentions } = closeStatement(draft);
  // The question goes on in a fresh box, about the things that were supposed.
  draft.root.variables = [];
  draft.root.conditions = [];
  draft.presupposed.length = 0;
  draft.mentions.splice(0, Infinity, ...mentions.map((mention) => ({ ...mention, scope: draft.root })));
  return { kind: "supposing", supposition, question: question(query.query, draft) };
}
