/** Determiners: which box the variable of a noun phrase goes in, and how that box is closed. */
import { and, atLeast, atMost, equal, exactly, likely, not } from "../../../kb/logic/build.js";
import type { Formula, Term, Variable } from "../../../kb/logic/formula.js";
import { formulaKey } from "../../../kb/logic/key.js";
import { freeVariables } from "../../../kb/logic/traverse.js";
import { QUANTITY } from "../syntax/traits.js";
import { type Determined, type NounPhrase, PLURAL, placesIn } from "../syntax/tree.js";
import type { Mention } from "./discourse.js";
import type { Draft } from "./draft.js";
import { among } from "./identity.js";
import { differ, nounOf, restrict } from "./nominals.js";
import { isSubject, type Role, type Say } from "./noun-phrases.js";
import { categoryOf } from "./postulates.js";
import { countOf } from "./quantities.js";
import type { Scope } from "./scope.js";

function label({ label: letter }: Determined, term: Variable, scope: Scope, draft: Draft): void {
  if (letter) draft.letters.push({ letter: draft.key(letter.at), term, scope });
}

/** "Another", by itself, is another of what the subject is. */
function impliedNoun(phrase: NounPhrase, scope: Scope, draft: Draft): string | undefined {
  if (phrase.kind !== "determined" || phrase.nominal.head || draft.key(phrase.determiner.at) !== "another")
    return undefined;
  draft.particular = true;
  const subject = draft.mentions.find(
    ({ term, scope: home }) => term === draft.subject && home && scope.sees(home),
  );
  if (subject?.term.kind !== "variable") draft.refuse(phrase, `Put a noun after "another".`);
  return subject.noun;
}

/** "much tea", but not "a lot of sheep". */
function isStuff({ determiner, nominal: { head } }: Determined, draft: Draft): boolean {
  if (head?.role !== "noun" || draft.key(determiner.at) === "many") return false;
  draft.particular = true;
  return !draft.token(head.at).word.lexeme.inflections?.plural;
}

/** Adds a new variable to a box, with all that the phrase says of it. */
export function introduce(
  phrase: Determined | (NounPhrase & { kind: "possessed" }),
  role: Role,
  scope: Scope,
  draft: Draft,
  owner?: Term,
): Variable {
  const [conditions, variables] = [scope.conditions.length, scope.variables.length];
  const term = draft.declare(scope);
  const { nominal } = phrase;
  const implied = impliedNoun(phrase, scope, draft);
  if (implied) scope.add(draft.atom(implied, "class", term));
  const noun = implied ?? nounOf(nominal, draft).key;
  const word = phrase.kind === "determined" && !nominal.head ? draft.key(phrase.determiner.at) : "";
  const personal = /(?:one|body)$|^who/.test(word) || noun === "person";
  const category = personal
    ? "person"
    : noun
      ? categoryOf(noun)
      : word.endsWith("thing") || nominal.head
        ? "thing"
        : undefined;
  const mention: Mention = {
    term,
    text: draft.quote(phrase),
    scope,
    noun,
    category,
    subject: isSubject(role),
    plural: !!nominal.head && (nominal.traits & PLURAL) !== 0,
    conditions: [],
  };
  if (
    phrase.kind === "determined" &&
    phrase.determiner.word === "another" &&
    !differ(term, noun, scope, draft)
  ) {
    draft.particular = true;
    const earlier = draft.memory.discourse.describedAs(noun ?? "").at(-1);
    if (earlier) scope.add(not(equal(term, earlier.term)));
  }
  draft.mentions.push(mention);
  if (phrase.kind === "determined") label(phrase, term, scope, draft);
  // "3 kinds of fruit" counts kinds.
  const counting = phrase.kind === "determined" && /^(?:count|how-many)$/.test(phrase.determiner.word);
  restrict(counting ? { ...nominal, traits: nominal.traits | QUANTITY } : nominal, term, scope, draft, owner);
  if (phrase.kind === "determined" && phrase.among) among(phrase.among, term, scope, draft);
  const except = phrase.kind === "determined" ? phrase.except : undefined;
  if (except) scope.deny((inner) => among(except, term, inner, draft));
  // "many" is more than "some", by an amount that logic cannot say.
  if (phrase.kind === "determined" && phrase.determiner.word === "many")
    scope.add(draft.atom(isStuff(phrase, draft) ? "plentiful" : "numerous", "property", term));
  mention.conditions = scope.conditions.slice(conditions);
  mention.variables = scope.variables.slice(variables);
  return term;
}

