/** Sentences that fit the grammar only by accident, and say something that L cannot. */

import { NO_VERB, SUPPOSING } from "../expected.js";
import { placesIn, type Utterance } from "../syntax/tree.js";
import type { Draft } from "./draft.js";

/** "the most cats", "the fewest": a count compared with all others. "the most famous" is not one. */
function countsExtreme(at: number, { sentence: { tokens } }: Draft): boolean {
  const [first, word, next] = [tokens[at - 1], tokens[at], tokens[at + 1]].map((token) => token?.word.lexeme);
  if (first?.key !== "the" || tokens[at]?.word.kind !== "word") return false;
  if (word?.key !== "most" && word?.key !== "least") return word?.key === "fewest";
  const costs = next?.profile?.costs ?? {};
  const {
    adjective = Infinity,
    participle = Infinity,
    adverb = Infinity,
    noun = Infinity,
    nouns = Infinity,
  } = costs;
  return Math.min(noun, nouns) + 2 < Math.min(adjective, participle, adverb);
}

/** "Imagine Bo is rich" supposes, but "Imagine Tigers is a band" and "Let It Rain is a song" have titles. */
function supposes(draft: Draft): boolean {
  if (!/^(?:suppose|supposing|assume|assuming|imagine|let)$/.test(draft.key(0))) return false;
  const [first, second] = draft.sentence.tokens.map(({ word }) => word);
  draft.particular = true;
  const ordinary =
    second && (second.lexeme.inflections?.plural?.entry || /^(?:it|me|us|them)$/.test(second.lexeme.key));
  const titled =
    draft.sentence.cased &&
    second?.capital &&
    !second.lexeme.name &&
    ordinary &&
    !/^(?:are|were|have|do)$/.test(draft.key(2));
  return !first?.lexeme.name && !titled;
}

/** In "Either paper cups or glass cups", a noun has been taken as the verb. */
function isVerbless(tree: Utterance, draft: Draft): boolean {
  const clause = "clause" in tree && tree.clause.kind === "simple" ? tree.clause : undefined;
  const [first, second] = clause?.subject.kind === "list" ? clause.subject.parts : [];
  if (draft.key(0) !== "either" || !first || !second || clause?.predicate.kind !== "frame") return false;
  draft.particular = true;
  const last = draft.sentence.tokens.length - 1;
  const { entry } = draft.token(Math.max(...placesIn(second))).word.lexeme;
  const parallel = draft.key(Math.max(...placesIn(first))) === draft.key(last);
  return parallel && (clause.predicate.head?.at === last || entry?.adjective === 1);
}

export function checkReadable(tree: Utterance, asks: boolean, draft: Draft): void {
  const extreme = draft.sentence.tokens.findIndex((_, at) => countsExtreme(at, draft));
  if (extreme >= 0)
    draft.refuse(
      { at: extreme },
      `L cannot compare counts. Ask "How many" of each, or use "the highest" with an amount.`,
    );
  if (isVerbless(tree, draft)) draft.refuse({ at: 0 }, `This has no verb. ${NO_VERB}`);
  const told = tree.kind === "forget" || (tree.kind === "tell" && !asks);
  if (told && supposes(draft)) draft.refuse(tree, SUPPOSING);
}
