import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Sieve } from "../../src/nl/read/skim/sieve.js";
import { SPELLED_OUT } from "../../src/nl/read/syntax/grammar.js";
import { ABBREVIATED } from "../../src/nl/read/words/abbreviations.js";
import { FIXED } from "../../src/nl/read/words/function-words.js";
import { isUnlisted } from "../../src/nl/read/words/lexicon.js";
import { WITH_SENSE } from "../../src/nl/read/words/senses.js";
import { isOrdinaryWord } from "../../src/nl/read/words/tokens.js";
import { VALUE_WORDS } from "../../src/nl/read/words/values.js";
import { isFeatureless } from "../../src/nl/read/words/word-classes.js";
import { hashOf, WordTable } from "../../src/nl/read/words/word-table.js";

describe("the table of words", () => {
  it("numbers the words of a text in order, and finds each again in another", () => {
    const words = Array.from({ length: 5000 }, (_, n) => `w${n.toString(36)}`);
    const text = words.join(" ");
    const table = new WordTable();
    const numbers = [...text.matchAll(/\S+/g)].map(({ 0: word, index }) =>
      table.find(text, index, index + word.length, hashOf(word), true),
    );
    expect(numbers).toEqual(words.map((_, n) => n));
    expect(words.map((word) => table.numberOf(word))).toEqual(numbers);
    expect(numbers.map((n) => table.word(n))).toEqual(words);
    expect([table.numberOf("x0"), table.numberOf("W0"), table.size]).toEqual([-1, -1, 5000]);
  });

  it("keeps apart words that share a hash", () => {
    const table = new WordTable();
    const words = ["abc", "abd", "ab", "abcd", "abd"];
    expect(words.map((word) => table.find(word, 0, word.length, 7, true))).toEqual([0, 1, 2, 3, 1]);
  });
});

describe("the sieve for new words", () => {
  const sieve = new Sieve();
  const passes = (word: string) =>
    sieve.passes(`Is ${word} here`, 3, 3 + word.length, hashOf(word.toLowerCase()));

  it("passes made-up names and nouns", () => {
    expect(["Zorbo", "kafubaban", "Qo"].map(passes)).toEqual([true, true, true]);
  });

  it("holds back every word that L lists, and its contractions", () => {
    const listed = [FIXED, SPELLED_OUT, WITH_SENSE, VALUE_WORDS, ABBREVIATED].flatMap((list) => [...list]);
    const words = [
      ...listed.filter((word) => /^[a-z]+$/.test(word)),
      "Shouldnt",
      "cannot",
      "Nonhuman",
      "Cat",
    ];
    expect(words.filter(passes)).toEqual([]);
  });

  it("passes only what the lists themselves would", () => {
    const pieces = "non ca do nt not al ic ed ing men ren ple eet ship st zo ku ba q x 7 cat red".split(" ");
    const words = fc
      .sample(fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 3 }), {
        seed: 3,
        numRuns: 4000,
      })
      .map((parts) => parts.join(""))
      .filter((word) => /^[a-z]/.test(word) && passes(word.charAt(0).toUpperCase() + word.slice(1)));
    expect(words.length).toBeGreaterThan(200);
    const isPlain = (key: string) =>
      isOrdinaryWord(key) && isUnlisted(key, hashOf(key)) && isFeatureless(key);
    expect(words.filter((word) => !isPlain(word))).toEqual([]);
  });
});
