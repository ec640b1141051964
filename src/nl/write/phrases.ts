/**
 * Noun phrases and verb phrases, which say a formula without variables. Each function returns
 * undefined if English cannot say it that way, and the caller then falls back on letters.
 */
import { and, variable } from "../../kb/logic/build.js";
import type { Atom, Formula, Term, Variable } from "../../kb/logic/formula.js";
import { freeVariables } from "../../kb/logic/traverse.js";
import { isValue } from "../../kb/logic/values.js";
import { mentions, sameTerm } from "../dialogue/mentions.js";
import { wordingOf } from "../predicates.js";
import { atomSaid, type NounPhrase, relationSaid, type Waiting } from "./atoms.js";
import { claimsOf, type Existential, quantifierOf, type Universal } from "./quantifiers.js";
import { type Scope, termText, unlettered, wordText } from "./terms.js";
import { be, declarative, finite, infinitive, type Predication, type VerbPhrase } from "./verb-forms.js";
import { indefinite, joined } from "./words.js";

interface Nominal {
  /** Adjectives and noun. Undefined if there are neither. */
  readonly head: string | undefined;
  readonly relative: string;
  readonly open: boolean;
  readonly forked?: boolean;
}

type WordAtom = Atom & { readonly args: readonly [Term, ...Term[]] };

export function isWord(formula: Formula, arity: 1 | 2): formula is WordAtom {
  return (
    formula.kind === "atom" && formula.args.length === arity && wordingOf(formula.predicate).kind === "word"
  );
}

function isClass(formula: Formula, subject: Term): formula is WordAtom {
  return isWord(formula, 1) && formula.args.every((arg) => sameTerm(arg, subject));
}

/** "whose age is 34", where the subject owns something that the formula speaks of. */
function whose(subject: Term, formula: Formula, scope: Scope): NounPhrase | undefined {
  if (isWord(formula, 2)) {
    const [owner, filler] = formula.args;
    const text = owner && filler && sameTerm(owner, subject) ? termText(filler, scope) : undefined;
    return text === undefined
      ? undefined
      : { text: `whose ${wordText(formula.predicate, scope)} is ${text}` };
  }
  if (formula.kind !== "exists" || formula.body.kind !== "and") return undefined;
  const [first, ...rest] = formula.body.parts;
  const filler = variable(formula.variable);
  if (!first || !owns(first, subject, filler)) return undefined;
  const said = verbPhrase(filler, and(...rest), unlettered(scope, formula.variable));
  return (
    said && {
      text: `whose ${wordText((first as Atom).predicate, scope)} ${finite(said, false, scope.vocabulary)}`,
    }
  );
}

/** A fact with a gap where the variable stands after its verb: "Glotz teaches", "Al lives in". */
export function gapped(
  gap: Term,
  formula: Formula,
  scope: Scope,
): { subject: string; said: Predication } | undefined {
  if (formula.kind !== "atom" || isWord(formula, 2) || gap.kind !== "variable") return undefined;
  const [first] = formula.args;
  const subject = first && termText(first, scope);
  const said = first && atomSaid(formula, first, scope, [{ variable: gap.name, phrase: { text: "" } }]);
  return subject && said ? { subject, said } : undefined;
}

function owns(formula: Formula, owner: Term, filler: Term): boolean {
  if (!isWord(formula, 2)) return false;
  const [first, second] = formula.args as readonly [Term, Term];
  return sameTerm(first, owner) && sameTerm(second, filler);
}

/** `given` is a noun to use as the head. */
function nominal(
  subject: Term,
  conditions: readonly Formula[],
  plural: boolean,
  scope: Scope,
  given?: string,
): Nominal | undefined {
  const { vocabulary } = scope;
  const claims = claimsOf(conditions);
  const classes = claims.filter((claim) => isClass(claim, subject));
  const adjectives = classes.filter(({ predicate }) => !vocabulary.isNoun(predicate));
  let rest = claims.filter((claim) => !adjectives.includes(claim as WordAtom));
  let noun = given && wordText(given, scope, plural);
  let open = false;
  for (const claim of noun ? [] : [...classes, ...(rest.length === 1 ? rest : [])]) {
    const said = verbPhrase(subject, claim, scope);
    if (said?.kind !== "simple" || !said.noun || said.negated || said.modal) continue;
    noun = plural ? said.noun.plural : said.noun.singular;
    open = !isClass(claim, subject);
    rest = rest.filter((other) => other !== claim);
    break;
  }
  noun ??= adjectives.length > 0 ? `thing${plural ? "s" : ""}` : undefined;
  const head = noun && joined(...adjectives.map(({ predicate }) => wordText(predicate, scope)), noun);
  if (rest.length === 0) return { head, relative: "", open };
  const owned = whose(subject, and(...rest), scope);
  if (owned) return { head, relative: owned.text, open: true };
  const done = gapped(subject, and(...rest), scope);
  if (done)
    return { head, relative: `that ${declarative(done.subject, done.said, false, vocabulary)}`, open: true };
  const said = verbPhrase(subject, and(...rest), scope);
  const pronoun = /\b(?:person|people)$/.test(head ?? "") ? "who" : "that";
  if (!said) return undefined;
  const forked = said.kind !== "simple" && said.parts.some(({ short, negated }) => !short || negated);
  return { head, relative: `${pronoun} ${finite(said, plural, vocabulary)}`, open: true, forked };
}

