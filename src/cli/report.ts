/** Results as lines for a person to read. */
import { stoppedAt } from "../nl/dialogue/draft.js";
import type { Result } from "../nl/dialogue/result.js";
import { oneLine } from "../nl/write/sources.js";
import { treeLines } from "../nl/write/tree.js";
import { visible } from "./text.js";

export type Tone = "good" | "bad" | "doubt" | "faint" | "strong";
export type Paint = (tone: Tone, text: string) => string;

const CODES: Record<Tone, number> = { good: 32, bad: 31, doubt: 33, faint: 2, strong: 1 };

export const plain: Paint = (_, text) => text;
export const coloured: Paint = (tone, text) => `\x1b[${CODES[tone]}m${text}\x1b[0m`;

/** How much of a long line is shown on each side of the caret. */
const CONTEXT = 60;

export function isProblem({ outcome }: Result): boolean {
  return outcome === "unparsed" || outcome === "refused" || outcome === "contradiction";
}

/** A problem that the text said to expect is no failure. */
export function isFailure(result: Result): boolean {
  return result.pass === undefined ? isProblem(result) : !result.pass;
}

function indented(text: string, indent = "  "): string[] {
  return visible(text)
    .split("\n")
    .map((line) => indent + line);
}

function excerpt(result: Result, paint: Paint): string[] {
  const offset = stoppedAt(result);
  const shown = (text: string): string => visible(text).replaceAll("\t", " ");
  const before = result.text.slice(0, offset ?? 0).replace(/^.*\n/s, "");
  const after = offset === undefined ? oneLine(result.text) : result.text.slice(offset).replace(/\n.*/s, "");
  const left = shown(before.length > CONTEXT ? `...${before.slice(-CONTEXT)}` : before);
  const room = offset === undefined ? 4 * CONTEXT : CONTEXT;
  const line = `    ${left}${shown(after.length > room ? `${after.slice(0, room)}...` : after)}`;
  if (offset === undefined) return result.text === "" ? [] : [line];
  const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/gu;
  const width = [...left.replace(wide, "  ").replace(/\p{M}/gu, "")].length;
  return [line, `    ${" ".repeat(width)}${paint("bad", "^")}`];
}

export function remarkLines(result: Result, paint: Paint): string[] {
  const proof = result.proof ? treeLines(result.proof, result.file) : [];
  const notes = (result.notes ?? []).flatMap((note) => indented(note).map((line) => paint("faint", line)));
  return [...notes, ...proof.map((line) => `  ${visible(line)}`)];
}

/** "file:line:col: label: message", then the sentence, then the rest of the message. */
export function locatedLines(result: Result, label: string, message: string, paint: Paint = plain): string[] {
  const [first = "", ...rest] = visible(message).split("\n");
  const where = paint("strong", `${visible(result.file)}:${result.line}:${result.column}:`);
  const tone = isProblem(result) || result.pass === false ? "bad" : "doubt";
  const heading = `${where} ${paint(tone, `${label}:`)}`;
  if (rest.length === 0) return [`${heading} ${first}`, ...excerpt(result, paint)];
  return [`${heading} ${excerpt(result, paint).join("\n").trim()}`, ...indented(message, "    ")];
}

export function problemLines(result: Result, paint: Paint = plain): string[] {
  return [...locatedLines(result, result.outcome, result.reply, paint), ...remarkLines(result, paint)];
}

export function expectationLines(result: Result, paint: Paint = plain): string[] {
  const values = result.values
    ?.slice(0, 20)
    .map((value) => (typeof value === "string" ? value : `[${value.join(", ")}]`));
  const more = values && result.values?.length !== values.length ? ", ..." : "";
  const got = values ? `[${values.join(", ")}${more}]` : result.outcome;
  const reason = isProblem(result) ? ` ${result.reply}` : "";
  return locatedLines(result, "failed", `Expected ${result.expected}, but got ${got}.${reason}`, paint);
}

function toneOf({ outcome }: Result): Tone {
  if (outcome === "yes") return "good";
  if (outcome === "no" || outcome === "contradiction" || outcome === "refused" || outcome === "unparsed")
    return "bad";
  if (outcome === "stored" || outcome === "redundant" || outcome === "forgotten") return "faint";
  return outcome === "values" ? "strong" : "doubt";
}

/** The sentence, and its reply below it. */
export function replyLines(result: Result, paint: Paint = plain): string[] {
  const [first = "", ...rest] = indented(result.reply);
  const said = oneLine(result.text);
  const reading =
    result.paraphrase && result.paraphrase !== said ? indented(`Read as: ${result.paraphrase}`) : [];
  return [
    visible(said),
    ...reading.map((line) => paint("faint", line)),
    ...(rest.length > 0 ? [first, ...rest] : [paint(toneOf(result), first)]),
    ...remarkLines(result, paint),
  ];
}
