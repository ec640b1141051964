/** Prints one JSON line for each benchmark. Build first; the peers are swipl and gringo. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { Argument, Command } from "commander";
import { chat, reading, startUp, updates } from "./latency.js";
import { againstPeers } from "./peers.js";
import { median, TRAMP, timed } from "./process.js";
import { WORKLOADS } from "./workloads.js";

interface Settings {
  readonly scale: number;
  readonly runs: number;
  readonly cases?: readonly string[];
  readonly reading?: readonly string[];
}

type Benchmark = (folder: string, settings: Settings) => object | Promise<object>;

const BENCHMARKS: Record<string, Benchmark> = {
  "start-up": (folder, { runs }) => startUp(folder, runs),
  chat: (folder, { runs }) => chat(folder, runs),
  updates: (folder, { scale }) => updates(folder, scale),
};
for (const [name, workload] of Object.entries(WORKLOADS)) {
  BENCHMARKS[name] = (folder, { scale, runs }) => againstPeers(workload(scale), folder, runs);
}

function batch(file: string): Benchmark {
  return (folder, { runs }) => ({
    seconds: median(
      Array.from({ length: runs }, () => timed([...TRAMP, "batch", file], join(folder, "out")).seconds),
    ),
  });
}

const command = new Command("npm run bench --")
  .addArgument(
    new Argument("[names...]", "the benchmarks to run; all of them by default").choices(
      Object.keys(BENCHMARKS),
    ),
  )
  .option("--scale <n>", "multiply the size of the work", Number, 1)
  .option("--runs <n>", "take the median of this many runs", Number, 3)
  .option("--cases <files...>", "time `tramp batch` on files of cases that pass")
  .option("--reading <files...>", "time the reading of each sentence in files of cases")
  .parse();
const settings = command.opts<Settings>();
const files: [string, Benchmark][] = [
  ...(settings.cases ?? []).map((file): [string, Benchmark] => [basename(file), batch(file)]),
  ...(settings.reading ?? []).map((file): [string, Benchmark] => [basename(file), () => reading(file)]),
];
const everything = command.args.length + files.length === 0;
const named = Object.entries(BENCHMARKS).filter(([name]) => everything || command.args.includes(name));

for (const [benchmark, run] of [...named, ...files]) {
  const folder = mkdtempSync(join(tmpdir(), "tramp-bench-"));
  try {
    console.log(JSON.stringify({ benchmark, ...(await run(folder, settings)) }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
