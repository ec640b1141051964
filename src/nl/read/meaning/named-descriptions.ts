import type { Term } from "../../../kb/logic/formula.js";
import { GAP } from "../syntax/nominals.js";
import { phrase as determinedBy } from "../syntax/noun-phrases.js";
import { CAPITALISED } from "../syntax/traits.js";
import { type Determined, type NounPhrase, PLURAL } from "../syntax/tree.js";
import { PLACE_NOUNS } from "../words/senses.js";
import type { Definite } from "./descriptions.js";
import type { Draft } from "./draft.js";
import { named } from "./names.js";
import { isSubject, type Role } from "./noun-phrases.js";

/** "the flu" is "flu", if that has been a name and never a noun. */
export function knownName(phrase: Definite, role: Role, draft: Draft): Term | undefined {
  const { head, of, restrictions } = phrase.nominal;
  if (phrase.kind === "possessed" || !head || of || restrictions.length > 0 || phrase.traits & PLURAL)
    return undefined;
  const at = phrase.determiner.at + 1;
  const lexeme = draft.memory.lexicon.lexemes.get(draft.key(at, head.at));
  draft.particular = true;
  return lexeme?.name &&
    !lexeme.noun &&
    (lexeme.entry === undefined || lexeme.individual?.text === lexeme.key)
    ? named(draft, at, head.at, isSubject(role))
    : undefined;
}

/** "the city of Rome" is "Rome, a city", unless cities have been something that things have. */
export function namedPlace(phrase: Determined, draft: Draft): NounPhrase | undefined {
  const { of, ...nominal } = phrase.nominal;
  const { head, modifiers } = nominal;
  if (head?.role !== "noun" || modifiers.length > 0 || of?.kind !== "name" || !(of.traits & CAPITALISED))
    return undefined;
  draft.particular = true;
  const noun = draft.key(head.at);
  if (!PLACE_NOUNS.has(noun) || draft.isRelation(noun)) return undefined;
  const predicate = { kind: "be", traits: 0, phrase: determinedBy("a", head.at, nominal) } as const;
  return {
    kind: "apposition",
    traits: phrase.traits,
    head: of,
    aside: { kind: "simple", traits: 0, subject: GAP, predicate },
  };
}
