/** Atoms, equations and comparisons, said of one of their terms. */
import type { Atom, Compare, Equal, Term } from "../../kb/logic/formula.js";
import { sameTerm } from "../dialogue/mentions.js";
import { type Wording, wordingOf } from "../predicates.js";
import { oppositePoint } from "../read/words/senses.js";
import { type Scope, termText, wordText } from "./terms.js";
import { be, type Predication } from "./verb-forms.js";
import { joined } from "./words.js";

export interface NounPhrase {
  readonly text: string;
  readonly plural?: boolean | undefined;
  /** It ends in a relative clause. */
  readonly open?: boolean | undefined;
  /** That clause has two verbs. After another verb, the second could be read as going with that one. */
  readonly forked?: boolean | undefined;
}

/** A quantifier's noun phrase, waiting for the place where its variable stands. Widest scope first. */
export interface Waiting {
  readonly variable: string;
  readonly phrase: NounPhrase;
}

/** Fails unless the waiting phrases are each used once and in order, as word order gives scope. */
function objects(
  terms: readonly Term[],
  subject: Term,
  scope: Scope,
  waiting: readonly Waiting[],
): NounPhrase[] | undefined {
  const phrases: NounPhrase[] = [];
  let used = 0;
  for (const term of terms) {
    if (phrases.at(-1)?.open) return undefined;
    const next = waiting[used];
    if (term.kind === "variable" && term.name === next?.variable) {
      if (next.phrase.forked) return undefined;
      phrases.push(next.phrase);
      used++;
      continue;
    }
    const text =
      termText(term, scope) ?? (sameTerm(term, subject) && terms.length === 1 ? "itself" : undefined);
    if (text === undefined) return undefined;
    phrases.push({ text });
  }
  return used === waiting.length ? phrases : undefined;
}

const MONTH_OR_YEAR = /^\d{4}(?:-\d\d)?$/;

/** The reader puts every date under "on". */
function prepositional(prepositions: readonly string[], phrases: readonly NounPhrase[]): string {
  const spoken = (preposition: string | undefined, text: string): string | undefined =>
    preposition === "on" && MONTH_OR_YEAR.test(text) ? "in" : preposition;
  return joined(...phrases.flatMap(({ text }, index) => [spoken(prepositions[index], text), text]));
}

/** "is 60 km north of Rome". */
function isOffset({ word, prepositions }: Wording & { kind: "copula" }): boolean {
  return word === "away"
    ? prepositions.join() === "by,from"
    : prepositions.join() === "by,of" && oppositePoint(word) !== undefined;
}

export function possessive(owner: string): string {
  return owner === "me" ? "my" : owner === "you" ? "your" : `${owner}'s`;
}

function wordSaid(
  { predicate, args }: Atom,
  subject: Term,
  scope: Scope,
  waiting: readonly Waiting[],
): Predication | undefined {
  const [word, words] = [wordText(predicate, scope), wordText(predicate, scope, true)];
  const [first, second] = args;
  if (args.length === 1 && first && sameTerm(first, subject) && waiting.length === 0) {
    if (!scope.vocabulary.isNoun(predicate)) return { ...be(word), short: true };
    return { kind: "simple", verb: "be", noun: { singular: word, plural: words }, short: true };
  }
  if (args.length !== 2 || !first || !second || !sameTerm(second, subject)) return undefined;
  const [owner] = objects([first], subject, scope, waiting) ?? [];
  if (!owner) return undefined;
  if (first.kind === "name" && subject.kind !== "variable") return be(`${possessive(owner.text)} ${word}`);
  const [singular, plural] = [joined(word, "of", owner.text), joined(words, "of", owner.text)];
  return { kind: "simple", verb: "be", noun: { singular, plural }, open: owner.open };
}

export function atomSaid(
  atom: Atom,
  subject: Term,
  scope: Scope,
  waiting: readonly Waiting[],
): Predication | undefined {
  const wording = wordingOf(atom.predicate);
  if (wording.kind === "word") return wordSaid(atom, subject, scope, waiting);
  const [first, ...others] = atom.args;
  if (first && sameTerm(first, subject)) {
    const phrases = objects(others, subject, scope, waiting);
    if (!phrases) return undefined;
    const open = phrases.at(-1)?.open;
    const [distance, place] = phrases;
    if (wording.kind === "copula" && isOffset(wording) && distance && place)
      return be(joined(distance.text, wording.word, wording.prepositions[1], place.text), open);
    if (wording.kind === "copula")
      return be(joined(wording.word, prepositional(wording.prepositions, phrases)), open);
    const object = wording.object ? phrases.shift() : undefined;
    if (object?.open && wording.adverbs.length > 0) return undefined;
    const rest = joined(object?.text, ...wording.adverbs, prepositional(wording.prepositions, phrases));
    return { kind: "simple", verb: wording.lemma, modal: wording.modal, rest, open };
  }
  const [object, ...more] = others;
  if (wording.kind !== "verb" || !wording.object || !first || !object || !sameTerm(object, subject))
    return undefined;
  const phrases = wording.lemma === "have" ? undefined : objects([first, ...more], subject, scope, waiting);
  if (!phrases) return undefined;
  const participle = scope.vocabulary.participle(wording.lemma);
  const rest = joined(
    participle,
    ...wording.adverbs,
    prepositional(["by", ...wording.prepositions], phrases),
  );
  return { ...be(rest, phrases.at(-1)?.open), modal: wording.modal };
}

const ORDERS = {
  "<": ["less than", "greater than"],
  "<=": ["at most", "at least"],
} as const;

export function relationSaid(
  formula: Equal | Compare,
  subject: Term,
  scope: Scope,
  waiting: readonly Waiting[],
): Predication | undefined {
  const { left, right } = formula;
  const forward = sameTerm(left, subject);
  if (!forward && !sameTerm(right, subject)) return undefined;
  const [other] = objects([forward ? right : left], subject, scope, waiting) ?? [];
  if (!other) return undefined;
  if (formula.kind === "equal") {
    // "Ann is 34" gives her age.
    const number = (forward ? right : left).kind === "amount";
    return number ? { kind: "simple", verb: "equal", rest: other.text } : be(other.text, other.open);
  }
  return be(joined(ORDERS[formula.operator][forward ? 0 : 1], other.text), other.open);
}
