/** Measures and comparisons: "15 years old", "taller than Bo", "costs more than Tea", "the same city as Bo". */

import type { Term } from "../../../kb/logic/formula.js";
import { QUANTITY } from "../syntax/traits.js";
import {
  type Bound,
  type Determined,
  type Nominal,
  type NounPhrase,
  type VerbPhrase,
  verbless,
} from "../syntax/tree.js";
import { plainAdjective } from "../words/morphology.js";
import { ATTRIBUTES, DIMENSIONS, type Dimension } from "../words/senses.js";
import { withoutSame } from "./descriptions.js";
import type { Draft } from "./draft.js";
import { carryOut, TIME_BOUNDS } from "./frames.js";
import { restrict } from "./nominals.js";
import { quantify, type Say } from "./noun-phrases.js";
import type { Manner, Plan, Slot } from "./plans.js";
import { forEach } from "./quantifiers.js";
import { dateOf, isQuantityPhrase, type Limit, limit, limitsOf, related, within } from "./quantities.js";
import type { Scope } from "./scope.js";

const REVERSED: Readonly<Record<Bound, Bound>> = {
  "<": ">",
  "<=": ">=",
  ">": "<",
  ">=": "<=",
  "=": "=",
  nearly: "barely",
  barely: "nearly",
  about: "about",
};

export function dimensionOf(word: string): Dimension | undefined {
  const plain = word.replace(/^(?:more|less|as|most|least) /, "");
  return (
    DIMENSIONS.get(plain) ?? DIMENSIONS.get(plainAdjective(plain, "er") ?? plainAdjective(plain, "est") ?? "")
  );
}

/** An age is a plain number of years. */
function inYears([bound, operand]: Limit, draft: Draft): Limit {
  const [inner] =
    "traits" in operand && operand.kind === "determined" ? (limitsOf(operand, draft) ?? []) : [];
  const found = inner?.[1] ?? operand;
  return found.kind === "amount" && found.unit === "year"
    ? [bound, { kind: "amount", value: found.value }]
    : [bound, operand];
}

function measures(noun: string, subject: Term, draft: Draft): Say {
  draft.use(noun, "noun");
  return (amount, scope) => scope.add(draft.atom(noun, "relation", subject, amount));
}

export function measure(
  { amount, adjective, other }: VerbPhrase & { kind: "measure" },
  subject: Term,
  manner: Manner,
  scope: Scope,
  draft: Draft,
): void {
  const word = draft.key(adjective.at);
  const dimension = dimensionOf(word);
  draft.particular = true;
  if (!dimension || manner.modal || manner.adverbs.length + manner.circumstances.length > 0) {
    const slots = [{ marker: "", phrase: amount }];
    if (manner.circumstances.length > 0 || other)
      draft.refuse(
        amount,
        `I cannot read "${draft.quote([amount, adjective])}" here. Compare amounts by name, as in "the age of Ann is 30".`,
      );
    carryOut(
      {
        voice: "active",
        word: "be",
        modal: manner.modal,
        adverbs: manner.adverbs,
        tail: [word],
        slots,
        opaque: true,
      },
      subject,
      scope,
      draft,
    );
    return;
  }
  const limits = limitsOf(amount, draft)?.map((each) =>
    dimension.noun === "age" ? inYears(each, draft) : each,
  );
  const reversed = adjective.role === "comparative" && dimension.opposite;
  const say = measures(dimension.noun, subject, draft);
  if (limits && other) {
    if (draft.quote(amount).includes("%"))
      draft.refuse(amount, `Write a share as arithmetic, as in "110% of the height of Bo".`);
    const operator = dimension.opposite ? "-" : "+";
    const theirs: Relate = (holder, value, inner) => measures(dimension.noun, holder, draft)(value, inner);
    quantify(other, "object", scope, draft, (holder, inner) =>
      ofOther(holder, theirs, inner, draft, (term, innermost) => {
        const left: NounPhrase = { kind: "term", traits: 0, term };
        const shifted = limits.map(([bound, by]): Limit => {
          const right: NounPhrase = "traits" in by ? by : { kind: "term", traits: 0, term: by };
          return [
            reversed ? REVERSED[bound] : bound,
            { kind: "arithmetic", traits: 0, operator, left, right },
          ];
        });
        limit(shifted, innermost, draft, say);
      }),
    );
  } else if (limits)
    limit(
      limits.map(([bound, operand]) => [reversed ? REVERSED[bound] : bound, operand]),
      scope,
      draft,
      say,
    );
  else quantify(amount, "object", scope, draft, say);
}

