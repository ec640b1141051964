/** Makes what the reader is built from: grammar/generated/l.ts and generated/dictionary.ts. */
import { execFileSync } from "node:child_process";
import { mkdirSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { StoredProduction } from "../src/nl/read/syntax/grammar.js";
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

/**
 * Nearley's own module would build thousands of objects at every start. Here each nonterminal's
 * productions are a line of JSON, which is parsed when a sentence first needs it.
 */
function moduleFor(compiled: string): string {
  const rules = rulesIn(compiled);
  const start = /ParserStart: "(.*)"/.exec(compiled)?.[1] ?? "";
  const names = [...new Set([start, ...rules.map(({ name }) => name)])];
  const actions = [...new Set(rules.map(({ action }) => action))];
  const [starts, optional] = [startsOf(rules), optionalIn(rules)];
  const stored = (rule: (typeof rules)[number]): StoredProduction => [
    actions.indexOf(rule.action),
    rule.symbols.map((symbol) => (names.includes(symbol) ? names.indexOf(symbol) : symbol)),
    boundsOf(rule, optional, starts),
  ];
  const lines = names.map((name) => JSON.stringify(rules.filter((rule) => rule.name === name).map(stored)));
  const terminals = Object.fromEntries([...starts].filter(([symbol]) => !names.includes(symbol)));
  return [
    "// Generated from grammar/l.ne.",
    ...(compiled.match(/^import .*/gm) ?? []),
    "type Action = (parts: any[]) => any;",
    "const id: Action = (parts) => parts[0];",
    `export const ACTIONS: readonly Action[] = [\n${actions.join(",\n")}\n];`,
    `export const PRODUCTIONS: string = ${JSON.stringify(lines.join("\n"))};`,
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
