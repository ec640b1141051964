/** What a pronoun stands for. The choice rests on position, kind and what is known of gender. */

import type { Name, Term } from "../../../kb/logic/formula.js";
import { termKey } from "../../../kb/logic/key.js";
import { substitute } from "../../../kb/logic/traverse.js";
import { ADDRESSEE, SPEAKER } from "../../predicates.js";
import { ANYTHING, phrase as determinedBy } from "../syntax/noun-phrases.js";
import type { NounPhrase } from "../syntax/tree.js";
import type { Mention } from "./discourse.js";
import type { Draft } from "./draft.js";
import { fits, type Gendered } from "./gender.js";
import { isSubject, type Role, type Say } from "./noun-phrases.js";
import { forEach, introduce } from "./quantifiers.js";
import type { Scope } from "./scope.js";

type Pronoun = NounPhrase & { kind: "pronoun" };

const WE: Name = { kind: "name", key: "we", text: "we" };
const PERSONS: readonly (readonly [RegExp, string])[] = [
  [/^(?:i|me|my|myself)$/, "i"],
  [/^you/, "you"],
  [/^(?:we|us|our)/, "we"],
  [/^(?:he|him|his|himself)$/, "he"],
  [/^(?:she|her)/, "she"],
  [/^it/, "it"],
  [/^there$/, "there"],
];
/** Candidates this close in rank are worth a note. */
const CLOSE = 1.5;
/** How many candidates the knowledge base is asked about. */
const MOST_CHECKED = 6;

/** Lower is likelier; undefined rules it out. */
function rank(mention: Mention, person: string, used: string | undefined): number | undefined {
  const { term, category, plural, group, subject } = mention;
  const proper = term.kind === "name" && !term.described;
  const bound = term.kind === "variable" && !group;
  const position = subject ? -1 : 0;
  if (term === SPEAKER || term === ADDRESSEE || term === WE) return undefined;
  if (person === "there") return subject || group || category === "person" ? undefined : proper ? -1 : 0;
  // One thing is "they" only if it may be a person or a body of people.
  if (person === "they" && !plural && term.kind === "name" && (category === "unit" || category === "thing"))
    return undefined;
  if (person === "they")
    return (
      position -
      (bound && (plural || subject || category === "person" || !category) ? 2 : 0) -
      (plural ? (group ? 2.5 : 1.5) : 0) -
      (category === "person" ? 1 : 0) +
      (plural || mention.scope ? 0 : 12)
    );
  if ((group && plural) || (used && used !== person)) return undefined;
  const again = (used ? -2 : 0) + (plural ? 3 : 0);
  if (person === "it")
    return category === "person" && (mention.noun ?? "person") === "person"
      ? undefined
      : position + again + (category === "person" ? 3.5 : 0) + (bound ? -2 : proper ? 1.5 : 0);
  return position + again + (category === "person" ? -2 : proper ? -1.5 : category === "thing" ? 4 : 0);
}

interface Candidate {
  readonly mention: Mention;
  readonly rank: number;
  /** How many statements back it is. */
  readonly distance: number;
}

function ranked(
  mentions: readonly Mention[],
  person: string,
  excluded: Term | undefined,
  distance: number,
): Candidate[] {
  const pronouns = new Map(
    mentions.flatMap(({ term, pronoun: used }) => (used ? [[termKey(term), used]] : [])),
  );
  return mentions.toReversed().flatMap((mention) => {
    const key = termKey(mention.term);
    const found =
      excluded && !mention.group && termKey(excluded) === key
        ? undefined
        : rank(mention, person, pronouns.get(key));
    return found === undefined ? [] : [{ mention, rank: found + distance * 6, distance }];
  });
}

function isPersonalName({ term, impersonal }: Mention): boolean {
  return term.kind === "name" && !term.described && !impersonal;
}

