/** Compiles grammar/l.ne, and the files it includes, to grammar/generated/l.ts. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { createRequire } from "node:module";

if (existsSync("grammar/l.ne")) {
  const nearleyc = createRequire(import.meta.url).resolve("nearley/bin/nearleyc.js");
  mkdirSync("grammar/generated", { recursive: true });
  execFileSync(process.execPath, [nearleyc, "grammar/l.ne", "-o", "grammar/generated/l.ts"], {
    stdio: "inherit",
  });
}
