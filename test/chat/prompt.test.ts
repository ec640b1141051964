import { PassThrough } from "node:stream";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type Key, listenForKeys } from "../../src/cli/chat/input/keys.js";
import {
  complete,
  emptyPrompt,
  type Prompt,
  press,
  submitted,
  suggestion,
} from "../../src/cli/chat/input/prompt.js";
import { keys } from "./typing.js";

const HISTORY = ["Ann is rich", "Is Ann rich", "Bob is tall", "is Bob tall"];

function after(shorthand: string, start = emptyPrompt(HISTORY)): Prompt {
  return keys(shorthand).reduce(press, start);
}

function shown({ editor: { text, cursor } }: Prompt): string {
  return `${text.slice(0, cursor)}|${text.slice(cursor)}`;
}

describe("editing", () => {
  test.each([
    ["abc<left><left>x", "ax|bc"],
    ["abc<ctrl-a><delete><ctrl-e><backspace>", "b|"],
    ["one two-three<alt-b>", "one two-|three"],
    ["one two<home><ctrl-right>", "one| two"],
    ["one two-three<ctrl-w>", "one |"],
    ["one two-three<alt-backspace>", "one two-|"],
    ["one two<home><alt-d>", "| two"],
    ["one two<alt-b><ctrl-k><home><ctrl-y>", "two|one "],
    ["one two three<ctrl-w><ctrl-w><ctrl-y><ctrl-y>", "one two threetwo three|"],
    ["one two<alt-b><ctrl-u>", "|two"],
    ["teh<ctrl-t>", "the|"],
    ["one two<ctrl-_>", "one|"],
    ["one two<ctrl-u><ctrl-_>", "one two|"],
    ["<backspace><left><ctrl-t><ctrl-w><ctrl-k><ctrl-_>", "|"],
    ["xe\u0301<backspace>", "x|"],
    ["a👨‍👩‍👧b<left><left>", "a|👨‍👩‍👧b"],
    ["José Álvarez<alt-b>", "José |Álvarez"],
    ["日本語<alt-enter>abcd<up>", "日本|語\nabcd"],
    ["one<alt-enter>two<ctrl-a><backspace>", "one|two"],
  ])("%s gives %s", (typed, expected) => {
    expect(shown(after(typed))).toBe(expected);
  });

  test("a paste is put in whole, and its last line break does not submit it", () => {
    expect(shown(press(after("x"), { kind: "paste", text: "a\nb\n" }))).toBe("xa\nb|");
  });

  test("the cursor never leaves the text or splits a character", () => {
    const names =
      "left right home end backspace delete ctrl-w ctrl-k ctrl-u ctrl-y ctrl-t ctrl-_ alt-b alt-f up down";
    const pool = keys(
      `a é日😀<alt-enter><ctrl-r><escape>${names.replace(/\S+ ?/g, (name) => `<${name.trim()}>`)}`,
    );
    const property = fc.property(
      fc.array(fc.constantFrom(...pool), { maxLength: 40, size: "max" }),
      (pressed) => {
        const { text, cursor } = pressed.reduce(press, emptyPrompt(HISTORY)).editor;
        expect(cursor).toBeLessThanOrEqual(text.length);
        expect(text.slice(0, cursor)).not.toMatch(/\p{Cs}/u);
      },
    );
    fc.assert(property, { seed: 4, numRuns: 200 });
  });
});

describe("history", () => {
  test.each([
    ["<up>", "is Bob tall|"],
    ["<up><up><down>", "is Bob tall|"],
    ["<up><up><up><up><up>", "Ann is rich|"],
    ["is<up><up>", "Is Ann rich|"],
    ["is<up><down>", "is|"],
    ["<ctrl-r>ann", "Is Ann rich|"],
    ["<ctrl-r>ann<ctrl-r><ctrl-r>", "Ann is rich|"],
    ["<ctrl-r>annx<backspace><left>", "Is Ann ric|h"],
    ["draft<ctrl-r>ann<escape>", "draft|"],
    ["Bo<right>", "Bob is tall|"],
  ])("%s gives %s", (typed, expected) => {
    expect(shown(after(typed))).toBe(expected);
  });

  test("suggests the rest of an earlier entry", () => {
    expect(suggestion(after("Ann"))).toBe(" is rich");
    expect(suggestion(after("Ann<left>"))).toBe("");
  });

  test("an entry made again moves to the end", () => {
    expect(submitted(after("Ann is rich ")).history).toEqual([...HISTORY.slice(1), "Ann is rich"]);
  });
});

describe("completion", () => {
  const menu = complete(after("is ma"), { start: 3, candidates: ["Maria", "Mark"] });

  test("puts in what the candidates share, then goes round them", () => {
    expect(shown(menu)).toBe("is Mar|");
    expect(shown(after("<tab><tab>", menu))).toBe("is Mark|");
    expect(shown(after("<shift-tab><tab> x", menu))).toBe("is Maria x|");
  });

  test("a command is followed by a space", () => {
    expect(shown(complete(after("/lo"), { start: 0, candidates: ["/load"] }))).toBe("/load |");
  });
});

describe("decoding", () => {
  async function decoded(...chunks: (string | Buffer)[]): Promise<Key[]> {
    const input = new PassThrough();
    const found: Key[] = [];
    const stop = listenForKeys(input, (key) => found.push(key));
    for (const chunk of chunks) {
      input.write(chunk);
      await new Promise(setImmediate);
    }
    stop();
    return found;
  }

  test("tells Backspace from Delete, and knows modifiers", async () => {
    expect(await decoded("\x7f\x1b[3~\x1b[1;5D\x1bb\x1b\x7f\x1b\r\x1b[Z\x01\r\n")).toEqual(
      keys("<backspace><delete><ctrl-left><alt-b><alt-backspace><alt-enter><shift-tab><ctrl-a><enter>"),
    );
  });

  test("joins a character, and a paste, that arrive in pieces", async () => {
    const bytes = Buffer.from("日");
    expect(
      await decoded(bytes.subarray(0, 1), bytes.subarray(1), "\x1b[200~a\r\n", "b\x03\t\x1b[2J\x1b[20", "1~"),
    ).toEqual([
      { kind: "text", text: "日" },
      { kind: "paste", text: "a\nb\x03\t\x1b[2J" },
    ]);
  });
});
