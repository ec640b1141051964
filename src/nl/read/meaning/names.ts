/** Proper names. */
import type { Name } from "../../../kb/logic/formula.js";
import { quoteName } from "../../predicates.js";
import { refuse } from "../refusal.js";
import { isLogical } from "../words/function-words.js";
import type { Lexeme, Lexicon } from "../words/lexicon.js";
import { type Draft, type Sentence, writtenText } from "./draft.js";

const MOST_CANDIDATES = 12;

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
  draft.mentions.push({ term, text: term.text, scope: draft.root, subject, conditions: [] });
  return term;
}
