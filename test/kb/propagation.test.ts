import { describe, expect, it } from "vitest";
import { steps } from "../../src/kb/proof/proof.js";
import { show, showTerm, statement } from "../properties/notation.js";
import { ask, run } from "./script.js";

const PARTITION =
  "all x (a(x) -> b(x) | c(x)); all x (b(x) -> a(x)); all x (c(x) -> a(x)); all x (b(x) -> ~c(x))";
const UNION = "all x (u(x) <-> b(x) | c(x))";
const INTERSECTION = "all x (i(x) <-> b(x) & c(x))";
const COMPLEMENT = "all x (b(x) <-> ~c(x))";
const IMAGE = "all d, v (dom(d) & r(d, v) -> ran(v))";
const INVERSE = "all x, y (r(x, y) <-> q(y, x))";
const SINGLE = "all x, y, z (r(x, y) & r(x, z) -> y = z)";

/** The class holds exactly the object O: the report's = label. */
const only = (point) => `${point}(O); all x (${point}(x) -> x = O)`;

describe("the propagation rules of the CE report", () => {
  it.each([
    ["p1", `${PARTITION}; b(O)`, "a(O) & ~c(O)"],
    ["p2", `${PARTITION}; ~a(O)`, "~b(O)"],
    ["p3", `${PARTITION}; a(O); ~b(O)`, "c(O)"],
    ["p4", `${PARTITION}; ~b(O); ~c(O)`, "~a(O)"],
    ["u1", `${UNION}; b(O)`, "u(O)"],
    ["u2", `${UNION}; ~u(O)`, "~b(O)"],
    ["u3", `${UNION}; u(O); ~b(O)`, "c(O)"],
    ["u4", `${UNION}; ~b(O); ~c(O)`, "~u(O)"],
    ["i1", `${INTERSECTION}; ~b(O)`, "~i(O)"],
    ["i2", `${INTERSECTION}; i(O)`, "b(O)"],
    ["i3", `${INTERSECTION}; ~i(O); b(O)`, "~c(O)"],
    ["i4", `${INTERSECTION}; b(O); c(O)`, "i(O)"],
    ["c1", `${COMPLEMENT}; b(O)`, "~c(O)"],
    ["c2", `${COMPLEMENT}; ~b(O)`, "c(O)"],
    ["b1", `${IMAGE}; dom(D); r(D, V)`, "ran(V)"],
    ["b2", "all v (ran(v) -> some d (dom(d) & r(d, v))); ran(V)", "some d dom(d)"],
    ["b3", `${IMAGE}; dom(D); ~ran(V)`, "~r(D, V)"],
    ["b4", `${IMAGE}; r(D, V); ~ran(V)`, "~dom(D)"],
    ["b5", `${SINGLE}; r(D, V)`, "~r(D, W)"],
    ["b7", `${SINGLE}; r(D, V); r(D, _W); q(_W)`, "q(V)"],
    ["inv1", `${INVERSE}; r(A, B)`, "q(B, A)"],
    ["inv2", `${INVERSE}; ~r(A, B)`, "~q(B, A)"],
    ["tm1", "all x (a(x) -> some y r(x, y)); a(O); all x, y (r(x, y) -> q(x))", "q(O)"],
    ["tm2", "all x (a(x) -> b(x)); all x (b(x) -> c(x))", "all x (a(x) -> c(x))"],
    ["w1", "J believes all x (a(x) -> b(x)); J believes a(O)", "J believes b(O)"],
    ["w2", "J believes all x (a(x) -> b(x)); J believes ~b(O)", "J believes ~a(O)"],
    ["w3", "~all x (a(x) -> b(x))", "some x (a(x) & ~b(x))"],
  ])("%s", (rule, script, goal) => {
    const answer = ask(run(script), `? ${goal}`);
    expect(answer.outcome).toBe("yes");
    expect(steps(answer.proof).map((step) => step.rule)).toContain(rule);
  });

  // These put down an = label, which here is a + label and a constraint that identifies.
  it.each([
    ["o1", only("a"), "a(O) & ~a(P)"],
    ["p5", `${PARTITION}; ${only("a")}; ~b(O)`, "c(O) & all x (c(x) -> x = O)"],
    ["u5", `${UNION}; ${only("u")}; ~b(O)`, "c(O) & all x (c(x) -> x = O)"],
    ["i5", `${INTERSECTION}; ${only("b")}; c(O)`, "i(O) & all x (i(x) -> x = O)"],
    [
      "b6",
      "all v (ran(v) -> some d (dom(d) & r(d, v))); all d, v (r(d, v) -> d = D & v = V); ~dom(D)",
      "~ran(V)",
    ],
    [
      "inv3",
      `${INVERSE}; r(A, B); all x, y (r(x, y) -> x = A & y = B)`,
      "all x, y (q(x, y) -> x = B & y = A)",
    ],
    ["w4", "a(O); ~b(O)", "~all x (a(x) -> b(x))"],
    ["w5", `${only("a")}; b(O)`, "all x (a(x) -> b(x))"],
  ])("%s", (_, script, goal) => {
    expect(ask(run(script), `? ${goal}`).outcome).toBe("yes");
  });
});

