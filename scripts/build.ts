/** Bundles the command and the library into dist/. */
import { build } from "esbuild";

await build({
  entryPoints: { tramp: "src/cli/main.ts", index: "src/index.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  logLevel: "warning",
});
