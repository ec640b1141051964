/** Whole clauses: a subject and a verb phrase where English allows, and connectives and letters elsewhere. */
import { and, conjuncts, isFalse, variable } from "../../kb/logic/build.js";
import type { Attitude, Formula, Reliability, Term } from "../../kb/logic/formula.js";
import {
  binds,
  contains,
  freeVariables,
  ownTerms,
  subformulas,
  termVariables,
} from "../../kb/logic/traverse.js";
import { isValue } from "../../kb/logic/values.js";
import { sameTerm } from "../dialogue/mentions.js";
import { type NounPhrase, possessive } from "./atoms.js";
import { isWord, nounPhrase, verbPhrase } from "./phrases.js";
import { collective, withoutDescriptions } from "./plurals.js";
import { claimsOf, type Existential, quantifierOf, type Universal } from "./quantifiers.js";
import { flattened, nested, runOf } from "./shapes.js";
import { lettered, type Scope, termText, unlettered, wordText } from "./terms.js";
import { be, declarative, type VerbPhrase } from "./verb-forms.js";
import { joined, listed } from "./words.js";

export interface Simple {
  readonly subject: NounPhrase;
  readonly said: VerbPhrase;
}

const CHANCES: Record<Reliability, string> = {
  "almost-certain": "almost certain",
  "very-likely": "very likely",
  likely: "likely",
};

/** The terms that could be the subject, the most natural first. */
function subjects(formula: Formula): Term[] {
  if (isWord(formula, 2)) return formula.args.toReversed();
  if (formula.kind === "compare" && isValue(formula.left)) return [formula.right, formula.left];
  const parts = subformulas(formula);
  const own = formula.kind === "atom" ? formula.args.slice(0, 1) : ownTerms(formula);
  return [...own, ...(formula.kind === "and" ? parts.toReversed() : parts.slice(-1)).flatMap(subjects)];
}

function universalSubject(
  { variable: name, restriction, claim }: Universal,
  scope: Scope,
): Simple | undefined {
  const most = claim.kind === "likely" && claim.reliability === "likely";
  const denied = claim.kind === "not" && claim.body.kind !== "at-least";
  const determiner = most ? "most" : denied ? "no" : "every";
  const subject = nounPhrase(determiner, variable(name), restriction, most, scope);
  const said = subject && verbPhrase(variable(name), most || denied ? claim.body : claim, scope);
  return subject && said && { subject, said };
}

function existentialSubject(
  { variable: name, count, parts }: Existential,
  scope: Scope,
  determiner = "some",
): Simple | undefined {
  const claims = claimsOf(parts);
  const noun = claims.findIndex((claim) => isWord(claim, 1) && scope.vocabulary.isNoun(claim.predicate));
  const split = Math.min(noun + 1, claims.length - 1);
  if (split === 0 && noun === 0) return undefined;
  const subject = nounPhrase(
    count?.words ?? determiner,
    variable(name),
    claims.slice(0, split),
    count?.plural ?? false,
    scope,
  );
  const said = subject && verbPhrase(variable(name), and(...claims.slice(split)), scope);
  return subject && said && { subject, said };
}

/** "Ann's age is 34" reads better than "34 is Ann's age". */
function measured(formula: Formula, scope: Scope): Simple | undefined {
  if (formula.kind === "not") {
    const positive = measured(formula.body, scope);
    return positive?.said.kind === "simple"
      ? { ...positive, said: { ...positive.said, negated: true } }
      : undefined;
  }
  if (!isWord(formula, 2)) return undefined;
  const [owner, filler] = formula.args as readonly [Term, Term];
  if (!isValue(filler) && filler.kind !== "arithmetic") return undefined;
  const [ownerText, fillerText] = [termText(owner, scope), termText(filler, scope)];
  if (ownerText === undefined || fillerText === undefined) return undefined;
  const text =
    owner.kind === "name"
      ? `${possessive(ownerText)} ${wordText(formula.predicate, scope)}`
      : `the ${wordText(formula.predicate, scope)} of ${ownerText}`;
  return { subject: { text }, said: be(fillerText) };
}