/** "X is taller than 2 meters", "the price is higher than 5", "D is before 1990". True if it was one. */
export function comparedByAmount(plan: Plan, subject: Term, scope: Scope, draft: Draft): boolean {
  const [slot, more] = plan.slots;
  if (!slot || more || plan.voice !== "copula" || plan.modal || plan.adverbs.length > 0 || plan.opaque)
    return false;
  const { marker, phrase } = slot;
  const time = plan.word === "" ? TIME_BOUNDS[marker] : undefined;
  if (
    time &&
    (draft.isQuantity(subject) ||
      (phrase.kind !== "name" && !dateOf(phrase, draft) && isQuantityPhrase(phrase, draft)))
  ) {
    within(subject, [[time, phrase]], scope, draft);
    return true;
  }
  const level = marker === "as" && plan.word.startsWith("as ");
  if (marker !== "than" && !level) return false;
  draft.particular = true;
  const dimension = dimensionOf(plan.word);
  if (plan.word === "greater") within(subject, [[">", phrase]], scope, draft);
  if (!dimension) return plan.word === "greater";
  const lesser = plan.word.startsWith("less ") !== (dimension.opposite !== undefined);
  const bound = level ? (lesser ? "<=" : ">=") : lesser ? "<" : ">";
  const value = phrase.traits & QUANTITY && phrase.kind !== "letter";
  // A price can be higher or larger than another, but what is older or faster is no amount.
  const ordering = /^(?:height|size|length|date)$/.test(dimension.noun);
  if (draft.isQuantity(subject) && (value || (ordering && isQuantityPhrase(phrase, draft)))) {
    within(subject, [[bound, phrase]], scope, draft);
  } else if (value) {
    const each: Limit = [bound, phrase];
    limit(
      [dimension.noun === "age" ? inYears(each, draft) : each],
      scope,
      draft,
      measures(dimension.noun, subject, draft),
    );
  } else {
    return false;
  }
  return true;
}

/** Says something of the other party's amount or thing, taking it for granted where the sentence is a claim. */
function ofOther(
  other: Term,
  sayOf: (holder: Term, thing: Term, scope: Scope) => void,
  scope: Scope,
  draft: Draft,
  say: Say,
): void {
  const fill = (inner: Scope): Term => {
    const thing = draft.declare(inner);
    sayOf(other, thing, inner);
    return thing;
  };
  if (draft.tests(scope)) say(fill(scope), scope);
  else forEach(scope, fill, say);
}

export type Relate = (holder: Term, thing: Term, scope: Scope) => void;

/** "earns more than Bo": more than Bo earns. True if the phrase was such a comparison. */
export function comparedWithOther(
  phrase: NounPhrase,
  subject: Term,
  relate: Relate,
  scope: Scope,
  draft: Draft,
): boolean {
  const [only, more] = phrase.kind === "bounded" ? phrase.limits : [];
  if (!only || more || isQuantityPhrase(only[1], draft)) return false;
  draft.particular = true;
  quantify(only[1], "object", scope, draft, (other, inner) =>
    ofOther(other, relate, inner, draft, (theirs, innermost) => {
      const own = only[0] === "=" ? theirs : draft.declare(innermost);
      relate(subject, own, innermost);
      if (own !== theirs) innermost.add(related(own, only[0], theirs));
    }),
  );
  return true;
}

/** Splits "the same city as Bo" into its two phrases. The "as" may have been read with the verb. */
function sameAs(
  slots: readonly Slot[],
  draft: Draft,
): { place: number; thing: Determined; other: NounPhrase; slots: Slot[] } | undefined {
  for (const [place, { phrase }] of slots.entries()) {
    const thing = phrase.kind === "determined" ? withoutSame(phrase, draft) : undefined;
    if (!thing) continue;
    const next = slots[place + 1];
    if (next?.marker === "as")
      return { place, thing, other: next.phrase, slots: slots.toSpliced(place + 1, 1) };
    const last = thing.nominal.restrictions.at(-1);
    const [as] = verbless(last);
    if (as?.kind !== "preposition" || as.word !== "as") continue;
    const nominal = { ...thing.nominal, restrictions: thing.nominal.restrictions.slice(0, -1) };
    return { place, thing: { ...thing, nominal }, other: as.phrase, slots: [...slots] };
  }
  return undefined;
}

