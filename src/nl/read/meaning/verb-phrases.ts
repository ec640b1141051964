/** What a verb phrase says of its subject. */

import { exists, likely, not, or, unproved } from "../../../kb/logic/build.js";
import type { Formula, Term } from "../../../kb/logic/formula.js";
import { QUANTITY } from "../syntax/traits.js";
import type { Complement, NounPhrase, Status, VerbPhrase } from "../syntax/tree.js";
import { placesIn } from "../syntax/tree.js";
import { clause } from "./clauses.js";
import { measure, sameAsOther } from "./comparisons.js";
import { whenever } from "./conditionals.js";
import type { Draft } from "./draft.js";
import { carryOut } from "./frames.js";
import { predicate } from "./identity.js";
import { quantify } from "./noun-phrases.js";
import { type Manner, PLAINLY } from "./plans.js";
import type { Scope } from "./scope.js";
import { frame } from "./verbs.js";

export function withStatus(status: Status, scope: Scope, fill: (scope: Scope) => void): void {
  if (status === "true") {
    fill(scope);
    return;
  }
  const formula = scope.inner(fill, status === "unlikely" ? { negated: !scope.setting.negated } : undefined);
  if (status === "known") scope.add(not(unproved(formula)));
  else scope.add(status === "unlikely" ? likely(not(formula)) : likely(formula, status));
}

function be(
  phrase: VerbPhrase & { kind: "be" },
  subject: Term,
  manner: Manner,
  scope: Scope,
  draft: Draft,
): void {
  const { modal, adverbs, circumstances } = manner;
  draft.subject = subject;
  if (modal || adverbs.length > 0) {
    const slots = [{ marker: "", phrase: phrase.phrase }];
    carryOut(
      { voice: "active", word: "be", modal, adverbs, tail: [], slots, opaque: true },
      subject,
      scope,
      draft,
    );
    if (!modal && adverbs.every((adverb) => adverb === "always"))
      predicate(phrase.phrase, subject, scope, draft);
  } else if (!sameAsOther(phrase.phrase, subject, scope, draft)) {
    predicate(phrase.phrase, subject, scope, draft, phrase.exact);
  }
  if (circumstances.length > 0)
    frame(
      { kind: "frame", traits: 0, voice: "copula", complements: circumstances },
      subject,
      PLAINLY,
      scope,
      draft,
    );
}

/** "only eats plants" is "eats only plants". */
function focused(phrase: VerbPhrase, draft: Draft): VerbPhrase {
  if (phrase.kind === "adverbial") return { ...phrase, body: focused(phrase.body, draft) };
  const place =
    phrase.kind === "frame"
      ? phrase.complements.findIndex(({ kind }) => kind === "object" || kind === "preposition")
      : -1;
  const item = phrase.kind === "frame" ? phrase.complements[place] : undefined;
  if (phrase.kind !== "frame" || (item?.kind !== "object" && item?.kind !== "preposition")) {
    return draft.refuse(phrase, `Put "only" just before the subject or the object that it limits.`);
  }
  const body = item.phrase;
  const only: NounPhrase = body.traits & QUANTITY ? body : { kind: "only", traits: body.traits, body };
  return { ...phrase, complements: phrase.complements.with(place, { ...item, phrase: only }) };
}

function adverbial(
  { adverb, body }: VerbPhrase & { kind: "adverbial" },
  subject: Term,
  manner: Manner,
  scope: Scope,
  draft: Draft,
): void {
  const word = draft.key(adverb.at);
  draft.particular = true;
  if (adverb.role === "hedge") {
    const status = word === "rarely" || word === "seldom" ? "unlikely" : "likely";
    withStatus(status, scope, (inner) => verbPhrase(body, subject, inner, draft, manner));
  } else if (word === "very" && body.kind === "adverbial" && body.adverb.role === "hedge") {
    withStatus("very-likely", scope, (inner) => verbPhrase(body.body, subject, inner, draft, manner));
  } else if (word === "only") {
    verbPhrase(focused(body, draft), subject, scope, draft, manner);
  } else {
    verbPhrase(body, subject, scope, draft, { ...manner, adverbs: [...manner.adverbs, word] });
  }
}

