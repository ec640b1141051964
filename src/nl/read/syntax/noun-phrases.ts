import { type Built, COST, Costly, chain, costing } from "./costs.js";
import { list, nominals, type Series } from "./lists.js";
import { restricted as restrictedNominal, span } from "./nominals.js";
import { BARE, CAPITALISED, PREPOSITIONAL, QUANTITY, RESTRICTED, UNIVERSAL, YEAR } from "./traits.js";
import {
  ANY_NUMBER,
  type Clause,
  type Determined,
  type Determiner,
  HOLE,
  type Leaf,
  type List,
  type Nominal,
  type NounPhrase,
  PLURAL,
  SINGULAR,
  type Span,
} from "./tree.js";

/** What each determiner means, and the number of the noun that it takes. */
const DETERMINERS: Readonly<Record<string, readonly [Determiner["word"], number]>> = {
  a: ["a", SINGULAR],
  an: ["a", SINGULAR],
  another: ["another", SINGULAR],
  the: ["the", ANY_NUMBER],
  "the-only": ["the-only", ANY_NUMBER],
  this: ["the", SINGULAR],
  that: ["the", SINGULAR],
  these: ["the", PLURAL],
  those: ["the", PLURAL],
  every: ["every", SINGULAR],
  each: ["every", SINGULAR],
  all: ["every", ANY_NUMBER],
  both: ["every", PLURAL],
  "not-every": ["not-every", ANY_NUMBER],
  some: ["some", ANY_NUMBER],
  any: ["any", ANY_NUMBER],
  no: ["no", ANY_NUMBER],
  none: ["no", ANY_NUMBER],
  neither: ["no", ANY_NUMBER],
  most: ["most", ANY_NUMBER],
  many: ["many", PLURAL],
  much: ["many", ANY_NUMBER],
  several: ["several", PLURAL],
};

export const ANYTHING: Nominal = { kind: "nominal", traits: ANY_NUMBER, modifiers: [], restrictions: [] };

export function determiner({ word, at }: Leaf): Built<Determiner> {
  const [meaning, traits] = DETERMINERS[word] ?? [];
  if (!meaning || !traits) return undefined;
  return costing(word === "that" ? COST.unusual : 0, { kind: "determiner", traits, word: meaning, at });
}

export function phrase(word: Determiner["word"], at: number, nominal: Nominal): Determined {
  return determinedAs({ kind: "determiner", traits: ANY_NUMBER, word, at }, nominal);
}

export function determinedAs(determiner: Determiner, nominal: Nominal): Determined {
  const { word } = determiner;
  const own =
    word === "count" ? QUANTITY : word === "bare" ? BARE : word === "every" || word === "any" ? UNIVERSAL : 0;
  // An amount takes a singular verb: "2 dollars is enough".
  return {
    kind: "determined",
    traits: nominal.traits | own | (word === "count" ? SINGULAR : 0),
    determiner,
    nominal,
  };
}

export function determined(determiner: Determiner, nominal: Nominal): Built<Determined> {
  if (isOnePeople(nominal) && determiner.traits & PLURAL && determiner.word !== "the") return undefined;
  // "a friend of Al's" is a friend of Al.
  const { of } = nominal;
  const owner =
    determiner.word === "a" && of?.kind === "possessed" && !of.nominal.head ? of.owner : undefined;
  const made = determinedAs(determiner, owner ? { ...nominal, of: owner } : nominal);
  if (determiner.traits & nominal.traits & ANY_NUMBER) return made;
  // "2016 Cup final" is no amount, as "2000 square km" is.
  if (determiner.traits & YEAR && (nominal.modifiers[0]?.traits ?? 0) & CAPITALISED) return undefined;
  return costing(determiner.word === "count" ? COST.marked : COST.disagreement, made);
}

/** "People" is one thing only in "a people" and the like, so "people who likes" is a slip. */
function isOnePeople({ head }: Nominal): boolean {
  return head?.word === "people" && head.role === "noun";
}

export function bare(nominal: Nominal): Built<Determined> {
  if (isOnePeople(nominal)) return undefined;
  const made = phrase(
    "bare",
    nominal.modifiers[0]?.kind === "span" ? nominal.modifiers[0].at : (nominal.head?.at ?? 0),
    nominal,
  );
  // "are living beings" is no progressive: these need a word before them.
  if (nominal.head?.word === "beings" && nominal.modifiers.length === 0) return costing(COST.strained, made);
  if (nominal.traits & PLURAL) return made;
  return costing(
    2 + nominal.modifiers.length * COST.slight + nominal.restrictions.length * COST.marked,
    made,
  );
}

