/** A verb or adjective with its complements, as one atom. */
import { compare, or } from "../../../kb/logic/build.js";
import type { Term } from "../../../kb/logic/formula.js";
import { predicateKey } from "../../predicates.js";
import { QUANTITY } from "../syntax/traits.js";
import {
  type Bound,
  type Complement,
  type Frame,
  holds,
  type NounPhrase,
  PLURAL,
  type VerbPhrase,
} from "../syntax/tree.js";
import { isLogical } from "../words/function-words.js";
import type { Draft } from "./draft.js";
import { entailPlainer } from "./nominals.js";
import { quantify } from "./noun-phrases.js";
import { propertyKey } from "./postulates.js";
import { dateOf, during, type Limit, limit } from "./quantities.js";
import type { Scope } from "./scope.js";

/** What the words before a verb add to it. */
export interface Manner {
  readonly modal?: string;
  readonly adverbs: readonly string[];
  readonly circumstances: readonly Complement[];
}

export const PLAINLY: Manner = { adverbs: [], circumstances: [] };

/** An argument. Its marker is a preposition, the words of an action that it belongs to, or "" for the object. */
export interface Slot {
  readonly marker: string;
  readonly phrase: NounPhrase;
}

/** A frame with its actions flattened into markers. */
export interface Plan {
  readonly voice: Frame["voice"];
  /** A verb's lemma, or an adjective or participle as written. */
  readonly word: string;
  /** The lemma of a passive participle. */
  readonly lemma?: string;
  readonly modal: string | undefined;
  readonly adverbs: readonly string[];
  /** Words that follow and take no argument, such as "to swim". */
  readonly tail: readonly string[];
  readonly slots: readonly Slot[];
  /** Nothing can be dropped, and the order of the slots matters. */
  readonly opaque: boolean;
}

export const TIME_BOUNDS: Readonly<Record<string, Bound>> = {
  before: "<",
  after: ">",
  "on or before": "<=",
  "on or after": ">=",
};
const AT_TIME = new Set(["in", "on", "during", "at"]);
const PLACES = ["in", "at"];
const POSITIONS = [...PLACES, "on", "under", "near", "behind"];

/** The words of an action, and its arguments with those words in the first marker. */
function flatten(marker: string, phrase: VerbPhrase, draft: Draft): { tail: string[]; slots: Slot[] } {
  const be = marker.endsWith("to") ? "be" : "being";
  const words = [marker];
  let slots: Slot[] = [];
  let tail: string[] = [];
  if (phrase.kind === "adverbial" && phrase.adverb.role === "adverb") {
    const inner = flatten(marker, phrase.body, draft);
    return { ...inner, tail: [...inner.tail, draft.key(phrase.adverb.at)] };
  }
  if (phrase.kind === "be") {
    words.push(be);
    slots = [{ marker: "", phrase: phrase.phrase }];
  } else if (phrase.kind === "frame") {
    const inner = planOf(phrase, PLAINLY, draft);
    const verb =
      phrase.head?.role === "gerund" && phrase.voice === "active"
        ? inner.word.replace(/^\S+/, draft.key(phrase.head.at))
        : inner.word;
    words.push(phrase.voice === "active" ? "" : be, verb);
    [slots, tail] = [[...inner.slots], [...inner.adverbs, ...inner.tail]];
  } else {
    draft.refuse(
      phrase,
      `I cannot read "${draft.quote(phrase)}" inside another verb. Make it a sentence of its own.`,
    );
  }
  const [first, ...rest] = slots;
  if (first?.marker !== "") return { tail: [words.filter(Boolean).join(" "), ...tail], slots };
  return { tail, slots: [{ marker: words.filter(Boolean).join(" "), phrase: first.phrase }, ...rest] };
}

/** "says that the shop is shut" is kept as words, which is only safe if they hold no logic and no reference. */
function reportedWords(complement: Complement & { kind: "that" }, draft: Draft): string {
  const words = draft.quote(complement.clause).toLowerCase();
  const refers = holds(
    complement.clause,
    ({ kind }) => kind === "pronoun" || kind === "letter" || kind === "not" || kind === "list",
  );
  if (refers || words.split(" ").some(isLogical)) {
    draft.refuse(complement, `Only "believes that" and "knows that" can be followed by a clause like this.`);
  }
  return `that ${words.replace(/^(?:an?|the) /, "")}`;
}

export function planOf({ voice, head, degree, complements }: Frame, manner: Manner, draft: Draft): Plan {
  const lemma =
    head && voice !== "copula"
      ? (voice === "active" ? draft.word(head, "verb") : draft.lemmaOf(head, "verb")).key
      : undefined;
  const words = voice === "active" ? [lemma] : [degree, head && draft.key(head.at)];
  const adverbs = [...manner.adverbs];
  const particles: string[] = [];
  const tail: string[] = [];
  const slots: Slot[] = [];
  let opaque = false;
  for (const item of [...complements, ...manner.circumstances]) {
    if (item.kind !== "object" && item.kind !== "preposition") draft.particular = true;
    if (item.kind === "object") {
      // "gives Mary the book" is "gives the book to Mary".
      const first = slots.findIndex(({ marker }) => marker === "");
      if (first >= 0) slots[first] = { marker: "to", phrase: (slots[first] as Slot).phrase };
      slots.push({ marker: "", phrase: item.phrase });
    } else if (item.kind === "preposition") {
      const inside =
        (item.word === "within" || item.word === "inside") &&
        !(item.phrase.traits & QUANTITY && item.phrase.kind !== "letter");
      slots.push({ marker: inside ? "in" : item.word, phrase: item.phrase });
    } else if (item.kind === "action") {
      const inner = flatten(item.marker, item.phrase, draft);
      tail.push(...inner.tail);
      slots.push(...inner.slots);
    } else if (item.kind === "adverb" && draft.key(item.span.at, item.span.to) === "there") {
      slots.push({ marker: "in", phrase: { kind: "pronoun", traits: 0, at: item.span.at, word: "there" } });
    } else if (item.kind === "choice") {
      draft.refuse(
        item,
        `I cannot read "${draft.quote(item)}" inside another verb. Make it a sentence of its own.`,
      );
    } else if (item.kind === "that") {
      tail.push(reportedWords(item, draft));
    } else {
      ({ adverb: adverbs, particle: particles, result: tail })[item.kind].push(
        draft.key(item.span.at, item.span.to),
      );
    }
    opaque ||= item.kind === "action" || item.kind === "that" || item.kind === "result";
  }
  const phrasal = (parts: (string | undefined)[]): string =>
    [...parts, ...particles].filter(Boolean).join(" ");
  const plan = {
    voice,
    word: phrasal(words),
    modal: manner.modal,
    adverbs: [...new Set(adverbs)].sort(),
    tail,
    slots,
    opaque,
  };
  return voice === "passive" ? { ...plan, lemma: phrasal([lemma]) } : plan;
}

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
  scope.add(draft.atom(keyWith(adverbs), opaque ? "opaque" : "property", ...args));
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
  const limits = timeLimits(slot, scope, draft);
  draft.subject = subject;
  if (limits) limit(limits, scope, draft, next("on"));
  else if (slot.marker === "without") without(plan, subject, scope, draft, filled);
  else if (slot.marker === "between" && slot.phrase.kind === "list")
    between(plan, filled.length, subject, scope, draft, filled);
  else
    quantify(
      slot.phrase,
      slot.marker === "than" ||
        (slot.marker === "at" && slot.phrase.traits & QUANTITY && slot.phrase.traits & PLURAL)
        ? "given"
        : "object",
      scope,
      draft,
      next(slot.marker),
    );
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
