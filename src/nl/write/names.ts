/** When a name or a word needs quotes. */
import type { Name } from "../../kb/logic/formula.js";
import { ADDRESSEE, quoteName, quoteWord, SPEAKER } from "../predicates.js";
import { isFunctionWord, isLogical, isReserved } from "../read/words/function-words.js";

/** How names and words are set down. */
export interface Spelling {
  name(name: Name): string;
  /** Undefined if the word can stand as it is, and be inflected. */
  quoted(word: string): string | undefined;
}

const WORDS = /^\p{L}[\p{L}\p{M}\d]*(?:[ '’_-][\p{L}\p{M}\d]+)*$/u;
const LETTER = /^\p{Lu}\d*$/u;

/** "me" is the form for every place but the subject, which is seen to where a clause is put together. */
function pronoun({ key }: Name): string | undefined {
  return key === SPEAKER.key ? "me" : key === ADDRESSEE.key ? "you" : undefined;
}

function isPlain({ key, text }: Name): boolean {
  return WORDS.test(text) && !LETTER.test(text) && !isFunctionWord(key) && !key.split(" ").some(isLogical);
}

/** As people would write it. */
export const READABLE: Spelling = {
  name: (name) => pronoun(name) ?? (name.described || isPlain(name) ? name.text : quoteName(name.text)),
  quoted: (word) => (WORDS.test(word) && !word.split(" ").some(isReserved) ? undefined : quoteWord(word)),
};

/** Without quotes, whether a name is read as one depends on what was said before: "Robins can swim". */
export const EXACT: Spelling = {
  name: (name) => (name.described ? name.text : quoteName(name.text)),
  quoted: (word) => (/^\p{L}{2,}$/u.test(word) && !isFunctionWord(word) ? undefined : quoteWord(word)),
};
