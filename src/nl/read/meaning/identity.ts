/** "X is NOUN-PHRASE": membership of a class, filling of a relation, or identity. */

import { equal } from "../../../kb/logic/build.js";
import type { Term } from "../../../kb/logic/formula.js";
import { CAPITALISED, LOOSE, RESTRICTED } from "../syntax/traits.js";
import { type Determined, leafAt, type Nominal, type NounPhrase, PLURAL, placesIn } from "../syntax/tree.js";
import { descriptionOf, mentioned, ownedNoun } from "./descriptions.js";
import type { Draft } from "./draft.js";
import { named } from "./names.js";
import { describe, differ, nounOf, restrict } from "./nominals.js";
import { massName, quantify } from "./noun-phrases.js";
import { forEach, introduce } from "./quantifiers.js";
import { amountOf, type Limit, limit, limitsOf, valueAt, within } from "./quantities.js";
import { withPartner } from "./reciprocals.js";
import { jointlyOwned, regrouped } from "./regrouping.js";
import type { Scope } from "./scope.js";

const OLDEST = 130n;

/** "Only Italians vote", as against "Only Kim votes". */
function mayBeClass({ to }: NounPhrase & { kind: "name" }, draft: Draft): boolean {
  const { entry, inflections, noun, adjective } = draft.token(to).word.lexeme;
  draft.particular = true;
  const plural = inflections?.plural !== undefined && !entry?.proper;
  return plural || noun + adjective > 0;
}

/** Says that a term is one of those that a phrase stands for. */
export function among(phrase: NounPhrase, term: Term, scope: Scope, draft: Draft): void {
  if (phrase.kind === "list" && phrase.connective !== "nor") {
    scope.connect("or", phrase.parts, (part, inner) => among(part, term, inner, draft));
  } else if (
    phrase.kind === "determined" &&
    (phrase.determiner.word === "every" || (phrase.determiner.word === "the" && phrase.traits & PLURAL))
  ) {
    restrict(phrase.nominal, term, scope, draft);
    if (phrase.among) among(phrase.among, term, scope, draft);
  } else if (phrase.kind === "name" && phrase.traits & CAPITALISED && !mayBeClass(phrase, draft)) {
    predicate(phrase, term, scope, draft, true);
  } else if (phrase.kind === "pronoun" || massName(phrase)) {
    const members: Term[] = [];
    const probe = scope.nested();
    draft.subject = term;
    quantify(phrase, "object", probe, draft, (member) => members.push(member));
    if (probe.conditions.length > 0)
      draft.refuse(phrase, `Say what "${draft.quote(phrase)}" stands for here.`);
    scope.connect("or", members, (member, inner) => inner.add(equal(term, member)));
  } else {
    predicate(phrase, term, scope, draft);
  }
}

/** Whether words in lower case after "is" are another name for the subject, rather than its class. */
function renames(at: number, to: number, term: Term, draft: Draft): boolean {
  const lexeme = draft.memory.lexicon.lexemes.get(draft.key(at, to));
  draft.particular = true;
  if (lexeme?.individual === term) return true;
  if (!lexeme || lexeme.noun + lexeme.adjective > 0 || lexeme.name === 0) return false;
  const proper = (text: string): boolean => /^\p{Lu}/u.test(text);
  if (!lexeme.entry && proper(lexeme.individual?.text ?? "")) return true;
  return (
    lexeme.subject > 0 &&
    (draft.asking || (term.kind === "name" && !term.described && !proper(term.text)) || !draft.sentence.cased)
  );
}

/** "Rex is Ann's dog", said after "Ann's dog barks", names that dog. */
function identifyDescribed(nominal: Nominal, owner: Term, term: Term, scope: Scope, draft: Draft): void {
  const stated =
    scope === draft.root && !draft.asking && !(nominal.traits & PLURAL) && term.kind !== "variable";
  if (
    !stated ||
    !nominal.head ||
    draft.memory.discourse.describedAs(draft.lemmaOf(nominal.head, "noun").key).length === 0
  )
    return;
  const found = mentioned(descriptionOf(nominal, owner, scope, draft), scope, draft);
  if (found?.term.kind !== "name" || !found.term.described || found.term === term) return;
  scope.add(equal(found.term, term));
  draft.refersBack = true;
  draft.mentions.push({
    ...found,
    term,
    scope,
    conditions: [scope.inner((inner) => restrict(nominal, term, inner, draft, owner))],
  });
}

function definitePredicate({ nominal }: Determined, term: Term, scope: Scope, draft: Draft): void {
  const { of, ...rest } = nominal;
  if (of) {
    restrict(nominal, term, scope, draft);
    const owner =
      of.kind === "name" ? named(draft, of.at, of.to, false) : of.kind === "term" ? of.term : undefined;
    if (owner) identifyDescribed(rest, owner, term, scope, draft);
    return;
  }
  const asked = [...(scope.setting.inquiry?.answers.values() ?? [])].includes(term as never);
  const found =
    asked || nominal.traits & PLURAL
      ? undefined
      : mentioned(descriptionOf(nominal, undefined, scope, draft), scope, draft);
  if (found && found.term !== term) scope.add(equal(term, found.term));
  else restrict(nominal, term, scope, draft);
}

