/**
 * What each token could be, and at what cost. This is the first half of the ranking of readings: a
 * word costs nothing in a role it has had before or usually has, and more the less likely the role.
 * Tokens of one class are interchangeable to the parser, so a sequence of classes is parsed once.
 */
import { isSpelledOut } from "../syntax/grammar.js";
import { CAPITAL, CONTINUES, FIRST, NAMED, OPENS, UPPER, USED } from "./class-flags.js";
import { closedClassesOf, isLetter, isListed, isLogical, isReserved } from "./function-words.js";
import type { Inflected, Lexeme, Lexicon } from "./lexicon.js";
import { plainAdjective } from "./morphology.js";
import { CAUSING, hasSense, LINKING } from "./senses.js";
import type { Token } from "./tokens.js";
import { kindsOf } from "./word-kinds.js";

export interface WordClass {
  readonly id: number;
  /** By terminal. A word that the grammar spells out is its own terminal, in quotes. */
  readonly costs: ReadonlyMap<string, number>;
  /** The folded word, if the grammar or its builders may ask for it. */
  readonly word: string;
  /** See class-flags.ts. */
  readonly flags: number;
}

/** A role that the dictionary does not give a word. It is tried only if nothing else parses. */
export const FORCED = 9;
/** A noun inflected as a verb, as in "Al friends Bo", or the reverse. */
const CONVERTED = 6;
const RARELY = 5;
/** By the dictionary's rank: not listed, usual, less usual, rare. */
const BY_RANK = [FORCED, 0, 2, RARELY];

type Costs = Record<string, number>;

/** What is true of a word whatever has been said. Words that are alike share one. */
export interface Profile {
  readonly word: string;
  readonly costs: Costs;
  readonly proper: boolean;
  /** See KIND. */
  readonly kinds: number;
  readonly classes: Map<number, WordClass>;
}

const profiles = new Map<string, Profile>();
let classCount = 0;

function profile(word: string, costs: Costs, proper = false, kinds = 0): Profile {
  const key = `${word} ${proper} ${kinds} ${JSON.stringify(costs)}`;
  const found = profiles.get(key) ?? { word, costs, proper, kinds, classes: new Map() };
  profiles.set(key, found);
  return found;
}

/** For a word outside the dictionary: what its ending suggests. */
const GUESSES: readonly (readonly [RegExp, Costs])[] = [
  [/^\d+(?:st|nd|rd|th)$/, { adjective: 0, adverb: 3, name: 3 }],
  [/\d/, { name: 0, noun: 3, adjective: 5 }],
  [/ly$/, { adverb: 1, adjective: 3, noun: 4, verb: 4, name: 3 }],
  [/(?:ous|ful|less|ish|[ai]ble|ive|ic|al)$/, { adjective: 0, noun: 2, verb: 4, name: 3 }],
  [/(?:tion|sion|ness|ment|ity|ism|ship|ence|ance|ist|ology)$/, { noun: 0, adjective: 4, verb: 5, name: 3 }],
  [/(?:us|is|ss)$/, { noun: 1, adjective: 2, verb: 4, name: 2 }],
  [/(?:s|ed|ing)$/, { noun: 4, adjective: 4, verb: 5, name: 4 }],
  [/er$/, { noun: 1, adjective: 2, comparative: 2, verb: 3, name: 2 }],
];
const NO_GUESS: Costs = { noun: 1, adjective: 1, verb: 3, name: 2 };
const PLAIN_UNKNOWN = profile("", NO_GUESS);
export const TELLING_ENDING = "[syr]|ed|ing|ful|ish|ble|ive|ic|al|ion|ment|ism|ship|nce|st|men";
const TELLING = new RegExp(`\\d| |(?:${TELLING_ENDING})$|^.$`);
const COUNTED = /^(?:\d+|one|two|three|four|five|six|seven|eight|nine|ten) [a-z]+$/;
const DEGREES = new Map(
  Object.entries({ better: "comparative", worse: "comparative", best: "superlative", worst: "superlative" }),
);

function inflectedCost(
  inflected: Inflected | undefined,
  part: "noun" | "verb",
  guess: number,
): number | undefined {
  return inflected && (inflected.entry ? BY_RANK[inflected.entry[part]] : guess);
}

