/** "Did you mean": a name or word that is new, but one slip away from one in use. */
import type { Usage } from "./meaning/draft.js";
import type { Lexeme, Lexicon } from "./words/lexicon.js";

const SHORTEST_ASKED = 3;
/** Statements bring new names all the time, and short names are often one letter apart. */
const SHORTEST_STATED = 5;
/** With more words than this a file is being loaded, and only questions are checked. */
const MOST_WORDS_FOR_STATEMENTS = 400;

/** One letter added, lost or changed, or two swapped. */
function isSlip(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  let endA = a.length;
  let endB = b.length;
  for (; endA > start && endB > start && a[endA - 1] === b[endB - 1]; endA--) endB--;
  if (endA - start > 2 || endB - start > 2 || /\d/.test(a.slice(start, endA) + b.slice(start, endB)))
    return false;
  const swapped = endA === endB && a[start] === b[start + 1] && a[start + 1] === b[start];
  return swapped || (endA - start <= 1 && endB - start <= 1);
}

function uses(lexeme: Lexeme, name: boolean): number {
  return name ? lexeme.name : lexeme.noun + lexeme.verb + lexeme.adjective;
}

/** Of the words in use that are one slip away, the commonest, and then the first in the alphabet. */
function nearest({ key }: Lexeme, name: boolean, lexicon: Lexicon): Lexeme | undefined {
  return lexicon.lexemes
    .where((other) => isSlip(key, other))
    .filter((near) => uses(near, name) > 0)
    .sort((a, b) => uses(b, name) - uses(a, name) || (a.key < b.key ? -1 : 1))[0];
}

function isInDictionary(lexeme: Lexeme, lexicon: Lexicon): boolean {
  const forms = Object.values(lexicon.inflections(lexeme));
  return lexeme.entry !== undefined || forms.some(({ entry }) => entry);
}

/** `words` holds the lexeme of each usage. */
export function misspellings(
  usages: readonly Usage[],
  words: readonly Lexeme[],
  asked: boolean,
  lexicon: Lexicon,
): string[] | undefined {
  if (!asked && lexicon.lexemes.size > MOST_WORDS_FOR_STATEMENTS) return undefined;
  let notes: string[] | undefined;
  for (let index = 0; index < usages.length; index++) {
    const { use, at } = usages[index] as Usage;
    const lexeme = words[index] as Lexeme;
    const name = use === "name";
    if (at === undefined || use === "subject" || uses(lexeme, name) > 0 || words.indexOf(lexeme) < index)
      continue;
    if (lexeme.key.length < (asked ? SHORTEST_ASKED : SHORTEST_STATED)) continue;
    if (!(name && asked) && isInDictionary(lexeme, lexicon)) continue;
    const near = nearest(lexeme, name, lexicon);
    if (!near) continue;
    const [written, meant] = [lexeme, near].map((each) => (name ? each.individual?.text : each.key));
    notes = [...(notes ?? []), `"${written}" is new. Did you mean "${meant}"?`];
  }
  return notes;
}
