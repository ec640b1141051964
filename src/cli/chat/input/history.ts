/**
 * The history file: an entry a line, each further line of an entry indented by a tab. Several chats
 * may append at once. History is a convenience, so a file that cannot be used is passed over.
 */
import { appendFileSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { stateFile } from "../state-directory.js";

const ENTRIES_KEPT = 2000;
const LONGEST_ENTRY = 20_000;

function encoded(entry: string): string {
  return `${entry.replaceAll("\n", "\n\t")}\n`;
}

export function readHistory(): string[] {
  try {
    const path = stateFile("history");
    const all = readFileSync(path, "utf8")
      .split(/\n(?!\t)/)
      .filter((entry) => entry !== "")
      .map((entry) => entry.replaceAll("\n\t", "\n"));
    const kept = [...new Set(all.toReversed())].slice(0, ENTRIES_KEPT).reverse();
    if (all.length > 2 * ENTRIES_KEPT) {
      const shorter = `${path}.${process.pid}`;
      writeFileSync(shorter, kept.map(encoded).join(""), { mode: 0o600 });
      renameSync(shorter, path);
    }
    return kept;
  } catch {
    return [];
  }
}

export function appendHistory(entry: string): void {
  try {
    if (entry.length <= LONGEST_ENTRY) appendFileSync(stateFile("history"), encoded(entry), { mode: 0o600 });
  } catch {
    // The entry is still there for this chat.
  }
}
