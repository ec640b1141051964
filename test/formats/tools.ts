import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Whether a program is missing, in which case it says that its checks are skipped. */
export function lacks(program: string, debianPackage: string): boolean {
  const missing = spawnSync(program, ["-V"], { stdio: "ignore" }).error !== undefined;
  if (missing)
    process.stderr.write(`Skipping the checks against ${program}: install ${debianPackage} to run them.\n`);
  return missing;
}

/** Runs a program with a file of these lines as its last argument. */
export function runOn(lines: readonly string[], program: string, ...args: string[]) {
  const folder = mkdtempSync(join(tmpdir(), "tramp-export-"));
  try {
    const file = join(folder, program === "swipl" ? "input.pl" : "input");
    writeFileSync(file, `${lines.join("\n")}\n`);
    const env = { ...process.env, LC_ALL: "C.UTF-8" };
    return spawnSync(program, [...args, file], { encoding: "utf8", timeout: 60_000, input: "", env });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
