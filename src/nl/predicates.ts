/** How words become predicate keys and names, so that every notation means the same by them. */
import type { Name } from "../kb/logic/formula.js";

const PLAIN = /^[A-Za-z0-9]*$/;

/** Letter case, hyphen-or-space-or-underscore and the style of quotes do not change what a word means. */
export function fold(text: string): string {
  if (PLAIN.test(text)) return text.toLowerCase();
  return text
    .normalize("NFC")
    .toLowerCase()
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[\s\-‐‑–_]+/g, " ")
    .trim();
}

export function individual(text: string): Name {
  return { kind: "name", key: fold(text), text };
}

/** Who "I", "me" and "my" stand for. */
export const SPEAKER: Name = { kind: "name", key: "i", text: "I" };
/** Who "you" stands for, outside a rule. */
export const ADDRESSEE: Name = { kind: "name", key: "you", text: "you" };

/** Any text, written so that L reads it as a name. */
export function quoteName(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** Any text, written so that L reads it as one noun or adjective, uninflected. */
export function quoteWord(text: string): string {
  return `\`${text.replaceAll("`", "``")}\``;
}

export type Wording =
  /**
   * A noun in the singular, or an adjective. With one argument it is a class. With two it is a
   * relation in TRAMP's order: `owner(x, y)` says that y is x's owner.
   */
  | { readonly kind: "word"; readonly word: string }
  /** The arguments are the subject, the object if there is one, and one for each preposition. */
  | {
      readonly kind: "verb";
      readonly lemma: string;
      readonly modal?: string;
      readonly adverbs: readonly string[];
      readonly object: boolean;
      readonly prepositions: readonly string[];
    }
  /**
   * "X is WORD PREPOSITION Y ...", such as "afraid of" or "taller than"; the word is empty in "X is
   * in Y". The arguments are the subject and one for each preposition.
   */
  | { readonly kind: "copula"; readonly word: string; readonly prepositions: readonly string[] };

/** A word is its own key. The other kinds start with a line break, which no folded word holds. */
export function predicateKey(wording: Wording): string {
  switch (wording.kind) {
    case "word":
      return wording.word;
    case "verb": {
      const { lemma, modal = "", adverbs, object, prepositions } = wording;
      return ["", "verb", lemma, modal, adverbs.join("\t"), object ? "_" : "", ...prepositions].join("\n");
    }
    case "copula":
      return ["", "copula", wording.word, ...wording.prepositions].join("\n");
  }
}

export function wordingOf(predicate: string): Wording {
  if (!predicate.includes("\n")) return { kind: "word", word: predicate };
  const [, kind, word = "", ...rest] = predicate.split("\n");
  if (kind === "copula") return { kind, word, prepositions: rest };
  if (kind !== "verb") return { kind: "word", word: predicate };
  const [modal, adverbs, object, ...prepositions] = rest;
  return {
    kind,
    lemma: word,
    ...(modal ? { modal } : {}),
    adverbs: adverbs ? adverbs.split("\t") : [],
    object: object === "_",
    prepositions,
  };
}
