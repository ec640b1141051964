/** Builders for clauses: statements, conditions, relative clauses and the bodies of questions. */
import { type Built, COST, Costly, chain, costing } from "./costs.js";
import { list } from "./lists.js";
import { GAP } from "./nominals.js";
import { determined, determiner, possessed, restricted, who } from "./noun-phrases.js";
import { ADJUNCT, ASIDE, OBJECT, PREPOSITIONAL, UNIVERSAL } from "./traits.js";
import {
  ANY_NUMBER,
  BASE,
  type Clause,
  type Complement,
  type Conditional,
  type Determined,
  FINITE,
  HOLE,
  type Leaf,
  type Nominal,
  type NounPhrase,
  type Status,
  type VerbPhrase,
} from "./tree.js";
import { copula, adverbial as modifiedBy, negated } from "./verb-phrases.js";

const LINKS: Readonly<Record<string, Conditional["link"]>> = {
  iff: "iff",
  only: "only-if",
  unless: "unless",
};
const STATUSES: Readonly<Record<string, Status>> = {
  true: "true",
  false: "true",
  certain: "true",
  known: "known",
  likely: "likely",
  probable: "likely",
  unlikely: "unlikely",
  "very-likely": "very-likely",
  "almost-certain": "almost-certain",
};

export function simple(subject: NounPhrase, predicate: VerbPhrase): Built<Clause> {
  if (subject.traits & HOLE || !(predicate.traits & FINITE)) return undefined;
  const agree = subject.traits & predicate.traits & ANY_NUMBER;
  const number = subject.kind === "value" && predicate.kind !== "be" ? COST.marked : 0;
  return costing(number + (agree ? 0 : COST.disagreement), {
    kind: "simple",
    traits: predicate.traits & HOLE,
    subject,
    predicate,
  });
}

export function afterComma(subject: NounPhrase, predicate: VerbPhrase): Built<Clause> {
  return costing(subject.traits & ASIDE ? 0 : COST.strained, simple(subject, predicate));
}

export function inverted(subject: NounPhrase, predicate: Built<VerbPhrase>): Built<Clause> {
  return chain(predicate, (rest) =>
    chain(simple(subject, rest), (made) => ({ ...made, inverted: true }) as Clause),
  );
}

function conditional(link: Leaf, condition: Clause, main: Clause, trailing: boolean): Built<Clause> {
  if ((condition.traits | main.traits) & HOLE) return undefined;
  return { kind: "conditional", traits: 0, link: LINKS[link.word] ?? "if", condition, main, trailing };
}

export function leading(link: Leaf, condition: Clause, comma: Leaf | null, main: Clause): Built<Clause> {
  return costing(comma ? 0 : COST.unusual, conditional(link, condition, main, false));
}

export function trailing(main: Clause, link: Leaf, condition: Clause): Built<Clause> {
  return conditional(link, condition, main, true);
}

function introduces(phrase: NounPhrase): boolean {
  if (phrase.kind === "examples") return true;
  if (phrase.kind === "list") return phrase.parts.every((part) => introduces(part) || part.kind === "letter");
  return (
    phrase.kind === "determined" && !(phrase.traits & (HOLE | UNIVERSAL) && phrase.determiner.word !== "any")
  );
}

export function there(phrase: NounPhrase): Built<Clause> {
  return introduces(phrase) ? { kind: "there", traits: 0, phrase } : undefined;
}

export function quantified(phrase: NounPhrase, body: Clause): Built<Clause> {
  return introduces(phrase) && !(body.traits & HOLE)
    ? { kind: "quantified", traits: 0, phrase, body }
    : undefined;
}

export function forEvery(phrase: NounPhrase, body: Clause): Built<Clause> {
  const first = phrase.kind === "list" && phrase.connective === "and" ? phrase.parts[0] : phrase;
  if (first?.kind !== "determined" || !(first.traits & UNIVERSAL || first.label) || body.traits & HOLE)
    return undefined;
  return costing(-COST.marked, { kind: "quantified", traits: 0, phrase, body });
}

