/** Sentences that list the members of a class: "The Low Countries are A, B and C", "Members include A and B". */

import { spanning } from "../syntax/nominals.js";
import { phrase as determinedBy } from "../syntax/noun-phrases.js";
import { CAPITALISED } from "../syntax/traits.js";
import { type Determined, type NounPhrase, PLURAL, placesIn, type Simple } from "../syntax/tree.js";
import { DIVISIONS } from "../words/senses.js";
import type { Draft } from "./draft.js";
import { predicate } from "./identity.js";
import { nounOf } from "./nominals.js";
import { massName, quantify } from "./noun-phrases.js";
import { categoryOf } from "./postulates.js";
import type { Scope } from "./scope.js";

function isName({ kind, traits }: NounPhrase): boolean {
  return kind === "name" && (traits & CAPITALISED) !== 0;
}

function areNames(phrase: NounPhrase): boolean {
  return phrase.kind === "list" && phrase.connective === "and" && phrase.parts.every(isName);
}

function isPersonal(noun: string): boolean {
  return noun === "person" || categoryOf(noun) === "person";
}

/** The class that a name in the plural speaks of. */
function classNamed(subject: NounPhrase, draft: Draft): Determined | undefined {
  if (subject.kind !== "name" || subject.at === subject.to) return undefined;
  const { at, to } = subject;
  const { entry, inflections } = draft.token(to).word.lexeme;
  if (!inflections?.plural?.entry || entry?.proper) return undefined;
  const nominal = spanning(at, to, "nouns");
  return determinedBy("bare", at, nominal);
}

/** "The options are tea, coffee and milk" does not say that each option is all three. */
function listedKinds(
  { subject, predicate: said }: Simple,
  draft: Draft,
): readonly [Determined, NounPhrase] | undefined {
  if (
    subject.kind !== "determined" ||
    !(subject.traits & PLURAL) ||
    !/^(?:bare|the)$/.test(subject.determiner.word)
  )
    return undefined;
  const whole = said.kind === "be" ? said.phrase : said;
  if (whole.kind !== "list" || whole.connective !== "and" || !subject.nominal.head) return undefined;
  const parts = whole.parts.flatMap((part) => {
    const phrase = part.kind === "be" ? part.phrase : part;
    return phrase.kind === "name" || (phrase.kind === "determined" && massName(phrase)) ? phrase : [];
  });
  if (parts.length < whole.parts.length || parts.every(isName)) return undefined;
  draft.particular = true;
  const adjective = parts.some(
    (part) => draft.token(Math.max(...placesIn(part))).word.lexeme.entry?.adjective === 1,
  );
  if (adjective || !DIVISIONS.has(draft.lemmaOf(subject.nominal.head, "noun").key)) return undefined;
  const each = determinedBy("bare", subject.determiner.at, subject.nominal);
  return [each, { kind: "list", traits: PLURAL, connective: "and", parts }];
}

/** The class and its members, if the clause lists them. */
function rosterOf(
  { subject, predicate: said }: Simple,
  draft: Draft,
): readonly [Determined, NounPhrase] | undefined {
  if (said.kind === "be" && said.traits & PLURAL && areNames(said.phrase)) {
    draft.particular = true;
    const whole = classNamed(subject, draft);
    return whole && [whole, said.phrase];
  }
  if (said.kind !== "frame" || said.head?.word !== "include" || subject.kind !== "determined")
    return undefined;
  const [members, more] = said.complements;
  if (
    members?.kind !== "object" ||
    more ||
    !(isName(members.phrase) || areNames(members.phrase)) ||
    !/^(?:bare|the)$/.test(subject.determiner.word)
  )
    return undefined;
  // Rooms include Wi-Fi and HBO as parts, but people have no such parts.
  draft.particular = true;
  const personal = subject.traits & PLURAL && isPersonal(nounOf(subject.nominal, draft).key ?? "");
  return personal
    ? [{ ...subject, determiner: { ...subject.determiner, word: "bare" } }, members.phrase]
    : undefined;
}

/** True if the clause was such a list. */
export function roster(clause: Simple, scope: Scope, draft: Draft): boolean {
  const [whole, members] = rosterOf(clause, draft) ?? listedKinds(clause, draft) ?? [];
  if (!whole || !members) return false;
  quantify(members, "subject", scope, draft, (term, inner) => predicate(whole, term, inner, draft));
  return true;
}

/** "Ann and Bo are the only members": they are, and nothing else is. True if the clause was so. */
export function areTheOnly({ subject, predicate: said }: Simple, scope: Scope, draft: Draft): boolean {
  const phrase = said.kind === "be" ? said.phrase : undefined;
  if (phrase?.kind !== "determined" || phrase.determiner.word !== "the-only" || !(phrase.traits & PLURAL))
    return false;
  const listed = subject.kind === "list" ? subject.parts : [subject];
  if (
    !listed.every(
      (part) => part.kind === "name" || (part.kind === "determined" && part.determiner.word === "bare"),
    )
  )
    return false;
  exhaust(phrase, subject, scope, draft);
  return true;
}

/** Says that whatever "the only Ns" describes is among the members. */
export function exhaust(only: Determined, members: NounPhrase, scope: Scope, draft: Draft): void {
  const each: Determined = { ...only, determiner: { ...only.determiner, word: "the" } };
  quantify({ kind: "only", traits: 0, body: members }, "subject", scope, draft, (term, inner) =>
    predicate(each, term, inner, draft),
  );
}
