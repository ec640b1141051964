/** The "it" that stands for nothing: "it rains", "it is easy to read music". */

import type { Name } from "../../../kb/logic/formula.js";
import type { Frame, Simple } from "../syntax/tree.js";
import { OF_ACTIONS, WEATHER } from "../words/senses.js";
import type { Draft } from "./draft.js";
import type { Scope } from "./scope.js";

export const AMBIENT: Name = { kind: "name", key: "it", text: "it", described: true };

/** In "it is easy to read", with a verb that lacks its object, "it" is what is read. */
function judgesAction({ head, voice, complements }: Frame, draft: Draft): boolean {
  const action = complements.find((item) => item.kind === "action");
  if (!head || voice !== "copula" || !OF_ACTIONS.has(draft.key(head.at))) return false;
  draft.particular = true;
  if (complements[0]?.kind === "that") return complements[0].marker === "that";
  if (action?.marker !== "to") return false;
  const { phrase } = action;
  if (
    phrase.kind !== "frame" ||
    phrase.complements.some((item) => "phrase" in item && item.phrase.kind !== "gap")
  )
    return true;
  const verb = phrase.head && draft.token(phrase.head.at).word.lexeme.entry;
  return phrase.complements.length === 0 && verb?.transitive === 0;
}

/** "finds it hard to sleep". */
export function withDummyObject(phrase: Frame, draft: Draft): Frame | undefined {
  const [first, second, third] = phrase.complements;
  const it = first?.kind === "object" && first.phrase.kind === "pronoun" && first.phrase.word === "it";
  if (
    !it ||
    (second?.kind !== "result" && second?.kind !== "adverb") ||
    third?.kind !== "action" ||
    third.marker !== "to"
  )
    return undefined;
  if (
    !OF_ACTIONS.has(draft.key(second.span.at)) ||
    draft.mentions.some(({ category }) => category === "thing")
  )
    return undefined;
  return {
    ...phrase,
    complements: [
      { kind: "object", phrase: { kind: "term", traits: 0, term: AMBIENT } },
      { kind: "result", span: second.span },
      ...phrase.complements.slice(2),
    ],
  };
}

export function isAmbient({ subject, predicate: said }: Simple, scope: Scope, draft: Draft): boolean {
  const first = said.kind === "list" ? (said.parts[0] ?? said) : said;
  const verb = first.kind === "not" ? first.body : first;
  if (subject.kind !== "pronoun" || subject.word !== "it" || verb.kind !== "frame" || !verb.head)
    return false;
  if (judgesAction(verb, draft)) return true;
  const word = verb.voice === "active" ? draft.lemmaOf(verb.head, "verb").key : draft.key(verb.head.at);
  if (!WEATHER.has(word) && !WEATHER.has(draft.lemmaOf({ ...verb.head, role: "gerund" }, "verb").key))
    return false;
  // "cold" and "dark" are said of things too.
  if (!/^(?:cold|hot|warm|dark)$/.test(word)) return true;
  const latest = draft.memory.discourse.latest()[0]?.mentions() ?? [];
  const things = [
    ...draft.mentions.filter((mention) => mention.scope && scope.sees(mention.scope)),
    ...latest,
  ];
  return !things.some(({ term, group }) => !group && (term.kind !== "name" || term.described));
}
