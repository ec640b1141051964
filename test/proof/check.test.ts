import { describe, expect, test } from "vitest";
import { amount, atom, witness } from "../../src/kb/logic/build.js";
import type { Formula, Quantified, Term } from "../../src/kb/logic/formula.js";
import { checkProof } from "../../src/kb/proof/check.js";
import { type Proof, type Rule, steps } from "../../src/kb/proof/proof.js";
import { name, parse, statedLeaf, statement } from "../properties/notation.js";

const stated = (said: Formula | string): Proof => statedLeaf(statement(said));

function by(rule: Rule, claim: Formula | string, from: Proof[] = [], values = ""): Proof {
  const bindings = [...values.matchAll(/(\w+):(\w+)/g)].map(
    ([, variable = "", value = ""]): [string, Term] => [
      variable,
      /^\d/.test(value) ? amount(Number(value)) : name(value),
    ],
  );
  return { claim: typeof claim === "string" ? parse(claim) : claim, rule, from, bindings };
}

/** Checks against a knowledge base that holds just what the proof cites. */
function flawIn(proof: Proof, closedWorld = false): string | undefined {
  const statements = steps(proof).flatMap(({ claim, source }) =>
    source ? [{ formula: claim, source }] : [],
  );
  return checkProof(proof, { statements, postulates: [], closedWorld })?.reason;
}

describe("direct steps", () => {
  test.each([
    ["all x (a(x) -> b(x)); a(A)", "b(A)", "x:A"],
    ["all x (a(x) -> b(x)); ~b(A)", "~a(A)", "x:A"],
    ["all x (a(x) <-> b(x) | c(x)); ~a(A)", "~c(A)", "x:A"],
    ["all x (a(x) -> c(x) & b(x)); a(A)", "b(A) & c(A)", "x:A"],
    ["a(A); b(A)", "some x (a(x) & b(x))", "x:A"],
    ["all x (a(x) -> some y r(x, y)); a(A)", "some z r(A, z)", "x:A"],
    ["all x (a(x) -> likely b(x)); a(A)", "likely b(A)", "x:A"],
    ["all x (a(x) -> b(x)); a(A) & a(B)", "b(A) & b(B)", "x:A x:B"],
    ["all x (a(x) & p)", "p", ""],
    ["a(A)", "~unproved a(A)", ""],
    ["a(A); B = A; B = C", "a(C)", ""],
    ["A = f(A); a(f(f(A)))", "a(A)", ""],
    ["f(A) = C; f(B) = C", "A = B", ""],
    ["A != B", "f(A) != f(B)", ""],
    ["A = 1; B = 2; A = B", "false", ""],
    ["all x (n(x) & x < 3 -> m(x + 1)); n(2)", "m(3)", "x:2"],
    ["~min 2 y r(A, y); r(A, B); r(A, C)", "B = C", "y:B y2:C"],
    ["~min 2 y r(A, y); r(A, B); r(A, C)", "B = C", "y:B y:C"],
    ["a(A); a(B); a(C); A != B; B != C; A != C", "min 3 x a(x)", "x:A x:B x:C"],
  ])("%s gives %s", (premises, claim, values) => {
    expect(flawIn(by("logic", claim, premises.split("; ").map(stated), values))).toBeUndefined();
  });

  test.each([
    ["all x (a(x) -> b(x)); b(A)", "a(A)", "x:A"],
    ["all x (a(x) -> b(x)); a(A)", "b(B)", "x:A x:B"],
    ["all x (a(x) -> b(x)); a(A)", "b(A)", "x:B"],
    ["some x a(x)", "a(A)", "x:A"],
    ["a(A)", "all x a(x)", "x:A"],
    ["a(A) | b(A)", "a(A)", ""],
    ["likely a(A)", "a(A)", ""],
    ["B believes a(A)", "a(A)", ""],
    ["unproved a(A)", "~a(A)", ""],
    ["a(A)", "A != B", ""],
    ["a(A)", "~A < 3", ""],
    ["a(A)", "f(A) != f(B)", ""],
    ["a(A); a(B)", "min 2 x a(x)", "x:A x:B"],
    ["a(A); a(B); a(C); A != B; B != C", "min 3 x a(x)", "x:A x:B x:C"],
  ])("%s does not give %s", (premises, claim, values) => {
    expect(flawIn(by("logic", claim, premises.split("; ").map(stated), values))).toBe("does-not-follow");
  });

  test("an existential gives its own witness and no other", () => {
    const some = parse("some x a(x)") as Quantified;
    expect(flawIn(by("logic", atom("a", witness(some)), [stated(some)]))).toBeUndefined();
    expect(flawIn(by("logic", atom("a", witness({ ...some, tag: "other" })), [stated(some)]))).toBeDefined();
    const counterexample = witness({ ...some, kind: "forall" });
    expect(flawIn(by("logic", atom("a", counterexample), [stated(some)]))).toBeDefined();
  });

  test("counting tells members apart by their proper names", () => {
    const count = (facts: string): Proof => by("counting", "min 3 x a(x)", facts.split("; ").map(stated));
    expect(flawIn(count("a(A); a(B); a(C)"))).toBeUndefined();
    expect(flawIn(count("a(A); a(B); a(B)"))).toBeDefined();
    expect(flawIn(count("a(A); a(B); a(_C)"))).toBeDefined();
    expect(flawIn(count("a(A); a(B); a(C); B = C"))).toBeDefined();
  });

  test("what is only supposed may still be unproved", () => {
    const step = by("logic", "~unproved a", [by("supposed", "a")]);
    expect(flawIn(by("supposition", "a -> ~unproved a", [step]))).toBe("does-not-follow");
  });

  test("failure meets a negative condition only in a closed world", () => {
    const from = [stated("all x (a(x) & ~b(x) -> c(x))"), stated("a(A)"), by("not-known", "unproved b(A)")];
    expect(flawIn(by("definition", "c(A)", from, "x:A"), true)).toBeUndefined();
    expect(flawIn(by("definition", "c(A)", from, "x:A"), false)).toBe("does-not-follow");
  });
});

