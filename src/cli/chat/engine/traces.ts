/** The last answer's proof: printed as a tree, and in all its views for the explorer. */
import { basename } from "node:path";
import { formatOf } from "../../../formats/load.js";
import type { Proof } from "../../../kb/proof/proof.js";
import type { Dialogue } from "../../../nl/dialogue/dialogue.js";
import type { Derivation } from "../../../nl/dialogue/result.js";
import type { Meaning } from "../../../nl/reading.js";
import { ANSWERS, allSteps, derive } from "../../../nl/write/derivation.js";
import { stepText } from "../../../nl/write/reasons.js";
import { oneLine } from "../../../nl/write/sources.js";
import { type Outline, outlineOf, outlineRows } from "../text/outline.js";
import { type Row, remark, type Span, span } from "../text/rows.js";
import { TYPED } from "./desk.js";
import { engineView } from "./engine-view.js";

const ROWS_PRINTED = 24;
const MOST_PROOFS = 500;

/** A stated step is given in the user's own words, unless those are a row of data. */
function stepSpans(step: Derivation): Span[] {
  const { claim, source } = step;
  if (!source) return [span(claim), span(stepText(step).slice(claim.length), "dim")];
  const where = source.file === TYPED ? "you said" : `${basename(source.file)}:${source.line}`;
  return [span(formatOf(source.file) === "L" ? oneLine(source.text) : claim), span(` (${where})`, "dim")];
}

function englishView(proofs: readonly Proof[], dialogue: Dialogue): Outline {
  const root = derive(proofs, dialogue.writer);
  const roots = root.rule === ANSWERS ? root.from : [root];
  return outlineOf("English", roots, (step) => ({ spans: stepSpans(step), below: step.from }));
}

async function callsView(
  sentence: Meaning | undefined,
  proofs: readonly Proof[],
  dialogue: Dialogue,
): Promise<Outline> {
  const { asCalls } = await import("../../../formats/trac/as-calls.js");
  const stated = allSteps(proofs).filter((step) => step.rule === "stated");
  const meanings = new Map<string, Meaning>();
  if (sentence?.kind === "question") meanings.set(dialogue.writer.question(sentence.question), sentence);
  const formulas = [
    ...(sentence?.kind === "statement" ? [sentence.formula] : []),
    ...stated.map((it) => it.claim),
  ];
  for (const formula of formulas)
    meanings.set(dialogue.writer.statement(formula), { kind: "statement", formula });
  type Item = { readonly spans: Span[]; readonly below: Item[] };
  const items = [...meanings].map(([text, meaning]): Item => {
    const calls = asCalls(meaning, dialogue.vocabulary) ?? [];
    return {
      spans: [span(text), span(calls.length > 0 ? "" : "  beyond TRAMP's calls", "dim")],
      below: calls.map((call) => ({ spans: [span(call, "accent")], below: [] })),
    };
  });
  return outlineOf("TRAMP calls", items, (item) => item);
}

function lastProofs(dialogue: Dialogue): readonly Proof[] {
  return dialogue.lastProofs().slice(0, MOST_PROOFS);
}

/** `sentence` is the last one typed. A statement has no proof, but can still be seen as calls. */
export async function traceViews(sentence: Meaning | undefined, dialogue: Dialogue): Promise<Outline[]> {
  const proofs = lastProofs(dialogue);
  const views = [englishView(proofs, dialogue), engineView(proofs, dialogue.writer)];
  return [...views, await callsView(sentence, proofs, dialogue)].filter(({ roots }) => roots.length > 0);
}

export function foldedRows(outline: Outline, budget: number): Row[] {
  const { rows, folded } = outlineRows(outline, budget);
  return folded ? [...rows, remark("Ctrl-O unfolds the rest.")] : rows;
}

/** Empty if the last answer has no proof. */
export function traceRows(dialogue: Dialogue): Row[] {
  const others = dialogue.lastProofs().length - MOST_PROOFS;
  const rows = foldedRows(englishView(lastProofs(dialogue), dialogue), ROWS_PRINTED);
  return others > 0 ? [...rows, remark(`Ask about any of the last ${others} to see its reason.`)] : rows;
}
