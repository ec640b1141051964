import { describe, expect, test } from "vitest";
import { createDialogue } from "../../src/library/session.js";
import type { Result } from "../../src/nl/dialogue/result.js";
import { sentences } from "../../src/nl/read/sentences.js";

function last(...lines: string[]): Result {
  return [...createDialogue().run(sentences(lines.join("\n"), "f"), { echo: true })].at(-1) as Result;
}

describe("answers", () => {
  test("name their presumptions", () => {
    expect(last("All rich people are happy. Bob is rich.", "Is Bob happy?")).toMatchObject({
      reply: "Yes. (Presuming that Bob is a person.)",
      assuming: ["Bob is a person"],
    });
  });

  test.each([
    ["Is Ann Lee a doctor?", 'Nothing has been said about "doctor".'],
    ["Does Zed sing?", 'Nothing has been said about "Zed" or "sing".'],
    ["Is Lee rich?", 'Nothing has been said about "Lee". Did you mean "Ann Lee" or "Bo Lee"?'],
    ["Assume a closed world. Is Ann Lee wealthy?", 'Nothing has been said about "wealthy".'],
    ["Is Zed rich? Forget that Bo Lee is poor. Zed is tall. Is Zed rich?", undefined],
    ["Is Bo Lee rich?", undefined],
    ["Which people are rich and poor?", undefined],
  ])("name what no statement has used: %s", (question, note) => {
    expect(last("Ann Lee is rich. Bo Lee is poor.", question).notes?.join()).toBe(note);
  });

  test("give money its second decimal", () => {
    expect(last("Al's pay is $12.50.", "What is Al's pay?")).toMatchObject({ reply: "$12.50." });
  });

  test.each([
    "Al was born before 1700.",
    "Al was born between 1750 and 1755.",
    "Was Al born in 1975?",
    "When was Al born?",
  ])("paraphrase a date as it is said: %s", (text) => {
    expect(last(text).paraphrase).toBe(text);
  });

  test("say what is missing", () => {
    const { reply } = last("Every student who is enrolled is happy. Bo is a student.", "Is Bo happy?");
    expect(reply).toBe("I don't know. It would follow if Bo is enrolled.");
  });

  test("give an indefinite answer, but not as a value", () => {
    const { reply, values } = last("Ann or Bo is a cook.", "Who is a cook?");
    expect(reply).toMatch(/^Either (Ann or Bo|Bo or Ann), /);
    expect(values).toEqual([]);
  });

  test("keep probable values apart", () => {
    expect(last("Most cats purr. Kit is a cat. Tom purrs.", "Who purrs?")).toMatchObject({
      reply: "Tom. Probably also Kit.",
      values: ["Tom"],
    });
  });

  test("shorten a long list in the reply only", () => {
    const facts = Array.from({ length: 25 }, (_, index) => `"C${index}" is a cat.`);
    const { reply, values } = last(...facts, "Who is a cat?");
    expect(reply).toMatch(/ and 5 more\.$/);
    expect(values).toHaveLength(25);
  });

  test("point to a library only for a word that nothing has used", () => {
    expect(last("Who is Ann's aunt?").notes?.join()).toContain('"Use kinship."');
    expect(last("Ann is Bo's aunt.", "Who is Ann's aunt?").notes).toBeUndefined();
    expect(last("Use kinship. Ann sings.", "Who is Ann's aunt?").notes).toBeUndefined();
  });
});

describe("Why?", () => {
  test("goes forward from the user's sentences", () => {
    const text = ["Every cat is a mammal.", "Every mammal is warm.", "Tom is a cat.", "Is Tom warm?", "Why?"];
    expect(last(...text).values).toEqual([
      "Tom is a cat. (line 3)",
      "Every cat is a mammal. (line 1)",
      "So Tom is a mammal.",
      "Every mammal is warm. (line 2)",
      "So Tom is warm.",
    ]);
  });

  test("ends a proof by contradiction with its conclusion", () => {
    const text =
      "Ann is a doctor or a lawyer. Doctors are graduates. Lawyers are graduates. Is Ann a graduate? Why?";
    expect(last(text).values?.at(-1)).toBe("So Ann is a graduate.");
  });

  test("introduces an unnamed thing before it speaks of it", () => {
    const text = "Every cat has an owner. Every owner is happy. Tom is a cat. Is someone happy? Why?";
    const { reply } = last(text);
    expect(reply).toContain("So Tom's owner is happy.");
    expect(reply).not.toContain("Tom's owner is Tom's owner");
  });

  test("explains values", () => {
    expect(last("Cats purr. Tom is a cat.", "Who purrs?", "Why?").values?.at(-1)).toBe("So Tom purrs.");
  });

  test("has nothing to explain at first", () => {
    expect(last("Why?").outcome).toBe("unknown");
  });
});

describe("a contradiction", () => {
  test("cites only the sentences that it needs", () => {
    const { clashes } = last("No voter is a felon.", "Al is rich.", "Al is a felon.", "Al is a voter.");
    expect(clashes?.map(({ line }) => line)).toEqual([1, 3]);
  });

  test.each([
    [
      "Birds fly. Every penguin is a bird. No penguin flies. Pingu is a penguin.",
      'forget "Birds fly" and say "Most birds fly."',
    ],
    ["No penguin flies. Every penguin is a bird. Pingu is a penguin. Birds fly.", ', say "Most birds fly."'],
  ])("suggests a default: %s", (text, advice) => {
    expect(last(text).reply).toContain(advice);
  });
});

test("the suggested default is the user's own rule, not a library's", () => {
  const text = "Use kinship. Tom is Ann's father. Every father is proud. Tom is not proud.";
  expect(last(text).reply).toContain('say "Most fathers are proud."');
});

describe("forgetting", () => {
  test("says if it still follows", () => {
    const { outcome, reply } = last(
      "Every queen is royal. Vic is a queen. Vic is royal.",
      "Forget that Vic is royal.",
    );
    expect(outcome).toBe("forgotten");
    expect(reply).toMatch(/still follows.*Every queen is royal/s);
  });

  test("matches the meaning, not the wording, and every copy", () => {
    const text = "Cats don't bark. No cat barks. Tom is a cat. Forget that no cats bark. Does Tom bark?";
    expect(last(text).outcome).toBe("unknown");
  });

  test.each([
    ["Al is rich. Forget that Al is old.", /never told/],
    ["Al and Bo are rich. Forget that Al is rich.", /only part of a longer sentence/],
  ])("refuses: %s", (text, reply) => {
    expect(last(text)).toMatchObject({ outcome: "refused", reply: expect.stringMatching(reply) });
  });
});

describe("How is X related to Y?", () => {
  const family =
    "Use kinship. Tom is Ann's father. Ann is Max's mother. Joe is Ann's husband. Kay is Joe's tutor.";

  test.each([
    ["Tom", "Max", ["grandfather"]],
    ["Tom", "Joe", ["father-in-law"]],
    ["Kay", "Ann", ["Kay is Joe's tutor", "Joe is Ann's husband"]],
    ["Tom", "Zed", []],
  ])("%s to %s", (one, other, values) => {
    expect(last(family, `How is ${one} related to ${other}?`).values).toEqual(values);
  });
});

test("What do you know about X? gives what was said, then what follows", () => {
  const { values } = last(
    "Tom is a cat. Al likes Tom. Al is old. Cats are furry.",
    "What do you know about Tom?",
  );
  expect(values).toEqual(["Tom is a cat.", "Al likes Tom.", "Tom is furry."]);
});
