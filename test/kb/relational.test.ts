import { describe, expect, it } from "vitest";
import { Interrupted } from "../../src/kb/front-door.js";
import { createKnowledgeBase } from "../../src/kb/knowledge-base.js";
import { name, show, statement } from "../properties/notation.js";
import { ask, cells, run } from "./script.js";

const LINE = "e(A, B); e(B, C); e(C, D); all x, y (e(x, y) -> p(x, y))";
const CLOSURES = {
  "left-linear": "all x, y, z (p(x, y) & e(y, z) -> p(x, z))",
  "right-linear": "all x, y, z (e(x, y) & p(y, z) -> p(x, z))",
  transitive: "all x, y, z (p(x, y) & p(y, z) -> p(x, z))",
};

function chain(length) {
  return Array.from({ length }, (_, i) => statement(`e(N${i}, N${i + 1})`));
}

describe("the associative store", () => {
  const knowledge = run("hue(Flag, Red); hue(Flag, White); hue(Sky, Blue); mood(Flag, Red); mood(Al, Blue)");
  it.each([
    ["F0", "hue", "Flag", "Red", ["hue(Flag, Red)"]],
    ["F1", "hue", "Flag", undefined, ["hue(Flag, Red)", "hue(Flag, White)"]],
    ["F2", "hue", undefined, "Blue", ["hue(Sky, Blue)"]],
    ["F3", "mood", undefined, undefined, ["mood(Flag, Red)", "mood(Al, Blue)"]],
    ["F4", undefined, "Flag", "Red", ["hue(Flag, Red)", "mood(Flag, Red)"]],
    ["F5", undefined, "Al", undefined, ["mood(Al, Blue)"]],
    ["F6", undefined, undefined, "Blue", ["hue(Sky, Blue)", "mood(Al, Blue)"]],
    [
      "F7",
      undefined,
      undefined,
      undefined,
      ["hue(Flag, Red)", "hue(Flag, White)", "hue(Sky, Blue)", "mood(Flag, Red)", "mood(Al, Blue)"],
    ],
  ])("answers %s", (_, attribute, object, value, expected) => {
    const found = knowledge.associations(attribute, [object && name(object), value && name(value)]);
    expect(found.map((atom) => show(atom))).toEqual(expected);
  });
});

describe.each(Object.entries(CLOSURES))("a %s closure", (_, rule) => {
  it("runs from either argument, both or neither, and follows new facts", () => {
    run(`${LINE}; ${rule}
      y ? p(B, y) => [C, D]; x ? p(x, C) => [A, B]; ? p(A, D) => yes; ? p(D, A) => unknown
      x, y ? p(x, y) => [A-B, A-C, A-D, B-C, B-D, C-D]
      e(D, B); y ? p(B, y) => [B, C, D]; x ? p(x, B) => [A, B, C, D]; x ? p(x, x) => [B, C, D]`);
  });

  it("refuses the fact that closes a cycle", () => {
    run(
      `${LINE}; ${rule}; all x ~p(x, x); e(D, A) => contradiction; ? p(D, B) => no; ? e(D, B) => no; e(A, D)`,
    );
  });

  it("proves its way along 5,000 lines", () => {
    const knowledge = run(`all x, y (e(x, y) -> p(x, y)); ${rule}; all x, y (p(x, y) -> ~p(y, x))`);
    knowledge.tell(chain(5000));
    expect(ask(knowledge, "? p(N0, N5000)").outcome).toBe("yes");
    expect(
      knowledge
        .ask({ kind: "how-many", variable: "x", formula: statement("p(x, N5000)").formula })
        .rows.at(0, 0).value.numerator,
    ).toBe(5000n);
  });
});

