/** Words whose full stop need not end a sentence. */

/** These come before a name or a number. */
const TITLES = new Set(
  "mr mrs ms mx dr prof rev fr st mt ft gen col capt lt sgt sen gov pres hon messrs vs".split(" "),
);
/** These may well come last. */
const ENDINGS = new Set("jr sr inc ltd co corp bros ave rd blvd dept univ etc esq".split(" "));
/** These are abbreviations only before a number. */
const BEFORE_NUMBER = new Set("no vol fig jan feb mar apr jun jul aug sep sept oct nov dec".split(" "));

export const ABBREVIATED: readonly string[] = [...TITLES, ...ENDINGS, ...BEFORE_NUMBER];

export type Abbreviation = "title" | "initial" | "ending" | "before-number";

/** `word` is as written, without its last full stop. */
export function abbreviationOf(word: string): Abbreviation | undefined {
  if (word.length === 1) return word === word.toLowerCase() ? undefined : "initial";
  const lower = word.toLowerCase();
  if (TITLES.has(lower)) return "title";
  if (BEFORE_NUMBER.has(lower)) return "before-number";
  return ENDINGS.has(lower) || (word.includes(".") && /^(?:\p{L}{1,2}\.)+\p{L}$/u.test(word))
    ? "ending"
    : undefined;
}
