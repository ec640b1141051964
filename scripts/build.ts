/** Bundles the command and the library into dist/. */
import { existsSync, rmSync } from "node:fs";
import { build } from "esbuild";

const worker = "src/cli/chat/worker.ts";

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: { tramp: "src/cli/main.ts", index: "src/index.ts", ...(existsSync(worker) && { worker }) },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  logLevel: "warning",
});
