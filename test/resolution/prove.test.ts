import { expect, test } from "vitest";
import { Interrupted } from "../../src/kb/front-door.js";
import { atom, not, witness } from "../../src/kb/logic/build.js";
import type { Formula, Quantified } from "../../src/kb/logic/formula.js";
import { checkProof } from "../../src/kb/proof/check.js";
import type { Proof } from "../../src/kb/proof/proof.js";
import { refute } from "../../src/kb/resolution/prove.js";
import { parse, showProof, statedLeaf, statement } from "../properties/notation.js";
import { THEOREMS } from "./problems.js";

const problem = (text: string): Formula[] => text.split("; ").map(parse);

/** Tries to prove the last formula from the others, and checks the proof if there is one. */
function prove(formulas: readonly Formula[], steps = 300_000): Proof | "saturated" | "exhausted" {
  const goal = formulas.at(-1) as Formula;
  const statements = formulas.slice(0, -1).map((formula) => statement(formula));
  const result = refute([{ claim: not(goal), rule: "supposed", from: [] }], statements.map(statedLeaf), {
    steps,
  });
  if (result.kind !== "refuted") return result.kind;
  const proof: Proof = { claim: goal, rule: "refutation", from: [result.proof] };
  expect(checkProof(proof, { statements, postulates: [], closedWorld: false })).toBeUndefined();
  return proof;
}

test.each(Object.entries(THEOREMS))("proves: %s", (_, text) => {
  expect(prove(problem(text))).toHaveProperty("rule", "refutation");
});

test("closes the gap of the CE report's figure 5-1", () => {
  const partitions = "all x (a(x) <-> p(x) | q(x)); all x (c(x) <-> p(x) | q(x)); all x ~(p(x) & q(x))";
  expect(prove(problem(`${partitions}; all x (a(x) -> c(x))`))).toHaveProperty("rule", "refutation");
  expect(prove(problem(`${partitions}; all x (a(x) -> p(x))`))).toBe("saturated");
});

test("a case split reads as a short argument", () => {
  const proof = prove(problem("d(A) | l(A); all x (d(x) -> g(x)); all x (l(x) -> g(x)); g(A)"));
  expect(showProof(proof as Proof).split("\n")).toEqual([
    "0. ~g(A)   supposed()",
    "1. all x (d(x) -> g(x))   stated()",
    "2. (d(A) | l(A))   stated()",
    "3. all x (l(x) -> g(x))   stated()",
    "4. ~l(A)   extension(3,0) x:A",
    "5. d(A)   extension(2,4)",
    "6. g(A)   extension(1,5) x:A",
    "7. false   collision(0,6)",
    "8. g(A)   refutation(7)",
  ]);
});

test.each([
  ["the occurs check", "all x some y r(x, y); some y all x r(x, y)"],
  ["a converse", "all x (a(x) -> b(x)); b(A); a(A)"],
  ["circular rules", "all x (a(x) <-> b(x)); all x (b(x) <-> c(x)); a(A)"],
  ["endless ancestors", "all x (p(x) -> some y (m(x, y) & p(y))); p(A); rich(A)"],
  ["a default", "likely a(A); a(A)"],
  ["a failure to prove", "all x (~unproved e(x) -> w(x)); ~w(A); unproved e(A)"],
  ["an unknown amount", "age(A, _N); all x, n (age(x, n) & ~n < 18 -> adult(x)); adult(A)"],
])("saturates on %s", (_, text) => expect(prove(problem(text))).toBe("saturated"));

test("only proper names differ, and not those that are given as the same", () => {
  expect(prove(problem("A != _B"), 5000)).toBeTypeOf("string");
  expect(prove(problem("A = _B; _B = C; A != C"), 5000)).toBeTypeOf("string");
  expect(prove(problem("A = _B; _B = C; A != D"))).toHaveProperty("rule", "refutation");
});

test("a witness in one input is the Skolem term of another", () => {
  const mother = witness(parse("some z m(A, z)") as Quantified);
  const goal = parse("some y (m(A, y) & rich(y))");
  expect(prove([parse("all x some y m(x, y)"), atom("rich", mother), goal])).toHaveProperty(
    "rule",
    "refutation",
  );
});

test("a formula with exponentially many clauses stays small", () => {
  const pairs = Array.from({ length: 40 }, (_, n) => `a${n} & b${n}`).join(" | ");
  const denials = Array.from({ length: 39 }, (_, n) => `~a${n}`).join("; ");
  expect(prove(problem(`${pairs}; ${denials}; b39`))).toHaveProperty("rule", "refutation");
});

test("follows a long chain of rules to a case split", () => {
  const chain = Array.from({ length: 900 }, (_, n) => `all x (c${n}(x) -> c${n + 1}(x))`).join("; ");
  const split = "a(A) | b(A); all x (a(x) | b(x) -> c0(x))";
  expect(prove(problem(`${split}; ${chain}; c900(A)`), 20_000)).toHaveProperty("rule", "refutation");
});

const ENDLESS = "all x, y, z (r(x, y) & r(y, z) -> r(x, z)); all x some y r(x, y); some x r(x, x)";

test("an endless search stops at its budget", () => {
  expect(prove(problem(ENDLESS), 5000)).toBe("exhausted");
  expect(prove(problem("all x (p(f(x, x)) -> p(x)); p(A)"))).toBe("exhausted");
});

test("an endless search can be interrupted", () => {
  const [transitive, serial, goal] = problem(ENDLESS) as [Formula, Formula, Formula];
  const others = [transitive, serial].map((formula) => statedLeaf(statement(formula)));
  let polls = 0;
  const options = { steps: Number.POSITIVE_INFINITY, interrupted: () => ++polls > 3 };
  expect(() => refute([{ claim: not(goal), rule: "supposed", from: [] }], others, options)).toThrow(
    Interrupted,
  );
});
