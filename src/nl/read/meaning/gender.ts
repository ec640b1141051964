/** Whether "he" or "she" fits something, by what has been said of it. Nothing is guessed from a name. */

import { atom } from "../../../kb/logic/build.js";
import { termKey } from "../../../kb/logic/key.js";
import { GENDERS } from "../words/senses.js";
import { isKnownTo } from "./descriptions.js";
import type { Mention } from "./discourse.js";
import type { Draft } from "./draft.js";

export type Gendered = keyof typeof GENDERS;

function isKnownAs(pronoun: Gendered, { term, noun }: Mention, draft: Draft): boolean {
  const words = GENDERS[pronoun];
  if (noun && words.has(noun.slice(noun.lastIndexOf(" ") + 1))) return true;
  if (term.kind !== "name" && term.kind !== "witness") return false;
  const { lexicon } = draft.memory;
  const classes = [...words].filter((word) => {
    const lexeme = lexicon.lexemes.get(word);
    return lexeme !== undefined && lexeme.noun + lexeme.adjective > 0;
  });
  return classes.some((word) => isKnownTo(atom(word, term), draft));
}

/** Undefined if nothing shows either way. `recent` are the mentions within a pronoun's reach. */
export function fits(
  pronoun: Gendered,
  mention: Mention,
  recent: readonly Mention[],
  draft: Draft,
): boolean | undefined {
  if (isKnownAs(pronoun, mention, draft)) return true;
  if (isKnownAs(pronoun === "he" ? "she" : "he", mention, draft)) return false;
  const key = termKey(mention.term);
  const used = recent.find((other) => other.pronoun && termKey(other.term) === key)?.pronoun;
  return used === undefined ? undefined : used === pronoun;
}