/** Says something of everything that `fill` introduces. */
export function forEach<Filled>(
  scope: Scope,
  fill: (left: Scope) => Filled,
  say: (filled: Filled, scope: Scope) => void,
  conclude = (formula: Formula): Formula => formula,
): Scope {
  const left = scope.nested({ condition: true, negated: false });
  const filled = fill(left);
  const right = left.nested({ ...scope.setting, embedded: true });
  say(filled, right);
  scope.add(left.implying(conclude(right.close())));
  return left;
}

export function universal(
  phrase: Parameters<typeof introduce>[0],
  role: Role,
  scope: Scope,
  draft: Draft,
  say: Say,
  owner?: Term,
): void {
  const place = draft.mentions.length;
  const word = phrase.kind === "determined" ? phrase.determiner.word : "every";
  const conclude = word === "no" ? not : word === "most" ? likely : undefined;
  const said: Say =
    word === "no"
      ? (term, right) => right.with({ negated: !right.setting.negated }, () => say(term, right))
      : say;
  const left = forEach(scope, (inner) => introduce(phrase, role, inner, draft, owner), said, conclude);
  const member = draft.mentions[place];
  if (
    !member ||
    !(member.plural || word === "a") ||
    word === "no" ||
    word === "most" ||
    member.term.kind !== "variable"
  )
    return;
  const conditions = [left.close([member.term.name])];
  if (freeVariables(and(...conditions)).length === 1)
    draft.mentions.push({ ...member, scope, group: "described", conditions });
}

export function counted(
  phrase: Determined,
  role: Role,
  scope: Scope,
  draft: Draft,
  say: Say,
  owner?: Term,
): void {
  const { bound = ">=", word } = phrase.determiner;
  if (bound === "nearly" || bound === "about") {
    // Like "many", it is more than "some" by an amount that logic cannot say.
    const term = introduce(phrase, role, scope, draft, owner);
    const { at } = phrase.determiner;
    const { value } = draft.token(at).word;
    const size = value?.kind === "amount" && !value.unit ? countOf(phrase, draft) : draft.key(at);
    scope.add(draft.atom(`one of ${bound} ${size}`, "class", term));
    say(term, scope);
    return;
  }
  const count = word === "several" ? 2 : countOf(phrase, draft);
  const least = bound === ">" ? count + 1 : count;
  // "One of the cats" does not deny a second.
  // Nor does "one team" in "if one team beats another".
  const contrasted =
    count === 1 &&
    bound === "=" &&
    scope.setting.condition &&
    /\b(?:another|the other)\b/.test(draft.key(phrase.determiner.at, draft.sentence.tokens.length));
  if (
    contrasted ||
    (least === 1 && bound.startsWith(">")) ||
    (count === 1 &&
      phrase.among &&
      !/exactly|only/.test(draft.key(Math.max(0, phrase.determiner.at - 1))) &&
      bound === "=")
  ) {
    say(introduce(phrase, role, scope, draft, owner), scope);
    return;
  }
  const inner = scope.nested({ embedded: true });
  // Counts are matched by their form, so the order of adjectives must not matter.
  const term = introduce(phrase, role, inner, draft, owner);
  if (inner.conditions.every(({ kind }) => kind === "atom"))
    inner.conditions.sort((a, b) => (formulaKey(a) < formulaKey(b) ? -1 : 1));
  say(term, inner);
  const body = inner.close([term.name]);
  if (bound === "=") scope.add(exactly(count, term.name, body));
  else
    scope.add(
      bound.startsWith(">")
        ? atLeast(least, term.name, body)
        : atMost(bound === "<" ? count - 1 : count, term.name, body),
    );
}

