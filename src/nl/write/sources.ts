/** Quoting the user's own sentences, with where they stand. */
import type { Citation } from "../dialogue/result.js";
import { bullets } from "./words.js";

/** The file is named unless it is the one being read. */
export function place({ file, line }: Citation, here?: string): string {
  return file === here ? `line ${line}` : `${file}:${line}`;
}

export function oneLine(text: string): string {
  return text.replace(/\s*\n\s*/g, " ");
}

export function cited(source: Citation, here?: string): string {
  return `${oneLine(source.text)} (${place(source, here)})`;
}

/** Starts with a colon, and gives a line to each sentence. */
export function citedList(sources: readonly Citation[], here?: string): string {
  return `:\n${bullets(sources.map((source) => cited(source, here)))}`;
}
