/** Questions about totals, averages and extremes. */
import { equal, or } from "../../../kb/logic/build.js";
import type { Term, Variable } from "../../../kb/logic/formula.js";
import type { Question } from "../../../kb/question.js";
import { type Clause, type Determined, type Nominal, type NounPhrase, verbless } from "../syntax/tree.js";
import { isSuperlative } from "../words/morphology.js";
import { dimensionOf } from "./comparisons.js";
import type { Draft } from "./draft.js";
import { among } from "./identity.js";
import { nounOf, restrict } from "./nominals.js";
import { categoryOf, propertyKey } from "./postulates.js";
import { forEach, introduce } from "./quantifiers.js";
import type { Scope } from "./scope.js";

type Operation = (Question & { kind: "aggregate" })["operation"];

const OPERATIONS: readonly (readonly [RegExp, Operation])[] = [
  [/^(?:total|sum|combined)$/, "total"],
  [/^(?:average|mean)$/, "average"],
  [/^(?:highest|largest|greatest|biggest|longest|latest|maximum|top)$/, "highest"],
  [/^(?:lowest|smallest|shortest|earliest|minimum)$/, "lowest"],
];

function operationOf(word: string): Operation | undefined {
  return OPERATIONS.find(([words]) => words.test(word))?.[1];
}

function isWh(phrase: NounPhrase): phrase is Determined {
  return phrase.kind === "determined" && phrase.determiner.word === "which";
}

/** "the highest salary" as its first word and the rest, unless the whole is a noun in its own right. */
function ranked(phrase: NounPhrase, draft: Draft): { word: string; rest: Nominal } | undefined {
  if (phrase.kind !== "possessed" && (phrase.kind !== "determined" || phrase.determiner.word !== "the"))
    return undefined;
  const [first, ...modifiers] = phrase.nominal.modifiers;
  const whole = draft.memory.lexicon.lexemes.get(nounOf(phrase.nominal, draft).key ?? "");
  if (first?.kind !== "span" || (whole?.noun && whole.key.startsWith(draft.key(first.at)))) return undefined;
  const rest = { ...phrase.nominal, modifiers, ...(phrase.kind === "possessed" && { of: phrase.owner }) };
  return { word: draft.key(first.at, first.to), rest };
}

/** Relates each holder to its amount, as the "of" and any other restriction of the nominal say. */
function amounts(
  { of, restrictions, ...nominal }: Nominal,
  holder: Variable,
  scope: Scope,
  draft: Draft,
): Variable {
  const value = draft.declare(scope);
  const [first] = restrictions;
  const [place] = verbless(first);
  const group =
    of ?? (place?.kind === "preposition" && /^(?:among|for)$/.test(place.word) ? place.phrase : undefined);
  if (group) among(group, holder, scope, draft);
  // In "the total salary in Paris" it is the holders that are in Paris.
  restrict(
    {
      kind: "nominal",
      traits: 0,
      modifiers: [],
      restrictions: group && !of ? restrictions.slice(1) : restrictions,
    },
    holder,
    scope,
    draft,
  );
  restrict({ ...nominal, restrictions: [] }, value, scope, draft, holder);
  return value;
}

function folded(
  kind: "aggregate" | "extreme",
  operation: Operation,
  holder: Variable,
  value: Variable,
  scope: Scope,
): Question {
  const formula = scope.close([holder.name, value.name]);
  return { kind, operation, holder: holder.name, amount: value.name, formula } as Question;
}

/** "What is the total salary of the employees?", "the sum of the salaries", "the number of cats". */
function aggregate(phrase: NounPhrase, scope: Scope, draft: Draft): Question | undefined {
  const found = ranked(phrase, draft);
  const { head, of, modifiers } =
    phrase.kind === "determined" ? phrase.nominal : { head: undefined, of: undefined, modifiers: [] };
  const word = head && modifiers.length <= Number(found?.word === "total") ? draft.key(head.at) : "";
  const group =
    (of?.kind === "determined" || of?.kind === "possessed") && of.nominal.head?.role === "nouns"
      ? of
      : undefined;
  if (word === "number" && group) {
    const member = draft.declare(scope);
    among(group, member, scope, draft);
    return { kind: "how-many", variable: member.name, formula: scope.close([member.name]) };
  }
  const operation = (group && operationOf(word)) ?? (found && operationOf(found.word));
  const inner =
    group && operationOf(word)
      ? { ...group.nominal, ...(group.kind === "possessed" && { of: group.owner }) }
      : found?.rest;
  if (
    !operation ||
    !inner ||
    (/est$/.test(found?.word ?? "") && /person|thing/.test(categoryOf(nounOf(inner, draft).key ?? "")))
  )
    return undefined;
  if (!draft.isRelation(nounOf(inner, draft).key ?? "") && dimensionOf(found?.word ?? "")) return undefined;
  const holder = draft.declare(scope);
  return folded("aggregate", operation, holder, amounts(inner, holder, scope, draft), scope);
}