describe("definitions", () => {
  it("takes R = P/R/Q as a least fixpoint", () => {
    run(`p(A, B); p(B, C); r(C, D); q(D, E); q(E, F); q(F, G)
      all w, x, y, z (p(w, x) & r(x, y) & q(y, z) -> r(w, z))
      x, y ? r(x, y) => [A-F, B-E, C-D]; y ? r(A, y) => [F]`);
  });

  it("allows circles, converses and mutual recursion", () => {
    run(`all x, y (up(x, y) -> down(y, x)); all x, y (down(x, y) -> up(y, x)); up(A, B); down(C, B); up(C, D)
      all x, y (up(x, y) -> odd(x, y)); all x, y, z (odd(x, y) & up(y, z) -> even(x, z)); all x, y, z (even(x, y) & up(y, z) -> odd(x, z))
      y ? odd(A, y) => [B, D]; x ? even(x, D) => [B]; y ? down(B, y) => [A]`);
  });

  it("closes a relation that is both symmetric and transitive", () => {
    run(`all x, y (s(x, y) -> s(y, x)); all x, y, z (s(x, y) & s(y, z) -> s(x, z)); s(A, B); s(C, B); s(D, E)
      y ? s(A, y) => [A, B, C]; ? s(C, A) => yes; ? s(A, D) => unknown`);
  });

  it("extends a closure at both ends", () => {
    run(`l(A, B); p(B, C); r(C, D); p(D, E); l(E, F); p(F, G)
      all x, y, z (l(x, y) & p(y, z) -> p(x, z)); all x, y, z (p(x, y) & r(y, z) -> p(x, z))
      y ? p(A, y) => [C, D]; x ? p(x, D) => [A, B]
      all x, y, z (p(x, y) & p(y, z) -> p(x, z)); y ? p(A, y) => [C, D, E, G]; x ? p(x, G) => [A, B, D, E, F]`);
  });

  it("follows a hierarchy of 5,000 rules", () => {
    const knowledge = run("c0(A); d(A)");
    knowledge.tell(
      Array.from({ length: 5000 }, (_, i) =>
        statement(`all x (c${i}(x) ${i % 2 ? "& d(x)" : ""} -> c${i + 1}(x))`),
      ),
    );
    run("? c5000(A) => yes; ? c5000(B) => unknown", knowledge);
  });

  it("keeps names apart until they are said to be the same", () => {
    run(`of(A, P); of(B, P); of(C, P); all x, y, z (of(x, z) & of(y, z) & x != y -> mate(x, y))
      y ? mate(A, y) => [B, C]; ? A = B => no; A = B; y ? mate(B, y) => [C]; ? mate(A, B) => unknown; # x ? of(x, P) => [2]`);
  });

  it("computes with numbers and compounds in whichever direction is bound", () => {
    run(`all y plus(Z, y, y); all x, y, z (plus(x, y, z) -> plus(s(x), y, s(z)))
      z ? plus(s(Z), s(Z), z) => [s(s(Z))]; x, y ? plus(x, y, s(Z)) => [Z-s(Z), s(Z)-Z]
      all x next(x, x + 1); y ? next(4, y) => [5]; x ? next(x, 4) => [3]; x, y ? next(x, y) => unbounded`);
  });

  it("does not seek below the lowest number that a rising definition starts from", () => {
    run(
      "twice(0, 0); all x, y (twice(x, y) -> twice(x + 1, y + 2)); y ? twice(20, y) => [40]; twice(0 + 30, 1); y ? twice(31, y) => [3, 62]",
    );
  });
});

describe("a transitive relation that also holds by a ranking", () => {
  const RANKED = `${CLOSURES.transitive}; all x, y, a, b (k(x, a) & k(y, b) & b < a -> p(x, y))`;

  it("mixes stated lines with ranked ones", () => {
    run(`${RANKED}; all x ~p(x, x); k(A, 30); k(B, 20); k(C, 10); p(D, B); p(C, E); k(F, 5); p(E, G); k(G, 8)
      y ? p(D, y) => [B, C, E, F, G]; x ? p(x, E) => [A, B, C, D]; ? p(E, A) => no; ? p(D, A) => unknown
      p(E, B) => contradiction; k(E, 25) => contradiction; k(A, 31) => contradiction; k(D, 15) => contradiction; k(D, 21)`);
  });

  it("goes on through a thing with two values", () => {
    run(`${RANKED}; k(A, 5); k(B, 1); k(B, 9); k(C, 7); y ? p(A, y) => [A, B, C]`);
  });

  it("does not list every pair", () => {
    const knowledge = run(`${RANKED}; all x ~p(x, x)`, createKnowledgeBase({ maxRows: 20_000 }));
    knowledge.tell(Array.from({ length: 1000 }, (_, i) => statement(`k(N${i}, ${i})`)));
    run("# y ? p(N90, y) => [90]; ? p(N3, N999) => no", knowledge);
  });
});

