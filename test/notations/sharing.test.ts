import { describe, expect, test } from "vitest";
import { notationOf } from "../../src/formats/notation.js";
import { asCalls } from "../../src/formats/trac/as-calls.js";
import { open, sorted } from "./session.js";

/** A relation's name, its arguments, and the same in English. */
const FACTS: [string, string[], string][] = [
  ["manager", ["Ann", "Bob"], "Bob is Ann's manager"],
  ["MANAGERS", ["Ann", "Bob"], "Bob is Ann's manager"],
  ["manager_of", ["Bob", "Ann"], "Bob is Ann's manager"],
  ["hasManager", ["Ann", "Bob"], "Bob is Ann's manager"],
  ["wumpus", ["Ann", "Bob"], "Bob is Ann's wumpus"],
  ["status", ["Ann", "Gold"], "Gold is Ann's status"],
  ["Takes", ["Ann", "Algebra"], "Ann takes Algebra"],
  ["likes", ["Ann", "Bob"], "Ann likes Bob"],
  ["WROTE", ["Ann", "Emma"], "Ann wrote Emma"],
  ["admire", ["Ann", "Bob"], "Ann admires Bob"],
  ["works_in", ["Ann", "Paris"], "Ann works in Paris"],
  ["located_in", ["Lyon", "France"], "Lyon is located in France"],
  ["afraid_of", ["Ann", "Bob"], "Ann is afraid of Bob"],
  ["taller_than", ["Ann", "Bob"], "Ann is taller than Bob"],
  ["owned_by", ["Rex", "Ann"], "Ann owns Rex"],
  ["sends_to", ["Ann", "Rex", "Bob"], "Ann sends Rex to Bob"],
  ["metal", ["Iron"], "Iron is a metal"],
  ["brittle", ["Iron"], "Iron is brittle"],
  ["burns", ["Coal"], "Coal burns"],
  ["age", ["Ann", "39"], "Ann's age is 39"],
];

describe.each(FACTS)("%s%j", (name, args, sentence) => {
  const told = {
    trac: `#(DR,${name},${args.join()})`,
    clauses: `+${name}(${args.join()})`,
    fit: `(GLOBAL ((${name} ${args.join(" ")})))`,
    english: `${sentence}.`,
  };
  test.each(["trac", "clauses", "fit", "english"] as const)(
    "told in %s, is known in all four",
    async (language) => {
      const session = await open();
      expect(session[language](told[language])).toEqual([]);
      const [first, ...rest] = args;
      expect(session.english(`${sentence}?`)).toEqual(["yes"]);
      expect(session.trac(`#(RL,${[name, "**", ...rest].join()})`)).toEqual([first]);
      expect(session.clauses(`-${name}(${["*x", ...rest].join()})`)).toEqual([first]);
      expect(session.fit(`(LOCAL (${name} |?X ${rest.join(" ")}) : <X)`)).toEqual([first]);
    },
  );
});

test("rules of all kinds work together", async () => {
  const { english, trac, clauses, fit } = await open();
  trac("#(DR,FATHER,Bob,Dave)#(DDR,PARENT = FATHER .V. MOTHER)");
  fit("(GLOBAL ((mother Dave Eve)))");
  clauses("+grandparent(*x,*z) -parent(*x,*y) -parent(*y,*z)");
  expect(english("Every grandparent is wise. Who are Bob's grandparents? Is Dave a father?")).toEqual([
    "Eve",
    "yes",
  ]);
  expect(trac("#(RL,WISE,**) #(RL,**,Bob,Eve) #(RLI,GRANDPARENT,Bob,**)")).toEqual(["Eve grandparent Eve"]);
});

test("composite terms and amounts with units pass through the other notations", async () => {
  const { english, trac, clauses, fit } = await open();
  clauses("+Takes(M:Adiri,Math!129)");
  english("Ann's weight is 60 kg.");
  expect(trac("#(RL,TAKES,M:Adiri,**) #(RL,WEIGHT,**,60 kg)")).toEqual(["Math!129 Ann"]);
  expect(fit("(TAKES |?WHO '(! Math 129))")).toEqual(["(TAKES (: M Adiri) (! Math 129))"]);
});