export function notStatus(status: Leaf): Leaf {
  return { ...status, word: `not ${status.word}` };
}

export function statusOf({ word }: Leaf): { readonly status: Status; readonly denied: boolean } | undefined {
  const words = word.split(" ");
  const last = words.at(-1) ?? "";
  const denied = (words.length + Number(last === "false")) % 2 === 0;
  const status = STATUSES[last];
  // "not certain" denies nothing, and "not likely" is "unlikely".
  if (!status || (denied && last === "certain")) return undefined;
  return denied && status === "likely" ? { status: "unlikely", denied: false } : { status, denied };
}

export function claim(word: Leaf, body: Clause): Built<Clause> {
  const found = statusOf(word);
  if (!found || body.traits & HOLE) return undefined;
  const made: Clause = { kind: "claim", traits: 0, status: found.status, body };
  return costing(-COST.unusual, found.denied ? { kind: "not", traits: 0, body: made } : made);
}

export function according(agent: NounPhrase, clause: Clause): Built<Clause> {
  const predicate: VerbPhrase = { kind: "attitude", traits: FINITE | ANY_NUMBER, knows: false, clause };
  return clause.traits & HOLE ? undefined : simple(agent, predicate);
}

export function bracketed(body: Clause): Built<Clause> {
  return body.traits & HOLE ? undefined : { kind: "claim", traits: 0, status: "true", body };
}

export function afterFiller(clause: Clause): Built<Clause> {
  return costing(COST.slight, clause);
}

/** Says something more of every verb that the clause is built on. */
function onPredicates(clause: Clause, change: (predicate: VerbPhrase) => VerbPhrase): Clause | undefined {
  if (clause.kind === "simple") return { ...clause, predicate: change(clause.predicate) };
  if (clause.kind !== "list") return undefined;
  const parts = clause.parts.flatMap((part) => onPredicates(part, change) ?? []);
  return parts.length === clause.parts.length ? { ...clause, parts } : undefined;
}

function under(word: string, phrase: NounPhrase, clause: Clause): Clause | undefined {
  const complement: Complement = { kind: "preposition", word, phrase };
  if (clause.traits & HOLE) return undefined;
  if (clause.kind === "there" && clause.phrase.kind === "determined") {
    const predicate: VerbPhrase = { kind: "frame", traits: 0, voice: "copula", complements: [complement] };
    const made = restricted(clause.phrase, { kind: "simple", traits: 0, subject: GAP, predicate });
    return made && { ...clause, phrase: made instanceof Costly ? made.value : made };
  }
  return onPredicates(clause, (body) => ({ kind: "circumstance", traits: body.traits, complement, body }));
}

/** "In 1990, Ann moved." */
export function circumstance(
  { word }: Leaf,
  phrase: NounPhrase,
  comma: Leaf | null,
  clause: Clause,
): Built<Clause> {
  return phrase.traits & HOLE
    ? undefined
    : costing(comma ? COST.slight : COST.unusual, under(word, phrase, clause));
}

export function adverbial(adverb: Leaf, clause: Clause): Built<Clause> {
  return costing(
    COST.marked,
    onPredicates(clause, (body) => ({ kind: "adverbial", traits: body.traits, adverb, body })),
  );
}

