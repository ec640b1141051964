/** Format 1 of the knowledge-base file: L text, and tagged comments for what only a notation can say. */
import { NOTATIONS, type NotationName } from "../../formats/notation.js";
import type { Source } from "../../kb/statement.js";
import { sentences } from "../../nl/read/sentences.js";

const VERSION = 1;

export const HEADER = `# tramp knowledge base, format ${VERSION}\n`;

/** A sentence of the file, or a tagged line. */
export interface Entry {
  readonly source: Source;
  readonly notation?: NotationName;
}

export function declaredVersion(text: string): string | undefined {
  return /^\s*# *tramp knowledge base[^\w\n]+format +(\S*\w)/i.exec(text)?.[1];
}

export function versionFault(text: string): string | undefined {
  const declared = declaredVersion(text) ?? String(VERSION);
  if (Number(declared) === VERSION) return undefined;
  return `this knowledge base is in format ${declared}, and this tramp reads only format ${VERSION}. Upgrade tramp to open it`;
}

function tag(notation: NotationName): string {
  return `#@${notation} `;
}

function taggedEntries(text: string, file: string): Entry[] {
  if (!text.includes("#@")) return [];
  return text.split("\n").flatMap((line, index) => {
    const notation = NOTATIONS.find((name) => line.startsWith(tag(name)));
    if (!notation) return [];
    return { source: { file, line: index + 1, column: 1, text: line.slice(tag(notation).length) }, notation };
  });
}

export function* entries(text: string, file: string): Generator<Entry> {
  const tagged = taggedEntries(text, file).reverse();
  for (const source of sentences(text, file, 1)) {
    for (let next = tagged.at(-1); next && next.source.line < source.line; next = tagged.at(-1)) {
      tagged.pop();
      yield next;
    }
    yield { source };
  }
  yield* tagged.reverse();
}

export function written({ source, notation }: Entry): string {
  return notation ? tag(notation) + source.text : source.text;
}

/** Whether a sentence ends where it should if another follows after the separator. One ending in "Dr." may not. */
export function endsBefore(sentence: string, separator: string): boolean {
  const [first] = sentences(`${sentence}${separator}Something follows.`, "", 1);
  return first?.text === sentence;
}

/** Replaces entries. One replaced by "" takes its line with it if that is left empty. */
export function edited(text: string, edits: readonly (readonly [Entry, string])[]): string {
  const lines: (string | undefined)[] = text.split("\n");
  const lastFirst = edits.toSorted(
    ([{ source: a }], [{ source: b }]) => b.line - a.line || b.column - a.column,
  );
  for (const [entry, replacement] of lastFirst) {
    const { line, column } = entry.source;
    const pieces = written(entry).split("\n");
    const before = lines[line - 1]?.slice(0, column - 1) ?? "";
    const end = (pieces.length === 1 ? column - 1 : 0) + (pieces.at(-1)?.length ?? 0);
    const after = lines[line + pieces.length - 2]?.slice(end) ?? "";
    for (let within = line; within < line + pieces.length - 1; within++) {
      if (!lines[within]?.trimStart().startsWith("#")) lines[within] = undefined;
    }
    const rest =
      replacement === ""
        ? (before + after.trimStart().replace(/^=>.*/, "")).trimEnd()
        : before + replacement + after;
    // All that can be left of the line without a sentence is a list bullet or number.
    lines[line - 1] = /^[^\p{L}#]*$/u.test(rest) ? undefined : rest;
  }
  return lines.filter((line) => line !== undefined).join("\n");
}

export function commentsOnly(text: string): string {
  const kept = text
    .split("\n")
    .filter((line) => /^\s*(#|$)/.test(line) && taggedEntries(line, "").length === 0);
  return kept.join("\n").replace(/\n*$/, "\n");
}
