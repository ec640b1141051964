/** The few ordinary words whose meaning L knows. They stay free to be used in any other way. */
import lists from "../../../../corpus/words.json" with { type: "json" };
import { lookUp } from "./dictionary.js";
import { words } from "./function-words.js";

/** Modifiers after which a word no longer applies: a former senator is not a senator. */
export const PRIVATIVE = words(
  "former ex fake false alleged supposed would potential possible future past late so imaginary fictional " +
    "artificial counterfeit toy model non anti pseudo half step vice deputy prospective aspiring apparent " +
    "suspected retired allegedly supposedly almost nearly possibly perhaps maybe formerly apparently " +
    "reportedly potentially partly partially hardly barely scarcely previously once originally seemingly",
);

/** Modifiers that mean something only with their noun: a best friend is a friend, but is not "best". */
export const RELATIVE = words(
  "best worst favorite favourite main chief only first second third last next previous total average " +
    "maximum minimum own same top",
);

/** Verbs such as "seem", which take an adjective or a noun that is said of their subject. */
export const LINKING = words(
  "become seem look feel get stay remain appear sound taste smell turn grow keep go",
);

/** Nouns that describe everything. */
export const EMPTY_NOUNS = words("thing one");
/** "A kind of fruit" is a fruit. */
export const KINDS = words("kind type sort");
/** What follows "are" lists these: "The options are tea and coffee". */
export const DIVISIONS = words("kind type sort category genre option");
/** A piece of cake is cake, and a breed of dog is a dog. */
export const PIECES = words("piece slice loaf lump chunk item form species breed");
/** "The city of Rome" is Rome. */
export const PLACE_NOUNS = words("city town village borough county province island");
/** Before a name, these describe what it names, and do not pick out a part or a make of it. */
export const EPITHETS = words(
  "famous renowned celebrated legendary notorious infamous fictional mythical beloved acclaimed",
);
/** Adjectives that are kinds of work before a title: "the musical Cats". */
export const WORKS = words("musical documentary epic serial");
/** A cure for gout is gout's cure, though a ticket for Rome is not Rome's. */
export const HAD_FOR = words(
  "prerequisite requirement precondition cure remedy treatment antidote substitute reason synonym",
);
/** Nothing is both, so "a left and right foot" is two feet. */
export const OPPOSED = words("left/right lower/upper inner/outer front/rear female/male");
/** Their "it" stands for nothing: "it rains", "it is sunny". */
export const WEATHER = words(
  "rain snow hail thunder drizzle sunny rainy cloudy windy foggy stormy snowy cold hot warm dark",
);
/** In "it is easy to read music", "it" stands for the reading. */
export const OF_ACTIONS = words(
  "possible impossible easy hard difficult necessary important illegal legal safe dangerous common rare good bad " +
    "better best wrong fun useful expensive cheap healthy rude polite mandatory compulsory",
);
/** Relations that an adjective can fill: "its colour is red". */
export const ATTRIBUTES = words(
  "color colour gender sex status nationality language shape size mood grade priority",
);
/** "is located in" says what "is in" says. */
export const PLACING = words("located situated");
/** Whoever becomes or stays rich is rich. */
export const BEING = words("become get stay remain");
/** Verbs that take an infinitive with no "to": "lets Bo sing". */
export const CAUSING = words("let make help see hear watch");
/** Whoever works as a cook, or is hired as one, is a cook. */
export const EMPLOYED = words("work serve appointed employed hired elected born");
/** "Whales are classified as mammals" says what whales are. What they are only called may be untrue. */
export const CLASSING = words("defined classified classed categorized categorised");
/** What does or is one of these in a town does so in its region. To be banned in it says less. */
export const LOCAL = words("live work die born raised based headquartered founded held built made");
export const NAMING = words("named called");

/** After these, "about" gives a topic. */
export const TOPICAL = words(
  "talk speak write read think know hear learn teach ask tell sing dream worry care complain argue joke lie forget wonder lecture report",
);
/** Verbs that seldom have only one object: "gives Bo Rex". */
export const NEEDING_TWO = words("give lend hand");
/** Verbs that often have two. */
export const GIVING = words("give lend hand owe send show offer tell teach sell");
/** What follows these, with or without "to", is a place. */
export const GOING = words("go come move travel fly drive walk return emigrate reach enter");
/** "likes swimming" is "likes to swim". */
export const EITHER_ACTION = words("like love hate prefer start begin continue");