/** Gives each noun of "a cook and waiter" the determiner or owner, and the "of" of the last. */
function distributed(
  whole: List<Nominal>,
  each: (nominal: Nominal) => Built<NounPhrase>,
  conjoin: boolean,
): Built<NounPhrase> {
  const last = whole.parts.at(-1);
  const parts: NounPhrase[] = [];
  let cost = 0;
  for (const part of whole.parts) {
    if (part.kind !== "nominal") return undefined;
    const built = each(last?.of && !part.of ? { ...part, of: last.of } : part);
    if (!built) return undefined;
    parts.push(built instanceof Costly ? built.value : built);
    if (built instanceof Costly) cost += built.cost;
  }
  const connective = conjoin ? "and" : whole.connective;
  const number = whole.connective === "and" && !conjoin ? ANY_NUMBER : (last?.traits ?? 0) & ANY_NUMBER;
  const mixed = (whole.traits & ANY_NUMBER) === 0;
  return costing(cost + (mixed ? COST.unusual : 0), list(connective, parts, number | (whole.traits & HOLE)));
}

export function eachDetermined(determiner: Determiner, series: Series<Nominal>): Built<NounPhrase> {
  const conjoin = determiner.word === "every" || determiner.word === "no" || determiner.word === "most";
  if (determiner.word === "count" || determiner.word === "not-every") return undefined;
  // "no cats and dogs" and "some cats and dogs" are better read with the determiner on both.
  return chain(nominals(series), (whole) =>
    costing(
      -2 * COST.slight,
      distributed(whole, (nominal) => determined(determiner, nominal), conjoin),
    ),
  );
}

export function possessed(owner: NounPhrase, nominal: Nominal): NounPhrase {
  return { kind: "possessed", traits: nominal.traits, owner, nominal };
}

export function eachPossessed(owner: NounPhrase, series: Series<Nominal>): Built<NounPhrase> {
  return chain(nominals(series), (whole) =>
    distributed(whole, (nominal) => possessed(owner, nominal), false),
  );
}

export function labelled(
  determiner: Determiner,
  nominal: Nominal | null,
  label: Leaf,
  relative: Clause | null,
): Built<NounPhrase> {
  const described = nominal ?? ANYTHING;
  const restrictions = relative ? [relative] : [];
  return chain(determined(determiner, { ...described, restrictions }), (made) =>
    costing(COST.slight, { ...made, label }),
  );
}

export function quantifier({ word, at }: Leaf): Determined {
  const meaning = (["every", "some", "any"] as const).find((start) => word.startsWith(start)) ?? "no";
  return phrase(meaning, at, { ...ANYTHING, traits: SINGULAR });
}

export function notEveryone(word: Leaf): Built<Determined> {
  return word.word.startsWith("every")
    ? phrase("not-every", word.at, { ...ANYTHING, traits: SINGULAR })
    : undefined;
}

export function someoneElse(someone: Determined, other: Leaf): Built<Determined> {
  const { word, at } = someone.determiner;
  if (word === "every") return phrase(word, at, { ...someone.nominal, modifiers: [span(other, other)] });
  return word === "some" || word === "any" ? phrase("another", at, someone.nominal) : undefined;
}

export function whoever({ at, word }: Leaf, restriction: Built<Clause>): Built<Determined> {
  return chain(restriction, (clause) =>
    costing(
      word === "all" && !(clause.traits & ANY_NUMBER) ? COST.strained : COST.slight,
      phrase("every", at, { ...ANYTHING, restrictions: [clause] }),
    ),
  );
}

/** "eats what Bo cooks" is "eats everything that Bo cooks". */
export function whatever(word: Leaf, restriction: Built<Clause>): Built<Determined> {
  return costing(word.word === "what" ? COST.unusual : 0, whoever(word, restriction));
}

function prepositionOf(restriction: Clause): string {
  const [first] =
    restriction.kind === "simple" && restriction.predicate.kind === "frame"
      ? restriction.predicate.complements
      : [];
  return first?.kind === "preposition" ? first.word : "";
}

export function restricted(indefinite: Determined, restriction: Clause): Built<Determined> {
  // "someone" says so little that what follows it is likelier to describe it than the verb.
  const cost =
    restriction.traits & PREPOSITIONAL &&
    !(indefinite.traits & RESTRICTED) &&
    indefinite.determiner.word === "some"
      ? -COST.marked - COST.distance * 20
      : 0;
  return chain(restrictedNominal(indefinite.nominal, restriction), (nominal) =>
    costing(/^(?:from|with)$/.test(prepositionOf(restriction)) ? cost : 0, {
      ...indefinite,
      traits: indefinite.traits | RESTRICTED,
      nominal,
    }),
  );
}

export function withAdjective(indefinite: Determined, adjective: Leaf): Built<Determined> {
  return costing(COST.marked, {
    ...indefinite,
    nominal: { ...indefinite.nominal, modifiers: [span(adjective, adjective)] },
  });
}

export function who({ at }: Leaf): Determined {
  return phrase("which", at, ANYTHING);
}

export function which({ word, at }: Leaf, nominal: Nominal): Built<Determined> {
  return costing(
    word === "what" ? COST.marked : 0,
    phrase(word === "how" ? "how-many" : "which", at, nominal),
  );
}