function determinedPredicate(phrase: Determined, term: Term, scope: Scope, draft: Draft): boolean {
  const { determiner } = phrase;
  const nominal = withPartner(phrase.nominal, draft);
  const mass = massName(phrase);
  if (mass && renames(...mass, term, draft)) {
    scope.add(equal(term, named(draft, ...mass, false)));
  } else if (mass && mass[0] === mass[1] && draft.token(mass[0]).word.lexeme.entry?.adjective) {
    scope.add(draft.member(draft.adjective(mass[0]).key, "property", term));
  } else if (determiner.word === "the") {
    definitePredicate(phrase, term, scope, draft);
  } else if (determiner.word === "no") {
    scope.deny((inner) => restrict(nominal, term, inner, draft));
  } else if (determiner.word === "the-only") {
    restrict(nominal, term, scope, draft);
    if (nominal.traits & PLURAL)
      draft.refuse(phrase, `Write "only" before the subject, as in "Only Ann and Bo are members".`);
    forEach(
      scope,
      (left) => introduce(phrase, "object", left, draft),
      (other, right) => right.add(equal(other, term)),
    );
  } else if (
    determiner.word === "count" &&
    !phrase.among &&
    !draft.sentence.tokens
      .slice(0, determiner.at)
      .some(({ word }) => /^(?:and|they|we)$/.test(word.lexeme.key))
  ) {
    draft.refuse(phrase, `I cannot read "${draft.quote(phrase)}" as a description of one thing.`);
  } else if (
    (["a", "bare", "some", "any", "another", "count"].includes(determiner.word) ||
      draft.key(determiner.at) === "those") &&
    !phrase.label
  ) {
    if (determiner.word === "another") differ(term, undefined, scope, draft);
    restrict(nominal, term, scope, draft);
    if (phrase.among) among(phrase.among, term, scope, draft);
  } else {
    return false;
  }
  return true;
}

/** A bare number said of a person is their age. */
function isAge(phrase: NounPhrase, limits: readonly Limit[], term: Term, draft: Draft): boolean {
  const years = limits.every(([, operand]) => {
    const value = operand.kind === "value" ? valueAt(operand, draft) : undefined;
    return (
      value?.kind === "amount" &&
      !value.unit &&
      value.value.denominator === 1n &&
      value.value.numerator >= 0n &&
      value.value.numerator <= OLDEST
    );
  });
  if (draft.isQuantity(term)) return false;
  draft.particular = true;
  const person = draft.mentions.some((mention) => mention.term === term && mention.category === "person");
  const written =
    term.kind === "name" &&
    !term.described &&
    (term.text.length > 1 || term.key === "i") &&
    !draft.sentence.text.includes(`${term.text}"`);
  return years && (person || written || (phrase.traits & LOOSE) !== 0);
}

function measured(phrase: NounPhrase, term: Term, scope: Scope, draft: Draft, exact: boolean): boolean {
  // "Al and Bo are two students" counts them; "the price is two dollars" does not.
  if (phrase.kind === "determined" && !amountOf(phrase, draft, draft.isQuantity(term) || exact)) return false;
  const limits = limitsOf(phrase, draft);
  if (!limits) return false;
  if (exact || !isAge(phrase, limits, term, draft)) {
    const described = draft.mentions.some((mention) => mention.term === term && mention.noun !== undefined);
    if (phrase.traits & LOOSE && described && !draft.isQuantity(term)) {
      draft.refuse(phrase, `Say which amount is meant, as in "whose total is over 100".`);
    }
    within(term, limits, scope, draft);
  } else {
    draft.note(
      `"${draft.quote(phrase)}" is taken as an age in years. For a number itself, write "equals", "<" or ">".`,
    );
    draft.use("age", "noun");
    limit(limits, scope, draft, (age, inner) => inner.add(draft.atom("age", "relation", term, age)));
  }
  return true;
}

/** In "an owner or a driver of X" the "of" goes with both, if both nouns have been relations. */
function sharingOf(parts: readonly NounPhrase[], draft: Draft): readonly NounPhrase[] {
  const last = parts.at(-1);
  const of = last?.kind === "determined" ? last.nominal.of : undefined;
  if (!of) return parts;
  draft.particular = true;
  const isRelation = (part: NounPhrase): boolean =>
    part.kind === "determined" &&
    (of.kind === "letter" || draft.isRelation(nounOf(part.nominal, draft).key ?? ""));
  if (!parts.every(isRelation)) return parts;
  return parts.map((part) =>
    part.kind === "determined" && !(part.traits & RESTRICTED)
      ? { ...part, nominal: { ...part.nominal, of } }
      : part,
  );
}

