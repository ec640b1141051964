/** The part of the screen that changes. It stays shorter than the terminal, since what scrolls off cannot be redrawn. */
import { type Activity, matchAt } from "../input/prompt.js";
import { type ChatState, echo, QUIET_TICKS, TICK_MS, usableWidth } from "../state.js";
import { widthOf } from "../text/cells.js";
import { type Line, remark, span } from "../text/rows.js";
import { clip, wrap } from "../text/wrap.js";
import { explorerLines } from "./explorer-lines.js";
import { type Frame, inputLines } from "./input-lines.js";

const SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const BAR = 10;
const MENU_LINES = 5;
const TICKS_TO_GIVE_UP = 100;

function workLines({ running }: ChatState, width: number): Line[] {
  if (!running || running.ticks < QUIET_TICKS) return [];
  const { ticks, progress, stopping } = running;
  const spinner = span(`${SPINNER[Math.floor(ticks / 2) % SPINNER.length]} `, "accent");
  if (stopping) {
    return [
      clip([spinner, span(`Stopping…${ticks > TICKS_TO_GIVE_UP ? " Ctrl-\\ quits at once." : ""}`)], width),
    ];
  }
  const fraction = progress?.fraction;
  const bar =
    fraction === undefined
      ? ""
      : `${"█".repeat(Math.round(fraction * BAR)).padEnd(BAR, "░")} ${Math.floor(fraction * 100)}% · `;
  return [
    clip([spinner, span(progress?.label ?? "Working")], width),
    clip([span(`  ${bar}${Math.floor((ticks * TICK_MS) / 1000)} s · Ctrl-C stops`, "dim")], width),
  ];
}

function menuLines(menu: Extract<Activity, { kind: "completing" }>, width: number, height: number): Line[] {
  const { candidates, chosen } = menu;
  const column = Math.min(width, Math.max(...candidates.map(widthOf)) + 3);
  const across = Math.floor(width / column);
  const page = across * Math.max(1, height - 1);
  const first = Math.floor((chosen ?? 0) / page) * page;
  const lines: Line[] = [];
  for (let start = first; start < Math.min(first + page, candidates.length); start += across) {
    const entries = candidates.slice(start, start + across).flatMap((candidate, offset) => {
      const isChosen = start + offset === chosen;
      const gap = " ".repeat(Math.max(0, column - 2 - widthOf(candidate)));
      return [
        span(isChosen ? "› " : "  ", "accent"),
        span(candidate, isChosen ? "selected" : "plain"),
        span(gap),
      ];
    });
    lines.push(clip(entries, width));
  }
  const more = candidates.length - first - page;
  return more > 0 ? [...lines, clip([span(`  … and ${more} more`, "dim")], width)] : lines;
}

function linesBelow({ prompt, caption, hint }: ChatState, width: number, height: number): Line[] {
  const { activity, editor } = prompt;
  if (activity?.kind === "completing") return menuLines(activity, width, height);
  if (activity?.kind === "searching") {
    const found = matchAt(editor.text, activity.query) >= 0;
    return [clip([span(found ? "  search: " : "  no match: ", "dim"), span(activity.query)], width)];
  }
  const lines = wrap(remark(caption ?? hint), width);
  const [first = [], second = []] = lines;
  if (lines.length <= 2) return lines;
  return [first, clip([...second, span(" ".repeat(width)), span("…")], width)];
}

export function frame(state: ChatState): Frame {
  if (state.ended) return { lines: [] };
  const width = usableWidth(state.size);
  const height = Math.max(1, state.size.rows - 1);
  if (state.explorer) return { lines: explorerLines(state.explorer, width, height).slice(0, height) };
  const entered = state.waiting.flatMap((task) => (task.kind === "input" ? [task.text] : [])).slice(0, 3);
  const above = [
    ...workLines(state, width),
    ...entered.map((text) => {
      const { lead, spans } = echo(state.asking.label, text.slice(0, 2 * width));
      return clip([lead, ...spans], width);
    }),
  ].slice(0, height - 1);
  const below = linesBelow(state, width, MENU_LINES).slice(0, height - above.length - 1);
  const { lines, cursor } = inputLines(state, width, height - above.length - below.length);
  return {
    lines: [...above, ...lines, ...below],
    cursor: cursor && { x: cursor.x, y: cursor.y + above.length },
  };
}
