import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { openNotation } from "../../src/formats/notation.js";
import { createKnowledgeBase } from "../../src/kb/knowledge-base.js";
import { libraries } from "../../src/library/libraries.js";
import { Dialogue } from "../../src/nl/dialogue/dialogue.js";
import { createPhrasings } from "../../src/nl/phrasing/phrasings.js";
import { createReader } from "../../src/nl/read/reader.js";
import { open } from "./session.js";

const UNIVERSITY = readFileSync(new URL("examples/university.clauses", import.meta.url), "utf8");
const FACTORIAL = `+fact(0,1)
+fact(*x,*y) -minus(*x,1,*x')
   -fact(*x',*y')
   -times(*y',*x,*y)
`;
const PEANO = `{ +Plus(0,*y,*y)
, +Plus(s(*x),*y,s(*z)) -Plus(*x,*y,*z)
, +Lessorequal(0,*y)
, +Lessorequal(s(*x),s(*y)) -Lessorequal(*x,*y)
}
`;

async function rows(text: string): Promise<string[]> {
  return (await open()).clauses(text).sort();
}

describe("the university data base", () => {
  test.each([
    ["example 5.1", "-Takes(*x,Math!129)", ["G.C:Giusti", "M:Adiri", "T.L:Cook"]],
    ["two variables", "-Conflict1(*a,*b)", ["Math!129 | Math!301", "Math!301 | Math!129"]],
    [
      "parts of composite terms",
      "-Takes(*x,Math!225) -Lastname(*x,*l) -Initials(*x,C.*)",
      ["C.Y.K:Cheng | Cheng"],
    ],
    ["a comparison", "-Graduatecourse(Math!500)\n-Graduatecourse(Math!499)", ["no", "yes"]],
    ["a name of two words", "-Program(A:Hammer,*p)", ['"Child Care"']],
    [
      "takes all of Glotz's courses",
      "+A(*x)-Teaches(J.F:Glotz,*y)-not(Takes(*x,*y))\n+B(*x)-Takes(*x,*y)-not(A(*x))\n-B(*x)",
      ["T.L:Cook"],
    ],
    ["not, with a variable of its own", "-Student(*x,*,1976) -not(Takes(*x,*course))", ["N.A:Buczek"]],
    ["Q by example", "Takes | Name | Course\n      | *x   | Math!129", ["G.C:Giusti", "M:Adiri", "T.L:Cook"]],
    ["Q1 by example", "Year\n  *x  1\nProgram\n  *x  Engineering", ["G.C:Giusti"]],
    [
      "Q2 by example",
      "Student\n\t*x\t\t*z'\nMinus\n\t1977\t1\t*z'\nProgram\n\t*x\tEngineering",
      ["G.C:Giusti | 1976"],
    ],
  ])("%s", async (_, query, expected) => {
    expect(await rows(`${UNIVERSITY}\n${query}`)).toEqual(expected);
  });
});

