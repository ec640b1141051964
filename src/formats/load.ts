/** Loads a file into a dialogue, in the format that its extension stands for. */
import { extname } from "node:path";
import type { Dialogue } from "../nl/dialogue/dialogue.js";
import type { Result, RunOptions } from "../nl/dialogue/result.js";
import { sentences } from "../nl/read/sentences.js";
import type { Data, LoadOptions, Unusable } from "./data.js";
import type { Remark } from "./text/decode.js";
import { readText } from "./text/read.js";

export type { LoadOptions } from "./data.js";

const FORMATS = ["ged", "csv", "tsv", "trac", "clauses", "fit"] as const;
export type Format = (typeof FORMATS)[number] | "L";

export interface Loaded {
  /** Lazy: nothing is stored until they are gone through. A faulty record is a "refused" result. */
  readonly results: Iterable<Result>;
  /** The replies are the file's own output, to be printed without their sentences. */
  readonly bare: boolean;
  /** What was guessed or passed over, each as "file:line: warning: ...". */
  readonly warnings: readonly string[];
}

export function formatOf(file: string): Format {
  const extension = extname(file).slice(1).toLowerCase();
  return FORMATS.find((format) => format === extension) ?? "L";
}

function warningLines(file: string, remarks: readonly Remark[]): string[] {
  return remarks
    .toSorted((a, b) => a.line - b.line)
    .map(({ line, message }) => `${file}:${line}: warning: ${message}`);
}

/** A knowledge-base file keeps what English cannot say in lines that L takes for comments. */
function keptLines(text: string): Remark[] {
  const at = text.includes("#@") ? text.search(/^#@(?:trac|clauses|fit) /m) : -1;
  if (at < 0) return [];
  const line = text.slice(0, at).split("\n").length;
  return [{ line, message: 'Lines that start with "#@" are read only when the file is given with --kb.' }];
}

function* told(dialogue: Dialogue, data: Data, options: RunOptions): Generator<Result> {
  for (const { source, message } of data.faults.sort((a, b) => a.source.line - b.source.line)) {
    yield { ...source, outcome: "refused", reply: message };
  }
  yield* dialogue.tell(data.statements, options);
}

/** `text` must have been decoded, or tidied. An error starts with the file's name. */
export async function loadText(
  dialogue: Dialogue,
  file: string,
  text: string,
  options: LoadOptions & RunOptions = {},
): Promise<Loaded | Unusable> {
  const format = formatOf(file);
  if (format === "L") {
    const results = dialogue.run(sentences(text, file, 1), options);
    return { results, bare: false, warnings: warningLines(file, keptLines(text)) };
  }
  if (format !== "ged" && format !== "csv" && format !== "tsv") {
    const notation = await (await import("./notation.js")).openNotation(format, dialogue);
    return { results: notation.run(text, file, 1, options), bare: true, warnings: [] };
  }
  const data =
    format === "ged"
      ? (await import("./gedcom/load.js")).loadGedcom(dialogue, file, text, options)
      : (await import("./table/load.js")).loadTable(
          dialogue,
          file,
          text,
          options,
          format === "csv" ? "," : "\t",
        );
  if ("error" in data) return { error: `${file}: ${data.error}` };
  return { results: told(dialogue, data, options), bare: false, warnings: warningLines(file, data.remarks) };
}

/** The path "-" is standard input. */
export async function loadFile(
  dialogue: Dialogue,
  path: string,
  options: LoadOptions & RunOptions = {},
): Promise<Loaded | Unusable> {
  const read = readText(path, options.encoding);
  if (read.kind === "unreadable") return { error: `${path}: ${read.message}` };
  const loaded = await loadText(dialogue, path, read.text, options);
  if ("error" in loaded) return loaded;
  return { ...loaded, warnings: [...warningLines(path, read.remarks), ...loaded.warnings] };
}
