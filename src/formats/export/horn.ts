/** Finds the Horn rules in a formula. */
import { and, conjuncts, implies, not, TRUE, unproved, variable, witness } from "../../kb/logic/build.js";
import type { Atom, Formula } from "../../kb/logic/formula.js";
import { binds, freeVariables, instantiate, mapParts } from "../../kb/logic/traverse.js";
import { MODAL } from "./exporter.js";

export interface HornRule {
  readonly head: Atom;
  /** Made of atoms, comparisons, and, or and unproved. No two of its quantifiers shared a variable. */
  readonly body: Formula;
}

export interface Horn {
  readonly rules: HornRule[];
  /** For each part that is not such a rule, what it would take. */
  readonly lacking: string[];
}

export function hornRules(formula: Formula, closedWorld: boolean): Horn {
  const horn: Horn = { rules: [], lacking: [] };
  let variables = 0;

  function opened(part: Formula): Formula {
    return binds(part) ? instantiate(part, variable(`\n${++variables}`)) : part;
  }

  function lack(what: string): undefined {
    horn.lacking.push(what);
  }

  function condition(part: Formula): Formula | undefined {
    switch (part.kind) {
      case "atom":
      case "equal":
      case "compare":
        return part;
      case "exists":
        return condition(opened(part));
      case "and":
      case "or":
      case "unproved": {
        let whole = true;
        const mapped = mapParts(part, (inner) => {
          const made = condition(inner);
          whole &&= made !== undefined;
          return made ?? inner;
        });
        return whole ? mapped : undefined;
      }
      case "not": {
        const { body } = part;
        if (body.kind === "compare") {
          return {
            kind: "compare",
            operator: body.operator === "<" ? "<=" : "<",
            left: body.right,
            right: body.left,
          };
        }
        return closedWorld || body.kind === "equal"
          ? condition(unproved(body))
          : lack('a "not" in a condition');
      }
      case "at-least":
        return part.count === 1 ? condition(opened(part)) : lack("counts");
      case "forall":
      case "implies":
      case "iff":
        return lack('an "every" or "if" in a condition');
      default:
        return lack(MODAL[part.kind]);
    }
  }

  function conclude(part: Formula, body: Formula): void {
    const unconditional = conjuncts(body).length === 0;
    if (part.kind === "atom") horn.rules.push({ head: part, body });
    else if (part.kind === "and") for (const inner of part.parts) conclude(inner, body);
    else if (part.kind === "forall") conclude(opened(part), body);
    else if (part.kind === "iff") {
      conclude(and(implies(part.left, part.right), implies(part.right, part.left)), body);
    } else if (part.kind === "implies") {
      const more = condition(part.left);
      if (more) conclude(part.right, and(body, more));
    } else if (part.kind === "exists" && unconditional && freeVariables(part).length === 0) {
      conclude(instantiate(part, witness(part)), body);
    } else if (part.kind === "not" && part.body.kind === "not") conclude(not(part.body), body);
    else lack(CONCLUSIONS[part.kind]);
  }

  conclude(formula, TRUE);
  return horn;
}

const CONCLUSIONS = {
  ...MODAL,
  not: "that something is not so",
  unproved: "that something is not known",
  or: 'an "or" as a conclusion',
  exists: "a rule that says something exists",
  equal: "that two things are the same",
  compare: "a comparison as a conclusion",
  "at-least": "counts",
} as const;
