import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { createKnowledgeBase, formatProof } from "../../src/index.js";

/** A project that has the built package installed. */
const consumer = mkdtempSync(join(tmpdir(), "tramp-consumer-"));
mkdirSync(join(consumer, "node_modules"));
symlinkSync(process.cwd(), join(consumer, "node_modules", "tramp"));
afterAll(() => rmSync(consumer, { recursive: true }));

function node(...args: string[]): string {
  return execFileSync(process.execPath, args, { cwd: consumer, encoding: "utf8" });
}

test("the example in the manual prints what its comments say", () => {
  const example = /```js\n(.*?)```/s.exec(readFileSync("docs/library.md", "utf8"))?.[1] ?? "";
  writeFileSync(join(consumer, "example.mjs"), example);
  const printed = node("example.mjs").trim().split("\n");
  const promised = [...example.matchAll(/\/\/ (.*)/g)].map(([, comment]) => comment);
  expect(printed.filter((line) => !line.includes(" "))).toEqual(promised);
  expect(printed).toContain("└─ Tom is a cat. (input:1)");
});

test("the declarations compile without Node's types", () => {
  writeFileSync(
    join(consumer, "use.mts"),
    `import { createKnowledgeBase, type Outcome } from "tramp";
    export const outcome: Outcome = createKnowledgeBase().ask("Is Al rich?").outcome;`,
  );
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  expect(node(tsc, "--strict", "--noEmit", "--module", "nodenext", "--lib", "es2022", "use.mts")).toBe("");
});

test("asking never changes what is known", () => {
  const kb = createKnowledgeBase();
  expect(["Al is rich.", "Al is rich"].map((text) => kb.ask(text).outcome)).toEqual(["unknown", "unknown"]);
  for (const text of ["Use kinship.", "Al is rich. Is Al rich?", ""])
    expect(kb.ask(text).outcome).toMatch(/refused|unparsed/);
  expect(kb.tell("Use kinship. Al is rich.").map(({ outcome }) => outcome)).toEqual(["stored", "stored"]);
});

test("lines run on from one call to the next", () => {
  const kb = createKnowledgeBase();
  kb.tell("Al is old.\nBo is old.\n");
  kb.tell("Al is rich.");
  expect(kb.tell("Al is not rich.")[0]?.clashes).toEqual([{ file: "input", line: 3, text: "Al is rich." }]);
});

test("loading gives answers, or an error for a file that cannot be read", async () => {
  const kb = createKnowledgeBase();
  const path = join(consumer, "staff.csv");
  writeFileSync(path, "name,manager\nAl,Bo\n");
  expect(await kb.load(path)).toMatchObject({ results: [] });
  expect(kb.ask("Whose manager is Bo?").values).toEqual(["Al"]);
  expect((await kb.load(join(consumer, "missing.csv"))).error).toContain("no such file");
});

test("an answer with no proof formats as nothing", () => {
  expect(formatProof(createKnowledgeBase().ask("Is Al rich?", { trace: true }).proof)).toBe("");
});
