/** Finding the individual or the word that a command names. */
import type { Signature } from "../../../kb/front-door.js";
import type { Term } from "../../../kb/logic/formula.js";
import type { Dialogue } from "../../../nl/dialogue/dialogue.js";
import { fold, wordingOf } from "../../../nl/predicates.js";

function bare(text: string): string {
  return fold(text).replace(/^"(.*)"$/, "$1");
}

/** All that go by the name: namesakes are told apart by something in brackets after it. */
export function individualsNamed({ kb }: Dialogue, text: string): Term[] {
  const wanted = bare(text);
  const names = kb
    .individuals()
    .flatMap((term) => (term.kind === "name" ? { term, name: fold(term.text) } : []));
  const exact = names.filter(({ name }) => name === wanted || name === `the ${wanted}`);
  const found = exact.length > 0 ? exact : names.filter(({ name }) => name.startsWith(`${wanted} (`));
  return found.map(({ term }) => term);
}

/** The ways to say a predicate, its dictionary form first. */
export function formsOf({ vocabulary }: Dialogue, predicate: string): string[] {
  const wording = wordingOf(predicate);
  if (wording.kind === "word") return [wording.word, vocabulary.plural(wording.word)];
  const stems =
    wording.kind === "copula"
      ? [wording.word]
      : [vocabulary.thirdPerson(wording.lemma), wording.lemma, vocabulary.participle(wording.lemma)];
  return [...stems.map((stem) => [stem, ...wording.prepositions].join(" ").trim()), ...stems];
}

export function predicatesNamed(dialogue: Dialogue, text: string): Signature[] {
  const wanted = bare(text).replace(/^(?:an?|the) /, "");
  return dialogue.kb.predicates().filter(({ predicate }) => formsOf(dialogue, predicate).includes(wanted));
}
