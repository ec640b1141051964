/** Reading the two sides of a phrasing, each as a formula about the pattern's variables. */
import { exists } from "../../kb/logic/build.js";
import type { Atom, Formula } from "../../kb/logic/formula.js";
import { freeVariables, substitute } from "../../kb/logic/traverse.js";
import type { Source } from "../../kb/statement.js";
import type { Reader, Reading } from "../reading.js";
import { type Pattern, withoutEndMark } from "./pattern.js";

/** `head` has only variables for arguments, and they are the free variables of `body`. */
export interface Equivalence {
  readonly head: Atom;
  readonly body: Formula;
}

/** The words that a predicate's key does not spell out. */
const UNKEYED = /^(?:is|are|was|were|an?|the|of|by|'s)$/;

/** Only in a rule does the reader take capital letters for variables. */
export function asRule(condition: string, conclusion: string, source: Source): Source {
  return { ...source, text: `If ${withoutEndMark(condition)} then ${withoutEndMark(conclusion)}.` };
}

/** A variable that only the conclusion has stands for "something". */
export function equivalenceIn(reading: Reading, arity: number): Equivalence | undefined {
  if (reading.kind !== "understood" || reading.meaning.kind !== "statement") return undefined;
  let { formula } = reading.meaning;
  while (formula.kind === "forall") formula = formula.body;
  if (formula.kind !== "implies" || formula.left.kind !== "atom") return undefined;
  const [head, own] = [formula.left, freeVariables(formula.left)];
  if (own.length !== arity || head.args.length !== arity || head.args.some(({ kind }) => kind !== "variable"))
    return undefined;
  const others = freeVariables(formula.right).filter((name) => !own.includes(name));
  return { head, body: exists(others, formula.right) };
}

export function instance({ head, body }: Equivalence, { args }: Atom): Formula {
  return substitute(
    body,
    new Map(freeVariables(head).flatMap((name, at) => (args[at] ? [[name, args[at]] as const] : []))),
  );
}

/**
 * What the pattern says as ordinary English, if that is one atom with all its words in it. Through it the
 * phrasing also reaches sentences that pull its words apart, such as "To whom does Ann report?".
 */
export function literalReading(
  written: string,
  pattern: Pattern,
  clause: string,
  reader: Reader,
  source: Source,
): Equivalence | undefined {
  const found = equivalenceIn(reader.read(asRule(written, clause, source)), pattern.variables.length);
  if (!found) return undefined;
  const spelled = (words: readonly string[]): number =>
    words.filter((word) => word && !UNKEYED.test(word)).length;
  const keyed = found.head.predicate.replace(/^\n\w+/, "").split(/[\s_]+/);
  return spelled(keyed) >= spelled(pattern.stretches.flat()) ? found : undefined;
}
