/** A subject and what is said of it. */

import type { Term } from "../../../kb/logic/formula.js";
import { CAPITALISED, QUANTITY } from "../syntax/traits.js";
import {
  type Clause,
  type Determined,
  determinedIn,
  EVENT,
  holds,
  type List,
  type NounPhrase,
  PLURAL,
  type Possessed,
  placesIn,
  SINGULAR,
  type Simple,
  type VerbPhrase,
} from "../syntax/tree.js";
import { ATTRIBUTES, NAMING } from "../words/senses.js";
import { clause } from "./clauses.js";
import { descriptionOf, fitting, mentioned, withoutSame } from "./descriptions.js";
import type { Draft } from "./draft.js";
import { AMBIENT, isAmbient } from "./dummy-subjects.js";
import { predicate } from "./identity.js";
import { massName, quantify, type Role } from "./noun-phrases.js";
import { ofPair } from "./pairs.js";
import { introduce } from "./quantifiers.js";
import { compareAll, samenessIn, withEachOther } from "./reciprocals.js";
import { jointlyOwned } from "./regrouping.js";
import { areTheOnly, exhaust, roster } from "./rosters.js";
import type { Scope } from "./scope.js";
import { verbPhrase } from "./verb-phrases.js";

function isDescription(phrase: NounPhrase): phrase is Determined | Possessed {
  if (phrase.kind !== "determined") return phrase.kind === "possessed";
  return (
    phrase.determiner.word.startsWith("the") ||
    (phrase.determiner.word === "a" && phrase.nominal.of?.kind === "name")
  );
}

/** Whether a phrase picks something out, so that in "DESCRIPTION is PHRASE" it is the real subject. */
function refers(phrase: NounPhrase, relational: boolean, draft: Draft): boolean {
  if (phrase.kind === "list") return phrase.parts.every((part) => refers(part, relational, draft));
  if (phrase.kind === "not") return refers(phrase.body, relational, draft);
  if (phrase.kind === "name") return relational || (phrase.traits & CAPITALISED) !== 0;
  if (phrase.kind === "bounded") return relational && !draft.asking;
  if (phrase.kind === "determined")
    return (
      relational &&
      ((phrase.traits & QUANTITY) !== 0 ||
        massName(phrase) !== undefined ||
        phrase.determiner.word === "which")
    );
  return phrase.kind !== "possessed" && phrase.kind !== "only";
}

/** An adjective that a data file or an earlier sentence has used as a name, as in "Ann's colour is red". */
function asName(subject: Determined | Possessed, phrase: VerbPhrase, draft: Draft): NounPhrase | undefined {
  const [first, second] = phrase.kind === "frame" ? phrase.complements : [];
  const naming = phrase.kind === "frame" && phrase.voice === "passive" && NAMING.has(phrase.head?.word ?? "");
  if (naming && first?.kind === "object" && !second) return first.phrase;
  if (
    phrase.kind !== "frame" ||
    phrase.voice === "active" ||
    !phrase.head ||
    phrase.complements.length > 0 ||
    phrase.degree
  )
    return undefined;
  const { at } = phrase.head;
  const { lexeme } = draft.token(at).word;
  const attribute = subject.nominal.head && ATTRIBUTES.has(draft.lemmaOf(subject.nominal.head, "noun").key);
  // Where nothing has a capital, or after "the only", a word that is neither known nor shaped like an adjective is a name.
  const { adjective = 0, name = 0 } = lexeme.profile?.costs ?? {};
  const sole = subject.kind === "determined" && subject.determiner.word === "the-only";
  const uncased =
    !lexeme.entry &&
    !lexeme.inflections?.participle?.entry &&
    name - adjective <= 1 &&
    (!/\p{Lu}/u.test(draft.sentence.text.slice(1)) || sole);
  if (!lexeme.entry) draft.particular = true;
  return attribute || ((lexeme.name > 0 || uncased) && lexeme.adjective === 0)
    ? { kind: "name", traits: 0, at, to: at }
    : undefined;
}

