import { spawnSync } from "node:child_process";
import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { hostname } from "node:os";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { HEADER } from "../../src/cli/kb-file/format.js";
import { scratch } from "../chat/scratch.js";
import { Talk } from "../chat/talk.js";

const AL = "Al is rich.\n";

function fileWith(text: string): string {
  const kb = join(scratch(), "kb.tramp");
  writeFileSync(kb, text);
  return kb;
}

function read(path: string): string {
  return readFileSync(path, "utf8");
}

function leaveTicket(kb: string, word: string, host = encodeURIComponent(hostname())): void {
  mkdirSync(`${kb}.lock`);
  writeFileSync(`${kb}.lock/${spawnSync(process.execPath, ["--version"]).pid}-1@${host}.ticket`, word);
}

function refusalOf(talk: Talk): unknown {
  return talk.responses.at(-1);
}

test("a newer format is refused, and left alone", async () => {
  const text = `# tramp knowledge base, format 2\n${AL}`;
  const kb = fileWith(text);
  expect(refusalOf(await Talk.open({ kb }))).toMatchObject({
    status: 2,
    message: expect.stringMatching(/format 2.*Upgrade/),
  });
  expect(await (await Talk.open()).say("Bo is rich", `/save ${kb}`)).toMatch(/^! .*format 2/);
  expect([read(kb), readdirSync(dirname(kb))]).toEqual([text, ["kb.tramp"]]);
});

test.each([
  ["missing/kb.tramp", /no such directory/],
  [".", /not a regular file/],
  ["staff.csv", /is English text/],
])("%s cannot be a knowledge base", async (name, message) => {
  expect(refusalOf(await Talk.open({ kb: join(scratch(), name) }))).toMatchObject({
    status: 2,
    message: expect.stringMatching(message),
  });
});

test("a read-only file answers questions and takes no change", async () => {
  const kb = fileWith(AL);
  chmodSync(kb, 0o444);
  const talk = await Talk.open({ kb });
  for (const input of ["Bo is rich", "Forget that Al is rich"])
    expect(await talk.say(input)).toMatch(/^! Cannot write .*read-only/);
  expect(await talk.say("/reset", "y")).toMatch(/read-only/);
  expect([await talk.say("Who is rich?"), read(kb)]).toEqual(["= Al.", AL]);
  chmodSync(kb, 0o644);
  await talk.say("Bo is rich");
  expect(read(kb)).toBe(`${AL}Bo is rich.\n`);
});

test("a rewrite keeps the mode and a symbolic link, and leaves nothing behind", async () => {
  const kb = fileWith(`${AL}Bo is rich.\n`);
  const link = join(scratch(), "link.tramp");
  chmodSync(kb, 0o640);
  symlinkSync(kb, link);
  await (await Talk.open({ kb: link })).say("Forget that Bo is rich", "/quit");
  expect([read(kb), statSync(kb).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([AL, 0o640, true]);
  expect(readdirSync(dirname(kb))).toEqual(["kb.tramp"]);
});

test("an edit by hand is taken in, not overwritten", async () => {
  const kb = fileWith(AL);
  const talk = await Talk.open({ kb });
  await talk.say("Bo is rich");
  writeFileSync(kb, "# mine\nCy is rich.\n");
  expect(await talk.say("Di is rich")).toContain("has been edited");
  expect([await talk.say("Who is rich?"), read(kb)]).toEqual([
    "= Cy and Di.",
    "# mine\nCy is rich.\nDi is rich.\n",
  ]);
});

test("a deleted file comes back whole", async () => {
  const kb = fileWith(AL);
  const talk = await Talk.open({ kb });
  rmSync(kb);
  await talk.say("Bo is rich");
  expect(read(kb)).toBe(`${AL}Bo is rich.\n`);
});

test("undo and reset reach the file, and keep its comments", async () => {
  const start = `${HEADER}# mine\n${AL}`;
  const kb = fileWith(start);
  const talk = await Talk.open({ kb });
  await talk.say("Bo is rich", "/reset", "y");
  expect(read(kb)).toBe(`${HEADER}# mine\n`);
  await talk.say("/undo", "/undo");
  expect([await talk.say("Who is rich?"), read(kb)]).toEqual(["= Al.", start]);
});

test("an append that was cut short is taken out, though it reads as a sentence", async () => {
  const kb = fileWith(`${AL}Bo's age is 2.`);
  leaveTicket(kb, `${AL.length}\nBo's age is 2.5.\n`);
  const talk = await Talk.open({ kb });
  expect(talk.greeting).toMatch(/kb.tramp:2: warning: .*killed/);
  expect(read(kb)).toBe(AL);
});

test.each([
  ["was finished", "Bo's age is 2.5.\n"],
  ["has since been edited", "Cy is rich."],
])("an append that %s stays", async (_, end) => {
  const kb = fileWith(AL + end);
  leaveTicket(kb, `${AL.length}\nBo's age is 2.5.\n`);
  await (await Talk.open({ kb })).say("/quit");
  expect([read(kb), existsSync(`${kb}.lock`)]).toEqual([AL + end, false]);
});

test("another machine's lock is respected", async () => {
  const kb = fileWith(AL);
  leaveTicket(kb, "", "elsewhere");
  expect(refusalOf(await Talk.open({ kb }))).toMatchObject({
    status: 2,
    message: expect.stringMatching(/on elsewhere.*delete/),
  });
});

test("control characters in names do not make the file unreadable", async () => {
  const kb = join(scratch(), "kb.tramp");
  await (await Talk.open({ kb })).say('"\x1b\x1b\x07x" is rich', "Al is rich", "/quit");
  expect(await (await Talk.open({ kb })).say("Is Al rich?")).toBe("✓ Yes.");
});
