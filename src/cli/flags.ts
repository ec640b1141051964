/** The flags that several commands share. */
import { type Command, Option } from "commander";
import type { LoadOptions } from "../formats/load.js";

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function withEncoding(command: Command): Command {
  return command.option("--encoding <name>", "the encoding of the files, if it is not detected");
}

export function withDataFlags(command: Command): Command {
  return withEncoding(command.optionsGroup("Data files:"))
    .option("--key <column>", "the column that each row is about (default: the first)")
    .option("--as <noun>", "what each row is")
    .option("--template <sentence>", 'a sentence for each row, such as "{name} works in {dept}."')
    .addOption(new Option("--dates <order>", "how to read 03/04/2001").choices(["dmy", "mdy"]))
    .addOption(new Option("--decimal <mark>", "how to read 1,200").choices(["point", "comma"]));
}

export function withLibraries(command: Command): Command {
  return command.option("--use <library>", "load a library first (repeatable)", collect);
}

export function withRunFlags(command: Command): Command {
  command
    .option("--ask <question>", "ask this after the files (repeatable)", collect)
    .option("--trace", "show the proof of each answer")
    .option("--echo", "also show each statement, and how it was read")
    .option("--json", "print one JSON result a line")
    .addOption(new Option("--csv", "print answers as CSV").conflicts("json"));
  withLibraries(command).option("--kb <file>", "load this file first, and keep accepted changes in it");
  return withDataFlags(command);
}

export function loadOptions({ key, as, template, encoding, dates, decimal }: LoadOptions): LoadOptions {
  return { key, as, template, encoding, dates, decimal };
}
