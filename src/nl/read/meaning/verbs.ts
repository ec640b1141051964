import type { Term } from "../../../kb/logic/formula.js";
import { NO_ROUGH_NUMBERS } from "../expected.js";
import { CAPITALISED, LOOSE, QUANTITY } from "../syntax/traits.js";
import type { Complement, Frame, NounPhrase, VerbPhrase } from "../syntax/tree.js";
import { BEING, GIVING, MEASURING, NAMING, NEEDING_TWO, PLACING } from "../words/senses.js";
import {
  comparedByAmount,
  comparedWithOther,
  moreOf,
  type Relate,
  sharedWithOther,
  withTerm,
} from "./comparisons.js";
import { withoutSame } from "./descriptions.js";
import type { Draft } from "./draft.js";
import { withDummyObject } from "./dummy-subjects.js";
import { carryOut } from "./frames.js";
import { predicate } from "./identity.js";
import { nounOf, restrict } from "./nominals.js";
import { quantify } from "./noun-phrases.js";
import { type Manner, type Plan, planOf } from "./plans.js";
import { categoryOf, HAVE } from "./postulates.js";
import { amountOf, limit } from "./quantities.js";
import { regrouped } from "./regrouping.js";
import { reportedView, settlePronouns } from "./reported.js";
import { inRegion, isClaimed, withRole } from "./roles.js";
import { noteIfRough, withRoughObject } from "./rough-numbers.js";
import type { Scope } from "./scope.js";
import { verbPhrase } from "./verb-phrases.js";

/** "has a dog" is the relation of "Ann's dog". Only what has no noun of its own is merely had. */
function have(written: NounPhrase, subject: Term, scope: Scope, draft: Draft): void {
  const { gap } = scope.setting;
  const phrase = written.kind === "gap" && gap && "phrase" in gap ? gap.phrase : written;
  const merely = (thing: Term, inner: Scope): void => inner.add(draft.atom(HAVE, "verb", subject, thing));
  draft.subject = subject;
  if (phrase.kind === "list") {
    scope.connect(phrase.connective, regrouped(phrase, false, draft).parts, (part, inner) =>
      have(part, subject, inner, draft),
    );
    return;
  }
  if (phrase.kind === "examples") {
    have(phrase.whole, subject, scope, draft);
    quantify(phrase.members, "object", scope, draft, (term, inner) =>
      restrict(phrase.whole.nominal, term, inner, draft, subject),
    );
    return;
  }
  if (phrase.kind === "name" && phrase.at === phrase.to && !(phrase.traits & CAPITALISED)) {
    draft.particular = true;
    const { key, individual: stuff, noun: used } = draft.token(phrase.at).word.lexeme;
    if (stuff && used > 0 && draft.isRelation(key)) draft.postulates.hadByName(key, stuff);
  }
  const noun = phrase.kind === "determined" ? nounOf(phrase.nominal, draft) : undefined;
  if (phrase.kind !== "determined" || noun?.key === undefined) {
    quantify(phrase, "object", scope, draft, merely);
    return;
  }
  const { word } = phrase.determiner;
  const { of, ...nominal } = phrase.nominal;
  const shared = draft.shared.get(phrase);
  if (word === "the") draft.particular = true;
  const asked = word === "which" || word === "how-many";
  const ranked =
    word === "the" &&
    (noun.prefixes.length > 0 || categoryOf(noun.key) === "other") &&
    nominal.restrictions.length === 0;
  if (moreOf(phrase, subject, scope, draft)) return;
  if (shared) {
    restrict((withoutSame(phrase, draft) ?? phrase).nominal, shared, scope, draft, subject);
  } else if (
    of &&
    (of.traits & QUANTITY || (of.kind === "name" && word !== "the" && /^\d/.test(draft.key(of.at)))) &&
    (word === "a" || word === "the")
  ) {
    // "has a salary of 100".
    const amount = of.kind === "determined" ? amountOf(of, draft, true) : undefined;
    const say = (value: Term, inner: Scope): void => restrict(nominal, value, inner, draft, subject);
    if (amount && of.kind === "determined") limit([[of.determiner.bound ?? "=", amount]], scope, draft, say);
    else quantify(of, "given", scope, draft, say);
  } else if (
    /^(?:every|not-every|most)$/.test(word) ||
    (word === "the" && !ranked) ||
    (asked && scope !== scope.setting.inquiry?.scope) ||
    amountOf(phrase, draft, false, true)
  ) {
    quantify(phrase, "object", scope, draft, merely);
  } else {
    quantify(phrase, "object", scope, draft, () => {}, subject);
  }
}

