import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import type { Derivation, Result } from "../../src/index.js";

const BIN = resolve("dist/tramp.js");
const folder = mkdtempSync(join(tmpdir(), "tramp-commands-"));
afterAll(() => rmSync(folder, { recursive: true }));

function tramp(args: string[], input = ""): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, [BIN, ...args], {
    cwd: folder,
    input,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
}

function file(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return name;
}

function jsonLines<T = Result>(text: string): T[] {
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line) as T);
}

const CHAIN = Array.from({ length: 99 }, (_, index) => `"N${index}" feeds "N${index + 1}".`).join("\n");
const REACH = "If X feeds Y then X reaches Y.\nIf X reaches Y and Y feeds Z then X reaches Z.";

describe("run", () => {
  test("passes Cooper's test and Ash's families", () => {
    const cooper = tramp(["run", "--json", resolve("corpus/cooper.tramp")]);
    expect(jsonLines(cooper.stdout).map(({ pass }) => pass)).toEqual(Array(23).fill(true));
    for (const name of ["parents", "cousins"]) {
      expect(tramp(["run", resolve(`corpus/ash-${name}.tramp`)])).toMatchObject({ status: 0, stderr: "" });
    }
  });

  test("prints the manual's example", () => {
    const [, text = "", command = "", output] =
      /\$ cat pets.tramp\n(.*?)\$ tramp (.*?)\n(.*?)```/s.exec(readFileSync("docs/commands.md", "utf8")) ??
      [];
    file("pets.tramp", text);
    const { stdout, stderr, status } = tramp(
      command.match(/"[^"]*"|\S+/g)?.map((arg) => arg.replaceAll('"', "")) ?? [],
    );
    expect([stderr + stdout, status]).toEqual([output, 1]);
  });

  test("places the caret on the line where reading stopped, and goes on", () => {
    const { stdout, stderr, status } = tramp([], "Al is rich. Bo is\n  of if old.\nIs Al rich?");
    expect(stderr).toMatch(/^\S+:2:\d+: unparsed: .*\n {6}of if old\.\n +\^\n$/);
    expect([stdout, status]).toEqual(["Is Al rich?\n  Yes.\n", 1]);
  });

  test("prints statements only with --echo", () => {
    const outcomes = (...flags: string[]): string[] =>
      jsonLines(
        tramp(["run", "-", "--json", "--ask", "Al is rich", ...flags], "Al is rich. Al is rich.").stdout,
      ).map((it) => it.outcome);
    expect(outcomes()).toEqual(["yes"]);
    expect(outcomes("--echo")).toEqual(["stored", "redundant", "yes"]);
  });

  test.each([
    [["run", "missing.tramp"], "", 2],
    [["run"], "", 2],
    [["run", "-", "--nonsense"], "", 2],
    [["run", "-"], "Is Al rich? => yes", 1],
    [["run", "-"], "Al is rich. Al is not rich. => contradiction", 0],
    [["run", "-", "--use", "astrology"], "", 1],
  ])("%j on %j exits with %i", (args, input, status) => {
    expect(tramp(args, input).status).toBe(status);
  });

  test("never sends a control character from the input", () => {
    const input = '"Al\x1b[2J\x9b" is rich. Who is rich? Of \x1b]0;x\x07 of.';
    for (const flags of [["--echo", "--trace"], ["--json"]]) {
      const { stdout, stderr } = tramp(["run", "-", ...flags], input);
      expect(stdout + stderr).toContain("[2J");
      expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]/u);
    }
  });

  test("writes a large table as valid JSON", () => {
    const [result] = jsonLines(tramp(["--json"], `${CHAIN}\n${REACH}\nWho reaches whom?`).stdout);
    expect(new Set(result?.values?.map(String)).size).toBe(4950);
    expect(result?.values).toContainEqual(["N0", "N99"]);
  });

  test("writes a deep proof as valid JSON", () => {
    const facts = Array.from({ length: 10_000 }, (_, index) => `"N${index}" feeds "N${index + 1}".`).join(
      "\n",
    );
    const [result] = jsonLines(
      tramp(["--json", "--trace"], `${facts}\n${REACH}\nDoes "N0" reach "N10000"?`).stdout,
    );
    const steps = [result?.proof as Derivation];
    for (const step of steps) steps.push(...step.from);
    expect(new Set(steps.flatMap(({ source }) => source?.line ?? [])).size).toBe(10_002);
  });

  test("ends quietly when its reader goes away", () => {
    const name = file("many.tramp", `${CHAIN}\n${REACH}\n${"Who reaches whom?\n".repeat(20)}`);
    const script = 'set -o pipefail; "$0" "$1" run --json "$2" | head -c 1';
    const piped = spawnSync("bash", ["-c", script, process.execPath, BIN, name], {
      cwd: folder,
      encoding: "utf8",
    });
    expect(piped).toMatchObject({ stdout: "{", stderr: "", status: 0 });
  });
});

test("check reports redundant sentences and empty classes, which are not errors", () => {
  const name = file(
    "rules.tramp",
    "Birds fly.\nEvery emu is a bird.\nEvery emu flies.\nEvery kiwi is a bird.\nNo kiwi flies.\n",
  );
  const { stdout, stderr, status } = tramp(["check", name]);
  expect(stdout.match(/^\S+ \w+/gm)).toEqual(["rules.tramp:3:1: redundant", "rules.tramp:5:1: warning"]);
  expect(stdout).toContain('"kiwi" can have no members');
  expect([stderr, status]).toEqual(["0 errors, 2 warnings.\n", 0]);
});

test("batch scores each case in a fresh knowledge base", () => {
  const cases = [
    { id: "a", text: "Al is a cat. Who is a cat?", expect: [["the AL"]] },
    { id: "b", text: "Is Al a cat?", expect: ["yes"] },
    { id: "c", text: "Of of." },
  ];
  const { stdout, stderr, status } = tramp(
    ["batch", "-", "--json"],
    cases.map((it) => JSON.stringify(it)).join("\n"),
  );
  expect(jsonLines(stdout)).toEqual([
    { id: "a", got: [["Al"]], pass: true },
    { id: "b", got: ["unknown"], pass: false },
    { id: "c", got: ["unparsed"] },
  ]);
  expect([stderr, status]).toEqual(["1 of 2 cases passed.\n", 1]);
  expect(tramp(["batch", "-"], "{}")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(':1: a case needs a "text"'),
  });
});

test("--version and --help", () => {
  expect(tramp(["--version"]).stdout.trim()).toBe(JSON.parse(readFileSync("package.json", "utf8")).version);
  expect(tramp(["--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("Examples:") });
});

test("a failed expectation says why the sentence was not taken", () => {
  expect(tramp(["run", "-"], "Kit is a of cat? => yes").stderr).toContain("got unparsed. I did not expect");
});
