/** Builders for names. */

import { CAPITAL, CONTINUES, FIRST, KIND, NAMED } from "../words/class-flags.js";
import { type Built, COST, chain, costing } from "./costs.js";
import { CAPITALISED, KNOWN, RESTRICTED } from "./traits.js";
import {
  HOLE,
  holds,
  type Leaf,
  type NamePhrase,
  type NounPhrase,
  type Phrase,
  PLURAL,
  placesIn,
  SINGULAR,
  type Span,
  type VerbPhrase,
} from "./tree.js";

function nameTraits({ flags }: Leaf): number {
  return SINGULAR | (flags & CAPITAL ? CAPITALISED : 0) | (flags & NAMED ? KNOWN : 0);
}

export function name(word: Leaf): NamePhrase {
  return {
    kind: "name",
    traits: word.role === "quoted" ? SINGULAR | CAPITALISED : nameTraits(word),
    at: word.at,
    to: word.at,
  };
}

export function longerName(start: NamePhrase, word: Leaf): Built<NamePhrase> {
  const made = { ...start, traits: nameTraits(word) & ~KNOWN, to: word.at };
  if (word.flags & CONTINUES) return costing(-COST.marked, made);
  const capitals = start.traits & CAPITALISED && word.flags & CAPITAL;
  const apart =
    (start.traits & KNOWN ? COST.slight : 0) +
    (start.traits & KNOWN && word.flags & NAMED ? COST.unusual : 0);
  return costing((capitals ? 0 : COST.unusual) + apart, made);
}

/** "Room 101", "vitamin C". */
export function numbered(start: NamePhrase, word: Leaf): Built<NamePhrase> {
  const made = { ...start, traits: SINGULAR | CAPITALISED, to: word.at };
  if (word.flags & CONTINUES) return costing(-COST.marked, made);
  return costing(
    start.traits & CAPITALISED ? COST.marked : COST.unusual + (word.role === "letter" ? 0 : COST.marked),
    made,
  );
}

export function afterInitial(first: Leaf, word: Leaf): Built<NamePhrase> {
  if (!(word.flags & CAPITAL) || (first.role === "number" && first.word !== "year")) return undefined;
  return costing(COST.unusual, { ...name(word), at: first.at });
}

/** "Bank of England". */
export function nameOf(start: NamePhrase, word: Leaf): Built<NamePhrase> {
  if (!(start.traits & CAPITALISED && word.flags & CAPITAL)) return undefined;
  return costing(COST.marked, { ...start, traits: SINGULAR | CAPITALISED, to: word.at });
}

export function properName(the: Leaf | null, made: NamePhrase): Built<NamePhrase> {
  if (!the) return made;
  return made.traits & CAPITALISED
    ? costing(COST.slight, { ...made, traits: made.traits | PLURAL })
    : costing(COST.strained, made);
}

/** "Gone with the Wind", where the preposition has no verb to go with. */
export function title(start: NamePhrase, word: Leaf): Built<NamePhrase> {
  return chain(start.traits & KNOWN ? undefined : nameOf(start, word), (made) =>
    costing(COST.marked + COST.slight, { ...made, traits: made.traits | RESTRICTED }),
  );
}

/** "Eating apples is healthy": the activity is named by its words. */
export function activity(doing: VerbPhrase): Built<NamePhrase> {
  const done = doing.kind === "frame" && doing.voice === "active" && doing.complements.length > 0;
  return done ? namedByWords([doing]) : undefined;
}

/** "Being rich is pleasant". */
export function condition(being: Leaf, state: VerbPhrase): Built<NamePhrase> {
  return namedByWords([being, state]);
}

function namedByWords(parts: readonly Phrase[]): Built<NamePhrase> {
  const unnameable =
    parts.some(({ traits }) => traits & HOLE) ||
    holds(parts, ({ kind }) => kind === "pronoun" || kind === "letter" || kind === "list" || kind === "not");
  const places = placesIn(parts);
  return unnameable
    ? undefined
    : costing(COST.unusual, {
        kind: "name",
        traits: SINGULAR,
        at: Math.min(...places),
        to: Math.max(...places),
      });
}

/** "all of Peru" is Peru. */
export function whole(name: NamePhrase): Built<NounPhrase> {
  return name.traits & PLURAL ? undefined : costing(COST.marked, name);
}

/** "6 am". */
export function timeOfDay(hour: Leaf, word: Leaf): Built<NamePhrase> {
  return costing(COST.unusual, { ...name(hour), to: word.at });
}

/** "After Midnight", where the first word has nothing else to do. "In Paris" is no title. */
export function titleAfter(first: Leaf, word: Leaf): Built<NamePhrase> {
  const titled =
    first.flags & FIRST && word.flags & CAPITAL && word.flags & KIND.common && !(word.flags & NAMED);
  return titled ? costing(COST.disagreement, { ...name(word), at: first.at }) : undefined;
}

/** "Al Kay, Jr.". */
export function suffixed(start: NamePhrase, word: Leaf): Built<NamePhrase> {
  return start.traits & CAPITALISED ? { ...start, traits: SINGULAR | CAPITALISED, to: word.at } : undefined;
}

/** "the 2005-06 Premier League". */
export function ofSeason(season: Span, word: Leaf): Built<NamePhrase> {
  return word.flags & CAPITAL ? costing(COST.strained, { ...name(word), at: season.at }) : undefined;
}
