/** The files that ship with the package. */
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

let folder: string | undefined;

/** This module lies at one depth in the sources and at another in the bundle. */
function findCorpus(): string {
  let here = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(here, "corpus")) && dirname(here) !== here) here = dirname(here);
  return join(here, "corpus");
}

export function corpusPath(...parts: readonly string[]): string {
  folder ??= findCorpus();
  return join(folder, ...parts);
}
