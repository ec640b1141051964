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

/** Most names and words are one run of ASCII letters, which is quicker to tell than the rest. */
const ONE_WORD = /^[A-Za-z]{2,}$/;

function isWords(text: string): boolean {
  return /^\p{L}[\p{L}\p{M}\d]*(?:[ '’_-][\p{L}\p{M}\d]+)*$/u.test(text);
}

/** "me" is the form for every place but the subject, which is seen to where a clause is put together. */
function pronoun({ key }: Name): string | undefined {
  return key === SPEAKER.key ? "me" : key === ADDRESSEE.key ? "you" : undefined;
}

function isPlain({ key, text }: Name): boolean {
  if (ONE_WORD.test(text)) return !isFunctionWord(key);
  return (
    isWords(text) && !/^\p{Lu}\d*$/u.test(text) && !isFunctionWord(key) && !key.split(" ").some(isLogical)
  );
}

/** As people would write it. */
export const READABLE: Spelling = {
  name: (name) => pronoun(name) ?? (name.described || isPlain(name) ? name.text : quoteName(name.text)),
  quoted: (word) => {
    const plain = ONE_WORD.test(word)
      ? !isReserved(word)
      : isWords(word) && !word.split(" ").some(isReserved);
    return plain ? undefined : quoteWord(word);
  },
};

/** Without quotes, whether a name is read as one depends on what was said before: "Robins can swim". */
export const EXACT: Spelling = {
  name: (name) => (name.described ? name.text : quoteName(name.text)),
  quoted: (word) => (/^\p{L}{2,}$/u.test(word) && !isFunctionWord(word) ? undefined : quoteWord(word)),
};
