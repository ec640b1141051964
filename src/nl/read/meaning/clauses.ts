/** What a clause says. */

import type { Amount, Term } from "../../../kb/logic/formula.js";
import { type Clause, leafAt, type NounPhrase, placesIn } from "../syntax/tree.js";
import { conditional } from "./conditionals.js";
import type { Draft } from "./draft.js";
import { quantify } from "./noun-phrases.js";
import { forEachPair, ofAnyTwo } from "./pairs.js";
import { forEach, introduce } from "./quantifiers.js";
import { valueAt } from "./quantities.js";
import type { Scope } from "./scope.js";
import { generalChoice, simple } from "./subjects.js";
import { withStatus } from "./verb-phrases.js";

/** "for every X and Y", "there is an X and a Y such that". */
function quantified(phrase: NounPhrase, body: Clause | undefined, scope: Scope, draft: Draft): void {
  if (phrase.kind === "list" && (phrase.connective !== "and" || !body)) {
    scope.connect(phrase.connective, phrase.parts, (part, inner) => quantified(part, body, inner, draft));
    return;
  }
  const each =
    body && phrase.kind === "determined" && phrase.determiner.word !== "no" && ofAnyTwo(phrase, draft);
  if (each) {
    forEachPair(each, scope, draft, (_, inner) => clause(body, inner, draft));
    return;
  }
  const [first, ...others] = phrase.kind === "list" ? phrase.parts : [phrase];
  if (!first) return;
  const rest = others.map((part): NounPhrase => {
    if (part.kind !== "letter" || first.kind !== "determined") return part;
    const label = leafAt(part.at, "letter");
    return { ...first, label };
  });
  const say = (_: Term, inner: Scope): void => {
    if (rest.length > 0)
      quantified({ kind: "list", traits: 0, connective: "and", parts: rest }, body, inner, draft);
    else if (body) clause(body, inner, draft);
  };
  const word = first.kind === "determined" && first.determiner.word;
  if (first.kind === "determined" && (word === "bare" || word === "the"))
    say(introduce(first, "object", scope, draft), scope);
  else if (first.kind === "determined" && word === "any" && body && !draft.asking)
    forEach(scope, (left) => introduce(first, "subject", left, draft), say);
  else if (first.kind === "determined" && word === "no")
    scope.deny((inner) => say(introduce(first, "object", inner, draft), inner));
  else quantify(first, "subject", scope, draft, say);
}

/** A probability is read as the nearest of L's degrees of likelihood. */
function probable(phrase: Clause & { kind: "probability" }, scope: Scope, draft: Draft): void {
  const { value, unit } = valueAt(phrase, draft) as Amount;
  const percent = unit === "%" || draft.sentence.tokens[phrase.at + 1]?.word.lexeme.key === "percent";
  const share = Number(value.numerator) / Number(value.denominator) / (percent ? 100 : 1);
  draft.particular = true;
  if (share === 0.5 || share < 0 || share > 1)
    draft.refuse(
      { at: phrase.at },
      "A probability must be between 0 and 100%, and an even chance says nothing either way.",
      "refused",
    );
  const body: Clause = share < 0.5 ? { kind: "not", traits: 0, body: phrase.body } : phrase.body;
  const doubt = Math.min(share, 1 - share);
  const status =
    doubt === 0 ? "true" : doubt < 0.0101 ? "almost-certain" : doubt < 0.1001 ? "very-likely" : "likely";
  withStatus(status, scope, (inner) => clause(body, inner, draft));
}

/** "Vice versa" is kept as words: a claim of its own, which only the same words match. */
function reversed(body: Clause, scope: Scope, draft: Draft): void {
  draft.note(
    `I cannot tell what "vice versa" turns round, so nothing follows from it. Write the converse as a sentence of its own.`,
  );
  const words = draft.key(0, Math.max(...placesIn(body)));
  scope.add(
    scope.inner((inner) => inner.add(draft.atom(`vice versa: ${words}`, "class", draft.declare(inner)))),
  );
}

export function clause(phrase: Clause, scope: Scope, draft: Draft): void {
  draft.spend();
  switch (phrase.kind) {
    case "simple":
      simple(phrase, scope, draft);
      return;
    case "conditional":
      conditional(phrase, scope, draft);
      return;
    case "list":
      if (generalChoice(phrase, scope, draft)) return;
      scope.connect(phrase.connective, phrase.parts, (part, inner) => clause(part, inner, draft));
      return;
    case "not":
      scope.deny((inner) => clause(phrase.body, inner, draft));
      return;
    case "claim":
      withStatus(phrase.status, scope, (inner) => clause(phrase.body, inner, draft));
      return;
    case "probability":
      probable(phrase, scope, draft);
      return;
    case "reversed":
      reversed(phrase.body, scope, draft);
      return;
    case "there":
      quantified(phrase.phrase, undefined, scope, draft);
      return;
    case "quantified":
      quantified(phrase.phrase, phrase.body, scope, draft);
      return;
    case "fronted": {
      const { filler, body } = phrase;
      const read = (gap: NonNullable<Scope["setting"]["gap"]>, inner: Scope): void =>
        inner.with({ gap }, () => clause(body, inner, draft));
      // A question word is read where its gap is, so that "has" can make its noun a relation.
      if (filler.kind === "determined") {
        read({ phrase: filler }, scope);
        return;
      }
      quantify(filler, "object", scope, draft, (term, inner) => read({ term }, inner));
      return;
    }
  }
}
