import { describe, expect, test } from "vitest";
import { toDot } from "../../src/formats/export/dot.js";
import type { Exported, Knowledge } from "../../src/formats/export/exporter.js";
import { toProlog } from "../../src/formats/export/prolog.js";
import { toTptp } from "../../src/formats/export/tptp.js";
import * as L from "../../src/kb/logic/build.js";
import type { Formula, Quantified, Term } from "../../src/kb/logic/formula.js";
import { rational } from "../../src/kb/logic/rational.js";
import { calculate, ordered } from "../../src/kb/logic/values.js";
import { individual } from "../../src/nl/predicates.js";
import { lacks, runOn } from "./tools.js";

const { atom, and, or, not, implies, forall, exists, amount } = L;
const [x, y, z] = [L.variable("x"), L.variable("y"), L.variable("z")];
const [ann, bo, cy] = [individual("Ann"), individual("Bo"), individual("Cy")];
const date = (iso: string): Term => ({ kind: "date", iso });
const every = (left: string, right: Formula) => forall("x", implies(atom(left, x), right));

const AWKWARD = [
  "O'Neil",
  'say "hi"',
  "back\\slash\\",
  "José 山田 👩",
  "'). :- halt(3). %",
  "$true",
  "a &amp; b \\N",
  "<U+E9>",
  "é",
  "[]",
  "34",
  "thing",
  "dynamic",
];

function knowledge(formulas: Formula[], closedWorld = false): Knowledge {
  const source = (line: number) => ({ file: "f", line, column: 1, text: "a sentence\nthat wraps" });
  return { entries: formulas.map((formula, place) => ({ formula, source: source(place + 1) })), closedWorld };
}

const omitted = ({ omissions }: Exported) =>
  omissions.map(({ entry, partly }) => [entry.source?.line, partly]);

const MIXED = knowledge([
  atom("cat", ann),
  { kind: "believes", agent: ann, body: atom("cat", bo) },
  every("cat", L.likely(atom("shy", x))),
  and(atom("cat", cy), L.unproved(atom("shy", cy))),
  or(atom("cat", bo), atom("dog", bo)),
  forall(["x", "y"], implies(and(atom("age", x, y), L.compare(y, ">", amount(17))), atom("adult", x))),
  every("cat", not(atom("dog", x))),
]);

test.each([
  ["TPTP", toTptp, [2, 3, 4, 6]],
  ["Prolog", toProlog, [2, 3, 4, 5, 7]],
  ["DOT", toDot, [2, 3, 4, 5, 6]],
])("%s reports what it cannot express", (_, write, lines) => {
  expect(omitted(write(MIXED))).toEqual(lines.map((line) => [line, line === 4]));
});

describe.skipIf(lacks("eprover", "eprover"))("TPTP, by eprover", () => {
  function status(formulas: Formula[], conjecture: string) {
    const lines = [...toTptp(knowledge(formulas)).lines, `fof(goal, conjecture, ${conjecture}).`];
    const { stdout, stderr } = runOn(lines, "eprover", "--auto", "--silent", "--cpu-limit=20");
    return /SZS status (\w+)/.exec(stdout)?.[1] ?? stderr;
  }

  test("proves what follows, and nothing else", () => {
    const formulas = [
      or(atom("cat", ann), atom("dog", ann)),
      every("cat", atom("house pet", x)),
      every("dog", atom("house pet", x)),
    ];
    expect(status(formulas, "house_pet('Ann')")).toBe("Theorem");
    expect(status(formulas, "cat('Ann')")).toBe("CounterSatisfiable");
  });

  test("a noun is a class and a relation", () => {
    const formulas = [
      atom("boss", ann, bo),
      forall(["x", "y"], implies(atom("boss", x, y), atom("boss", y))),
    ];
    expect(status(formulas, "boss_2('Bo')")).toBe("Theorem");
  });

  test("counts, and different amounts", () => {
    const formulas = [
      L.atMost(1, "y", atom("age", ann, y)),
      atom("age", ann, amount(34)),
      L.atLeast(3, "x", atom("cat", x)),
    ];
    expect(status(formulas, `~ age('Ann', "35")`)).toBe("Theorem");
    expect(status(formulas, "![A, B]: ?[C]: (cat(C) & C != A & C != B)")).toBe("Theorem");
  });

  test("a later statement speaks of what an earlier one said to exist", () => {
    const some = exists("x", and(atom("car", x), atom("owns", ann, x))) as Quantified;
    expect(status([some, atom("red", L.witness(some))], "?[A]: (owns('Ann', A) & red(A))")).toBe("Theorem");
  });

  test("a variable that hides another", () => {
    const formula = forall("x", forall("x", exists("y", atom("near", x, y))));
    expect(status([formula], "?[A]: near(a, A)")).toBe("Theorem");
    expect(status([formula], "?[A]: near(A, A)")).toBe("CounterSatisfiable");
  });

  test("awkward names and words stay apart", () => {
    const formulas = AWKWARD.flatMap((own) =>
      AWKWARD.map((text) => {
        const fact = atom(own, individual(text));
        return own === text ? fact : not(fact);
      }),
    );
    expect(status(formulas, "unrelated")).toBe("CounterSatisfiable");
  });
});

