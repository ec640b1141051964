import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { playPlainly } from "../../src/cli/demo/plain.js";
import { demoNames, readScript } from "../../src/cli/demo/script.js";
import { isFailure } from "../../src/cli/report.js";
import { loadFile } from "../../src/formats/load.js";
import { createDialogue } from "../../src/library/session.js";
import { TRAMP } from "./pty.js";

function demo(...args: string[]): { status: number | null; stdout: string; stderr: string } {
  return spawnSync(process.execPath, [TRAMP, "demo", ...args], { encoding: "utf8" });
}

test.each(demoNames())("the %s demo gives the answers that its script expects", async (name) => {
  const loaded = await loadFile(createDialogue(), `corpus/demos/${name}.tramp`);
  const results = "error" in loaded ? [] : [...loaded.results];
  expect(results.filter(({ pass }) => pass).length).toBeGreaterThan(4);
  expect(results.filter(isFailure)).toEqual([]);

  let played = "";
  await playPlainly(readScript(name), (text) => {
    played += text;
  });
  const refusals = results.filter(({ outcome }) => outcome === "contradiction");
  expect(played.match(/^! /gm) ?? []).toHaveLength(refusals.length);
  expect(played).toContain("└─");
});

test("tramp demo lists the demos, and names them when one is mistyped", () => {
  expect(demo().stdout).toMatch(/census .*\n.*cooper .*\n.*eligibility .*\n.*kinship /);
  expect(demo("coper")).toMatchObject({ status: 2, stderr: expect.stringContaining("cooper") });
});

test("a piped demo is plain text", () => {
  const { status, stdout } = demo("cooper");
  expect([status, stdout.includes("\x1b")]).toEqual([0, false]);
  expect(stdout).toContain("> magnesium is a metal?\n✓ Yes.\n");
});
