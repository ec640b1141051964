/** Amounts, dates, bounds and arithmetic. */
import { amount, and, atom, compare, equal } from "../../../kb/logic/build.js";
import type { Amount, Formula, Term } from "../../../kb/logic/formula.js";
import { QUANTITY } from "../syntax/traits.js";
import type { Bound, Determined, NounPhrase } from "../syntax/tree.js";
import { extraOf } from "../words/lexicon.js";
import type { Draft } from "./draft.js";
import { nounOf } from "./nominals.js";
import { quantify, type Say } from "./noun-phrases.js";
import { categoryOf, propertyKey } from "./postulates.js";
import type { Scope } from "./scope.js";

export type Limit = readonly [Bound, NounPhrase | Term];

export function valueAt(phrase: { readonly at: number }, draft: Draft): Term {
  const { value } = draft.token(phrase.at).word;
  if (!value) throw new Error("A value's token holds no value");
  return value;
}

export function countOf(phrase: Determined, draft: Draft): number {
  const { value } = valueAt(phrase.determiner, draft) as Amount;
  draft.particular = true;
  if (value.denominator !== 1n || value.numerator < 0n || value.numerator > Number.MAX_SAFE_INTEGER) {
    draft.refuse(
      phrase,
      `Things are counted in whole numbers, so I cannot read "${draft.quote(phrase)}".`,
      "refused",
    );
  }
  return Number(value.numerator);
}

/**
 * "5 dollars" as an amount, unless it counts things. It is one wherever `certain`, and otherwise if its
 * noun is a unit or its number a fraction. What is `had` is counted if it can be.
 */
export function amountOf(
  phrase: Determined,
  draft: Draft,
  certain: boolean,
  had = false,
): Amount | undefined {
  const { nominal, determiner } = phrase;
  const { head } = nominal;
  if (determiner.word !== "count" || !head || nominal.of || nominal.restrictions.length > 0 || phrase.label)
    return undefined;
  const { value } = valueAt(determiner, draft) as Amount;
  draft.particular = true;
  const lemma = draft.lemmaOf(head, "noun");
  const whole = value.denominator === 1n && value.numerator >= 0n;
  const symbol = head.role === "noun" && (value.numerator !== 1n || lemma.key.length === 1);
  if (!certain && whole && !symbol && (had || categoryOf(lemma.key) !== "unit")) return undefined;
  const words = nominal.modifiers.length > 0 ? [draft.quote(nominal.modifiers).toLowerCase()] : [];
  const unit = [...words, lemma.key].join(" ");
  // A unit such as "kg" has no plural. This only affects how amounts are printed.
  if (symbol) extraOf(lemma).written = { plural: lemma.key, ...lemma.extra?.written };
  return amount(value, unit === "percent" ? "%" : unit);
}

function isPhrase(limit: NounPhrase | Term): limit is NounPhrase {
  return "traits" in limit;
}

export function related(term: Term, bound: Bound, other: Term): Formula {
  if (bound === "about") return atom(propertyKey("", ["near"]), term, other);
  if (bound === "nearly" || bound === "barely")
    return and(compare(term, bound === "nearly" ? "<" : ">", other), related(term, "about", other));
  return bound === "=" ? equal(term, other) : compare(term, bound, other);
}

function given(operand: NounPhrase | Term, scope: Scope, draft: Draft, say: Say): void {
  if (!isPhrase(operand)) {
    say(operand, scope);
    return;
  }
  quantify(operand, "given", scope, draft, (term, inner) => {
    if (term.kind === "variable") draft.quantities.add(term.name);
    say(term, inner);
  });
}

/** Says that a term is within limits. */
export function within(term: Term, limits: readonly Limit[], scope: Scope, draft: Draft): void {
  for (const [bound, operand] of limits)
    given(operand, scope, draft, (other, inner) => inner.add(related(term, bound, other)));
}

/** Says something of an amount that is within limits. */
export function limit(limits: readonly Limit[], scope: Scope, draft: Draft, say: Say): void {
  const [first] = limits;
  if (first?.[0] === "=" && limits.length === 1) {
    given(first[1], scope, draft, say);
    return;
  }
  const term = draft.declare(scope);
  draft.quantities.add(term.name);
  say(term, scope);
  within(term, limits, scope, draft);
}

/** The limits that a phrase sets, if it is a bound or an amount. */
export function limitsOf(phrase: NounPhrase, draft: Draft): readonly Limit[] | undefined {
  if (phrase.kind === "bounded") return phrase.limits;
  if (phrase.kind === "value" || phrase.kind === "arithmetic") return [["=", phrase]];
  const found = phrase.kind === "determined" ? amountOf(phrase, draft, true) : undefined;
  return found && phrase.kind === "determined" ? [[phrase.determiner.bound ?? "=", found]] : undefined;
}

/** Whether a phrase stands for an amount or a date, as "Ann's salary" does and "Ann's car" does not. */
export function isQuantityPhrase(phrase: NounPhrase, draft: Draft): boolean {
  if (phrase.kind === "letter") {
    const known = draft.letters.findLast(({ letter }) => letter === draft.key(phrase.at));
    return known !== undefined && draft.isQuantity(known.term);
  }
  if (phrase.traits & QUANTITY) return true;
  const relational = phrase.kind === "possessed" || (phrase.kind === "determined" && phrase.nominal.of);
  return !!relational && /other|unit/.test(categoryOf(nounOf(phrase.nominal, draft).key ?? ""));
}

export function calculate(
  phrase: NounPhrase & { kind: "arithmetic" },
  scope: Scope,
  draft: Draft,
  say: Say,
): void {
  const { operator } = phrase;
  draft.particular = true;
  given(phrase.left, scope, draft, (left, inner) =>
    given(phrase.right, inner, draft, (right, innermost) => {
      if (operator !== "%") return say({ kind: "arithmetic", operator, left, right }, innermost);
      if (left.kind !== "amount" || (left.unit ?? "%") !== "%")
        return draft.refuse(phrase, `I cannot read "${draft.quote(phrase)}" as an amount.`);
      const product: Term = { kind: "arithmetic", operator: "*", left: right, right: amount(left.value) };
      return say({ kind: "arithmetic", operator: "/", left: product, right: amount(100) }, innermost);
    }),
  );
}

/** The date that a phrase is, taking a number of three or four digits as a year. */
export function dateOf(phrase: NounPhrase, draft: Draft): (Term & { kind: "date" }) | undefined {
  if (phrase.kind !== "value") return undefined;
  const { text, value } = draft.token(phrase.at).word;
  if (value?.kind === "date") return value;
  if (!/^\d{3,4}$/.test(text)) return undefined;
  draft.particular = true;
  return { kind: "date", iso: text.padStart(4, "0") };
}

/** The limits of a year or a month. A year is a plain number here, which any date in it equals in order. */
export function during({ iso }: Term & { kind: "date" }): readonly Limit[] | undefined {
  if (iso.length > 7) return undefined;
  if (iso.length === 4)
    return [
      [">=", amount(Number(iso))],
      ["<=", amount(Number(iso))],
    ];
  const [year = 0, month = 0] = iso.split("-").map(Number);
  const shifted = (by: number): Term => {
    const months = year * 12 + month - 1 + by;
    return {
      kind: "date",
      iso: `${String(Math.floor(months / 12)).padStart(4, "0")}-${String((months % 12) + 1).padStart(2, "0")}`,
    };
  };
  return [
    [">", shifted(-1)],
    ["<", shifted(1)],
  ];
}
