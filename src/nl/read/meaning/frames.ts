/** A verb or adjective with its complements, as one atom. */

import { compare, or } from "../../../kb/logic/build.js";
import type { Term } from "../../../kb/logic/formula.js";
import { predicateKey } from "../../predicates.js";
import { QUANTITY } from "../syntax/traits.js";
import { type Bound, PLURAL } from "../syntax/tree.js";
import type { Draft } from "./draft.js";
import { AMBIENT } from "./dummy-subjects.js";
import { entailPlainer } from "./nominals.js";
import { massName, quantify, type Role } from "./noun-phrases.js";
import type { Plan, Slot } from "./plans.js";
import { propertyKey } from "./postulates.js";
import { dateOf, during, type Limit, limit } from "./quantities.js";
import type { Scope } from "./scope.js";

export const TIME_BOUNDS: Readonly<Record<string, Bound>> = {
  before: "<",
  after: ">",
  "on or before": "<=",
  "on or after": ">=",
};
const AT_TIME = new Set(["in", "on", "during", "at"]);
const PLACES = ["in", "at"];
const POSITIONS = [...PLACES, "on", "under", "near", "behind"];

type Filled = readonly (readonly [marker: string, term: Term])[];

function stated(plan: Plan, subject: Term, filled: Filled, scope: Scope, draft: Draft): void {
  const { voice, modal, adverbs, tail, opaque } = plan;
  const object = filled.find(([marker]) => marker === "");
  const agent =
    voice === "passive"
      ? filled.find(([marker, term]) => marker === "by" && term.kind !== "date")
      : undefined;
  if (agent && object) {
    // "was given a book by Ann" is "Ann gave a book to".
    const others = filled.filter((each) => each !== agent);
    draft.use(plan.lemma ?? "", "verb");
    stated(
      { ...plan, voice: "active", word: plan.lemma ?? "" },
      agent[1],
      [...others, ["to", subject]],
      scope,
      draft,
    );
    return;
  }
  const rest = filled.filter((each) => each !== object && each !== agent);
  if (!opaque) rest.sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0));
  const prepositions = rest.map(([marker]) => marker);
  const args = [
    ...(agent ? [agent[1]] : []),
    subject,
    ...(object ? [object[1]] : []),
    ...rest.map(([, term]) => term),
  ];
  if (voice === "active" || agent || modal || object) {
    const lemma = voice === "active" ? plan.word : agent ? (plan.lemma ?? "") : `be ${plan.word}`.trim();
    if (agent) draft.use(lemma, "verb");
    const wording = {
      kind: "verb",
      lemma,
      adverbs: [...adverbs, ...tail],
      object: !!(object ?? agent),
      prepositions,
    } as const;
    scope.add(
      draft.atom(predicateKey(modal ? { ...wording, modal } : wording), opaque ? "opaque" : "verb", ...args),
    );
    return;
  }
  const keyWith = (before: readonly string[]): string =>
    propertyKey([...before, plan.word, ...tail].filter(Boolean).join(" "), prepositions);
  if (!opaque) entailPlainer(adverbs, keyWith, args.length, draft);
  if (!opaque && args.length === 1) scope.add(draft.member(keyWith(adverbs), "property", subject));
  else scope.add(draft.atom(keyWith(adverbs), opaque ? "opaque" : "property", ...args));
}

/** The limits on the date of an event, if a slot sets any. A date is always the argument of "on". */
function timeLimits({ marker, phrase }: Slot, scope: Scope, draft: Draft): readonly Limit[] | undefined {
  const date = dateOf(phrase, draft);
  const bound = TIME_BOUNDS[marker];
  if (marker === "between" && phrase.kind === "list") {
    const [from, to] = phrase.parts;
    return from && to && dateOf(from, draft) && dateOf(to, draft)
      ? [
          [">=", from],
          ["<=", to],
        ]
      : undefined;
  }
  if (date && bound) return [[bound, phrase]];
  if (
    !date ||
    !AT_TIME.has(marker) ||
    (marker === "at" && draft.token((phrase as { at: number }).at).word.value?.kind !== "date")
  )
    return undefined;
  if (draft.tests(scope)) draft.particular = true;
  // What happened on a day also happened in its month and its year.
  return (draft.tests(scope) && during(date)) || [["=", date]];
}