export function questioned(
  phrase: Determined,
  role: Role,
  scope: Scope,
  draft: Draft,
  owner?: Term,
): Variable {
  const { inquiry } = scope.setting;
  if (!inquiry)
    return draft.refuse(
      phrase,
      `"${draft.written(phrase.determiner.at)}" makes this a question. End it with "?".`,
    );
  const last = Math.max(...placesIn(phrase)) === draft.sentence.tokens.length - 1;
  const opens =
    phrase.determiner.at < 2 ||
    /^(?:,|me|for|knows?|knew|how)$/.test(draft.key(phrase.determiner.at - 1)) ||
    role !== "object";
  if (inquiry.answers.size === 0 && !last && !opens && !scope.setting.gap)
    draft.refuse(
      phrase,
      `I cannot read "${draft.written(phrase.determiner.at)}" here. Write "everything that" or "something that".`,
    );
  const known = inquiry.answers.get(phrase);
  if (known) {
    if (owner) restrict(phrase.nominal, known, scope, draft, owner);
    return known;
  }
  // What the question word ranges over is outside any "not" or "every" that it stands under.
  const home = owner ? scope : inquiry.scope;
  let term: Variable | undefined;
  home.with({ condition: true }, () => {
    term = introduce(phrase, role, home, draft, owner);
  });
  const answer = term as Variable;
  home.variables = home.variables.filter((name) => name !== answer.name);
  inquiry.answers.set(phrase, answer);
  return answer;
}

/** In "if people smoke then they cough" the plural is each person; in "if cars are red" it is all cars. */
function referredToLater(phrase: Determined, draft: Draft): boolean {
  const later = draft.sentence.tokens.slice(Math.max(...placesIn(phrase)) + 1);
  return later.some(
    ({ word }) =>
      word.kind === "word" && /^(?:they|them|their|themselves|these|those)$/.test(word.lexeme.key),
  );
}

/** "A whale is bigger than a seal" compares two kinds, so it speaks of every seal. */
function isAnyStandard(phrase: Determined, scope: Scope, draft: Draft): boolean {
  if (draft.key(phrase.determiner.at - 1) !== "than") return false;
  draft.particular = true;
  const { condition, negated } = scope.setting;
  const subject = draft.mentions.find((mention) => mention.subject);
  const kind =
    subject?.scope?.setting.condition &&
    subject.term === draft.subject &&
    (/^an? /i.test(subject.text) || (subject.plural && !/^(?:all|most|no|the) /i.test(subject.text)));
  if (
    !kind ||
    condition ||
    negated ||
    /\b(?:if|when|unless)\b/.test(draft.key(0, draft.sentence.tokens.length))
  )
    return false;
  draft.note(`"${draft.quote(phrase)}" is taken as any. For at least one, write "some".`);
  return true;
}

export function isUniversal(phrase: Determined, role: Role, scope: Scope, draft: Draft): boolean {
  const { condition, negated } = scope.setting;
  switch (phrase.determiner.word) {
    case "every":
    case "no":
    case "most":
      return true;
    case "a":
      return role === "general" || isAnyStandard(phrase, scope, draft);
    case "another":
      return (
        /^than any(?:one|body|thing)$/.test(draft.key(phrase.determiner.at - 1, phrase.determiner.at)) &&
        !negated &&
        !condition
      );
    case "any":
      return role === "general" || (!condition && !negated && !(draft.asking && role !== "given"));
    case "bare":
      if (role === "given" && draft.key(phrase.determiner.at - 1) === "than") return !condition && !negated;
      return isSubject(role) && !(condition && referredToLater(phrase, draft));
    default:
      return false;
  }
}
