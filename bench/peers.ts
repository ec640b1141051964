/** Runs a workload in tramp and its peers by turns. A ratio counts only if the answers agree. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Result } from "../src/index.js";
import { linesOf, median, type Timing, TRAMP, timed } from "./process.js";
import type { Workload } from "./workloads.js";

const SWIPL = ["swipl", "--table-space=8g", "--stack-limit=8g", "-q", "-g", "main", "-t", "halt"];

function answersIn(file: string): string[] {
  return linesOf(file).flatMap((line) => {
    const { outcome, values } = JSON.parse(line) as Result;
    return values?.map((value) => [value].flat().join("-").toLowerCase()) ?? [outcome];
  });
}

export function againstPeers(workload: Workload, folder: string, runs: number): object {
  const programs = [
    { tool: "tramp", file: "in.tramp", text: workload.english, command: [...TRAMP, "run", "--json"] },
    { tool: "swipl", file: "in.pl", text: workload.prolog, command: SWIPL },
    { tool: "gringo", file: "in.lp", text: workload.gringo, command: ["gringo", "--text"] },
  ].filter(({ text }) => text !== undefined);
  for (const { file, text = "" } of programs) writeFileSync(join(folder, file), text);
  const rounds: Timing[][] = Array.from({ length: runs }, () =>
    programs.map(({ tool, file, command }) => timed([...command, join(folder, file)], join(folder, tool))),
  );
  const figures = programs.map(({ tool }, i) => {
    const timings = rounds.flatMap((round) => round[i] ?? []);
    return [tool, { seconds: median(timings.map(({ seconds }) => seconds)), mb: timings[0]?.mb }];
  });
  const ratios = rounds.map((round) => {
    const [ours = 0, ...theirs] = round.map(({ seconds }) => seconds);
    return ours / Math.min(...theirs);
  });
  const [ours, theirs] = [answersIn(join(folder, "tramp")), linesOf(join(folder, "swipl"))].map((answers) =>
    (workload.unordered ? answers.sort() : answers).join(),
  );
  return { ...Object.fromEntries(figures), sameAnswers: ours === theirs, ratio: median(ratios) };
}
