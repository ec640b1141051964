/** Runs the bundled command from V8's compiled form of it, which saves most of the time to start. */
import { closeSync, existsSync, fstatSync, openSync, readSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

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

export function compileBundle(folder: string): Script {
  const filename = join(folder, "command.js");
  const source = read(filename).toString("latin1");
  const cache = cachePath(folder);
  return new Script(source, { filename, cachedData: existsSync(cache) ? read(cache) : undefined });
}

/** The bundle is one function, which is given what a script cannot get for itself. */
export function runBundle(script: Script, folder: string, requireModule: NodeJS.Require): void {
  const dictionary = read(join(folder, "dictionary.bin"));
  script.runInThisContext()(
    requireModule,
    join(folder, "command.js"),
    (url: string) => import(url),
    dictionary,
  );
}
