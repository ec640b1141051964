import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "../../src/formats/clauses/parser.js";
import { showTerm } from "../../src/formats/clauses/terms.js";
import { NOTATIONS, openNotation } from "../../src/formats/notation.js";
import { isFault } from "../../src/formats/notations/script.js";
import { amount } from "../../src/kb/logic/build.js";
import type { Term } from "../../src/kb/logic/formula.js";
import { formatRational, parseRational } from "../../src/kb/logic/rational.js";
import { individual } from "../../src/nl/predicates.js";
import { open } from "./session.js";

const PIECES = {
  trac: "#( ##( ( ) ) ) , , ; ' & ** *X* X 1 DS SS CL EQ RS PS DR KR RL RLI RLR INT AD DV EDIT SHOW PRIME TABLE".split(
    " ",
  ),
  clauses: '+ - p q ( ) ) , *x *y * _ a 1 1.5 . : ! | { } " # not( Plus( +p( -q( -p(*x)'.split(" "),
  fit: "( ( ) ) ) ' ` # % \\ r o ?X >Y <X `X |?Z > : \" ; A 1 ID AB TRAFO GLOBAL LOCAL DEPTH ANDTH LIST".split(
    " ",
  ),
};

/** Programs that are well formed get past the parser, into the evaluator. */
function wellFormed(name: keyof typeof PIECES): fc.Arbitrary<string> {
  const words = fc.constantFrom(...PIECES[name].filter((piece) => /^[*?<>`|]*\w*\*?$/.test(piece)));
  const { item } = fc.letrec<{ item: string }>((tie) => ({
    item: fc.oneof(
      { maxDepth: 3 },
      words,
      fc
        .tuple(fc.constantFrom("", "", "'", "#", "r"), words, fc.array(tie("item"), { maxLength: 3 }))
        .map(([mark, head, rest]) => {
          if (name === "fit") return `${mark}(${[head, ...rest].join(" ")})`;
          return name === "trac" ? `#(${[head, ...rest].join()})` : `p(${[head, ...rest].join()})`;
        }),
    ),
  }));
  const line =
    name === "clauses"
      ? fc.tuple(fc.constantFrom("+", "-", "+q(*x) -"), item).map((parts) => parts.join(""))
      : item;
  return fc.array(line, { maxLength: 4 }).map((lines) => lines.join("\n"));
}

function soup(pieces: readonly string[]): fc.Arbitrary<string> {
  const piece = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...pieces) },
    { weight: 3, arbitrary: fc.constantFrom(" ", " ", "\n", "\n ", "\t", "\r\n") },
    { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 2 }) },
  );
  return fc.array(piece, { maxLength: 30, size: "max" }).map((parts) => parts.join(""));
}

const DEFINITIONS = soup(
  'R = = A B / .A. .V. .N. .CON. .EQ. .NE. (x,y) (x) (A) x y "c" " , R= R(x,y)='.split(" "),
).map((text) => `#(DDR,(${text}))#(RL,R,a,**)`);

test.each([
  ...NOTATIONS.flatMap((name) => [
    [name, "noise", soup(PIECES[name])] as const,
    [name, "programs", wellFormed(name)] as const,
  ]),
  ["trac", "definitions", DEFINITIONS] as const,
])("%s survives random %s, and places every result in the text", async (name, _, texts) => {
  const outcomes = new Set<string>();
  await fc.assert(
    fc.asyncProperty(texts, async (text) => {
      const { dialogue, results } = await open();
      const lines = text.split(/\r\n?|\n/);
      (await openNotation(name, dialogue)).unfinished(text);
      for (const { line, column, outcome } of results(name, text)) {
        expect(column).toBeGreaterThan(0);
        expect(column).toBeLessThanOrEqual((lines[line - 1]?.length ?? -1) + 1);
        outcomes.add(outcome);
      }
    }),
    { seed: 8, numRuns: Number(process.env.FUZZ_RUNS ?? 300) },
  );
  expect(outcomes.size).toBeGreaterThan(0);
});

test("a clause term reads back as it was written", () => {
  const constant = (text: string): Term => {
    const number = parseRational(text);
    return number ? amount(number) : individual(text);
  };
  const { term } = fc.letrec<{ term: Term }>((tie) => ({
    term: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("a", "b c", "1", "-2", "0.5", "1/3", "x-y", '"', "_", "*", "3d").map(constant),
      fc
        .tuple(
          fc.constantFrom("f", ".", ".", ":", "!", "&"),
          fc.array(tie("term"), { minLength: 1, maxLength: 3 }),
        )
        .map(([functor, args]): Term => ({ kind: "compound", functor, args })),
    ),
  }));
  fc.assert(
    fc.property(term, (written) => {
      const text = showTerm(written, (each) =>
        each.kind === "amount" ? formatRational(each.value) : each.kind === "name" ? each.text : "",
      );
      const [clause] = parse(`+p(${text})`, constant);
      expect(clause && !isFault(clause) ? clause.heads[0]?.args : clause).toEqual([written]);
    }),
    { seed: 8, numRuns: 2000 },
  );
});

test("phrasings survive random patterns and sentences", async () => {
  const words = soup(
    "X X Y Y Z is are and not reports to a of 's there gives lift Ann who does if then ?"
      .split(" ")
      .map((word) => `${word} `),
  );
  const tidy = words.map((text) =>
    text
      .replace(/["“”\s]+/g, " ")
      .split(" ")
      .slice(0, 6)
      .join(" "),
  );
  await fc.assert(
    fc.asyncProperty(tidy, words, async (pattern, sentence) => {
      const { results } = await open();
      const all = [
        ...results("english", `"${pattern}" means "Y is X's manager".`),
        ...results("english", sentence, { echo: true }),
      ];
      expect(JSON.stringify(all)).not.toContain("ǂ");
    }),
    { seed: 8, numRuns: Number(process.env.FUZZ_RUNS ?? 300) },
  );
});
