/**
 * Matches a sticky pattern at one place. Callers write a pattern with Unicode classes inside a
 * function, since it is slow to make, and most runs never need it.
 */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