/** "The owner of Rex is Ann" says what "Ann is the owner of Rex" says. True if the clause was so. */
function inverse(subject: NounPhrase, phrase: VerbPhrase, scope: Scope, draft: Draft): boolean {
  const said = phrase.kind === "not" ? phrase.body : phrase;
  const relational =
    subject.kind === "possessed" || (subject.kind === "determined" && subject.nominal.of !== undefined);
  if (!isDescription(subject)) return false;
  if (
    subject.kind === "determined" &&
    subject.determiner.word === "the-only" &&
    subject.traits & PLURAL &&
    phrase.kind === "be"
  ) {
    exhaust(subject, phrase.phrase, scope, draft);
    return true;
  }
  const unique = subject.kind === "determined" && subject.determiner.word === "the-only";
  const filler =
    said.kind === "be" ? said.phrase : relational || unique ? asName(subject, said, draft) : undefined;
  if (!filler || !refers(filler, relational || unique, draft)) return false;
  // "Bo's tiles are square" says what they are like.
  const [word, last] = massName(filler) ?? [];
  if (subject.traits & PLURAL && word !== undefined && word === last) {
    draft.particular = true;
    if (draft.token(word).word.lexeme.entry?.adjective) return false;
  }
  const general = holds(
    subject,
    ({ word }) => word === "every" || word === "a" || word === "bare" || word === "any",
  );
  // A rule about each holder, or a denial of a bound, is about whatever fills the relation.
  const open = holds(subject, ({ kind }) => kind === "letter" || kind === "gap" || kind === "pronoun");
  if (filler.kind === "bounded" && (said !== phrase || ((general || open) && !scope.setting.condition)))
    return false;
  const fill = (description: NounPhrase, inner: Scope): void => {
    const say = (term: Term, innermost: Scope): void => predicate(description, term, innermost, draft);
    const filled = (innermost: Scope): void =>
      quantify(filler, filler.traits & QUANTITY ? "given" : "subject", innermost, draft, say);
    if (said === phrase) filled(inner);
    else inner.deny(filled);
  };
  const owner = subject.kind === "possessed" ? subject.owner : subject.nominal.of;
  if (!owner) {
    fill(subject, scope);
    return true;
  }
  // The holder comes first in the sentence, so it has the wider scope and later pronouns can find it.
  const role =
    owner.kind === "pronoun"
      ? "given"
      : scope.setting.embedded || scope.setting.condition
        ? "subject"
        : "general";
  quantify(owner, role, scope, draft, (term, inner) => {
    const held: NounPhrase = { kind: "term", traits: 0, term };
    fill(
      subject.kind === "possessed"
        ? { ...subject, owner: held }
        : { ...subject, nominal: { ...subject.nominal, of: held } },
      inner,
    );
  });
  return true;
}

/**
 * Whether an indefinite subject speaks of every such thing, as in "A dog barks", and not of one, as
 * in "A dog barked", "A dog is in the garden" and "A dog chases Bob".
 */
function isGeneral(
  { subject: written, predicate: said, inverted }: Simple,
  scope: Scope,
  draft: Draft,
): boolean {
  const subject = written.kind === "apposition" ? written.head : written;
  const { condition, embedded } = scope.setting;
  const any = subject.kind === "determined" && subject.determiner.word === "any";
  if (any) return !condition && !inverted;
  if (condition || embedded || said.traits & EVENT) return false;
  if (!holds(subject, ({ word }) => word === "a" || word === "bare")) return true;
  const located =
    said.kind === "frame" &&
    !said.head &&
    said.complements.some((item) => item.kind === "preposition" && item.word !== "for");
  const named =
    said.kind === "frame" &&
    said.complements.some(
      (item) => item.kind === "object" && item.phrase.kind === "name" && item.phrase.traits & CAPITALISED,
    );
  const indefinite = subject.kind === "determined" && subject.determiner.word === "a";
  if (!indefinite) return true;
  const christened = holds(subject, ({ word }) => NAMING.has(String(word)));
  if (located || named || christened || subject.nominal.of?.kind === "name") return false;
  // A question goes on about the things that have been spoken of.
  if (!draft.asking || said.kind === "be") return true;
  draft.particular = true;
  const description = descriptionOf(subject.nominal, undefined, scope, draft);
  const particular = holds(
    said,
    ({ kind, traits }) => kind === "value" || (kind === "name" && (Number(traits) & CAPITALISED) !== 0),
  );
  return (
    !mentioned(description, scope, draft) &&
    !((particular || !inverted) && fitting(description, draft).length > 0)
  );
}

/** "Ann and Bo like each other", "Ann and Bo live in the same city". True if the clause was so. */
function collective({ subject, predicate: said }: Simple, scope: Scope, draft: Draft): boolean {
  if (subject.kind !== "list" || subject.connective !== "and") return false;
  const shared = determinedIn(said).filter((phrase) => withoutSame(phrase, draft));
  const reciprocal = holds(said, ({ kind }) => kind === "reciprocal");
  if (!reciprocal && shared.length === 0) return false;
  const members: Term[] = [];
  quantify(subject, "subject", scope, draft, (term, inner) => {
    if (inner !== scope)
      draft.refuse(subject, `Name each of those who share something, or use a rule with X and Y.`);
    members.push(term);
  });
  const { kind } = said;
  const run = (inner: Scope, body: VerbPhrase): void => {
    for (const phrase of shared)
      draft.shared.set(phrase, introduce(withoutSame(phrase, draft) ?? phrase, "object", inner, draft));
    for (const member of members)
      inner.with({ others: members.filter((other) => other !== member) }, () =>
        verbPhrase(body, member, inner, draft),
      );
  };
  if (kind === "not" && !reciprocal) scope.deny((inner) => run(inner, said.body));
  else run(scope, said);
  return true;
}

