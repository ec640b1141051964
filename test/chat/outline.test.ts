import { expect, test } from "vitest";
import { type Explorer, explore, pressInExplorer } from "../../src/cli/chat/explorer.js";
import { widthOf } from "../../src/cli/chat/text/cells.js";
import { type Outline, outlineOf, outlineRows } from "../../src/cli/chat/text/outline.js";
import { plainText, span } from "../../src/cli/chat/text/rows.js";
import { wrap } from "../../src/cli/chat/text/wrap.js";
import { explorerLines } from "../../src/cli/chat/view/explorer-lines.js";

function graph(links: Record<string, string[]>, title = "T"): Outline {
  return outlineOf(title, Object.keys(links).slice(0, 1), (name) => ({
    spans: [span(name)],
    below: links[name] ?? [],
  }));
}

function drawn(outline: Outline, budget = 99, width = 80): string[] {
  return outlineRows(outline, budget).rows.flatMap((row) => wrap(row, width).map(plainText));
}

function pressed(explorer: Explorer, ...names: string[]): string[] {
  const last = names.reduce((now, name) => pressInExplorer(now, name) as Explorer, explorer);
  return explorerLines(last, 80, 20).map(plainText).slice(0, -1);
}

const SMALL = graph({ a: ["b", "c"], b: ["d"], c: ["b", "a"] });
const CHAIN = outlineOf("T", [0], (step) => ({
  spans: [span(`step ${step}`)],
  below: step < 20_000 ? [step + 1] : [],
}));

test("a shared node or a cycle is drawn once", () => {
  expect(drawn(SMALL)).toEqual([
    "  a",
    "  ├─ b",
    "  │  └─ d",
    "  └─ c",
    "     ├─ b (see above)",
    "     └─ a (see above)",
  ]);
});

test("a long outline starts folded", () => {
  expect(drawn(SMALL, 3)).toEqual(["  a", "  ├─ b [+1]", "  └─ c [+2]"]);
  expect([outlineRows(SMALL, 3).folded, outlineRows(SMALL, 6).folded]).toEqual([true, false]);
});

test("wrapped text stays inside its branch", () => {
  expect(drawn(graph({ a: ["one two three four", "c"] }), 99, 16)).toEqual([
    "  a",
    "  ├─ one two",
    "  │  three four",
    "  └─ c",
  ]);
});

test("a deep tree still fits a narrow terminal", () => {
  const lines = drawn(CHAIN, 30, 39);
  expect(Math.max(...lines.map(widthOf))).toBeLessThanOrEqual(39);
  expect(lines.at(-1)).toMatch(/^… +└─ step 29 \[\+1\]$/);
});

test("the explorer folds, unfolds and moves to the parent", () => {
  const start = explore([SMALL]);
  expect(pressed(start, "down", "left").slice(1, 4)).toEqual(["  a", "› ├─ b [+1]", "  └─ c"]);
  expect(pressed(start, "down", "left", "right", "right")).toContain("› │  └─ d");
  expect(pressed(start, "end", "left")).toContain("› └─ c");
  expect(pressed(start, "end", "enter")).toContain("› a");
  expect(pressInExplorer(start, "q")).toBeUndefined();
});

test("each view keeps its own place", () => {
  const start = explore([SMALL, graph({ x: ["y"] }, "U")]);
  expect(pressed(start, "down", "tab")).toEqual([" T  [U]  1/2", "› x", "  └─ y"]);
  expect(pressed(start, "down", "tab", "tab")).toContain("› ├─ b");
});

test("a very deep proof unfolds whole, and only a window of it is drawn", () => {
  const lines = pressed(explore([CHAIN]), "a", "end");
  expect(lines).toHaveLength(19);
  expect(lines.at(-1)).toMatch(/^› .*step 20000$/);
});