const PRONOUNS: Readonly<Record<string, string>> = {
  a: "something",
  some: "something",
  every: "everything",
  no: "nothing",
};

export function nounPhrase(
  determiner: string,
  subject: Term,
  conditions: readonly Formula[],
  plural: boolean,
  scope: Scope,
  given?: string,
): NounPhrase | undefined {
  const found = nominal(subject, conditions, plural, scope, given);
  if (!found) return undefined;
  const { head, relative, open, forked } = found;
  const bare = PRONOUNS[determiner] ?? `${determiner} thing${plural ? "s" : ""}`;
  const start = head === undefined ? bare : determiner === "a" ? indefinite(head) : `${determiner} ${head}`;
  return { text: joined(start, relative), plural, open, forked };
}

/** The words for what one or two comparisons say of a day: "before 1990", "between 1750 and 1755". */
function period(day: Variable, conditions: readonly Formula[], scope: Scope): string | undefined {
  const limits = conditions.flatMap((limit) => {
    if (limit.kind !== "compare") return [];
    const upper = sameTerm(limit.left, day);
    const [other, bound] = upper ? [limit.left, limit.right] : [limit.right, limit.left];
    const text = sameTerm(other, day) && isValue(bound) ? termText(bound, scope) : undefined;
    return text ? { upper, strict: limit.operator === "<", text } : [];
  });
  const [one, two] = limits;
  if (!one || limits.length !== conditions.length || limits.length > 2) return undefined;
  if (!two) return one.strict ? `${one.upper ? "before" : "after"} ${one.text}` : undefined;
  if (one.strict || two.strict || one.upper || !two.upper) return undefined;
  if (one.text === two.text && /^\d{4}(?:-\d\d)?$/.test(one.text)) return `in ${one.text}`;
  return `between ${one.text} and ${two.text}`;
}

/** "was born before 1990-01-01", which the reader takes as being born on some earlier date. */
function dated(
  subject: Term,
  day: Variable,
  claim: Formula,
  conditions: readonly Formula[],
  scope: Scope,
): Predication | undefined {
  const text = period(day, conditions, scope);
  if (!text || claim.kind !== "atom") return undefined;
  const said = atomSaid(claim, subject, scope, [{ variable: day.name, phrase: { text: "\n" } }]);
  return said?.rest?.includes("on \n")
    ? { ...said, rest: said.rest.replace("on \n", () => text) }
    : undefined;
}

/** A quantifier that is not the subject: "likes every dog", "has 2 arms". */
function quantifiedSaid(
  subject: Term,
  quantifier: Universal | Existential,
  outer: Scope,
  waiting: readonly Waiting[],
): VerbPhrase | undefined {
  if (subject.kind === "variable" && subject.name === quantifier.variable) return undefined;
  const scope = unlettered(outer, quantifier.variable);
  const object = variable(quantifier.variable);
  const place = (phrase: NounPhrase | undefined, claim: Formula): VerbPhrase | undefined =>
    phrase && verbPhrase(subject, claim, scope, [...waiting, { variable: quantifier.variable, phrase }]);
  if (quantifier.kind === "universal") {
    const { restriction, claim } = quantifier;
    const denied = claim.kind === "not" && waiting.length === 0;
    // "must not feed every bear" would allow feeding some.
    const wording = claim.kind === "atom" ? wordingOf(claim.predicate) : undefined;
    const forbidden = wording?.kind === "verb" && /^(?:must|should) not$/.test(wording.modal ?? "");
    return place(
      nounPhrase(denied ? "no" : forbidden ? "any" : "every", object, restriction, false, scope),
      denied ? claim.body : claim,
    );
  }
  const { count, parts } = quantifier;
  const claim = parts.findLast((part) => mentions(part, subject));
  if (!claim) return undefined;
  const conditions = parts.filter((part) => part !== claim);
  const [determiner, plural] = [count?.words ?? "a", count?.plural ?? false];
  if (owns(claim, subject, object) && waiting.length === 0) {
    const owned = nounPhrase(determiner, object, conditions, plural, scope, (claim as Atom).predicate);
    if (!owned || owned.forked) return undefined;
    return { kind: "simple", verb: "have", rest: owned.text, open: owned.open };
  }
  return (
    (!count && waiting.length === 0 && dated(subject, object, claim, conditions, scope)) ||
    place(nounPhrase(determiner, object, conditions, plural, scope), claim)
  );
}

