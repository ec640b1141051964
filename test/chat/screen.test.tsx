import { render } from "ink-testing-library";
import { expect, test } from "vitest";
import { ASKING_ENGLISH } from "../../src/cli/chat/protocol.js";
import { reduce } from "../../src/cli/chat/reduce.js";
import {
  andThen,
  type ChatState,
  type Event,
  initialState,
  type Transition,
} from "../../src/cli/chat/state.js";
import { widthOf } from "../../src/cli/chat/text/cells.js";
import { notice } from "../../src/cli/chat/text/rows.js";
import { frame } from "../../src/cli/chat/view/frame.js";
import { Screen } from "../../src/cli/chat/view/screen.js";
import { keys } from "./typing.js";

const STARTED: Event = { kind: "started" };
const FINISHED: Event = { kind: "finished", asking: ASKING_ENGLISH };
const TICKS: Event[] = Array(30).fill({ kind: "tick" });

function play(script: readonly (string | Event)[], columns = 40, rows = 10): Transition {
  const events = script.flatMap((step): Event[] =>
    typeof step === "string" ? keys(step).map((key) => ({ kind: "key", key })) : [step],
  );
  const start: Transition = [initialState({ columns, rows }, ["an old line"])];
  return events.reduce((done, event) => andThen(done, (state) => reduce(state, event)), start);
}

function screen([state]: readonly [ChatState, ...unknown[]]): string[] {
  const { lastFrame, unmount } = render(
    <Screen scrollback={state.scrollback} frame={frame(state)} colour={false} />,
  );
  const lines = (lastFrame() ?? "").trimEnd().split("\n");
  unmount();
  return lines;
}

test("the dialogue stays above the input line", () => {
  const played = play(["hi<enter>", STARTED, { kind: "print", rows: [notice("there")] }, FINISHED, "more"]);
  expect(screen(played)).toEqual(["> hi", "  there", "> more"]);
  expect(played).toContainEqual({ kind: "remember", entry: "hi" });
});

test("control characters are shown as text, typed or printed", () => {
  const paste: Event = { kind: "key", key: { kind: "paste", text: "a\x1b[2Jb\x07" } };
  const printed: Event = { kind: "print", rows: [notice("\x1b]0;title\x07\x9b\u202e")] };
  expect(screen(play([printed, paste]))).toEqual(["  \\x1b]0;title\\x07\\x9b\\u202e", "> a\\x1b[2Jb\\x07"]);
});

test("wide characters wrap by their width, and the cursor follows", () => {
  const played = play([`${"日".repeat(20)}<left>`]);
  expect(screen(played).map(widthOf)).toEqual([38, 6]);
  expect(frame(played[0]).cursor).toEqual({ x: 4, y: 1 });
  expect(frame(reduce(played[0], { kind: "resize", size: { columns: 80, rows: 10 } })[0]).cursor).toEqual({
    x: 40,
    y: 0,
  });
});

test("a long paste scrolls inside the terminal's height", () => {
  const text = Array.from({ length: 500 }, (_, line) => `line ${line}`).join("\n");
  const played = play([{ kind: "key", key: { kind: "paste", text } }]);
  expect(frame(played[0]).lines).toHaveLength(9);
  expect(screen(played).at(-1)).toBe("  line 499");
});

test("a hint is shown only for the text it was asked for", () => {
  expect(screen(play(["xy", { kind: "hint", text: "x", hint: "old" }]))).toEqual(["> xy"]);
  expect(screen(play(["xy", { kind: "hint", text: "xy", hint: "a verb" }]))).toEqual(["> xy", "  a verb"]);
});

test("keys typed right after Tab wait for the completion", () => {
  const completions: Event = {
    kind: "completions",
    text: "so",
    completions: { start: 0, candidates: ["Socrates"] },
  };
  expect(screen(play(["so<tab> is", completions]))).toEqual(["> Socrates is"]);
});

test("several completions are listed", () => {
  const completions: Event = {
    kind: "completions",
    text: "m",
    completions: { start: 0, candidates: ["man", "mortal"] },
  };
  expect(screen(play(["m<tab>", completions, "<tab>"]))).toEqual(["> man", "› man      mortal"]);
});

test("only slow work shows progress, and Ctrl-C cancels it with all that waits", () => {
  const loading = [
    "x<enter>",
    STARTED,
    { kind: "progress", progress: { label: "Loading", fraction: 0.5 } },
  ] as const;
  expect(screen(play(loading))).toEqual(["> x", ">"]);
  expect(screen(play([...loading, ...TICKS]))[2]).toBe("  █████░░░░░ 50% · 1 s · Ctrl-C stops");
  expect(play([...loading, "y<enter><ctrl-c>"]).at(-1)).toEqual({ kind: "cancel", upTo: 2 });
});

test("Ctrl-C clears the line and never quits; Ctrl-D quits only on an empty line", () => {
  const quits = (script: string): boolean => play([script])[0].waiting.some(({ kind }) => kind === "quit");
  expect(screen(play(["x<ctrl-c><ctrl-c>"]))).toEqual([">", "  Ctrl-D or /quit leaves."]);
  expect(["<ctrl-c><ctrl-c>", "x<ctrl-d>", "<ctrl-d>"].map(quits)).toEqual([false, false, true]);
});

test("the answer to a confirmation is not history", () => {
  const [state] = play([{ kind: "finished", asking: { label: "Sure? ", kind: "confirmation" } }, "y<enter>"]);
  expect(state.prompt.history).toEqual(["an old line"]);
});