describe("leaves", () => {
  test.each([
    ["axiom", "all y (min 4 x r(y, x) -> min 3 z r(y, z))"],
    ["axiom", "A knows p -> p & A believes p"],
    ["axiom", "all x, y, z (x inherits y & y inherits z -> x inherits z)"],
    ["axiom", "A inherits B & B believes p -> A believes p"],
    ["axiom", "all x, y, z (x < y & y <= z -> x < z)"],
    ["axiom", "all x, y (x < y -> ~y <= x)"],
    ["axiom", "all x ~x < x"],
    ["axiom", "all x (a(x) -> b(x)) & min 5 y a(y) -> min 5 z b(z)"],
    ["axiom", "A believes ~p -> ~A believes p"],
    ["axiom", "~A believes false"],
    ["different-names", "A != B"],
    ["presumed", "person(A)"],
  ] as const)("%s: %s", (rule, claim) => expect(flawIn(by(rule, claim))).toBeUndefined());

  test.each([
    ["axiom", "min 3 x a(x) -> min 4 x a(x)"],
    ["axiom", "min 4 x a(x) -> min 3 x b(x)"],
    ["axiom", "A believes p -> p"],
    ["axiom", "A inherits B & A believes p -> B believes p"],
    ["axiom", "all x, y, z (x <= y & y <= z -> x < z)"],
    ["axiom", "all x ~x <= x"],
    ["axiom", "all x (b(x) -> a(x)) & min 5 y a(y) -> min 5 z b(z)"],
    ["axiom", "A believes p -> ~B believes ~p"],
    ["axiom", "~A believes p -> A believes ~p"],
    ["different-names", "A != A"],
    ["different-names", "A != _B"],
    ["presumed", "r(A, B)"],
    ["not-known", "~a(A)"],
    ["closed-world", "~a(A)"],
    ["meaning", "a(A)"],
    ["stated", "a(A)"],
  ] as const)("not %s: %s", (rule, claim) => expect(flawIn(by(rule, claim))).toBe("unfounded"));

  test("a presumption cannot go against a statement", () => {
    const statements = ["B = A", "a(A)"].map((text) => statement(text));
    const knowledge = { statements, postulates: [], closedWorld: true };
    for (const leaf of [
      by("different-names", "A != B"),
      by("not-known", "unproved a(A)"),
      by("closed-world", "~a(A)"),
    ]) {
      expect(checkProof(leaf, knowledge)?.reason).toBe("unfounded");
    }
  });

  test("a statement counts while it is in the knowledge base, under its own source", () => {
    const [old, recent] = [statement("a(A)", 1), statement("b(A)", 2)];
    const knowledge = { statements: [old], postulates: [], closedWorld: false };
    expect(checkProof(statedLeaf(old), knowledge)).toBeUndefined();
    expect(checkProof(statedLeaf(statement("a(A)", 7)), knowledge)).toBeDefined();
    knowledge.statements[0] = recent;
    expect(checkProof(statedLeaf(old), knowledge)).toBeDefined();
    expect(checkProof(statedLeaf(recent), knowledge)).toBeUndefined();
  });
});

