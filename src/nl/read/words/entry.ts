/** What the dictionary says of a word, and how that is packed into a few characters. */

export const CATEGORIES = ["other", "person", "thing", "unit"] as const;
/** What a noun's commonest sense is: a kind of person, a concrete thing, or a unit of measure. */
export type Category = (typeof CATEGORIES)[number];

const IRREGULAR = ["plural", "pluralOf", "participle", "pastOf", "participleOf"] as const;
export type Irregular = { [Form in (typeof IRREGULAR)[number]]?: string };

/** Each part of speech has a rank: 1 usual, 2 less usual, 3 rare, 0 not listed. */
export interface Entry extends Readonly<Irregular> {
  readonly noun: number;
  readonly verb: number;
  readonly adjective: number;
  readonly adverb: number;
  readonly category: Category;
  /** Written with a capital: an adjective such as "Dutch", or a name that looks plural. */
  readonly proper: boolean;
  /** As a verb: 0 if its commonest sense has no object, 1 if it can have one, 2 if it is seldom without one. */
  readonly transitive: number;
}

/** Flag characters start here, above the space that separates entries. */
const ZERO = 35;
export const FLAG_WIDTH = 2;

/** Two characters of flags, the word, then each irregular form after a digit that says which. */
export function encodeEntry(word: string, entry: Entry): string {
  const first = entry.noun | (entry.verb << 2) | (entry.adjective << 4);
  const second =
    entry.adverb |
    (CATEGORIES.indexOf(entry.category) << 2) |
    (Number(entry.proper) << 4) |
    (entry.transitive << 5);
  const forms = IRREGULAR.map((form, index) => (entry[form] ? index + entry[form] : ""));
  return String.fromCharCode(ZERO + first, ZERO + second) + word + forms.join("");
}

export function decodeEntry(text: string): Entry {
  const first = text.charCodeAt(0) - ZERO;
  const second = text.charCodeAt(1) - ZERO;
  const entry: Entry & Irregular = {
    noun: first & 3,
    verb: (first >> 2) & 3,
    adjective: first >> 4,
    adverb: second & 3,
    category: CATEGORIES[(second >> 2) & 3] ?? "other",
    proper: (second & 16) !== 0,
    transitive: second >> 5,
  };
  for (const part of text.slice(FLAG_WIDTH).match(/\d[a-z]+/g) ?? []) {
    const form = IRREGULAR[Number(part[0])];
    if (form) entry[form] = part.slice(1);
  }
  return entry;
}
