/** Views, suppositions and defaults, each held against the first-order theory that it amounts to. */
import assert from "node:assert/strict";
import type { KnowledgeBase } from "../../src/kb/front-door.js";
import { createKnowledgeBase } from "../../src/kb/knowledge-base.js";
import { not } from "../../src/kb/logic/build.js";
import type { Formula } from "../../src/kb/logic/formula.js";
import { name, parse, statement } from "./notation.js";
import { consistent } from "./oracle.js";
import { askChecked, question } from "./session.js";
import { parseAll } from "./theories.js";
import { assertTrueAnswer } from "./truth.js";

/** Tells each sentence in the given wording, and returns those that were stored. */
function tellAll(
  kb: KnowledgeBase,
  texts: readonly string[],
  wording = (text: string): string => text,
): Formula[] {
  const stored = (text: string): boolean =>
    kb.tell([statement(wording(text), kb.statements.length + 1)])[0]?.outcome === "stored";
  return parseAll(texts.filter(stored));
}

type World = (
  common: readonly string[],
  special: readonly string[],
  questions: readonly string[],
) => string[];

export const WORLDS: Readonly<Record<string, World>> = {
  "a view is its beliefs with the common knowledge, and leaks nothing": (common, beliefs, questions) => {
    const kb = createKnowledgeBase({});
    const known = tellAll(kb, common);
    const believed = tellAll(kb, beliefs, (text) => `A believes (${text})`);
    tellAll(kb, ["B inherits A"]);
    return questions.flatMap((text) => {
      const asked = question(text);
      assertTrueAnswer(askChecked(kb, asked), asked, known, consistent);
      return ["A", "B"].map((agent) => {
        const answer = askChecked(kb, { kind: "according-to", agent: name(agent), question: asked });
        if (consistent([...known, ...believed]))
          assertTrueAnswer(answer, asked, [...known, ...believed], consistent);
        else if (asked.kind === "whether" && (answer.outcome === "yes" || answer.outcome === "no")) {
          const claim = answer.outcome === "yes" ? asked.formula : not(asked.formula);
          assert.ok(
            !consistent(believed) || consistent([...believed, claim]) !== false,
            `against the beliefs: ${text}?`,
          );
        }
        return answer.outcome;
      });
    });
  },

  "a supposition holds for its question only": (common, [supposed = "true"], questions) => {
    const kb = createKnowledgeBase({});
    const known = tellAll(kb, common);
    const all = [...known, parse(supposed)];
    return questions.map((text) => {
      const asked = question(text);
      const answer = kb.ask({ kind: "supposing", supposition: parse(supposed), question: asked });
      if (consistent(all)) assertTrueAnswer(answer, asked, all, consistent);
      else if (consistent(all) === false)
        assert.equal(answer.outcome, "refused", `impossible supposition: ${text}?`);
      assertTrueAnswer(askChecked(kb, asked), asked, known, consistent);
      return answer.outcome;
    });
  },

  "defaults add to what is probable, and never to what is certain": (common, usual, questions) => {
    const kb = createKnowledgeBase({});
    const known = tellAll(kb, common);
    const hedged = (text: string): string =>
      text.includes("->") ? text.replace("->", "-> likely") : `likely (${text})`;
    const all = [...known, ...tellAll(kb, usual, hedged)];
    return questions.map((text) => {
      const asked = question(text);
      const answer = askChecked(kb, asked);
      if (asked.kind !== "whether" || !answer.outcome.startsWith("probably")) {
        assertTrueAnswer(
          answer.outcome === "unknown" ? { ...answer, missing: [] } : answer,
          asked,
          known,
          consistent,
        );
        return answer.outcome;
      }
      const claim = answer.outcome === "probably" ? asked.formula : not(asked.formula);
      assert.ok(consistent(all, [not(claim)]) !== true, `not even probable: ${text}?`);
      assert.ok(consistent(known, [claim]) !== false, `probable though impossible: ${text}?`);
      assert.ok(consistent(known, [not(claim)]) !== false, `probable though certain: ${text}?`);
      const opposite = kb.ask({ kind: "whether", formula: not(claim) }).outcome;
      assert.ok(opposite !== "probably", `probable both ways: ${text}?`);
      return answer.outcome;
    });
  },
};
