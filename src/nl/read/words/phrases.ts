/** Joins tokens that belong together: spelt-out values, and phrases known from earlier sentences. */
import { isFunctionWord, isLetter, isLogical, isPreposition } from "./function-words.js";
import type { Lexeme, Lexicon } from "./lexicon.js";
import { Spelling, type Token, type Tokenizer } from "./tokens.js";
import { spelledValue } from "./values.js";

const LONGEST_PHRASE = 12;

interface Match {
  readonly lexeme: Lexeme;
  readonly end: number;
}

function keyOf({ word }: Token): string {
  return word.kind === "value" ? word.text : word.lexeme.key;
}

/** The longest known name or joined word, or its plural, that starts at `at`. */
function knownPhrase(tokens: readonly Token[], at: number, lexicon: Lexicon): Match | undefined {
  let key = "";
  let found: Match | undefined;
  for (const [count, token] of tokens.slice(at, at + LONGEST_PHRASE).entries()) {
    if (token.word.kind === "quoted" || token.word.kind === "verbatim") break;
    key = count === 0 ? keyOf(token) : `${key} ${keyOf(token)}`;
    const lexeme = count === 0 ? undefined : lexicon.lexemes.get(key);
    if (lexeme && (lexeme.name > 0 || lexeme.joined > 0 || lexeme.extra?.bearers))
      found = { lexeme, end: at + count + 1 };
  }
  return found;
}

/** A hyphen does not join what has been written apart. */
function apart(token: Token, tokenizer: Tokenizer): Token[] {
  const { kind, text, lexeme } = token.word;
  if (kind !== "word" || !lexeme.key.includes(" ")) return [token];
  const singular = tokenizer.lexicon.lemma(lexeme, "noun", "plural");
  if (lexeme.apart + singular.apart === 0 || lexeme.joined > 0) return [token];
  return [...text.matchAll(/[^-‐‑_]+/g)].map((part) => ({
    word: tokenizer.word(part[0]),
    start: token.start + part.index,
    end: token.start + part.index + part[0].length,
  }));
}

/** A letter that only ever follows a determiner is a noun, as in "Every A is a B". */
function letterAsNoun(token: Token, at: number, tokens: readonly Token[]): Token {
  const { kind, text, lexeme } = token.word;
  if (kind !== "word" || at === 0 || text === "a" || !isLetter(lexeme.key)) return token;
  const determined = (place: number): boolean =>
    /^(?:an?|every|each|all|most|no|some|any|the)$/.test(tokens[place - 1]?.word.lexeme.key ?? "");
  const always = tokens.every(
    (other, place) => other.word.text !== text || determined(place) || (place === 0 && text === "A"),
  );
  const binds =
    tokens[at - 2]?.word.lexeme.key === "for" ||
    tokens[at + 1]?.word.lexeme.key === "such" ||
    tokens[at + 1]?.word.capital;
  return always && !binds ? { ...token, word: new Spelling("verbatim", text, lexeme) } : token;
}

/** Whether a known phrase is one token. Its function words must not be able to stand for themselves. */
function isOneToken(run: readonly Token[], lexeme: Lexeme): boolean {
  const fixed = run.map((token) => token.word.kind === "mark" || isFunctionWord(keyOf(token)));
  if (lexeme.joined > 0) return !fixed[0] && !fixed.at(-1) && !run.some((token) => isLogical(keyOf(token)));
  const ends = [run[0], run.at(-1)];
  const linked = run.every(
    (token, at) => !fixed[at] || (at > 0 && at < run.length - 1 && /^(?:of|the)$/.test(keyOf(token))),
  );
  const capitals = ends.every((token) => token?.word.capital) && !isLogical(keyOf(run[0] as Token));
  // "After Dark" opens with a preposition, which could otherwise start a phrase of its own.
  const opens = capitals && isPreposition(keyOf(run[0] as Token));
  return opens || (fixed.slice(1).includes(true) && (linked || capitals));
}

export function joinPhrases(text: string, written: readonly Token[], tokenizer: Tokenizer): Token[] {
  const tokens = written.flatMap((token) => apart(token, tokenizer)).map(letterAsNoun);
  const joined: Token[] = [];
  for (let at = 0; at < tokens.length; ) {
    const first = tokens[at] as Token;
    const known = first.word.lexeme.extra?.phrases && knownPhrase(tokens, at, tokenizer.lexicon);
    const spelled = known ? undefined : spelledValue(tokens, at);
    const run = tokens.slice(at, (known || spelled)?.end ?? at + 1);
    const { start } = first;
    const { end } = run.at(-1) ?? first;
    const whole = text.slice(start, end).replace(/\s+/g, " ");
    if (spelled) {
      joined.push({ word: new Spelling("value", whole, first.word.lexeme, spelled.value), start, end });
    } else if (known && isOneToken(run, known.lexeme)) {
      joined.push({ word: new Spelling("word", whole, known.lexeme), start, end });
    } else if (known && !run.some((token) => isFunctionWord(keyOf(token)))) {
      joined.push(
        ...run.map((token, place): Token => ({ ...token, phrase: place === 0 ? "opens" : "continues" })),
      );
    } else {
      joined.push(first);
      at++;
      continue;
    }
    at += run.length;
  }
  return joined;
}
