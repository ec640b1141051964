/** Builders for clauses that borrow their predicate, or their noun, from the clause before. */

import { simple } from "./clauses.js";
import { leading, trailing } from "./conditions.js";
import { type Built, COST, chain, costing } from "./costs.js";
import { list, pair } from "./lists.js";
import { COPULAR } from "./traits.js";
import {
  ANY_NUMBER,
  BASE,
  type Clause,
  FINITE,
  HOLE,
  type Leaf,
  type NounPhrase,
  OWN,
  type Phrase,
  type VerbPhrase,
} from "./tree.js";
import { denial, isModal, withModal } from "./verb-phrases.js";

const DENIED = OWN;

/** "is", "does not" or "can", with nothing after it. */
interface Echo extends Phrase {
  readonly kind: "echo";
  readonly verb: Leaf;
}

interface Elided extends Phrase {
  readonly kind: "elided";
  readonly subject: NounPhrase;
  readonly echo: Echo;
}

export function echo(verb: Leaf, not: Leaf | null): Built<Echo> {
  return /^(?:be|been|being|having)$/.test(verb.word)
    ? undefined
    : costing(COST.marked, { kind: "echo", traits: not ? DENIED : 0, verb });
}

export function elided(subject: NounPhrase, said: Echo): Built<Elided> {
  return subject.traits & HOLE ? undefined : { kind: "elided", traits: said.traits, subject, echo: said };
}

/** The predicate of a clause, under the echo's own modal and "not". */
function echoed(source: Clause, { verb, traits: own }: Echo): VerbPhrase | undefined {
  if (source.kind !== "simple" || source.traits & HOLE) return undefined;
  const { predicate } = source;
  const positive = predicate.kind === "not" ? predicate.body : predicate;
  const modal = isModal(verb.word);
  const core = modal && positive.kind === "modal" ? positive.body : positive;
  // Which part is meant is anyone's guess if there are several, or if one is hedged or denied.
  if (core.kind === "modal" || core.kind === "adverbial" || core.kind === "not" || core.kind === "list")
    return undefined;
  if ((verb.role === "be") !== ((predicate.traits & COPULAR) !== 0)) return undefined;
  const traits = FINITE | ANY_NUMBER;
  const body: VerbPhrase = own & DENIED ? { kind: "not", traits, body: core } : { ...core, traits };
  return modal ? withModal(verb.word, body, traits) : body;
}

function filled(source: Clause, { subject, echo: said }: Elided): Built<Clause> {
  const predicate = echoed(source, said);
  return predicate && simple(subject, predicate);
}

function joinedBy(first: Clause, join: Leaf, second: Clause): Built<Clause> {
  const word = join.word.replace(",", "");
  return word === "nor" ? undefined : pair(first, { ...join, word }, second);
}

/** "Ann sings but Bo does not." */
export function joined(first: Clause, join: Leaf, rest: Elided): Built<Clause> {
  return chain(filled(first, rest), (second) => joinedBy(first, join, second));
}

/** "If Ann is rich then Bo is too." */
export function inConclusion(link: Leaf, condition: Clause, rest: Elided): Built<Clause> {
  return chain(filled(condition, rest), (main) => leading(link, condition, link, main));
}

/** "Bo sings if Ann does not." */
export function inCondition(main: Clause, link: Leaf, rest: Elided): Built<Clause> {
  return chain(filled(main, rest), (condition) => trailing(main, link, condition));
}

/** "Some cats purr and others hiss", "Some birds fly and some do not". */
export function ofOthers(first: Clause, join: Leaf, { word }: Leaf, said: VerbPhrase | Echo): Built<Clause> {
  if (first.kind !== "simple" || first.subject.kind !== "determined" || said.traits & HOLE) return undefined;
  const { subject } = first;
  const predicate = said.kind === "echo" ? echoed(first, said) : said;
  if (subject.determiner.word !== "some" || !predicate) return undefined;
  const determiner = { ...subject.determiner, word: word === "others" ? "another" : "some" } as const;
  return chain(simple({ ...subject, determiner }, predicate), (second) =>
    costing(-COST.marked, joinedBy(first, join, second)),
  );
}

/** "Bo does not run or, if he does, he swims." */
export function failingThat(first: Clause, join: Leaf, second: Clause): Built<Clause> {
  return costing(COST.marked, pair(first, join, second));
}

/** "Bo is either rich or not." */
export function orNot(body: VerbPhrase): Built<VerbPhrase> {
  if (body.traits & HOLE || body.kind === "list") return undefined;
  const denied = denial(body);
  return costing(COST.marked, list("or", [body, denied], body.traits));
}

/** "Unlike Mars, Earth has oceans": Mars has none. */
export function unlike(other: NounPhrase, clause: Clause): Built<Clause> {
  if (clause.kind !== "simple" || (other.traits | clause.traits) & HOLE) return undefined;
  const { predicate: said } = clause;
  if (said.kind === "adverbial" && said.adverb.role === "hedge") return undefined;
  const predicate: VerbPhrase = said.kind === "not" ? said.body : denial(said);
  return list<Clause>("and", [clause, { ...clause, subject: other, predicate }], 0);
}

/** "If a bird is well then can fly". A bare verb is left alone, as it could be an order. */
export function sameSubject(link: Leaf, condition: Clause, predicate: VerbPhrase): Built<Clause> {
  if (condition.kind !== "simple" || (predicate.traits & (FINITE | BASE)) !== FINITE) return undefined;
  const { subject: first } = condition;
  const again: NounPhrase = { kind: "pronoun", traits: ANY_NUMBER, at: link.at, word: "they" };
  const general = first.kind === "determined" && /^(?:a|some|bare|any)$/.test(first.determiner.word);
  if (!general && first.kind !== "name") return undefined;
  return chain(simple(general ? again : first, predicate), (main) =>
    costing(COST.strained, leading(link, condition, link, main)),
  );
}
