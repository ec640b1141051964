import { describe, expect, test } from "vitest";
import { atom } from "../../src/kb/logic/build.js";
import type { Proof } from "../../src/kb/proof/proof.js";
import { createDialogue } from "../../src/library/session.js";
import { individual } from "../../src/nl/predicates.js";
import { derive } from "../../src/nl/write/derivation.js";
import { explain } from "../../src/nl/write/explanation.js";
import { treeLines } from "../../src/nl/write/tree.js";

const { writer } = createDialogue();
const source = { file: "f", line: 1, column: 1, text: "P0 is red." };

/** Each step uses the one before it `uses` times, through steps of its own. */
function ladder(height: number, uses: number): Proof {
  let proof: Proof = { claim: atom("red", individual("P0")), rule: "stated", from: [], source };
  for (let level = 1; level <= height; level++) {
    const below = proof;
    const sides = ["big", "old"].map(
      (word): Proof => ({ claim: atom(word, individual(`P${level}`)), rule: "definition", from: [below] }),
    );
    proof = {
      claim: atom("red", individual(`P${level}`)),
      rule: "definition",
      from: uses === 1 ? [below] : sides,
    };
  }
  return proof;
}

describe("a proof as a tree", () => {
  test("names a shared step the second time", () => {
    expect(treeLines(derive([ladder(2, 2)], writer), "f")).toEqual([
      '"P2" is red.',
      '├─ "P2" is big.',
      '│  └─ "P1" is red.',
      '│     ├─ "P1" is big.',
      "│     │  └─ P0 is red. (line 1)",
      '│     └─ "P1" is old.',
      "│        └─ P0 is red. (line 1)",
      '└─ "P2" is old.',
      '   └─ "P1" is red. (shown above)',
    ]);
  });

  test("grows with the steps, not with the paths through them", () => {
    expect(treeLines(derive([ladder(200, 2)], writer)).length).toBeLessThan(1000);
  });

  test("keeps lines short at any depth", () => {
    const lines = treeLines(derive([ladder(30_000, 1)], writer), "f");
    expect(lines.reduce((most, line) => Math.max(most, line.length), 0)).toBeLessThan(80);
    expect(lines.at(-1)).toContain("P0 is red. (line 1)");
  });
});

test("a long explanation keeps its two ends", () => {
  const lines = explain([ladder(30_000, 1)], writer, "f");
  expect(lines).toHaveLength(21);
  expect([lines[0], lines[10], lines[20]]).toEqual([
    "P0 is red. (line 1)",
    "... 29,981 more steps ...",
    'So "P30000" is red.',
  ]);
});
