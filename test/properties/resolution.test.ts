import fc from "fast-check";
import { expect, test } from "vitest";
import { not } from "../../src/kb/logic/build.js";
import { checkProof } from "../../src/kb/proof/check.js";
import type { Proof } from "../../src/kb/proof/proof.js";
import { refute } from "../../src/kb/resolution/prove.js";
import { parse, statedLeaf, statement } from "./notation.js";
import { consistent } from "./oracle.js";
import { FAMILIES, parseAll, theory } from "./theories.js";

test.each(Object.entries(FAMILIES))("resolution agrees with the oracle on %s", (_, sentence) => {
  const seen = new Set<string>();
  const agrees = fc.property(theory(sentence), sentence, (texts, asked) => {
    const [formulas, goal] = [parseAll(texts), parse(asked)];
    fc.pre(consistent(formulas) === true);
    const statements = formulas.map((formula) => statement(formula));
    const result = refute([{ claim: not(goal), rule: "supposed", from: [] }], statements.map(statedLeaf), {
      steps: 3000,
    });
    seen.add(result.kind);
    if (result.kind === "exhausted") return;
    expect(consistent(formulas, [not(goal)])).not.toBe(result.kind === "refuted");
    if (result.kind === "saturated") return;
    const proof: Proof = { claim: goal, rule: "refutation", from: [result.proof] };
    expect(checkProof(proof, { statements, postulates: [], closedWorld: false })).toBeUndefined();
  });
  fc.assert(agrees, { seed: 1972, numRuns: 50 });
  expect([...seen]).toEqual(expect.arrayContaining(["refuted", "saturated"]));
});