/** "Ann and Bo are friends", "they are different". True if the clause was so. */
function mutual({ subject, predicate: said }: Simple, scope: Scope, draft: Draft): boolean {
  const listed =
    subject.kind === "list" &&
    subject.connective === "and" &&
    subject.parts.every(({ traits }) => traits & SINGULAR);
  if (!listed && (subject.kind !== "pronoun" || subject.word !== "they")) return false;
  const sameness = samenessIn(said.kind === "not" ? said.body : said, draft);
  const reciprocal = sameness ? undefined : withEachOther(said, draft);
  if (!sameness && !reciprocal) return false;
  draft.particular = true;
  const members: Term[] = [];
  quantify(subject, "subject", scope, draft, (term, inner) => {
    if (inner === scope) members.push(term);
    else verbPhrase(said, term, inner, draft);
  });
  if (members.length < 2) {
    for (const member of members) verbPhrase(said, member, scope, draft);
  } else if (sameness) {
    const say = (inner: Scope): void => compareAll(members, sameness, inner, draft);
    if (said.kind === "not") scope.deny(say);
    else say(scope);
  } else {
    draft.note(
      `This is taken to say what they are to each other. To speak of each alone, put in "both" or "each".`,
    );
    for (const member of members)
      scope.with({ others: members.filter((other) => other !== member) }, () =>
        verbPhrase(reciprocal ?? said, member, scope, draft),
      );
  }
  return true;
}

export function simple(phrase: Simple, scope: Scope, draft: Draft): void {
  if (ofPair(phrase, scope, draft) || areTheOnly(phrase, scope, draft) || roster(phrase, scope, draft))
    return;
  const { predicate: said } = phrase;
  const subject = (said.traits & PLURAL ? undefined : jointlyOwned(phrase.subject)) ?? phrase.subject;
  draft.subject = undefined;
  if (
    subject.kind === "list" &&
    subject.connective === "and" &&
    !(said.traits & PLURAL) &&
    subject.parts.every(({ kind }) => kind === "name")
  ) {
    draft.note(
      `"${draft.quote(subject)}" is taken as several things. If it is one name, put it in double quotes.`,
    );
  }
  if (isAmbient(phrase, scope, draft)) {
    draft.particular = true;
    verbPhrase(said, AMBIENT, scope, draft);
  } else if (
    !inverse(subject, said, scope, draft) &&
    !mutual(phrase, scope, draft) &&
    !collective(phrase, scope, draft)
  ) {
    const role: Role = isGeneral(phrase, scope, draft) ? "general" : "subject";
    quantify(subject, role, scope, draft, (term, inner) => verbPhrase(said, term, inner, draft));
  }
}

/** In "Either a light is on or it is off", the first subject is general and covers both. */
export function generalChoice(phrase: List<Clause>, scope: Scope, draft: Draft): boolean {
  const [first, ...rest] = phrase.parts;
  if (
    phrase.connective === "and" ||
    first?.kind !== "simple" ||
    first.subject.kind !== "determined" ||
    massName(first.subject)
  )
    return false;
  const { subject } = first;
  const repeats = (part: Clause): boolean =>
    part.kind === "simple" &&
    part.subject.kind === "determined" &&
    draft.quote(part.subject).toLowerCase() === draft.quote(subject).toLowerCase();
  // "Cats either purr or cats hiss" has "either" under its subject. "Either cats purr or cats hiss" does not.
  const repeated =
    /\beither\b/.test(draft.key(subject.determiner.at, Math.min(...placesIn(first.predicate)))) &&
    rest.every(repeats);
  const resumed = repeated || rest.every((part) => part.kind === "simple" && part.subject.kind === "pronoun");
  draft.particular = true;
  if (!resumed || !/^(?:a|bare|some|every)$/.test(subject.determiner.word)) return false;
  const word = subject.nominal.head || subject.determiner.word !== "some" ? subject.determiner.word : "a";
  const role = isGeneral(first, scope, draft) ? "general" : "subject";
  quantify({ ...subject, determiner: { ...subject.determiner, word } }, role, scope, draft, (term, inner) => {
    const parts = phrase.parts.map(
      (part): Clause =>
        part.kind === "simple" && (repeated || part === first)
          ? { ...part, subject: { kind: "term", traits: 0, term } }
          : part,
    );
    clause({ ...phrase, parts }, inner, draft);
  });
  return true;
}
