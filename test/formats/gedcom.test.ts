import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { eventDate } from "../../src/formats/gedcom/dates.js";
import { load } from "./loading.js";

const TREE = readFileSync(new URL("tree.ged", import.meta.url), "utf8");

/** Lines are separated by bars. */
const ged = (...records: string[]) => ["0 HEAD", ...records, "0 TRLR"].join("|").replaceAll("|", "\n");
const TOM = "0 @T@ INDI|1 NAME Tom|1 SEX M";
const SUE = "0 @S@ INDI|1 NAME Sue|1 SEX F";
const ANN = "0 @A@ INDI|1 NAME Ann";
const HOME = "0 @F@ FAM|1 HUSB @T@|1 WIFE @S@|1 CHIL @A@";

describe("a tree", async () => {
  const { ask, result, problems, warnings } = await load("tree.ged", TREE, {}, "Use kinship.");

  test("loads without a word", () => {
    expect([problems, warnings]).toEqual([[], []]);
  });

  test.each([
    ['Who are the grandchildren of "José Núñez"?', ["Mary Núñez (I5)"]],
    ["Who is José Núñez's wife?", ["Mary Núñez (I2)"]],
    ['Who is "Mary Núñez (I5)"\'s father?', ['Robert "Bob" Núñez']],
    ["Is Zoë Ward female?", "yes"],
    ["When was José Núñez born?", ["1790-05-24"]],
    ["Where was José Núñez born?", ["Cádiz, Spain"]],
    ["When did José Núñez die?", ["1851-01"]],
    ["Where did José Núñez die?", ["St. Ives"]],
    ['When was "Mary Núñez (I2)" born?', ["about 1795"]],
    ['Was "Mary Núñez (I2)" born in 1795?', "unknown"],
    ["Who was born before 1800?", ["José Núñez"]],
    ["Who was born in 1820?", ['Robert "Bob" Núñez']],
    ["When was Zoë Ward born?", ["before 1825"]],
    ["Was Zoë Ward born in 1825?", "unknown"],
    ["Who is Sam Pike's father?", []],
    ["Who adopted Sam Pike?", ['Robert "Bob" Núñez', "Zoë Ward"]],
    ["How many people are there?", ["6"]],
  ])("answers: %s", (question, answer) => {
    expect(ask(question)).toEqual(answer);
  });

  test("lists the namesakes that a question might mean", () => {
    const answer = result('Who is the father of "Mary Núñez"?');
    expect(answer?.outcome).toBe("refused");
    expect(answer?.reply).toMatch(/Mary Núñez \(I2\).*Mary Núñez \(I5\)/s);
  });
});

test.each([
  ["no PEDI", [ANN, HOME], ["Sue", "Tom"]],
  ["only the child's pointer", [`${ANN}|1 FAMC @F@`, "0 @F@ FAM|1 HUSB @T@|1 WIFE @VOID@"], ["Tom"]],
  ["PEDI birth", [`${ANN}|1 FAMC @F@|2 PEDI BIRTH|1 ADOP Y`, HOME], ["Sue", "Tom"]],
  ["PEDI adopted", [`${ANN}|1 FAMC @F@|2 PEDI ADOPTED`, HOME], []],
  ["PEDI foster", [`${ANN}|1 FAMC @F@|2 PEDI foster`, HOME], []],
  ["PEDI sealing", [`${ANN}|1 FAMC @F@|2 PEDI sealing`, HOME], []],
  ["an adoption event", [`${ANN}|1 ADOP|2 FAMC @F@`, HOME], []],
  ["adoption by one partner", [`${ANN}|1 ADOP|2 FAMC @F@|3 ADOP HUSB`, HOME], ["Sue"]],
  ["adoption by nobody named", [`${ANN}|1 ADOP Y`, HOME], []],
  ["_FREL and _MREL", [ANN, `${HOME}|2 _FREL Step|2 _MREL Natural`], ["Sue"]],
  ["a disproven link", [`${ANN}|1 FAMC @F@|2 STAT disproven`, HOME], []],
])("the parents, with %s", async (_, records, parents) => {
  const { ask, problems } = await load("a.ged", ged(TOM, SUE, ...records), {}, "Use kinship.");
  expect(problems).toEqual([]);
  expect(ask("Who are Ann's parents?")).toEqual(parents);
});

test("two women are each other's wife, whatever their tags", async () => {
  const text = ged(SUE, `${ANN}|1 SEX F`, "0 @F@ FAM|1 HUSB @A@|1 WIFE @S@");
  const { ask, problems } = await load("a.ged", text, {}, "Use kinship.");
  expect(problems).toEqual([]);
  expect([ask("Who is Sue's wife?"), ask("Who is Sue's husband?")]).toEqual([["Ann"], []]);
});

