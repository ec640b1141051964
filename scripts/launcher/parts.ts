/** Loads the command's parts. The main one comes from V8's compiled form, which saves most of the time to start. */
import { closeSync, existsSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

export const MAIN_PART = "command.js";

/**
 * The cache is made by the build, and suits only the Node that ran it. Without one, or if V8
 * turns it down, the source is compiled as usual.
 */
export function cachePath(folder: string): string {
  return join(folder, `command-${process.version}-${process.platform}-${process.arch}.cache`);
}

/** Fresh memory is slow to come by, so the files are read into one buffer, each over the last. */
let room = Buffer.allocUnsafeSlow(2 ** 21);

function read(path: string): Buffer {
  const descriptor = openSync(path, "r");
  try {
    const { size } = fstatSync(descriptor);
    if (size > room.length) room = Buffer.allocUnsafeSlow(size);
    let done = 0;
    for (let count = 1; count > 0 && done < size; done += count)
      count = readSync(descriptor, room, done, size - done, done);
    return room.subarray(0, done);
  } finally {
    closeSync(descriptor);
  }
}

export function compileMain(folder: string): Script {
  const filename = join(folder, MAIN_PART);
  const source = read(filename).toString("latin1");
  const cache = cachePath(folder);
  return new Script(source, { filename, cachedData: existsSync(cache) ? read(cache) : undefined });
}

interface Part {
  /** Set by the part as it runs. */
  readonly exports?: () => object;
}

/** A part is one function, which is given what a script cannot get for itself. */
export function runMain(main: Script, folder: string, requireModule: NodeJS.Require): void {
  // It stays in the buffer, so nothing more is read into that.
  const dictionary = read(join(folder, "dictionary.bin"));
  const parts = new Map<string, Part>();
  function run(script: Script, filename: string): Part {
    const part = {};
    parts.set(filename, part);
    script.runInThisContext()(part, load, filename, (url: string) => import(url), dictionary);
    return part;
  }
  function load(name: string): unknown {
    if (!name.startsWith("./")) return requireModule(name);
    const filename = join(folder, name);
    const part =
      parts.get(filename) ?? run(new Script(readFileSync(filename, "latin1"), { filename }), filename);
    return part.exports?.();
  }
  run(main, join(folder, MAIN_PART));
}
