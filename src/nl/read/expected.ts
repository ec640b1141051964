/** What the grammar allows next, and what went wrong, in plain words. */
import type { NotUnderstood } from "../reading.js";
import { MOST_DEPTH } from "./limits.js";
import type { Sentence } from "./meaning/draft.js";
import type { Parsed } from "./shapes.js";
import { parse } from "./syntax/forest.js";
import { FORCED, type WordClass } from "./words/word-classes.js";

/** In the order they are offered. What is left out is too rare to be a useful hint. */
const DESCRIPTIONS: readonly (readonly [string, ...string[]])[] = [
  ['"is"', "be"],
  ["a verb", "verb", "verbs", "past"],
  ["a name", "name"],
  ['"a", "the", "every" or the like', "determiner"],
  ["a noun", "noun", "nouns"],
  ["an adjective", "adjective"],
  ["a number", "number"],
  ["a preposition", "preposition"],
  ['"then"', '"then"'],
  ['"if"', '"if"'],
  ['"not"', '"not"'],
  ['"and" or "or"', '"and"'],
  ['"who" or "that"', '"that"'],
  ['")"', '")"'],
];
const MOST_SHOWN = 5;

export const SUPPOSING =
  'A supposition lasts for one question. Write it as "If ..., is ...?", or state it as a fact.';

export const NO_ROUGH_NUMBERS = 'For a rough number, write "approximately". For a topic, use a noun.';

export const NO_VERB = 'Say what the choice is about, as in "Every pet is either a cat or a dog".';

/** Rewordings for what L does not read, by the words of the sentence. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [
    /\b(?:because|since|so|therefore)\b/i,
    'For a reason, write a rule with "if" and "then", and state the fact by itself.',
  ],
  [/^(?:suppose|supposing|assume|assuming|imagine|let)\b/i, SUPPOSING],
  [
    /\b(?:before|after|until|while) (?:i|he|she|we|they|it)\b/i,
    "L has no tense, so it cannot put one event before another. Compare their dates instead.",
  ],
  [/\b(?:respectively|etc)\b/i, "Write a sentence for each of them."],
  [/\bvice versa\b/i, 'Write the converse as a sentence of its own, or use "if and only if".'],
  [/^either(?: [\w-]+){1,3} or(?: [\w-]+){1,3}\.?$/i, NO_VERB],
  [/\bexcept\b/i, '"Except" must follow a phrase such as "everyone" or "all cats". Otherwise use "unless".'],
  [/\b(?:otherwise|else)\b/i, 'Write a second rule, with "not" in its condition.'],
  [/\bfew\b/i, 'Write "most ... do not", or give a number with "at most".'],
  [
    /\b(?:more|fewer|less) \w+ than\b/i,
    'Compare amounts by name, as in "the score of Ann is greater than the score of Bo".',
  ],
  [/\bthe only\b/i, 'Write "only" before the subject, or use "exactly one".'],
  [/^\w+n['’]t\b/i, 'Put "not" after the subject, as in "Is Ann not rich?"'],
  [/^if\b(?!.*(?:,|\bthen\b))/i, 'Put "then" between the condition and the conclusion.'],
  [
    /^how (?!many|much|is|are)/i,
    'Questions can start with "who", "what", "which", "whose", "where", "when" or "how many".',
  ],
  [
    /[:;()]|\s[-–—]\s/,
    "Write each part as a sentence of its own, and put a name that holds such marks in double quotes.",
  ],
];

export function expectedAfter(classes: readonly WordClass[]): string[] {
  const { next, root } = parse(classes, { below: FORCED, open: true });
  const found = DESCRIPTIONS.filter(([, ...terminals]) =>
    terminals.some((terminal) => next?.has(terminal)),
  ).map(([words]) => words);
  return root ? ["the end of the sentence", ...found] : found;
}

function listed(choices: readonly string[]): string {
  const shown = choices.slice(0, MOST_SHOWN);
  return shown.length > 1
    ? `${shown.slice(0, -1).join(", ")}${shown.length > 2 ? "," : ""} or ${shown.at(-1)}`
    : (shown[0] ?? "");
}

export function failure(
  parsed: Exclude<Parsed, { kind: "tree" }>,
  { text, tokens }: Sentence,
  classes: readonly WordClass[],
): NotUnderstood {
  if (parsed.kind !== "stuck") {
    const why =
      parsed.kind === "too-deep"
        ? `Phrases may be nested at most ${MOST_DEPTH} deep.`
        : "This sentence can be read in too many ways.";
    return { kind: "refused", offset: 0, message: `${why} Split it into shorter sentences.` };
  }
  const { complete } = parsed;
  const reached = complete ? classes.length : parse(classes, { below: Infinity, open: true }).reached;
  const token = tokens[reached];
  const advice = ADVICE.find(([words]) => words.test(text))?.[1];
  const choices = complete ? [] : expectedAfter(classes.slice(0, reached));
  const expected = choices.length > 0 ? ` I expected ${listed(choices)}.` : "";
  const what = token
    ? `I did not expect "${text.slice(token.start, token.end)}" here.`
    : complete
      ? "I could not fit these words together. Is a word missing, or a verb in the wrong form?"
      : "The sentence stops too soon.";
  return {
    kind: "unparsed",
    offset: token?.start ?? tokens.at(-1)?.end ?? 0,
    message: `${what}${expected}${advice ? ` ${advice}` : ""}`,
  };
}
