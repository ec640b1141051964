/** Past these a sentence is refused, so that no input can make reading slow or overflow the stack. */

/** Words and marks in one sentence. A quoted name counts as one, whatever it holds. */
export const MOST_TOKENS = 500;
/** Digits in one number. */
export const MOST_DIGITS = 100;
/** Phrases within phrases. */
export const MOST_DEPTH = 40;
/** Entries in the Earley chart, which grows with a sentence's ambiguity. */
export const MOST_STATES = 400_000;
/** Parts of the logical form. Lists within lists multiply them. */
export const MOST_CONDITIONS = 5_000;