describe.skipIf(lacks("swipl", "swi-prolog-nox"))("Prolog, by swipl", () => {
  function prolog(given: Knowledge, goal: string) {
    const exported = toProlog(given);
    const query = `forall(${goal}, (write(A), nl))`;
    const { stdout, stderr } = runOn(exported.lines, "swipl", "-q", "-g", query, "-t", "halt");
    expect(stderr).toBe("");
    expect(exported.omissions).toEqual([]);
    return stdout.split("\n").slice(0, -1).sort();
  }

  test("left recursion over a cycle ends", () => {
    const step = or(atom("feeds", x, z), exists("y", and(atom("reaches", x, y), atom("feeds", y, z))));
    const formulas = [
      atom("feeds", ann, bo),
      atom("feeds", bo, ann),
      atom("feeds", cy, ann),
      forall(["x", "z"], implies(step, atom("reaches", x, z))),
    ];
    expect(prolog(knowledge(formulas), "reaches('Ann', A)")).toEqual(["Ann", "Bo"]);
  });

  test("tests wait for their variables", () => {
    const body = and(not(L.equal(x, y)), L.unproved(atom("away", y)), atom("boss", x, z), atom("boss", y, z));
    const facts = [atom("boss", ann, cy), atom("boss", bo, cy), atom("boss", cy, cy), atom("away", cy)];
    const formulas = [...facts, forall(["x", "y", "z"], implies(body, atom("team mate", x, y)))];
    expect(prolog(knowledge(formulas), "'team mate'('Ann', A)")).toEqual(["Bo"]);
  });

  test('"not" is failure only in a closed world', () => {
    const formulas = [
      atom("cat", ann),
      forall("x", implies(and(not(atom("shy", x)), atom("cat", x)), atom("bold", x))),
    ];
    expect(prolog(knowledge(formulas, true), "bold(A)")).toEqual(["Ann"]);
    expect(omitted(toProlog(knowledge(formulas)))).toEqual([[2, false]]);
  });

  const values = [
    amount(0),
    amount(rational(-1, 10n)),
    amount(1990),
    amount(2, "kg"),
    amount(5, "kg"),
    amount(2, "m"),
    date("1990"),
    date("1990-05"),
    date("1990-05-03"),
    date("1991-01-01"),
    ann,
  ];
  const listed = values.map((value, place) => atom("item", amount(place), value));
  const pair = and(atom("item", L.variable("i"), x), atom("item", L.variable("j"), y));
  const holds = (test: Formula) =>
    forall(["i", "j", "x", "y"], implies(and(test, pair), atom("holds", L.variable("i"), L.variable("j"))));
  const pairs = (test: (a: Term, b: Term) => unknown) =>
    values.flatMap((a, i) => values.flatMap((b, j) => (test(a, b) ? `${i}-${j}` : []))).sort();

  test.each(["<", "<="] as const)("%s orders values as the engine does", (operator) => {
    const formulas = [...listed, holds(L.compare(x, operator, y))];
    expect(prolog(knowledge(formulas), "(holds(I, J), A = I-J)")).toEqual(
      pairs((a, b) => ordered(operator, a, b)),
    );
  });

  test.each(["+", "-", "*", "/"] as const)("%s calculates as the engine does", (operator) => {
    const sum: Term = { kind: "arithmetic", operator, left: x, right: y };
    const results = values.flatMap((a) =>
      values.map((b) => atom("result", a, b, calculate(operator, a, b) ?? bo)),
    );
    const formulas = [...listed, ...results, holds(atom("result", x, y, sum))];
    expect(prolog(knowledge(formulas), "(holds(I, J), A = I-J)")).toEqual(
      pairs((a, b) => calculate(operator, a, b)),
    );
  });

  test("awkward names stay text", () => {
    const texts = [...AWKWARD, "bell\x07"];
    const formulas = texts.flatMap((text) => [atom("item", individual(text)), atom(text, ann)]);
    expect(prolog(knowledge(formulas), "item(A)")).toEqual(texts.toSorted());
  });

  test("no word clashes with a built-in", () => {
    const names = prolog(
      knowledge([]),
      "(member(M, [system, user]), current_predicate(A, M:_) ; current_op(_, _, A))",
    );
    const words = [...new Set(names)].filter((name) => !name.startsWith("$"));
    const formulas = words.flatMap((word) => [
      atom(word),
      atom(word, ann),
      atom(word, ann, bo),
      atom(word, ann, bo, cy),
    ]);
    expect(prolog(knowledge(formulas), "'user length'('Ann', A)")).toEqual(["Bo"]);
  });
});

describe.skipIf(lacks("dot", "graphviz"))("DOT, by dot", () => {
  type Drawn = { _ldraw_?: { text?: string }[]; head: number; tail: number };
  function drawn(formulas: Formula[]) {
    const { stdout, stderr } = runOn(toDot(knowledge(formulas)).lines, "dot", "-Tjson");
    expect(stderr).not.toMatch(/error/i);
    const { objects, edges } = JSON.parse(stdout) as { objects: Drawn[]; edges: Drawn[] };
    const text = (part?: Drawn) => part?._ldraw_?.map((step) => step.text ?? "").join("") ?? "";
    return edges.map((edge) => [text(objects[edge.tail]), text(edge), text(objects[edge.head])]);
  }

  test("draws facts and classes", () => {
    const formulas = [
      atom("boss", ann, bo),
      not(atom("cat", ann)),
      every("cat", atom("pet", x)),
      atom("route", ann, bo, amount(5, "km")),
    ];
    expect(
      drawn(formulas)
        .map((edge) => edge.join("|"))
        .sort(),
    ).toEqual(["Ann|boss|Bo", "Ann|not|cat", "cat||pet", "route|1|Ann", "route|2|Bo", "route|3|5 km"]);
  });

  test("shows awkward names as they are", () => {
    const texts = [...AWKWARD, "long".repeat(5000)];
    const edges = drawn(texts.map((text) => atom("item", individual(text))));
    expect(edges.map(([from]) => from)).toEqual(texts);
  });
});
