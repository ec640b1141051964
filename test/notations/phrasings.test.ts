import { describe, expect, test } from "vitest";
import { formulaKey } from "../../src/kb/logic/key.js";
import { open } from "./session.js";

const REPORTS = `"X reports to Y" means "Y is X's manager".\n`;

async function run(text: string): Promise<string[]> {
  return (await open()).english(text);
}

describe('"X reports to Y"', () => {
  test.each([
    ["statements", "Ann reports to Cy. Who is Ann's manager? Is Cy a manager?", ["Cy", "yes"]],
    [
      "questions",
      "Cy is Ann's manager. Who reports to Cy? Who does Ann report to? Does Ann report to Cy?",
      ["Ann", "Cy", "yes"],
    ],
    ["a preposition in front", "Cy is Ann's manager. To whom does Ann report?", ["Cy"]],
    ["counting", "Ann and Bo report to Cy. How many people report to Cy?", ["2"]],
    ["other tenses", "Ann reported to Cy. Bo is reporting to Cy. Whose manager is Cy?", ["Ann, Bo"]],
    [
      "negation",
      "Ann doesn't report to Cy. Is Cy Ann's manager? Cy is Ann's manager.",
      ["no", "contradiction"],
    ],
    [
      "rules",
      "If X reports to Y and Y reports to Z then X reports to Z. Ann reports to Bo. Cy is Bo's manager. Who reports to Cy?",
      ["Ann, Bo"],
    ],
    ["relative clauses", "Everyone who reports to Cy is busy. Cy is Ann's manager. Is Ann busy?", ["yes"]],
    [
      "definite descriptions",
      "Ann is a clerk. Cy is Ann's manager. The clerk who reports to Cy is busy. Who is busy?",
      ["Ann"],
    ],
    [
      "quantifiers",
      "Every clerk reports to a director. Ann is a clerk. Does Ann report to someone? Does Ann report to every director?",
      ["yes", "unknown"],
    ],
    [
      "more words",
      "Ann reports directly to Cy. Bo reports to Cy on Monday. Who reports to Cy? Who reports directly to Cy?",
      ["Ann, Bo", "Ann"],
    ],
    ["its words, before it is used", "Cy is Ann's manager. Is Cy a manager?", ["yes"]],
    [
      "a new description",
      "The clerk who reports to Cy is busy. Who is busy?",
      ["the clerk who reports to Cy"],
    ],
    ["nobody", "Nobody reports to Ann. Is Ann Bo's manager?", ["no"]],
    [
      "forgetting a fact",
      "Cy is Ann's manager. Forget that Ann reports to Cy. Is Cy Ann's manager?",
      ["forgotten", "unknown"],
    ],
    ["capitals", "ANN REPORTS TO CY. WHO IS ANN'S MANAGER?", ["CY"]],
    [
      "the same words as a noun",
      "Ann sends reports to Cy. Is Cy Ann's manager? Does Ann send reports to Cy?",
      ["unknown", "yes"],
    ],
    ["the same words in a name", '"Bo reports to Cy" is a film. What is a film?', ["Bo reports to Cy"]],
  ])("%s", async (_, text, expected) => {
    expect(await run(REPORTS + text)).toEqual(expected);
  });

  test("reads as its replacement does", async () => {
    const { english, dialogue } = await open();
    english(`${REPORTS}Ann reports to Cy. Cy is Ann's manager.`);
    expect(new Set(dialogue.kb.statements.map(({ formula }) => formulaKey(formula))).size).toBe(1);
  });

  test("is named in a trace, reaches the notations, and adds no word of its own", async () => {
    const { english, results, clauses, dialogue } = await open();
    english(`${REPORTS}Ann reports to Cy.`);
    expect(results("english", "Who reports to Cy?", { trace: true })[0]?.notes?.join()).toContain(
      "X reports to Y",
    );
    expect(clauses("-reports_to(*x,Cy)")).toEqual(["Ann"]);
    expect([...dialogue.vocabulary.words()].join()).not.toContain("ǂ");
  });

  test("can be forgotten and undone", async () => {
    expect(
      await run(
        `${REPORTS}Ann reports to Cy. Forget that ${REPORTS}Who reports to Cy? Who is Ann's manager?`,
      ),
    ).toEqual(["forgotten", "", "Cy"]);
    const { english, dialogue } = await open();
    english(REPORTS);
    dialogue.rollBack(0);
    expect(english("Ann reports to Cy. Is Cy Ann's manager?")).toEqual(["unknown"]);
  });

  test("a fault elsewhere in the sentence keeps its column", async () => {
    const [result] = (await open()).results("english", `${REPORTS}Ann reports to Cy of of Bo.`);
    const [plain] = (await open()).results("english", "\nAnn reports to Cy of of Bo.");
    expect(result).toMatchObject({ outcome: "unparsed", line: 2, column: plain?.column });
  });
});

