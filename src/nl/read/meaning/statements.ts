/** Finishes a statement: its formula, and what later sentences may refer to. */
import { and, conjuncts } from "../../../kb/logic/build.js";
import type { Formula } from "../../../kb/logic/formula.js";
import { formulaKey } from "../../../kb/logic/key.js";
import {
  freeVariables,
  substitute,
  substituteTerm,
  termVariables,
  witnessesOf,
} from "../../../kb/logic/traverse.js";
import { refuse } from "../refusal.js";
import type { Mention } from "./discourse.js";
import type { Draft } from "./draft.js";

function withoutRepeats(formula: Formula): Formula {
  const parts = conjuncts(formula);
  return parts.length < 2 ? formula : and(...new Map(parts.map((part) => [formulaKey(part), part])).values());
}

/** A reference can reach where logic cannot follow it, as from an aside into a rule. */
export function checkClosed(formula: Formula, allowed: readonly string[], draft: Draft): void {
  if (!draft.declared || freeVariables(formula).every((name) => allowed.includes(name))) return;
  refuse(0, "Part of this sentence refers to something that is only supposed in another part. Split it up.");
}

export function closeStatement(draft: Draft): { formula: Formula; mentions: Mention[] } {
  const { root, presupposed } = draft;
  const formula = withoutRepeats(and(...presupposed, root.close()));
  checkClosed(formula, [], draft);
  const witnesses = root.variables.length > 0 ? witnessesOf(formula) : new Map();
  const mentions = draft.mentions.flatMap((mention): Mention[] => {
    if (mention.scope !== root) return [];
    const { group, conditions } = mention;
    const term = substituteTerm(mention.term, witnesses);
    if (group !== "described" && termVariables(term).length > 0) return [];
    const members = Array.isArray(group)
      ? { group: group.map((member) => substituteTerm(member, witnesses)) }
      : {};
    return [
      {
        ...mention,
        ...members,
        term,
        scope: undefined,
        conditions: conditions.map((each) => substitute(each, witnesses)),
      },
    ];
  });
  return { formula, mentions };
}
