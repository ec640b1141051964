/** What the knowledge base says, held against an oracle. */
import assert from "node:assert/strict";
import type { KnowledgeBase } from "../../src/kb/front-door.js";
import { createKnowledgeBase } from "../../src/kb/knowledge-base.js";
import { atom, isFalse, not, or } from "../../src/kb/logic/build.js";
import type { Formula } from "../../src/kb/logic/formula.js";
import { contains, substitute } from "../../src/kb/logic/traverse.js";
import type { Answer, Question } from "../../src/kb/question.js";
import type { Statement } from "../../src/kb/statement.js";
import { name, show } from "./notation.js";
import { aliasGroups, consistent, namesIn } from "./oracle.js";
import { askChecked, assertSound, question, rowsOf, statements } from "./session.js";

type Oracle = typeof consistent;

const formulasOf = (said: readonly Statement[]): Formula[] => said.map(({ formula }) => formula);

/** Counts above two are not taken apart, so what follows from them may be missed. */
function hasLargeCount(formulas: readonly Formula[]): boolean {
  return formulas.some((formula) => contains(formula, (part) => part.kind === "at-least" && part.count > 2));
}

/** Says nothing, except that the things the formulas name exist. */
function mention(formulas: readonly Formula[]): Formula {
  return atom("mentioned", ...[...new Set(formulas.flatMap(namesIn))].map(name));
}

export function tellTruly(kb: KnowledgeBase, said: Statement, oracle: Oracle): string {
  const all = formulasOf([...kb.statements, said]);
  const [told] = kb.tell([said]);
  const text = show(said.formula);
  if (told?.outcome === "stored") {
    if (told.limit || hasLargeCount(all)) return "unchecked";
    assert.ok(oracle(all) !== false, `missed contradiction: ${text}`);
    return "stored";
  }
  assert.ok(told?.outcome === "contradiction", `refused: ${text}`);
  assert.ok(oracle(all) !== true, `false contradiction: ${text}`);
  assert.ok(isFalse(told.proof.claim), "a contradiction's proof ends in falsity");
  assert.ok(
    told.clashes.every((clash) => kb.statements.includes(clash)),
    "clashes with something not stated",
  );
  assertSound(told.proof, {
    statements: [...told.clashes, said],
    postulates: kb.postulates,
    closedWorld: false,
  });
  for (const clash of hasLargeCount(all) ? [] : told.clashes) {
    const rest = formulasOf([...told.clashes.filter((other) => other !== clash), said]);
    assert.ok(oracle(rest) !== false, `needless clash: ${show(clash.formula)} with ${text}`);
  }
  return "contradiction";
}

export function assertTrueAnswer(
  answer: Answer,
  asked: Question,
  stated: readonly Formula[],
  oracle: Oracle,
): void {
  assert.ok(asked.kind === "whether" || asked.kind === "which");
  const text = show(asked.formula);
  const follows = (formula: Formula): boolean | undefined => {
    const countermodel = oracle(stated, [not(formula), mention([asked.formula])]);
    return countermodel === undefined ? undefined : !countermodel;
  };
  assert.ok(answer.outcome !== "refused", `refused: ${text}?`);
  const partial = !!answer.limit || hasLargeCount([...stated, asked.formula]);
  if (answer.outcome === "yes") assert.ok(follows(asked.formula) !== false, `WRONG yes: ${text}?`);
  if (answer.outcome === "no") assert.ok(follows(not(asked.formula)) !== false, `WRONG no: ${text}?`);
  if (answer.outcome === "unknown") {
    assert.ok(partial || !follows(asked.formula), `missed yes: ${text}?`);
    assert.ok(partial || !follows(not(asked.formula)), `missed no: ${text}?`);
    for (const hint of partial ? [] : answer.missing) {
      assert.ok(follows(or(not(hint), asked.formula)) !== false, `wrong hint: ${show(hint)} for ${text}?`);
      assert.ok(oracle([...stated, hint]) !== false, `impossible hint: ${show(hint)} for ${text}?`);
    }
  }
  if (answer.outcome !== "values" || asked.kind !== "which") return;
  const instance = (row: readonly string[]): Formula =>
    substitute(
      asked.formula,
      new Map(asked.variables.map((variable, place) => [variable, name(row[place] ?? "")])),
    );
  const rows = rowsOf(answer.rows);
  assert.equal(new Set(rows.map(String)).size, rows.length, `repeated row: ${text}?`);
  for (const row of rows) assert.ok(follows(instance(row)) !== false, `WRONG value: ${row} for ${text}?`);
  if (partial) return;
  const groups = aliasGroups(stated, stated.flatMap(namesIn));
  const tuples = asked.variables.reduce<string[][][]>(
    (all) => all.flatMap((row) => groups.map((group) => [...row, group])),
    [[]],
  );
  for (const tuple of tuples) {
    const listed = rows.some((row) => row.every((value, place) => tuple[place]?.includes(value)));
    const row = tuple.map(([first = ""]) => first);
    assert.ok(listed || !follows(instance(row)), `missed value: ${row} for ${text}?`);
  }
}

/** Tells the sentences, and asks those that end in "?". Returns the outcomes. */
export function converseTruly(script: readonly string[], oracle: Oracle = consistent): string[] {
  const kb = createKnowledgeBase({});
  const outcomes: string[] = [];
  for (const [place, said] of statements(script.map((text) => text.replace("?", ""))).entries()) {
    if (!script[place]?.endsWith("?")) {
      outcomes.push(tellTruly(kb, said, oracle));
      // A contradiction may have gone unseen, and then every answer is right.
      if (outcomes.at(-1) === "unchecked" && oracle(formulasOf(kb.statements)) !== true) break;
      continue;
    }
    const stated = formulasOf(kb.statements);
    // A question can name more things than the statements leave room for.
    if (oracle(stated, [mention([said.formula])]) === false) continue;
    const asked = question(said.source.text);
    const answer = askChecked(kb, asked);
    assertTrueAnswer(answer, asked, stated, oracle);
    outcomes.push("limit" in answer && answer.limit ? "limit" : answer.outcome);
  }
  return outcomes;
}
