/** Typed or pasted text, in English or in a notation. */
import { type NotationName, openNotation } from "../../../formats/notation.js";
import type { Source } from "../../../kb/statement.js";
import type { Dialogue } from "../../../nl/dialogue/dialogue.js";
import { sentences } from "../../../nl/read/sentences.js";
import type { Meaning } from "../../../nl/reading.js";
import { failure, type Row, row } from "../text/rows.js";
import { type Desk, TYPED } from "./desk.js";
import { reportRows } from "./loading.js";
import { citedRows, notationRows, replyRows } from "./replies.js";
import { traceRows } from "./traces.js";

/** A longer paste is reported on as a file is. */
const MOST_PARAPHRASED = 40;

const ANSWERED: readonly Meaning["kind"][] = ["question", "relatedness", "about"];

function isUnderstood(dialogue: Dialogue, source: Source): boolean {
  return dialogue.read(source).kind === "understood";
}

/** A pasted sentence may wrap, as in a file. Lines that are sentences only when taken apart are taken apart. */
function* pasted(dialogue: Dialogue, whole: readonly Source[]): Generator<Source> {
  for (const source of whole) {
    const lines = source.text.split("\n");
    const wraps = lines.length === 1 || isUnderstood(dialogue, source);
    const apart = wraps
      ? []
      : lines.flatMap((line, index) => [...sentences(line, TYPED, source.line + index)]);
    yield* apart.some((line) => isUnderstood(dialogue, line)) ? apart : [source];
  }
}

function respond(desk: Desk, source: Source, alone: boolean): Row[] {
  const { dialogue } = desk.session;
  const reading = dialogue.read(source);
  const meaning = reading.kind === "understood" ? reading.meaning : undefined;
  const asksWhy = meaning?.kind === "why" || (meaning?.kind === "question" && meaning.why === true);
  const [result] = [...dialogue.run([source], { echo: true })];
  if (!result) return [];
  const proved =
    result.outcome === "contradiction" || (meaning !== undefined && ANSWERED.includes(meaning.kind));
  if (meaning) desk.drawing = undefined;
  if (meaning && meaning.kind !== "why") desk.sentence = meaning;
  const tree = asksWhy || (proved && desk.trace) ? traceRows(dialogue) : [];
  // The tree takes the place of the reasons that a reply gives in prose.
  if (meaning?.kind === "why" && tree.length > 0) return tree;
  const rows = alone ? replyRows(result) : citedRows(result, "paste");
  return [...(asksWhy && tree.length > 0 ? rows.slice(0, alone ? 1 : 2) : rows), ...tree];
}

function english(desk: Desk, text: string, line: number): Row[] {
  const { dialogue } = desk.session;
  const whole = [...sentences(text, TYPED, line)];
  if (whole.length > MOST_PARAPHRASED) {
    const mark = dialogue.changes.length;
    const results = [...dialogue.run(pasted(dialogue, whole))];
    return reportRows(results, "paste", "Took in", dialogue.changes.slice(mark));
  }
  const rows: Row[] = [];
  const alone = whole.length === 1 && !text.trim().includes("\n");
  for (const source of pasted(dialogue, whole)) rows.push(...respond(desk, source, alone));
  return rows;
}

async function notation(desk: Desk, name: NotationName, text: string, line: number): Promise<Row[]> {
  const { dialogue } = desk.session;
  const mark = dialogue.changes.length;
  const results = [...(await openNotation(name, dialogue)).run(text, TYPED, line)];
  const told = dialogue.changes
    .slice(mark, mark + MOST_PARAPHRASED)
    .flatMap((change) => (change.kind === "statement" ? [change.statement.formula] : []));
  desk.drawing = desk.sentence = undefined;
  return [
    ...told.map((formula) => row("· ", dialogue.writer.statement(formula), "dim")),
    ...results.filter(({ outcome }) => outcome !== "stored").flatMap(notationRows),
  ];
}

/** Nothing is printed until what the text changed has been kept. */
export async function say(desk: Desk, text: string, origin: "typed" | "file"): Promise<void> {
  const { mode } = desk;
  const line = desk.lines + 1;
  desk.lines += text.split("\n").length;
  const outcome = await desk.session.change(text, origin, () =>
    mode === "english" ? english(desk, text, line) : notation(desk, mode, text, line),
  );
  desk.print("fault" in outcome ? [failure(outcome.fault)] : outcome.value);
}
