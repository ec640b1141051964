/** Text that is given as a question, such as the value of --ask. */

/** A statement becomes a yes/no question. The full stop of "U.S." stays. */
export function asQuestion(text: string): string {
  const trimmed = text.trim();
  if (trimmed === "" || /\?$|=>/.test(trimmed)) return trimmed;
  return `${trimmed.replace(/(?<!\.\p{L})[.!]$/u, "")}?`;
}
