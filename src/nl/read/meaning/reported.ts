/** Clauses that are kept as words: "says that the shop is shut", "reads before she sleeps". */

import type { Term } from "../../../kb/logic/formula.js";
import { type Clause, type Complement, holds, type NounPhrase, placesIn } from "../syntax/tree.js";
import { isLogical } from "../words/function-words.js";
import type { Draft } from "./draft.js";
import { quantify } from "./noun-phrases.js";
import type { Scope } from "./scope.js";

type Reported = Complement & { kind: "that" };

/** The words for one person, as they are for "they". */
const AS_PLURAL = new Map(
  Object.entries({
    he: "they",
    she: "they",
    his: "their",
    her: "their",
    is: "are",
    "'s": "are",
    was: "are",
    were: "are",
    has: "have",
    does: "do",
  }),
);

const OWNERS = new Set(["he his", "she her", "they their"]);

function ownSubject(clause: Clause): NounPhrase | undefined {
  const subject = clause.kind === "simple" ? clause.subject : undefined;
  return subject?.kind === "pronoun" && /^(?:he|she|they)$/.test(subject.word) ? subject : undefined;
}

function refuseReported(complement: Reported, draft: Draft): never {
  return draft.refuse(
    complement,
    complement.marker === "that"
      ? `Only "believes that" and "knows that" can be followed by a clause like this.`
      : `I cannot read a clause like this after "${complement.marker}". Make it a sentence of its own, or use "if".`,
  );
}

/** A pronoun can be kept as a word only if it stands for the subject of the verb. */
export function checkReported(
  complements: readonly Complement[],
  subject: Term,
  scope: Scope,
  draft: Draft,
): void {
  for (const item of complements) {
    const pronoun = item.kind === "that" && ownSubject(item.clause);
    if (pronoun)
      scope.with({ gap: undefined, topic: subject }, () =>
        quantify(pronoun, "subject", scope, draft, (term) => {
          if (term !== subject) refuseReported(item, draft);
        }),
      );
  }
}

/** The same words whoever the subject is: "she goes to her room" is "they go to their room". */
function ofAnyone(clause: Clause, draft: Draft): string {
  const places = placesIn(clause);
  const words: string[] = [];
  for (let at = Math.min(...places); at <= Math.max(...places); at++) {
    const head = { kind: "leaf", traits: 0, at, role: "verbs", word: "", flags: 0 } as const;
    const verb = holds(clause, (part) => part.at === at && part.role === "verbs");
    words.push(AS_PLURAL.get(draft.key(at)) ?? (verb ? draft.lemmaOf(head, "verb").key : draft.key(at)));
  }
  return words.join(" ");
}

/** Keeping a clause as words is only safe if they hold no logic, and no reference but to the subject. */
export function reportedWords(complement: Reported, draft: Draft): string {
  const { marker, clause } = complement;
  const own = ownSubject(clause);
  const words = own ? ofAnyone(clause, draft) : draft.quote(clause).toLowerCase();
  const owners = new Set<unknown>([own]);
  const refers = holds(clause, (part) => {
    const owner = part.owner as NounPhrase | undefined;
    if (own && owner?.kind === "pronoun" && OWNERS.has(`${draft.quote(own)} ${owner.word}`.toLowerCase()))
      owners.add(owner);
    return /^(?:pronoun|letter|not|list)$/.test(String(part.kind)) && !owners.has(part);
  });
  if (refers || words.split(" ").some(isLogical)) refuseReported(complement, draft);
  return `${marker} ${marker === "that" ? words.replace(/^(?:an?|the) /, "") : words}`;
}
