import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { open } from "./session.js";

async function run(text: string): Promise<string[]> {
  return (await open()).fit(text);
}

describe("explicit fitters", () => {
  test("ZEROD recognizes a zero denominator and binds the rest", async () => {
    expect(
      await run(`(>ZEROD '(QUOTIENT ?N >DL 0 >DR))
        (ZEROD '(QUOTIENT 256 4 0 8 2)) (LIST <N (LIST <DL) (LIST <DR)) (ZEROD '(QUOTIENT 0 4))`),
    ).toEqual(["(QUOTIENT ?N >DL 0 >DR)", "(QUOTIENT 256 4 0 8 2)", "(256 (4) (8 2))", "jF"]);
  });

  test.each([
    ["ONED as an adapter", "('(QUOTIENT ?N >DL ABo1 >DR) '(QUOTIENT 256 4 1 8 2))", "(QUOTIENT 256 4 8 2)"],
    [
      "ONED without variables",
      "('(QUOTIENT ID #ID ABo1 #ID) '(QUOTIENT 256 4 1 8 2))",
      "(QUOTIENT 256 4 8 2)",
    ],
    [
      "ONED as a TRAFO",
      "((TRAFO (QUOTIENT ?N >DL 1 >DR) (QUOTIENT <N <DL <DR)) '(QUOTIENT 256 4 1 8 2))",
      "4",
    ],
    ["composition", "('(T NOToF NOToT) '(T F T))", "(T T F)"],
    ["composition of functions", "(ADD1oADD1oCAR '(5 6))", "7"],
    ["repetition", "('(#ADD1) '(1 2 3))", "(2 3 4)"],
    ["repetition of a wider fitter", "('(#(TRAFO ?X ?Y : <Y <X)) '(1 2 3 4))", "(2 1 4 3)"],
    ["consistent assignment", "('(QUOTIENT ?X ?X) '(QUOTIENT 8 8))", "(QUOTIENT 8 8)"],
    ["inconsistent assignment", "('(QUOTIENT ?X ?X) '(QUOTIENT 8 4))", "jF"],
    [
      "a temporary pulled before it is set",
      "(LIST (LIST (ADD1 `X) (0 0) (SUB1 3)) (?X (SUB1 2)) (?X 1))",
      "((2 0 2) 1 1)",
    ],
    ["a temporary in the fittee", "('((ADD1 0 SUB1) ?XoSUB1 ?X) '((`X 0 3) 2 1))", "((2 0 2) 1 1)"],
    ["an explicit REVA", "(r(QUOTIENT ID ABo1 ID) '(QUOTIENT 8 1 2))", "4"],
    ["a TRAFO that keeps its locals", "(((TRAFO ?N (TRAFO ?M (PLUS <N <M))) 3) 4)", "7"],
    ["several pairings", "(LOCAL ('(#ID ?X #ID) '(A B)) : <X)", "(BREADTH A B)"],
    ["a SECURE fitter's first pairing", "(LOCAL (\\(#ID ?X #ID) '(A B)) : <X)", "A"],
    ["DEPTH and BREADTH", "(ADD1 (DEPTH 1 (BREADTH A 2 3)))", "(DEPTH 2 (BREADTH 3 4))"],
    ["big integers", "(TIMES 4294967296 4294967296)", "18446744073709551616"],
    ["words with a small o", `(LIST Bo Bob "JoE" "two words")`, `(Bo Bob "JoE" "two words")`],
  ])("%s", async (_, text, value) => {
    expect(await run(text)).toEqual([value]);
  });

  test("a name stands for its fitter anywhere, but does not hide a function", async () => {
    expect(
      (await run("(>PAIR '(ID ID)) ('(#CARoPAIR) '((A B) (C D))) (?LIST '(A)) (LIST B)")).slice(1),
    ).toEqual(["(A C)", "(A)", "(B)"]);
  });

  test("a failed match sets nothing", async () => {
    expect(await run("('(?X B) '(A C))\n<X")).toEqual([
      "jF",
      "refused 2:1 The variable <X has no value here.",
    ]);
  });
});