function attitude({ kind, agent, body }: Attitude, scope: Scope): Simple | undefined {
  const text = termText(agent, scope);
  const rest = `that ${inside(body, scope, "open")}`;
  return text
    ? { subject: { text }, said: { kind: "simple", verb: kind.slice(0, -1), rest, open: true } }
    : undefined;
}

function asShaped(formula: Formula, scope: Scope): Simple | undefined {
  const quantifier = quantifierOf(formula);
  const inner = quantifier ? unlettered(scope, quantifier.variable) : scope;
  const tried = new Set<string>();
  const terms = subjects(formula);
  // A bound on something unnamed makes a poor subject: "1700 is greater than something that ...".
  if (quantifier?.kind === "existential") terms.sort((a, b) => Number(isValue(a)) - Number(isValue(b)));
  for (const term of terms) {
    if (quantifier?.kind === "universal" && sameTerm(term, variable(quantifier.variable))) break;
    const text = termText(term, inner);
    if (text === undefined || tried.has(text)) continue;
    tried.add(text);
    const said = verbPhrase(term, formula, scope);
    if (said) return { subject: { text }, said };
  }
  const denied =
    formula.kind === "not" && formula.body.kind === "exists" ? quantifierOf(formula.body) : undefined;
  if (denied?.kind === "existential")
    return existentialSubject(denied, unlettered(scope, denied.variable), "no");
  if (!quantifier) return undefined;
  return quantifier.kind === "universal"
    ? universalSubject(quantifier, inner)
    : existentialSubject(quantifier, inner);
}

/** One subject and what is said of it, if the formula can be put that way. */
export function simple(formula: Formula, scope: Scope): Simple | undefined {
  if (formula.kind === "believes" || formula.kind === "knows") return attitude(formula, scope);
  const found = measured(formula, scope) ?? collective(formula, scope) ?? asShaped(formula, scope);
  return found ?? (binds(formula) ? asShaped(nested(formula), scope) : undefined);
}

/** An "open" clause takes in all that follows it, and a "loose" one what stands on either side. */
interface Clause {
  readonly text: string;
  readonly shape: "simple" | "and" | "or" | "loose" | "open";
}

function bracketed({ text, shape }: Clause, allowed: readonly Clause["shape"][] = []): string {
  return shape === "simple" || allowed.includes(shape) ? text : `(${text})`;
}

function inside(formula: Formula, scope: Scope, ...allowed: Clause["shape"][]): string {
  return bracketed(compose(formula, scope), allowed);
}

function open(...words: string[]): Clause {
  return { text: joined(...words), shape: "open" };
}

/** The variables in the order in which a clause will first say them. */
function spokenOrder(formula: Formula, variables: readonly string[]): string[] {
  const spoken = (part: Formula): Term[] =>
    isWord(part, 2) ? part.args.toReversed() : [...ownTerms(part), ...subformulas(part).flatMap(spoken)];
  return [...new Set(spoken(formula).flatMap(termVariables))].filter((name) => variables.includes(name));
}

function thereIs({ variable: name, count, parts }: Existential, scope: Scope): Clause {
  const plural = count?.plural ?? false;
  const start = plural ? "there are" : "there is";
  const phrase = nounPhrase(count?.words ?? "a", variable(name), parts, plural, unlettered(scope, name));
  if (phrase) return { text: `${start} ${phrase.text}`, shape: phrase.open ? "open" : "simple" };
  const inner = lettered(scope, [name]);
  const thing = count
    ? `${count.words} thing${plural ? "s" : ""}`
    : letterOf(name, inner).startsWith("X")
      ? "an"
      : "a";
  return open(start, thing, letterOf(name, inner), "such that", inside(and(...parts), inner, "and", "open"));
}

function letterOf(name: string, scope: Scope): string {
  return scope.letters.get(name) ?? name;
}

