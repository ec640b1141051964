/** "if", "only if", "unless" and "if and only if". */

import { and, forall, iff, implies } from "../../../kb/logic/build.js";
import type { Formula, Term } from "../../../kb/logic/formula.js";
import { freeVariables } from "../../../kb/logic/traverse.js";
import type { Clause, Conditional, NounPhrase, VerbPhrase } from "../syntax/tree.js";
import { clause } from "./clauses.js";
import type { Draft } from "./draft.js";
import { massName } from "./noun-phrases.js";
import { forEachPair, ofAnyTwo, ofTwo } from "./pairs.js";
import type { Manner } from "./plans.js";
import { forEach, introduce } from "./quantifiers.js";
import type { Scope } from "./scope.js";
import { verbPhrase } from "./verb-phrases.js";

function negated(body: Clause): Clause {
  return { kind: "not", traits: 0, body };
}

/** A box in which new letters become variables. */
function declaring(scope: Scope, condition: boolean): Scope {
  const box = scope.nested({ condition, negated: false, embedded: true });
  box.setting = { ...box.setting, letters: box };
  return box;
}

function concluding(scope: Scope, left: Scope): Scope {
  const { letters } = scope.setting;
  return left.nested({ ...scope.setting, embedded: true, letters: letters ?? "conclusion" });
}

/** In "If a door is shut then a door is not open", the second is the same door. */
function resumed(condition: Clause, main: Clause, left: Scope, draft: Draft): Clause {
  if (condition.kind !== "simple" || main.kind !== "simple") return main;
  const { subject } = condition;
  if (subject.kind !== "determined" || subject.determiner.word !== "a" || main.subject.kind !== "determined")
    return main;
  const text = draft.quote(subject);
  if (text.toLowerCase() !== draft.quote(main.subject).toLowerCase()) return main;
  const term = draft.mentions.find((mention) => mention.scope === left && mention.text === text)?.term;
  if (!term) return main;
  draft.note(
    `The second "${draft.quote(main.subject)}" is taken as the same one. For any one, write "some".`,
  );
  return { ...main, subject: { kind: "term", traits: 0, term } };
}

function ifThen(condition: Clause, main: Clause, scope: Scope, draft: Draft): void {
  const left = declaring(scope, true);
  clause(condition, left, draft);
  const right = concluding(scope, left);
  clause(resumed(condition, main, left, draft), right, draft);
  scope.add(left.implying(right.close()));
}

/** Takes out of the main clause's box what the condition refers to, as that is general. */
function lifted(
  main: Scope,
  condition: Formula,
  draft: Draft,
): { variables: string[]; conditions: Formula[] } {
  const variables = new Set<string>();
  const conditions = new Set<Formula>();
  const wanted = new Set(freeVariables(condition));
  for (const mention of draft.mentions.toReversed()) {
    if (mention.scope !== main || !mention.variables?.some((name) => wanted.has(name))) continue;
    for (const name of mention.variables) variables.add(name);
    for (const each of mention.conditions) {
      conditions.add(each);
      for (const name of freeVariables(each)) wanted.add(name);
    }
  }
  const taken = {
    variables: main.variables.filter((name) => variables.has(name) || wanted.has(name)),
    conditions: main.conditions.filter((each) => conditions.has(each)),
  };
  main.variables = main.variables.filter((name) => !taken.variables.includes(name));
  main.conditions = main.conditions.filter((each) => !conditions.has(each));
  return taken;
}

/** The main clause is read first, since the condition may refer to it. */
function mainFirst(condition: Clause, main: Clause, both: boolean, scope: Scope, draft: Draft): void {
  const right = declaring(scope, scope.setting.condition);
  clause(main, right, draft);
  const left = declaring(right, true);
  clause(condition, left, draft);
  const { variables, conditions } = lifted(right, left.close(), draft);
  const stray = draft.letters.find(
    ({ scope: home, term }) => home === right && right.variables.includes(term.name),
  );
  if (stray?.letter === "you") {
    right.variables = right.variables.filter((name) => name !== stray.term.name);
    variables.push(stray.term.name);
  } else if (stray && !both) {
    const letter = stray.letter.toUpperCase();
    draft.refuse(
      main,
      `${letter} is only in the conclusion of this rule. Mention it in the condition, or write "something" or "everything".`,
      "refused",
    );
  }
  if (both) {
    const equivalence = iff(right.close(), left.close());
    scope.add(
      forall(variables, conditions.length > 0 ? implies(and(...conditions), equivalence) : equivalence),
    );
  } else {
    left.variables.unshift(...variables);
    left.conditions.unshift(...conditions);
    scope.add(left.implying(right.close()));
  }
}

/** In "A person is a citizen if the person ...", the subject is general and covers the condition too. */
function generalSubject(phrase: Conditional, scope: Scope, draft: Draft): boolean {
  const { main } = phrase;
  if (
    !phrase.trailing ||
    main.kind !== "simple" ||
    main.subject.kind !== "determined" ||
    massName(main.subject)
  )
    return false;
  const { subject, predicate } = main;
  const { word } = subject.determiner;
  const each = word === "no" ? undefined : (ofAnyTwo(subject, draft) ?? ofTwo(subject, draft));
  if (each) {
    forEachPair(each, scope, draft, (both, right) =>
      conditional({ ...phrase, main: { ...main, subject: both } }, right, draft),
    );
    return true;
  }
  const someone = word === "some" && !subject.nominal.head;
  if (!someone && !["a", "bare", "every", "any", "no"].includes(word)) return false;
  forEach(
    scope,
    (left) => introduce(subject, "subject", left, draft),
    (term, right) => {
      const each: NounPhrase = { kind: "term", traits: 0, term };
      const said =
        word === "no" ? ({ kind: "not", traits: predicate.traits, body: predicate } as const) : predicate;
      conditional({ ...phrase, main: { ...main, subject: each, predicate: said } }, right, draft);
    },
  );
  return true;
}

export function conditional(phrase: Conditional, scope: Scope, draft: Draft): void {
  const { link, condition, main, trailing } = phrase;
  if (generalSubject(phrase, scope, draft)) return;
  const test = link === "unless" ? negated(condition) : condition;
  if (link === "only-if") ifThen(main, condition, scope, draft);
  else if (trailing) mainFirst(test, main, link === "iff", scope, draft);
  else ifThen(test, main, scope, draft);
}

/** A condition on one verb phrase: "sings when it rains". */
export function whenever(
  { body, condition, state }: VerbPhrase & { kind: "whenever" },
  subject: Term,
  manner: Manner,
  scope: Scope,
  draft: Draft,
): void {
  const left = scope.nested({
    condition: true,
    negated: false,
    embedded: true,
    gap: undefined,
    topic: subject,
  });
  if (condition) clause(condition, left, draft);
  if (state) verbPhrase(state, subject, left, draft);
  const right = left.nested({ ...scope.setting, embedded: true });
  verbPhrase(body, subject, right, draft, manner);
  scope.add(left.implying(right.close()));
}
