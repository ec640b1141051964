/** Parses each sequence of word classes once, and remembers the outcome. */
import { MOST_DEPTH } from "./limits.js";
import { Chooser } from "./syntax/choose.js";
import { COST } from "./syntax/costs.js";
import { parse } from "./syntax/forest.js";
import type { Utterance } from "./syntax/tree.js";
import type { Template } from "./template.js";
import type { WordClass } from "./words/word-classes.js";

export type Parsed =
  | { readonly kind: "tree"; readonly tree: Utterance }
  /** If `complete`, its words fit the rules, but the builders turned every reading down. */
  | { readonly kind: "stuck"; readonly complete: boolean }
  | { readonly kind: "too-tangled" | "too-deep" };

/** A node of a trie whose edges are word classes. */
export class Shape {
  private readonly next = new Map<WordClass, Shape>();
  parsed: Parsed | undefined;
  /** For a statement and for a question. */
  readonly templates: (Template | undefined)[] = [undefined, undefined];

  after(wordClass: WordClass): Shape {
    let shape = this.next.get(wordClass);
    if (!shape) {
      shape = new Shape();
      this.next.set(wordClass, shape);
    }
    return shape;
  }
}

/** A long sentence is not parsed twice just to mend one fault. */
const LONGEST_RETRIED = 12;
/** A reading that costs this much is no reading. A longer sentence may cost one more for each word. */
const MOST_FOR_FEW_WORDS = 12;
const MOST_STRAINED = 14;

function nesting(phrase: object): number {
  let deepest = 0;
  for (const value of Object.values(phrase))
    if (typeof value === "object" && value !== null) deepest = Math.max(deepest, nesting(value));
  const { kind } = phrase as { kind?: string };
  return (
    deepest +
    Number(
      kind !== undefined &&
        /^(?:simple|conditional|claim|not|possessed|determined|quantified|arithmetic|list)$/.test(kind),
    )
  );
}

function attempt(classes: readonly WordClass[], lenient: boolean): { parsed: Parsed; cost: number } {
  const { root, overflowed } = parse(classes, { lenient });
  if (!root)
    return {
      parsed: overflowed ? { kind: "too-tangled" } : { kind: "stuck", complete: false },
      cost: Infinity,
    };
  const chooser = new Chooser();
  const [best] = chooser.readings(root);
  if (chooser.tooDeep || (best?.phrase && classes.length > MOST_DEPTH && nesting(best.phrase) > MOST_DEPTH))
    return { parsed: { kind: "too-deep" }, cost: -Infinity };
  if (!best) return { parsed: { kind: "stuck", complete: true }, cost: Infinity };
  return { parsed: { kind: "tree", tree: best.phrase as Utterance }, cost: best.cost };
}

/** Words take the roles that the dictionary gives them, and others only if that reads badly or not at all. */
export function parseShape(classes: readonly WordClass[]): Parsed {
  const strict = attempt(classes, false);
  const good =
    strict.cost < COST.disagreement + 1 || (strict.cost < Infinity && classes.length > LONGEST_RETRIED);
  if (good || strict.parsed.kind === "too-tangled") return strict.parsed;
  const lenient = attempt(classes, true);
  // Most runs of words can be forced into a sentence. "good morning" is not a fact.
  const most = classes.length <= 3 ? MOST_FOR_FEW_WORDS : MOST_STRAINED + classes.length;
  if (Math.min(strict.cost, lenient.cost) >= most && lenient.parsed.kind === "tree") {
    return { kind: "stuck", complete: true };
  }
  return lenient.parsed.kind === "too-tangled" || strict.cost < lenient.cost ? strict.parsed : lenient.parsed;
}
