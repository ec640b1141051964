/**
 * Most new words in a large file are in no list and have no telling ending. This tells so where the
 * word stands, without cutting it out. It may fail to tell, and then the lists themselves are asked.
 */
import { SPELLED_OUT } from "../syntax/grammar.js";
import { ABBREVIATED } from "../words/abbreviations.js";
import { lookUp, mayBeListed } from "../words/dictionary.js";
import { FIXED } from "../words/function-words.js";
import { INFLECTED_ENDING } from "../words/lexicon.js";
import { DENYING, WITH_SENSE } from "../words/senses.js";
import { UNMARKED_FORMS } from "../words/tokens.js";
import { VALUE_WORDS } from "../words/values.js";
import { TELLING_ENDING } from "../words/word-classes.js";
import { hashOf } from "../words/word-table.js";

const MARK_SHIFT = 16;

export class Sieve {
  /** By the top bits of a hash: whether a word of L's own lists has them. */
  private readonly marks = new Uint8Array(2 ** (32 - MARK_SHIFT));
  /** Looks back from the end of a word. */
  private readonly telling = new RegExp(
    `(?<=${INFLECTED_ENDING}|${TELLING_ENDING}|${UNMARKED_FORMS}|(?:\\d|${DENYING})[a-z]*)`,
    "iy",
  );

  constructor() {
    for (const list of [FIXED, SPELLED_OUT, WITH_SENSE, VALUE_WORDS, ABBREVIATED])
      for (const word of list) this.marks[hashOf(word) >>> MARK_SHIFT] = 1;
  }

  /** Whether a word of ASCII letters and digits is sure to be ordinary, unlisted and featureless. */
  passes(text: string, start: number, end: number, hash: number): boolean {
    if (end - start < 2 || this.marks[hash >>> MARK_SHIFT] === 1) return false;
    this.telling.lastIndex = end;
    return (
      !this.telling.test(text) && !(mayBeListed(hash) && lookUp(text.slice(start, end).toLowerCase(), hash))
    );
  }
}