describe("assumptions and views", () => {
  const branch = (from: string, supposed = from): Proof =>
    by("logic", "c", [stated(`${from} -> c`), by("supposed", supposed)]);

  test("each case discharges its own disjunct", () => {
    expect(flawIn(by("cases", "c", [stated("a | b"), branch("a"), branch("b")]))).toBeUndefined();
    expect(flawIn(by("cases", "c", [stated("a | b"), branch("a"), branch("a")]))).toBe("open-assumption");
    expect(flawIn(by("cases", "c", [stated("a | b"), branch("a")]))).toBe("does-not-follow");
  });

  test("a refutation discharges the denial of its claim", () => {
    const collision = by("collision", "false", [branch("a"), stated("~c")]);
    expect(flawIn(by("refutation", "~a", [collision]))).toBeUndefined();
    expect(flawIn(by("refutation", "a", [collision]))).toBe("open-assumption");
    expect(flawIn(by("refutation", "~a", [branch("a")]))).toBe("does-not-follow");
  });

  test("a shared assumption stays open on the path that does not discharge it", () => {
    const shared = branch("a");
    const conditional = by("supposition", "a -> c", [shared]);
    expect(flawIn(conditional)).toBeUndefined();
    expect(flawIn(by("logic", "c", [conditional, shared]))).toBe("open-assumption");
  });

  test("a belief holds only within its view", () => {
    const inside = by("logic", "c", [stated("a -> c"), by("w1", "a", [stated("A believes a")])]);
    expect(flawIn(by("w2", "A believes c", [inside]))).toBeUndefined();
    expect(flawIn(by("w2", "B believes c", [inside]))).toBe("wrong-view");
    expect(flawIn(inside)).toBe("wrong-view");
  });

  test("nested views are left in the order they were entered", () => {
    const inside = by("w1", "a", [by("w1", "B believes a", [stated("A believes B believes a")])]);
    const leave = (outer: string, inner: string): Proof =>
      by("w2", `${outer} believes ${inner} believes a`, [by("w2", `${inner} believes a`, [inside])]);
    expect(flawIn(leave("A", "B"))).toBeUndefined();
    expect(flawIn(leave("B", "A"))).toBe("wrong-view");
  });

  test("an assumption is not carried into a view", () => {
    const believed = by("w2", "A believes a", [by("supposed", "a")]);
    expect(flawIn(by("supposition", "a -> A believes a", [believed]))).toBe("wrong-view");
  });
});

test("a claim about the known members needs members that bear it out", () => {
  const about = (...members: string[]): Proof =>
    by("known-members", "all y (c(y) -> t(A, y))", members.map(stated));
  expect(flawIn(about("c(L) & t(A, L)", "c(M) & t(A, M)"))).toBeUndefined();
  expect(flawIn(about("c(L) & t(A, L)", "c(M) & t(B, M)"))).toBe("does-not-follow");
  expect(flawIn(about())).toBe("does-not-follow");
});

test("a proof may not rest on itself or leave a variable free", () => {
  const from: Proof[] = [];
  const loop = by("logic", "a", from);
  from.push(by("logic", "a", [loop]));
  expect(flawIn(loop)).toBe("circular");
  expect(flawIn(by("logic", "a(x) | ~a(x)"))).toBe("free-variable");
});

test("a very deep proof does not overflow the stack", () => {
  const rule = stated("a -> a");
  let proof = stated("a");
  for (let depth = 0; depth < 50_000; depth++)
    proof = { claim: proof.claim, rule: "logic", from: [rule, proof] };
  expect(flawIn(proof)).toBeUndefined();
});
