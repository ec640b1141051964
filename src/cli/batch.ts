/** `tramp batch`. */
import { readText } from "../formats/text/read.js";
import { type Case, parseCase, runCase, type Verdict } from "../library/cases.js";
import { agrees, got } from "../nl/dialogue/expectation.js";
import { oneLine } from "../nl/write/sources.js";
import { counted, figure } from "../nl/write/words.js";
import { json } from "./json.js";
import type { Streams } from "./output.js";
import { isProblem, type Paint } from "./report.js";
import { visible } from "./text.js";

export interface BatchFlags {
  readonly json?: boolean;
  readonly encoding?: string;
}

/** A fault in one case must not cost the results of the others. */
function attempt(test: Case): Verdict {
  try {
    return runCase(test);
  } catch (error) {
    const flaws = [`internal error: ${error instanceof Error ? error.stack : String(error)}`];
    return { results: [], got: [], flaws, pass: test.expect && false };
  }
}

/** The sentences that went wrong. With an outcome too many or too few, positions no longer line up. */
function differences({ expect = [] }: Case, { results, got: outcomes }: Verdict): string[] {
  const aligned = results.length === expect.length;
  const wrong = results.flatMap((result, index) => {
    const expected = expect[index] ?? "";
    if (aligned ? agrees(got(result), expected) : !isProblem(result)) return [];
    const difference = aligned ? `expected ${json(expected)}, got ${json(got(result))}` : result.outcome;
    const reason = isProblem(result) ? [`    ${oneLine(result.reply)}`] : [];
    return [`  ${oneLine(result.text)} (${difference})`, ...reason];
  });
  return aligned ? wrong : [`  expected ${json(expect)}`, `  got      ${json(outcomes)}`, ...wrong];
}

function caseLines(test: Case, verdict: Verdict, paint: Paint): string[] {
  const id = visible(String(test.id));
  if (verdict.pass === undefined) return [`${id}: ${json(verdict.got)}`];
  if (verdict.pass) return [`${paint("good", "ok")}   ${id}`];
  return [`${paint("bad", "FAIL")} ${id}`, ...differences(test, verdict).map(visible)];
}

export function batch(files: readonly string[], flags: BatchFlags, streams: Streams): number {
  const { out } = streams;
  const score = { run: 0, scored: 0, passed: 0, flawed: 0, unreadable: 0 };
  const unreadable = (message: string): void => {
    streams.complain(message);
    score.unreadable++;
  };
  for (const file of files) {
    const read = readText(file, flags.encoding);
    if (read.kind === "unreadable") unreadable(`${file}: ${read.message}`);
    for (const [index, line] of (read.kind === "text" ? read.text.split("\n") : []).entries()) {
      if (line.trim() === "") continue;
      const test = parseCase(line, index + 1);
      if (typeof test === "string") {
        unreadable(`${file}:${index + 1}: ${test}`);
        continue;
      }
      const verdict = attempt(test);
      const { pass, flaws } = verdict;
      out.lines(
        flags.json ? [json({ id: test.id, got: verdict.got, pass })] : caseLines(test, verdict, out.paint),
      );
      for (const flaw of flaws) streams.complain(`${file}:${index + 1}: ${test.id}: ${flaw}`);
      score.run++;
      if (pass !== undefined) score.scored++;
      if (pass) score.passed++;
      if (flaws.length > 0) score.flawed++;
    }
  }
  const { run, scored, passed, flawed } = score;
  if (scored > 0) streams.complain(`${figure(passed)} of ${counted(scored, "case")} passed.`);
  else if (run > 0 || score.unreadable === 0)
    streams.complain(`${counted(run, "case")} run, with nothing expected.`);
  if (flawed > 0)
    streams.complain(
      `${counted(flawed, "case")} had a bad proof or an internal error, which is a bug in tramp.`,
    );
  if (score.unreadable > 0) return 2;
  return passed < scored || flawed > 0 ? 1 : 0;
}
