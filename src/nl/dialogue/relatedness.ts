/** "How is X related to Y?": the most specific relations that hold, or else the shortest chain. */
import type { KnowledgeBase } from "../../kb/front-door.js";
import { atom, forall, implies, variable } from "../../kb/logic/build.js";
import type { Atom, Term } from "../../kb/logic/formula.js";
import { termKey } from "../../kb/logic/key.js";
import { isValue } from "../../kb/logic/values.js";
import type { Rows } from "../../kb/question.js";
import { wordingOf } from "../predicates.js";
import { sameTerm } from "./mentions.js";

export type Relatedness =
  | { readonly kind: "relations"; readonly facts: readonly Atom[] }
  | { readonly kind: "chain"; readonly facts: readonly Atom[] };

const [x, y] = [variable("x"), variable("y")];

function isNounRelation(predicate: string): boolean {
  return wordingOf(predicate).kind === "word";
}

function fillers(kb: KnowledgeBase, relation: string, owner: Term): Rows | undefined {
  const answer = kb.ask({ kind: "which", variables: ["y"], formula: atom(relation, owner, y) });
  return answer.outcome === "values" ? answer.rows : undefined;
}

function includes(rows: Rows | undefined, term: Term): boolean {
  for (let row = 0; rows && row < rows.length; row++) if (sameTerm(rows.at(row, 0), term)) return true;
  return false;
}

function entails(kb: KnowledgeBase, narrow: string, wide: string): boolean {
  const formula = forall(["x", "y"], implies(atom(narrow, x, y), atom(wide, x, y)));
  const answer = kb.ask({ kind: "whether", formula });
  return answer.outcome === "yes" && answer.assuming.every(({ kind }) => kind === "different-names");
}

function mostSpecific(kb: KnowledgeBase, subject: Term, other: Term): string[] {
  const holding = kb
    .predicates()
    .filter(({ predicate, arity }) => arity === 2 && isNounRelation(predicate))
    .map(({ predicate }) => ({ predicate, rows: fillers(kb, predicate, other) }))
    .filter(({ rows }) => includes(rows, subject));
  // A relation with more fillers cannot be the narrower one, which spares most of the proofs.
  const size = (each: (typeof holding)[number]): number => each.rows?.length ?? 0;
  let best: typeof holding = [];
  for (const next of holding.sort((a, b) => size(a) - size(b))) {
    if (best.some((kept) => entails(kb, kept.predicate, next.predicate))) continue;
    best = best.filter((kept) => size(kept) < size(next) || !entails(kb, next.predicate, kept.predicate));
    best.push(next);
  }
  return best.map(({ predicate }) => predicate);
}

/** Breadth first over stated facts, in either direction. Equal amounts and dates link nothing. */
function shortestChain(
  kb: KnowledgeBase,
  from: Term,
  to: Term,
  follows: (predicate: string) => boolean,
): Atom[] | undefined {
  const reached = new Map<string, { fact: Atom; from: string } | undefined>([[termKey(to), undefined]]);
  const [goal, queue] = [termKey(from), [to]];
  for (const here of queue) {
    if (reached.has(goal)) break;
    const facts = [
      ...kb.associations(undefined, [here, undefined]),
      ...kb.associations(undefined, [undefined, here]),
    ];
    for (const fact of facts) {
      const there = fact.args.find((arg) => !sameTerm(arg, here));
      if (!there || isValue(there) || !follows(fact.predicate) || reached.has(termKey(there))) continue;
      reached.set(termKey(there), { fact, from: termKey(here) });
      queue.push(there);
    }
  }
  const chain: Atom[] = [];
  for (let link = reached.get(goal); link; link = reached.get(link.from)) chain.push(link.fact);
  return chain.length > 0 ? chain : undefined;
}

/** A chain of nouns is preferred to one through verbs, which may only share a place or a topic. */
export function relate(kb: KnowledgeBase, subject: Term, other: Term): Relatedness | undefined {
  const relations = mostSpecific(kb, subject, other);
  if (relations.length > 0) {
    return { kind: "relations", facts: relations.map((relation) => atom(relation, other, subject)) };
  }
  const facts =
    shortestChain(kb, subject, other, isNounRelation) ?? shortestChain(kb, subject, other, () => true);
  return facts && { kind: "chain", facts };
}
