/** Makes what the reader is built from: grammar/generated/l.ts and generated/dictionary.ts. */
import { execFileSync } from "node:child_process";
import { mkdirSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { writeDictionary } from "./dictionary.js";

const DICTIONARY = "generated/dictionary.ts";
const DICTIONARY_SOURCES = ["scripts/dictionary.ts", "src/nl/read/words/entry.ts", "package-lock.json"];
/** Nearley asks the lexer at run time whether it knows each %name. There is no lexer, and all are known. */
const TOKEN_TEST = /\(undefined\.has\("\w+"\) \? (\{type: "\w+"\}) : \w+\)/g;

const nearleyc = createRequire(import.meta.url).resolve("nearley/bin/nearleyc.js");
const compiled = execFileSync(process.execPath, [nearleyc, "grammar/l.ne"], { encoding: "utf8" });
const tokenType = "type NearleySymbol = { type: string } |";
mkdirSync("grammar/generated", { recursive: true });
writeFileSync(
  "grammar/generated/l.ts",
  compiled.replace(TOKEN_TEST, "$1").replace("type NearleySymbol =", tokenType),
);

const changed = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
if (DICTIONARY_SOURCES.some((source) => changed(source) >= changed(DICTIONARY))) writeDictionary(DICTIONARY);
