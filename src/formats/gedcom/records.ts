/**
 * GEDCOM's lines, as a tree. The parsers on npm stop at the first faulty line or keep no line
 * numbers, and a fault here has to be reported with its line while the rest loads.
 */
import type { Remark } from "../text/decode.js";

export interface Structure {
  readonly line: number;
  /** A record's id, without its @ signs. */
  readonly id: string | undefined;
  readonly tag: string;
  /** With its continuation lines joined on. */
  value: string;
  readonly parts: Structure[];
}

const LINE = /^(\d+)[ \t]+(?:@([^@]+)@[ \t]+)?(\w+)(?:[ \t](.*))?$/;

export function parseRecords(text: string): { records: Structure[]; faults: Remark[] } {
  const records: Structure[] = [];
  const faults: Remark[] = [];
  const open: Structure[] = [];
  // Lines below a faulty one are dropped with it, lest they be taken as part of something else.
  let skipBelow = Infinity;
  text.split("\n").forEach((written, index) => {
    const line = index + 1;
    const trimmed = written.trimStart();
    if (trimmed === "" || trimmed.startsWith("```")) return;
    const match = LINE.exec(trimmed);
    const level = Number(match ? match[1] : /^\d\d?(?!\d)/.exec(trimmed)?.[0]);
    if (level > skipBelow) return;
    if (!match || level > open.length || (match[2] !== undefined && level > 0)) {
      const problem =
        match && level > open.length
          ? `No line of level ${level - 1} comes before this one`
          : "This line is not of the form LEVEL TAG VALUE";
      faults.push({ line, message: `${problem}, so it is left out, with any lines below it.` });
      const startsRecord = /^\S*\s*@[^@]+@\s+\w+\s*$/.test(trimmed);
      if (startsRecord) skipBelow = 0;
      else if (!Number.isNaN(level)) skipBelow = level;
      return;
    }
    skipBelow = Infinity;
    open.length = level;
    const [, , id, tag = "", value = ""] = match;
    const structure: Structure = { line, id, tag: tag.toUpperCase(), value, parts: [] };
    const above = open.at(-1);
    if (above && structure.tag === "CONC") above.value += value;
    else if (above && structure.tag === "CONT") above.value += `\n${value}`;
    else (above?.parts ?? records).push(structure);
    open.push(structure);
  });
  return { records, faults };
}

export function part(structure: Structure | undefined, tag: string): Structure | undefined {
  return structure?.parts.find((candidate) => candidate.tag === tag);
}

/** The value on one line, with spaces collapsed. */
export function textOf(structure: Structure | undefined): string {
  return structure?.value.replaceAll("@@", "@").replace(/\s+/g, " ").trim() ?? "";
}

/** The id that a value points to. */
export function pointerOf(structure: Structure | undefined): string | undefined {
  return /^@([^@]+)@$/.exec(structure?.value.trim() ?? "")?.[1];
}