/** A list inside an action is read as a list of the whole: "wants to sing or dance". */
function spread(phrase: Frame): VerbPhrase | undefined {
  const choice = phrase.complements.find((item) => item.kind === "choice");
  if (choice) {
    const parts = choice.parts.map((part) => ({
      ...phrase,
      complements: phrase.complements.map((item) => (item === choice ? part : item)),
    }));
    return { kind: "list", traits: 0, connective: choice.connective, parts };
  }
  const place = phrase.complements.findIndex((item) => item.kind === "action");
  const item = phrase.complements[place];
  if (item?.kind !== "action") return undefined;
  const inner = item.phrase.kind === "frame" ? spread(item.phrase) : item.phrase;
  if (inner?.kind !== "list") return undefined;
  return {
    ...inner,
    parts: inner.parts.map((part) => ({
      ...phrase,
      complements: phrase.complements.with(place, { ...item, phrase: part }),
    })),
  };
}

/** Readings of a plain verb and object that are not the verb's own atom. True if there was one. */
function special(plan: Plan, subject: Term, scope: Scope, draft: Draft): boolean {
  const [first, ...others] = plan.slots;
  if (!first || plan.opaque) return false;
  const plain = !plan.modal && plan.adverbs.length === 0;
  const alone = plain && others.length === 0;
  const measuring =
    alone && plan.voice === "active" && first.marker === "" ? MEASURING.get(plan.word) : undefined;
  const relate: Relate = measuring
    ? (holder, amount, inner) => inner.add(draft.atom(measuring, "relation", holder, amount))
    : (holder, amount, inner) => withTerm(plan, 0, holder, amount, inner, draft);
  if (measuring) draft.use(measuring, "noun");
  if (first.marker === "" && comparedWithOther(first.phrase, subject, relate, scope, draft)) return true;
  if (measuring && first.phrase.kind !== "name") {
    quantify(first.phrase, "given", scope, draft, (amount, inner) => relate(subject, amount, inner));
  } else if (plan.word === "have" && first.marker === "" && alone) {
    have(first.phrase, subject, scope, draft);
  } else if (plan.word === "" && alone && (first.marker === "with" || first.marker === "without")) {
    if (first.marker === "with") have(first.phrase, subject, scope, draft);
    else scope.deny((inner) => have(first.phrase, subject, inner, draft));
  } else if (
    plan.word === "" &&
    alone &&
    first.phrase.kind === "value" &&
    /^(?:over|above|under|below)$/.test(first.marker)
  ) {
    const bound = /^(?:over|above)$/.test(first.marker) ? ">" : "<";
    predicate({ kind: "bounded", traits: LOOSE, limits: [[bound, first.phrase]] }, subject, scope, draft);
  } else if (
    NAMING.has(plan.word) &&
    plan.voice === "passive" &&
    first.marker === "" &&
    first.phrase.kind === "name" &&
    alone
  ) {
    predicate(first.phrase, subject, scope, draft, true);
  } else if (plan.word.startsWith("less ") && first.marker === "than" && alone) {
    const more = { ...plan, word: `more${plan.word.slice(4)}` };
    quantify(first.phrase, "given", scope, draft, (other, inner) =>
      withTerm(more, 0, other, subject, inner, draft),
    );
  } else {
    return false;
  }
  return true;
}

/** An adjective such as "loved" is a participle after all, if it has "by". */
function asPassive(phrase: Frame, manner: Manner, draft: Draft): Frame {
  const { head, voice, degree, complements } = phrase;
  const by = [...complements, ...manner.circumstances].some(
    (item) => item.kind === "preposition" && item.word === "by",
  );
  const participle =
    by && voice === "copula" && !degree && head && draft.token(head.at).word.lexeme.inflections?.participle;
  return participle ? { ...phrase, voice: "passive", head: { ...head, role: "participle" } } : phrase;
}

/** "is located in Peru" is "is in Peru", and "becomes rich" is "is rich", as tense is not modelled. */
function plainer(phrase: Frame, draft: Draft): Frame | undefined {
  const { head, voice, complements } = phrase;
  const [first, ...rest] = complements;
  if (!head || !first) return undefined;
  if (voice !== "active" && PLACING.has(head.word) && first.kind === "preposition" && first.word !== "by") {
    return { kind: "frame", traits: 0, voice: "copula", complements };
  }
  if (voice !== "active" || first.kind !== "result" || first.span.at < first.span.to) return undefined;
  draft.particular = true;
  const adjective = { ...head, at: first.span.at, role: "adjective", word: "" };
  return BEING.has(draft.lemmaOf(head, "verb").key)
    ? { ...phrase, voice: "copula", head: adjective, complements: rest }
    : undefined;
}