/**
 * Drops those that "he" or "she" is known not to fit. Between two names of one sentence, a reader
 * would go by the names' genders, so position is no guide and only what is known can decide.
 */
function byGender(
  phrase: Pronoun,
  person: Gendered,
  sorted: readonly Candidate[],
  draft: Draft,
): Candidate[] {
  const recent = [...draft.mentions, ...draft.memory.discourse.latest().flatMap((said) => said.mentions())];
  const possible = sorted
    .filter(
      ({ mention }, place) =>
        sorted.findIndex((other) => termKey(other.mention.term) === termKey(mention.term)) === place,
    )
    .slice(0, MOST_CHECKED)
    .map((candidate) => ({ ...candidate, fit: fits(person, candidate.mention, recent, draft) }))
    .filter(({ fit }) => fit !== false);
  const [best] = possible;
  if (!best || best.fit) return possible;
  const rivals = possible.filter((other) => other !== best && other.distance === best.distance);
  const known = rivals.find(({ fit, mention }) => fit && !mention.plural);
  if (known) return [known, best];
  const rival = isPersonalName(best.mention) && rivals.find(({ mention }) => isPersonalName(mention));
  if (!rival) return possible;
  const [one, other] = [best.mention.text, rival.mention.text];
  const advice = `Write the name, or first say who is ${person === "he" ? "male" : "female"}.`;
  return draft.refuse(
    phrase,
    `"${draft.written(phrase.at)}" could be ${one} or ${other}. ${advice}`,
    "refused",
  );
}

/** Of two names in one sentence, "it" is the one that is not known to be a "he" or a "she". */
function byKind(phrase: Pronoun, sorted: Candidate[], draft: Draft): Candidate[] {
  const [best] = sorted;
  if (!best || !isPersonalName(best.mention) || best.mention.pronoun || !/^\p{Lu}/u.test(best.mention.text))
    return sorted;
  const rival = sorted.find(
    ({ mention, distance }) =>
      distance === best.distance &&
      isPersonalName(mention) &&
      termKey(mention.term) !== termKey(best.mention.term),
  );
  if (!rival) return sorted;
  const things = [best, rival].filter(({ mention }) => fits("he", mention, [], draft) === undefined);
  if (things.length === 1) return things;
  const names = `${best.mention.text} or ${rival.mention.text}`;
  return draft.refuse(phrase, `"${draft.written(phrase.at)}" could be ${names}. Write the name.`, "refused");
}

function antecedent(phrase: Pronoun, person: string, role: Role, scope: Scope, draft: Draft): Mention {
  const possessive = role === "given";
  const excluded = isSubject(role) || possessive ? undefined : draft.subject;
  const visible = draft.mentions.filter((mention) => mention.scope && scope.sees(mention.scope));
  // In "a fish that they caught", "they" is not the fish.
  const { gap } = scope.setting;
  // Nor is "his" the boy's in "taller than every boy in his class".
  const standard = possessive && /\bthan (?:\S+ ){1,3}(?:in|from)$/.test(draft.key(0, phrase.at - 1));
  const described = (isSubject(role) || standard) && gap && "term" in gap ? gap.term : undefined;
  let candidates = ranked(visible, person, excluded ?? described, 0);
  const gendered = person === "he" || person === "she";
  if (gendered || !candidates.some((candidate) => candidate.rank < 3)) {
    draft.memory.referents.settle?.();
    for (const [back, said] of draft.memory.discourse.latest().entries())
      candidates.push(...ranked(said.mentions(), person, excluded, back + 1));
  }
  const own = (candidate: Candidate): number =>
    possessive && candidate.mention.term === draft.subject
      ? 1.25
      : isSubject(role) && person !== "it" && candidate.mention.term === scope.setting.topic
        ? 3
        : 0;
  candidates.sort((a, b) => a.rank - own(a) - (b.rank - own(b)));
  if (gendered) candidates = byGender(phrase, person, candidates, draft);
  if (person === "it") candidates = byKind(phrase, candidates, draft);
  const [best] = candidates;
  const written = draft.written(phrase.at);
  if (!best)
    return draft.refuse(
      phrase,
      `I cannot tell what "${written}" stands for. Use a name or a description.`,
      "refused",
    );
  const rival = candidates.find(
    ({ mention }) =>
      termKey(mention.term) !== termKey(best.mention.term) && !(gendered && mention.impersonal),
  );
  if (!best.mention.scope) draft.refersBack = true;
  if (rival && !own(best) && rival.rank - best.rank <= CLOSE) {
    draft.note(
      `"${written}" is taken as ${best.mention.text}. If you meant ${rival.mention.text}, write that.`,
    );
  }
  return best.mention;
}

