/** Running a test case: its text in a fresh knowledge base, with every proof checked. */
import { tidy } from "../formats/text/decode.js";
import { FALSE, not } from "../kb/logic/build.js";
import type { Formula } from "../kb/logic/formula.js";
import { formulaKey } from "../kb/logic/key.js";
import { checkProof } from "../kb/proof/check.js";
import type { Statement } from "../kb/statement.js";
import type { Dialogue } from "../nl/dialogue/dialogue.js";
import { agrees, type Got, got } from "../nl/dialogue/expectation.js";
import type { Result } from "../nl/dialogue/result.js";
import { sentences } from "../nl/read/sentences.js";
import { createDialogue } from "./session.js";

export interface Case {
  readonly id: string | number;
  readonly text: string;
  readonly expect?: readonly Got[];
}

export interface Verdict {
  readonly results: readonly Result[];
  readonly got: readonly Got[];
  /** What is wrong with each proof that does not stand up. */
  readonly flaws: readonly string[];
  /** Undefined if the case expects nothing. */
  readonly pass: boolean | undefined;
}

function isGot(value: unknown): value is Got {
  const isText = (each: unknown): boolean => typeof each === "string";
  const isRow = (each: unknown): boolean => isText(each) || (Array.isArray(each) && each.every(isText));
  return isText(value) || (Array.isArray(value) && value.every(isRow));
}

/** Returns what is wrong with the line, if it is not a case. */
export function parseCase(line: string, number: number): Case | string {
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch {
    return "this line is not JSON";
  }
  const { id = number, text, expect } = Object(value) as Record<string, unknown>;
  if (typeof text !== "string") return 'a case needs a "text" that is a string';
  if (typeof id !== "string" && typeof id !== "number") return '"id" must be a string or a number';
  if (expect === undefined) return { id, text };
  if (Array.isArray(expect) && expect.every(isGot)) return { id, text, expect };
  return '"expect" must be an array of outcomes and arrays of strings';
}

/** What the proof of a result must conclude, where that is one formula. */
function goal({ outcome }: Result, asked: Formula | undefined): Formula | undefined {
  if (outcome === "contradiction") return FALSE;
  if (outcome === "yes") return asked;
  return outcome === "no" && asked ? not(asked) : undefined;
}

function flawsIn(result: Result, dialogue: Dialogue): string[] {
  const evidence = dialogue.evidence(result);
  if (!evidence) return [];
  const { kb, writer } = dialogue;
  const { question, refused } = evidence;
  // Statements are told in batches, so later ones may be stored by the time a refusal is reported.
  const earlier = ({ source }: Statement): boolean =>
    source.file !== result.file || (source.line - result.line || source.column - result.column) < 0;
  const statements = refused ? [...kb.statements.filter(earlier), refused] : kb.statements;
  const wanted = goal(result, question?.kind === "whether" ? question.formula : undefined);
  return evidence.proofs().flatMap((proof) => {
    if (wanted && formulaKey(proof.claim) !== formulaKey(wanted))
      return `it proves "${writer.clause(proof.claim)}" instead`;
    const flaw = checkProof(proof, { statements, postulates: kb.postulates, closedWorld: kb.closedWorld });
    return flaw ? `step "${writer.clause(flaw.step.claim)}" (${flaw.step.rule}): ${flaw.reason}` : [];
  });
}

export function runCase({ id, text, expect }: Case): Verdict {
  const dialogue = createDialogue({ recording: false });
  const results: Result[] = [];
  const flaws: string[] = [];
  for (const result of dialogue.run(sentences(tidy(text), String(id), 1))) {
    if (result.outcome === "stored" || result.outcome === "redundant" || result.outcome === "forgotten")
      continue;
    results.push(result);
    flaws.push(...flawsIn(result, dialogue).map((flaw) => `bad proof for "${result.text}": ${flaw}`));
  }
  const outcomes = results.map(got);
  const agreed =
    outcomes.length === expect?.length && expect.every((it, index) => agrees(outcomes[index] ?? "", it));
  return { results, got: outcomes, flaws, pass: expect && agreed && flaws.length === 0 };
}
