/** "What do you know about X?": what was said of it, and the classes it can be shown to be in. */
import type { KnowledgeBase } from "../../kb/front-door.js";
import { atom, conjuncts } from "../../kb/logic/build.js";
import type { Atom, Formula, Term } from "../../kb/logic/formula.js";
import { termsIn } from "../../kb/logic/traverse.js";
import type { Statement } from "../../kb/statement.js";
import { fold } from "../predicates.js";
import { atomsIn, mentions } from "./mentions.js";

/** How many classes are tried, nearest first. */
const MOST_CLASSES = 200;

export interface Knowledge {
  readonly stated: readonly Statement[];
  readonly derived: readonly Atom[];
}

/** For each predicate, the atoms that share a rule with it. */
function neighbours(formulas: readonly Formula[]): Map<string, Atom[]> {
  const near = new Map<string, Atom[]>();
  for (const formula of formulas) {
    if (formula.kind === "atom") continue;
    const atoms = atomsIn(formula);
    for (const { predicate } of atoms) {
      const list = near.get(predicate) ?? [];
      near.set(predicate, list);
      list.push(...atoms);
    }
  }
  return near;
}

function derivedClasses(kb: KnowledgeBase, topic: Term, stated: readonly Formula[]): Atom[] {
  const near = neighbours([...kb.statements.map(({ formula }) => formula), ...kb.postulates]);
  const said = stated.flatMap(conjuncts).filter((part) => part.kind === "atom" && mentions(part, topic));
  const tried = new Set(
    said.flatMap(atomsIn).flatMap((fact) => (fact.args.length > 1 ? [] : fact.predicate)),
  );
  const queue = new Set(stated.flatMap(atomsIn).map(({ predicate }) => predicate));
  const derived: Atom[] = [];
  for (const known of queue) {
    for (const { predicate, args } of near.get(known) ?? []) {
      if (args.length > 1) queue.add(predicate);
      if (args.length !== 1 || tried.has(predicate)) continue;
      if (tried.add(predicate).size > MOST_CLASSES) return derived;
      const formula = atom(predicate, topic);
      const answer = kb.ask({ kind: "whether", formula });
      if (answer.outcome !== "yes" || answer.assuming.some(({ kind }) => kind !== "different-names"))
        continue;
      derived.push(formula);
      queue.add(predicate);
    }
  }
  return derived;
}

/** Whether its own words can be shown: they are a sentence, and no pronoun in them stands for a name. */
export function standsAlone({ formula, source: { text } }: Statement): boolean {
  const named = (term: Term): boolean =>
    term.kind !== "witness" && (term.kind !== "name" || fold(text).includes(term.key));
  return text.endsWith(".") && termsIn(formula).every(named);
}

/** The topic is an individual, or a word by its predicate key. */
export function knowledgeAbout(kb: KnowledgeBase, topic: Term | string): Knowledge {
  if (typeof topic === "string") {
    const uses = ({ formula }: Statement): boolean => atomsIn(formula).some((it) => it.predicate === topic);
    return { stated: kb.statements.filter(uses), derived: [] };
  }
  const stated = kb.statements.filter(({ formula }) => mentions(formula, topic));
  const formulas = stated.map(({ formula }) => formula);
  return { stated, derived: derivedClasses(kb, topic, formulas) };
}
