/** Where quoted names and words end. The splitter and the tokenizer agree through this. */
import { matchAt } from "./match-at.js";

const CLOSING: Readonly<Record<string, string>> = { '"': '"', "“": "”", "„": "“", "`": "`" };
const BEFORE_OPENING = /[\s([,:;=]/;

/** Single quotes are also apostrophes, so they must hold a short name that starts with a capital. */
function singleQuoteEnd(text: string, at: number): number {
  if (text[at] !== "'" && text[at] !== "‘") return -1;
  const quoted = matchAt(/['‘]\p{Lu}(?:[^'’\n]|['’](?=\p{L})){0,200}['’](?!\p{L})/uy, text, at);
  return quoted ? at + quoted[0].length : -1;
}

/** Whether a quote mark at `at` opens something. The mark in `6"` does not. */
export function opensQuote(text: string, at: number): boolean {
  const mark = CLOSING[text.charAt(at)] !== undefined || singleQuoteEnd(text, at) > 0;
  return mark && (at === 0 || BEFORE_OPENING.test(text.charAt(at - 1)));
}

/** The index just past the closing mark, or -1 if there is none before `limit`. A doubled mark is text. */
export function quoteEnd(text: string, at: number, limit: number): number {
  const opening = text.charAt(at);
  const closing = CLOSING[opening];
  if (closing === undefined) return singleQuoteEnd(text, at);
  // Editors curl one mark of a pair and not the other, so a mark of the other style will do.
  let mismatched = -1;
  for (let i = at + 1; i < limit; i++) {
    const mark = text.charAt(i);
    if (mark === closing) {
      if (closing !== opening || text.charAt(i + 1) !== closing) return i + 1;
      i++;
    } else if (mark === "“" && opening === "“") {
      break;
    } else if (mismatched < 0 && opening !== "`" && (mark === '"' || mark === "”")) {
      mismatched = i + 1;
    }
  }
  return mismatched;
}

/** The text between the marks. */
export function unquoted(quoted: string): string {
  const mark = quoted.charAt(0);
  const inner = quoted.slice(1, -1);
  return CLOSING[mark] === mark ? inner.replaceAll(mark + mark, mark) : inner;
}