/** "cannot be both A and B" is "is not both". */
function isBothAtOnce({ modal, body }: VerbPhrase & { kind: "modal" }, draft: Draft): boolean {
  const first = Math.min(...placesIn(body));
  return modal === "can" && /\bbe both\b/.test(draft.key(Math.max(0, first - 2), first));
}

/** "does not like some cats": there are cats that it does not like. */
function negation(body: VerbPhrase, subject: Term, manner: Manner, scope: Scope, draft: Draft): void {
  if (manner.adverbs.some((word) => /^(?:sometimes|often|occasionally|frequently)$/.test(word)))
    draft.refuse(
      body,
      `I cannot read "${manner.adverbs.join(" ")}" before "not". Write "does not always", or "usually does not".`,
    );
  if (body.kind === "modal" && isBothAtOnce(body, draft)) {
    scope.deny((inner) => verbPhrase(body.body, subject, inner, draft, manner));
    return;
  }
  const isSome = (item: Complement): boolean =>
    "phrase" in item &&
    item.phrase.kind === "determined" &&
    item.phrase.determiner.word === "some" &&
    // "was not built by someone from Rome" denies that anyone from Rome built it.
    !(
      item.kind === "preposition" &&
      item.word === "by" &&
      !item.phrase.nominal.head &&
      item.phrase.nominal.restrictions.length > 0
    );
  const place = body.kind === "frame" ? body.complements.findIndex(isSome) : -1;
  const item = body.kind === "frame" ? body.complements[place] : undefined;
  if (body.kind === "list" && body.connective === "and") {
    draft.note(
      `"Not" is taken to cover all of "${draft.quote(body)}". To deny only the first part, repeat the verb after "and".`,
    );
  }
  if (
    body.kind !== "frame" ||
    (item?.kind !== "object" && item?.kind !== "preposition") ||
    /^ha/.test(body.head?.word ?? "")
  ) {
    scope.deny((inner) => verbPhrase(body, subject, inner, draft, manner));
    return;
  }
  quantify(item.phrase, "object", scope, draft, (term, inner) => {
    const complements = body.complements.with(place, { ...item, phrase: { kind: "term", traits: 0, term } });
    negation({ ...body, complements }, subject, manner, inner, draft);
  });
}

function knowsAnswer(
  { question, whether }: VerbPhrase & { kind: "knows-answer" },
  agent: Term,
  scope: Scope,
  draft: Draft,
): Formula {
  const inner = scope.nested({ embedded: true });
  const inquiry = { scope: inner, answers: new Map<NounPhrase, Term & { kind: "variable" }>() };
  inner.with({ inquiry }, () => clause(question, inner, draft));
  const knows = (body: Formula): Formula => ({ kind: "knows", agent, body });
  const body = inner.close();
  return whether
    ? or(knows(body), knows(not(body)))
    : exists(
        [...inquiry.answers.values()].map(({ name }) => name),
        knows(body),
      );
}

/** "likes and admires Bo", "was written and directed by Ann": a bare verb may share what follows the last. */
function sharingLast(parts: readonly VerbPhrase[], draft: Draft): readonly VerbPhrase[] {
  const last = parts.at(-1);
  const [first] = last?.kind === "frame" ? last.complements : [];
  const by = first?.kind === "preposition" && first.word === "by";
  if (first?.kind === "preposition" && first.word === "than")
    return parts.map((part) =>
      part.kind === "frame" &&
      part.complements.length === 0 &&
      (part.head?.role === "comparative" || part.degree)
        ? { ...part, complements: [first] }
        : part,
    );
  if (last?.kind !== "frame" || !first || !(by || (first.kind === "object" && last.voice === "active")))
    return parts;
  return parts.map((part) => {
    if (
      part.kind !== "frame" ||
      !part.head ||
      part.complements.length > 0 ||
      (part.voice === "active") === by
    )
      return part;
    draft.particular = true;
    if (by)
      return draft.token(part.head.at).word.lexeme.inflections?.participle
        ? { ...part, complements: [first] }
        : part;
    const lemma = draft.lemmaOf(part.head, "verb").key;
    if (draft.isVerb(lemma, true) && !draft.isVerb(lemma, false)) return { ...part, complements: [first] };
    if (!draft.isVerb(lemma, false))
      draft.note(
        `"${draft.quote(part)}" is taken to have no object. To give it one, repeat "${draft.quote(first)}".`,
      );
    return part;
  });
}