/** Puts a gap where the verb lacks an object, unless a preposition has been left without one. */
function gapped(phrase: VerbPhrase): Built<VerbPhrase> {
  if (phrase.traits & HOLE) return phrase;
  if (phrase.kind === "list") {
    const built = phrase.parts.map(gapped);
    const parts = built.flatMap((part) => (part instanceof Costly ? part.value : (part ?? [])));
    return parts.length === built.length ? { ...phrase, parts } : undefined;
  }
  if (phrase.kind === "attitude") return chain(withGap(phrase.clause), (clause) => ({ ...phrase, clause }));
  if ("body" in phrase) return chain(gapped(phrase.body), (body) => ({ ...phrase, body }));
  if (phrase.kind !== "frame") return undefined;
  const { complements, voice } = phrase;
  const gap: Complement = { kind: "object", phrase: GAP };
  const objects = complements.filter(({ kind }) => kind === "object");
  const last = complements.at(-1);
  const inner = last?.kind === "action" && objects.length === 0 && gapped(last.phrase);
  if (inner)
    return chain(inner, (made) => ({
      ...phrase,
      complements: complements.with(-1, { ...last, phrase: made }),
    }));
  if (voice === "copula" || objects.length > 1 || (voice === "passive" && objects.length > 0))
    return undefined;
  if (objects.length === 0)
    return costing(voice === "passive" ? COST.strained : 0, {
      ...phrase,
      complements: [gap, ...complements],
    });
  return costing(COST.unusual, { ...phrase, complements: [...complements, gap] });
}

function withGap(clause: Clause): Built<Clause> {
  if (clause.kind !== "simple") return undefined;
  return chain(gapped(clause.predicate), (predicate) => ({ ...clause, traits: 0, predicate }));
}

export function ofSubject(predicate: VerbPhrase): Built<Clause> {
  return predicate.traits & HOLE
    ? undefined
    : chain(simple(GAP, predicate), (made) => ({ ...made, traits: predicate.traits & ANY_NUMBER }));
}

export function ofObject(clause: Clause): Built<Clause> {
  return costing(COST.slight, withGap(clause));
}

export function ofPreposition({ word }: Leaf, clause: Clause): Built<Clause> {
  return under(word, GAP, clause);
}

export function whose(nominal: Nominal, predicate: VerbPhrase): Built<Clause> {
  return predicate.traits & HOLE ? undefined : simple(possessed(GAP, nominal), predicate);
}

export function whoseObject(nominal: Nominal, clause: Clause): Built<Clause> {
  return costing(COST.marked, fronted(possessed(GAP, nominal), clause));
}

export function contact(subject: NounPhrase, predicate: VerbPhrase): Built<Clause> {
  return costing(COST.unusual, chain(simple(subject, predicate), withGap));
}

export function contactAfterThe(the: Leaf, nominal: Nominal, predicate: VerbPhrase): Built<Clause> {
  return chain(determiner(the), (word) =>
    chain(determined(word, nominal), (subject) => contact(subject, predicate)),
  );
}

/** "a city in France", "a book written by Ann". */
export function reduced(predicate: VerbPhrase): Built<Clause> {
  const { traits } = predicate;
  if (traits & HOLE) return undefined;
  const complete = traits & (ADJUNCT | OBJECT);
  const adjective = predicate.kind === "frame" && predicate.voice === "copula" && predicate.head;
  if (adjective && !complete) return undefined;
  const cost = (complete ? COST.marked : COST.strained) + (adjective ? COST.slight : 0);
  return costing(cost, { kind: "simple", traits: traits & PREPOSITIONAL, subject: GAP, predicate });
}

export function reducedAfter(word: Leaf, attribute: VerbPhrase): Built<Clause> {
  const changed = word.word === "not" ? negated(word, attribute) : modifiedBy(word, attribute);
  const kept = attribute.traits & (ADJUNCT | OBJECT);
  return costing(
    COST.marked,
    chain(changed, (made) => reduced({ ...made, traits: made.traits | kept })),
  );
}

export function fronted(filler: NounPhrase, clause: Clause): Built<Clause> {
  return filler.traits & HOLE
    ? undefined
    : chain(withGap(clause), (body) => costing(COST.slight, { kind: "fronted", traits: 0, filler, body }));
}

export function frontedAfter({ word }: Leaf, filler: NounPhrase, clause: Clause): Built<Clause> {
  const body = under(word, GAP, clause);
  return body && { kind: "fronted", traits: 0, filler, body };
}

export function whereOrWhen(word: Leaf, clause: Clause): Built<Clause> {
  return clause.traits & HOLE ? fronted(who(word), clause) : frontedAfter(word, who(word), clause);
}

