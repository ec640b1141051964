import type { Term } from "../../../kb/logic/formula.js";
import { GAP, spanning } from "../syntax/nominals.js";
import { phrase as determinedBy } from "../syntax/noun-phrases.js";
import { CAPITALISED } from "../syntax/traits.js";
import {
  type Clause,
  type Determined,
  type Leaf,
  leafAt,
  type NamePhrase,
  type Nominal,
  type NounPhrase,
  PLURAL,
  SINGULAR,
} from "../syntax/tree.js";
import { EPITHETS, PLACE_NOUNS, WORKS } from "../words/senses.js";
import type { Definite } from "./descriptions.js";
import type { Draft } from "./draft.js";
import { named } from "./names.js";
import { isSubject, type Role } from "./noun-phrases.js";
import { categoryOf } from "./postulates.js";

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
  return { kind: "apposition", traits: phrase.traits, head: of, aside: being(head.at, nominal) };
}

function being(at: number, nominal: Nominal): Clause {
  const predicate = { kind: "be", traits: 0, phrase: determinedBy("a", at, nominal) } as const;
  return { kind: "simple", traits: 0, subject: GAP, predicate };
}

/** Where the name starts in "the famous Red Fort": after words in lower case, and with capitals to its end. */
function startOfName(at: number, to: number, draft: Draft): number | undefined {
  const capital = (place: number): boolean => draft.token(place).word.capital;
  if (!draft.sentence.cased || draft.key(at - 1) !== "the" || capital(at) || !capital(to)) return undefined;
  if (/\d/.test(draft.key(at))) return undefined;
  let start = to;
  while (capital(start - 1)) start--;
  return start;
}

/**
 * "the famous Red Fort" is the Red Fort. "The northern Red Sea" is not the Red Sea, nor "the blue Ford" Ford,
 * so other words stay with the name. Even in the plural, it is one thing: "the southern United States".
 */
export function describedByName(phrase: NounPhrase, draft: Draft): NounPhrase | undefined {
  const plain =
    phrase.kind === "determined" &&
    phrase.determiner.word === "the" &&
    !phrase.nominal.of &&
    phrase.nominal.restrictions.length === 0;
  const [at, to] =
    phrase.kind === "name"
      ? [phrase.at, phrase.to]
      : plain
        ? [phrase.determiner.at + 1, phrase.nominal.head?.at]
        : [];
  const start = at !== undefined && to !== undefined && at < to ? startOfName(at, to, draft) : undefined;
  if (at === undefined || to === undefined || start === undefined) return undefined;
  draft.particular = true;
  const { lexicon } = draft.memory;
  const head: NamePhrase = { kind: "name", traits: SINGULAR | CAPITALISED, at: start, to };
  const last = draft.token(to).word.lexeme;
  const common = last.noun > 0 || last.inflections?.plural?.lemmas.some(({ noun }) => noun > 0);
  if (common || lexicon.lexemes.get(draft.key(at, to))?.name)
    return phrase.kind === "name" || common ? undefined : { ...head, at };
  const plural = phrase.kind === "determined" && phrase.traits & PLURAL;
  // "the famous Italian" is some Italian.
  if (start === to && (last.entry?.adjective || plural)) return undefined;
  if (start === at + 1 && EPITHETS.has(draft.key(at)) && !plural) {
    if (start === to)
      draft.note(
        `"${draft.written(at - 1, to)}" is taken as ${draft.written(to)}. For a work or a make, add its noun.`,
      );
    const adjective = leafAt(at, "adjective");
    const predicate = {
      kind: "frame",
      traits: 0,
      voice: "copula",
      head: adjective,
      complements: [],
    } as const;
    return {
      kind: "apposition",
      traits: SINGULAR,
      head,
      aside: { kind: "simple", traits: 0, subject: GAP, predicate },
    };
  }
  if (start === at + 1 && WORKS.has(draft.key(at)) && !plural)
    return { kind: "apposition", traits: SINGULAR, head, aside: being(at, spanning(at, at, "noun")) };
  if (!draft.asking)
    draft.note(
      `"${draft.written(at - 1, to)}" is not taken to be ${draft.written(start, to)}. If it is, put the name first, and what describes it between commas.`,
    );
  return plural && categoryOf(draft.lemmaOf(phrase.nominal.head as Leaf, "noun").key) !== "person"
    ? { ...head, at }
    : undefined;
}
