import { expect, test } from "vitest";
import { individual, quoteName, quoteWord } from "../../src/nl/predicates.js";
import { createReader } from "../../src/nl/read/reader.js";
import type { Reader, Reading, Referents, Understood } from "../../src/nl/reading.js";
import { readAll, show, showFormula } from "./show.js";

const fresh = (satisfying: Referents["satisfying"] = () => []): Reader => createReader({ satisfying });
const read = (reader: Reader, text: string): Reading => reader.read({ file: "f", line: 1, column: 1, text });

function tell(reader: Reader, text: string): Understood {
  const reading = read(reader, text);
  if (reading.kind !== "understood") throw new Error(reading.message);
  reader.commit(reading);
  return reading;
}

const last = (text: string): Partial<Understood> => readAll(text).at(-1) as Understood;
const postulates = (text: string): string[] => last(text).postulates?.map(showFormula) ?? [];

test("a question, or a statement taken back, leaves no trace on later readings", () => {
  const probe = "Al is a wug hunter. It is red.";
  const reader = fresh();
  read(reader, "Is Bo a wug?");
  reader.retract(tell(reader, "Cy owns a wug."));
  const shown = probe.split(/(?<=\.) /).map((text) => show(tell(reader, text)));
  expect(shown).toEqual(readAll(probe).map(show));
  expect([...reader.vocabulary.names()].map(({ text }) => text)).toEqual(["Al"]);
});

test("a sentence read by a template means what it would mean alone", () => {
  const texts = [
    "Al is a friend of Bo.",
    "Cy is a rival of Di.",
    "Ed is a friend of Ed.",
    "Flo is a friend of Al.",
    "Gus is a rival of Hal.",
  ];
  const verbs = ["Al feeds 3.", "Bo feeds 4.", "Cy feeds 5.", "Di costs 6.", "Ed weighs 7."];
  for (const group of [texts, verbs]) {
    expect(readAll(group.join(" ")).map(show)).toEqual(group.map((text) => show(read(fresh(), text))));
  }
  expect(show(last(`${texts.join(" ")} He is tall.`) as Reading)).toMatch(/"He" could be Gus or Hal/);
});

test("a description is the one known individual that fits, and the knowledge base is asked only when it could know", () => {
  let asked = 0;
  const reader = fresh(() => {
    asked++;
    return [individual("Leo")];
  });
  tell(reader, "The bear sleeps.");
  tell(reader, "The bear is big.");
  tell(reader, "Leo is a lion.");
  expect(asked).toBe(0);
  expect(show(read(reader, "The lion sleeps."))).toBe("sleep!(Leo)");
});

test("a shared alias is refused with the candidates, and a unique one resolves", () => {
  const reader = fresh();
  reader.vocabulary.learnName(individual("Mary Lee (I1)"), ["Mary Lee"]);
  expect(show(read(reader, "Is mary lee tall?"))).toBe("? tall(Mary Lee (I1))");
  reader.retract(tell(reader, '"Mary Lee (I3)" is short.'));
  expect(show(read(reader, "Is Mary Lee tall?"))).toBe("? tall(Mary Lee (I1))");
  tell(reader, '"Mary Lee (I2)" is short.');
  expect(show(read(reader, "Is Mary Lee tall?"))).toMatch(/^refused: .*"Mary Lee \(I1\)", "Mary Lee \(I2\)"/);
});

test("any header can be written as a noun, and a learnt one needs no quotes", () => {
  const reader = fresh();
  const sentence = `${quoteName('A "b". c')}'s ${quoteWord("not `every` one of")} is 3.`;
  expect(show(read(reader, sentence))).toBe('not `every` one of(A "b". c, 3)');
  reader.vocabulary.learnWord("Date of Entry", "noun");
  reader.vocabulary.learnWord("not rich", "noun");
  expect(show(read(reader, "What is Al's date of entry?"))).toBe("which x? date of entry(Al, x)");
  expect(show(read(reader, "Al is not rich."))).toBe("~rich(Al)");
});

test("the vocabulary keeps the user's spellings", () => {
  const reader = fresh();
  tell(reader, "Al and Bo are editors-in-chief.");
  expect(reader.vocabulary.spelling("editor in chief")).toBe("editor-in-chief");
  expect([reader.vocabulary.plural("fieldmouse"), reader.vocabulary.participle("give up")]).toEqual([
    "fieldmice",
    "given up",
  ]);
});

test.each<[string, string]>([
  ["Al is Bo's coach.", "all x: all y: coach(x, y) -> coach(y)"],
  ["Al runs fast.", "all x: run!-fast(x) -> run!(x)"],
  ["Al runs in Rome.", "all x: all y: run!-in(x, y) -> run!(x)"],
  ["Al is a tennis player.", "all x: tennis player(x) -> player(x)"],
  ["Al is invited.", "all x: all y: invite!(x, y) -> invited(y)"],
  ["Al is wiser than Bo.", "all x: ~wiser-than(x, x)"],
  ["Al has a car.", "all x: all y: have!(x, y) & car(y) -> car(x, y)"],
  ["Al must not run.", "all x: must not-run!(x) -> ~must-run!(x)"],
])("%s brings a postulate", (text, expected) => {
  expect(postulates(text)).toContain(expected);
});

test.each([
  "Al almost won.",
  "Al is a former coach.",
  "Al is good at chess.",
  "Al refuses to work on Monday.",
  "Al is Bo's coach. Cy is Di's coach.",
])("%s brings no postulate", (text) => {
  expect(postulates(text)).toEqual([]);
});

test("to have someone who is a teacher is not to have a teacher", () => {
  expect(postulates("Al has Rex. Bo has a teacher.")).toEqual([
    "all x: all y: teacher(x, y) -> teacher(y)",
    "all x: all y: teacher(x, y) -> have!(x, y)",
  ]);
});

test.each<[string, RegExp]>([
  ["Roberta is tall. Is Robetra tall?", /Did you mean "Roberta"/],
  ["Al is a teacher. Is Al a techer?", /Did you mean "teacher"/],
  ["The waiter likes the pilot. He is tall.", /"He" is taken as The waiter\. If you meant the pilot/],
  ["Al and Bo are friends.", /to each other/],
  ["Al is rich because Bo is kind.", /Both parts are taken as facts/],
  ["Al showed Bo Rex.", /taken as one name/],
  ["Al is not rich and happy.", /cover all of "rich and happy"/],
])("%s has a note", (text, note) => {
  expect(last(text).notes?.join()).toMatch(note);
});

test("says what may come next", () => {
  expect(fresh().expected("Al is a")).toContain("a noun");
  expect(fresh().expected("If Al runs")).toContain('"then"');
  expect(fresh().expected("Al runs")[0]).toBe("the end of the sentence");
  expect(fresh().expected("of of of")).toEqual([]);
});