describe("implicit fitters", () => {
  test("MEMBER", async () => {
    expect(
      await run(`(GLOBAL ((MEMBER ?X (>L ?X >R))))
        (MEMBER B '(A B C B)) (MEMBER D '(A B C)) (LOCAL (MEMBER |?E '(A B)) : <E)`),
    ).toEqual(["(MEMBER B (A B C B))", "jF", "(BREADTH A B)"]);
  });

  test("PALINDROME gives a parse", async () => {
    expect(
      await run(`(GLOBAL ((%PALINDROME ?X PALINDROME ?X) (%PALINDROME ?X) (%PALINDROME)))
        (PALINDROME M A D A M) (PALINDROME A A) (PALINDROME M A D M)`),
    ).toEqual(["(PALINDROME M (PALINDROME A (PALINDROME D) A) M)", "(PALINDROME A (PALINDROME) A)", "jF"]);
  });

  test("ONED returns a list, and with REVA goes on to divide", async () => {
    expect(
      await run(`(GLOBAL ((QUOTIENT ?N >DL ABo1 >DR))) (QUOTIENT 256 4 1 8 2)
        (GLOBAL (r(QUOTIENT ?N >DL ABo1 >DR))) (QUOTIENT 160 1 5 1 1 4)`),
    ).toEqual(["(QUOTIENT 256 4 8 2)", "8"]);
  });

  test("PLUS counts down, deeper than the call stack would allow", async () => {
    expect(await run("(GLOBAL ( r(PLUS SUB1 ADD1) (>(PLUS 0 ?X) <X) ) ) (PLUS 2 8) (PLUS 5000 1)")).toEqual([
      "10",
      "5001",
    ]);
  });

  test("NTH", async () => {
    expect(
      await run("(GLOBAL (r(NTH SUB1 CDR) (>(NTH 1 (?X >Y)) <X))) (NTH 3 '(A B C D)) (NTH 5 '(A B C D))"),
    ).toEqual(["C", "jF"]);
  });

  test("the A^n B^n network", async () => {
    const { fit } = await open();
    fit(`(GLOBAL (r((TRAFO : RTN) ANBN #ID) r(RTN FANBN #ID) (RTN AN-1BN-1)
      (>(FANBN ANBN A) AN-1BN) (>(FANBN AN-1BN ANBN) AN-1BN) (>(FANBN AN-1BN B) AN-1BN-1)))`);
    for (let as = 0; as <= 4; as++) {
      for (let bs = 0; bs <= 4; bs++) {
        expect(fit(`(ANBN ${"A ".repeat(as)}${"B ".repeat(bs)})`)).toEqual([
          as === bs && as > 0 ? "(RTN AN-1BN-1)" : "jF",
        ]);
      }
    }
    expect(fit("(ANBN B A) ('(>W ANBN >W) '(C A B C)) ('(>W ANBN >W) '(C A B D))")).toEqual([
      "jF",
      "(C (RTN AN-1BN-1) C)",
      "jF",
    ]);
  });

  test("a conjunctive retrieval", async () => {
    expect(
      await run(
        `(GLOBAL ((BIG TABLE) (BIG CHAIR) (RED CHAIR))) (APPEND '(THE) (BIG |?THING) '(IS A) (RED |?THING))`,
      ),
    ).toEqual(["(THE BIG CHAIR IS A RED CHAIR)"]);
  });

  test("predicate adapters", async () => {
    expect(
      await run(
        `(GLOBAL ((COLOR ELEPHANT GREY) (COLOR FIRE-HYDRANT RED) (ELEPHANT CLYDE))) (COLOR CLYDE |?WHAT) <WHAT`,
      ),
    ).toEqual(["(COLOR (ELEPHANT CLYDE) GREY)", "GREY"]);
  });

  test("a request passes through a transformer that uses the same name", async () => {
    expect(
      await run(`(GLOBAL ((NEXT A B) (NEXT B C) (>(SKIP ?X ?Y) (ANDTH (NEXT <X |?Z) (NEXT \`Z <Y)))))
        (LOCAL (SKIP A |?Z) : <Z)`),
    ).toEqual(["C"]);
  });

  test("specificity orders the answers, and SECURE overrides it", async () => {
    const { fit } = await open();
    const request = "(LOCAL (KNOWS JOHN |?WHOM) : <WHOM)";
    expect(fit(`(GLOBAL ((KNOWS ?X POPE) (KNOWS JOHN MARY) (KNOWS ?X PRESIDENT))) ${request}`)).toEqual([
      "(DEPTH MARY (BREADTH POPE PRESIDENT))",
    ]);
    expect(fit(`(GLOBAL (\\(KNOWS ?X POPE) \\(KNOWS ?X PRESIDENT))) ${request}`)).toEqual([
      "(DEPTH POPE PRESIDENT MARY)",
    ]);
    expect(
      (await open()).fit("(GLOBAL (\\(KNOWS ?X PRESIDENT) (KNOWS JOHN MARY))) (KNOWS JOHN |?WHOM)"),
    ).toEqual([
      "(DEPTH (GLOBAL ((>WHOM PRESIDENT)) (KNOWS JOHN PRESIDENT)) (GLOBAL ((>WHOM MARY)) (KNOWS JOHN MARY)))",
    ]);
  });

  test("Wang's algorithm agrees with truth tables", async () => {
    type Proposition = string | readonly [string, ...Proposition[]];
    const { proposition } = fc.letrec<{ proposition: Proposition }>((tie) => ({
      proposition: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom("P", "Q", "R"),
        fc.tuple(fc.constant("NOT"), tie("proposition")),
        fc.tuple(fc.constantFrom("AND", "OR"), tie("proposition"), tie("proposition")),
      ),
    }));
    const text = (p: Proposition): string => (typeof p === "string" ? p : `(${p.map(text).join(" ")})`);
    const holds = (p: Proposition, world: number): boolean => {
      if (typeof p === "string") return ((world >> "PQR".indexOf(p)) & 1) === 1;
      const parts = p.slice(1).map((part) => holds(part, world));
      return p[0] === "NOT" ? !parts[0] : p[0] === "AND" ? parts.every(Boolean) : parts.some(Boolean);
    };
    const { fit } = await open();
    fit(readFileSync(new URL("examples/wang.fit", import.meta.url), "utf8"));
    const verdicts = { true: 0, false: 0 };
    const side = fc.array(proposition, { maxLength: 2 });
    fc.assert(
      fc.property(side, side, (left, right) => {
        const valid = [0, 1, 2, 3, 4, 5, 6, 7].every(
          (world) => left.some((p) => !holds(p, world)) || right.some((p) => holds(p, world)),
        );
        const [quotedLeft, quotedRight] = [left, right].map((all) => all.map((p) => `'${text(p)}`).join(" "));
        expect(fit(`(WANG ${quotedLeft} ARROW ${quotedRight})`)[0]).toMatch(valid ? /^\(WANG / : /^jF$/);
        verdicts[`${valid}`]++;
      }),
      { seed: 1983, numRuns: 200 },
    );
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(30);
  });
});

