/** The commands and their flags. Everything but `run` is loaded only when it is called. */
import { readFileSync } from "node:fs";
import { Command, Option } from "commander";
import { corpusPath } from "../library/corpus.js";

import { loadOptions, withDataFlags, withEncoding, withLibraries, withRunFlags } from "./flags.js";
import { isTerminal, type Streams } from "./output.js";
import { type RunFlags, run } from "./run.js";
import { tuneForLongRun } from "./tuning.js";

type Flags = RunFlags & {
  readonly to: "tptp" | "prolog" | "dot";
  readonly step?: boolean;
  readonly version?: boolean;
};

const ABOUT = `State facts and rules in plain English, ask questions, and get proved answers.
With no command it chats; with piped input it runs that input.`;

const EXAMPLES = `
Examples:
  tramp                                     chat
  tramp --kb notes.tramp                    chat, and keep what you say in a file
  tramp demo cooper                         watch a worked example
  tramp run facts.tramp --ask "Is Ann rich?" --trace
  tramp run staff.csv --ask "Whose manager is Ann?" --csv
  tramp check rules.tramp                   find faulty and needless sentences
  echo "Al is a cat. Cats purr. Does Al purr?" | tramp

Files are read by extension: .ged .csv .tsv .trac .clauses .fit. Any other file,
and - for standard input, is English.

Exit status: 0; 1 if a sentence was unparsed or refused, or an expectation failed;
2 for bad usage or an unreadable file.`;

async function chatOrRun(files: string[], flags: Flags, streams: Streams): Promise<number> {
  const scripted = flags.ask || flags.json || flags.csv;
  if (isTerminal(0) && isTerminal(1) && !scripted) {
    const { chat } = await import("./chat/chat.js");
    return chat({
      files,
      use: [...(flags.use ?? [])],
      kb: flags.kb,
      trace: flags.trace === true,
      load: loadOptions(flags),
    });
  }
  const typedNothing = isTerminal(0) && (files.length > 0 || flags.ask);
  return run(typedNothing || files.includes("-") ? files : [...files, "-"], flags, streams);
}

function version(): string {
  const manifest = JSON.parse(readFileSync(corpusPath("..", "package.json"), "utf8")) as { version: string };
  return manifest.version;
}

/** `finish` is given the exit status, and the name of the command that ran. */
export function createProgram(streams: Streams, finish: (status: number, command: string) => void): Command {
  const program = new Command("tramp")
    .description(ABOUT)
    .usage("[options] [files...]\n       tramp <command> [options]")
    .argument("[files...]", "files to load first")
    .option("-V, --version", "print the version")
    .enablePositionalOptions()
    .helpCommand(true)
    .exitOverride()
    .showHelpAfterError('Try "tramp --help".')
    .configureOutput({
      writeOut: (text) => streams.out.write(text),
      writeErr: (text) => streams.complain(text.trimEnd()),
    })
    .addHelpText("after", EXAMPLES);

  const add = (usage: string, summary: string): Command => program.command(usage).description(summary);
  function act<Operand>(
    command: Command,
    work: (operand: Operand, flags: Flags) => number | Promise<number>,
  ): void {
    command.action(async (operand: Operand) => {
      // `run` waits to see whether it is a long one.
      if (command.name() !== "run") tuneForLongRun();
      finish(await work(operand, command.optsWithGlobals<Flags>()), command.name());
    });
  }

  act(withRunFlags(program), (files: string[], flags) => {
    if (!flags.version) return chatOrRun(files, flags, streams);
    streams.out.lines([version()]);
    return 0;
  });

  const running = add("run [files...]", "run files and print the answers").addHelpText("after", EXAMPLES);
  act(withRunFlags(running), (files: string[], flags) => {
    if (files.length > 0 || flags.ask || flags.kb) return run(files, flags, streams);
    return running.error("error: name a file to run, or - for standard input");
  });

  const checking = add("check <files...>", "report unparsed, contradictory and redundant sentences");
  checking
    .option("--json", "print one JSON result a line")
    .option("--kb <file>", "load this file first, without changing it");
  act(withDataFlags(withLibraries(checking)), async (files: string[], flags) =>
    (await import("./check.js")).check(files, { ...flags, dryRun: true }, streams),
  );

  const batching = add("batch <cases...>", "run JSON Lines cases, each in a fresh knowledge base");
  batching.option("--json", "print one JSON line a case");
  act(withEncoding(batching), async (files: string[], flags) =>
    (await import("./batch.js")).batch(files, flags, streams),
  );

  const importing = add("import <file>", "print a data file as English sentences");
  act(withDataFlags(importing), async (file: string, flags) =>
    (await import("./import.js")).importFile(file, loadOptions(flags), streams),
  );

  const exporting = add("export <files...>", "print the knowledge in another format");
  const formats = new Option("--to <format>", "the format").choices(["tptp", "prolog", "dot"]);
  exporting.addOption(formats.makeOptionMandatory());
  act(withDataFlags(withLibraries(exporting)), async (files: string[], flags) =>
    (await import("./export.js")).exportFiles(files, flags, streams),
  );

  const playing = add("demo [name]", "list the demos, or play one");
  playing.option("--step", "wait for a key between sentences");
  act(playing, async (name: string | undefined, { step }) =>
    (await import("./demo.js")).demo(name, { step }),
  );
  return program;
}