describe("computation", () => {
  test("factorial, as printed", async () => {
    const { clauses } = await open();
    expect(clauses(`${FACTORIAL}-fact(0,*y)\n-fact(25,*y)\n-fact(4,24)\n-fact(4,25)`)).toEqual([
      "1",
      "15511210043330985984000000",
      "yes",
      "no",
    ]);
    expect((await open()).results("clauses", `${FACTORIAL}-fact(5,*y)`)[0]?.limit).toBeUndefined();
  });

  test("calls are memoized", async () => {
    expect(
      await rows(`+fib(0,0)\n+fib(1,1)
+fib(*n,*f) -plus(*a,*b,*f) -fib(*m,*a) -fib(*k,*b) -minus(*n,1,*m) -minus(*n,2,*k) -greaterthan(*n,1)
-fib(100,*f)`),
    ).toEqual(["354224848179261915075"]);
  });

  test("Peano addition runs both ways, and hides the virtual Plus", async () => {
    const { clauses } = await open();
    expect(clauses(`${PEANO}-Plus(s(s(0)),s(s(0)),*z)\n-Lessorequal(s(0),s(s(0)))`)).toEqual([
      "s(s(s(s(0))))",
      "yes",
    ]);
    expect(clauses("-Plus(*x,*y,s(s(0)))").sort()).toEqual(["0 | s(s(0))", "s(0) | s(0)", "s(s(0)) | 0"]);
  });

  test.each([
    ["-Plus(2,3,*z)", "5"],
    ["-Plus(*x,3,1)", "-2"],
    ["-Minus(10,*y,4)", "6"],
    ["-Times(*x,4,12)", "3"],
    ["-Times(*x,2,7)", "no"],
    ["+even(*n) -Times(*k,2,*n)\n-even(7)", "no"],
    ["-Divide(7,2,*z)", "3.5"],
    ["-Remainder(7,2,*z)", "1"],
    ["-Lessthan(*y,9) -Times(*x,2,*y) -Plus(1,2,*x)", "6 | 3"],
    ["-Times(4294967296,4294967296,*z)", "18446744073709551616"],
    ["-Equal(*x,:(.(C,.(Y,K)),Cheng))", "C.Y.K:Cheng"],
    ["-Equal(*x,(a.b).c:(d:e)!f)", "(a.b).c:d:e!f"],
    ["-Equal(*h.*t,1.2.nil)", "1 | 2.nil"],
  ])("%s", async (query, row) => {
    expect(await rows(query)).toEqual([row]);
  });

  test("left recursion on a cycle ends", async () => {
    expect(
      await rows(
        "edge\n a b\n b a\n+path(*x,*z) -path(*x,*y) -edge(*y,*z)\n+path(*x,*y) -edge(*x,*y)\n-path(a,*z)",
      ),
    ).toEqual(["a", "b"]);
  });

  test("a runaway meets the budget of rows, and the run goes on", async () => {
    const dialogue = new Dialogue({
      kb: createKnowledgeBase({ maxRows: 100_000 }),
      reader: createReader({ satisfying: () => [] }),
      libraries,
      createPhrasings,
    });
    const clauses = await openNotation("clauses", dialogue);
    expect([...clauses.run("+nat(0)\n+nat(s(*x)) -nat(*x)\n-nat(*x)\n-nat(s(0))", "test")]).toMatchObject([
      { outcome: "refused", line: 3, limit: "memory", reply: expect.stringContaining("budget") },
      { reply: "yes" },
    ]);
  });

  test("a cycle through not is refused", async () => {
    expect((await open()).results("clauses", "+n(a)\n+p(*x) -n(*x) -not(p(*x))")).toMatchObject([
      { outcome: "refused", line: 2 },
    ]);
  });

  test("nothing is presumed to be a person, and names with different endings stay apart", async () => {
    expect(await rows("+person(ann)\n+likes(ann,pizza)\n-person(*x)")).toEqual(["ann"]);
    expect(await rows("+node(a)\n+nodes(b)\n+node(a,c)\n-node(*x)")).toEqual(["a"]);
  });
});

test.each([
  ["+p(a)\n+q(a\n-p(*x)", ['unparsed 2:5 Expected "," or ")" here.', "a"]],
  ["+p(a) -q(a)\n   -r(,)", ['unparsed 2:7 Expected a term, not ",".']],
  ["+p(a).", ['unparsed 1:6 Expected "+" or "-", not ".".']],
  ["+p(*x) -q(*x), -r(*x)", ["unparsed 1:14 Goals have no commas between them."]],
  ["+not(p(a))", ['unparsed 1:2 Only a goal can have "not": write it after "-".']],
  ["p(a)", ['unparsed 1:1 A fact or rule starts with "+" and a query with "-". A table has indented rows.']],
  ["p\n a b\n c", ["unparsed 3:2 This row has 1 cells, but the table has 2."]],
  ["p | one | two\n  | a |", ["unparsed 2:3 This row has an empty cell."]],
  ["+p(a)\np\n *x\nq\n *x (", ["unparsed 5:6 Expected a term here."]],
])("a syntax error gives line and column: %j", async (text, lines) => {
  expect((await open()).clauses(text)).toEqual(lines);
});
