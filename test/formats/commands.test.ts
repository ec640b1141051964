import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parse } from "csv-parse/sync";
import { afterAll, describe, expect, test } from "vitest";
import { csvLines } from "../../src/formats/answers-csv.js";
import type { LoadOptions } from "../../src/formats/load.js";
import { formulaKey } from "../../src/kb/logic/key.js";
import { load } from "./loading.js";
import { lacks, runOn } from "./tools.js";

const TREE = readFileSync(new URL("tree.ged", import.meta.url), "utf8");
const AWKWARD = `name,Revenue (2024),not,date of birth,is it paid?,Skills,weight,% of total,a \`b\`,2019,X,the end.
"Acme, Inc.","$1,200.50",every cat,3 May 2001,yes,Go,12 kg,5%,"say ""hi""",-0.5,Y,a. b? c!
007,-$3,no,2001-05,it,C++,2 lbs,0.1%,# comment,1e-3,I,=> yes
42,€4,José’s dog,1999-12-31,山田,- item,3 m,12%,“curly”,7,the bear,\x1b[31mred
`;

const folder = mkdtempSync(join(tmpdir(), "tramp-formats-"));
afterAll(() => rmSync(folder, { recursive: true }));

function tramp(files: Record<string, string | Buffer>, ...args: string[]) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return spawnSync(process.execPath, [resolve("dist/tramp.js"), ...args], { cwd: folder, encoding: "utf8" });
}

describe("import", () => {
  test.each<[string, string, LoadOptions]>([
    ["tree.ged", TREE, {}],
    ["awkward.csv", AWKWARD, { as: "firms" }],
    [
      "jobs.csv",
      "name,job,dept\nAnn,head cook,R&D\nBo,not a cook,X\n",
      { template: "{name} is a {job} and works in {dept}." },
    ],
  ])("%s loads back to the same knowledge", async (file, text, options) => {
    const flags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, value]);
    const { stdout, stderr, status } = tramp({ [file]: text }, "import", file, ...flags);
    expect([status, stderr]).toEqual([0, ""]);
    const [direct, again] = [await load(file, text, options), await load("a.tramp", stdout)];
    const keys = ({ dialogue: { kb } }: typeof direct) => ({
      statements: kb.statements.map(({ formula }) => formulaKey(formula)),
      postulates: kb.postulates.map((formula) => formulaKey(formula)).sort(),
    });
    expect(again.problems).toEqual([]);
    expect(keys(direct).statements.length).toBeGreaterThan(1);
    expect(keys(again)).toEqual(keys(direct));
  });

  test("keeps namesakes apart, and ambiguous", async () => {
    const { result } = await load("a.tramp", tramp({ "tree.ged": TREE }, "import", "tree.ged").stdout);
    expect(result('Is "Mary Núñez" female?')?.reply).toMatch(/\(I2\).*\(I5\)/s);
  });

  test("prints the good rows, and reports the others", () => {
    const { stdout, stderr, status } = tramp(
      { "a.csv": "name,boss\nAnn,Bo\nLee, Cy,Bo\nDi,Bo\n" },
      "import",
      "a.csv",
    );
    expect(stdout).toBe(`"Ann"'s boss is "Bo".\n"Di"'s boss is "Bo".\n`);
    expect([status, stderr]).toEqual([1, expect.stringContaining("a.csv:3:")]);
  });
});

describe("export", () => {
  const RULES = "Ann is Bo's boss. Every boss is busy.\nMost cats purr.\nIs Ann busy?\n";

  test.each(["tptp", "prolog", "dot"])("to %s reports what it leaves out", (format) => {
    const { stdout, stderr, status } = tramp({ "a.tramp": RULES }, "export", "a.tramp", "--to", format);
    expect(status).toBe(0);
    expect(stderr).toMatch(/a\.tramp:2: warning: .* cannot express .*Most cats purr\./);
    expect(stdout).toMatch(/^(%|\/\/) .*Most cats purr\./m);
  });

  test.skipIf(lacks("eprover", "eprover"))("to TPTP includes what words mean", () => {
    const { stdout } = tramp({ "a.tramp": RULES }, "export", "a.tramp", "--to", "tptp");
    const proved = runOn([stdout, "fof(goal, conjecture, busy('Ann'))."], "eprover", "--auto", "--silent");
    expect(proved.stdout).toContain("SZS status Theorem");
  });

  test.skipIf(lacks("swipl", "swi-prolog-nox"))("to Prolog includes a library's rules", () => {
    const { stdout } = tramp(
      { "tree.ged": TREE },
      "export",
      "tree.ged",
      "--use",
      "kinship",
      "--to",
      "prolog",
    );
    const goal = "forall(grandparent('Mary Núñez (I5)', A), writeln(A))";
    const answer = runOn([stdout], "swipl", "-q", "-g", goal, "-t", "halt");
    expect([answer.stderr, answer.stdout.trim().split("\n").sort()]).toEqual([
      "",
      ["José Núñez", "Mary Núñez (I2)"],
    ]);
  });
});

describe("run", () => {
  test("reads a table as Excel saves it, and answers in CSV", () => {
    const saved = Buffer.from('\ufeffname\tmanager\r\n=cmd()\tJosé\r\n"Lee, Bo"\tJosé\r\n', "utf16le");
    const { stdout, status } = tramp(
      { "a.csv": saved },
      "run",
      "a.csv",
      "--csv",
      "--ask",
      "Whose manager is José?",
    );
    expect([status, parse(stdout).flat().sort()]).toEqual([0, ["'=cmd()", "Lee, Bo"]]);
  });

  test("refuses a binary file", () => {
    const { stderr, status } = tramp({ "a.csv": Buffer.alloc(100) }, "run", "a.csv");
    expect([status, stderr]).toEqual([2, expect.stringContaining("a.csv: this is a binary file")]);
  });
});

test("no cell of an answer is a formula", () => {
  const values = [
    ["=1+1", "+1", "-1+1", "@a", " =1", "\t1"],
    ["-2.5", "a;=1", 'say "hi"', "", "a\nb", "José"],
  ];
  const lines = csvLines({ file: "", line: 1, column: 1, text: "", outcome: "values", reply: "", values });
  expect(parse([...lines].join("\n"), { delimiter: [",", ";"] })).toEqual([
    values[0]?.map((text) => `'${text}`),
    values[1],
  ]);
});
