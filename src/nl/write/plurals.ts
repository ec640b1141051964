/** Conjunctions that English says more shortly than their logical form. */
import { and, atom, conjuncts, exists, variable } from "../../kb/logic/build.js";
import type { Atom, Formula, Name, Term } from "../../kb/logic/formula.js";
import { mentions, sameTerm } from "../dialogue/mentions.js";
import { fold } from "../predicates.js";
import type { Simple } from "./clauses.js";
import { isWord, verbPhrase } from "./phrases.js";
import { type Scope, termText } from "./terms.js";
import { listed } from "./words.js";

/** "The bear is a bear": the words by which a thing is called already say it. Returns the thing. */
function describedBy(part: Formula, scope: Scope): Term | undefined {
  const thing = isWord(part, 1) || isWord(part, 2) ? part.args.at(-1) : undefined;
  const described = thing?.kind === "witness" || (thing?.kind === "name" && thing.described);
  if (part.kind !== "atom" || !thing || !described) return undefined;
  const called = ` ${fold(termText(thing, scope) ?? "")} `;
  const owner = part.args.length === 2 ? fold(termText(part.args[0] as Term, scope) ?? "") : "";
  return called.includes(` ${part.predicate} `) && called.includes(owner) ? thing : undefined;
}

/** Leaves out such conjuncts. Alone, "Al's tutor is Al's tutor" becomes "Al has a tutor". */
export function withoutDescriptions(formula: Formula, scope: Scope): Formula {
  if (isWord(formula, 2) && describedBy(formula, scope)?.kind === "witness") {
    return exists("filler", atom(formula.predicate, formula.args[0], variable("filler")));
  }
  if (formula.kind !== "and") return formula;
  const parts = conjuncts(formula);
  const kept = parts.filter((part) => {
    const thing = describedBy(part, scope);
    return !thing || !parts.some((other) => other !== part && mentions(other, thing));
  });
  return kept.length > 0 ? and(...kept) : formula;
}

/** "Al and Bo are cooks", "Al likes Bo and Cy": facts that differ in one name. */
export function collective(formula: Formula, scope: Scope): Simple | undefined {
  const parts = formula.kind === "and" ? formula.parts : [];
  const [first] = parts;
  if (first?.kind !== "atom") return undefined;
  const alike = (part: Formula): part is Atom =>
    part.kind === "atom" && part.predicate === first.predicate && part.args.length === first.args.length;
  if (!parts.every(alike)) return undefined;
  const varies = (arg: Term, index: number): boolean =>
    parts.some(({ args }) => !sameTerm(arg, args[index] ?? arg));
  const place = first.args.findIndex(varies);
  const members = parts.flatMap(({ args }) => (args[place]?.kind === "name" ? [args[place] as Name] : []));
  if (members.length < parts.length || first.args.findLastIndex(varies) !== place) return undefined;
  const text = listed(members.map(scope.spelling.name), "and");
  const group = variable("group");
  const about = (term: Term): Atom => ({ ...first, args: first.args.with(place, term) });
  const subjectPlace = isWord(first, 2) ? 1 : 0;
  if (place === subjectPlace) {
    const said = verbPhrase(group, about(group), scope);
    return said && { subject: { text, plural: true }, said };
  }
  const subject = first.args[subjectPlace] as Term;
  const said = verbPhrase(subject, about(group), scope, [
    { variable: group.name, phrase: { text, open: true } },
  ]);
  const subjectText = termText(subject, scope);
  return said && subjectText ? { subject: { text: subjectText }, said } : undefined;
}