test.each([
  ["a pointer to nothing", "0 @G@ FAM|1 CHIL @X@", 15, "refused"],
  ["a repeated id", "0 @T@ INDI|1 NAME Max", 14, "refused"],
  ["a day that does not exist", "0 @X@ INDI|1 BIRT|2 DATE 30 FEB 1900", 16, "refused"],
  ["an ambiguous date", "0 @X@ INDI|1 BIRT|2 DATE 03/04/1900", 16, "refused"],
  ["an unknown sex", "0 @X@ INDI|1 SEX Q", 15, "refused"],
  ["a skipped level", "0 @X@ INDI|2 DATE 1900", 15, "refused"],
  ["stray text", "some text", 14, "refused"],
  ["a broken first line", "0 @G FAM|1 CHIL @T@", 14, "refused"],
  ["a cycle", "0 @G@ FAM|1 WIFE @A@|1 CHIL @T@", 16, "contradiction"],
  ["a second father", "0 @X@ INDI|1 NAME Max|0 @G@ FAM|1 HUSB @X@|1 CHIL @A@", 18, "contradiction"],
])("%s is reported with its line, and the rest loads", async (_, record, line, outcome) => {
  const { ask, problems } = await load("a.ged", ged(TOM, SUE, ANN, HOME, record), {}, "Use kinship.");
  expect(problems).toMatchObject([{ line, outcome }]);
  expect(ask("Who are Ann's ancestors?")).toEqual(["Sue", "Tom"]);
});

test("other text is not taken for a tree, and a cut file gets a warning", async () => {
  await expect(load("a.ged", "name,age\nAnn,34\n")).rejects.toThrow("not GEDCOM");
  expect((await load("a.ged", "0 HEAD\n0 @A@ INDI\n")).warnings).toEqual([
    expect.stringContaining("cut short"),
  ]);
});

test.each([
  ["ABT 1800", "about 1800"],
  ["Est. 3 MAY 1800", "estimated 3 May 1800"],
  ["BET 1850 AND 1855", "between 1850 and 1855"],
  ["FROM 1850 TO 1855", "from 1850 to 1855"],
  ["INT 1800 (in spring)", "interpreted as 1800 (in spring)"],
  ["11 FEB 1731/32", "11 Feb 1731/32"],
  ["@#DJULIAN@ 3 MAY 1700", "JULIAN 3 May 1700"],
  ["JULIAN 3 MAY 1700", "JULIAN 3 May 1700"],
  ["44 BCE", "44 BCE"],
  ["10 JAN", "10 Jan"],
])("%s is no exact date", (value, text) => {
  expect(eventDate(value)).toMatchObject({ kind: "inexact", text });
});

test("no damage to a file's lines crashes the loader", async () => {
  const lines = TREE.split("\n");
  const damaged = fc.array(fc.tuple(fc.constantFrom(...lines), fc.nat(40)), { maxLength: 40 });
  const property = fc.asyncProperty(damaged, async (pieces) => {
    const text = ["0 HEAD", ...pieces.map(([line, length]) => line.slice(0, length))].join("\n");
    const { problems } = await load("a.ged", text);
    for (const { line } of problems) expect(line).toBeLessThanOrEqual(pieces.length + 1);
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test("a range of dates is compared by its bounds", async () => {
  const dates = ["BEF 1700", "AFT 5 JUN 1732", "BET 1710 AND MAR 1715", "BET 1690 AND 1680", "ABT 1690"];
  const people = dates.map((date, at) => `0 @I${at}@ INDI\n1 NAME P${at}\n1 BIRT\n2 DATE ${date}\n`);
  const { ask, problems } = await load("t.ged", `0 HEAD\n${people.join("")}0 TRLR\n`);
  expect(problems).toEqual([]);
  expect(ask("Who was born before 1720?")).toEqual(["P0", "P2"]);
  expect(ask("Who was born after 1705?")).toEqual(["P1", "P2"]);
  expect(ask("When was P0 born?")).toEqual(["before 1700"]);
});

test("DEAT Y says that someone died, and a bare DEAT says nothing", async () => {
  const people = "0 @I1@ INDI\n1 NAME Al\n1 DEAT Y\n0 @I2@ INDI\n1 NAME Bo\n1 BIRT Y\n1 DEAT\n";
  const { ask } = await load("t.ged", `0 HEAD\n${people}0 TRLR\n`);
  expect(["Who died?", "Who was born?"].map(ask)).toEqual([["Al"], ["Bo"]]);
});