describe("collisions", () => {
  it("refuses the statement that completes one, with a minimal set of the others", () => {
    const knowledge = run(
      "all x (a(x) -> b(x)); all x (b(x) -> c(x)); all x (a(x) -> c(x) & d(x)); e(O); all x (d(x) -> ~c(x))",
    );
    const [told] = knowledge.tell([statement("a(O)")]);
    expect(told.clashes.map(({ formula }) => show(formula))).toEqual(
      ["all x (a(x) -> c(x) & d(x))", "all x (d(x) -> ~c(x))"].map((text) => show(statement(text).formula)),
    );
    run("? a(O) => no; x ? b(x) => []", knowledge);
  });

  it("refuses only the later statement of each clash in a batch", () => {
    const texts = ["a(O)", "b(P)", "all x (a(x) -> ~b(x))", "b(O)", "c(O)", "a(P)", "~c(P)", "c(P)"];
    const outcomes = run("").tell(texts.map((text) => statement(text)));
    expect(texts.filter((_, i) => outcomes[i].outcome === "contradiction")).toEqual(["b(O)", "a(P)", "c(P)"]);
  });

  it("finds one that needs a case split", () => {
    run("a | b; a | ~b; ~a | b; ~a | ~b => contradiction; ? a & b => yes");
  });

  it("will not forget what keeps the rest consistent", () => {
    const knowledge = run(`${SINGLE}; A = B; r(O, A); r(O, B)`);
    expect(knowledge.forget([knowledge.statements[1]]).outcome).toBe("contradiction");
    expect(knowledge.statements).toHaveLength(4);
  });
});

describe("what propagation alone misses", () => {
  it("closes figure 5-1's gap by resolution", () => {
    const knowledge = run(
      "all x (a(x) <-> p(x) | q(x)); all x (c(x) <-> p(x) | q(x)); w(J, N); w(N, G); m(J); ~m(G)",
    );
    expect(ask(knowledge, "? all x (a(x) -> c(x))").outcome).toBe("yes");
    const { proof } = ask(run("a | b; a & p -> c; a & ~p -> c; b & p -> c; b & ~p -> c"), "? c");
    expect(steps(proof).map(({ rule }) => rule)).toContain("extension");
    run("? some x, y (m(x) & w(x, y) & ~m(y)) => yes; ? m(N) => unknown", knowledge);
  });

  it("finds members by cases, and says when one is indefinite", () => {
    const knowledge = run(
      "d(A) | l(A); all x (d(x) | l(x) -> g(x)); x ? g(x) => [A]; x ? d(x) => []; k(A) | k(B)",
    );
    expect(ask(knowledge, "x ? k(x)").indefinite.alternatives.flat().map(showTerm).sort()).toEqual([
      "A",
      "B",
    ]);
  });

  it("knows that an endless chain of objects leaves a question open", () => {
    run(`all x (p(x) -> some y m(x, y)); all x, y (m(x, y) -> w(y)); all x (w(x) -> p(x)); all x (w(x) -> ~n(x)); p(A)
      ? some x, y (m(A, x) & m(x, y)) => yes; ? n(A) => unknown; ? r(A) => unknown; x ? m(A, x) => []`);
  });

  it("says so when only an endless model would do", () => {
    run(`all x (p(x) -> some y (lt(x, y) & p(y))); all x, y, z (lt(x, y) & lt(y, z) -> lt(x, z)); all x ~lt(x, x); p(A)
      all x (q(x) -> ~p(x) | s(x)); ? some x (p(x) & q(x)) => unknown (generated-objects)`);
  });

  it("takes a long chain of things that exist", () => {
    const links = Array.from({ length: 20 }, (_, i) => `some x${i + 1} (l(x${i}, x${i + 1}) & `);
    run(`some x0 (l(A, x0) & ${links.join("")}l(x20, B)${")".repeat(21)}; ? some x l(x, B) => yes`);
  });

  it("keeps the order of quantifiers", () => {
    run(
      "all x (s(x) -> some y (t(y) & r(x, y))); s(A); s(B); ? some y (t(y) & r(A, y)) => yes; ? some y (t(y) & all x (s(x) -> r(x, y))) => unknown",
    );
  });

  it("splits on whether a generated object is a known one", () => {
    run(`all x, y (g(x, y) -> some p (up(x, p) & up(p, y))); all x, y, z (up(x, z) & up(y, z) & x != y -> side(x, y))
      all x, y, z (up(x, y) & side(y, z) -> near(x, z)); g(J, D); up(A, D)
      ? up(J, A) => unknown; ? up(J, A) | near(J, A) => yes`);
  });

  it("looks around the question when thousands of instances are open", () => {
    const knowledge = run("all x (e(x) -> a(x) | b(x)); all x (a(x) -> ~b(x)); all x (a(x) | b(x) -> c(x))");
    knowledge.tell(Array.from({ length: 7000 }, (_, i) => statement(`e(N${i})`)));
    run(
      "? c(N1500) => yes; ? a(N7) => unknown (steps); ? z(N7) => unknown; ~c(N9) => contradiction",
      knowledge,
    );
  });
});

