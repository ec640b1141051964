import { KIND } from "./class-flags.js";
import { isFunctionWord } from "./function-words.js";
import type { Lexeme } from "./lexicon.js";
import { TAKING_GERUND } from "./senses.js";

/** Other adverbs, such as "abroad" and "hard", follow their verb. */
const BEFORE_VERBS =
  /ly$|^(?:often|always|first|once|twice|almost|now|still|also|never|perhaps|maybe|thereby|sometimes|just|even|later|soon|long|well|better|further|rather|quite|again)$/;

export function kindsOf({ key, entry, inflections = {} }: Lexeme, lemma: string): number {
  const { third, past, gerund } = inflections;
  let kinds = 0;
  if (isFunctionWord(key) || ((inflections.plural?.entry ?? third?.entry ?? entry) && !entry?.proper))
    kinds |= KIND.common;
  if (inflections.plural?.entry?.category === "unit") kinds |= KIND.units;
  if (inflections.plural?.entry?.category === "person") kinds |= KIND.people;
  if (entry?.category === "person") kinds |= KIND.person;
  if (((third ?? past ?? gerund)?.entry ?? entry)?.transitive === 2) kinds |= KIND.needsObject;
  if (gerund?.entry?.transitive) kinds |= KIND.transitiveGerund;
  if (TAKING_GERUND.has(lemma)) kinds |= KIND.takesGerund;
  if (entry?.verb === 1 && entry.transitive && past?.entry?.transitive === 0) kinds |= KIND.presentWithObject;
  if (entry?.adverb && !BEFORE_VERBS.test(key)) kinds |= KIND.trailing;
  return kinds;
}
