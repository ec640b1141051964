/** The fixed words of L, by the terminal of the grammar that each can be. */

export function words(list: string): ReadonlySet<string> {
  return new Set(list.split(" "));
}

const PREPOSITIONS = words(
  "about above across after against along alongside amid among around as at before behind below beneath " +
    "beside between beyond by despite during for from in inside into near on onto outside over per since " +
    "than through throughout till to toward towards under underneath until upon via with within without",
);

/** Words that carry logic. They are never part of a name that is not in quotes. */
const LOGICAL = words(
  "not no never none nobody nothing neither nor and or but either both if then unless iff only except " +
    "every each all some any most few everything everyone everybody something someone somebody " +
    "anything anyone anybody",
);

const CLOSED_CLASSES: Readonly<Record<string, ReadonlySet<string>>> = {
  preposition: PREPOSITIONS,
  particle: words("up down out off away back on in over around along through inside outside together apart"),
  determiner: words(
    "a an the every each all some any no most this that these those another several many much",
  ),
  quantifier: words(
    "everything everyone everybody something someone somebody anything anyone anybody nothing nobody",
  ),
  pronoun: words(
    "i me you he him she her it we us they them myself yourself himself herself itself ourselves " +
      "themselves themself oneself",
  ),
  possessive: words("my your his her its our their"),
  be: words("is are am was were be been being"),
  auxiliary: words("do does did have has had having can could may might must should will would shall"),
  hedge: words("usually probably typically generally normally mostly likely rarely seldom"),
  filler: words(
    "anymore yet ever also still now currently already too indeed really actually certainly definitely",
  ),
  attitude: words("believe believes believed think thinks thought know knows knew"),
  period: words(
    "second minute hour day week month year morning afternoon evening night weekend season time " +
      "semester summer winter autumn decade",
  ),
};

const OTHER_RESERVED = words(
  "of who whom whose what which where when whenever why how whether that there such because although " +
    "though while whereas so therefore otherwise else instead approximately roughly respectively versa etc. e.g. i.e. very more less fewer least exactly 's",
);

/** Closed classes whose members are ordinary words as well. */
const SHARED = new Set(["attitude", "period"]);
const SHARED_WORDS = words("back still likely do does did have has had having");

export function isPreposition(word: string): boolean {
  return PREPOSITIONS.has(word) || word === "of";
}

export function isLogical(word: string): boolean {
  return LOGICAL.has(word);
}

const CLASS_NAMES = Object.keys(CLOSED_CLASSES);
export const FIXED: ReadonlySet<string> = new Set(
  [LOGICAL, OTHER_RESERVED, ...Object.values(CLOSED_CLASSES)].flatMap((list) => [...list]),
);

const NO_CLASSES: readonly string[] = [];

export function closedClassesOf(word: string): readonly string[] {
  return FIXED.has(word) ? CLASS_NAMES.filter((name) => CLOSED_CLASSES[name]?.has(word)) : NO_CLASSES;
}

/** Whether a folded word is in any of these lists, even one that it shares with an ordinary word. */
export function isListed(word: string): boolean {
  return FIXED.has(word);
}

/** Whether a folded word has a fixed meaning, so that it needs quotes to be a name or a noun. */
export function isFunctionWord(word: string): boolean {
  return FIXED.has(word) && !closedClassesOf(word).some((name) => SHARED.has(name));
}

/** Whether the word can only be a function word. */
export function isReserved(word: string): boolean {
  return isFunctionWord(word) && !SHARED_WORDS.has(word);
}

/** A letter that no user's word starts with. The words that stand in for users' phrasings do. */
export const STAND_IN = "ǂ";

/** Whether a folded word could be a variable: one letter, and maybe digits. */
export function isLetter(word: string): boolean {
  return /^\p{L}\d*$/u.test(word);
}
