/** Builders for names, and for what is said of them in passing. */

import { CAPITAL, CONTINUES, NAMED } from "../words/class-flags.js";
import { type Built, COST, chain, costing } from "./costs.js";
import { GAP } from "./nominals.js";
import { phrase as determinedBy } from "./noun-phrases.js";
import { ASIDE, CAPITALISED, KNOWN, RESTRICTED } from "./traits.js";
import type { Nominal } from "./tree.js";
import {
  ANY_NUMBER,
  type Clause,
  HOLE,
  holds,
  type Leaf,
  type NamePhrase,
  type NounPhrase,
  PLURAL,
  placesIn,
  SINGULAR,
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

function aside(head: NounPhrase, predicate: VerbPhrase, traits: number): NounPhrase {
  const said: Clause = { kind: "simple", traits: 0, subject: GAP, predicate };
  return { kind: "apposition", traits: (head.traits & ANY_NUMBER) | traits, head, aside: said };
}

function describes(title: NounPhrase): boolean {
  if (title.kind === "list") return title.parts.every(describes);
  const word = title.kind === "determined" && title.determiner.word;
  return !(title.traits & HOLE) && (title.kind === "possessed" || word === "a" || word === "the");
}

/** "Rex, a dog". */
export function apposition(head: NounPhrase, title: NounPhrase): Built<NounPhrase> {
  const definite =
    head.kind === "name" ||
    head.kind === "possessed" ||
    (head.kind === "determined" && head.determiner.word === "the");
  if (!definite || head.traits & HOLE) return undefined;
  return describes(title)
    ? costing(COST.marked, aside(head, { kind: "be", traits: 0, phrase: title }, ASIDE))
    : undefined;
}

export function inBrackets(head: NamePhrase, predicate: VerbPhrase): Built<NounPhrase> {
  const unclear = predicate.kind === "be" && predicate.phrase.kind !== "name" && !describes(predicate.phrase);
  return predicate.traits & HOLE || unclear ? undefined : aside(head, predicate, 0);
}

/** "Emma by Austen". */
export function fromSource(head: NamePhrase, { word }: Leaf, phrase: NamePhrase): Built<NounPhrase> {
  const predicate: VerbPhrase = {
    kind: "frame",
    traits: 0,
    voice: "copula",
    complements: [{ kind: "preposition", word, phrase }],
  };
  return costing(COST.strained, aside(head, predicate, 0));
}

export function withRelative(head: NounPhrase, relative: Clause): Built<NounPhrase> {
  if (head.traits & (HOLE | ASIDE) || head.kind === "value") return undefined;
  const made: NounPhrase = {
    kind: "apposition",
    traits: (head.traits & ANY_NUMBER) | ASIDE,
    head,
    aside: relative,
  };
  return costing(head.kind === "name" ? 0 : COST.slight, made);
}

/** "my friend Bo", "the author, Ann". */
export function titled(title: NounPhrase, comma: Leaf | null, head: NamePhrase): Built<NounPhrase> {
  if (!describes(title) || !(head.traits & (CAPITALISED | KNOWN)) || head.traits & PLURAL) return undefined;
  const far =
    comma && title.traits & RESTRICTED && title.kind === "determined" && title.determiner.word === "a";
  return costing(
    far ? COST.disagreement : COST.unusual,
    aside(head, { kind: "be", traits: 0, phrase: title }, comma ? ASIDE : 0),
  );
}

/** "The album, released in 2001, sold well." */
export function withAttribute(head: NounPhrase, attribute: VerbPhrase): Built<NounPhrase> {
  const headed = attribute.kind === "frame" && attribute.head && attribute.complements.length > 0;
  return headed && !((head.traits | attribute.traits) & HOLE)
    ? costing(COST.unusual, aside(head, attribute, ASIDE))
    : undefined;
}

/** "Gone with the Wind", where the preposition has no verb to go with. */
export function title(start: NamePhrase, word: Leaf): Built<NamePhrase> {
  return chain(start.traits & KNOWN ? undefined : nameOf(start, word), (made) =>
    costing(COST.marked + COST.slight, { ...made, traits: made.traits | RESTRICTED }),
  );
}

/** "Eating apples is healthy": the activity is named by its words. */
export function activity(doing: VerbPhrase): Built<NamePhrase> {
  if (doing.kind !== "frame" || doing.complements.length === 0 || doing.traits & HOLE) return undefined;
  const unnameable = holds(
    doing,
    ({ kind }) => kind === "pronoun" || kind === "letter" || kind === "list" || kind === "not",
  );
  const places = placesIn(doing);
  return unnameable
    ? undefined
    : costing(COST.unusual, {
        kind: "name",
        traits: SINGULAR,
        at: Math.min(...places),
        to: Math.max(...places),
      });
}

/** "Welsh singer Ann Lee": a title with no article, in lower case, before a name. */
export function bareTitle(nominal: Nominal, head: NamePhrase): Built<NounPhrase> {
  const { head: noun, modifiers, traits } = nominal;
  if (!noun || noun.flags & CAPITAL || traits & PLURAL || modifiers.length < (head.at === head.to ? 2 : 1))
    return undefined;
  return costing(COST.slight, titled(determinedBy("a", noun.at, nominal), null, head));
}

/** "Clark, also known as Superman". */
export function alsoNamed(head: NounPhrase, other: NamePhrase): Built<NounPhrase> {
  if (
    head.traits & HOLE ||
    (head.kind !== "name" && (head.traits & PLURAL || !describes(head) || !(other.traits & CAPITALISED)))
  )
    return undefined;
  if (head.kind === "determined" && head.determiner.word !== "the") return undefined;
  return aside(head, { kind: "be", traits: 0, phrase: other, exact: true }, ASIDE);
}

/** "all of Peru" is Peru. */
export function whole(name: NamePhrase): Built<NounPhrase> {
  return name.traits & PLURAL ? undefined : costing(COST.marked, name);
}
