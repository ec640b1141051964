/** The words of a sentence, and a phrasing's pattern as fixed stretches of words between variables. */
import { fold } from "../predicates.js";
import { isLogical } from "../read/words/function-words.js";

export interface Word {
  readonly key: string;
  readonly start: number;
  readonly end: number;
}

export interface Pattern {
  readonly variables: readonly string[];
  /** The folded words before each variable, then those after the last. */
  readonly stretches: readonly (readonly string[])[];
}

const MAX_VARIABLES = 5;

/** A quoted name is one word, so that nothing inside it is ever rewritten. */
export function wordsOf(text: string): Word[] {
  const pattern =
    /["“][^"”]*["”]|[\p{L}\p{M}\p{N}]+?(?=n['’]t\b)|n['’]t\b|['’]s\b|\d+(?:[.,]\d+)+|[\p{L}\p{M}\p{N}]+|[^\s\-‐‑]/giu;
  return [...text.matchAll(pattern)].map(({ 0: word, index }) => {
    const key = fold(word);
    return { key: key === "n't" ? "not" : key, start: index, end: index + word.length };
  });
}

export function withoutEndMark(text: string): string {
  return text.trim().replace(/[.!]$/, "");
}

/** Returns the reason if it cannot be a pattern. */
export function parsePattern(written: string): Pattern | string {
  const text = withoutEndMark(written);
  const words = wordsOf(text);
  const variables: string[] = [];
  const stretches: string[][] = [[]];
  for (const [at, { key, start, end }] of words.entries()) {
    const letters = text.slice(start, end);
    // "A" and "I" are words as well.
    const outer = at === 0 || at === words.length - 1 || words[at + 1]?.key === "'s";
    if (/^[a-z]\d*$/.test(key) && ((outer && letters !== key) || !/^[ai]$/.test(key))) {
      variables.push(letters);
      stretches.push([]);
    } else stretches.at(-1)?.push(key);
  }
  if (variables.length === 0)
    return 'A phrasing needs a letter for each thing it is about, as in "X works under Y".';
  if (variables.length > MAX_VARIABLES) return `A phrasing can have at most ${MAX_VARIABLES} variables.`;
  if (new Set(variables).size < variables.length)
    return "A variable can stand only once in a phrasing's pattern.";
  if (stretches.slice(1, -1).some(({ length }) => length === 0))
    return "A phrasing needs a word between any two variables.";
  if (stretches.flat().every((word) => isLogical(word) || /^(?:is|are|an?|the|\P{L}+|'s)$/u.test(word))) {
    return "A phrasing needs a word of its own: it cannot change what the small words of logic mean.";
  }
  return { variables, stretches };
}