/** Adjectives join the noun that follows them: "is a white horse". */
function conjoined(subject: Term, claims: readonly Formula[], scope: Scope): (VerbPhrase | undefined)[] {
  const { vocabulary } = scope;
  const classes = claims.filter((claim) => isClass(claim, subject));
  const noun = classes.find(({ predicate }) => vocabulary.isNoun(predicate));
  const adjectives = noun ? classes.filter(({ predicate }) => !vocabulary.isNoun(predicate)) : [];
  const described = (head: string): string =>
    joined(...adjectives.map(({ predicate }) => wordText(predicate, scope)), head);
  return claims
    .filter((claim) => !adjectives.includes(claim as WordAtom))
    .map((claim) => {
      if (claim !== noun) return verbPhrase(subject, claim, scope);
      const [singular, plural] = [
        described(wordText(noun.predicate, scope)),
        described(wordText(noun.predicate, scope, true)),
      ];
      return { kind: "simple", verb: "be", noun: { singular, plural }, short: true };
    });
}

function coordinated(
  kind: "and" | "or",
  phrases: readonly (VerbPhrase | undefined)[],
): VerbPhrase | undefined {
  const simple = phrases.filter((phrase): phrase is Predication => phrase?.kind === "simple");
  if (simple.length < phrases.length || simple.length === 0) return undefined;
  // "can swim and sing" would put both under "can", so a verb with no auxiliary comes before one with.
  const rank = ({ open, modal, negated, verb }: Predication): number =>
    open ? 2 : modal || (negated && verb !== "be") ? 1 : 0;
  const parts = simple.toSorted((a, b) => rank(a) - rank(b));
  const [before, last] = [parts.at(-2), parts.at(-1)];
  if (before && last?.open && (before.open || (rank(before) === 1 && !last.modal && !last.negated)))
    return undefined;
  return parts.length === 1 ? parts[0] : { kind, parts, open: parts.at(-1)?.open };
}

const NONE = { words: "no", plural: false };

/** What the formula says of the subject. */
export function verbPhrase(
  subject: Term,
  formula: Formula,
  scope: Scope,
  waiting: readonly Waiting[] = [],
): VerbPhrase | undefined {
  const quantifier = quantifierOf(formula);
  if (quantifier) {
    const captured = waiting.some(({ variable }) => !freeVariables(formula).includes(variable));
    return captured ? undefined : quantifiedSaid(subject, quantifier, scope, waiting);
  }
  if (formula.kind === "atom") return atomSaid(formula, subject, scope, waiting);
  if (formula.kind === "equal" || formula.kind === "compare")
    return relationSaid(formula, subject, scope, waiting);
  if (waiting.length > 0) return undefined;
  switch (formula.kind) {
    case "and":
      return coordinated("and", conjoined(subject, claimsOf(formula.parts), scope));
    case "or":
      return coordinated(
        "or",
        formula.parts.map((part) => verbPhrase(subject, part, scope)),
      );
    case "not": {
      const { body } = formula;
      const some = body.kind === "exists" ? quantifierOf(body) : undefined;
      if (some?.kind === "existential") return quantifiedSaid(subject, { ...some, count: NONE }, scope, []);
      const said = ["atom", "equal", "compare"].includes(body.kind)
        ? verbPhrase(subject, body, scope)
        : undefined;
      if (said?.kind !== "simple") return undefined;
      return { ...said, negated: true };
    }
    case "unproved": {
      const said = verbPhrase(subject, formula.body, scope);
      const rest = said && infinitive(said);
      return rest ? { ...be(`known to ${rest}`, true), negated: true } : undefined;
    }
    default:
      return undefined;
  }
}
