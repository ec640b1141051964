/** A derivation drawn as a tree, conclusion first. */
import type { Derivation } from "../dialogue/result.js";
import { ANSWERS, unshared } from "./derivation.js";
import { stepText } from "./reasons.js";

/** A branch that goes deeper is continued below under a number, so that lines stay short. */
const DEEPEST = 12;

interface Branch {
  readonly step: Derivation;
  readonly lead: string;
  readonly indent: string;
  readonly depth: number;
}

/** `here` is a file whose sentences are cited by line alone. */
export function treeLines(derivation: Derivation, here?: string): string[] {
  const tree = unshared(derivation);
  const lines: string[] = [];
  const roots = (tree.rule === ANSWERS ? tree.from : [tree]).map((step) => ({ step, lead: "" }));
  let continued = 0;
  for (const root of roots) {
    const pending: Branch[] = [{ ...root, indent: "", depth: 0 }];
    for (let branch = pending.pop(); branch; branch = pending.pop()) {
      const { step, lead, indent, depth } = branch;
      if (depth >= DEEPEST && step.from.length > 0) {
        roots.push({ step, lead: `[${++continued}] ` });
        lines.push(`${lead}${step.claim} (see [${continued}])`);
        continue;
      }
      lines.push(lead + stepText(step, here));
      step.from.toReversed().forEach((premise, fromEnd) => {
        const [fork, below] = fromEnd === 0 ? ["└─ ", "   "] : ["├─ ", "│  "];
        pending.push({ step: premise, lead: indent + fork, indent: indent + below, depth: depth + 1 });
      });
    }
  }
  return lines;
}
