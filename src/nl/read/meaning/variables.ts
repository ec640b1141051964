import type { Term } from "../../../kb/logic/formula.js";
import { leafAt, type NamePhrase } from "../syntax/tree.js";
import { isLetter } from "../words/function-words.js";
import type { Draft } from "./draft.js";
import { named } from "./names.js";
import { isSubject, type Role, type Say } from "./noun-phrases.js";
import type { Scope } from "./scope.js";

export function letter(at: number, role: Role, scope: Scope, draft: Draft): Term {
  const { word } = draft.token(at);
  const { key } = word.lexeme;
  const known = draft.letters.findLast((each) => each.letter === key && scope.sees(each.scope));
  if (known) return known.term;
  const { letters } = scope.setting;
  if (!letters || word.lexeme.name > 0) {
    if (letters) draft.note(`${word.text} is taken as the name that it was before, not as a variable.`);
    return named(draft, at, at, isSubject(role));
  }
  if (letters === "conclusion") {
    const advice = `Mention it in the condition, write "something" or "everything", or put it in quotes if it is a name.`;
    return draft.refuse({ at }, `${word.text} is only in the conclusion of this rule. ${advice}`, "refused");
  }
  const term = draft.declare(letters);
  draft.letters.push({ letter: key, term, scope: letters });
  draft.mentions.push({
    term,
    text: word.text,
    scope: letters,
    subject: isSubject(role),
    conditions: [],
    variables: [term.name],
  });
  return term;
}

/** In a rule, "place A" is a variable with its noun, unless it has been a name. */
export function isLabelled({ at, to }: NamePhrase, scope: Scope, draft: Draft): boolean {
  if (!scope.setting.letters || to !== at + 1 || !isLetter(draft.key(to))) return false;
  draft.particular = true;
  return (
    !draft.token(at).word.capital &&
    !draft.memory.lexicon.lexemes.get(draft.key(at, to))?.name &&
    draft.sentence.tokens.filter(({ word }) => word.text === draft.written(to)).length > 1
  );
}

export function labelled({ at, to }: NamePhrase, role: Role, scope: Scope, draft: Draft, say: Say): void {
  const seen = draft.letters.length;
  const term = letter(to, role, scope, draft);
  const head = leafAt(at, "noun");
  if (draft.letters.length > seen) scope.add(draft.atom(draft.word(head, "noun").key, "class", term));
  say(term, scope);
}
