/** Runs the built command, then keeps all that V8 compiled on the way as the cache for later runs. */
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { tuneForLongRun } from "../../src/cli/tuning.js";
import { cachePath, compileMain, runMain } from "./parts.js";

const folder = resolve("dist");
const script = compileMain(folder);
runMain(script, folder, createRequire(import.meta.url));
process.on("exit", () => {
  // A cache is good only under the flags that it was made with, and it is loaded under the defaults.
  tuneForLongRun();
  writeFileSync(cachePath(folder), script.createCachedData());
});
