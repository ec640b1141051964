/** Splits delimited text into rows of cells. */
import { CsvError, type Options, parse } from "csv-parse/sync";

export interface Row {
  readonly line: number;
  /** Trimmed, with runs of spaces collapsed, and without the empty ones at the end. */
  readonly cells: readonly string[];
}

export interface Rows {
  readonly delimiter: string;
  /** Rows with no text are left out. */
  readonly rows: readonly Row[];
  /** The lines with a quotation mark that is never closed. */
  readonly broken: readonly number[];
}

const NEWLINE = 0x0a;

function options(delimiter: string): Options {
  return { delimiter, record_delimiter: "\n", relax_column_count: true, trim: true };
}

function row(line: number, record: readonly string[]): Row {
  const cells = record.map((cell) => cell.replace(/\s+/g, " ").trim());
  while (cells.at(-1) === "") cells.pop();
  return { line, cells };
}

/** One line on its own, with quotation marks inside a cell taken as text. */
function leniently(line: Buffer, delimiter: string): string[] | undefined {
  try {
    return parse(line, { ...options(delimiter), trim: false, relax_quotes: true })[0] ?? [];
  } catch (error) {
    if (error instanceof CsvError) return undefined;
    throw error;
  }
}

/** Parses strictly, so that one stray quotation mark cannot swallow the rows after it. */
function split(text: string, delimiter: string): Rows {
  const bytes = Buffer.from(text);
  const rows: Row[] = [];
  const broken: number[] = [];
  let [offset, line] = [0, 1];
  while (offset < bytes.length) {
    const [start, firstLine] = [offset, line];
    try {
      parse(bytes.subarray(start), {
        ...options(delimiter),
        on_record: (record: string[], read) => {
          rows.push(row(line, record));
          [offset, line] = [start + read.bytes, firstLine + read.lines];
          return null;
        },
      });
      break;
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      const found = bytes.indexOf(NEWLINE, offset);
      const end = found < 0 ? bytes.length : found;
      const record = leniently(bytes.subarray(offset, end), delimiter);
      if (record) rows.push(row(line, record));
      else broken.push(line);
      [offset, line] = [end + 1, line + 1];
    }
  }
  return { delimiter, rows: rows.filter(({ cells }) => cells.length > 0), broken };
}

/** The number of lines that the delimiter splits into one and the same number of cells. */
function evenness(lines: readonly string[], delimiter: string): number {
  const counts = new Map<number, number>();
  for (const line of lines) {
    const width = line.split(delimiter).length;
    if (width > 1) counts.set(width, (counts.get(width) ?? 0) + 1);
  }
  return Math.max(0, ...counts.values());
}

/** `usual` is the delimiter that the file's extension stands for. It wins a tie, but not a comma's. */
function detect(text: string, usual: string): string {
  const unquoted = text.slice(0, 65_536).replace(/(?<=^|[\n,;\t| ])"(?:[^"]|"")*"(?=$|[\n,;\t| ])/g, "q");
  const lines = unquoted.split("\n", 100).filter((line) => line.trim() !== "");
  // Decimal commas are common in files with semicolons or tabs, but the reverse is not.
  const candidates = usual === "\t" ? ["\t", ";", ",", "|"] : [";", "\t", ",", "|"];
  const scores = candidates.map((delimiter) => {
    const score = evenness(lines, delimiter);
    if (delimiter === usual) return usual === "\t" && score > 0 ? Infinity : score;
    return score * 2 > lines.length || (score > 1 && lines[0]?.includes(delimiter)) ? score : 0;
  });
  const best = Math.max(...scores);
  return best === 0 ? usual : (candidates[scores.indexOf(best)] ?? usual);
}

export function splitRows(text: string, usual: string): Rows {
  // Blanking these lines keeps the numbers of the others.
  const unfenced = /^\s*```/.test(text) ? text.replace(/^```\w* *$/gm, "") : text;
  const declared = /^"?sep=(.)"?[,;\t]*(?=\n)/i.exec(unfenced);
  return split(unfenced.slice(declared?.[0].length), declared?.[1] ?? detect(unfenced, usual));
}
