/** Text that is given as a question, such as the value of --ask. */

/** A statement without its full stop becomes a yes/no question. */
export function asQuestion(text: string): string {
  const trimmed = text.trim();
  return /[.?!]$|=>/.test(trimmed) || trimmed === "" ? trimmed : `${trimmed}?`;
}
