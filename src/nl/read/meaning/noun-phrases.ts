import type { Term } from "../../../kb/logic/formula.js";
import { termVariables } from "../../../kb/logic/traverse.js";
import { type Determined, type List, type NounPhrase, PLURAL } from "../syntax/tree.js";
import { caution } from "./cautions.js";
import { definite } from "./descriptions.js";
import type { Draft } from "./draft.js";
import { among, predicate } from "./identity.js";
import { withOtherName } from "./initials.js";
import { describedByName } from "./named-descriptions.js";
import { classed, named } from "./names.js";
import { describe, restrict } from "./nominals.js";
import { pronoun } from "./pronouns.js";
import { counted, forEach, introduce, isUniversal, questioned, universal } from "./quantifiers.js";
import { amountOf, calculate, limit, valueAt } from "./quantities.js";
import { eachOther } from "./reciprocals.js";
import { regrouped, splitOpposites } from "./regrouping.js";
import type { Scope } from "./scope.js";
import { isLabelled, labelled, letter } from "./variables.js";

/**
 * Where a phrase stands. "general" is a subject whose indefinite means "every"; "given" is an operand
 * or a standard of comparison, whose description is taken for granted.
 */
export type Role = "subject" | "general" | "object" | "given";
export type Say = (term: Term, scope: Scope) => void;

export function isSubject(role: Role): boolean {
  return role === "subject" || role === "general";
}

/** A singular noun with no determiner names a substance or a notion: "tea", "loud music". */
export function massName(phrase: NounPhrase): readonly [number, number] | undefined {
  if (phrase.kind !== "determined" || phrase.determiner.word !== "bare" || phrase.traits & PLURAL)
    return undefined;
  const { head, of, short, modifiers, restrictions } = phrase.nominal;
  const plain = !of && !short && restrictions.length === 0 && modifiers.every(({ kind }) => kind === "span");
  return head && plain ? [phrase.determiner.at, head.at] : undefined;
}

/** Turns down "half of the cats" and "no two cats", which would otherwise pass as nouns. */
function checkQuantity({ determiner, nominal, traits }: Determined, draft: Draft): void {
  const { head, of, modifiers } = nominal;
  if (head?.word === "half" && of && of.traits & PLURAL)
    draft.refuse(nominal, `L has no shares of a class. Write "most", "some" or a number.`);
  const [first] = modifiers;
  const value = first?.kind === "span" ? draft.token(first.at).word : undefined;
  if (
    value?.kind === "value" &&
    traits & PLURAL &&
    /^(?:no|every|any)$/.test(determiner.word) &&
    !/\d/.test(value.text)
  )
    draft.refuse(
      nominal,
      `Speak of several things at once with letters, as in "If X and Y are cats and X is not Y".`,
    );
}

/** In "If one is tall then one is seen", both are the same. */
function sameOne(phrase: Determined, scope: Scope, draft: Draft): Term | undefined {
  if (phrase.determiner.word !== "any" || draft.quote(phrase).toLowerCase() !== "one") return undefined;
  return draft.mentions.find(
    (mention) => mention.text.toLowerCase() === "one" && mention.scope && scope.sees(mention.scope),
  )?.term;
}

function determined(
  phrase: Determined,
  role: Role,
  scope: Scope,
  draft: Draft,
  say: Say,
  owner?: Term,
): void {
  checkQuantity(phrase, draft);
  const renamed = phrase.nominal.short && !owner ? withOtherName(phrase, draft) : undefined;
  if (renamed) {
    quantify(renamed, role, scope, draft, say);
    return;
  }
  const { word } = phrase.determiner;
  const one = sameOne(phrase, scope, draft);
  if (one) {
    say(one, scope);
    return;
  }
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
      if (innermost === scope || (connective === "nor" && term.kind === "name")) members.push(term);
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
  const opposites = splitOpposites(phrase, draft);
  if (opposites) {
    for (const part of opposites) quantify(part, role, scope, draft, say, owner);
    return;
  }
  caution(phrase, draft);
  const titled = owner ? undefined : describedByName(phrase, draft);
  if (titled) {
    quantify(titled, role, scope, draft, say);
    return;
  }
  switch (phrase.kind) {
    case "name":
      if (isLabelled(phrase, scope, draft)) {
        labelled(phrase, role, scope, draft, say);
        return;
      }
      say(classed(phrase, named(draft, phrase.at, phrase.to, isSubject(role)), draft), scope);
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
      listed(regrouped(phrase, isSubject(role), draft), role, scope, draft, say);
      return;
    case "examples":
      quantify(phrase.whole, role, scope, draft, say);
      quantify(phrase.members, role, scope, draft, (term, inner) => {
        restrict(phrase.whole.nominal, term, inner, draft);
        say(term, inner);
      });
      return;
    case "not":
      scope.deny((inner) => quantify(phrase.body, role, inner, draft, say));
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
        eachOther(phrase, scope, draft, say);
        return;
      }
      for (const other of others) say(other, scope);
    }
  }
}