/** In a rule, "you" is anyone. */
function addressee(phrase: Pronoun, role: Role, scope: Scope, draft: Draft): Term {
  const known = draft.letters.findLast((each) => each.letter === "you" && scope.sees(each.scope));
  const { letters } = scope.setting;
  if (known || !letters || letters === "conclusion") return known?.term ?? ADDRESSEE;
  const term = draft.declare(letters);
  draft.letters.push({ letter: "you", term, scope: letters });
  draft.mentions.push({
    term,
    text: draft.written(phrase.at),
    scope: letters,
    subject: isSubject(role),
    pronoun: "you",
    conditions: [],
    variables: [term.name],
  });
  return term;
}

/** "If it is a cat then it purrs", with nothing before it for "it" to stand for, is a rule for anything. */
function isAnything({ at, word }: Pronoun, person: string, scope: Scope, draft: Draft): boolean {
  if (at !== 1 || !scope.setting.condition || (word !== "it" && word !== "they")) return false;
  if (!draft.sentence.tokens.slice(2).some((token) => token.word.lexeme.key === word)) return false;
  draft.memory.referents.settle?.();
  return draft.memory.discourse
    .latest()
    .every((said) => ranked(said.mentions(), person, undefined, 1).length === 0);
}

export function pronoun(phrase: Pronoun, role: Role, scope: Scope, draft: Draft, say: Say): void {
  const person = PERSONS.find(([forms]) => forms.test(phrase.word))?.[1] ?? "they";
  draft.particular = true;
  if (/sel(?:f|ves)$/.test(phrase.word)) {
    say(draft.subject ?? draft.refuse(phrase, `"${phrase.word}" needs a subject before it.`), scope);
  } else if (person === "i" || person === "we" || person === "you") {
    say(person === "i" ? SPEAKER : person === "we" ? WE : addressee(phrase, role, scope, draft), scope);
  } else if (isAnything(phrase, person, scope, draft)) {
    say(introduce(determinedBy("some", phrase.at, ANYTHING), role, scope, draft), scope);
  } else {
    refer(antecedent(phrase, person, role, scope, draft), person, role, scope, draft, say);
  }
}

function refer(mention: Mention, person: string, role: Role, scope: Scope, draft: Draft, say: Say): void {
  const { term, group, conditions } = mention;
  const used = person === "they" || person === "there" ? undefined : person;
  const { variables: _, ...again } = mention;
  draft.mentions.push({
    ...again,
    scope: mention.scope ?? draft.root,
    subject: isSubject(role),
    pronoun: used,
  });
  if (!group) {
    say(term, scope);
  } else if (group !== "described") {
    for (const member of group) say(member, scope);
  } else {
    const fill = (left: Scope): Term => {
      const member = draft.declare(left);
      const renaming = new Map(term.kind === "variable" ? [[term.name, member]] : []);
      for (const condition of conditions) left.add(substitute(condition, renaming));
      draft.mentions.push({
        term: member,
        text: mention.text,
        scope: left,
        subject: isSubject(role),
        plural: true,
        conditions: [],
      });
      return member;
    };
    forEach(scope, fill, say);
  }
}
