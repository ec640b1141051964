/** Words from a data file, as the reader would take them in a sentence. */
import { fold } from "../../nl/predicates.js";
import { lookUp } from "../../nl/read/words/dictionary.js";
import { headIndex, lemmasOf } from "../../nl/read/words/morphology.js";

/** So that the column "Skills" answers "Is Go a skill of Ann?". */
export function singular(noun: string): string {
  const words = fold(noun).split(" ");
  const head = headIndex(words);
  const word = words[head] ?? "";
  const lemmas = lemmasOf(word, lookUp(word), "plural");
  return words.with(head, (lemmas?.entry && lemmas.lemmas[0]) || word).join(" ");
}
