/** What every bundle in dist/ has in common. */
import { type BuildOptions, type BuildResult, build, type Plugin } from "esbuild";

/** Which import, and the code to have in its place. */
export type Substitutes = readonly (readonly [RegExp, string])[];

export function substituting(substitutes: Substitutes): Plugin {
  return {
    name: "substitutes",
    setup(bundler) {
      for (const [filter, contents] of substitutes) {
        const namespace = filter.source.replace(/\W/g, "");
        bundler.onResolve({ filter }, () => ({ path: "substitute", namespace }));
        bundler.onLoad({ filter: /./, namespace }, () => ({ contents }));
      }
    },
  };
}

/** Every Node 20 has these, but esbuild would build each such pattern anew wherever it is used. */
export const SUPPORTED = { "regexp-unicode-property-escapes": true };
export const TARGET = { platform: "node", target: "node20", logLevel: "warning" } as const;
/** Opens a CommonJS bundle, in which `import.meta.url` has become `moduleUrl`. */
export const PRELUDE = '"use strict"; const moduleUrl = require("node:url").pathToFileURL(__filename).href;';
export const MODULE_URL = { "import.meta.url": "moduleUrl" };

export function bundle(options: BuildOptions): Promise<BuildResult<{ metafile: true }>> {
  return build({
    outdir: "dist",
    bundle: true,
    format: "cjs",
    ...TARGET,
    // Fields are assigned in the constructor, which V8 runs much sooner than it does definitions.
    tsconfigRaw: {
      compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true, jsx: "react-jsx" },
    },
    ...options,
    supported: { ...SUPPORTED, ...options.supported },
    metafile: true,
  });
}
