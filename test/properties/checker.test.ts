import fc from "fast-check";
import { expect, test } from "vitest";
import { not } from "../../src/kb/logic/build.js";
import { checkProof } from "../../src/kb/proof/check.js";
import { type Proof, steps } from "../../src/kb/proof/proof.js";
import { refute } from "../../src/kb/resolution/prove.js";
import { THEOREMS } from "../resolution/problems.js";
import { name, parse, statedLeaf, statement } from "./notation.js";
import { consistent } from "./oracle.js";
import { FAMILIES, NAMES, parseAll, theory } from "./theories.js";

const bindings = ["x", "y", "z"].flatMap((variable) => NAMES.map((text) => [variable, name(text)] as const));

test.each(Object.entries(FAMILIES))("an accepted step has no countermodel, on %s", (_, sentence) => {
  let accepted = 0;
  const sound = fc.property(theory(sentence, 6), sentence, (texts, concluded) => {
    const statements = texts.map((text) => statement(text));
    const step: Proof = {
      claim: parse(concluded),
      rule: "logic",
      from: statements.map(statedLeaf),
      bindings,
    };
    if (checkProof(step, { statements, postulates: [], closedWorld: false })) return;
    accepted++;
    expect(consistent(parseAll(texts), [not(step.claim)])).not.toBe(true);
  });
  fc.assert(sound, { seed: 1976, numRuns: 100 });
  expect(accepted).toBeGreaterThan(0);
});

/** A copy of the proof with one step changed. */
function tamper(root: Proof, target: Proof, change: Partial<Proof>): Proof {
  const copies = new Map<Proof, Proof>();
  for (const step of steps(root)) {
    const from = step.from.map((premise) => copies.get(premise) ?? premise);
    copies.set(step, { ...step, from, ...(step === target ? change : {}) });
  }
  return copies.get(root) ?? root;
}

test.each(["four monadic premises", "the one is the named one", "at most one", "a comparison in each case"])(
  "no step can be tampered with in the proof of %s",
  (title) => {
    const statements = (THEOREMS[title] ?? "").split("; ").map((text) => statement(text));
    const claim = statements.pop()?.formula ?? parse("false");
    const knowledge = { statements, postulates: [], closedWorld: false };
    const result = refute([{ claim: not(claim), rule: "supposed", from: [] }], statements.map(statedLeaf), {
      steps: 1e4,
    });
    const proof: Proof = { claim, rule: "refutation", from: result.kind === "refuted" ? [result.proof] : [] };
    expect(checkProof(proof, knowledge)).toBeUndefined();
    for (const step of steps(proof)) {
      const changes: Partial<Proof>[] = [
        { claim: not(step.claim) },
        { claim: parse("other(A)") },
        { rule: "meaning" },
      ];
      if (step.from.length > 0) changes.push({ from: [] }, { rule: "supposed", from: [] });
      if (step.source) changes.push({ source: { ...step.source, line: 99 } });
      if (step.bindings?.length)
        changes.push({ bindings: step.bindings.map(([variable]) => [variable, name("Z")]) });
      for (const change of changes) {
        expect(checkProof(tamper(proof, step, change), knowledge)).toBeDefined();
      }
    }
  },
);
