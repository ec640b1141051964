import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { PROGRAMS, runProgram } from "./datalog.js";
import { LAWS } from "./history.js";
import { CLASSES, conversation, FAMILIES, questionsOn, RELATIONS, shaped, theory } from "./theories.js";
import { converseTruly } from "./truth.js";
import { WORLDS } from "./worlds.js";

const seed = 1975;

describe("every outcome agrees with the oracle, and every proof checks", () => {
  test.each(Object.entries(FAMILIES))("%s", (_, sentence) => {
    const outcomes: string[] = [];
    const truthful = fc.property(
      conversation(sentence),
      (script) => void outcomes.push(...converseTruly(script)),
    );
    fc.assert(truthful, { seed, numRuns: 30 });
    expect(outcomes).toEqual(expect.arrayContaining(["yes", "no", "unknown", "values"]));
  });
});

test.each([false, true])("recursive rules give the perfect model (closed world: %s)", (closedWorld) => {
  const replies: string[] = [];
  const perfect = fc.property(PROGRAMS, (script) => void replies.push(...runProgram(script, closedWorld)));
  fc.assert(perfect, { seed, numRuns: 40 });
  expect(replies).toContain("yes");
});

const anySentence = fc.oneof(...Object.values(FAMILIES));
const choices = fc.array(fc.nat(50), { minLength: 5, maxLength: 5 });

test.each(Object.entries(LAWS))("%s", (_, law) => {
  fc.assert(fc.property(theory(anySentence), theory(questionsOn(anySentence), 4), choices, law), {
    seed,
    numRuns: 25,
  });
});

const plain = shaped(...CLASSES, ...RELATIONS.slice(0, 8));
const simple = shaped("$L($N)", "all x ($P(x) -> $L(x))", "all x ($P(x) & $L(x) -> $L(x))");

test.each(Object.entries(WORLDS))("%s", (_, world) => {
  const outcomes: string[] = [];
  const holds = fc.property(
    theory(plain, 6),
    theory(simple, 5),
    theory(questionsOn(simple), 5),
    (...parts) => void outcomes.push(...world(...parts)),
  );
  fc.assert(holds, { seed, numRuns: 30 });
  expect(outcomes).toEqual(expect.arrayContaining(["yes", "no", "unknown"]));
});
