/** Reading the two sides of a phrasing, each as a formula about the pattern's variables. */
import { conjuncts, exists } from "../../kb/logic/build.js";
import type { Atom, Formula } from "../../kb/logic/formula.js";
import { freeVariables, substitute } from "../../kb/logic/traverse.js";
import type { Source } from "../../kb/statement.js";
import { wordingOf } from "../predicates.js";
import { PRIVATIVE } from "../read/words/senses.js";
import type { Reader, Reading } from "../reading.js";
import { type Pattern, withoutEndMark } from "./pattern.js";

/** `head` has only variables for arguments, and they are the free variables of `body`. */
export interface Equivalence {
  readonly head: Atom;
  readonly body: Formula;
  /** What its descriptions take for granted, as that "the sea" is a sea. */
  readonly presupposed: readonly Formula[];
}

/** The words that a predicate's key does not spell out. */
const UNKEYED = /^(?:is|are|was|were|an?|the|of|by|'s)$/;

/** Only in a rule does the reader take capital letters for variables. */
export function asRule(condition: string, conclusion: string, source: Source): Source {
  return { ...source, text: `If ${withoutEndMark(condition)} then ${withoutEndMark(conclusion)}.` };
}

/**
 * Takes a rule apart. `side` is where the head stands. A variable that only the other side has stands
 * for "something".
 */
export function equivalenceIn(
  reading: Reading,
  side: "left" | "right",
  arity: number,
): Equivalence | undefined {
  if (reading.kind !== "understood" || reading.meaning.kind !== "statement") return undefined;
  const parts = conjuncts(reading.meaning.formula);
  let [formula, ...others] = parts.filter(({ kind }) => kind !== "atom");
  while (formula?.kind === "forall") formula = formula.body;
  if (formula?.kind !== "implies" || others.length > 0) return undefined;
  const [head, rest] = [formula[side], formula[side === "left" ? "right" : "left"]];
  const own = freeVariables(head);
  if (head.kind !== "atom" || own.length !== arity || head.args.length !== arity) return undefined;
  if (head.args.some(({ kind }) => kind !== "variable")) return undefined;
  const body = exists(
    freeVariables(rest).filter((name) => !own.includes(name)),
    rest,
  );
  return { head, body, presupposed: parts.filter(({ kind }) => kind === "atom") };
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
  const found = equivalenceIn(reader.read(asRule(written, clause, source)), "left", pattern.variables.length);
  if (!found) return undefined;
  const spelled = (words: readonly string[]): number =>
    words.filter((word) => word && !UNKEYED.test(word)).length;
  const keyed = found.head.predicate.replace(/^\n\w+/, "").split(/[\s_]+/);
  return spelled(keyed) >= spelled(pattern.stretches.flat()) ? found : undefined;
}

/** The plain atom within one that has the same verb and further adverbs or prepositions, if that is so. */
export function unmodified(modified: Atom, plain: Atom): Atom | undefined {
  const [long, short] = [wordingOf(modified.predicate), wordingOf(plain.predicate)];
  if (long.kind !== "verb" || short.kind !== "verb") return undefined;
  if (long.lemma !== short.lemma || long.modal !== short.modal || long.object !== short.object)
    return undefined;
  const added = long.adverbs.filter((adverb) => !short.adverbs.includes(adverb));
  if (
    long.adverbs.length - added.length < short.adverbs.length ||
    added.some((adverb) => PRIVATIVE.has(adverb))
  )
    return undefined;
  const fixed = long.object ? 2 : 1;
  const places = short.prepositions.map((preposition) => long.prepositions.indexOf(preposition));
  const args = [
    ...modified.args.slice(0, fixed),
    ...places.flatMap((place) => (place < 0 ? [] : (modified.args[fixed + place] ?? []))),
  ];
  return args.length === plain.args.length && !long.prepositions.includes("instead of")
    ? { ...plain, args }
    : undefined;
}
