/** Makes what the reader is built from: grammar/generated/l.ts and generated/dictionary.ts. */
import { execFileSync } from "node:child_process";
import { mkdirSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { startsOf } from "../src/nl/read/syntax/starts.js";
import { writeDictionary } from "./dictionary.js";

const DICTIONARY = "generated/dictionary.ts";
const DICTIONARY_SOURCES = ["scripts/dictionary.ts", "src/nl/read/words/entry.ts", "package-lock.json"];
/** Nearley asks the lexer at run time whether it knows each %name. There is no lexer, and all are known. */
const TOKEN_TEST = /\(undefined\.has\("\w+"\) \? (\{type: "\w+"\}) : \w+\)/g;

const RULE = /\{"name": ("[^"]+"), "symbols": (\[.*?\])(?:, "postprocess"|\},?$)/gm;

const nearleyc = createRequire(import.meta.url).resolve("nearley/bin/nearleyc.js");
const compiled = execFileSync(process.execPath, [nearleyc, "grammar/l.ne"], { encoding: "utf8" });
const tokenType = "type NearleySymbol = { type: string } |";
const source = compiled.replace(TOKEN_TEST, "$1").replace("type NearleySymbol =", tokenType);
const rules = [...source.matchAll(RULE)].map(([, name, symbols = ""]) => ({
  name: JSON.parse(name ?? ""),
  symbols: JSON.parse(symbols.replaceAll("{type:", '{"type":')),
}));
const starts = `export const STARTS: Readonly<Record<string, readonly [number, number]>> = JSON.parse(${JSON.stringify(JSON.stringify(startsOf(rules)))});`;
mkdirSync("grammar/generated", { recursive: true });
writeFileSync("grammar/generated/l.ts", `${source}\n${starts}\n`);

const changed = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
if (DICTIONARY_SOURCES.some((source) => changed(source) >= changed(DICTIONARY))) writeDictionary(DICTIONARY);
