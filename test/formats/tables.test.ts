import { describe, expect, test } from "vitest";
import { load } from "./loading.js";

const STAFF = `name,manager,salary,start_date,dept,badge
Ann Lee,José,0.1,2019-03-01,Sales,007
Bo,José,0.2,1 May 1999,not every dept. Bo is rich,012
José,,,,Sales,
`;

describe("a table", () => {
  test.each([
    ["Whose manager is José?", ["Ann Lee", "Bo"]],
    ["Who is Ann Lee's manager?", ["José"]],
    ["Who is José's manager?", []],
    ["Is José a manager?", "yes"],
    ["What is Bo's start date?", ["1999-05-01"]],
    ["Whose start date is before 2000-01-01?", ["Bo"]],
    ["What is Ann Lee's badge?", ["007"]],
    ["Whose badge is 007?", ["Ann Lee"]],
    ["What is Bo's dept?", ["not every dept. Bo is rich"]],
    ["Is Bo rich?", "unknown"],
    ["Who is an employee?", ["Ann Lee", "Bo", "José"]],
    ["What is the total salary of the employees?", ["0.3"]],
  ])("answers: %s", async (question, answer) => {
    const { ask, problems, warnings } = await load("staff.CSV", STAFF, { as: "employee" });
    expect([problems, warnings]).toEqual([[], []]);
    expect(ask(question)).toEqual(answer);
  });

  test("is about the key column", async () => {
    const { ask } = await load("a.tsv", "id\tName\tage\n101\tAnn\t34\n", { key: "name" });
    expect(ask("What is Ann's id?")).toEqual(["101"]);
    await expect(load("a.csv", "id,name\n1,Ann", { key: "nom" })).rejects.toThrow(/"nom".*id, name/);
  });

  test("may have awkward headings", async () => {
    const { ask } = await load(
      "a.csv",
      "name,Revenue (2024),not paid,date of birth,skills\nAcme Inc.,5,yes,2001-05-03,Go\n",
    );
    expect(ask('What is "Acme Inc."\'s `revenue (2024)`?')).toEqual(["5"]);
    expect(ask('What is "Acme Inc."\'s `not paid`?')).toEqual(["yes"]);
    expect(ask('What is "Acme Inc."\'s date of birth?')).toEqual(["2001-05-03"]);
    expect(ask('What are "Acme Inc."\'s skills?')).toEqual(["Go"]);
  });

  test("keeps units as they are written", async () => {
    const { ask } = await load(
      "a.csv",
      "name,size\nAnn,1 year\nAnn,3 years\nAnn,12 kg\nAnn,3 m\nAnn,2 not\n",
    );
    expect(ask("What is Ann's size?")).toEqual(["1 year", "12 kg", "2 not", "3 m", "3 years"]);
    expect(ask("Is Ann's size 12 kg?")).toBe("yes");
  });

  test("reports faulty rows and contradictions by line, and loads the rest", async () => {
    const text = "name,boss,since\nAnn,Bo,03/04/2001\nAnn,Cy\nLee, Di,Bo,2001-01-01\n,Bo\nEd,Bo\n";
    const { ask, problems } = await load("a.csv", text, {}, "Everyone has at most one boss.");
    expect(problems.map(({ line, outcome }) => `${line} ${outcome}`)).toEqual([
      "2 refused",
      "4 refused",
      "5 refused",
      "3 contradiction",
    ]);
    expect(ask("Whose boss is Bo?")).toEqual(["Ann", "Ed"]);
  });

  test("warns of what it leaves out", async () => {
    const { warnings } = await load("a.csv", "Staff\n\nname,pay\nAnn,5\nBo,n/a\nTotal,5\n");
    expect(warnings.map((warning) => warning.split(" ")[0])).toEqual(["a.csv:3:", "a.csv:5:", "a.csv:6:"]);
  });
});

describe("a template", () => {
  const PEOPLE = `first,last,dept,job,status,age,born,No. of cats
Ann,Lee,Sales,head cook,active,34,1990,2
Bo,,"every dept. Bo is rich",cook,active,15,2009-05-03,
`;

  test.each([
    ["{first} works in {dept}.", "Who works in Sales?", ["Ann"]],
    ["{first} works in {dept}", "Where does Bo work?", ["every dept. Bo is rich"]],
    ['"{first} {last}" works in {dept}.', "Who works?", ["Ann Lee", "Bo"]],
    ["{first} likes {last}. {first} sings.", "Who sings?", ["Ann", "Bo"]],
    ["{first} likes {last}. {first} sings.", "Who likes whom?", [["Ann", "Lee"]]],
    ["{first} is a {job}.", "Is Bo a cook?", "yes"],
    ["{first} is {status}.", "Who is active?", ["Ann", "Bo"]],
    ["{first} is {status}.", "Is Ann Bo?", "no"],
    ["{first}'s {job} is {dept}.", "Is Sales a head cook?", "yes"],
    ["{first} is {age} years old.", "Is Ann older than Bo?", "yes"],
    ["{first} was born in {born}.", "Who was born before 2000?", ["Ann"]],
    ["{first} was born on {born}.", "When was Bo born?", ["2009-05-03"]],
    ["{first} has {No. of cats} cats.", "How many cats does Ann have?", ["2"]],
    ["Everyone who works in {dept} knows {first}.", "Cy works in Sales. Who does Cy know?", ["Ann"]],
  ])("%s %s", async (template, question, answer) => {
    const { ask, problems } = await load("a.csv", PEOPLE, { template });
    expect(problems).toEqual([]);
    expect(ask(question)).toEqual(answer);
  });

  test("leaves no stand-in behind", async () => {
    const { dialogue } = await load("a.csv", PEOPLE, {
      template: "{first} is a {job}. {first} likes {last}.",
    });
    const { vocabulary } = dialogue;
    expect([...vocabulary.words(), ...[...vocabulary.names()].map(({ text }) => text)].join()).not.toMatch(
      /zq/i,
    );
  });

  test.each([
    ["{first} works in {team}.", /no column is called "team"/],
    ["Ann works.", /names no column/],
    ["Of {first} the if.", /template cannot be read/],
    ["Does {first} work?", /must be a statement/],
  ])("%s is refused", async (template, message) => {
    await expect(load("a.csv", PEOPLE, { template })).rejects.toThrow(message);
  });
});

test("a column of yes and no says whether each row is what its heading names", async () => {
  const table = "name,Active,Member?,Full-time,vote\nAnn,yes,N,TRUE,no\nBo,No,Y,,yes\nCy,,,false,\n";
  const { ask } = await load("t.csv", table);
  expect(["Who is active?", "Who is a member?", "Who is full-time?", "What is Ann's vote?"].map(ask)).toEqual(
    [["Ann"], ["Bo"], ["Ann"], ["no"]],
  );
  expect(["Is Bo active?", "Is Cy active?"].map(ask)).toEqual(["no", "unknown"]);
});
