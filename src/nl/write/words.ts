/** Small pieces of English that need no vocabulary. */

/** Longer lists are shortened in replies. */
export const MOST_LISTED = 20;

export function article(phrase: string): "a" | "an" {
  if (/^(?:hour|honest|honou?r|heir)/i.test(phrase)) return "an";
  if (/^(?:uni(?![mnd])|u[bfklrstv][aeiou]|eu|ewe|one\b|once)/i.test(phrase)) return "a";
  return /^["`]?[aeiouáàâäéèêíóöú8]/i.test(phrase) ? "an" : "a";
}

export function indefinite(phrase: string): string {
  return `${article(phrase)} ${phrase}`;
}

/** Leaves alone a first word with a capital inside it, such as "iPhone", and a term such as "s(0)". */
export function capitalized(text: string): string {
  return /^\p{Ll}+[\p{Lu}(]/u.test(text)
    ? text
    : text.replace(/^\(*\p{Ll}/u, (letter) => letter.toUpperCase());
}

export function sentence(clause: string, mark = "."): string {
  return capitalized(clause) + mark;
}

export function listed(items: readonly string[], conjunction: "and" | "or"): string {
  if (items.length < 2) return items.join("");
  return `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

export function figure(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** For nouns whose plural adds "s". */
export function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** One item a line, indented. `total` is the length of the whole list, if only its start is given. */
export function bullets(items: readonly string[], total = items.length): string {
  const shown = items.slice(0, MOST_LISTED);
  const rest = total > shown.length ? [`and ${figure(total - shown.length)} more.`] : [];
  return [...shown, ...rest].map((item) => `  ${item}`).join("\n");
}

export function joined(...words: readonly (string | undefined | false)[]): string {
  let text = "";
  for (let at = 0; at < words.length; at++) if (words[at]) text += text ? ` ${words[at]}` : words[at];
  return text;
}
