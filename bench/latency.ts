/** The waits that a person notices: starting up, and each sentence on top of a large knowledge base. */
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { spawn } from "@lydell/node-pty";
import type * as Library from "../src/index.js";
import { createReader } from "../src/nl/read/reader.js";
import { sentences } from "../src/nl/read/sentences.js";
import { linesOf, median, TRAMP, timed } from "./process.js";
import { dice, name, parents, pedigree } from "./workloads.js";

function milliseconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The built library, which is what a user's program gets. */
async function library(): Promise<typeof Library> {
  return import(pathToFileURL(resolve("dist/esm/index.js")).href);
}

export function startUp(folder: string, runs: number): object {
  const time = (command: readonly string[]): number =>
    1000 * timed(command, join(folder, "out"), false).seconds;
  const rounds = Array.from({ length: 10 * runs }, () => ({
    node: time([process.execPath, "-e", "0"]),
    cooper: time([...TRAMP, "run", "corpus/cooper.tramp"]),
  }));
  return {
    nodeMs: median(rounds.map(({ node }) => node)),
    cooperMs: median(rounds.map(({ cooper }) => cooper)),
    ratio: median(rounds.map(({ node, cooper }) => cooper / node)),
  };
}

/** From starting the chat in a terminal to the answer to a first question. */
export async function chat(folder: string, runs: number): Promise<object> {
  const waits: number[] = [];
  while (waits.length < runs) {
    const start = performance.now();
    const env = { PATH: process.env.PATH ?? "", HOME: folder };
    const terminal = spawn(process.execPath, TRAMP.slice(1), { cols: 80, rows: 24, env });
    let screen = "";
    await new Promise<void>((answered) => {
      terminal.onData((data) => {
        if (screen === "") terminal.write("Is Al Al?\r");
        screen += data;
        if (screen.includes("Yes")) answered();
      });
    });
    waits.push(performance.now() - start);
    terminal.kill();
  }
  return { firstAnswerMs: median(waits) };
}

/** Telling and asking by turns, with the kinship library and its constraints on. */
export async function updates(folder: string, scale: number): Promise<object> {
  const people = 100_000 * scale;
  const file = join(folder, "people.tramp");
  writeFileSync(file, `Use kinship.\n${parents(pedigree(people))}`);
  const knowledge = (await library()).createKnowledgeBase();
  const start = performance.now();
  await knowledge.load(file);
  const loadSeconds = median([(performance.now() - start) / 1000]);
  const roll = dice(4);
  const someone = (): string => name(roll(people));
  const kinds: Record<string, (round: number) => string> = {
    tell: (round) => `${name(people + round)} is a daughter of ${someone()}.`,
    cousins: () => `Who are the cousins of ${someone()}?`,
    ancestors: () => `How many ancestors does ${someone()} have?`,
    descendants: () => `How many descendants does ${someone()} have?`,
    isAncestor: () => `Is ${someone()} an ancestor of ${someone()}?`,
  };
  const rounds = Array.from({ length: 101 }, (_, round) =>
    Object.values(kinds).map((sentence) => milliseconds(() => knowledge.tell(sentence(round)))),
  );
  const medians = Object.keys(kinds).map((kind, i) => [
    `${kind}Ms`,
    median(rounds.flatMap((round) => round[i] ?? [])),
  ]);
  return { loadSeconds, ...Object.fromEntries(medians) };
}

/** How long the sentences in a file of cases take to read. */
export function reading(file: string): object {
  const times = linesOf(file).flatMap((line) => {
    const reader = createReader({ satisfying: () => [] });
    const { text } = JSON.parse(line) as { text: string };
    return [...sentences(text, file)].map((sentence) =>
      milliseconds(() => {
        const read = reader.read(sentence);
        if (read.kind === "understood" && read.meaning.kind === "statement") reader.commit(read);
      }),
    );
  });
  return { sentences: times.length, medianMs: median(times), slowestMs: Math.round(Math.max(...times)) };
}
