/** "Did you mean": a name or word that is new, but one slip away from one in use. */
import type { Usage } from "./meaning/draft.js";
import type { Lexeme, Lexicon } from "./words/lexicon.js";

const SHORTEST = 3;
/** Statements bring new names all the time, and short names are often one letter apart. */
const SHORTEST_STATED = 5;
const LONGEST = 30;
const LETTERS = "abcdefghijklmnopqrstuvwxyz";

function* slips(word: string): Iterable<string> {
  for (let at = 0; at <= word.length; at++) {
    const [before, after] = [word.slice(0, at), word.slice(at)];
    yield before + after.slice(1);
    yield before + after.charAt(1) + after.charAt(0) + after.slice(2);
    for (const letter of LETTERS) {
      yield before + letter + after;
      yield before + letter + after.slice(1);
    }
  }
}

function isUsed(lexeme: Lexeme | undefined, name: boolean): boolean {
  return lexeme !== undefined && (name ? lexeme.name : lexeme.noun + lexeme.verb + lexeme.adjective) > 0;
}

export function misspellings(usages: readonly Usage[], lexicon: Lexicon, asked: boolean): string[] {
  const notes = new Set<string>();
  for (const { lexeme, use, at } of usages) {
    const name = use === "name";
    const { key } = lexeme;
    if (
      at === undefined ||
      use === "subject" ||
      isUsed(lexeme, name) ||
      key.length < (asked ? SHORTEST : SHORTEST_STATED) ||
      key.length > LONGEST
    )
      continue;
    const forms = Object.values(lexicon.inflections(lexeme));
    if (!name && (lexeme.entry || forms.some(({ entry }) => entry))) continue;
    for (const slip of slips(key)) {
      const near = lexicon.lexemes.get(slip);
      if (!near || !isUsed(near, name)) continue;
      const [written, meant] = [lexeme, near].map((each) => (name ? each.individual?.text : each.key));
      notes.add(`"${written}" is new. Did you mean "${meant}"?`);
      break;
    }
  }
  return [...notes];
}
