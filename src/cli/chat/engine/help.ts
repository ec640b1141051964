/** The first screen, and /help. */
import { BLANK, type Row, row, span } from "../text/rows.js";
import type { Command } from "./commands.js";

export const WELCOME: readonly Row[] = [
  { lead: span(""), spans: [span("tramp", "strong"), span(" proves answers from plain English.")] },
  row("", "Try these, one at a time:", "dim"),
  ...["socrates is a man", "all men are mortal", "is socrates mortal", "why"].map((text) =>
    row("  ", text, "accent"),
  ),
  row("", "/help shows more. Ctrl-D leaves.", "dim"),
  BLANK,
];

export const WELCOME_BACK: Row = {
  lead: span(""),
  spans: [span("tramp", "strong"), span("  /help shows more. Ctrl-D leaves.", "dim")],
};

const SENTENCES: readonly (readonly [string, string])[] = [
  ["a fact", "Ann is Bob's boss."],
  ["a rule", "Every boss is busy."],
  ["a question", "Who is busy?"],
  ["its proof", "Why?"],
  ["forgetting", "Forget that every boss is busy."],
];

const KEYS: readonly (readonly [string, string])[] = [
  ["Tab", "complete a name, word or command"],
  ["↑ ↓ Ctrl-R", "go through or search the history"],
  ["Ctrl-O", "explore the last proof or tree"],
  ["Alt-Enter", "start a new line"],
  ["Ctrl-C", "stop the work, or clear the line"],
];

const SHELL: readonly (readonly [string, string])[] = [
  ["tramp demo", "watch worked examples"],
  ["tramp --kb FILE", "keep all you say in a file"],
];

const COLUMN = 16;

export function usage({ name, argument }: Command): string {
  return argument ? `/${name} ${argument}` : `/${name}`;
}

function section(title: string, pairs: readonly (readonly [string, string])[]): Row[] {
  const rows = pairs.map(([left, right]) => ({
    lead: span(`  ${left.padEnd(COLUMN)}`, "accent"),
    spans: [span(right)],
  }));
  return [row("", title, "strong"), ...rows];
}

export function helpRows(commands: readonly Command[]): Row[] {
  return [
    ...section("Say", SENTENCES),
    ...section(
      "Commands",
      commands.map((command) => [usage(command), command.summary]),
    ),
    ...section("Keys", KEYS),
    ...section("From the shell", SHELL),
  ];
}
