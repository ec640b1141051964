import { expect, test, vi } from "vitest";
import type { KnowledgeBase, Options } from "../../src/kb/front-door.js";
import { runCase } from "../../src/library/cases.js";

vi.mock("../../src/kb/knowledge-base.js", async (original) => {
  const real = await original<{ createKnowledgeBase(options: Options): KnowledgeBase }>();
  return {
    createKnowledgeBase: (options: Options): KnowledgeBase => {
      const kb = real.createKnowledgeBase(options);
      const ask = kb.ask.bind(kb);
      kb.ask = (question) => {
        const answer = ask(question);
        return answer.outcome === "yes" ? { ...answer, proof: { ...answer.proof, from: [] } } : answer;
      };
      return kb;
    },
  };
});

test("a right answer with a bad proof fails its case", () => {
  const verdict = runCase({ id: "a", text: "Cats purr. Tom is a cat. Does Tom purr?", expect: ["yes"] });
  expect(verdict).toMatchObject({ got: ["yes"], pass: false, flaws: [expect.stringContaining("bad proof")] });
});