describe("negation as failure", () => {
  it("is redone when a fact or rule changes what is known", () => {
    run(`s(A); s(B); s(C); in(A); all x (s(x) & unproved in(x) -> wait(x)); all x (s(x) & unproved wait(x) -> seated(x))
      x ? wait(x) => [B, C]; ? in(B) => unknown; in(B); x ? seated(x) => [A, B]; all x (s(x) -> in(x)); x ? wait(x) => []`);
  });

  it("refuses a rule that rests on its own failure", () => {
    run("s(A); all x (s(x) & unproved p(x) -> q(x)); all x (q(x) -> p(x)) => negation-cycle; ? q(A) => yes");
  });

  it("counts what follows by cases as known", () => {
    run(
      "s(A); s(B); a(A) | b(A); all x (a(x) | b(x) -> in(x)); all x (s(x) & unproved in(x) -> wait(x)); x ? wait(x) => [B]; ? unproved in(A) => no",
    );
  });

  it("does not refuse a statement over something that is known by cases", () => {
    run(
      "a(A) | b(A); all x (a(x) | b(x) -> c(x)); s(A); s(B); all x (s(x) & unproved c(x) -> w(x)); ~w(A); ~w(B) => contradiction; x ? w(x) => [B]",
    );
  });

  it("takes a stated object as a counterexample in a closed world", () => {
    run(
      "closed; some x a(x); ? all x (a(x) -> b(x)) => no; all x (a(x) & ~b(x) -> c(x)); ? some x c(x) => yes",
    );
  });

  it("does not list one of whom it is known that not all fit", () => {
    run("c(L); t(A, L); t(B, L); ~all y (c(y) -> t(A, y)); x ? all y (c(y) -> t(x, y)) => []");
  });

  it("says nothing of the typical member, who may be a known one", () => {
    run("s(A); in(A); all x (s(x) & unproved in(x) -> wait(x)); ? all x (s(x) -> wait(x)) => unknown");
  });

  it("is not disturbed by the case being searched", () => {
    run("a | b; unproved a -> r; unproved r -> s; b -> s; ? r => yes; ? s => unknown");
  });

  it("reads a condition's not as failure in a closed world", () => {
    run(
      "s(A); s(B); in(A); all x (s(x) & ~in(x) -> wait(x)); ? wait(B) => unknown; closed; ? wait(B) => yes; ? wait(A) => no; ? ~in(B) => yes; x ? s(x) & ~wait(x) => [A]",
    );
  });

  it("divides over the known members", () => {
    const knowledge = run("c(L); c(M); t(A, L); t(B, L); t(B, M)");
    const answer = ask(knowledge, "x ? all y (c(y) -> t(x, y))");
    expect([cells(answer.rows), answer.assuming]).toEqual([["B"], [{ kind: "known-members" }]]);
  });
});

describe("budgets", () => {
  it.each(["all x ~p(x, x)", "all x, y (p(x, y) -> x != y)", "all x, y (p(x, y) -> ~p(y, x))"])(
    "watches %s without working out the closure",
    (rule) => {
      const knowledge = run(
        `all x, y (e(x, y) -> p(x, y)); ${CLOSURES.transitive}; ${rule}`,
        createKnowledgeBase({ maxRows: 5000 }),
      );
      expect(knowledge.tell(chain(200)).filter(({ outcome }) => outcome !== "stored")).toEqual([]);
      run("e(N200, N0) => contradiction", knowledge);
    },
  );

  it("refuses a question that outgrows the memory budget, and goes on", () => {
    const knowledge = run(
      `all x, y (e(x, y) -> p(x, y)); ${CLOSURES.transitive}`,
      createKnowledgeBase({ maxRows: 5000 }),
    );
    knowledge.tell(chain(120));
    run("x, y ? p(x, y) => too-large; # y ? p(N0, y) => [120]", knowledge);
  });

  it("leaves no trace of an interrupted call", () => {
    let stop = false;
    const knowledge = run(
      `all x, y (e(x, y) -> p(x, y)); ${CLOSURES.transitive}`,
      createKnowledgeBase({ interrupted: () => stop }),
    );
    stop = true;
    expect(() => knowledge.tell(chain(10_000))).toThrow(Interrupted);
    stop = false;
    run("x, y ? p(x, y) => []", knowledge);
    expect(knowledge.statements).toHaveLength(2);
  });
});
