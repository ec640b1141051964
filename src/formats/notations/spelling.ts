/** The name that the notations have for one of English's predicates. */
import { wordingOf } from "../../nl/predicates.js";
import type { Vocabulary } from "../../nl/reading.js";

export function spellingOf(predicate: string, vocabulary: Vocabulary): string {
  const wording = wordingOf(predicate);
  if (wording.kind === "word") return predicate;
  if (wording.kind === "copula") return [wording.word, ...wording.prepositions].join(" ").trim();
  const { modal, lemma, adverbs, prepositions } = wording;
  const verb = modal ? [modal, lemma] : [vocabulary.thirdPerson(lemma)];
  return [...verb, ...adverbs, ...prepositions].join(" ");
}
