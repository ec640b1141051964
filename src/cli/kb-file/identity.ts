/** Keys by which two dialogues can be seen to know the same. */
import { notationOf } from "../../formats/notation.js";
import type { Formula } from "../../kb/logic/formula.js";
import { formulaKey } from "../../kb/logic/key.js";
import type { Source, Statement } from "../../kb/statement.js";
import type { Change } from "../../nl/dialogue/change.js";
import type { Dialogue } from "../../nl/dialogue/dialogue.js";
import { fold } from "../../nl/predicates.js";
import type { Meaning } from "../../nl/reading.js";
import { canonicalKey } from "../../nl/write/canonical.js";

export type Forgetting = Extract<Change, { kind: "forget" }>;
export type Addition = Exclude<Change, Forgetting>;

function claimKey(formula: Formula): string {
  return formula.kind === "atom" ? formulaKey(formula) : canonicalKey(formula);
}

/** SHOW, EDIT and KDR know a TRAMP definition by its text, so its English would not be the same thing. */
export function isKeptVerbatim(statement: Statement): boolean {
  return notationOf(statement) === "trac" && statement.formula.kind !== "atom";
}

function statementKey(statement: Statement): string {
  return isKeptVerbatim(statement) ? statement.source.text : claimKey(statement.formula);
}

/** Undefined for a meaning that adds nothing. */
export function meaningKey(meaning: Meaning): string | undefined {
  switch (meaning.kind) {
    case "statement":
      return claimKey(meaning.formula);
    case "use":
      return `use ${fold(meaning.library)}`;
    case "close-world":
      return "closed world";
    case "phrasing":
      return `phrasing ${JSON.stringify([meaning.pattern, meaning.replacement])}`;
    default:
      return undefined;
  }
}

export function additionKey(change: Addition): string {
  if (change.kind === "statement") return statementKey(change.statement);
  return meaningKey(change.kind === "phrasing" ? { kind: "phrasing", ...change.phrasing } : change) ?? "";
}

export function sourceOf(change: Change): Source {
  if (change.kind === "statement") return change.statement.source;
  return change.kind === "phrasing" ? change.phrasing.source : change.source;
}

export function forgottenKeys({ statements, phrasing }: Forgetting): string[] {
  return [
    ...statements.map(statementKey),
    ...(phrasing ? [additionKey({ kind: "phrasing", phrasing })] : []),
  ];
}

export function knowledge({ kb, libraries, phrasings }: Dialogue): Set<string> {
  const keys = new Set(kb.statements.map(statementKey));
  const settings: Meaning[] = [
    ...libraries.map((library) => ({ kind: "use" as const, library })),
    ...phrasings.map((phrasing) => ({ kind: "phrasing" as const, ...phrasing })),
    ...(kb.closedWorld ? [{ kind: "close-world" as const }] : []),
  ];
  for (const setting of settings) keys.add(meaningKey(setting) ?? "");
  return keys;
}
