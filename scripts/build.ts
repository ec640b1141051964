/** Bundles the command and the library into dist/. */
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { licences } from "./licences.js";

const worker = "src/cli/chat/engine/worker.ts";

rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: {
    tramp: "src/cli/main.ts",
    index: "src/index.ts",
    ...(existsSync(worker) && { "chat-worker": worker }),
  },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: ["react-devtools-core"],
  define: { "process.env.NODE_ENV": '"production"' },
  banner: {
    js: 'import { createRequire as _createRequire } from "node:module"; const require = _createRequire(import.meta.url);',
  },
  metafile: true,
  logLevel: "warning",
});
writeFileSync("dist/LICENSES.txt", licences(Object.keys(metafile.inputs)));
