/** Columns of yes and no, which say whether each row is what the heading names. */
import { fold } from "../../nl/predicates.js";
import { lookUp } from "../../nl/read/words/dictionary.js";
import { isLogical } from "../../nl/read/words/function-words.js";
import { lemmasOf } from "../../nl/read/words/morphology.js";

export interface Flag {
  readonly word: string;
  readonly role: "noun" | "adjective";
}

const YES = /^(?:y|yes|true)$/i;
const NO = /^(?:n|no|false)$/i;

export function isYes(cell: string): boolean {
  return YES.test(cell);
}

/** Undefined unless "X is HEADING" or "X is a HEADING" makes sense: "active" and "member", but not "vote". */
export function flagOf(heading: string, cells: readonly string[]): Flag | undefined {
  if (cells.length === 0 || !cells.every((cell) => YES.test(cell) || NO.test(cell))) return undefined;
  const [, is, word = ""] = /^(is (?:an? )?)?(.*?) ?\??$/.exec(fold(heading)) ?? [];
  if (word.split(" ").some(isLogical)) return undefined;
  const last = word.slice(word.lastIndexOf(" ") + 1);
  const entry = lookUp(last);
  const adjective = entry?.adjective === 1 || (!entry?.noun && lemmasOf(last, entry, "participle")?.entry);
  if (adjective) return { word, role: "adjective" };
  if (entry?.category === "person") return { word, role: "noun" };
  if (!is && /\p{L}-\p{L}/u.test(heading)) return { word, role: "adjective" };
  return is ? { word, role: entry?.noun || is !== "is " ? "noun" : "adjective" } : undefined;
}