export function whichOf(word: Leaf, among: NounPhrase): Built<Determined> {
  return chain(which(word, ANYTHING), (made) => ({ ...made, among }));
}

/** A question word left where the answer would stand: "Who likes whom?" */
export function inPlace(wh: Built<Determined>): Built<Determined> {
  return costing(COST.strained, wh);
}

export function pronoun({ word, at }: Leaf): NounPhrase {
  const number = word === "i" ? ANY_NUMBER : /^(?:you|we|us|the)/.test(word) ? PLURAL : SINGULAR;
  return { kind: "pronoun", traits: number, at, word };
}

export function eitherPronoun({ at }: Leaf, word: string): Built<NounPhrase> {
  return costing(-COST.slight, { kind: "pronoun", traits: SINGULAR, at, word });
}

export function letter({ at }: Leaf): NounPhrase {
  return { kind: "letter", traits: SINGULAR | QUANTITY, at };
}

export function reciprocal(): Built<NounPhrase> {
  return costing(-COST.marked, { kind: "reciprocal", traits: PLURAL });
}

export function only(body: NounPhrase): Built<NounPhrase> {
  return body.traits & (HOLE | QUANTITY)
    ? undefined
    : { kind: "only", traits: body.traits & ANY_NUMBER, body };
}

/** Figure 7 lets "either" and "both" stand as articles. */
export function afterArticle(word: Leaf, rest: NounPhrase): Built<NounPhrase> {
  if (word.word === "both" && rest.kind === "determined" && rest.traits & PLURAL && rest.traits & BARE) {
    return costing(COST.marked, phrase("the", word.at, rest.nominal));
  }
  return costing(rest.kind === "list" ? COST.marked : 2 * COST.strained, rest);
}

export function aLot(word: Leaf): Built<Determiner> {
  return costing(-COST.unusual, determiner({ ...word, word: "much" }));
}

/** "Bo's" or "that of Bo", with the noun left out. */
export function elliptical(owner: NounPhrase): Built<NounPhrase> {
  return owner.traits & HOLE
    ? undefined
    : costing(COST.strained, possessed(owner, { ...ANYTHING, traits: SINGULAR }));
}

/** "something X". */
export function labelledThing(
  { determiner: word }: Determined,
  label: Leaf,
  relative: Clause | null,
): Built<NounPhrase> {
  return labelled(word, null, label, relative);
}

export function whichLetter(word: Leaf, nominal: Nominal | null, label: Leaf): Built<Determined> {
  return chain(which(word, nominal ?? ANYTHING), (made) => ({ ...made, label }));
}

/** "One can be rich and sad." */
export function anyone({ at }: Leaf): Built<NounPhrase> {
  return costing(COST.slight, phrase("any", at, { ...ANYTHING, traits: SINGULAR }));
}

export function andLetter(before: NounPhrase, letter: NounPhrase): NounPhrase {
  return list("and", [...(before.kind === "list" ? before.parts : [before]), letter], PLURAL);
}

/** "the tallest", with no noun. */
export function extreme({ at }: Leaf, superlative: Span): Built<NounPhrase> {
  return costing(COST.marked, phrase("the", at, { ...ANYTHING, traits: SINGULAR, modifiers: [superlative] }));
}

/** "tea but not coffee". */
export function denied(body: NounPhrase): NounPhrase {
  return { kind: "not", traits: body.traits & (ANY_NUMBER | HOLE), body };
}

/** "Ann's only car". */
export function solely(owner: NounPhrase, word: Leaf, nominal: Nominal): NounPhrase {
  return possessed(owner, { ...nominal, modifiers: [span(word, word), ...nominal.modifiers] });
}

/** "If one team beats another". */
export function anotherOne({ at }: Leaf): Built<NounPhrase> {
  return costing(COST.unusual, phrase("another", at, { ...ANYTHING, traits: SINGULAR }));
}

/** "an only child". */
export function anOnly({ at }: Leaf, word: Leaf, nominal: Nominal): Built<Determined> {
  return costing(
    COST.slight,
    phrase("a", at, { ...nominal, modifiers: [span(word, word), ...nominal.modifiers] }),
  );
}

/** "a 50% chance", "a 4.0 average". */
export function rated({ at }: Leaf, number: Leaf, nominal: Nominal): Built<Determined> {
  if (nominal.traits & PLURAL) return undefined;
  return costing(
    COST.strained,
    phrase("a", at, { ...nominal, modifiers: [span(number, number), ...nominal.modifiers] }),
  );
}

/** "all her cats" is "her cats". */
export function allPossessed(owner: NounPhrase, nominal: Nominal): Built<NounPhrase> {
  return costing(
    owner.kind === "pronoun" ? COST.slight : COST.unusual,
    nominal.traits & PLURAL ? possessed(owner, nominal) : undefined,
  );
}

/** "a number of cats". */
export function aNumber(word: Leaf): Built<Determiner> {
  return costing(-COST.slight, determiner({ ...word, word: "several" }));
}
