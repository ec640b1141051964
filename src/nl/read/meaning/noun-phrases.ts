/**
 * Noun phrases as quantifiers. Each takes what is to be said, and says it of the right things in the
 * right box, so scope follows word order.
 */
import { and, atLeast, atMost, equal, exactly, likely, not } from "../../../kb/logic/build.js";
import type { Formula, Term, Variable } from "../../../kb/logic/formula.js";
import { formulaKey } from "../../../kb/logic/key.js";
import { freeVariables, termVariables } from "../../../kb/logic/traverse.js";
import {
  type Determined,
  type List,
  type NamePhrase,
  type NounPhrase,
  PLURAL,
  placesIn,
} from "../syntax/tree.js";
import { isLetter } from "../words/function-words.js";
import { definite } from "./descriptions.js";
import type { Mention } from "./discourse.js";
import type { Draft } from "./draft.js";
import { among, predicate } from "./identity.js";
import { named } from "./names.js";
import { describe, differ, nounOf, restrict } from "./nominals.js";
import { categoryOf } from "./postulates.js";
import { pronoun } from "./pronouns.js";
import { amountOf, calculate, countOf, limit, valueAt } from "./quantities.js";
import type { Scope } from "./scope.js";

/**
 * Where a phrase stands. "general" is a subject whose indefinite means "every"; "given" is an operand
 * or a standard of comparison, whose description is taken for granted.
 */
export type Role = "subject" | "general" | "object" | "given";
export type Say = (term: Term, scope: Scope) => void;

export function isSubject(role: Role): boolean {
  return role === "subject" || role === "general";
}

/** A singular noun with no determiner names a substance or a notion: "salt", "hot water". */
export function massName(phrase: NounPhrase): readonly [number, number] | undefined {
  if (phrase.kind !== "determined" || phrase.determiner.word !== "bare" || phrase.traits & PLURAL)
    return undefined;
  const { head, of, modifiers, restrictions } = phrase.nominal;
  const plain = !of && restrictions.length === 0 && modifiers.every(({ kind }) => kind === "span");
  return head && plain ? [phrase.determiner.at, head.at] : undefined;
}

function label({ label: letter }: Determined, term: Variable, scope: Scope, draft: Draft): void {
  if (letter) draft.letters.push({ letter: draft.key(letter.at), term, scope });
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
  const noun = nounOf(nominal, draft).key;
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
  restrict(nominal, term, scope, draft, owner);
  if (phrase.kind === "determined" && phrase.among) among(phrase.among, term, scope, draft);
  // "many" is more than "some", by an amount that logic cannot say.
  if (phrase.kind === "determined" && phrase.determiner.word === "many")
    scope.add(draft.atom("numerous", "property", term));
  mention.conditions = scope.conditions.slice(conditions);
  mention.variables = scope.variables.slice(variables);
  return term;
}

