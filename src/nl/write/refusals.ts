/** Replies for what cannot be accepted or answered. */
import { forall, implies, likely } from "../../kb/logic/build.js";
import type { Formula } from "../../kb/logic/formula.js";
import { subformulas } from "../../kb/logic/traverse.js";
import { steps } from "../../kb/proof/proof.js";
import type { Refusal } from "../../kb/question.js";
import type { Source, Statement } from "../../kb/statement.js";
import type { Vocabulary } from "../reading.js";
import { isWord } from "./phrases.js";
import { citedList, oneLine } from "./sources.js";
import { figure, listed } from "./words.js";
import type { Writer } from "./writer.js";

export function refusalReply(reason: Refusal, writer: Writer, here?: string): string {
  switch (reason.kind) {
    case "negation-cycle":
      return "That would make something depend on its own failure to follow, so it has no settled meaning.";
    case "impossible": {
      const sources = [...new Set(steps(reason.proof).flatMap(({ source }) => source ?? []))];
      if (sources.length === 0) return "That cannot be supposed, as it contradicts itself.";
      return `That cannot be supposed, as it contradicts${citedList(sources, here)}`;
    }
    case "unbounded":
      return "That ranges over endlessly many values. Tie each variable to something that I can list.";
    case "incomparable": {
      const terms = listed(reason.terms.slice(0, 3).map(writer.term), "and");
      return `I cannot add or rank ${terms}: that takes amounts that are all in one unit.`;
    }
    case "undefined-arithmetic":
      return "That arithmetic has no value: it divides by zero, mixes units, or uses something that is not a number.";
    case "too-large":
      return `That needs more than ${figure(reason.rows)} rows, which is past my memory budget. Ask something narrower.`;
  }
}

/** `stated` is false if the change was not a statement, such as forgetting one. */
export function contradictionReply(clashes: readonly Source[], here: string, stated: boolean): string {
  if (!stated)
    return `I cannot do that, as these would then contradict each other${citedList(clashes, here)}`;
  if (clashes.length === 0) return "I cannot accept that, as it contradicts itself.";
  const own = clashes.filter(({ file }) => file === here);
  const ordered = [...own, ...clashes.filter(({ file }) => file !== here)];
  const together = clashes.length > 1 ? " these, taken together" : "";
  return `I cannot accept that, as it contradicts${together}${citedList(ordered, here)}`;
}

interface Generalization {
  readonly statement: Statement;
  readonly subject: string;
  /** The noun that it says they are, if it says that. */
  readonly kind: string | undefined;
  readonly softened: Formula;
}

function generalization(statement: Statement, vocabulary: Vocabulary): Generalization[] {
  const { formula } = statement;
  if (formula.kind !== "forall" || formula.body.kind !== "implies") return [];
  const { left, right } = formula.body;
  const subject = left.kind === "and" ? left.parts.find((part) => part.kind === "atom") : left;
  const [claim] = right.kind === "not" ? subformulas(right) : [right];
  if (subject?.kind !== "atom" || (claim?.kind !== "atom" && claim?.kind !== "exists")) return [];
  const isKind = isWord(claim, 1) && vocabulary.isNoun(claim.predicate);
  const softened = forall(formula.variable, implies(left, likely(right)));
  return [{ statement, subject: subject.predicate, kind: isKind ? claim.predicate : undefined, softened }];
}

/**
 * Suggests "most" for the widest of the clashing general statements. One that only puts a class
 * under another, or keeps it out of one, is rarely meant to have exceptions.
 */
export function exceptionAdvice(
  refused: Statement,
  clashes: readonly Statement[],
  writer: Writer,
  vocabulary: Vocabulary,
): string | undefined {
  const general = [...clashes, refused].flatMap((statement) => generalization(statement, vocabulary));
  const habits = general.filter(({ kind }) => kind === undefined);
  const widest =
    habits.find(({ subject }) => !general.some((it) => it.subject === subject && it.kind)) ?? habits[0];
  if (!widest) return undefined;
  const softer = `"${writer.statement(widest.softened)}"`;
  if (widest.statement === refused) return `To allow exceptions, say ${softer}`;
  return `To allow exceptions, forget "${oneLine(widest.statement.source.text).replace(/\.$/, "")}" and say ${softer}`;
}
