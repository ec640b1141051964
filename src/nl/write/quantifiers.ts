/** Seeing a quantified formula as a determiner, what it restricts, and what it says. */
import { and, conjuncts } from "../../kb/logic/build.js";
import type { Formula } from "../../kb/logic/formula.js";
import { formulaKey } from "../../kb/logic/key.js";

export interface Universal {
  readonly kind: "universal";
  readonly variable: string;
  readonly restriction: readonly Formula[];
  readonly claim: Formula;
}

/** English leaves open which conjuncts go in the noun phrase. */
export interface Existential {
  readonly kind: "existential";
  readonly variable: string;
  /** Such as "at least 3". Undefined for plain "a". */
  readonly count?: { readonly words: string; readonly plural: boolean };
  readonly parts: readonly Formula[];
}

function counting(bound: string, number: number, variable: string, body: Formula): Existential {
  const count = { words: `${bound} ${number === 1 ? "one" : number}`, plural: number !== 1 };
  return { kind: "existential", variable, count, parts: conjuncts(body) };
}

export function quantifierOf(formula: Formula): Universal | Existential | undefined {
  switch (formula.kind) {
    case "forall": {
      const { variable, body } = formula;
      if (body.kind !== "implies") return { kind: "universal", variable, restriction: [], claim: body };
      return { kind: "universal", variable, restriction: conjuncts(body.left), claim: body.right };
    }
    case "exists":
      return { kind: "existential", variable: formula.variable, parts: conjuncts(formula.body) };
    case "at-least":
      return counting("at least", formula.count, formula.variable, formula.body);
    case "not": {
      const { body } = formula;
      return body.kind === "at-least"
        ? counting("at most", body.count - 1, body.variable, body.body)
        : undefined;
    }
    case "and": {
      const [least, most] = formula.parts;
      if (least?.kind !== "at-least" || !most || formula.parts.length > 2) return undefined;
      const ceiling: Formula = { kind: "not", body: { ...least, count: least.count + 1 } };
      if (formulaKey(most) !== formulaKey(ceiling)) return undefined;
      return counting("exactly", least.count, least.variable, least.body);
    }
    default:
      return undefined;
  }
}

/** The conjuncts of a formula, with the two halves of each "exactly" kept together. */
export function claimsOf(parts: readonly Formula[]): Formula[] {
  const claims: Formula[] = [];
  for (const part of parts) {
    const previous = claims.at(-1);
    const pair = previous?.kind === "at-least" ? and(previous, part) : undefined;
    if (pair && quantifierOf(pair)) claims[claims.length - 1] = pair;
    else claims.push(part);
  }
  return claims;
}