/** "A pet can be either a cat or a dog" lists the cases, and is not about what a pet is able to do. */
function listsCases({ modal, body }: VerbPhrase & { kind: "modal" }, subject: Term, draft: Draft): boolean {
  const cases = body.kind === "be" ? body.phrase : body;
  if (
    modal !== "can" ||
    subject.kind !== "variable" ||
    cases.kind !== "list" ||
    !/^x?or$/.test(cases.connective)
  )
    return false;
  const states =
    body.kind !== "list" ||
    body.parts.every((part) => part.kind === "be" || (part.kind === "frame" && part.voice === "copula"));
  const first = Math.min(...placesIn(body));
  if (!states || !/\bcan (?:either be|be either)\b/.test(draft.key(Math.max(0, first - 3), first)))
    return false;
  draft.note(`"Can be either" is taken as "is either". For what is only possible, leave out "either".`);
  return true;
}

/** What cannot be a cat is not one, so a claim that denies the one denies the other. */
function modal(
  phrase: VerbPhrase & { kind: "modal" },
  subject: Term,
  manner: Manner,
  scope: Scope,
  draft: Draft,
): void {
  const { body } = phrase;
  const able = (inner: Scope): void =>
    verbPhrase(body, subject, inner, draft, { ...manner, modal: phrase.modal });
  const denied = scope.setting.negated && !scope.setting.condition && !draft.asking;
  if (phrase.modal !== "can" || body.kind !== "be" || manner !== PLAINLY || !denied) able(scope);
  else
    scope.add(
      or(
        scope.inner(able),
        scope.inner((inner) => verbPhrase(body, subject, inner, draft)),
      ),
    );
}

export function verbPhrase(
  phrase: VerbPhrase,
  subject: Term,
  scope: Scope,
  draft: Draft,
  manner = PLAINLY,
): void {
  draft.spend();
  const mental = phrase.kind === "attitude" || phrase.kind === "knows-answer" || phrase.kind === "inherits";
  if ((mental && manner !== PLAINLY) || (phrase.kind === "modal" && manner.modal)) {
    draft.refuse(
      phrase,
      `I cannot read a modal, an adverb or a place together with "${draft.quote(phrase)}".`,
    );
  }
  switch (phrase.kind) {
    case "frame":
      frame(phrase, subject, manner, scope, draft);
      return;
    case "be":
      be(phrase, subject, manner, scope, draft);
      return;
    case "list":
      scope.connect(phrase.connective, sharingLast(phrase.parts, draft), (part, inner) =>
        verbPhrase(part, subject, inner, draft, manner),
      );
      return;
    case "not":
      negation(phrase.body, subject, manner, scope, draft);
      return;
    case "measure":
      measure(phrase, subject, manner, scope, draft);
      return;
    case "modal":
      if (listsCases(phrase, subject, draft)) verbPhrase(phrase.body, subject, scope, draft, manner);
      else modal(phrase, subject, manner, scope, draft);
      return;
    case "adverbial":
      adverbial(phrase, subject, manner, scope, draft);
      return;
    case "circumstance":
      verbPhrase(phrase.body, subject, scope, draft, {
        ...manner,
        circumstances: [...manner.circumstances, phrase.complement],
      });
      return;
    case "whenever":
      whenever(phrase, subject, manner, scope, draft);
      return;
    case "status":
      withStatus(phrase.status, scope, (inner) => verbPhrase(phrase.body, subject, inner, draft, manner));
      return;
    case "attitude":
      scope.add({
        kind: phrase.knows ? "knows" : "believes",
        agent: subject,
        body: scope.inner((inner) => clause(phrase.clause, inner, draft), { embedded: false }),
      });
      return;
    case "knows-answer":
      scope.add(knowsAnswer(phrase, subject, scope, draft));
      return;
    case "inherits":
      quantify(phrase.origin, "object", scope, draft, (origin, inner) =>
        inner.add({ kind: "inherits", heir: subject, origin }),
      );
      return;
  }
}