test.each([
  [
    "X is in charge of Y",
    "X is Y's manager",
    "Cy is in charge of Ann. Is Cy in charge of Ann? Who is Ann's manager? Who is Cy in charge of?",
    ["yes", "Cy", "Ann"],
  ],
  [
    "X kicked the bucket",
    "X is dead",
    "Ann kicked the bucket. Is Ann dead? Bo is not dead. Did Bo kick the bucket?",
    ["yes", "no"],
  ],
  [
    "X has a crush on Y",
    "X likes Y and X is shy",
    "Ann has a crush on Bo. Who is shy? Does Ann have a crush on Bo?",
    ["Ann", "yes"],
  ],
  [
    "X gives Y a lift to Z",
    "X drives Y to Z",
    "Ann gave Bo a lift to Paris. Did Ann drive Bo to Paris? Who gives Bo a lift to Paris?",
    ["yes", "Ann"],
  ],
  [
    "X lets Y down",
    "X disappoints Y",
    "Ann lets every clerk down. Bo is a clerk. Who does Ann let down?",
    ["Bo"],
  ],
  [
    "X and Y go way back",
    "X knows Y and Y knows X",
    "Ann and Bo go way back. Does Bo know Ann? Do Bo and Ann go way back?",
    ["yes", "yes"],
  ],
  [
    "X and Y are colleagues",
    "Z employs X and Z employs Y",
    "Cy employs Ann and Bo. Are Ann and Bo colleagues? Are Ann and Di colleagues?",
    ["yes", "unknown"],
  ],
  [
    "X is Y's boss",
    "X is Y's manager",
    "Cy is the boss of Ann. Di is a friend of Bo's boss. Who is Ann's manager? Whose boss is Cy?",
    ["Cy", "Ann"],
  ],
  [
    "X sets sail",
    "X is on the sea",
    "Ann sets sail. Is Ann on the sea? Bo is on the sea. Who sets sail?",
    ["yes", "Ann, Bo"],
  ],
  ["X vouches for Y", "Y is honest", "Ann vouches for Bo. Who is honest?", ["Bo"]],
  ["x looks after y", "x is y's carer", "ann looks after bo. who is bo's carer?", ["ann"]],
  [
    "X and Y are married",
    "Y is X's spouse",
    "Cy is tall and Di and Ed are married. Ann and Bo aren't married. Who is Di's spouse? Is Bo Ann's spouse?",
    ["Ed", "no"],
  ],
  ["X mentors Y", "X is Y's teacher", "Ann is mentored by Cy. Who is Ann's teacher?", ["Cy"]],
  [
    "there is a road from X to Y",
    "X adjoins Y",
    "There is a road from Lyon to Nice. What adjoins Nice? Is there a road from Lyon to Nice?",
    ["Lyon", "yes"],
  ],
  [
    "X earns over N",
    "X's salary is more than N",
    "Ann's salary is 50. Does Ann earn over 40? Who earns over 60?",
    ["yes", ""],
  ],
])('"%s" means "%s"', async (pattern, replacement, text, expected) => {
  expect(await run(`"${pattern}" means "${replacement}". ${text}`)).toEqual(expected);
});

test.each([
  ["Ann must look after Bo. Who must protect Bo? Does Ann protect Bo?", ["Ann", "unknown"]],
  ["Ann should protect Bo. Should Ann look after Bo?", ["yes"]],
  ["Ann protects Bo. Can Ann look after Bo?", ["yes"]],
  ["Ann must not look after Bo. Must Ann look after Bo?", ["no"]],
  ['"X protects Y" means "X can look after Y".', ["refused"]],
])("a modal carries over to a meaning that is one verb: %s", async (text, expected) => {
  expect(await run(`"X looks after Y" means "X protects Y". ${text}`)).toEqual(expected);
});

test.each(["Ann must report to Cy.", "Ann and Bo are married and happy."])(
  "%s is read literally, with a note",
  async (text) => {
    const { english, results } = await open();
    english(`${REPORTS}"X and Y are married" means "Y is X's spouse".`);
    expect(results("english", text, { echo: true })).toMatchObject([
      { outcome: "stored", notes: [expect.stringContaining("literally")] },
    ]);
  },
);

test("one phrasing may use another, whichever comes first", async () => {
  const ANSWERS = `"X is under the thumb of Y" means "X reports to Y".\n`;
  const text = "Ann is under the thumb of Cy. Who is Ann's manager?";
  expect(await run(REPORTS + ANSWERS + text)).toEqual(["Cy"]);
  expect(await run(ANSWERS + REPORTS + text)).toEqual(["Cy"]);
});

test.each([
  ['"X reports to Y" means "Y reports to X".', "circular"],
  [`${REPORTS}"Y is X's manager" means "X reports to Y".`, "circular"],
  [
    '"X lets Y down" means "X kicks the bucket". "X kicks the bucket" means "X lets someone down".',
    "circular",
  ],
  [`${REPORTS}"A reported to B" means "B likes A".`, "already means"],
  ['"X is Y" means "X likes Y".', "a word of its own"],
  ['"hello" means "X likes Y".', "needs a letter"],
  ['"X greets Y" means "of of of".', "cannot read"],
])("%s is refused", async (text, reason) => {
  const { results, english } = await open();
  expect(results("english", text)).toMatchObject([
    { outcome: "refused", reply: expect.stringContaining(reason) },
  ]);
  expect(english("Ann reports to Cy. Who reports to Cy?")).toEqual(["Ann"]);
});