/** Verbs after which an -ing word is rather a verb than part of a noun: "enjoys eating apples". */
export const TAKING_GERUND = words(
  "like love hate prefer start begin continue enjoy dislike avoid stop finish quit",
);

/** What "he" and "she" can stand for. */
export const GENDERS = { he: words(lists.male), she: words(lists.female) } as const;
/** Nouns that hold both ways between two things. */
export const MUTUAL = words(lists.mutual);
/** Nouns that hold both ways only between two things that are both of the class. */
export const MUTUAL_AMONG_MEMBERS = words(lists.mutualAmongMembers);
const MUTUAL_TO = words(lists.mutualTo);
const MUTUAL_WITH = words(lists.mutualWith);

/** The preposition with which an adjective holds both ways: "similar to". */
export function mutualPreposition(adjective: string): string | undefined {
  return MUTUAL_TO.has(adjective) ? "to" : MUTUAL_WITH.has(adjective) ? "with" : undefined;
}

export const DENYING = "non";

/** The word that "non-X" denies. Written solid, X must be a usual adjective or a kind of person. */
export function deniedBy(word: string): string | undefined {
  if (!word.startsWith(DENYING)) return undefined;
  if (word[3] === " ") return word.slice(4);
  const entry = word.length > 6 ? lookUp(word.slice(3)) : undefined;
  const own = lookUp(word);
  const denies = entry?.category === "person" || (entry?.adjective === 1 && own?.noun !== 1);
  return denies ? word.slice(3) : undefined;
}

const OPPOSITES: Readonly<Record<string, string>> = {
  north: "south",
  south: "north",
  east: "west",
  west: "east",
};

/** "southwest", for "northeast". Undefined if the word is no point of the compass. */
export function oppositePoint(word: string): string | undefined {
  if (!/^(?:north|south)?(?:east|west)?$/.test(word) || word === "") return undefined;
  return word.replace(/north|south|east|west/g, (point) => OPPOSITES[point] ?? point);
}

export interface Dimension {
  /** The relation that gives the amount. */
  readonly noun: string;
  readonly comparative: string;
  /** More of the adjective is less of the amount. */
  readonly opposite?: string;
}

export const DIMENSIONS: ReadonlyMap<string, Dimension> = new Map(
  Object.entries({
    old: { noun: "age", comparative: "older" },
    young: { noun: "age", comparative: "younger", opposite: "old" },
    tall: { noun: "height", comparative: "taller" },
    short: { noun: "height", comparative: "shorter", opposite: "tall" },
    high: { noun: "height", comparative: "higher" },
    low: { noun: "height", comparative: "lower", opposite: "high" },
    long: { noun: "length", comparative: "longer" },
    wide: { noun: "width", comparative: "wider" },
    narrow: { noun: "width", comparative: "narrower", opposite: "wide" },
    deep: { noun: "depth", comparative: "deeper" },
    thick: { noun: "thickness", comparative: "thicker" },
    heavy: { noun: "weight", comparative: "heavier" },
    light: { noun: "weight", comparative: "lighter", opposite: "heavy" },
    big: { noun: "size", comparative: "bigger" },
    large: { noun: "size", comparative: "larger" },
    small: { noun: "size", comparative: "smaller", opposite: "big" },
    fast: { noun: "speed", comparative: "faster" },
    slow: { noun: "speed", comparative: "slower", opposite: "fast" },
    expensive: { noun: "price", comparative: "more expensive" },
    cheap: { noun: "price", comparative: "cheaper", opposite: "expensive" },
    late: { noun: "date", comparative: "later" },
    early: { noun: "date", comparative: "earlier", opposite: "late" },
  }),
);

/** Verbs whose object is an amount that a noun also names. */
export const MEASURING: ReadonlyMap<string, string> = new Map(
  Object.entries({ cost: "price", weigh: "weight" }),
);

const OTHERS = words(
  "converse transitive symmetric symmetrical other different number sum exist suppose assume imagine let being need include depend people",
);

export const WITH_SENSE: ReadonlySet<string> = new Set(
  [
    PRIVATIVE,
    RELATIVE,
    EMPTY_NOUNS,
    KINDS,
    PLACING,
    WEATHER,
    NAMING,
    MEASURING,
    GIVING,
    HAD_FOR,
    OTHERS,
  ].flatMap((set) => [...set.keys()]),
);

/** Whether a reading can depend on this very lemma, and not only on its class. */
export function hasSense(lemma: string): boolean {
  return WITH_SENSE.has(lemma) || deniedBy(lemma) !== undefined;
}
