/** The one place where the bytes of an input file become text. */
import { isAscii } from "node:buffer";
import { fromAnsel, fromCp437, fromWindows1252 } from "./code-pages.js";

/** Something that the user should know about a line of a file. */
export interface Remark {
  readonly line: number;
  readonly message: string;
}

export interface Text {
  readonly kind: "text";
  /** Tidied: see `tidy`. Its lines have the numbers that they have in the file. */
  readonly text: string;
  /** Each guess that was made. */
  readonly remarks: readonly Remark[];
}

export interface Unreadable {
  readonly kind: "unreadable";
  /** Follows the file's name and a colon. */
  readonly message: string;
}

export type Decoded = Text | Unreadable;

const SIGNATURES: readonly (readonly [string, string])[] = [
  ["PK\x03\x04", "a zip archive, such as a workbook or a .gdz file. Save it as CSV or text, or unpack it"],
  ["\xd0\xcf\x11\xe0", "an Office document. Save it as CSV or text"],
  ["\x1f\x8b", "compressed with gzip. Unpack it first"],
  ["%PDF-", "a PDF document. Save it as plain text"],
  ["{\\rtf", "a rich text document. Save it as plain text"],
];

const MARKS: readonly (readonly [string, string])[] = [
  ["\xff\xfe\0\0", "utf-32"],
  ["\0\0\xfe\xff", "utf-32"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
];

const CODE_PAGES: ReadonlyMap<string, (bytes: string) => string> = new Map([
  ["ansel", fromAnsel],
  ["ibmpc", fromCp437],
  ["cp437", fromCp437],
  ["ansi", fromWindows1252],
  ["windows-1252", fromWindows1252],
]);

const FIX = "Save the file as UTF-8, or name its encoding with --encoding";

/**
 * Composes accents, makes every line end "\n" and every space a plain one, and drops byte-order
 * marks and other characters that show as nothing.
 */
export function tidy(text: string): string {
  const lines = text.includes("\r") ? text.replace(/\r\r\n|\r\n?/g, "\n") : text;
  // biome-ignore lint/suspicious/noControlCharactersInRegex: NUL pads fields, and Ctrl-Z ends DOS files.
  const visible = lines.replace(/[\0\x1a\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, "");
  if (Buffer.byteLength(visible) === visible.length) return visible;
  return visible
    .replace(/[\u0085\u2028\u2029]/g, "\n")
    .replace(/[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g, " ")
    .normalize("NFC");
}

/**
 * A byte-order mark settles the encoding; then valid UTF-8, since one `encoding` is given for all the
 * files of a run; then `encoding`; then a GEDCOM header.
 */
export function decode(data: Uint8Array, encoding?: string): Decoded {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  const head = bytes.toString("latin1", 0, 8192);
  const signature = SIGNATURES.find(([start]) => head.startsWith(start));
  if (signature) return unreadable(`this is not a text file: it is ${signature[1]}`);
  const wide = MARKS.find(([mark]) => head.startsWith(mark))?.[1] ?? unmarkedUtf16(head);
  if (wide) return decodeAs(bytes, wide);
  if (encoding !== undefined && !isKnownEightBit(encoding)) return decodeAs(bytes, encoding);
  if (isBinary(head)) return unreadable("this is a binary file, not text");
  const text = isAscii(bytes) ? bytes.toString("latin1") : strictly(bytes, "utf-8");
  if (text !== undefined) return { kind: "text", text: tidy(text), remarks: [] };
  if (encoding !== undefined) return decodeAs(bytes, encoding);
  const declared = /^\s*0 HEAD[\s\S]*?[\r\n]\s*1 CHAR\w* +(\S+)/.exec(head)?.[1];
  const asDeclared = declared && !/^(?:unicode|utf)/i.test(declared) && decodeAs(bytes, declared);
  return asDeclared && asDeclared.kind === "text" ? asDeclared : guess(bytes.toString("latin1"));
}

function unreadable(message: string): Unreadable {
  return { kind: "unreadable", message };
}

function unmarkedUtf16(head: string): string | undefined {
  if (/^(?:[\t-\r -\xff]\0){4}/.test(head)) return "utf-16le";
  return /^(?:\0[\t-\r -\xff]){4}/.test(head) ? "utf-16be" : undefined;
}

/** Text may hold a stray control character or some padding, but not many. */
function isBinary(head: string): boolean {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what is counted.
  const controls = head.match(/[\x01-\x08\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
  const padding = head.match(/\0/g)?.length ?? 0;
  return controls > Math.max(1, head.length / 100) || padding > head.length / 10;
}

function strictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function standardName(label: string): string | undefined {
  const name = label.toLowerCase();
  if (CODE_PAGES.has(name)) return name;
  try {
    return new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
}

function isKnownEightBit(label: string): boolean {
  return !/^(?:utf-16|iso-2022|$)/.test(standardName(label) ?? "");
}

function decodeAs(bytes: Buffer, label: string): Decoded {
  const name = standardName(label);
  if (name === undefined) return unreadable(`the encoding ${label} is not supported. Save the file as UTF-8`);
  const codePage = CODE_PAGES.get(name);
  const text = codePage ? codePage(bytes.toString("latin1")) : strictly(bytes, name);
  if (text === undefined || (codePage && text.includes("\ufffd"))) {
    return unreadable(`this is not valid ${name} text. ${FIX}`);
  }
  if (isBinary(text.slice(0, 8192))) return unreadable("this is a binary file, not text");
  return { kind: "text", text: tidy(text), remarks: [] };
}

/** Reads what is valid UTF-8 as that, and the rest as Windows-1252, if that gives plausible text. */
function guess(bytes: string): Decoded {
  let first: number | undefined;
  let implausible: number | undefined;
  const sequences = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
  const mixed = sequences.test(bytes);
  const text = bytes.replace(/[\x80-\xff]+/g, (run: string, at: number) => {
    const valid = mixed && implausible === undefined && strictly(Buffer.from(run, "latin1"), "utf-8");
    if (valid) return valid;
    first ??= at;
    const letters = fromWindows1252(run);
    // Western languages have few accented letters in a row; other scripts have nothing else.
    if (letters.includes("\ufffd") || run.replace(/[\x85\x91-\x97\xa0\xab\xbb]/g, "").length > 3) {
      implausible ??= at;
    }
    return letters;
  });
  const line = tidy(bytes.slice(0, implausible ?? first).replace(/\x85/g, "")).split("\n").length;
  if (implausible !== undefined) {
    return unreadable(`line ${line} is in neither the UTF-8 nor the Windows-1252 encoding. ${FIX}`);
  }
  const message = `This line is not UTF-8, so the encoding Windows-1252 was assumed. If letters come out wrong: ${FIX.replace("Save", "save")}.`;
  return { kind: "text", text: tidy(text), remarks: [{ line, message }] };
}