/** "Who is the oldest employee?": by the amounts if there are any, and otherwise by the comparisons. */
function superlative(
  subject: Determined,
  word: string,
  rest: Nominal,
  scope: Scope,
  draft: Draft,
): Question | undefined {
  const dimension = isSuperlative(word) ? dimensionOf(word) : undefined;
  const measured = dimension && draft.isRelation(dimension.noun);
  const comparative = dimension?.comparative ?? word.replace(/est$/, "er").replace(/^most /, "more ");
  const compared = propertyKey(comparative, ["than"]);
  if (!isSuperlative(word) || (!measured && !draft.memory.meanings.given.has(`${compared}\r`)))
    return undefined;
  const member = (term: Term, inner: Scope): void => {
    restrict(subject.nominal, term, inner, draft);
    if (subject.among) among(subject.among, term, inner, draft);
    restrict(rest, term, inner, draft);
  };
  const holder = draft.declare(scope);
  member(holder, scope);
  const least = word.startsWith("least ");
  if (measured) {
    const value = draft.declare(scope);
    scope.add(draft.atom(dimension.noun, "relation", holder, value));
    return folded(
      "extreme",
      (dimension.opposite !== undefined) !== least ? "lowest" : "highest",
      holder,
      value,
      scope,
    );
  }
  const beats = (a: Term, b: Term): ReturnType<Draft["atom"]> => draft.atom(compared, "property", a, b);
  const rival = (left: Scope): Term => {
    const other = draft.declare(left);
    member(other, left);
    if (left.conditions.length === 0) {
      const third = draft.declare(left);
      left.connect("or", [beats(other, third), beats(third, other)], (part, inner) => inner.add(part));
    }
    return other;
  };
  if (scope.conditions.length === 0) scope.add(beats(holder, draft.declare(scope)));
  forEach(scope, rival, (other, right) => right.add(or(equal(other, holder), beats(holder, other))));
  return { kind: "which", variables: [holder.name], formula: scope.close([holder.name]) };
}

export const NOTHING_MORE: Nominal = { kind: "nominal", traits: 0, modifiers: [], restrictions: [] };

export function totalOrExtreme(asked: Clause, scope: Scope, draft: Draft): Question | undefined {
  if (asked.kind !== "simple") return undefined;
  const { subject, predicate } = asked;
  const top =
    predicate.kind === "frame" &&
    predicate.voice === "copula" &&
    predicate.head &&
    predicate.complements.length === 0
      ? draft.key(predicate.head.at)
      : undefined;
  const [first, second] =
    predicate.kind === "frame" && /^ha(?:s|ve|d)$/.test(predicate.head?.word ?? "")
      ? predicate.complements
      : [];
  const had = first?.kind === "object" && !second ? ranked(first.phrase, draft) : undefined;
  const bare =
    predicate.kind === "be" && predicate.phrase.kind === "determined" && !predicate.phrase.nominal.head;
  const utmost = top ?? (bare ? ranked(predicate.phrase, draft)?.word : undefined);
  const whose =
    subject.kind === "possessed" && isWh(subject.owner) && utmost
      ? { word: utmost, rest: subject.nominal }
      : undefined;
  const holders = whose && subject.kind === "possessed" ? subject.owner : subject;
  if (!isWh(holders)) return undefined;
  const extreme = had ?? whose;
  const operation = extreme && operationOf(extreme.word);
  if (extreme && (operation === "highest" || operation === "lowest")) {
    const holder = introduce(holders, "subject", scope, draft);
    return folded("extreme", operation, holder, amounts(extreme.rest, holder, scope, draft), scope);
  }
  if (utmost) return superlative(holders, utmost, NOTHING_MORE, scope, draft);
  if (predicate.kind !== "be") return undefined;
  const found = ranked(predicate.phrase, draft);
  const total = holders.nominal.head || holders.among ? undefined : aggregate(predicate.phrase, scope, draft);
  return total ?? (found && superlative(holders, found.word, found.rest, scope, draft));
}
