import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { NO_PTY, Terminal, TRAMP } from "../chat/pty.js";
import { scratch } from "../chat/scratch.js";

const KB = ["--kb", "kb.tramp"];
const RUN = [TRAMP, "run", "-", ...KB];

function run(
  cwd: string,
  input: string,
  ...flags: string[]
): { status: number | null; stdout: string; stderr: string } {
  return spawnSync(process.execPath, [...RUN, ...flags], { cwd, input, encoding: "utf8" });
}

function whoIsRich(cwd: string): string[] {
  const { status, stdout, stderr } = run(cwd, "Zed is tall. Who is rich?", "--json");
  expect(status, stdout + stderr).toBe(0);
  return JSON.parse(stdout).values;
}

test("run keeps its changes for the next run", () => {
  const cwd = scratch();
  expect(run(cwd, "Al is rich. Bo is rich. Forget that Al is rich.", "--use", "kinship").status).toBe(0);
  expect(whoIsRich(cwd)).toEqual(["Bo"]);
  expect(readFileSync(join(cwd, "kb.tramp"), "utf8")).toMatch(/format 1\nUse kinship.\nBo is rich.\nZed/);
});

test("check reads the file and does not add to it", () => {
  const cwd = scratch();
  writeFileSync(join(cwd, "kb.tramp"), "Al is rich.\n");
  const input = "Bo is rich. Al is not rich.";
  expect(spawnSync(process.execPath, [TRAMP, "check", "-", ...KB], { cwd, input }).status).toBe(1);
  expect(readFileSync(join(cwd, "kb.tramp"), "utf8")).toBe("Al is rich.\n");
});

test.skipIf(process.platform === "win32")("a write that runs out of room loses nothing", () => {
  const cwd = scratch();
  const start = `# ${"-".repeat(480)}\nAl is rich.\nBo is rich.\n`;
  const filler = Array.from({ length: 100 }, (_, number) => `P${number} is tall.`).join("\n");
  writeFileSync(join(cwd, "kb.tramp"), start);
  // The limit is one block of 512 bytes. It cuts short an append, the ticket, and a rewrite.
  for (const input of ["Cy is rich.", filler, `Forget that Al is rich.\n${filler}`]) {
    const limited = ["-c", 'ulimit -f 1; exec "$@"', "sh", process.execPath, ...RUN];
    const { status, stderr } = spawnSync("sh", limited, { cwd, input, encoding: "utf8" });
    expect([status, stderr]).toEqual([1, expect.stringContaining("Cannot write kb.tramp")]);
    expect(readFileSync(join(cwd, "kb.tramp"), "utf8")).toContain(start.slice(-12));
    expect(readdirSync(cwd)).toEqual(["kb.tramp"]);
  }
});

test.skipIf(NO_PTY)("a second writer is refused until the first is killed", async () => {
  const cwd = scratch();
  const first = new Terminal(cwd, KB);
  await first.type("Al is rich\r", "· Al is rich.");
  const second = new Terminal(cwd, KB);
  expect(await second.exited).toBe(2);
  expect(second.text).toMatch(/in use by another tramp \(process \d+\)/);
  expect(run(cwd, "Bo is rich.")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("in use by another"),
  });
  expect(run(cwd, "Is Al rich?")).toMatchObject({ status: 0, stdout: expect.stringContaining("Yes") });
  first.kill("SIGKILL");
  await first.exited;
  expect(whoIsRich(cwd)).toEqual(["Al"]);
  expect(existsSync(join(cwd, "kb.tramp.lock"))).toBe(false);
});

test.skipIf(NO_PTY)("a chat killed at a random moment has kept all that it acknowledged", async () => {
  const cwd = scratch();
  writeFileSync(join(cwd, "kb.tramp"), "# mine\n");
  const rounds = Number(process.env.TRAMP_KILLS ?? 3);
  for (const [round, delay] of fc.sample(fc.noBias(fc.nat(150)), { seed: 4, numRuns: rounds }).entries()) {
    const name = (number: number): string => `R${round}n${number}`;
    const lines = Array.from({ length: 60 }, (_, number) =>
      number % 3 === 2 ? `Forget that ${name(number - 1)} is rich` : `${name(number)} is rich`,
    );
    const chat = new Terminal(cwd, KB);
    await chat.sees(/^>/m);
    await chat.type(`${lines.join("\r")}\r`, "· R");
    await sleep(delay);
    chat.kill("SIGKILL");
    await chat.exited;
    const acknowledged = chat.text.match(/^(?:· R|− Forgotten)/gm)?.length ?? 0;
    const kept = whoIsRich(cwd).filter((who) => who.startsWith(`R${round}n`));
    // The file is as it was after some whole number of the lines, no fewer than were acknowledged.
    const stateAfter = (count: number): string[] =>
      lines
        .slice(0, count)
        .flatMap((_, number) =>
          number % 3 === 0 || (number % 3 === 1 && number === count - 1) ? name(number) : [],
        );
    const possible = Array.from({ length: lines.length + 1 - acknowledged }, (_, more) =>
      stateAfter(acknowledged + more).sort(),
    );
    expect(possible).toContainEqual(kept.sort());
    expect(readFileSync(join(cwd, "kb.tramp"), "utf8")).toMatch(/^# mine\n/);
  }
});

test("a run killed at a random moment has kept all that it echoed", async () => {
  for (const delay of fc.sample(fc.noBias(fc.nat(100)), { seed: 5, numRuns: 2 })) {
    const cwd = scratch();
    const child = spawn(process.execPath, [...RUN, "--echo", "--json"], { cwd });
    const closed = once(child, "close");
    let output = "";
    child.stdout.on("data", (chunk) => {
      output += chunk;
    });
    child.stdin.end(Array.from({ length: 3000 }, (_, number) => `P${number} is rich.`).join("\n"));
    await once(child.stdout, "data");
    await sleep(delay);
    child.kill("SIGKILL");
    await closed;
    const echoed = Array.from(output.matchAll(/"text":"(P\d+)/g), ([, name]) => name);
    const kept = new Set<string | undefined>(whoIsRich(cwd));
    expect(echoed.length).toBeGreaterThan(0);
    expect(echoed.filter((name) => !kept.has(name))).toEqual([]);
  }
});
