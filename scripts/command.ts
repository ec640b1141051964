/**
 * Builds the command in parts, which launcher/parts.ts loads. dist/command.js is all that running
 * English needs. What is imported only on demand is in the other parts, and costs a run nothing.
 */
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { type Metafile, type Plugin, transform } from "esbuild";
import {
  bundle,
  MODULE_URL,
  PRELUDE,
  SUPPORTED,
  type Substitutes,
  substituting,
  TARGET,
} from "./bundling.js";
import { MAIN_PART } from "./launcher/parts.js";

const MAIN = "src/cli/main.ts";

/** What the command has in place of modules that it cannot bundle, or that are slow to load. */
const SUBSTITUTES: Substitutes = [
  // Ink awaits at its top level, so it cannot be CommonJS. Resolving import() with this module
  // calls its `then`, and so gives the real one.
  [
    /\/view\/display\.js$/,
    `export const then = (resolve, reject) =>
      importModule(new URL("esm/display.js", moduleUrl).href).then(resolve, reject);`,
  ],
  // Commander loads this, and with it Node's networking, for a feature that is not used.
  [
    /^node:child_process$/,
    `module.exports = new Proxy({}, { get: (_, name) => require("child_process")[name] });`,
  ],
  // Requiring it reads all its properties, which sets up the three standard streams.
  [/^node:process$/, "module.exports = process;"],
  // In the bundle it would be read twice, as source and in the cache.
  [/\/dictionary-bytes\.js$/, "export const BYTES = dictionaryBytes;"],
];

/** Esbuild groups modules by the entries that reach them. If all reach the main one, it stays whole. */
const keepingMainWhole: Plugin = {
  name: "whole",
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
      kind === "dynamic-import" ? { path: resolve(resolveDir, path), namespace: "later" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "later" }, ({ path }) => ({
      contents: `import "./${MAIN}"; export * from ${JSON.stringify(path)};`,
      resolveDir: ".",
    }));
  },
};

/** Esbuild would set up every export at once, though most runs load no part that wants one. */
function exportingLazily(module: string): string {
  return module.replace(/^export \{([^}]*)\};\s*$(?![\s\S])/m, (_, list: string) => {
    const getters = list.split(",").map((item) => {
      const [local, exported = local] = item.trim().split(" as ");
      return `get ${exported}() { return ${local}; }`;
    });
    // The bundler has not seen this name, so it has to be one that no module declares.
    return `__part.exports = () => ({ ${getters.join(", ")} });`;
  });
}

/** A part is one function. It is pure ASCII, which can be read without decoding. */
async function asFunction(module: string): Promise<string> {
  // A script has no import() of its own.
  const options = { ...TARGET, supported: { ...SUPPORTED, "dynamic-import": false } };
  const script = await transform(exportingLazily(module), { ...options, format: "cjs" });
  // With no format given, only local names are shortened, so a stack trace can still be read.
  const { code } = await transform(script.code, { ...options, minify: true, lineLimit: 200 });
  // Esbuild escapes all but regular expressions.
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const body = code.replace(/[\u0080-\uffff]/g, escaped);
  return `(function (__part, require, __filename, importModule, dictionaryBytes) { ${PRELUDE}\n${body}})`;
}

export async function buildCommand(): Promise<{ readonly metafile: Metafile }> {
  const { metafile, outputFiles = [] } = await bundle({
    entryPoints: { entry: MAIN },
    format: "esm",
    splitting: true,
    chunkNames: "part-[hash]",
    write: false,
    define: MODULE_URL,
    plugins: [keepingMainWhole, substituting(SUBSTITUTES)],
  });
  const [main] = Object.entries(metafile.outputs).find(([, { inputs }]) => MAIN in inputs) ?? [];
  if (!main) throw new Error(`No part holds ${MAIN}`);
  const renamed = (text: string): string => text.replaceAll(basename(main), MAIN_PART);
  // The entry does nothing but import the main part.
  for (const { path, text } of outputFiles.filter(({ path }) => basename(path) !== "entry.js"))
    writeFileSync(renamed(path), await asFunction(renamed(text)));
  return { metafile };
}

/** Enough like sentences to be skimmed, and questions that they settle or do not. */
function longText(): string {
  const word = (n: number): string => `zor${[...String(n)].map((digit) => "bcdfgkmpvz"[+digit]).join("a")}o`;
  const lines = (count: number, write: (n: number) => string): string[] =>
    Array.from({ length: count }, (_, n) => write(n));
  return [
    ...lines(60, (n) => `Every ${word(n + 1)} is a ${word(n >> 1)}.`),
    ...lines(20, (n) => `V${word(n)} is a ${word(n + 40)}.`),
    ...lines(20, (n) => `V${word(n)} likes V${word(n + 1)}.`),
    ...lines(6, (n) => `Is V${word(n + 9)} a ${word(n)}?`),
  ].join("\n");
}

/** Functions that these examples do not reach are compiled when a run first needs them. */
export function cacheCommand(): void {
  const examples = ["corpus/cooper.tramp", "corpus/ash-cousins.tramp", "-"];
  const warm = ["--import", "tsx", "scripts/launcher/warm.ts", "run", ...examples];
  execFileSync(process.execPath, warm, { input: longText() });
}
