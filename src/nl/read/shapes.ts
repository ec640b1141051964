/** Parses each sequence of word classes once, and remembers the outcome. */
import { MOST_DEPTH } from "./limits.js";
import { Chooser } from "./syntax/choose.js";
import { COST } from "./syntax/costs.js";
import { type Chart, parse } from "./syntax/forest.js";
import type { Utterance } from "./syntax/tree.js";
import type { Template } from "./template.js";
import { FORCED, type WordClass } from "./words/word-classes.js";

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

  /** The edge taken last, which a large file mostly takes again. */
  private last: Shape | undefined;

  constructor(private readonly wordClass?: WordClass) {}

  after(wordClass: WordClass): Shape {
    if (this.last?.wordClass === wordClass) return this.last;
    let shape = this.next.get(wordClass);
    if (!shape) {
      shape = new Shape(wordClass);
      this.next.set(wordClass, shape);
    }
    this.last = shape;
    return shape;
  }
}

/** A long sentence is not parsed twice just to mend one fault. */
const LONGEST_RETRIED = 12;
/** A reading that costs this much is no reading. A longer sentence may cost a little more for each word. */
const MOST_FOR_FEW_WORDS = 12;
const MOST_STRAINED = 14;
const STRAIN_PER_WORD = 0.75;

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

function attempt(
  classes: readonly WordClass[],
  { root, overflowed }: Chart,
): { parsed: Parsed; cost: number } {
  if (!root)
    return {
      parsed: overflowed ? { kind: "too-tangled" } : { kind: "stuck", complete: false },
      cost: Infinity,
    };
  const chooser = new Chooser(classes);
  const [best] = chooser.readings(root);
  if (chooser.tooDeep || (best?.phrase && classes.length > MOST_DEPTH && nesting(best.phrase) > MOST_DEPTH))
    return { parsed: { kind: "too-deep" }, cost: -Infinity };
  if (!best) return { parsed: { kind: "stuck", complete: true }, cost: Infinity };
  return { parsed: { kind: "tree", tree: best.phrase as Utterance }, cost: best.cost };
}

/** A short sentence is first read without rare roles. A reading that costs less than one of those is kept. */
const LONGEST_QUICK = 10;
const RARE = 5;
const MOST_CHARTS = 500;
/** A chart is kept from the second time that it is wanted. In a short text most never are. */
const likelyCharts = new Map<string, Chart | undefined>();

function likelyChart(classes: readonly WordClass[]): Chart {
  let key = "";
  for (const { costs } of classes) {
    costs.forEach((cost, role) => {
      if (cost < RARE) key += role;
    });
    key += " ";
  }
  const chart = likelyCharts.get(key) ?? parse(classes, { below: RARE });
  if (likelyCharts.has(key)) likelyCharts.set(key, chart);
  else if (likelyCharts.size < MOST_CHARTS) likelyCharts.set(key, undefined);
  return chart;
}

/** Words take the roles that the dictionary gives them, and others only if that reads badly or not at all. */
export function parseShape(classes: readonly WordClass[]): Parsed {
  const quick = classes.length <= LONGEST_QUICK ? attempt(classes, likelyChart(classes)) : undefined;
  if (quick && quick.cost < RARE) return quick.parsed;
  const strict = attempt(classes, parse(classes, { below: FORCED }));
  // Most runs of words can be forced into a sentence. "good morning" is not a fact.
  const most = classes.length <= 3 ? MOST_FOR_FEW_WORDS : MOST_STRAINED + classes.length * STRAIN_PER_WORD;
  const good =
    strict.cost < COST.disagreement + 1 || (strict.cost < Infinity && classes.length > LONGEST_RETRIED);
  if ((good && strict.cost < most) || strict.parsed.kind === "too-tangled") return strict.parsed;
  const lenient = attempt(classes, parse(classes, { below: Infinity }));
  if (Math.min(strict.cost, lenient.cost) >= most && lenient.parsed.kind === "tree") {
    return { kind: "stuck", complete: true };
  }
  return lenient.parsed.kind === "too-tangled" || strict.cost < lenient.cost ? strict.parsed : lenient.parsed;
}
