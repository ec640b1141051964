/** What English a relation's name stands for, judged by the form of its words. */
import { lookUp } from "../../nl/read/words/dictionary.js";
import { isFunctionWord, isPreposition } from "../../nl/read/words/function-words.js";
import { type Inflection, lemmasOf, thirdPersonOf } from "../../nl/read/words/morphology.js";
import type { Vocabulary } from "../../nl/reading.js";

export type Guess =
  /** `reversed` is for a name such as `capital_of`, whose first argument is the one that fills the relation. */
  | { readonly role: "noun" | "adjective"; readonly word: string; readonly reversed?: true }
  /** A clause in L about the variables X, Y and Z, which stand for the arguments in order. */
  | { readonly role: "clause"; readonly clause: string };

const PLACES = ["X", "Y", "Z"];

/** Higher is more usual. */
function frequency(word: string, part: "noun" | "verb" | "adjective"): number {
  const rank = lookUp(word)?.[part] ?? 0;
  return rank === 0 ? 0 : 4 - rank;
}

function lemma(word: string, inflection: Inflection): string | undefined {
  return lemmasOf(word, lookUp(word), inflection)?.lemmas[0];
}

/** The form that goes with one subject, if the word is more likely a verb than anything else. */
function finite(word: string, vocabulary: Vocabulary): string | undefined {
  const own = Math.max(frequency(word, "noun"), frequency(word, "adjective"));
  const [third, past, singular] = [lemma(word, "third"), lemma(word, "past"), lemma(word, "plural")];
  if (word === "has") return word;
  if (vocabulary.describes(word, 1) || (singular && vocabulary.describes(singular, 1))) return undefined;
  if (third)
    return (own < 3 || frequency(third, "verb") === 3) &&
      frequency(third, "verb") + 1 >= frequency(third, "noun") &&
      !/[ui]s$/.test(word)
      ? word
      : undefined;
  if (past) return frequency(word, "noun") < 3 ? word : undefined;
  return frequency(word, "verb") > own ? thirdPersonOf(word) : undefined;
}

function clause(front: readonly string[], prepositions: readonly string[], arity: number): Guess | undefined {
  const objects = arity - 1 - prepositions.length;
  if (arity > PLACES.length || objects < 0 || objects > (front[0] === "is" ? 0 : 1)) return undefined;
  const tail = prepositions.flatMap((preposition, at) => [preposition, PLACES[1 + objects + at]]);
  return { role: "clause", clause: ["X", ...front, ...PLACES.slice(1, 1 + objects), ...tail].join(" ") };
}

export function guess(name: readonly string[], arity: number, vocabulary: Vocabulary): Guess {
  const copular = name[0] === "is" && name.length > 1;
  const words = copular ? name.slice(1) : name;
  const stem = words.slice(0, words.findLastIndex((word) => !isPreposition(word)) + 1);
  const prepositions = words.slice(stem.length);
  const [first = "", last = ""] = [stem[0], stem.at(-1)];
  const adjective =
    frequency(last, "adjective") > frequency(last, "noun") ||
    (!frequency(last, "noun") && !!lemma(last, "participle"));
  const noun = (parts: readonly string[]): string =>
    parts.with(-1, (frequency(last, "noun") < 3 && lemma(last, "plural")) || last).join(" ");
  const fallback: Guess = { role: arity === 1 && adjective ? "adjective" : "noun", word: name.join(" ") };
  if (arity === 0 || words.some((word) => !/^\p{L}{2,}$/u.test(word))) return fallback;
  if (arity === 2 && first === "has" && stem.length > 1 && prepositions.length === 0) {
    return { role: "noun", word: noun(stem.slice(1)) };
  }
  // Alone or before a preposition, a participle is said of the first argument: "scheduled", "located in".
  const passive = !!lemma(first, "participle") && !lemma(first, "third") && arity === prepositions.length + 1;
  const verb =
    stem.length === 1 &&
    !copular &&
    !passive &&
    (first === "has" || !isFunctionWord(first)) &&
    finite(first, vocabulary);
  if (verb) return clause([verb], prepositions, arity) ?? fallback;
  if (prepositions.length === 0) {
    return arity === 1 && adjective
      ? { role: "adjective", word: words.join(" ") }
      : { role: "noun", word: arity > 2 ? words.join(" ") : noun(words) };
  }
  if (arity === 2 && prepositions.join() === "of" && stem.length > 0 && !adjective) {
    return { role: "noun", word: noun(stem), reversed: true };
  }
  return clause(["is", ...stem], prepositions, arity) ?? fallback;
}
