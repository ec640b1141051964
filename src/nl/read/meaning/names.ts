/** Proper names. */

import type { Name } from "../../../kb/logic/formula.js";
import { quoteName } from "../../predicates.js";
import { refuse } from "../refusal.js";
import type { NamePhrase } from "../syntax/tree.js";
import { isLetter, isLogical } from "../words/function-words.js";
import type { Lexeme, Lexicon } from "../words/lexicon.js";
import { GOING } from "../words/senses.js";
import { type Draft, type Sentence, writtenText } from "./draft.js";

const MOST_CANDIDATES = 12;
const BEFORE_THINGS = /^(?:the|in|into|inside|within|outside|at|on|from|for|near|during|through|across)$/;

function bearer(bearers: readonly Name[], text: string, offset: number): Name {
  const [only] = bearers;
  if (only && bearers.length === 1) return only;
  const shown = bearers.slice(0, MOST_CANDIDATES).map((name) => quoteName(name.text));
  const more = bearers.length > shown.length ? `, and ${bearers.length - shown.length} more` : "";
  return refuse(offset, `${text} could be any of ${shown.join(", ")}${more}. Write the one you mean.`);
}

/** "the" is no part of a name, unless the name was first given with it in quotes or by a data file. */
function withOrWithoutThe({ tokens }: Sentence, at: number, lexeme: Lexeme, lexicon: Lexicon): Lexeme {
  const before = tokens[at - 1]?.word.lexeme.key === "the";
  if (!before && !lexeme.key.startsWith("the ")) return lexeme;
  const other = lexicon.lexemes.get(before ? `the ${lexeme.key}` : lexeme.key.slice(4));
  return other && other.name > 0 && tokens[at]?.word.kind !== "quoted" ? other : lexeme;
}

/** The lexeme of the name that some tokens spell. Its `individual` is then set. */
export function nameAt(sentence: Sentence, at: number, to: number, lexicon: Lexicon): Lexeme {
  const token = sentence.tokens[at];
  const single = at === to && token?.word.kind !== "value" ? token?.word.lexeme : undefined;
  if (single && single.name > 0) return single;
  const text = writtenText(sentence, at, to);
  const spelt = single ?? lexicon.named(text);
  if (spelt.name > 0) return spelt;
  const bearers = spelt.extra?.bearers;
  if (bearers) return lexicon.lexeme(bearer(bearers, text, token?.start ?? 0).key);
  const lexeme = withOrWithoutThe(sentence, at, spelt, lexicon);
  if (lexeme.name === 0 && lexeme.individual?.text !== text)
    lexeme.individual = { kind: "name", key: lexeme.key, text };
  return lexeme;
}

/** Whether the way a name is written, or where it stands, suggests a place or a thing. */
function isImpersonal(draft: Draft, at: number, to: number, subject: boolean): boolean {
  const { kind, capital, lexeme } = draft.token(at).word;
  if (kind === "quoted" || subject) return kind === "quoted";
  const [further, before] = [at - 2, at - 1].map((place) => draft.sentence.tokens[place]?.word.lexeme);
  if (BEFORE_THINGS.test(before?.key ?? "")) return true;
  const verb = before?.key === "to" ? further : before;
  const { third, past, gerund, participle } = verb?.inflections ?? {};
  if (GOING.has((third ?? past ?? participle ?? gerund)?.lemmas[0]?.key ?? verb?.key ?? "")) return true;
  const { entry } = lexeme;
  return capital
    ? at === to && !!entry?.proper && entry.adjective > 0
    : entry !== undefined && /\p{Lu}/u.test(draft.sentence.text);
}

export function named(draft: Draft, at: number, to: number, subject: boolean): Name {
  const logical =
    at < to &&
    draft.sentence.tokens
      .slice(at, to + 1)
      .find(({ word }) => word.kind === "word" && isLogical(word.lexeme.key));
  if (logical)
    refuse(
      logical.start,
      `"${logical.word.text}" cannot be part of a name, unless the name is in double quotes.`,
      "unparsed",
    );
  const lexeme = nameAt(draft.sentence, at, to, draft.memory.lexicon);
  const term = lexeme.individual as Name;
  draft.usages.push({ lexeme, use: "name", at, to });
  if (subject) draft.usages.push({ lexeme, use: "subject", at, to });
  const impersonal = isImpersonal(draft, at, to, subject);
  draft.mentions.push({ term, text: term.text, scope: draft.root, subject, impersonal, conditions: [] });
  return term;
}

/** "Room 101" is a room, once rooms have been spoken of. */
export function classed({ at, to }: NamePhrase, term: Name, draft: Draft): Name {
  if (to !== at + 1 || draft.asking) return term;
  const [{ lexeme }, label] = [draft.token(at).word, draft.token(to).word];
  if (lexeme.noun === 0 || lexeme.name > 0 || (label.kind !== "value" && !isLetter(label.lexeme.key)))
    return term;
  draft.particular = true;
  draft.presupposed.push(draft.atom(lexeme.key, "class", term));
  return term;
}
