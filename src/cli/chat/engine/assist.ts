/** Help while typing: what Tab offers, and the hint of what may come next. */
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { libraries } from "../../../library/libraries.js";
import type { Dialogue } from "../../../nl/dialogue/dialogue.js";
import { sentences } from "../../../nl/read/sentences.js";
import type { Completions } from "../input/prompt.js";
import { commandsFitting, pathFrom } from "./commands.js";
import { type Desk, TYPED } from "./desk.js";
import { usage } from "./help.js";

const MOST_CANDIDATES = 500;
const LONGEST_NAME_IN_WORDS = 8;
export const NO_COMPLETIONS: Completions = { start: 0, candidates: [] };

/** Case and accents need not be typed. */
function plain(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

function startingWith(typed: string, all: Iterable<string>): string[] {
  const start = plain(typed);
  const found = new Map<string, string>();
  for (const text of all)
    if (plain(text).startsWith(start) && !found.has(text.toLowerCase())) found.set(text.toLowerCase(), text);
  return [...found.values()].sort().slice(0, MOST_CANDIDATES);
}

function fileNames(typed: string): string[] {
  const [, directory = "", stem = ""] = /^(.*[/\\])?(.*)$/s.exec(typed) ?? [];
  try {
    const place = pathFrom(directory) || ".";
    const names = readdirSync(place).filter(
      (name) => name.startsWith(stem) && (stem !== "" || !name.startsWith(".")),
    );
    const slash = (name: string): string =>
      statSync(join(place, name), { throwIfNoEntry: false })?.isDirectory() ? "/" : "";
    return names
      .sort()
      .slice(0, MOST_CANDIDATES)
      .map((name) => directory + name + slash(name));
  } catch {
    return [];
  }
}

/** The sentence that the cursor is in, up to the cursor. Empty once that sentence has ended. */
function currentSentence(text: string): string {
  const line = text.slice(text.lastIndexOf("\n") + 1);
  const last = [...sentences(line, TYPED, 1)].at(-1);
  return last && !/[.?!]\s*$/.test(line) ? line.slice(last.column - 1) : "";
}

/** The words that the grammar allows next, as opposed to its kinds of word. */
function grammarWords(dialogue: Dialogue, before: string): string[] {
  return dialogue.reader
    .expected(currentSentence(before))
    .flatMap((phrase) => phrase.match(/(?<=")\p{L}+(?=")/gu) ?? []);
}

/** A name may be several words long, so the longest start that fits anything wins. */
function words(dialogue: Dialogue, text: string, from: number): Completions {
  const { vocabulary } = dialogue;
  const known = [...Array.from(vocabulary.names(), (name) => name.text), ...vocabulary.words()];
  const starts = [...text.slice(from).matchAll(/(?<=^|[\s"“(,])[^\s"“(,]/g)].map(({ index }) => from + index);
  if (/(?:^|\s)$/.test(text.slice(from))) starts.push(text.length);
  for (const start of starts.slice(-LONGEST_NAME_IN_WORDS)) {
    const typed = text.slice(start);
    const candidates = startingWith(typed, known).filter(
      (candidate) => !/\s$/.test(typed) || candidate.length > typed.length,
    );
    if (candidates.length > 0) return { start, candidates };
  }
  const start = starts.at(-1) ?? from;
  return from > 0
    ? NO_COMPLETIONS
    : { start, candidates: startingWith(text.slice(start), grammarWords(dialogue, text.slice(0, start))) };
}

export function completions({ session: { dialogue } }: Desk, text: string): Completions {
  const library = /^use\s+/i.exec(text)?.[0].length;
  if (library) return { start: library, candidates: startingWith(text.slice(library), libraries.names()) };
  const [, name, gap] = /^\/(\S*)(\s*)/.exec(text) ?? [];
  if (name === undefined) return words(dialogue, text, 0);
  const fitting = commandsFitting(name);
  if (!gap) return { start: 0, candidates: fitting.map((command) => `/${command.name}`) };
  const start = 1 + name.length + gap.length;
  const kind = fitting[0]?.completes ?? [];
  if (kind === "word") return words(dialogue, text, start);
  return {
    start,
    candidates: kind === "file" ? fileNames(text.slice(start)) : startingWith(text.slice(start), kind),
  };
}

export function hint(desk: Desk, text: string): string {
  if (desk.confirmation) return "";
  if (text.startsWith("/")) {
    const [first, ...others] = commandsFitting(/^\/(\S*)/.exec(text)?.[1] ?? "");
    if (!first) return "no such command";
    return others.length === 0
      ? `${usage(first)}: ${first.summary}`
      : [first, ...others].map(({ name }) => `/${name}`).join(" ");
  }
  if (desk.mode !== "english") return "";
  // The word being typed is not judged until it is finished: the hint is then for that word's place.
  const sentence = currentSentence(text).replace(/\S+$/, "");
  if (sentence === "") return "";
  const expected = desk.session.dialogue.reader.expected(sentence);
  return expected.length > 0 ? `expecting ${expected.join(" · ")}` : "I cannot follow this so far";
}