function contentCosts(lexeme: Lexeme, lexicon: Lexicon): Costs {
  const { plural, third, past, participle, gerund } = lexicon.inflections(lexeme);
  const { key, entry } = lexeme;
  const listed = entry && entry.noun + entry.verb + entry.adjective + entry.adverb > 0;
  const costs: Record<string, number | undefined> = {
    nouns: inflectedCost(plural, "noun", /(?:us|is)$/.test(key) ? 3 : 1),
    verbs: inflectedCost(third, "verb", 2),
    past: inflectedCost(past, "verb", 1),
    participle: inflectedCost(participle, "verb", 1),
    gerund: inflectedCost(gerund, "verb", 1),
  };
  if (key.endsWith("er") && plainAdjective(key, "er")) costs.comparative = 0;
  if (key.endsWith("est") && plainAdjective(key, "est")) costs.superlative = 0;
  const degree = DEGREES.get(key);
  if (degree) costs[degree] = 0;
  if (listed || (plural ?? past ?? participle ?? gerund ?? third)?.entry || third?.entry) {
    if (plural && !plural.entry) costs.nouns = CONVERTED;
    if (third && !third.entry) costs.verbs = CONVERTED;
    // A word that is also the plural of a usual noun is taken as that plural.
    const noun = BY_RANK[entry?.noun ?? 0] ?? FORCED;
    if (entry?.noun && key.endsWith("ics")) costs.nouns = 5;
    else if (plural?.entry && key.length > 4 && key.endsWith("s"))
      costs.nouns = Math.min(costs.nouns ?? noun, noun);
    costs.noun = costs.nouns === 0 ? Math.min(noun + 1, FORCED) : noun;
    if (entry?.proper && entry.adjective) costs.noun = Math.min(costs.noun, 1);
    costs.verb = BY_RANK[entry?.verb ?? 0];
    costs.adjective = BY_RANK[entry?.adjective ?? 0];
    if (entry?.adverb) costs.adverb = BY_RANK[entry.adverb];
    costs.name = entry?.proper ? 2 : 7;
    if (key.endsWith("s")) [costs.nouns, costs.verbs] = [costs.nouns ?? FORCED, costs.verbs ?? FORCED];
    if (key.endsWith("ed"))
      [costs.past, costs.participle] = [costs.past ?? FORCED, costs.participle ?? FORCED];
  } else {
    Object.assign(costs, GUESSES.find(([ending]) => ending.test(key))?.[1] ?? NO_GUESS);
    if (entry?.proper) costs.name = 1;
    if (degree || costs.comparative === 0 || costs.superlative === 0) costs.noun = FORCED;
  }
  return Object.fromEntries(
    Object.entries(costs).flatMap(([name, cost]) => (cost === undefined ? [] : [[name, cost]])),
  );
}

/** Whether the grammar or a reading may ask for this very word. */
function isFixed(key: string): boolean {
  return isListed(key) || isSpelledOut(key) || hasSense(key);
}

/** Whether nothing sets apart a word that is not in the dictionary and is no form of another. */
export function isFeatureless(key: string): boolean {
  return !isFixed(key) && !TELLING.test(key);
}

