/** Recognises the formulas that the knowledge base can take in without unpacking them. */
import type { Formula } from "../../../kb/logic/formula.js";
import { classSaid } from "../../../kb/logic/traverse.js";
import type { Layout } from "../../../kb/store/pack.js";
import { Lexeme } from "../words/lexicon.js";

const OTHER: Layout = { kind: "other" };
/** No word holds it. */
const BLANK = "\0";

/** Stands for whatever word fills a slot, both as a name and as a class. */
export function blank(slot: number): Lexeme {
  const lexeme = new Lexeme(BLANK + slot);
  lexeme.individual = { kind: "name", key: lexeme.key, text: lexeme.key };
  return lexeme;
}

function slotOf(key: string): number {
  return key.startsWith(BLANK) ? Number(key.slice(1)) : -1;
}

function classSlot(side: Formula): number {
  return slotOf(classSaid(side) ?? "");
}

/** The formula has a `blank` for each slot. */
export function layoutOf(formula: Formula): Layout {
  if (formula.kind === "forall" && formula.body.kind === "implies") {
    const [below, above] = [classSlot(formula.body.left), classSlot(formula.body.right)];
    return below < 0 || above < 0 ? OTHER : { kind: "subclass", below, above, variable: formula.variable };
  }
  const fact = formula.kind === "not" ? formula.body : formula;
  if (fact.kind !== "atom") return OTHER;
  const { predicate } = fact;
  const positive = fact === formula;
  const args = fact.args.map((arg) => (arg.kind === "name" ? slotOf(arg.key) : -1));
  if (args.includes(-1)) return OTHER;
  if (!predicate.includes(BLANK)) return { kind: "fact", predicate, positive, args };
  const [object, another] = args;
  const of = slotOf(predicate);
  return positive && of >= 0 && object !== undefined && another === undefined
    ? { kind: "member", object, of }
    : OTHER;
}
