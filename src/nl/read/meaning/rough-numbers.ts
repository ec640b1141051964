/** "nearly 200" and "about 200", which give no number to reckon with. */

import { isRough, roughValue } from "../syntax/quantities.js";
import { type Frame, holds, type NounPhrase, placesIn } from "../syntax/tree.js";
import { KIND } from "../words/class-flags.js";
import { MEASURING, TOPICAL } from "../words/senses.js";
import type { Draft } from "./draft.js";

function roughly(phrase: NounPhrase): NounPhrase | undefined {
  if (phrase.kind === "value") return roughValue(phrase);
  return phrase.kind === "determined" && phrase.determiner.bound === "="
    ? { ...phrase, determiner: { ...phrase.determiner, bound: "about" } }
    : undefined;
}

/** "has about 500 cats" and "sold about 500 cats" have an object. "talks about 500 cats" has none. */
export function withRoughObject(phrase: Frame, draft: Draft): Frame | undefined {
  const { head, voice, complements } = phrase;
  const [first, ...rest] = complements;
  if (!head || voice !== "active" || first?.kind !== "preposition" || !/^(?:about|around)$/.test(first.word))
    return undefined;
  const object = roughly(first.phrase);
  if (!object) return undefined;
  draft.particular = true;
  const lemma = draft.lemmaOf(head, "verb").key;
  const round = /0$/.test(draft.key(Math.min(...placesIn(first.phrase))));
  const year = first.phrase.kind === "value" && /^\d{3,4}$/.test(draft.key(first.phrase.at));
  const counts = first.word === "about" ? !TOPICAL.has(lemma) : head.flags & KIND.needsObject;
  const needed = lemma === "have" || MEASURING.has(lemma) || (counts && round && !year);
  return needed ? { ...phrase, complements: [{ kind: "object", phrase: object }, ...rest] } : undefined;
}

export function noteIfRough(phrase: object, draft: Draft): void {
  if (holds(phrase, (part) => isRough(part.bound) || (Array.isArray(part) && isRough(part[0]))))
    draft.note(
      `A rough number cannot be counted or calculated with. For that, give an exact one, or bounds with "between".`,
    );
}
