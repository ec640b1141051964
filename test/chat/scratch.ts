import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** A directory that lasts as long as the test. */
export function scratch(): string {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), "tramp-")));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  return directory;
}
