/**
 * Puts the questions of a file of {"question", "expect"} lines to one run of the built command.
 * Usage: tsx scripts/check-answers.ts QUESTIONS.jsonl ARGUMENTS-OF-RUN...
 */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import manifest from "../package.json" with { type: "json" };
import type { Result } from "../src/index.js";

function jsonLines<T>(text: string): T[] {
  return text.split("\n").flatMap((line) => (line.trim() === "" ? [] : [JSON.parse(line) as T]));
}

const [file = "", ...rest] = process.argv.slice(2);
const cases = jsonLines<{ question: string; expect: string[] }>(readFileSync(file, "utf8"));
const asks = cases.flatMap(({ question }) => ["--ask", question]);
const started = performance.now();
const run = spawnSync(process.execPath, [manifest.bin.tramp, "run", "--json", ...rest, ...asks], {
  encoding: "utf8",
  stdio: ["ignore", "pipe", "inherit"],
  maxBuffer: Infinity,
});
const seconds = (performance.now() - started) / 1000;
const results = new Map(jsonLines<Result>(run.stdout).map((result) => [result.text, result]));
const wrong = cases.filter(({ question, expect }) => {
  const result = results.get(question);
  const right = JSON.stringify(result?.values?.toSorted()) === JSON.stringify(expect.toSorted());
  if (!right) console.error(`${question}\n  expected ${expect.join(", ")}, got: ${result?.reply}`);
  return !right;
});
console.log(`${cases.length - wrong.length} of ${cases.length} right in ${seconds.toFixed(2)} s`);
if (wrong.length > 0 || cases.length === 0) process.exitCode = 1;
