import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createDialogue } from "../../src/library/session.js";
import { sentences } from "../../src/nl/read/sentences.js";

/** A list of sentences has no text to skim, so it is read one sentence at a time. */
function bothWays(text: string) {
  const [skimmed, plain] = [sentences(text, "t"), [...sentences(text, "t")]].map((input) => {
    const dialogue = createDialogue({ recording: false });
    const tell = dialogue.kb.tell.bind(dialogue.kb);
    let packed = 0;
    dialogue.kb.tell = (entries) => {
      packed += entries.filter((entry) => typeof entry === "number").length;
      return tell(entries);
    };
    const results = [...dialogue.run(input, { trace: true })];
    const { kb, vocabulary } = dialogue;
    const state = {
      predicates: kb
        .predicates()
        .map(({ predicate, arity }) => `${predicate}/${arity}`)
        .sort(),
      statements: kb.statements,
      individuals: kb.individuals(),
      words: [...vocabulary.words()].sort(),
      names: [...vocabulary.names()].map((name) => name.text).sort(),
    };
    return { results, state, packed };
  });
  return { skimmed, plain };
}

function expectSame(text: string) {
  const { skimmed, plain } = bothWays(text);
  expect(skimmed.results).toEqual(plain.results);
  expect(skimmed.state).toEqual(plain.state);
  expect(skimmed.packed).toBeGreaterThan(0);
  return skimmed.results;
}

const SYLLABLES = [..."bdgkmz"].flatMap((consonant) => [..."aiou"].map((vowel) => consonant + vowel));
const word = (n: number) => `${SYLLABLES[n % 24]}${SYLLABLES[Math.floor(n / 24) % 24]}qon`;
const name = (n: number) => `V${word(n)}`;
const lines = (count: number, write: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => `${write(n)}\n`).join("");

const FACTS = lines(150, (n) => `${name(n)} likes ${name(n + 1)}.`);
const CLASSES = lines(200, (n) => `Every ${word(n + 1)} is a ${word(n >> 1)}.`);
const MEMBERS = lines(200, (n) => `${name(n)} is a ${word(n)}.`);