/** Says something of everything that `fill` introduces. */
export function forEach(
  scope: Scope,
  fill: (left: Scope) => Term,
  say: Say,
  conclude = (formula: Formula): Formula => formula,
): Scope {
  const left = scope.child({ condition: true, negated: false });
  const term = fill(left);
  const right = left.child({ ...scope.setting, embedded: true });
  say(term, right);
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

function counted(phrase: Determined, role: Role, scope: Scope, draft: Draft, say: Say, owner?: Term): void {
  const { bound = ">=", word } = phrase.determiner;
  const count = word === "several" ? 2 : countOf(phrase, draft);
  const least = bound === ">" ? count + 1 : count;
  // "One of the cats" does not deny a second.
  if (
    (least === 1 && bound.startsWith(">")) ||
    (count === 1 &&
      phrase.among &&
      !/exactly|only/.test(draft.key(Math.max(0, phrase.determiner.at - 1))) &&
      bound === "=")
  ) {
    say(introduce(phrase, role, scope, draft, owner), scope);
    return;
  }
  const inner = scope.child({ embedded: true });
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

function questioned(phrase: Determined, role: Role, scope: Scope, draft: Draft, owner?: Term): Variable {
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

function isUniversal(phrase: Determined, role: Role, scope: Scope, draft: Draft): boolean {
  const { condition, negated } = scope.setting;
  switch (phrase.determiner.word) {
    case "every":
    case "no":
    case "most":
      return true;
    case "a":
      return role === "general";
    case "any":
      return role === "general" || (!condition && !negated && !(draft.asking && role !== "given"));
    case "bare":
      return isSubject(role) && !(condition && referredToLater(phrase, draft));
    default:
      return false;
  }
}

function determined(
  phrase: Determined,
  role: Role,
  scope: Scope,
  draft: Draft,
  say: Say,
  owner?: Term,
): void {
  const { word } = phrase.determiner;
  const mass = owner ? undefined : massName(phrase);
  const amount =
    word === "count" ? amountOf(phrase, draft, role === "given", owner !== undefined) : undefined;
  if (mass) {
    say(named(draft, ...mass, isSubject(role)), scope);
  } else if (amount) {
    limit([[phrase.determiner.bound ?? "=", amount]], scope, draft, say);
  } else if (word === "the-only") {
    const { determiner } = phrase;
    definite({ ...phrase, determiner: { ...determiner, word: "the" } }, role, scope, draft, (term, inner) => {
      predicate(phrase, term, inner, draft);
      say(term, inner);
    });
  } else if (word === "the" && !phrase.label && !owner) {
    definite(phrase, role, scope, draft, say);
  } else if (word === "which" || word === "how-many") {
    say(questioned(phrase, role, scope, draft, owner), scope);
  } else if (word === "count" || word === "several") {
    counted(phrase, role, scope, draft, say, owner);
  } else if (word === "not-every") {
    scope.deny((inner) => universal(phrase, role, inner, draft, say));
  } else if (isUniversal(phrase, role, scope, draft)) {
    universal(phrase, role, scope, draft, say, owner);
  } else {
    say(introduce(phrase, role, scope, draft, owner), scope);
  }
}

function isIndefinite(phrase: NounPhrase): phrase is Determined {
  return phrase.kind === "determined" && phrase.determiner.word === "a" && !phrase.label;
}

function listed(phrase: List<NounPhrase>, role: Role, scope: Scope, draft: Draft, say: Say): void {
  const { connective, parts } = phrase;
  const [first] = parts;
  if (
    connective === "or" &&
    first &&
    parts.every(isIndefinite) &&
    (scope.setting.condition || role === "general")
  ) {
    // One thing, of either kind, so that a pronoun can stand for it.
    const nominal = { kind: "nominal", traits: 0, modifiers: [], restrictions: [] } as const;
    const fill = (inner: Scope): Term => {
      const term = introduce({ ...(first as Determined), nominal }, role, inner, draft);
      predicate(phrase, term, inner, draft);
      return term;
    };
    if (role === "general") forEach(scope, fill, say);
    else say(fill(scope), scope);
    return;
  }
  const members: Term[] = [];
  const { subject } = draft;
  scope.connect(connective, parts, (part, inner) => {
    draft.subject = subject;
    quantify(part, role, inner, draft, (term, innermost) => {
      if (innermost === scope) members.push(term);
      say(term, innermost);
    });
  });
  const [term] = members;
  if (term && members.length === parts.length) {
    draft.mentions.push({
      term,
      text: draft.quote(phrase),
      scope,
      subject: isSubject(role),
      plural: true,
      group: members,
      conditions: [],
    });
  }
}

/** "Only members vote": whoever votes is a member. Of named individuals it also says that they do. */
function only(body: NounPhrase, role: Role, scope: Scope, draft: Draft, say: Say): void {
  const individuals = (phrase: NounPhrase): boolean =>
    phrase.kind === "list"
      ? phrase.parts.every(individuals)
      : phrase.kind !== "determined" ||
        massName(phrase) !== undefined ||
        (phrase.determiner.word === "the" && !(phrase.traits & PLURAL));
  if (individuals(body)) quantify(body, role, scope, draft, say);
  const fill = (left: Scope): Term => {
    const term = draft.declare(left);
    draft.mentions.push({
      term,
      text: draft.quote(body),
      scope: left,
      subject: isSubject(role),
      plural: true,
      conditions: [],
    });
    say(term, left);
    return term;
  };
  forEach(scope, fill, (term, right) => among(body, term, right, draft));
}

function letter(at: number, role: Role, scope: Scope, draft: Draft): Term {
  const { word } = draft.token(at);
  const { key } = word.lexeme;
  const known = draft.letters.findLast((each) => each.letter === key && scope.sees(each.scope));
  if (known) return known.term;
  const { letters } = scope.setting;
  if (!letters || word.lexeme.name > 0) {
    if (letters) draft.note(`${word.text} is taken as the name that it was before, not as a variable.`);
    return named(draft, at, at, isSubject(role));
  }
  if (letters === "conclusion") {
    const advice = `Mention it in the condition, write "something" or "everything", or put it in quotes if it is a name.`;
    return draft.refuse({ at }, `${word.text} is only in the conclusion of this rule. ${advice}`, "refused");
  }
  const term = draft.declare(letters);
  draft.letters.push({ letter: key, term, scope: letters });
  draft.mentions.push({
    term,
    text: word.text,
    scope: letters,
    subject: isSubject(role),
    conditions: [],
    variables: [term.name],
  });
  return term;
}

/** In a rule, "place A" is a variable with its noun, unless it has been a name. */
function isLabelled({ at, to }: NamePhrase, scope: Scope, draft: Draft): boolean {
  if (!scope.setting.letters || to !== at + 1 || !isLetter(draft.key(to))) return false;
  draft.particular = true;
  return (
    !draft.token(at).word.capital &&
    !draft.memory.lexicon.lexemes.get(draft.key(at, to))?.name &&
    draft.sentence.tokens.filter(({ word }) => word.text === draft.written(to)).length > 1
  );
}

function labelled({ at, to }: NamePhrase, role: Role, scope: Scope, draft: Draft, say: Say): void {
  const seen = draft.letters.length;
  const term = letter(to, role, scope, draft);
  const head = { kind: "leaf", traits: 0, at, role: "noun", word: "", flags: 0 } as const;
  if (draft.letters.length > seen) scope.add(draft.atom(draft.word(head, "noun").key, "class", term));
  say(term, scope);
}

/** Says something of whatever a phrase stands for. With an `owner`, its noun is a relation. */
export function quantify(
  phrase: NounPhrase,
  role: Role,
  scope: Scope,
  draft: Draft,
  say: Say,
  owner?: Term,
): void {
  draft.spend();
  switch (phrase.kind) {
    case "name":
      if (isLabelled(phrase, scope, draft)) {
        labelled(phrase, role, scope, draft, say);
        return;
      }
      say(named(draft, phrase.at, phrase.to, isSubject(role)), scope);
      return;
    case "letter":
      say(letter(phrase.at, role, scope, draft), scope);
      return;
    case "term":
      say(phrase.term, scope);
      return;
    case "value":
      say(valueAt(phrase, draft), scope);
      return;
    case "pronoun":
      pronoun(phrase, role, scope, draft, say);
      return;
    case "determined":
      determined(phrase, role, scope, draft, say, owner);
      return;
    case "possessed":
      definite(phrase, role, scope, draft, say);
      return;
    case "list":
      listed(phrase, role, scope, draft, say);
      return;
    case "examples":
      quantify(phrase.whole, role, scope, draft, say);
      quantify(phrase.members, role, scope, draft, (term, inner) => {
        restrict(phrase.whole.nominal, term, inner, draft);
        say(term, inner);
      });
      return;
    case "only":
      only(phrase.body, role, scope, draft, say);
      return;
    case "arithmetic":
      calculate(phrase, scope, draft, say);
      return;
    case "bounded":
      limit(phrase.limits, scope, draft, say);
      return;
    case "apposition":
      quantify(phrase.head, role, scope, draft, (term, inner) => {
        // An aside is claimed outright, whatever the sentence goes on to deny or suppose.
        const aside = draft.asking || termVariables(term).length > 0 ? inner : draft.root;
        describe([phrase.aside], term, aside, draft);
        say(term, inner);
      });
      return;
    case "gap": {
      const { gap } = scope.setting;
      if (!gap) throw new Error("A gap stands outside any relative clause or question");
      "term" in gap ? say(gap.term, scope) : quantify(gap.phrase, role, scope, draft, say, owner);
      return;
    }
    case "reciprocal": {
      const { others } = scope.setting;
      if (!others) {
        draft.refuse(phrase, `"Each other" needs a subject such as "Ann and Bo".`);
        return;
      }
      for (const other of others) say(other, scope);
    }
  }
}
