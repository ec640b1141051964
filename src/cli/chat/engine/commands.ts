/** The slash commands. */
import { homedir } from "node:os";
import { NOTATIONS } from "../../../formats/notation.js";
import { counted } from "../../../nl/write/words.js";
import { failure, notice, type Row, row } from "../text/rows.js";
import { type Desk, TYPED } from "./desk.js";
import { helpRows, usage } from "./help.js";
import { list } from "./listing.js";
import { load } from "./loading.js";
import { replyRows } from "./replies.js";
import { quit, save } from "./saving.js";
import { individualsNamed } from "./topics.js";
import { tree } from "./tree.js";

export interface Command {
  readonly name: string;
  /** As shown in the help: in brackets if it may be left out. */
  readonly argument?: string;
  /** What Tab offers for the argument. */
  readonly completes?: "file" | "word" | readonly string[];
  readonly summary: string;
  run(desk: Desk, argument: string): void | Promise<void>;
}

const MODES = ["english", ...NOTATIONS] as const;

const EXAMPLES: Readonly<Record<Desk["mode"], string>> = {
  english: "Ann is rich.",
  trac: "#(DR,AGE,JOHN,64)",
  clauses: "+Age(John,64)",
  fit: "(PLUS 1 2)",
};

function done(text: string): Row[] {
  return [row("· ", text, "dim")];
}

/** As a shell would take it: paths dropped on a terminal come quoted or escaped. */
export function pathFrom(argument: string): string {
  const unquoted = /^(["'])(.*)\1$/.exec(argument)?.[2] ?? argument.replaceAll("\\ ", " ");
  return unquoted.replace(/^~(?=[/\\])/, () => homedir());
}

function about(desk: Desk, topic: string): void {
  const { dialogue } = desk.session;
  const [named] = individualsNamed(dialogue, topic);
  const subject =
    named && !topic.startsWith('"') && !/^the /i.test(dialogue.writer.term(named)) ? `"${topic}"` : topic;
  const source = { file: TYPED, line: desk.lines, column: 1, text: `What do you know about ${subject}?` };
  const [result] = [...dialogue.run([source])];
  desk.drawing = desk.sentence = undefined;
  const understood = result && result.outcome !== "unparsed";
  desk.print(understood ? replyRows(result) : [notice(`I know nothing about "${topic}".`)]);
}

function undo(desk: Desk): void {
  const undone = desk.session.undo();
  if (!undone) desk.print([notice("There is nothing to undo.")]);
  else if ("fault" in undone) desk.print([failure(undone.fault)]);
  else {
    const [first, ...rest] = undone.value.trim().split("\n");
    desk.drawing = desk.sentence = undefined;
    desk.print([
      row("− ", `Undone: ${first}${rest.length > 0 ? ` and ${counted(rest.length, "more line")}` : ""}`),
    ]);
  }
}

function reset(desk: Desk): void {
  const { dialogue, kbFile } = desk.session;
  if (dialogue.changes.length === 0) {
    desk.print([notice("There is nothing to forget.")]);
    return;
  }
  const also = kbFile ? `, and takes them out of ${kbFile.path}` : "";
  desk.print([notice(`This forgets ${counted(dialogue.kb.statements.length, "statement")}${also}.`)]);
  const proceed = (): void => {
    const fault = desk.session.reset();
    desk.drawing = desk.sentence = undefined;
    desk.print(fault ? [failure(fault)] : [row("− ", "Everything is forgotten. /undo brings it back.")]);
  };
  desk.confirmation = { label: "Go on? (y/n) ", proceed };
}

function trace(desk: Desk, setting: string): void {
  desk.trace = setting === "" ? !desk.trace : setting === "on";
  desk.print(
    done(
      desk.trace ? "Every answer will come with its proof." : 'Answers come alone; "why" gives the proof.',
    ),
  );
}

function mode(desk: Desk, name: string): void {
  desk.mode = MODES.find((each) => each === name) ?? desk.mode;
  const others = MODES.filter((each) => each !== desk.mode).join(", ");
  desk.print(done(`The mode is ${desk.mode}, as in: ${EXAMPLES[desk.mode]}\nOther modes: ${others}.`));
}

export const COMMANDS: readonly Command[] = [
  { name: "help", summary: "show this", run: (desk) => desk.print(helpRows(COMMANDS)) },
  {
    name: "load",
    argument: "FILE",
    completes: "file",
    summary: "read sentences, a table or a family tree",
    run: (desk, path) => load(desk, pathFrom(path)),
  },
  {
    name: "save",
    argument: "[FILE]",
    completes: "file",
    summary: "write all that is known to a file",
    run: (desk, path) => save(desk, pathFrom(path)),
  },
  {
    name: "facts",
    argument: "[WORD]",
    completes: "word",
    summary: "list the facts",
    run: (desk, word) => list(desk, "facts", word),
  },
  {
    name: "rules",
    argument: "[WORD]",
    completes: "word",
    summary: "list the rules",
    run: (desk, word) => list(desk, "rules", word),
  },
  {
    name: "about",
    argument: "NAME",
    completes: "word",
    summary: "tell what is known of a name or a word",
    run: about,
  },
  {
    name: "tree",
    argument: "[NAME]",
    completes: "word",
    summary: "draw a class, a relation, or RELATION of NAME",
    run: tree,
  },
  { name: "undo", summary: "take back the last change", run: undo },
  {
    name: "trace",
    argument: "[on|off]",
    completes: ["on", "off"],
    summary: "show the proof with every answer",
    run: trace,
  },
  { name: "mode", argument: "[MODE]", completes: MODES, summary: `type in ${MODES.join(", ")}`, run: mode },
  { name: "reset", summary: "forget everything", run: reset },
  { name: "quit", summary: "leave", run: (desk) => quit(desk, true) },
];

const ALIASES: Readonly<Record<string, string>> = { exit: "quit", "?": "help" };

/** A command may be shortened as long as only one fits. */
export function commandsFitting(typed: string): Command[] {
  const name = typed.toLowerCase();
  const start = Object.hasOwn(ALIASES, name) ? (ALIASES[name] ?? name) : name;
  return COMMANDS.filter((command) => command.name.startsWith(start));
}

export async function runCommand(desk: Desk, line: string): Promise<void> {
  const [, name = "", given = ""] = /^\/(\S*)\s*(.*)$/s.exec(line.trim()) ?? [];
  const [command, ...others] = commandsFitting(name);
  if (!command) return desk.print([failure(`There is no command /${name}. /help lists them.`)]);
  if (others.length > 0) {
    return desk.print([
      failure(`Which one? ${[command, ...others].map((each) => `/${each.name}`).join(" ")}`),
    ]);
  }
  const { argument = "", completes } = command;
  const choices = typeof completes === "object" ? completes : undefined;
  const value = choices ? given.toLowerCase() : given;
  const fits = value === "" ? !/^\w/.test(argument) : argument !== "" && (choices?.includes(value) ?? true);
  if (!fits) return desk.print([failure(`Use it as ${usage(command)}, to ${command.summary}.`)]);
  await command.run(desk, value);
}
