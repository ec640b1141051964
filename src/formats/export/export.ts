/** A knowledge base in another tool's format, with an account of what had to be left out. */
import type { Dialogue } from "../../nl/dialogue/dialogue.js";
import { toDot } from "./dot.js";
import { oneLine } from "./exporter.js";
import { toProlog } from "./prolog.js";
import { toTptp } from "./tptp.js";

const TARGETS = {
  tptp: { title: "TPTP", comment: "%", write: toTptp },
  prolog: { title: "Prolog", comment: "%", write: toProlog },
  dot: { title: "The graph", comment: "//", write: toDot },
} as const;

export type Target = keyof typeof TARGETS;

/** Whatever is left out has a comment at the end of `lines`, and is in `warnings` or counted there. */
export function exportKnowledge(dialogue: Dialogue, target: Target): { lines: string[]; warnings: string[] } {
  const { kb, writer } = dialogue;
  const { title, comment, write } = TARGETS[target];
  const entries = [...kb.statements, ...kb.postulates.map((formula) => ({ formula }))];
  const { lines, omissions } = write({ entries, closedWorld: kb.closedWorld });
  const warnings: string[] = [];
  const comments: string[] = [];
  let builtIn = 0;
  for (const { entry, lacking, partly } of omissions) {
    const { source, formula } = entry;
    const sentence = oneLine(source?.text ?? writer.statement(formula));
    const report = `${title} cannot express ${lacking}. ${partly ? "Partly left" : "Left"} out: ${sentence}`;
    comments.push(report);
    if (source && !dialogue.fromLibrary(entry as Required<typeof entry>)) {
      warnings.push(`${source.file}:${source.line}: warning: ${report}`);
    } else builtIn++;
  }
  if (builtIn > 0) {
    const what = builtIn === 1 ? "1 sentence" : `${builtIn} sentences`;
    warnings.push(
      `warning: ${title} cannot express ${what} from libraries or the meaning of words. The last lines of the output say which.`,
    );
  }
  if (kb.closedWorld && target !== "prolog") {
    const report = `${title} cannot express a closed world. Left out: Assume a closed world.`;
    comments.push(report);
    warnings.push(`warning: ${report}`);
  }
  return { lines: [...lines, ...comments.map((report) => `${comment} ${report}`)], warnings };
}