test("a contradiction with English is refused, and KR takes one fact out of a sentence", async () => {
  const { english, trac, results } = await open();
  english("No cat is a dog. Tom and Kit are cats.");
  expect(results("trac", "#(DR,DOG,Rex;Tom)")).toMatchObject([
    { outcome: "contradiction", text: "#(DR,DOG,Tom)" },
  ]);
  expect(trac("#(KR,CAT,Tom)#(DR,DOG,Tom)#(RL,DOG,**) #(RL,CAT,**)")).toEqual(["Rex;Tom Kit"]);
});

test("each statement's text makes the statement again", async () => {
  const [first, second] = [await open(), await open()];
  first.trac('#(DS,N,(Lee, Al))#(DR,AGE,##(N);Bo,3)#(DDR,(R(x) = AGE(x,"3")))#(DDR,(R(x) = .N.S(x)))');
  first.clauses('T\n  a.b  "c d"  (1).(5)\n+U(*x) -T(*x,*,_)\n   -not(R(*x))');
  first.fit("(GLOBAL ((BIG CHAIR) (F ?X)))");
  for (const statement of first.dialogue.kb.statements) {
    expect(second[notationOf(statement) ?? "english"](statement.source.text)).toEqual([]);
  }
  const asked = [first, second].map(({ trac, clauses }) => [
    ...trac("#(DUMP)#(RL,R,**)"),
    ...clauses("-U(*x)\n-T(*,*,*h.*t)"),
  ]);
  expect(asked[1]).toEqual(asked[0]);
  expect(asked[0]?.slice(-3)).toEqual(["Lee, Al;Bo", "a.b", "1 | 5"]);
});

test("an answer has its proof, down to the calls", async () => {
  const { results } = await open();
  const [result] = results("trac", "#(DDR,BOSS = CHIEF)\n#(DR,CHIEF,Al,Bo)\n#(RL,BOSS,Al,**)", {
    trace: true,
  });
  expect(JSON.stringify(result?.proof)).toContain('"line":2,"text":"#(DR,CHIEF,Al,Bo)"');
});

describe("a sentence as calls", () => {
  async function calls(text: string): Promise<string[] | undefined> {
    const { dialogue } = await open();
    const reading = dialogue.read({ file: "test", line: 1, column: 1, text });
    if (reading.kind !== "understood") throw new Error(reading.message);
    return asCalls(reading.meaning, dialogue.vocabulary);
  }

  test.each([
    ["John is Harry's father.", ["#(DR,FATHER,Harry,John)"]],
    ["Who is Harry's mother?", ["#(RL,MOTHER,Harry,**)"]],
    ["Who is Harry's father's wife?", ["#(RL,WIFE,#(RL,FATHER,Harry,**),**)"]],
    ["How many cousins does Bob have?", ["#(CT,#(RL,COUSIN,Bob,**))"]],
    ["Does Ann work in Paris?", ["#(RL,WORKS-IN,Ann,Paris)"]],
    ["Forget that Ann is tall.", ["#(KR,TALL,Ann)"]],
    ["Ann is not tall.", undefined],
    ["Most birds fly.", undefined],
  ])("%s", async (text, expected) => {
    expect(await calls(text)).toEqual(expected);
  });

  test("running the calls gives the answers that English gives", async () => {
    const told = [
      "A parent is a father or a mother.",
      "A grandparent is a parent's parent.",
      "Bob is Al's father.",
      "Cy is Bob's mother.",
      "Cy likes Al.",
      "Bob is tall.",
      "Every tall person is happy.",
      "Bob is a person.",
    ];
    const [direct, translated] = [await open(), await open()];
    direct.english(told.join(" "));
    for (const sentence of told)
      expect(translated.trac((await calls(sentence))?.join("") ?? "untranslated")).toEqual([]);
    for (const question of [
      "Who is Al's grandparent?",
      "Which parent of Al is happy?",
      "Who likes Al or is tall?",
    ]) {
      const set = sorted(translated.trac((await calls(question))?.join("") ?? ""));
      expect(set).not.toEqual([]);
      expect([set.join(", ")]).toEqual(direct.english(question));
    }
  });
});

test("a composite term is shown in English as it was written", async () => {
  const { clauses, results } = await open();
  clauses("+Takes(M:Adiri,a.b.nil)\n+Good(*x) -Takes(*x,*y)\n+Good(s(0))");
  const [list, good] = results("english", "Who takes what? Who is good?", { trace: true });
  expect(list?.values).toEqual([["M:Adiri", "a.b.nil"]]);
  expect(good?.proof?.from.map(({ claim }) => claim).sort()).toEqual(["M:Adiri is good.", "s(0) is good."]);
});