describe("errors", () => {
  test.each([
    ["(LIST A)\n(LIST (B\n(LIST C)", ["(A)", "unparsed 2:1 This ( is never closed.", "(C)"]],
    ["(LIST\n  ? X)", ["unparsed 2:3 Expected a variable's name after ?."]],
    ["A )", ["A", "unparsed 1:3 This ) closes nothing."]],
    ["(".repeat(5000) + ")".repeat(5000), ["unparsed 1:402 This is nested more than 400 deep."]],
  ])("give line and column (%#)", async (text, lines) => {
    expect(await run(text)).toEqual(lines);
  });

  test.each([
    ["(GLOBAL ((>(F ?X) (F (ADD1 <X))))) (F 0)", "call-depth", "25,000 nested calls"],
    ["(GLOBAL ((>(F ?X) (F (LIST <X <X))))) (F 0)", "steps", "1,000,000 steps"],
    ["(GLOBAL (r(F LIST))) (F 0)", "nesting", "500 nested lists"],
    ["(GLOBAL ((>(F ?X) (F (TIMES <X <X))))) (F 2)", "digits", "20,000 digits"],
  ])("a runaway meets its budget: %s", async (text, limit, budget) => {
    const [stopped, next] = (await open()).results("fit", `${text} (ADD1 1)`);
    expect(stopped).toMatchObject({ outcome: "refused", limit, reply: expect.stringContaining(budget) });
    expect(next?.reply).toBe("2");
  });
});
