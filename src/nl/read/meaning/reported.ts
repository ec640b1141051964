/** Clauses that are kept as words: "says that the shop is shut", "reads before she sleeps". */

import type { Term } from "../../../kb/logic/formula.js";
import { Refusal } from "../refusal.js";
import {
  type Clause,
  type Complement,
  type Determined,
  type Frame,
  holds,
  leafAt,
  type NounPhrase,
  phrasesIn,
  placesIn,
} from "../syntax/tree.js";
import { isLogical } from "../words/function-words.js";
import type { Draft } from "./draft.js";
import { AMBIENT, isAmbient } from "./dummy-subjects.js";
import { quantify } from "./noun-phrases.js";
import type { Scope } from "./scope.js";

type Pronoun = NounPhrase & { kind: "pronoun" };
type Reported = Complement & { kind: "that" };

/** The verbs for one person, as they are for "they". */
const AS_PLURAL = new Map(
  Object.entries({
    am: "are",
    is: "are",
    "'s": "are",
    was: "are",
    were: "are",
    has: "have",
    does: "do",
  }),
);

function refuseReported(complement: Reported, draft: Draft): never {
  return draft.refuse(
    complement,
    complement.marker === "that"
      ? `Only "believes that" and "knows that" can be followed by a clause like this.`
      : `I cannot read a clause like this after "${complement.marker}". Make it a sentence of its own, or use "if".`,
  );
}

function pronounsIn(clause: Clause): Pronoun[] {
  return phrasesIn(clause, ({ kind }) => kind === "pronoun");
}

/** The word that stands for a pronoun's referent wherever the clause is said. */
function standIn(pronoun: Pronoun, clause: Clause, term: Term, subject: Term): string | undefined {
  const owns = holds(clause, ({ owner }) => owner === pronoun);
  if (term === subject)
    return owns ? "their" : holds(clause, (part) => part.subject === pronoun) ? "they" : "them";
  if (term.kind !== "name") return undefined;
  return /^(?:i|m[ey]|your?)$/.test(pronoun.word) ? pronoun.word : `${term.key}${owns ? "'s" : ""}`;
}