describe("a crowd in which everyone is one of two things", () => {
  it("still has a model found for it, and contradictions beside it", () => {
    const knowledge = run("all x (z(x) -> m(x) | f(x)); all x (m(x) -> ~f(x))");
    const told = knowledge.tell(Array.from({ length: 400 }, (_, i) => statement(`z(N${i})`)));
    expect(told.filter(({ limit }) => limit)).toEqual([]);
    run(
      "? m(N7) => unknown; p | q; p | ~q; ~p | q; ~p | ~q => contradiction; ~f(N9); x ? m(x) => [N9]",
      knowledge,
    );
  });
});

describe("rules about what someone is not", () => {
  it.each([
    ["~(h(x) & g(x))", "all x (l(x) -> ~(h(x) & g(x)))"],
    ["~some y o(x, y)", "all x (l(x) -> ~some y o(x, y))"],
    ["~(h(x) & g(x))", "all x (l(x) & g(x) -> ~h(x))"],
  ])("finds everyone in a crowd who meets %s by %s", (condition, reason) => {
    const knowledge = run(`all x (e(x) & ${condition} -> ok(x)); ${reason}`);
    knowledge.tell(
      Array.from({ length: 400 }, (_, i) => statement(i % 4 ? `e(N${i})` : `e(N${i}) & l(N${i})`)),
    );
    run("# x ? ok(x) => [100]", knowledge);
  });
});

describe("counts and comparisons", () => {
  it("takes arithmetic on an unknown value as open", () => {
    run("all x, n (age(x, n) -> next(x, n + 1)); ? all x, n (age(x, n) -> next(x, n + 2)) => unknown");
    run("closed; ? C = _D => no; ? C != _D => yes");
  });

  it("counts named members and stated numbers", () => {
    run(`all x (h(x) -> min 2 y arm(x, y) & ~min 3 y arm(x, y)); h(J); c(J, A); c(J, B); c(J, C); min 500 y e(F, y)
      # y ? arm(J, y) => [2]; ? min 3 y c(J, y) => yes; ? ~min 3 y c(J, y) => no; ? min 4 y c(J, y) => unknown
      ? min 20 y e(F, y) => yes; ? some y e(F, y) => yes; # y ? e(F, y) => [500]; x ? min 3 y c(x, y) => [J]
      arm(J, L); arm(J, R); arm(J, M) => contradiction`);
  });

  it("carries a count to a wider class", () => {
    run(
      "min 5 x a(x); all x (a(x) -> b(x)); # x ? b(x) => [5]; ~min 3 x b(x) => contradiction; ~min 9 x b(x); ? min 9 x a(x) => no",
    );
  });

  it("carries it to what any member has", () => {
    run("all x (s(x) -> min 8 y leg(x, y)); s(I); # y ? some x (s(x) & leg(x, y)) => [8]");
  });

  it("counts two descriptions of one thing once", () => {
    run("a(_D); a(_E); # x ? a(x) => [2]; ~min 2 x a(x); # x ? a(x) => [1]");
  });

  it("finds an answer that each case gives in its own way", () => {
    run(
      "b(B) | d(A); a(B) & d(A); some x b(x) -> a(C); all x (d(x) -> a(x) | c(x)); x ? c(x) | a(x) => [A, B]",
    );
    run("all x (x = A | x = B); all x (x != B -> c(x)); x ? c(x) => [A]");
  });

  it("lists those whose bounds settle a comparison", () => {
    run(
      "some v (b(A, v) & v < 17); b(B, 12); b(C, 30); some v (b(D, v) & v < 25); x ? some v (b(x, v) & v < 18) => [A, B]; _U < _V; _V <= _U => contradiction",
    );
  });

  it("reasons from bounds on a value that is not known", () => {
    run(`age(A, _V) & 21 <= _V; age(B, 15); all x, v (age(x, v) & 18 <= v -> adult(x))
      ? adult(A) => yes; ? adult(B) => unknown; x ? adult(x) => [A]; ? _V < 20 => no; ? _V < 30 => unknown; _V = 12 => contradiction; _V = 25`);
  });
});
