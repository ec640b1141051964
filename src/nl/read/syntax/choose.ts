/** Finds the cheapest reading in a packed forest, by running the grammar's builders from the leaves up. */
import { MOST_DEPTH } from "../limits.js";
import type { WordClass } from "../words/word-classes.js";
import { COST, Costly } from "./costs.js";
import type { Derivation, Node, Slot } from "./forest.js";
import type { Production } from "./grammar.js";
import type { Leaf, Phrase } from "./tree.js";

export interface Candidate {
  /** Null for an optional part that is absent. */
  readonly phrase: Phrase | null;
  readonly cost: number;
}

/** How many readings of one stretch of words are kept, and how far behind the best they may be. */
const MOST_KEPT = 8;
const BEAM = 2 * COST.disagreement;
/** A level of nesting takes a few nodes, and so does each item of a list. */
const DEEPEST_NODE = 20 * MOST_DEPTH;

export class Chooser {
  private readonly chosen = new Map<Node, Candidate[]>();
  private depth = 0;
  tooDeep = false;

  /** The forest may have been grown from other classes that have the same roles. */
  constructor(private readonly classes: readonly WordClass[]) {}

  private leaf({ at }: Slot, role: string): Candidate[] {
    const { word, flags, costs } = this.classes[at] as WordClass;
    const phrase: Leaf = { kind: "leaf", traits: 0, at, role, word, flags };
    return [{ phrase, cost: costs.get(role) ?? 0 }];
  }

  private derive({ production, parts }: Derivation, start: number, best: Candidate[]): void {
    const options: Candidate[][] = new Array(parts.length);
    let lastStart = start;
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index] as Node | Slot;
      const found = "at" in part ? this.leaf(part, production.symbols[index] as string) : this.readings(part);
      if (found.length === 0) return;
      options[index] = found;
      lastStart = "at" in part ? part.at : part.start;
    }
    combine(production, options, new Array(parts.length), 0, (lastStart - start) * COST.distance, best);
  }

  /** Cheapest first, and no two alike in kind and traits. */
  readings(node: Node): Candidate[] {
    const known = this.chosen.get(node);
    if (known) return known;
    if (this.depth === DEEPEST_NODE) this.tooDeep = true;
    if (this.tooDeep) return [];
    this.depth++;
    const first = node.derivations[0] as Derivation;
    const renamed = node.derivations.length === 1 && first.production.renames;
    const kept = renamed ? this.readings(first.parts[0] as Node) : this.compared(node);
    this.depth--;
    if (!renamed) this.chosen.set(node, kept);
    return kept;
  }

  private compared({ derivations, start }: Node): Candidate[] {
    const best: Candidate[] = [];
    for (let at = 0; at < derivations.length; at++) this.derive(derivations[at] as Derivation, start, best);
    return best.length > 1 ? cheapest(best) : best;
  }
}

function cheapest(candidates: Candidate[]): Candidate[] {
  candidates.sort((a, b) => a.cost - b.cost);
  const limit = (candidates[0]?.cost ?? 0) + BEAM;
  return candidates.filter(({ cost }, place) => place < MOST_KEPT && cost <= limit);
}

/** Builds a phrase from each way to choose the parts from `index` on. */
function combine(
  production: Production,
  options: readonly (readonly Candidate[])[],
  phrases: (Phrase | null)[],
  index: number,
  cost: number,
  best: Candidate[],
): void {
  if (index < options.length) {
    const choices = options[index] as readonly Candidate[];
    for (let at = 0; at < choices.length; at++) {
      const choice = choices[at] as Candidate;
      phrases[index] = choice.phrase;
      combine(production, options, phrases, index + 1, cost + choice.cost, best);
    }
    return;
  }
  const built = production.build(phrases);
  if (built instanceof Costly) keep(best, built.value, cost + built.cost);
  else if (built !== undefined) keep(best, built, cost);
}

function alike(a: Phrase | null, b: Phrase | null): boolean {
  if (!a || !b) return a === b;
  return (
    a.kind === b.kind && a.traits === b.traits && (a.kind !== "leaf" || (a as Leaf).role === (b as Leaf).role)
  );
}

function keep(best: Candidate[], phrase: Phrase | null, cost: number): void {
  for (let place = 0; place < best.length; place++) {
    const rival = best[place] as Candidate;
    if (!alike(rival.phrase, phrase)) continue;
    if (cost < rival.cost) best[place] = { phrase, cost };
    return;
  }
  best.push({ phrase, cost });
}
