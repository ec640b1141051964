/** Words that stand with one part of a list, but belong to all: "her left and right hand". */

import { span } from "../syntax/nominals.js";
import { CAPITALISED } from "../syntax/traits.js";
import {
  ANY_NUMBER,
  type Determined,
  type List,
  type Nominal,
  type NounPhrase,
  PLURAL,
  type Possessed,
  SINGULAR,
} from "../syntax/tree.js";
import { OPPOSED } from "../words/senses.js";
import type { Draft } from "./draft.js";
import { categoryOf } from "./postulates.js";

type Described = Determined | Possessed;

function isDescribed(phrase: NounPhrase): phrase is Described {
  return (phrase.kind === "determined" || phrase.kind === "possessed") && phrase.nominal.head !== undefined;
}

function shareDeterminer(first: Described, second: Described): boolean {
  return first.kind === "possessed"
    ? second.kind === "possessed" && first.owner === second.owner
    : second.kind === "determined" && first.determiner === second.determiner;
}

function nounIn({ head }: Nominal, draft: Draft): string {
  return head ? draft.lemmaOf(head, "noun").key : "";
}

/** "her left and right hand", "a passenger and cargo ship": the first noun only says what kind. */
function withSharedHead(parts: readonly Described[], draft: Draft): readonly Described[] | undefined {
  const [first, second, more] = parts;
  if (!first || !second || more || !shareDeterminer(first, second)) return undefined;
  const { head, modifiers, of } = first.nominal;
  const [kind, further] = second.nominal.modifiers;
  if (head?.role !== "noun" || of || kind?.kind !== "span" || further) return undefined;
  draft.particular = true;
  const [own, other] = [head.at, kind.at].map((at) => draft.token(at).word.lexeme.entry);
  const adjectives = own?.adjective === 1 && other?.adjective === 1 && own.category !== "person";
  // Nobody is a ship, but a pilot can be a film star.
  const last = draft.token(second.nominal.head?.at ?? kind.at).word.lexeme;
  const unlike =
    own?.category === "person" &&
    other?.noun === 1 &&
    categoryOf(nounIn(second.nominal, draft)) === "thing" &&
    !last.entry?.verb;
  if (!adjectives && !(unlike && first.kind === "determined" && first.determiner.word === "a"))
    return undefined;
  draft.note(
    `"${draft.written(head.at)}" is taken as a kind of "${last.key}". For a thing of its own, repeat the word before it, such as "a" or "the".`,
  );
  return [{ ...first, nominal: { ...second.nominal, modifiers: [...modifiers, span(head, head)] } }, second];
}

/** "Boys and girls who sing are glad" may say nothing of the other boys, so it is taken to say nothing. */
function withSharedRelative(parts: readonly Described[], draft: Draft): readonly Described[] | undefined {
  const last = parts.at(-1);
  const [relative, more] = last?.nominal.restrictions ?? [];
  const others = parts.slice(0, -1);
  const general = (part: Described): boolean =>
    part.kind === "determined" &&
    (part.determiner.word === "every" || (part.determiner.word === "bare" && (part.traits & PLURAL) !== 0));
  const plain = others.every(({ nominal }) => nominal.restrictions.length === 0 && !nominal.of);
  if (!last || !relative || more || !(relative.traits & ANY_NUMBER) || !plain || !parts.every(general))
    return undefined;
  draft.particular = true;
  const noun = nounIn(last.nominal, draft);
  // "people" needs the clause to itself, and a second "all" starts afresh.
  const afresh =
    last.kind === "determined" &&
    last.determiner.word === "every" &&
    !shareDeterminer(parts[0] ?? last, last);
  if (afresh || /^(?:person|people|thing|one|other)$/.test(noun)) return undefined;
  if (others.some(({ nominal }) => categoryOf(nounIn(nominal, draft)) !== categoryOf(noun))) return undefined;
  draft.note(
    `The clause after "${draft.quote(last.nominal.head ?? last)}" is taken to go with each noun before it. If it does not, put that noun and its clause first.`,
  );
  return [
    ...others.map((part) => ({ ...part, nominal: { ...part.nominal, restrictions: [relative] } })),
    last,
  ];
}

export function regrouped(phrase: List<NounPhrase>, subject: boolean, draft: Draft): List<NounPhrase> {
  const { parts } = phrase;
  if (!parts.every(isDescribed)) return phrase;
  const shared = withSharedHead(parts, draft) ?? (subject ? withSharedRelative(parts, draft) : undefined);
  return shared ? { ...phrase, parts: shared } : phrase;
}

/** "Al and Bo's son", where one thing is meant, is the son of both. */
export function jointlyOwned(phrase: NounPhrase): Possessed | undefined {
  if (phrase.kind !== "list" || phrase.connective !== "and") return undefined;
  const [first, second, more] = phrase.parts;
  if (
    first?.kind !== "name" ||
    !(first.traits & CAPITALISED) ||
    second?.kind !== "possessed" ||
    second.owner.kind !== "name" ||
    more
  )
    return undefined;
  return second.traits & SINGULAR
    ? { ...second, owner: { ...phrase, parts: [first, second.owner] } }
    : undefined;
}

/** The two phrases of "a left and right foot". */
export function splitOpposites(phrase: NounPhrase, draft: Draft): readonly NounPhrase[] | undefined {
  if (
    !isDescribed(phrase) ||
    (phrase.kind === "determined" && !/^(?:a|the|bare|every)$/.test(phrase.determiner.word))
  )
    return undefined;
  const { modifiers } = phrase.nominal;
  const last = modifiers.at(-1);
  if (last?.kind !== "list" || last.connective !== "and") return undefined;
  draft.particular = true;
  const words = last.parts.map((part) => draft.quote(part).toLowerCase());
  const mass = phrase.kind === "determined" && phrase.determiner.word === "bare" && !(phrase.traits & PLURAL);
  if (mass || !OPPOSED.has(words.sort().join("/"))) return undefined;
  return last.parts.map((part) => ({
    ...phrase,
    nominal: { ...phrase.nominal, modifiers: modifiers.with(-1, part) },
  }));
}