/** "where" and "when" stand for any of several prepositions. */
function vague(plan: Plan, subject: Term, filled: Filled, scope: Scope, draft: Draft): void {
  const place = filled.findIndex(([marker]) => marker === "where" || marker === "when");
  const [word, term] = filled[place] ?? [];
  if (!term) {
    stated(plan, subject, filled, scope, draft);
    return;
  }
  const choices = word === "when" ? ["on", "at", "during"] : plan.word === "" ? POSITIONS : PLACES;
  const under = (marker: string, inner: Scope): void => {
    vague(plan, subject, filled.with(place, [marker, term]), inner, draft);
    // Only an amount or a date can be ordered.
    if (word === "when" && marker === "at") inner.add(compare(term, "<=", term));
  };
  const tested = draft.tests(scope) ? choices : choices.slice(0, 1);
  scope.add(or(...tested.map((marker) => scope.inner((inner) => under(marker, inner)))));
}

function roleOf({ marker, phrase }: Slot, { modal }: Plan): Role {
  if (marker === "than" || (marker === "at" && phrase.traits & QUANTITY && phrase.traits & PLURAL))
    return "given";
  // "must not eat apples" forbids them all.
  const indefinite =
    phrase.kind === "determined" && /^(?:a|any|bare)$/.test(phrase.determiner.word) && !massName(phrase);
  return indefinite && /^(?:must|should) not$/.test(modal ?? "") ? "general" : "object";
}

/** Fills the slots from left to right, which gives their quantifiers that order. */
export function carryOut(plan: Plan, subject: Term, scope: Scope, draft: Draft, filled: Filled = []): void {
  const slot = plan.slots[filled.length];
  if (!slot) {
    vague(plan, subject, filled, scope, draft);
    return;
  }
  const next = (marker: string) => (term: Term, inner: Scope) => {
    if (marker === "on" && term.kind === "variable" && slot.phrase.kind === "letter")
      draft.quantities.add(term.name);
    carryOut(plan, subject, inner, draft, [...filled, [marker, term]]);
  };
  const { phrase } = slot;
  if (
    phrase.kind === "list" &&
    AT_TIME.has(slot.marker) &&
    phrase.parts.every((part) => dateOf(part, draft))
  ) {
    scope.connect(phrase.connective, phrase.parts, (part, inner) =>
      carryOut(
        { ...plan, slots: plan.slots.with(filled.length, { ...slot, phrase: part }) },
        subject,
        inner,
        draft,
        filled,
      ),
    );
    return;
  }
  const limits = timeLimits(slot, scope, draft);
  draft.subject = subject;
  if (limits) limit(limits, scope, draft, next("on"));
  else if (slot.marker === "without" && !(plan.opaque && subject === AMBIENT))
    without(plan, subject, scope, draft, filled);
  else if (slot.marker === "between" && slot.phrase.kind === "list")
    between(plan, filled.length, subject, scope, draft, filled);
  else quantify(slot.phrase, roleOf(slot, plan), scope, draft, next(slot.marker));
}

/** "between A and B" is one relation of both, not one of each. */
function between(plan: Plan, place: number, subject: Term, scope: Scope, draft: Draft, filled: Filled): void {
  const { phrase } = plan.slots[place] as Slot;
  const [first, second, third] = phrase.kind === "list" && phrase.connective === "and" ? phrase.parts : [];
  if (!first || !second || third || first.kind === "list")
    draft.refuse(phrase, `"Between" takes two things, joined by "and".`);
  const slots = plan.slots.toSpliced(
    place,
    1,
    { marker: "between", phrase: first },
    { marker: "and", phrase: second },
  );
  carryOut({ ...plan, slots, opaque: true }, subject, scope, draft, filled);
}

/** To do something without a thing is to do it, and not with that thing. */
function without(plan: Plan, subject: Term, scope: Scope, draft: Draft, filled: Filled): void {
  const place = filled.length;
  const { phrase } = plan.slots[place] as Slot;
  const slots = plan.slots.toSpliced(place, 1);
  if (plan.word !== "" || slots.length > 0) carryOut({ ...plan, slots }, subject, scope, draft, filled);
  const withIt = { ...plan, slots: plan.slots.with(place, { marker: "with", phrase }) };
  scope.deny((inner) => carryOut(withIt, subject, inner, draft, filled));
}