/** The one thing that a pronoun stands for, if that can be told before the verb's objects are read. */
function referentOf(
  pronoun: Pronoun,
  { clause }: Reported,
  subject: Term,
  scope: Scope,
  draft: Draft,
): Term | undefined {
  const opens = holds(clause, (part) => part.subject === pronoun);
  if (clause.kind === "simple" && clause.subject === pronoun && isAmbient(clause, scope, draft))
    return AMBIENT;
  const terms: Term[] = [];
  const probe = scope.nested({ gap: undefined, topic: subject });
  draft.subject = subject;
  try {
    quantify(pronoun, opens ? "subject" : "given", probe, draft, (term) => terms.push(term));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  return terms.length === 1 && probe.conditions.length + probe.variables.length === 0 ? terms[0] : undefined;
}

function noteAsWords({ clause }: Reported, draft: Draft): void {
  draft.note(
    `"${draft.quote(clause)}" is kept as words, and nothing follows from it. To claim it, make it a sentence of its own.`,
  );
}

/** To leave before anyone arrives is to leave before each arrives, so the quantifier can stand outside the words. */
function indefiniteSubject({ marker, clause }: Reported): Determined | undefined {
  const subject = clause.kind === "simple" ? clause.subject : undefined;
  if (subject?.kind !== "determined" || !/^(?:before|until|than)$/.test(marker)) return undefined;
  const { head, modifiers, restrictions } = subject.nominal;
  const alone = !head && !subject.among && modifiers.length + restrictions.length === 0;
  return alone && /^(?:any|some)$/.test(subject.determiner.word) ? subject : undefined;
}

/** The clauses that hang from a verb, or from an action after it. */
function clausesIn(complements: readonly Complement[]): Reported[] {
  return complements.flatMap((item) => {
    if (item.kind === "action" && item.phrase.kind === "frame") return clausesIn(item.phrase.complements);
    return item.kind === "that" ? item : [];
  });
}

/**
 * Settles what the pronouns in a verb's clauses stand for. The subject is "they" and a named thing is its
 * name. Anything else is returned as an argument, so that the same words do not match for another thing.
 */
export function settlePronouns(
  complements: readonly Complement[],
  subject: Term,
  scope: Scope,
  draft: Draft,
): Complement[] {
  const others: Complement[] = [];
  const before = draft.subject;
  const object = complements.some((item) => item.kind === "object" && item.phrase.kind !== "pronoun");
  for (const item of clausesIn(complements)) {
    const indefinite = indefiniteSubject(item);
    if (indefinite) {
      draft.standIns.set(indefinite.determiner.at, "it");
      others.push({ kind: "preposition", word: "about", phrase: indefinite });
      noteAsWords(item, draft);
    }
    for (const pronoun of pronounsIn(item.clause)) {
      // In "stirs the soup until it boils", the object is an argument already.
      const plain = /sel(?:f|ves)$/.test(pronoun.word) || (object && /^its?$/.test(pronoun.word));
      const term = plain ? undefined : referentOf(pronoun, item, subject, scope, draft);
      const word = term && standIn(pronoun, item.clause, term, subject);
      draft.standIns.set(pronoun.at, word ?? pronoun.word);
      if (term && !word)
        others.push({ kind: "preposition", word: "about", phrase: { kind: "term", traits: 0, term } });
      if (term !== subject) noteAsWords(item, draft);
    }
  }
  draft.subject = before;
  return others;
}

/** The same words whoever the subject is: "she goes to her room" is "they go to their room". */
function ofAnyone(clause: Clause, draft: Draft): string {
  const places = placesIn(clause);
  const own =
    clause.kind === "simple" &&
    clause.subject.kind === "pronoun" &&
    draft.standIns.get(clause.subject.at) === "they";
  const words: string[] = [];
  for (let at = Math.min(...places); at <= Math.max(...places); at++) {
    const head = leafAt(at, "verbs");
    const verb = own && holds(clause, (part) => part.at === at && part.role === "verbs");
    const plural = own ? AS_PLURAL.get(draft.key(at)) : undefined;
    words.push(draft.standIns.get(at) ?? plural ?? (verb ? draft.lemmaOf(head, "verb").key : draft.key(at)));
  }
  return words.join(" ");
}

function wordsOf(clause: Clause, draft: Draft): string {
  const settled = placesIn(clause).some((at) => draft.standIns.has(at));
  return settled ? ofAnyone(clause, draft) : draft.quote(clause).toLowerCase();
}

function holdsLogic(clause: Clause, draft: Draft): boolean {
  return (
    holds(clause, ({ kind }) => kind === "letter" || kind === "not" || kind === "list") ||
    wordsOf(clause, draft).replaceAll("the most ", "").split(" ").some(isLogical)
  );
}

/** Keeping a clause as words is only safe if they hold no logic, and no reference that is not settled. */
export function reportedWords(complement: Reported, draft: Draft): string {
  const { marker, clause } = complement;
  const refers = pronounsIn(clause).some(({ at }) => !draft.standIns.has(at));
  if (refers || holdsLogic(clause, draft)) refuseReported(complement, draft);
  const words = wordsOf(clause, draft);
  return `${marker} ${marker === "that" ? words.replace(/^(?:an?|the) /, "") : words}`;
}

/** What is said or hoped, if it holds logic and so cannot be kept as words. It is then a point of view of its own. */
export function reportedView({ head, voice, complements }: Frame, draft: Draft): Clause | undefined {
  const [item, more] = complements;
  if (!head || voice !== "active" || more || item?.kind !== "that" || item.marker !== "that")
    return undefined;
  if (!/^(?:says?|said|hope[sd]?)$/.test(head.word) || !holdsLogic(item.clause, draft)) return undefined;
  draft.note(
    `"${draft.quote(item.clause)}" is taken to hold only in what is said or hoped, as if that were a believer.`,
  );
  return item.clause;
}
