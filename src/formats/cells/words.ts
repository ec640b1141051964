/** Words from a data file, as the reader would take them in a sentence. */
import { termsIn } from "../../kb/logic/traverse.js";
import { fold } from "../../nl/predicates.js";
import { lookUp } from "../../nl/read/words/dictionary.js";
import { headIndex, lemmasOf } from "../../nl/read/words/morphology.js";
import type { Reader } from "../../nl/reading.js";

/** So that the column "Skills" answers "Is Go a skill of Ann?". */
export function singular(noun: string): string {
  const words = fold(noun).split(" ");
  const head = headIndex(words);
  const word = words[head] ?? "";
  const lemmas = lemmasOf(word, lookUp(word), "plural");
  return words.with(head, (lemmas?.entry && lemmas.lemmas[0]) || word).join(" ");
}

/** The unit that a word after a number stands for. Undefined if L takes the word for none. */
export type UnitOf = (word: string, one: boolean) => string | undefined;

/** The reader also learns each unit as it is written, so that "kg" is never shown as "kgs". */
export function unitsBy(reader: Reader): UnitOf {
  const known = new Map<string, string | undefined>();
  return (word, one) => {
    const text = `"x" is less than ${one ? 1 : 2} ${word}.`;
    if (known.has(text)) return known.get(text);
    const reading = reader.read({ file: "unit", line: 1, column: 1, text });
    let unit: string | undefined;
    if (reading.kind === "understood" && reading.meaning.kind === "statement") {
      unit = termsIn(reading.meaning.formula).find((term) => term.kind === "amount")?.unit;
      if (unit) reader.commit(reading, { wordsOnly: true });
    }
    known.set(text, unit);
    return unit;
  };
}
