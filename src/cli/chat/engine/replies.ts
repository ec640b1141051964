/** A result as the chat shows it. Each kind of outcome has its own mark, so that colour is not needed. */
import { isStored, stoppedAt } from "../../../nl/dialogue/draft.js";
import type { Outcome, Result } from "../../../nl/dialogue/result.js";
import { failure, notice, type Row, row, span, type Tone } from "../text/rows.js";

const MARKS: Readonly<Record<Outcome, readonly [string, Tone]>> = {
  stored: ["·", "dim"],
  redundant: ["·", "dim"],
  forgotten: ["−", "plain"],
  yes: ["✓", "good"],
  no: ["✗", "bad"],
  unknown: ["?", "unsure"],
  probably: ["≈", "good"],
  "probably-not": ["≉", "bad"],
  values: ["=", "good"],
  contradiction: ["!", "bad"],
  refused: ["!", "bad"],
  unparsed: ["!", "bad"],
};

const PARTS = /^((?:Yes|No|I don't know)[.:](?= |$))?(.*?)( \(Presuming .*\))?$/s;

const SHOWN_AROUND = 40;

export function isAccepted(result: Result): boolean {
  return isStored(result) || result.outcome === "forgotten";
}

/** An indented line of a reply is an item of a list. It gets a dash, to be told from a line that wrapped. */
function indented(line: string, tone: Tone = "plain"): Row {
  const [, margin = "", text = ""] = /^( *(?:(?:[-•]|\d+\.) )?)(.*)$/s.exec(line) ?? [];
  return row(`  ${margin === "  " ? "- " : margin}`, text, tone);
}

/** A caret under the word would be lost when the line wraps, so the mark goes inside the sentence. */
function stopRows(result: Result): Row[] {
  const offset = stoppedAt(result);
  if (offset === undefined) return [];
  const { text } = result;
  const before =
    offset > SHOWN_AROUND ? `…${text.slice(offset - SHOWN_AROUND, offset)}` : text.slice(0, offset);
  const [, word = "", rest = ""] = /^(\S*)(.*)$/s.exec(text.slice(offset)) ?? [];
  const after = rest.length > SHOWN_AROUND ? `${rest.slice(0, SHOWN_AROUND)}…` : rest;
  return [{ lead: span("  "), spans: [span(before, "dim"), span(`▸${word}`, "bad"), span(after, "dim")] }];
}

function acceptedRows({ outcome, paraphrase, reply }: Result): Row[] {
  const [first = "", ...rest] = reply.split("\n");
  const lead = `${MARKS[outcome][0]} `;
  if (paraphrase === undefined)
    return [row(lead, first, "dim"), ...rest.map((line) => indented(line, "dim"))];
  const further = outcome === "stored" ? [] : [first, ...rest];
  return [row(lead, paraphrase, "dim"), ...further.map((line) => indented(line, "dim"))];
}

function answerRows(result: Result): Row[] {
  const [mark, tone] = MARKS[result.outcome];
  const [first = "", ...rest] = result.reply.split("\n");
  const [, verdict = "", more = "", presuming = ""] = PARTS.exec(first) ?? [];
  const spans = [span(verdict, tone), span(more), span(presuming, "dim")];
  const head: Row = { lead: span(`${mark} `, tone), spans };
  return [head, ...rest.map((line) => indented(line)), ...stopRows(result)];
}

export function replyRows(result: Result): Row[] {
  const notes = (result.notes ?? []).map((note) => row("  ", note, "unsure"));
  const unmet = result.pass === false ? [failure(`The expected outcome was ${result.expected}.`)] : [];
  return [...(isStored(result) ? acceptedRows(result) : answerRows(result)), ...notes, ...unmet];
}

/** For a result that does not stand right under its sentence. */
export function citedRows(result: Result, where: "file" | "paste"): Row[] {
  if (where === "paste" && result.paraphrase !== undefined && isAccepted(result)) return replyRows(result);
  const place = where === "file" ? `${result.file}:${result.line}: ` : "";
  return [{ lead: span("  "), spans: [span(place, "dim"), span(result.text)] }, ...replyRows(result)];
}

/** A notation's values are printed as they are. */
export function notationRows(result: Result): Row[] {
  return result.outcome === "values" ? [notice(result.reply)] : replyRows(result);
}