/** "gave Bo Rex" has two objects if either word is a name already. A verb that needs two does not guess. */
function withTwoNames(phrase: Frame, draft: Draft): Frame | undefined {
  const { head, voice, complements } = phrase;
  const [first, ...rest] = complements;
  if (!head || voice !== "active" || first?.kind !== "object" || first.phrase.kind !== "name")
    return undefined;
  const { at, to } = first.phrase;
  const lemma = draft.lemmaOf(head, "verb").key;
  const complete = rest.some(
    (item) => item.kind === "object" || (item.kind === "preposition" && item.word === "to"),
  );
  if (at === to || at !== head.at + 1 || complete || !GIVING.has(lemma)) return undefined;
  draft.particular = true;
  const known = (from: number, last: number): boolean =>
    !!draft.memory.lexicon.lexemes.get(draft.key(from, last))?.name;
  if (known(at, to)) return undefined;
  const starts = Array.from({ length: to - at }, (_, place) => at + place + 1);
  const split =
    starts.find((start) => known(at, start - 1) || known(start, to)) ??
    (to === at + 1 && NEEDING_TWO.has(lemma) ? to : undefined);
  if (split === undefined) {
    draft.note(`"${draft.written(at, to)}" is taken as one name. For two, put "to" before whoever receives.`);
    return undefined;
  }
  draft.note(`"${draft.written(at, to)}" is taken as two names. If it is one, put it in double quotes.`);
  const objects = [
    { ...first.phrase, to: split - 1 },
    { ...first.phrase, at: split },
  ];
  return { ...phrase, complements: [...objects.map((name) => ({ ...first, phrase: name })), ...rest] };
}

/** Whoever left after eating left. The clause as a whole is kept too, as one claim. */
function withoutOccasion(phrase: Frame, manner: Manner, draft: Draft): readonly [Frame, Manner] | undefined {
  const isOccasion = (item: Complement): boolean =>
    (item.kind === "action" || item.kind === "that") &&
    /^(?:after|before|while|despite|since|upon|because|so that)$/.test(item.marker);
  if (!phrase.head || ![...phrase.complements, ...manner.circumstances].some(isOccasion)) return undefined;
  draft.particular = true;
  return [
    { ...phrase, complements: phrase.complements.filter((item) => !isOccasion(item)) },
    { ...manner, circumstances: manner.circumstances.filter((item) => !isOccasion(item)) },
  ];
}

/** Turns down a bare "does", and "is about 30". */
function checkMeaningful(plan: Plan, phrase: Frame, draft: Draft): void {
  const [first] = plan.slots;
  if (plan.word === "do" && !first && plan.adverbs.length + plan.tail.length === 0)
    draft.refuse(phrase, `Repeat the verb in place of "${draft.quote(phrase)}".`);
  if (
    first &&
    /^(?:about|around)$/.test(first.marker) &&
    first.phrase.traits & QUANTITY &&
    first.phrase.kind !== "letter" &&
    (/^(?:have|)$/.test(plan.word) || MEASURING.has(plan.word))
  ) {
    draft.refuse(first, NO_ROUGH_NUMBERS);
  }
}

export function frame(phrase: Frame, subject: Term, manner: Manner, scope: Scope, draft: Draft): void {
  const listed = spread(phrase);
  const [first, second] = phrase.complements;
  const obliged =
    phrase.head &&
    /^ha(?:ve|s|d)$/.test(phrase.head.word) &&
    first?.kind === "action" &&
    first.marker === "to" &&
    !second &&
    !manner.modal;
  if (listed || obliged) {
    verbPhrase(
      listed ?? (first as Complement & { kind: "action" }).phrase,
      subject,
      scope,
      draft,
      listed ? manner : { ...manner, modal: "must" },
    );
    return;
  }
  const rough = withRoughObject(phrase, draft);
  if (rough) noteIfRough(rough, draft);
  const simpler =
    rough ?? plainer(phrase, draft) ?? withTwoNames(phrase, draft) ?? withDummyObject(phrase, draft);
  if (simpler) {
    frame(simpler, subject, manner, scope, draft);
    return;
  }
  const view = reportedView(phrase, draft);
  if (view) {
    const term = draft.declare(scope);
    const complements = [{ kind: "object", phrase: { kind: "term", traits: 0, term } }] as const;
    frame({ ...phrase, complements }, subject, manner, scope, draft);
    verbPhrase({ kind: "attitude", traits: 0, knows: false, clause: view }, term, scope, draft);
    return;
  }
  const others = settlePronouns(phrase.complements, subject, scope, draft);
  const main = withoutOccasion(phrase, manner, draft);
  if (main) frame(main[0], subject, main[1], scope, draft);
  const plan = planOf(
    asPassive({ ...phrase, complements: [...phrase.complements, ...others] }, manner, draft),
    manner,
    draft,
  );
  checkMeaningful(plan, phrase, draft);
  // To exist is only to be there to speak of.
  if (
    plan.word === "exist" &&
    plan.slots.length + plan.adverbs.length + plan.tail.length === 0 &&
    !plan.modal &&
    subject.kind === "variable"
  )
    return;
  if (phrase.head && phrase.voice !== "active") draft.adjective(phrase.head.at);
  if (
    comparedByAmount(plan, subject, scope, draft) ||
    sharedWithOther(plan, subject, scope, draft) ||
    special(plan, subject, scope, draft)
  )
    return;
  const placed = plan.slots.some(
    ({ phrase: each }) => each.kind === "determined" && draft.key(each.determiner.at) === "where",
  );
  scope.with(placed ? { topic: subject } : {}, () => carryOut(plan, subject, scope, draft));
  withRole(plan, phrase, subject, scope, draft);
  const wider = isClaimed(plan, scope, draft) && inRegion(plan, draft);
  if (wider) carryOut(wider, subject, scope, draft);
}
