/** Runs the bundled command from V8's compiled form of it, which saves most of the time to start. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

/**
 * The cache is made by the build, and suits only the Node that ran it. Without one, or if V8
 * turns it down, the source is compiled as usual.
 */
export function cachePath(folder: string): string {
  return join(folder, `command-${process.version}-${process.platform}-${process.arch}.cache`);
}

/** The bundle is one function, which is given what a script cannot get for itself. */
export function runBundle(folder: string, requireModule: NodeJS.Require): Script {
  const filename = join(folder, "command.js");
  const cache = cachePath(folder);
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  script.runInThisContext()(requireModule, filename, (url: string) => import(url));
  return script;
}
