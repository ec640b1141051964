/** FIT's tokens. The operators `o` and `r` are told from words by being the only lower-case letters. */

export interface Token {
  readonly kind: "open" | "close" | "word" | "string" | "variable" | "prefix" | "compose" | "stray";
  readonly text: string;
  readonly start: number;
}

const TOKEN =
  /\s+|;.*|(?<=^|\n)#(?:[ \t].*|(?=\n|$))|(?<string>"(?:[^"\\\n]|\\.)*")|(?<open>\()|(?<close>\))|(?<variable>(?:\|\?|[?<>`])(?=[^\s()'"`;?<>#%\\|]))|(?<prefix>['#%\\>]|r(?=[(\\'#]))|(?<word>[^\s()'"`;?<>#%\\|]+)|(?<stray>[\s\S])/g;

const KINDS = ["string", "open", "close", "variable", "prefix", "word", "stray"] as const;

/** `ABo1`, `ABo(NOT ?X)` and `(TRAFO ?X)oSUB1` hold compositions; `Bo` and `Bob` are words. */
function splitWord(word: Token, text: string): Token[] {
  const parts = word.text.split("o");
  const joinsLeft = /[)"]/.test(text[word.start - 1] ?? "");
  const joinsRight = /[("'?<>#%`\\]/.test(text[word.start + word.text.length] ?? "");
  const whole = parts.every((part, at) =>
    part ? !/\p{Ll}/u.test(part) : (at === 0 && joinsLeft) || (at === parts.length - 1 && joinsRight),
  );
  if (!whole) return [word];
  const tokens: Token[] = [];
  let { start } = word;
  for (const [at, part] of parts.entries()) {
    if (at > 0) tokens.push({ kind: "compose", text: "o", start: start++ });
    if (part) tokens.push({ kind: "word", text: part, start });
    start += part.length;
  }
  return tokens;
}

export function tokenize(text: string): Token[] {
  return [...text.matchAll(TOKEN)].flatMap((match) => {
    const kind = KINDS.find((name) => match.groups?.[name] !== undefined);
    if (!kind) return [];
    const token = { kind, text: match[0], start: match.index };
    return kind === "word" ? splitWord(token, text) : [token];
  });
}

/** For each opening parenthesis that is closed, the index of the token that closes it. */
export function closers(tokens: readonly Token[]): Map<number, number> {
  const closed = new Map<number, number>();
  const open: number[] = [];
  for (const [index, { kind }] of tokens.entries()) {
    if (kind === "open") open.push(index);
    const opener = kind === "close" ? open.pop() : undefined;
    if (opener !== undefined) closed.set(opener, index);
  }
  return closed;
}
