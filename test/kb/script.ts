/**
 * Runs a script against a fresh knowledge base, checking every proof. A line is a formula to tell,
 * `? F` to ask, `x, y ? F` for values or `# x ? F` for a count; `=> RESULT` says what must come of it.
 */
import { expect } from "vitest";
import { createKnowledgeBase } from "../../src/kb/knowledge-base.js";
import { checkProof } from "../../src/kb/proof/check.js";
import { parse, show, showProof, showTerm, statement } from "../properties/notation.js";

export function question(text) {
  const [, count, names, formula] = /^(#?)([^?]*)\?(.*)$/.exec(text);
  const variables = names.match(/\w+/g) ?? [];
  if (count) return { kind: "how-many", variable: variables[0], formula: parse(formula) };
  return variables.length > 0
    ? { kind: "which", variables, formula: parse(formula) }
    : { kind: "whether", formula: parse(formula) };
}

export function cells({ length, width, at }) {
  return Array.from({ length }, (_, row) =>
    Array.from({ length: width }, (_, column) => showTerm(at(row, column))).join("-"),
  );
}

export function checked(knowledge, proof, extra = []) {
  const flaw = checkProof(
    proof,
    extra.length > 0
      ? { ...knowledge, closedWorld: knowledge.closedWorld, statements: [...knowledge.statements, ...extra] }
      : knowledge,
  );
  expect(flaw && `${flaw.reason}: ${show(flaw.step.claim)}\n${showProof(proof)}`).toBeUndefined();
  return proof;
}

export function ask(knowledge, asked) {
  const answer = knowledge.ask(typeof asked === "string" ? question(asked) : asked, { proofs: true });
  for (const proof of [answer.proof, answer.indefinite?.proof, ...(answer.proofs ?? [])])
    if (proof) checked(knowledge, proof);
  return answer;
}

function outcomeOf(knowledge, text) {
  if (text === "closed") return knowledge.setClosedWorld(true).outcome;
  if (text.includes("?")) {
    const answer = ask(knowledge, text);
    const outcome =
      answer.outcome === "values"
        ? `[${cells(answer.rows).sort().join(", ")}]`
        : (answer.reason?.kind ?? answer.outcome);
    return answer.limit ? `${outcome} (${answer.limit})` : outcome;
  }
  const told = statement(text);
  const [result] = knowledge.tell([told]);
  if (result.proof) checked(knowledge, result.proof, [told]);
  return result.reason?.kind ?? result.outcome;
}

export function run(script, knowledge = createKnowledgeBase()) {
  for (const line of script.split(/[\n;]/)) {
    const [text, expected = "stored"] = line.split("=>").map((part) => part.trim());
    if (text) expect(`${text} => ${outcomeOf(knowledge, text)}`).toBe(`${text} => ${expected}`);
  }
  return knowledge;
}
