/** Users' text stays text on a terminal. */

/** Controls other than tab and line feed, and the marks that reorder the text around them. */
const HIDDEN = /[^\P{Cc}\t\n]|[\u2028-\u202e\u2066-\u2069]/gu;

/** Shows each control character as an escape, such as \x1b. */
export function visible(text: string): string {
  return text.replace(HIDDEN, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, "0")}`;
  });
}
