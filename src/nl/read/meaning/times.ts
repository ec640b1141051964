/** "Before", "after" and "until" open either a phrase or a clause. Where a clause was possible, a note says so. */

import { type Complement, holds, phrasesIn, placesIn, type Utterance } from "../syntax/tree.js";
import { isLetter } from "../words/function-words.js";
import type { Draft } from "./draft.js";

type Timed = Complement & { kind: "preposition" };

const TIMING = /^(?:before|after|until|till|since)$/;

function isPast(at: number, draft: Draft): boolean {
  const word = draft.sentence.tokens[at]?.word;
  return word?.kind === "word" && !word.capital && word.lexeme.inflections?.past?.entry !== undefined;
}

/** Whether the word at this place is the verb of one of the sentence's own clauses. */
function isVerb(tree: Utterance, place: number): boolean {
  return holds(tree, ({ at, role }) => at === place && /^(?:past|verbs?|be|auxiliary)$/.test(String(role)));
}

function noteOn({ word, phrase }: Timed, tree: Utterance, draft: Draft): string | undefined {
  const places = placesIn(phrase);
  const [first, last] = [Math.min(...places), Math.max(...places)];
  const { tokens } = draft.sentence;
  // "until everyone left", "until Bo left".
  const verb = [last, last + 1].find((at) => at > first && isPast(at, draft) && !isVerb(tree, at));
  const ends = verb !== undefined && /^(?:|,|and|or|but)$/.test(tokens[verb + 1]?.word.lexeme.key ?? "");
  if (ends)
    return `"${draft.written(verb)}" is not taken as a verb here. If it is one, make that clause a sentence of its own, or use "if".`;
  // "before Bo or Cy arrived".
  const join = tokens[last + 1]?.word.lexeme.key ?? "";
  const names = [tokens[last], tokens[last + 2]].every(
    (it) => it?.word.capital && !isLetter(it.word.lexeme.key),
  );
  return names && /^(?:and|or)$/.test(join)
    ? `"${join}" is taken to start a new clause, which "${word}" does not cover. If that is right, put a comma before it.`
    : undefined;
}

export function noteIfTimed(tree: Utterance, draft: Draft): void {
  if (!draft.sentence.tokens.some(({ word }) => TIMING.test(word.lexeme.key))) return;
  const timed = phrasesIn<Timed>(
    tree,
    ({ kind, word }) => kind === "preposition" && TIMING.test(String(word)),
  );
  for (const item of timed) {
    const note = noteOn(item, tree, draft);
    if (note) draft.note(note);
  }
}