function profileOf(lexeme: Lexeme, lexicon: Lexicon): Profile {
  const { key } = lexeme;
  lexicon.inflections(lexeme);
  if (!lexeme.entry && !lexeme.inflections?.plural && isFeatureless(key)) return PLAIN_UNKNOWN;
  const closed = closedClassesOf(key);
  const reserved = isReserved(key);
  const spelledOut = isSpelledOut(key);
  const fixed = isFixed(key);
  const costs = reserved ? {} : contentCosts(lexeme, lexicon);
  if (closed.includes("auxiliary")) {
    for (const role of ["noun", "nouns", "adjective", "name"]) delete costs[role];
  }
  if (isLetter(key)) {
    for (const role of Object.keys(costs)) delete costs[role];
    costs.letter = 0;
  }
  if (closed.includes("particle")) costs.modifier = 5;
  if (key === "being") costs.noun = 5;
  // "in the office today" has no compound, and "a five-story building" no noun "five-story".
  if (/^(?:today|tomorrow|yesterday|tonight)$/.test(key)) Object.assign(costs, { noun: 4, adverb: 0 });
  if (key.includes(" ") && lexeme.inflections?.participle) costs.adjective = 0;
  if (COUNTED.test(key)) Object.assign(costs, { noun: 4, adjective: 0 });
  if (/^\d{3,4} \d{2,4}$/.test(key)) costs.years = 0;
  for (const name of closed) costs[name] = 0;
  if (spelledOut) costs[`"${key}"`] = 0;
  const { plural, third, past, gerund, participle } = lexeme.inflections ?? {};
  const lemma = (third ?? past ?? participle ?? gerund)?.lemmas[0]?.key ?? key;
  const sense = [lemma, plural?.lemmas[0]?.key ?? key].some(hasSense);
  const causing = CAUSING.has(lemma);
  if (causing) costs.causing = 0;
  if (key === "like") costs.preposition = 3;
  if (key === "can" || key === "will") costs.noun = FORCED;
  const word = fixed || sense || causing ? key : LINKING.has(lemma) ? "linking" : "";
  return profile(word, costs, lexeme.entry?.proper, kindsOf(lexeme, lemma));
}

function valueProfile({ word: { value, text } }: Token): Profile {
  if (value?.kind !== "amount") return profile("", { date: 0 });
  if (value.unit !== undefined) return profile("", { amount: 0 });
  const { numerator, denominator } = value.value;
  if (denominator !== 1n || numerator < 0n) return profile("fraction", { number: 0 });
  if (numerator === 1n)
    return profile("one", text.toLowerCase() === "one" ? { number: 0, noun: 3, '"one"': 0 } : { number: 0 });
  return profile(/^\d{3,4}$/.test(text) ? "year" : "", { number: 0 });
}

/** The cost of a name, given its capital and its history. */
function nameCost({ word, costs, proper }: Profile, flags: number): number | undefined {
  if (costs.letter !== undefined) return undefined;
  if (costs.name === undefined) {
    if (!(flags & CAPITAL) || isLogical(word) || (costs.be === 0 && !(flags & UPPER))) return undefined;
    if (!(flags & FIRST)) return costs.pronoun === 0 && !(flags & UPPER) ? 4 : 0;
    return costs.auxiliary === 0 || flags & (UPPER | OPENS | NAMED) ? 3 : undefined;
  }
  if (flags & (OPENS | CONTINUES)) return 0;
  if (flags & NAMED) return flags & CAPITAL ? 0 : Math.min(costs.name, 1.5);
  if (!(flags & CAPITAL)) return costs.name;
  if (flags & USED.nouns) return 4;
  if (!(flags & FIRST)) return proper && costs.adjective === 0 ? 2 : 0;
  return costs.nouns !== undefined && costs.nouns < 3 && !proper ? 4 : 1;
}

