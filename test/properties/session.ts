/** Driving a knowledge base from the test notation, with every proof checked on the way. */
import assert from "node:assert/strict";
import type { KnowledgeBase } from "../../src/kb/front-door.js";
import { not } from "../../src/kb/logic/build.js";
import type { Formula } from "../../src/kb/logic/formula.js";
import { formulaKey } from "../../src/kb/logic/key.js";
import { freeVariables } from "../../src/kb/logic/traverse.js";
import { checkProof } from "../../src/kb/proof/check.js";
import { type Proof, steps } from "../../src/kb/proof/proof.js";
import type { Answer, Question, Rows } from "../../src/kb/question.js";
import type { Statement } from "../../src/kb/statement.js";
import { parse, show, showProof, showTerm, statement } from "./notation.js";

export function statements(texts: readonly string[]): Statement[] {
  return texts.map((text, place) => statement(text, place + 1));
}

/** A formula with free variables asks which things satisfy it. */
export function question(text: string): Question {
  const formula = parse(text);
  const variables = freeVariables(formula);
  return variables.length > 0 ? { kind: "which", variables, formula } : { kind: "whether", formula };
}

export function rowsOf(rows: Rows): string[][] {
  return Array.from({ length: rows.length }, (_, row) =>
    Array.from({ length: rows.width }, (_, column) => showTerm(rows.at(row, column))),
  );
}

export function assertSound(proof: Proof, knowledge: Parameters<typeof checkProof>[1]): void {
  const flaw = checkProof(proof, knowledge);
  if (flaw)
    assert.fail(`flaw: ${flaw.reason} at ${flaw.step.rule} ${show(flaw.step.claim)}\n${showProof(proof)}`);
}

function assertProves(proof: Proof, claim: Formula): void {
  const key = (formula: Formula): string =>
    formula.kind === "not" && formula.body.kind === "not" ? key(formula.body.body) : formulaKey(formula);
  assert.ok(
    key(proof.claim) === key(claim),
    `proves something else: ${show(proof.claim)} for ${show(claim)}`,
  );
}

export function askChecked(kb: KnowledgeBase, asked: Question): Answer {
  const answer = kb.ask(asked, { proofs: true });
  if (answer.outcome === "values") {
    if (asked.kind === "which")
      assert.equal(answer.proofs.length, answer.rows.length, "a proof for each row");
    for (const proof of answer.proofs) assertSound(proof, kb);
    if (answer.indefinite) assertSound(answer.indefinite.proof, kb);
  } else if ("proof" in answer) {
    assertSound(answer.proof, kb);
    const affirmed = answer.outcome === "yes" || answer.outcome === "probably";
    if (asked.kind === "whether") assertProves(answer.proof, affirmed ? asked.formula : not(asked.formula));
    const byDefault = steps(answer.proof).some(({ rule }) => rule === "default");
    assert.ok(!byDefault || answer.outcome.startsWith("probably"), "a certain answer rests on a default");
  }
  return answer;
}

/** The answer in a word or a list. Undefined if the search was cut short. */
export function reply(kb: KnowledgeBase, text: string): string | undefined {
  const answer = askChecked(kb, question(text));
  if ("limit" in answer && answer.limit) return undefined;
  return answer.outcome === "values" ? `[${rowsOf(answer.rows).sort().join(" ")}]` : answer.outcome;
}

export function assertSameAnswers(
  one: KnowledgeBase,
  other: KnowledgeBase,
  questions: readonly string[],
): void {
  for (const text of questions) {
    const [a, b] = [reply(one, text), reply(other, text)];
    assert.ok(a === undefined || b === undefined || a === b, `answers differ: ${text}? ${a} against ${b}`);
  }
}