function spelled(formula: Formula, scope: Scope): Clause {
  const text = (term: Term): string => termText(term, scope) ?? "something";
  switch (formula.kind) {
    case "and":
    case "or": {
      if (formula.parts.length === 0)
        return { text: isFalse(formula) ? "there is a contradiction" : "all is well", shape: "simple" };
      const parts = claimsOf(formula.parts).map((part) => compose(part, scope));
      const last = parts.findLast(({ shape }) => shape === "open");
      const texts = parts.filter((part) => part !== last).map((part) => bracketed(part));
      return {
        text: [...texts, ...(last ? [last.text] : [])].join(` ${formula.kind} `),
        shape: last ? "loose" : formula.kind,
      };
    }
    case "not": {
      const denied = inside(formula.body, scope);
      const none = denied.replace(/^there is an? (?=\p{Ll})/u, "there is no ");
      return open(none === denied ? `it is not true that ${denied}` : none);
    }
    case "unproved":
      return open("it is not known that", inside(formula.body, scope));
    case "likely":
      return open(`it is ${CHANCES[formula.reliability]} that`, inside(formula.body, scope));
    case "implies":
      return open(
        "if",
        inside(formula.left, scope, "and", "or"),
        "then",
        inside(formula.right, scope, "and", "or", "open"),
      );
    case "iff": {
      // A quantifier before a trailing condition would take that in as well.
      const left = contains(formula.left, binds)
        ? `(${compose(formula.left, scope).text})`
        : inside(formula.left, scope);
      return { text: `${left} if and only if ${inside(formula.right, scope)}`, shape: "loose" };
    }
    case "inherits":
      return open(text(formula.heir), "believes everything that", text(formula.origin), "believes");
    case "forall": {
      const { variables, body } = runOf("forall", formula);
      const inner = lettered(scope, variables);
      const letters = listed(
        variables.map((name) => letterOf(name, inner)),
        "and",
      );
      return open(`for every ${letters},`, inside(body, inner, "open"));
    }
    case "atom": {
      // Only the other notations make atoms that no wording fits.
      const args = formula.args.length > 0 ? `of ${listed(formula.args.map(text), "and")}` : "";
      return { text: joined(formula.predicate.trim().replace(/\s+/g, " "), "holds", args), shape: "simple" };
    }
    default:
      throw new Error(`A ${formula.kind} has a variable that is not bound.`);
  }
}

function compose(formula: Formula, scope: Scope): Clause {
  const found = simple(formula, scope);
  if (found) {
    const { subject, said } = found;
    const text = declarative(subject.text, said, subject.plural ?? false, scope.vocabulary);
    return { text, shape: formula.kind === "believes" || formula.kind === "knows" ? "open" : "simple" };
  }
  const quantifier = quantifierOf(formula);
  return quantifier?.kind === "existential" ? thereIs(quantifier, scope) : spelled(formula, scope);
}

/** A rule's variables need no "for every", as L reads them that way. */
function rule(formula: Formula, scope: Scope): string | undefined {
  const { variables, body } = runOf("forall", flattened(formula));
  if (body.kind !== "implies" && body.kind !== "iff") return undefined;
  const order = spokenOrder(body.left, variables);
  // A letter that is first met in a rule within the condition would be that rule's own.
  const inner = (name: string): boolean =>
    /^(?:implies|iff)$/.test(
      conjuncts(body.left).find((part) => freeVariables(part).includes(name))?.kind ?? "",
    );
  if (order.length < variables.length || variables.some(inner)) return undefined;
  return spelled(body, lettered(scope, order)).text;
}

export function clause(given: Formula, outer: Scope): string {
  const formula = withoutDescriptions(given, outer);
  const scope = lettered(
    outer,
    freeVariables(formula).filter((name) => !outer.letters.has(name)),
  );
  const asRule = formula.kind === "forall" && !simple(formula, scope) ? rule(formula, scope) : undefined;
  return asRule ?? compose(formula, scope).text;
}

/** A conjunction of general statements reads better as a sentence for each. */
export function clauses(formula: Formula, scope: Scope): string[] {
  const parts = formula.kind === "and" ? claimsOf(conjuncts(withoutDescriptions(formula, scope))) : [];
  const separate = parts.some(({ kind }) => kind === "forall") && !simple(formula, scope);
  return (separate ? parts : [formula]).map((part) => clause(part, scope));
}
