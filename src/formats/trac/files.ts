/** The files of SAVE and COPY. They lie in one directory, and a file of any other kind is never touched. */
import { lstatSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { Refusal } from "../notations/ledger.js";
import { readText } from "../text/read.js";

const HEADER = "# TRAMP associative memory, format 1";

export function savedText(calls: readonly string[]): string {
  return `${[HEADER, ...calls].join("\n")}\n`;
}

/** Reports a failure of the file system as a refusal. */
function attempt<Value>(name: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new Refusal(`Cannot use the file ${name} (${code}).`);
  }
}

function locate(directory: string | false, name: string): string {
  if (directory === false) throw new Refusal("SAVE and COPY are turned off here.");
  const outside = new Refusal(
    `SAVE and COPY work only on files inside the current directory, and not on hidden ones.`,
  );
  const confined = (root: string, path: string): boolean => {
    const way = relative(root, path);
    return way !== "" && !isAbsolute(way) && !way.split(sep).some((part) => part.startsWith("."));
  };
  const wanted = resolve(directory, name);
  if (!confined(directory, wanted)) throw outside;
  const path = join(realpathSync(dirname(wanted)), basename(wanted));
  if (!confined(realpathSync(directory), path)) throw outside;
  return path;
}

/** The lines after the header, or undefined if there is no such file. */
function linesAt(path: string, name: string): string[] | undefined {
  const found = lstatSync(path, { throwIfNoEntry: false });
  if (!found) return undefined;
  const decoded = found.isFile() ? readText(path) : undefined;
  const [first, ...rest] = decoded && "text" in decoded ? decoded.text.split(/\r?\n/) : [];
  if (first !== HEADER) throw new Refusal(`${name} was not written by SAVE, so I leave it alone.`);
  return rest;
}

export function save(directory: string | false, name: string, calls: readonly string[]): void {
  attempt(name, () => {
    const path = locate(directory, name);
    linesAt(path, name);
    const draft = `${path}.${process.pid}-${Date.now()}.tmp`;
    try {
      writeFileSync(draft, savedText(calls), { flag: "wx" });
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

export function load(directory: string | false, name: string): string[] {
  const lines = attempt(name, () => linesAt(locate(directory, name), name));
  if (!lines) throw new Refusal(`There is no file ${name}.`);
  return lines;
}
