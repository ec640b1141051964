/** Quoting the user's own sentences, with where they stand. */
import type { Citation } from "../dialogue/result.js";
import { bullets } from "./words.js";

export function oneLine(text: string): string {
  return text.replace(/\s*\n\s*/g, " ");
}

/** The file is named unless it is the one being read. A sentence typed in the chat has no place. */
export function cited({ file, line, text }: Citation, here?: string): string {
  if (file === "") return oneLine(text);
  return `${oneLine(text)} (${file === here ? "line " : `${file}:`}${line})`;
}

/** Starts with a colon, and gives a line to each sentence. */
export function citedList(sources: readonly Citation[], here?: string): string {
  return `:\n${bullets(sources.map((source) => cited(source, here)))}`;
}