export function whereIs(word: Leaf, be: Leaf, subject: NounPhrase): Built<Clause> {
  const nowhere: VerbPhrase = { kind: "frame", traits: 0, voice: "copula", complements: [] };
  return chain(inverted(subject, copula(be, nowhere)), (clause) =>
    costing(COST.slight, whereOrWhen(word, clause)),
  );
}

/** "knows who Ann's friend is". */
export function whoItIs(wh: NounPhrase, subject: NounPhrase, be: Leaf): Built<Clause> {
  return chain(copula(be, { kind: "be", traits: 0, phrase: subject }), (predicate) => simple(wh, predicate));
}

export function howManyThere(phrase: NounPhrase, predicate: VerbPhrase | null): Built<Clause> {
  if (phrase.kind !== "determined" || (predicate && predicate.traits & HOLE)) return undefined;
  const whole: Built<Determined> = predicate
    ? restricted(phrase, { kind: "simple", traits: 0, subject: GAP, predicate })
    : phrase;
  return chain(whole, (made) => ({ kind: "there", traits: 0, phrase: made }));
}

/** "How old is Ann?" */
export function howMuch(adjective: Leaf, subject: NounPhrase): Built<Clause> {
  return simple(subject, { kind: "measure", traits: FINITE | ANY_NUMBER, amount: who(adjective), adjective });
}

export function thereIsNot(phrase: NounPhrase): Built<Clause> {
  return chain(there(phrase), (body) => ({ kind: "not", traits: 0, body }));
}

export function withProbability(body: Clause, { at }: Leaf): Built<Clause> {
  return body.traits & HOLE
    ? undefined
    : costing(-COST.strained, { kind: "probability", traits: 0, at, body });
}

/** "For which X is it true that ...?" */
export function forWhich(phrase: NounPhrase, body: Clause): Built<Clause> {
  return body.traits & HOLE
    ? undefined
    : costing(-COST.strained, { kind: "quantified", traits: 0, phrase, body });
}

/** "Ice melts if heated": the condition has the subject of the main clause. */
export function trailingPredicate(main: Clause, link: Leaf, condition: VerbPhrase): Built<Clause> {
  if (main.kind !== "simple" || condition.kind === "be") return undefined;
  const subject: NounPhrase = { kind: "pronoun", traits: ANY_NUMBER, at: link.at, word: "they" };
  return costing(
    COST.unusual,
    trailing(main, link, { kind: "simple", traits: condition.traits & HOLE, subject, predicate: condition }),
  );
}

/** "Born in Peru, Ann speaks Spanish." */
export function dangling(attribute: VerbPhrase, clause: Clause): Built<Clause> {
  const headed = attribute.kind === "frame" && attribute.head && attribute.traits & (ADJUNCT | OBJECT);
  if (clause.kind !== "simple" || !headed || (attribute.traits | clause.traits) & HOLE) return undefined;
  return costing(COST.marked, {
    ...clause,
    predicate: list("and", [attribute, clause.predicate], clause.predicate.traits),
  });
}

/** "To vote, you must be an adult": whoever votes is one. */
export function requirement(aim: VerbPhrase, clause: Clause): Built<Clause> {
  if (clause.kind !== "simple" || clause.predicate.kind !== "modal" || clause.predicate.modal !== "must")
    return undefined;
  if (!(aim.traits & BASE) || (aim.traits | clause.traits) & HOLE) return undefined;
  const { subject, predicate } = clause;
  const again: NounPhrase =
    subject.kind === "determined"
      ? { kind: "pronoun", traits: ANY_NUMBER, at: subject.determiner.at, word: "they" }
      : subject;
  const condition: Clause = { kind: "simple", traits: 0, subject: again, predicate: predicate.body };
  return {
    kind: "conditional",
    traits: 0,
    link: "only-if",
    condition,
    main: { ...clause, predicate: aim },
    trailing: true,
  };
}
