/** Trees that fold: proofs, class hierarchies and relations. They may share nodes, or hold cycles. */
import { type Row, type Span, span } from "./rows.js";

export interface OutlineNode {
  readonly spans: readonly Span[];
  /** Indexes into the outline's nodes. */
  readonly children: readonly number[];
}

export interface Outline {
  readonly title: string;
  readonly nodes: readonly OutlineNode[];
  readonly roots: readonly number[];
}

/** A node where it is drawn. Only the first place of a node shows its children; the rest are "repeated". */
export interface Place {
  readonly node: number;
  readonly state: "leaf" | "open" | "folded" | "repeated";
  readonly parent: Place | undefined;
  /** Whether it is the last of its parent's children. */
  readonly last: boolean;
}

const DEEPEST_DRAWN = 40;

function childrenOf(outline: Outline, node: number): readonly number[] {
  return outline.nodes[node]?.children ?? [];
}

/** The places that show, from top to bottom, when the `open` nodes are unfolded. */
export function places(outline: Outline, open: ReadonlySet<number>): Place[] {
  const shown: Place[] = [];
  const seen = new Set<number>();
  const waiting: Omit<Place, "state">[] = [];
  const schedule = (nodes: readonly number[], parent: Place | undefined): void => {
    for (const [rank, node] of nodes.toReversed().entries()) waiting.push({ node, parent, last: rank === 0 });
  };
  schedule(outline.roots, undefined);
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const children = childrenOf(outline, next.node);
    const inner = seen.has(next.node) ? "repeated" : open.has(next.node) ? "open" : "folded";
    const place: Place = { ...next, state: children.length === 0 ? "leaf" : inner };
    seen.add(next.node);
    shown.push(place);
    if (place.state === "open") schedule(children, place);
  }
  return shown;
}

/** Unfolds from the top, level by level, while at most `budget` places show. The roots always unfold. */
export function openWithin(outline: Outline, budget: number): Set<number> {
  const open = new Set<number>();
  const queue = new Set(outline.roots);
  const roots = new Set(outline.roots);
  let size = outline.roots.length;
  for (const node of queue) {
    const children = childrenOf(outline, node);
    if (size + children.length > budget && !(roots.has(node) && roots.size === 1)) continue;
    size += children.length;
    open.add(node);
    for (const child of children) queue.add(child);
  }
  return open;
}

function trunk(place: Place | undefined): string {
  let lines = "";
  for (let above = place; above?.parent && lines.length < 3 * DEEPEST_DRAWN; above = above.parent) {
    lines = (above.last ? "   " : "│  ") + lines;
  }
  return lines;
}

export function placeRow(outline: Outline, place: Place, margin: string): Row {
  const branch = place.parent ? trunk(place.parent) + (place.last ? "└─ " : "├─ ") : "";
  const spans = [...(outline.nodes[place.node]?.spans ?? [])];
  if (place.state === "folded") spans.push(span(` [+${childrenOf(outline, place.node).length}]`, "accent"));
  if (place.state === "repeated") spans.push(span(" (see above)", "dim"));
  return { lead: span(margin + branch, "dim"), hang: " ".repeat(margin.length) + trunk(place), spans };
}

/** The outline in at most `budget` rows, and whether that leaves some of it out. */
export function outlineRows(outline: Outline, budget: number): { rows: Row[]; folded: boolean } {
  const all = places(outline, openWithin(outline, budget));
  return {
    rows: all.slice(0, budget).map((place) => placeRow(outline, place, "  ")),
    folded: all.length > budget || all.some((place) => place.state === "folded"),
  };
}

/** Walks a graph breadth first from its roots. `describe` also gets the item that first led to each. */
export function outlineOf<Item>(
  title: string,
  roots: readonly Item[],
  describe: (item: Item, above: Item | undefined) => { spans: readonly Span[]; below: readonly Item[] },
): Outline {
  const met = new Map<Item, { index: number; above: Item | undefined }>();
  const indexOf = (item: Item, above: Item | undefined): number => {
    const known = met.get(item) ?? { index: met.size, above };
    met.set(item, known);
    return known.index;
  };
  const tops = roots.map((root) => indexOf(root, undefined));
  const nodes: OutlineNode[] = [];
  for (const [item, { above }] of met) {
    const { spans, below } = describe(item, above);
    nodes.push({ spans, children: below.map((child) => indexOf(child, item)) });
  }
  return { title, nodes, roots: tops };
}
