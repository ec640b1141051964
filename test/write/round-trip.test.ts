/** Whatever the writer says, the reader reads back as the same form. */
import fc from "fast-check";
import { expect, test } from "vitest";
import * as b from "../../src/kb/logic/build.js";
import type { Formula, Term } from "../../src/kb/logic/formula.js";
import { freeVariables } from "../../src/kb/logic/traverse.js";
import { createDialogue } from "../../src/library/session.js";
import { individual, predicateKey } from "../../src/nl/predicates.js";
import { sentences } from "../../src/nl/read/sentences.js";
import { canonicalKey } from "../../src/nl/write/canonical.js";

const dialogue = createDialogue();
const { writer } = dialogue;
const WORDS = `Al is a wumpus. Bo is a cat. Cy is an otter. Al is red. Bo is brave. Bo is Al's tutor. Al sings. Al likes Bo.
  Al gives Bo to Cy. Al is afraid of Bo. Al can swim. Al lives in Oslo.`;
Array.from(dialogue.run(sentences(WORDS, "words")));

function verb(lemma: string, object: boolean, prepositions: string[] = [], modal?: string): string {
  return predicateKey({ kind: "verb", lemma, adverbs: [], object, prepositions, ...(modal && { modal }) });
}

const PREDICATES: [string, number][] = [
  ...["wumpus", "cat", "otter", "red", "brave", verb("sing", false), verb("swim", false, [], "can")].map(
    (it): [string, number] => [it, 1],
  ),
  ["tutor", 2],
  [verb("like", true), 2],
  [verb("live", false, ["in"]), 2],
  [predicateKey({ kind: "copula", word: "afraid", prepositions: ["of"] }), 2],
  [verb("give", true, ["to"]), 3],
];
const NAMES = ["Al", "Bo", "Cy"].map(individual);

/** An atom that holds the innermost variable, if there is one, and no term twice. */
function atoms(bound: string[]): fc.Arbitrary<Formula> {
  const variables = bound.map(b.variable);
  return fc.constantFrom(...PREDICATES).chain(([predicate, arity]) => {
    const own = variables.slice(-1);
    const size = { minLength: arity - own.length, maxLength: arity - own.length };
    return fc
      .shuffledSubarray<Term>([...variables.slice(0, -1), ...NAMES], size)
      .chain((others) => fc.shuffledSubarray([...own, ...others], { minLength: arity }))
      .map((args) => b.atom(predicate, ...args));
  });
}

function formulas(depth: number, bound: string[] = []): fc.Arbitrary<Formula> {
  if (depth === 0) return atoms(bound);
  const name = `v${bound.length}`;
  const [part, body] = [formulas(depth - 1, bound), formulas(depth - 1, [...bound, name])];
  const pair = fc.tuple(part, part);
  const restricted = fc.tuple(atoms([...bound, name]), body);
  return fc.oneof(
    atoms(bound),
    part.map(b.not),
    pair.map((parts) => b.and(...parts)),
    pair.map((parts) => b.or(...parts)),
    pair.map((parts) => b.implies(...parts)),
    pair.map((parts) => b.iff(...parts)),
    restricted.map((parts) => b.forall(name, b.implies(...parts))),
    restricted.map((parts) => b.exists(name, b.and(...parts))),
    restricted.map((parts) => b.atLeast(2, name, b.and(...parts))),
    atoms([...bound, name]).map((fact) => b.forall(name, fact)),
    atoms([...bound, name]).map((fact) => b.exactly(2, name, fact)),
    atoms(bound).map(b.unproved),
    atoms(bound).map((fact) => b.likely(fact)),
    part.map((belief): Formula => ({ kind: "believes", agent: individual("Cy"), body: belief })),
  );
}

function readBack(text: string): string {
  const parts = [...sentences(text, "test")].map((source) => {
    const reading = dialogue.read(source);
    if (reading.kind !== "understood") throw new Error(`${text}\n${reading.message}`);
    const { meaning } = reading;
    if (meaning.kind === "statement") return meaning.formula;
    if (meaning.kind !== "question" || !("formula" in meaning.question)) throw new Error(text);
    return closed(meaning.question.formula);
  });
  return canonicalKey(b.and(...parts));
}

function closed(formula: Formula): Formula {
  return freeVariables(formula).reduce((body, name) => b.atLeast(1, name, body), formula);
}

const RUNS = { seed: 1972, numRuns: 300 };

test("a statement reads back as the same form", () => {
  fc.assert(
    fc.property(formulas(2), (formula) => {
      for (const text of [writer.statement(formula), writer.exact(formula)]) {
        expect(readBack(text), text).toBe(canonicalKey(formula));
      }
    }),
    RUNS,
  );
});

test("a question reads back as the same form", () => {
  fc.assert(
    fc.property(formulas(1), formulas(1, ["x"]), (formula, open) => {
      fc.pre(freeVariables(open).length === 1);
      const whether = writer.question({ kind: "whether", formula });
      expect(readBack(whether), whether).toBe(canonicalKey(formula));
      const which = writer.question({ kind: "which", variables: ["x"], formula: open });
      expect(readBack(which), which).toBe(canonicalKey(closed(open)));
    }),
    RUNS,
  );
});

test("any name and any word read back from the exact form", () => {
  const awkward = fc.constantFrom(
    "not",
    "Robins",
    "X",
    "34",
    "every cat",
    'a "b"',
    "St. Ives.",
    "x`y",
    "Al and Bo",
    "#1",
    "a => b",
  );
  const text = fc.oneof(awkward, fc.stringMatching(/^[a-z][ -~]{0,10}[a-z]$/));
  fc.assert(
    fc.property(text, text, (name, word) => {
      const own = createDialogue();
      const formula = b.atom(own.vocabulary.learnWord(word, "noun"), individual(name), individual("Bo"));
      const written = own.writer.exact(formula);
      const fresh = createDialogue();
      expect([...fresh.run(sentences(written, "test"))], written).toEqual([]);
      expect(
        fresh.kb.statements.map((it) => canonicalKey(it.formula)),
        written,
      ).toEqual([canonicalKey(formula)]);
    }),
    { ...RUNS, numRuns: 100 },
  );
});
