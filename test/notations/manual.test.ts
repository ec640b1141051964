import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { NOTATIONS } from "../../src/formats/notation.js";
import { open } from "./session.js";

const MANUAL = readFileSync(new URL("../../docs/notations.md", import.meta.url), "utf8");
const EXAMPLES = [...MANUAL.matchAll(/^```(\w+)\n(.*?)^```\n```output\n(.*?)\n```/gms)].map(
  ([, language = "", text = "", output]) => ({ language, text, output }),
);

test("the manual has an example of each notation", () => {
  expect(new Set(EXAMPLES.map(({ language }) => language))).toEqual(new Set(["tramp", ...NOTATIONS]));
});

test.each(EXAMPLES)(
  "the manual's $language example prints what it says",
  async ({ language, text, output }) => {
    const results = (await open()).results(NOTATIONS.find((name) => name === language) ?? "english", text);
    expect(results.map(({ reply }) => reply).join("\n")).toBe(output);
  },
);
