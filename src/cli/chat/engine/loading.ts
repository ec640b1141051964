/** /load, and the knowledge-base file when it is opened or has been edited meanwhile. */
import { basename } from "node:path";
import { formatOf, loadText } from "../../../formats/load.js";
import { readText } from "../../../formats/text/read.js";
import type { Change } from "../../../nl/dialogue/change.js";
import type { Result } from "../../../nl/dialogue/result.js";
import { counted } from "../../../nl/write/words.js";
import { declaredVersion, entries, versionFault } from "../../kb-file/format.js";
import { sourceOf } from "../../kb-file/identity.js";
import type { KbFile } from "../../kb-file/kb-file.js";
import { replay } from "../../kb-file/replay.js";
import { isProblem } from "../../report.js";
import { failure, notice, type Row, remark, row } from "../text/rows.js";
import type { Desk } from "./desk.js";
import { citedRows, isAccepted, notationRows } from "./replies.js";

const MOST_PROBLEMS = 10;
const MOST_ANSWERS = 200;

function warningRows(warnings: readonly string[]): Row[] {
  return warnings.map((warning) => row("  ", warning, "unsure"));
}

/** The answers and the first problems of many sentences, and a line that sums up what they changed. */
export function reportRows(
  results: readonly Result[],
  where: "file" | "paste" | "notation",
  verb: string,
  changes: readonly Change[],
): Row[] {
  const problems = results.filter(isProblem);
  const answers = results.filter((result) => !isProblem(result) && !isAccepted(result));
  const shown = new Set([...problems.slice(0, MOST_PROBLEMS), ...answers.slice(0, MOST_ANSWERS)]);
  const rows = results
    .filter((result) => shown.has(result))
    .flatMap((result) => {
      if (where === "notation" && !isProblem(result)) return notationRows(result);
      return citedRows(result, where === "paste" ? where : "file");
    });
  const hidden = problems.length + answers.length - shown.size;
  const left = problems.length > 0 ? `; ${problems.length.toLocaleString("en-US")} not taken` : "";
  return [
    ...rows,
    ...(hidden > 0
      ? [remark(`… and ${hidden.toLocaleString("en-US")} more; tramp run prints them all.`)]
      : []),
    row("· ", `${verb} ${counted(changes.length, "statement")}${left}.`, left ? "unsure" : "dim"),
  ];
}

/** Measures a load by the line that reading has reached, or else by that of the last statement stored. */
function watch(desk: Desk, path: string, text: string): { reached(line: number): void } {
  const lines = text.split("\n").length;
  const label = `Loading ${basename(path)}`;
  let reached = 0;
  desk.showProgress(() => {
    const last = desk.session.dialogue.changes.at(-1);
    const line = Math.max(reached, last && sourceOf(last).file === path ? sourceOf(last).line : 0);
    return line === 0 ? { label } : { label, fraction: Math.min(0.99, line / lines) };
  });
  return {
    reached(line: number): void {
      reached = line;
    },
  };
}

function* watched(desk: Desk, path: string, text: string): ReturnType<typeof entries> {
  const progress = watch(desk, path, text);
  for (const entry of entries(text, path)) {
    progress.reached(entry.source.line);
    yield entry;
  }
}

async function take(desk: Desk, path: string, text: string): Promise<Row[]> {
  const { dialogue } = desk.session;
  const mark = dialogue.changes.length;
  const report = (results: readonly Result[], where: "file" | "notation"): Row[] =>
    reportRows(results, where, `${path}:`, dialogue.changes.slice(mark));
  if (formatOf(path) === "L") return report(await replay(dialogue, watched(desk, path, text)), "file");
  watch(desk, path, text);
  const loaded = await loadText(dialogue, path, text, desk.loadOptions);
  if ("error" in loaded) return [failure(loaded.error)];
  return [...warningRows(loaded.warnings), ...report([...loaded.results], loaded.bare ? "notation" : "file")];
}

export async function load(desk: Desk, path: string): Promise<void> {
  if (path === "-") return desk.print([failure("The chat cannot load standard input. Name a file.")]);
  desk.showProgress(() => ({ label: `Loading ${basename(path)}` }));
  const read = readText(path, desk.loadOptions.encoding);
  const fault = read.kind === "unreadable" ? read.message : versionFault(read.text);
  if (fault !== undefined || read.kind !== "text") return desk.print([failure(`${path}: ${fault}.`)]);
  const outcome = await desk.session.change(`/load ${path}`, "file", () => take(desk, path, read.text));
  if ("fault" in outcome) return desk.print([failure(outcome.fault)]);
  if (declaredVersion(read.text) !== undefined) desk.savePath ??= path;
  desk.print([
    ...warningRows(read.remarks.map(({ line, message }) => `${path}:${line}: ${message}`)),
    ...outcome.value,
  ]);
}

export async function loadKbFile(desk: Desk, kbFile: KbFile): Promise<void> {
  const { path, file } = kbFile;
  const results = await desk.session.readFrom(watched(desk, path, file.text));
  desk.drawing = desk.sentence = undefined;
  const report = file.exists
    ? reportRows(results, "file", `${path}:`, desk.session.dialogue.changes)
    : [row("· ", `What you say will be kept in a new file, ${path}.`, "dim")];
  desk.print([...warningRows(kbFile.takeWarnings()), ...report]);
}

/** The file is the knowledge base: if someone has edited it, the edit counts. */
export async function followEdits(desk: Desk): Promise<void> {
  const { kbFile } = desk.session;
  if (!kbFile) return;
  if (kbFile.file.hasChanged()) {
    const fault = kbFile.file.read();
    if (fault !== undefined) return desk.print([failure(`${kbFile.path} has changed, but ${fault}.`)]);
    desk.session.stale = true;
    desk.print([notice(`${kbFile.path} has been edited, so I am reading it again.`)]);
  }
  if (desk.session.stale) await loadKbFile(desk, kbFile);
}
