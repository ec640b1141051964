import { describe, expect, it } from "vitest";
import { createKnowledgeBase } from "../../src/kb/knowledge-base.js";
import { name, parse, show } from "../properties/notation.js";
import { ask, cells, question, run } from "./script.js";

const accordingTo = (knowledge, agent, text) =>
  ask(knowledge, { kind: "according-to", agent: name(agent), question: question(text) });

describe("views", () => {
  it("keeps beliefs apart from facts and from each other", () => {
    const knowledge = run(
      "J believes all x (d(x) -> c(x)); B believes all x (d(x) -> ~c(x)); d(T); ? c(T) => unknown; ? J believes d(T) => unknown; ? B believes c(T) => no",
    );
    expect(accordingTo(knowledge, "J", "? c(T)")).toMatchObject({
      outcome: "yes",
      assuming: [{ kind: "common-knowledge" }],
    });
    expect(accordingTo(knowledge, "B", "? c(T)").outcome).toBe("no");
    expect(cells(accordingTo(knowledge, "J", "x ? c(x)").rows)).toEqual(["T"]);
  });

  it("lets a belief be false, but not at odds with another", () => {
    const knowledge = run(
      "~f(E); r(E); J believes f(E); J believes ~f(E) => contradiction; J believes all x (f(x) -> g(x)); ~J believes g(E) => contradiction",
    );
    expect(["? f(E)", "? r(E)"].map((text) => accordingTo(knowledge, "J", text).outcome)).toEqual([
      "yes",
      "yes",
    ]);
  });

  it("inherits and nests", () => {
    run(`A believes all x (c(x) -> v(x)); P inherits A; Q inherits P; P believes c(M)
      ? Q believes v(M) => yes; ? A believes v(M) => unknown
      J believes B believes (r(E) & s(E)); ? J believes B believes r(E) => yes; ? B believes r(E) => unknown; x ? x believes v(M) => [P, Q]`);
  });

  it("nests deeply", () => {
    const nested = "A believes ".repeat(20);
    run(`${nested}(r(E) & s(E)); ? ${nested}r(E) => yes; ? ${nested}t(E) => unknown`);
  });

  it("takes what is known to be true", () => {
    run(
      "A knows p(E); ? p(E) & A believes p(E) => yes; ~q(E); A knows q(E) => contradiction; some x A knows m(E, x); ? some x m(E, x) => yes; x ? m(E, x) => []",
    );
  });

  it("supposes without storing", () => {
    const knowledge = run("all x (r(x) & h(x) -> g(x)); h(B)");
    const supposing = (text) =>
      ask(knowledge, { kind: "supposing", supposition: parse(text), question: question("? g(B)") });
    expect(supposing("r(B)").outcome).toBe("yes");
    expect(supposing("~h(B)").reason.kind).toBe("impossible");
    run("? g(B) => unknown", knowledge);
  });
});

describe("reliability worlds", () => {
  const BIRDS =
    "all x (b(x) -> likely f(x)); all x (p(x) -> b(x)); all x (p(x) -> ~f(x)); all x (f(x) -> w(x)); b(T); p(P)";

  it("lets certain knowledge override a default, and all that would rest on it", () => {
    const knowledge = run(
      `${BIRDS}; ? f(T) => probably; ? w(T) => probably; ? b(T) => yes; ? f(P) => no; ? w(P) => unknown; ~f(R); ? b(R) => unknown`,
    );
    const { rows, probable } = ask(knowledge, "x ? w(x)");
    expect([cells(rows), cells(probable)]).toEqual([[], ["T"]]);
  });

  it("does not pass a default down to its exception", () => {
    run(
      `${BIRDS}; ? all x (b(x) -> likely f(x)) => yes; ? all x (b(x) -> likely w(x)) => probably; ? likely f(T) => yes; ? all x (p(x) -> likely f(x)) => no; ? likely f(P) => no`,
    );
  });

  it("is as reliable as the weakest premise", () => {
    const knowledge = run("certainly n(A); all x (n(x) -> u(x)); all x (u(x) -> likely ~o(x))");
    expect(ask(knowledge, "? u(A)")).toMatchObject({ outcome: "probably", reliability: "almost-certain" });
    expect(ask(knowledge, "? o(A)")).toMatchObject({ outcome: "probably-not", reliability: "likely" });
  });

  it("leaves equal defaults that clash open, however many take each side", () => {
    const knowledge = run(
      "likely p(N); likely ~p(N); h(N); all x (h(x) -> likely (~p(x) & k(x))); likely z(N); ? p(N) => unknown; ? z(N) => probably",
    );
    expect(ask(knowledge, "? p(N)").clash).toBeDefined();
    run("certainly p(N); ? p(N) => probably", knowledge);
  });
});

describe("the presumed class", () => {
  const presuming = () =>
    createKnowledgeBase({
      presumed: { predicate: "person", describes: (key) => ["dog", "person"].includes(key) },
    });

  it("holds of the undescribed, and is named", () => {
    const knowledge = run(
      "all x (person(x) & r(x) -> h(x)); r(B); r(F); dog(F); ? h(F) => unknown; x ? h(x) => [B]",
      presuming(),
    );
    for (const text of ["? h(B)", "x ? h(x)"])
      expect(ask(knowledge, text).assuming.map(({ claim }) => show(claim))).toEqual(["person(B)"]);
    expect(knowledge.ask(question("? h(B)"), { presume: false }).outcome).toBe("unknown");
  });

  it("is taken away only by a description that is known to apply", () => {
    run(
      "t(A) -> dog(A); dog(B) | s(B); t(C) -> dog(C); t(C); dog(D) | person(D); x ? person(x) => [A, B]",
      presuming(),
    );
  });

  it("gives way to anything stated", () => {
    run(
      "all x (person(x) -> ~f(x)); r(B); f(T); ? f(B) => no; ? person(T) => no; f(B); ? f(B) => yes",
      presuming(),
    );
  });
});

describe("what is missing", () => {
  it.each([
    ["all x (s(x) & e(x) -> g(x)); s(B)", "g(B)", ["e(B)"]],
    ["all x, y (r(x, y) & c(y) -> c(x)); r(A, B)", "c(A)", ["c(B)"]],
    ["all x (s(x) & e(x) -> g(x)); s(B); ~e(B)", "g(B)", []],
    ["all x (r(x) & ~some y o(x, y) -> g(x)); ~some y o(B, y)", "g(B)", ["r(B)"]],
    ["all x (r(x) & s(x) -> g(x)); all x (a(x) & l(x) -> r(x)); s(B); a(B)", "g(B)", ["l(B)"]],
    ["s(B)", "s(B) & t(B)", ["t(B)"]],
  ])("given %s, for %s", (script, goal, expected) => {
    expect(ask(run(script), `? ${goal}`).missing.map((hint) => show(hint))).toEqual(expected);
  });
});