/** "The Alps are A, B and C" lists members. As identity it would make them all one thing. */
function checkNotSeveral(phrase: NounPhrase & { kind: "list" }, draft: Draft): void {
  const [first] = phrase.parts;
  if (phrase.connective !== "and" || first?.kind !== "name" || draft.asking) return;
  const names = phrase.parts.every(
    (part) =>
      part.kind === "name" && part.traits & CAPITALISED && !draft.token(part.at).word.lexeme.entry?.proper,
  );
  const { subject } = draft;
  if (!names || subject?.kind !== "name" || !/^(?:are|were)$/.test(draft.key(first.at - 1))) return;
  draft.refuse(phrase, `One name cannot be several things. Write "A and B are Ns", with a noun for N.`);
}

/** Says that a term is what a noun phrase describes. */
export function predicate(phrase: NounPhrase, term: Term, scope: Scope, draft: Draft, exact = false): void {
  draft.spend();
  if (measured(phrase, term, scope, draft, exact)) return;
  const joint = jointlyOwned(phrase);
  if (joint) {
    predicate(joint, term, scope, draft, exact);
  } else if (phrase.kind === "list") {
    checkNotSeveral(phrase, draft);
    scope.connect(phrase.connective, sharingOf(regrouped(phrase, false, draft).parts, draft), (part, inner) =>
      predicate(part, term, inner, draft, exact),
    );
  } else if (phrase.kind === "possessed") {
    const nominal = ownedNoun(phrase, draft);
    // Nobody is their own anything, unless the sentence says "own".
    draft.subject = draft
      .key(Math.max(...placesIn(phrase.owner), 0), draft.sentence.tokens.length)
      .includes(" own ")
      ? undefined
      : term;
    quantify(phrase.owner, "object", scope, draft, (owner, inner) => {
      restrict(nominal, term, inner, draft, owner);
      identifyDescribed(nominal, owner, term, inner, draft);
    });
  } else if (phrase.kind === "name" && !exact && isClassWord(phrase, term, draft)) {
    const plural = isPluralNoun(phrase, draft);
    const head = leafAt(phrase.to, "nouns");
    const last = plural ? draft.word(head, "noun").key : draft.key(phrase.to);
    const word = `${draft.key(phrase.at, phrase.to - 1)} ${last}`.trim();
    draft.use(word, plural ? "noun" : "adjective");
    scope.add(draft.member(word, plural ? "class" : "property", term));
  } else if (phrase.kind === "letter" && !exact && isClassLetter(phrase.at, term, scope, draft)) {
    draft.use(draft.key(phrase.at), "noun");
    scope.add(draft.atom(draft.key(phrase.at), "class", term));
  } else if (phrase.kind === "apposition" && phrase.head.kind !== "name") {
    predicate(phrase.head, term, scope, draft, exact);
    describe([phrase.aside], term, scope, draft);
  } else if (phrase.kind === "not") {
    scope.deny((inner) => predicate(phrase.body, term, inner, draft, exact));
  } else if (phrase.kind === "only") {
    draft.refuse(
      phrase,
      `I cannot read "only" here. Leave it out, or put it before the subject or an object.`,
    );
  } else if (phrase.kind !== "determined" || !determinedPredicate(phrase, term, scope, draft)) {
    quantify(phrase, "object", scope, draft, (other, inner) => inner.add(equal(term, other)));
  }
}

/** A word with no capital, or one that has been an adjective, is not taken as a new name. */
function isClassWord(phrase: NounPhrase & { kind: "name" }, term: Term, draft: Draft): boolean {
  const { at, to } = phrase;
  const { kind, lexeme } = draft.token(at).word;
  if (kind === "quoted") return false;
  if (isPluralNoun(phrase, draft)) return true;
  if (!(phrase.traits & CAPITALISED)) return !renames(at, to, term, draft);
  if (term.kind === "variable") draft.particular = true;
  const plural = draft.mentions.some((mention) => mention.term === term && mention.plural);
  return lexeme.name === 0 && ((at === to && lexeme.adjective + lexeme.noun > 0) || plural);
}

/** In "All A are B" the last letter is a class: it is no variable, and all of them cannot be one thing. */
function isClassLetter(at: number, term: Term, scope: Scope, draft: Draft): boolean {
  const { lexeme } = draft.token(at).word;
  draft.particular = true;
  if (lexeme.name > 0 || draft.letters.some(({ letter }) => letter === lexeme.key)) return false;
  const general = draft.mentions.some((mention) => mention.term === term && mention.noun !== undefined);
  return lexeme.noun > 0 || (general && term.kind === "variable" && !scope.setting.letters);
}

/** "Al and Bo are Italians": several things cannot all be one name. */
function isPluralNoun({ at, to }: NounPhrase & { kind: "name" }, draft: Draft): boolean {
  const { lexeme } = draft.token(to).word;
  const afterAre = /\b(?:are|were)(?: not)?$/.test(draft.key(Math.max(0, at - 2), at - 1));
  if (afterAre) draft.particular = true;
  const known = draft.memory.lexicon.lexemes.get(draft.key(at, to))?.name;

  return afterAre && !known && lexeme.inflections?.plural !== undefined;
}