describe("a long text is skimmed to the same effect as reading it", () => {
  it("cites the line and words of each statement", () => {
    const [answer] = expectSame(`${CLASSES}${MEMBERS}Is ${name(199)} a ${word(99)}?`);
    expect(answer.proof?.from.map(({ source }) => [source?.line, source?.text])).toEqual([
      [199, `Every ${word(199)} is a ${word(99)}.`],
      [400, `${name(199)} is a ${word(199)}.`],
    ]);
  });

  it("refuses the one statement that contradicts, and keeps those around it", () => {
    const text = `${name(150)} is not a ${word(0)}.\n${CLASSES}${MEMBERS}Is ${name(151)} a ${word(0)}?`;
    expect(expectSame(text).map(({ outcome, line }) => [outcome, line])).toEqual([
      ["contradiction", 352],
      ["yes", 402],
    ]);
  });

  it("refuses a subclass statement that joins two ends of a contradiction", () => {
    const text = `Al is not a ${word(0)}. Al is a ${word(180)}.\n${CLASSES}Is Al a ${word(89)}?`;
    expect(expectSame(text).map(({ outcome, line }) => [outcome, line])).toEqual([
      ["contradiction", 181],
      ["no", 202],
    ]);
  });

  it.each([
    ["a pronoun", `${FACTS}He is rich.\nWho is rich?`],
    [
      "forgetting",
      `${CLASSES}${MEMBERS}Forget that every ${word(150)} is a ${word(74)}.\nWho is a ${word(36)}?`,
    ],
    ["two names for one thing", `${MEMBERS}${name(150)} is ${name(151)}.\nIs ${name(151)} a ${word(150)}?`],
    ["a misspelt name", `${FACTS}Who likes ${name(140)}x?`],
    ["a word never stated", `${MEMBERS}Is ${name(140)} a pilot?`],
    ["the presumed class", `${FACTS}${name(140)} is a ${word(3)}.\nHow many people like someone?`],
    ["a view", `${CLASSES}Al believes that Bo is a ${word(150)}.\nAccording to Al, is Bo a ${word(0)}?`],
    ["a closed world", `${CLASSES}${MEMBERS}Assume a closed world.\nIs ${name(150)} a ${word(151)}?`],
    ["sentences on one line", `${FACTS.replaceAll("\n", " ")}\nWho likes ${name(140)}?`],
    ["an expectation", `${FACTS}${name(1)} likes ${name(9)}. => redundant\n${FACTS}`],
    ["an abbreviation", `${FACTS}${name(1)} likes Dr. Who.\n${FACTS}Who likes someone?`],
    [
      "a name of two words",
      `Ann Lee likes Bo.\n${FACTS}Ann likes Cy.\n${name(3)} likes Ann Lee.\nWho likes Ann?`,
    ],
    [
      "a denial that later subclass statements bring within reach",
      `No ${word(0)} is red. Al is red.\nIs Al a ${word(150)}?\n${CLASSES}Is Al a ${word(150)}?`,
    ],
    [
      "members of classes that are in use, and a second name among them",
      `${CLASSES}Who is a ${word(70)}?\n${name(120)} is Al.\n${MEMBERS}Is Al a ${word(0)}? Who is a ${word(70)}?`,
    ],
    [
      "kinds of statement by turns",
      `${lines(150, (n) => `Every ${word(n + 1)} is a ${word(n)}. ${name(n)} is a ${word(n)}.\n\n  ${name(n)} likes Al.`)}Is ${name(149)} a ${word(140)}?`,
    ],
    ["a class within itself", `${CLASSES}Every ${word(9)} is a ${word(9)}.\n${MEMBERS}Who is a ${word(9)}?`],
    ["a name first written small", `${FACTS.toLowerCase()}${FACTS}Who likes ${name(140)}?`],
  ])("with %s", (_, text) => {
    expect(expectSame(text).length).toBeGreaterThan(0);
  });

  it("on random texts", () => {
    const odd = [
      "Mark",
      "Dallas",
      "McCoy",
      "José",
      "Two",
      "Cant",
      "X",
      "B52",
      "Node7",
      "Likes",
      "Parent",
      "May",
    ];
    const number = fc.nat(59);
    const individual = fc.oneof(
      { weight: 60, arbitrary: number.map(name) },
      fc.constantFrom(...odd),
      number.map(word),
    );
    const noun = fc.oneof(
      { weight: 60, arbitrary: number.map(word) },
      fc.constantFrom("cat", "parent", "person", "thing", "like", "sheep"),
    );
    type Parts = [string, string, string, string];
    const statements: ((parts: Parts) => string)[] = [
      ([a, b]) => `${a} likes ${b}.`,
      ([a, b]) => `${a} is a parent of ${b}.`,
      ([a, b]) => `${a} is ${b}'s parent.`,
      ([a, , c]) => `${a} is a ${c}.`,
      ([, , c, d]) => `Every ${c} is a ${d}.`,
    ];
    const others: ((parts: Parts) => string)[] = [
      ([a, b]) => `${a} does not like ${b}.`,
      ([a, , c]) => `${a} is not a ${c}.`,
      ([, , c, d]) => `No ${c} is a ${d}.`,
      ([, , c]) => `Every parent is a ${c}.`,
      ([a, , c]) => `Is ${a} a ${c}?`,
      ([, , c]) => `Who is a ${c}?`,
      ([, , c, d]) => `Is every ${c} a ${d}?`,
      ([a]) => `Who likes ${a}?`,
      ([a, b]) => `${a} is ${b}.`,
      ([a, , c, d]) => `${a} is a ${c} or a ${d}.`,
      ([, , c, d]) => `Everything that likes a ${c} is a ${d}.`,
      ([a, , c, d]) => `If ${a} is a ${c}, is ${a} a ${d}?`,
      ([a, , c]) => `Forget that ${a} is a ${c}.`,
      ([a, , c]) => `Is ${a} not a ${c}?`,
      () => "She is tall.",
      () => "\n# A comment.",
    ];
    const parts = fc.tuple(individual, individual, noun, noun);
    const run = fc
      .tuple(fc.constantFrom(...statements), fc.array(parts, { minLength: 20, maxLength: 45 }))
      .map(([write, all]) => all.map(write));
    const aside = fc.array(
      fc.tuple(fc.constantFrom(...others), parts).map(([write, all]) => write(all)),
      { maxLength: 6 },
    );
    const text = fc
      .array(fc.tuple(run, aside), { minLength: 8, maxLength: 10 })
      .map((all) => all.flat(2).join("\n"));
    fc.assert(
      fc.property(text, (said) => void expectSame(said)),
      { seed: 7, numRuns: 25, endOnFailure: true },
    );
  });
});
