import { expect, test } from "vitest";
import { sentences } from "../../src/nl/read/sentences.js";

const split = (text: string): string[] => [...sentences(text, "f")].map((sentence) => sentence.text);

test.each<[string, string[]]>([
  ["Al runs. Bo walks! Does Cy swim?", ["Al runs.", "Bo walks!", "Does Cy swim?"]],
  ["Al runs\nand walks. Bo sits.", ["Al runs\nand walks.", "Bo sits."]],
  ["al runs\nbo walks\n\nCy\nsits.", ["al runs", "bo walks", "Cy\nsits."]],
  ["Al runs\r\nBo walks\rCy sits", ["Al runs", "Bo walks", "Cy sits"]],
  ["Tea costs 2.50\nCake costs 3.", ["Tea costs 2.50\nCake costs 3."]],
  ["Dr. Lee lives in St. Ives\nBo knows Mr. Li", ["Dr. Lee lives in St. Ives", "Bo knows Mr. Li"]],
  ["Ann J. Lee met John F. Smith in Rome. Bo runs.", ["Ann J. Lee met John F. Smith in Rome.", "Bo runs."]],
  ["Al lives in Tower A. Bo lives in Tower B.", ["Al lives in Tower A.", "Bo lives in Tower B."]],
  ["If X runs then Al likes X. Bo and Cy run.", ["If X runs then Al likes X.", "Bo and Cy run."]],
  [
    "Al works at Acme Inc. He is rich. Acme Inc. is big.",
    ["Al works at Acme Inc.", "He is rich.", "Acme Inc. is big."],
  ],
  ["Al lives on Main St. Bo runs.", ["Al lives on Main St.", "Bo runs."]],
  [
    '"Stop. Go?" is a film. Al is 6" tall. Bo runs.',
    ['"Stop. Go?" is a film.', 'Al is 6" tall.', "Bo runs."],
  ],
  ['Al likes "Emma. Bo runs.\nCy likes "Omoo".', ['Al likes "Emma.', "Bo runs.", 'Cy likes "Omoo".']],
  ["# Notes. More.\nAl runs. # fast\nBo\n# aside.\nwalks.", ["Al runs.", "Bo\n\nwalks."]],
  ["- Al runs\n* Bo walks.\n1. Cy sits\n2) Di stands", ["Al runs", "Bo walks.", "Cy sits", "Di stands"]],
  ["```\nAl runs.\n```", ["Al runs."]],
  ["Al runs.\u00a0Bo walks.", ["Al runs.", "Bo walks."]],
  ["Yahoo! is a company.", ["Yahoo! is a company."]],
  [" \n\n", []],
])("splits %j", (text, expected) => {
  expect(split(text)).toEqual(expected);
});

test("gives each sentence its line and column", () => {
  const places = [...sentences("Al runs. Bo\nwalks. Cy sits.\n\n  - Di stands.", "f", 10)];
  expect(places.map(({ line, column }) => [line, column])).toEqual([
    [10, 1],
    [10, 10],
    [11, 8],
    [13, 5],
  ]);
});

test("an expectation runs to the end of its line, and is no end mark", () => {
  const found = [...sentences('al runs\nwho runs => [Dr. Al]\n"a => b" runs\n\nIs Bo tall? => no', "f")];
  expect(found.map(({ text, expect: wanted }) => [text, wanted])).toEqual([
    ["al runs", undefined],
    ["who runs", "[Dr. Al]"],
    ['"a => b" runs', undefined],
    ["Is Bo tall?", "no"],
  ]);
});

test("an initial after an initial does not end a sentence", () => {
  const found = [...sentences("A. B. C. Finch wrote Emma. Bo reads.", "f")];
  expect(found.map(({ text }) => text)).toEqual(["A. B. C. Finch wrote Emma.", "Bo reads."]);
});