/** Fills one slot of a plan with a term that is already at hand. */
export function withTerm(
  plan: Plan,
  place: number,
  holder: Term,
  thing: Term,
  scope: Scope,
  draft: Draft,
): void {
  const slot = plan.slots[place] as Slot;
  const stand: NounPhrase = { kind: "term", traits: 0, term: thing };
  carryOut({ ...plan, slots: plan.slots.with(place, { ...slot, phrase: stand }) }, holder, scope, draft);
}

/** "lives in the same city as Bo", "has the same price as Tea". True if the plan was one. */
export function sharedWithOther(plan: Plan, subject: Term, scope: Scope, draft: Draft): boolean {
  const found = sameAs(plan.slots, draft);
  if (!found) return false;
  const { place, thing, other, slots } = found;
  const had = plan.word === "have" && slots.length === 1 && !plan.modal;
  const relate: Relate = (holder, term, inner) => {
    restrict(thing.nominal, term, inner, draft, had ? holder : undefined);
    if (!had) withTerm({ ...plan, slots }, place, holder, term, inner, draft);
  };
  quantify(other, "object", scope, draft, (holder, inner) => {
    const both: Say = (term, innermost) => relate(subject, term, innermost);
    if (had && !draft.tests(inner)) {
      ofOther(holder, relate, inner, draft, both);
    } else {
      const term = draft.declare(inner);
      relate(holder, term, inner);
      both(term, inner);
    }
  });
  return true;
}

/** Whether the noun names something that a thing has, such as an age or a colour. */
export function isAttribute({ head }: Nominal, same: boolean, draft: Draft): boolean {
  const noun = head ? draft.lemmaOf(head, "noun").key : "";
  // "different colours" and "the same language" are more often said of the colours and languages themselves.
  return (
    (same && ATTRIBUTES.has(noun) && noun !== "language") ||
    [...DIMENSIONS.values()].some((dimension) => dimension.noun === noun)
  );
}

/** "is the same age as Bo" is "has" it, but "is the same person as Bo" is Bo. True if the phrase was one. */
export function sameAsOther(phrase: NounPhrase, subject: Term, scope: Scope, draft: Draft): boolean {
  const slots = [{ marker: "", phrase }];
  const found = sameAs(slots, draft);
  if (!found) return false;
  draft.particular = true;
  if (isAttribute(found.thing.nominal, true, draft)) {
    const plan: Plan = {
      voice: "active",
      word: "have",
      modal: undefined,
      adverbs: [],
      tail: [],
      slots,
      opaque: false,
    };
    return sharedWithOther(plan, subject, scope, draft);
  }
  restrict(found.thing.nominal, subject, scope, draft);
  quantify(found.other, "object", scope, draft, (other, inner) => inner.add(related(subject, "=", other)));
  return true;
}

/** "has a higher rank than Bo". True if the phrase was one. */
export function moreOf({ nominal }: Determined, subject: Term, scope: Scope, draft: Draft): boolean {
  const [first, ...modifiers] = nominal.modifiers;
  const [last, more] = nominal.restrictions;
  const [than] = verbless(last);
  if (first?.kind !== "span" || than?.kind !== "preposition" || than.word !== "than" || more) return false;
  const word = draft.key(first.at, first.to);
  const dimension = dimensionOf(word);
  if (!dimension && word !== "greater") return false;
  const relate: Relate = (holder, value, inner) =>
    restrict({ ...nominal, modifiers, restrictions: [] }, value, inner, draft, holder);
  const limits = [[dimension?.opposite ? "<" : ">", than.phrase] as const];
  if (!comparedWithOther({ kind: "bounded", traits: 0, limits }, subject, relate, scope, draft)) {
    limit(limits, scope, draft, (value, inner) => relate(subject, value, inner));
  }
  return true;
}
