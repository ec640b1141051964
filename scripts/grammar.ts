/** Makes what the reader is built from: grammar/generated/l.ts and generated/dictionary.ts. */
import { execFileSync } from "node:child_process";
import { mkdirSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { writeDictionary } from "./dictionary.js";
import { boundsOf, optionalIn, type Rule, startsOf } from "./starts.js";

const DICTIONARY = "generated/dictionary.ts";
const DICTIONARY_SOURCES = [
  "scripts/dictionary.ts",
  "scripts/dictionary-table.ts",
  "src/nl/read/words/buckets.ts",
  "src/nl/read/words/entry.ts",
  "src/nl/read/words/word-table.ts",
  "package-lock.json",
];
/** Nearley asks the lexer at run time whether it knows each %name. There is no lexer, and all are known. */
const TOKEN_TEST = /\(undefined\.has\("\w+"\) \? \{type: ("\w+")\} : \w+\)/g;
const RULE = /^ *\{"name": ("[^"]+"), "symbols": (\[.*?\])(?:, "postprocess": (.*))?\},?$/gm;

type CompiledSymbol = string | { readonly type: string } | { readonly literal: string };

/** A nonterminal by its name, a class of words by its own, and a word in quotes. */
function symbolName(symbol: CompiledSymbol): string {
  if (typeof symbol === "string") return symbol;
  return "literal" in symbol ? `"${symbol.literal}"` : symbol.type;
}

function rulesIn(compiled: string): (Rule & { readonly action: string })[] {
  const matches = [...compiled.replace(TOKEN_TEST, '{"type": $1}').matchAll(RULE)];
  if (matches.length !== compiled.match(/^ *\{"name": /gm)?.length)
    throw new Error("Each action in the grammar must be on one line");
  return matches.map(([, name = "", symbols = "", action = "id"]) => ({
    name: JSON.parse(name),
    symbols: (JSON.parse(symbols) as CompiledSymbol[]).map(symbolName),
    action,
  }));
}

/** Lays out each nonterminal's cells as src/nl/read/syntax/grammar.ts describes. */
function tableOf(nonterminals: readonly (readonly number[])[]): Buffer {
  const starts = [nonterminals.length + 1];
  for (const { length } of nonterminals) starts.push((starts.at(-1) ?? 0) + length);
  const cells = [...starts, ...nonterminals.flat()];
  const bytes = Buffer.alloc(4 * cells.length);
  for (const [at, cell] of cells.entries()) bytes.writeInt32LE(cell, 4 * at);
  return bytes;
}

/** Nearley's own module would build thousands of objects at every start. */
function moduleFor(compiled: string): string {
  const rules = rulesIn(compiled);
  const start = /ParserStart: "(.*)"/.exec(compiled)?.[1] ?? "";
  const names = [...new Set([start, ...rules.map(({ name }) => name)])];
  const actions = [...new Set(rules.map(({ action }) => action))];
  const [starts, optional] = [startsOf(rules), optionalIn(rules)];
  const terminals = Object.fromEntries([...starts].filter(([symbol]) => !names.includes(symbol)));
  const terminalNames = Object.keys(terminals);
  const cellsOf = (rule: (typeof rules)[number]): number[] => {
    const symbols = rule.symbols.map((it) =>
      names.includes(it) ? names.indexOf(it) : ~terminalNames.indexOf(it),
    );
    const cells = [
      actions.indexOf(rule.action),
      symbols.length,
      ...symbols,
      ...boundsOf(rule, optional, starts),
    ];
    return [cells.length + 1, ...cells];
  };
  const table = tableOf(names.map((name) => rules.filter((rule) => rule.name === name).flatMap(cellsOf)));
  return [
    "// Generated from grammar/l.ne.",
    ...(compiled.match(/^import .*/gm) ?? []),
    "type Action = (parts: any[]) => any;",
    "export const id: Action = (parts) => parts[0];",
    `export const ACTIONS: readonly Action[] = [\n${actions.join(",\n")}\n];`,
    `export const PRODUCTIONS: string = "${table.toString("base64")}";`,
    `export const TERMINALS: string = ${JSON.stringify(JSON.stringify(terminals))};`,
    "",
  ].join("\n");
}

const nearleyc = createRequire(import.meta.url).resolve("nearley/bin/nearleyc.js");
const compiled = execFileSync(process.execPath, [nearleyc, "grammar/l.ne"], { encoding: "utf8" });
mkdirSync("grammar/generated", { recursive: true });
writeFileSync("grammar/generated/l.ts", moduleFor(compiled));

const changed = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
if (DICTIONARY_SOURCES.some((source) => changed(source) >= changed(DICTIONARY))) writeDictionary(DICTIONARY);