function costsOf(profile: Profile, flags: number): Map<string, number> {
  const costs = { ...profile.costs };
  const content = costs.name !== undefined;
  if (content) {
    const uses: [number, string[]][] = [
      [USED.noun, ["noun"]],
      [USED.nouns, ["nouns"]],
      [USED.verb, ["verb"]],
      [USED.inflected, ["verbs", "past", "participle", "gerund"]],
      [USED.adjective, ["adjective"]],
    ];
    const used = uses.some(([bit]) => flags & bit);
    for (const [bit, roles] of uses) {
      for (const role of roles) {
        const cost = costs[role];
        if (cost !== undefined && used) costs[role] = flags & bit ? 0 : cost < FORCED ? cost + 0.5 : cost;
      }
    }
    // After "Al works in Sales", "sales" is that name and not the plural of "sale".
    if (flags & NAMED && !(flags & USED.nouns) && costs.nouns !== undefined && costs.nouns < 3)
      costs.nouns = 3;
    const { adjective = FORCED, noun = FORCED, nouns = FORCED, participle = FORCED, gerund = FORCED } = costs;
    const degree = costs.comparative ?? costs.superlative ?? FORCED;
    const asName = flags & (CAPITAL | NAMED) && !(flags & FIRST) ? 2 : FORCED;
    costs.modifier = Math.min(
      adjective,
      // "eats" is a noun too, but "eats plants" is no compound.
      noun + (costs.verbs === 0 ? 3 : 0.5),
      nouns + 5,
      participle + 1.5,
      gerund + 1.5,
      degree,
      asName,
    );
    costs.word = 0;
    // A plural that is hardly anything else.
    if (nouns === 0 && (costs.verbs ?? FORCED) >= RARELY) costs.plural = 0;
  }
  if (flags & CAPITAL && !(flags & FIRST) && costs.letter === undefined) {
    for (const [role, cost] of Object.entries(costs)) {
      const free = role === "word" || (profile.proper && role === "adjective") || profile.word === "the";
      const extra =
        role === "modifier"
          ? Math.max(0, 1 - cost)
          : /^(?:verbs?|past|participle|gerund|adverb)$/.test(role)
            ? 6
            : 3;
      if (!free) costs[role] = Math.min(cost + extra, Math.max(cost, FORCED) + (extra > 3 ? 3 : 0));
    }
  }
  const name = nameCost(profile, flags);
  if (name !== undefined) costs.name = name;
  if (name === 0 && !content && flags & UPPER) costs.modifier = 2;
  if (costs.letter !== undefined && isReserved(profile.word)) {
    // "a" and "I" are letters only where they can be nothing else.
    if (flags & CAPITAL) costs.letter = flags & FIRST || profile.word === "i" ? 4 : 0;
    else costs.letter = FORCED;
  }
  return new Map(Object.entries(costs));
}

const QUOTED = profile("", { quoted: 0 });
const VERBATIM = profile("", { noun: 0, nouns: 2, adjective: 0, modifier: 0, verb: 3, verbs: 3, adverb: 4 });

function inUse(inflected: Inflected | undefined, use: "noun" | "verb"): boolean {
  return inflected?.lemmas.some((lemma) => lemma[use] > 0) ?? false;
}

function wordFlags(
  { word: { lexeme, capital, text }, phrase }: Token,
  first: boolean,
  cased: boolean,
): number {
  let flags = 0;
  if (capital && cased) flags = first ? CAPITAL | FIRST : CAPITAL;
  if (capital && cased && text.length > 1 && text.charCodeAt(1) < 91 && text === text.toUpperCase())
    flags |= UPPER;
  if (phrase) flags |= phrase === "opens" ? OPENS : CONTINUES;
  if (lexeme.name > 0 || lexeme.extra?.bearers) flags |= NAMED;
  if (lexeme.noun > 0) flags |= USED.noun;
  if (lexeme.verb > 0) flags |= USED.verb;
  if (lexeme.adjective > 0) flags |= USED.adjective;
  const forms = lexeme.inflections;
  if (!forms) return flags;
  if (inUse(forms.plural, "noun")) flags |= USED.nouns;
  if (inUse(forms.third ?? forms.past ?? forms.participle ?? forms.gerund, "verb")) flags |= USED.inflected;
  return flags;
}

/** `cased` is false for a sentence in capitals throughout, where they say nothing. */
export function classify(token: Token, first: boolean, cased: boolean, lexicon: Lexicon): WordClass {
  const { kind, lexeme, text } = token.word;
  let flags = 0;
  let found: Profile;
  if (kind === "word") {
    found = lexeme.profile ??= profileOf(lexeme, lexicon);
    flags = wordFlags(token, first, cased);
  } else if (kind === "mark") {
    found = lexeme.profile ??= profile(text, { [`"${text}"`]: 0 });
  } else if (kind === "value") {
    found = valueProfile(token);
    if (token.phrase === "continues") flags = CONTINUES;
  } else {
    found = kind === "quoted" ? QUOTED : VERBATIM;
  }
  let wordClass = found.classes.get(flags);
  if (!wordClass) {
    wordClass = {
      id: classCount++,
      costs: costsOf(found, flags),
      word: found.word,
      flags: flags | found.kinds,
    };
    found.classes.set(flags, wordClass);
  }
  return wordClass;
}
