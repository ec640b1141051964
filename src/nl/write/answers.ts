/** Replies to questions. */
import type { Reliability, Term } from "../../kb/logic/formula.js";
import { formulaKey } from "../../kb/logic/key.js";
import { formatRational } from "../../kb/logic/rational.js";
import type { Answer, Found, Limit, Presumption, Question, Rows, Undecided } from "../../kb/question.js";
import { refusalReply } from "./refusals.js";
import { bullets, capitalized, figure, indefinite, joined, listed, MOST_LISTED } from "./words.js";
import type { Writer } from "./writer.js";

const MOST_SUGGESTED = 3;

const PROBABLY: Record<Reliability, string> = {
  "almost-certain": "Almost certainly",
  "very-likely": "Very probably",
  likely: "Probably",
};

const BUDGETS: Record<Limit, string> = {
  steps: "the search ran out of steps",
  "generated-objects": "the search reached its limit on unnamed things",
};

export function presumptionText(presumption: Presumption, writer: Writer): string {
  switch (presumption.kind) {
    case "different-names":
      return "different names mean different things";
    case "presumed-class":
      return writer.clause(presumption.claim);
    case "known-members":
      return "the known ones are all there are";
    case "closed-world":
      return "what does not follow is false";
    case "common-knowledge":
      return `${writer.term(presumption.agent)} believes what is commonly known`;
  }
}

function presuming(assuming: readonly Presumption[], writer: Writer): string {
  if (assuming.length === 0) return "";
  const shown = assuming.slice(0, MOST_SUGGESTED + 1).map((it) => `that ${presumptionText(it, writer)}`);
  const rest =
    assuming.length > shown.length ? [`${figure(assuming.length - shown.length)} more such things`] : [];
  return `(Presuming ${listed([...shown, ...rest], "and")}.)`;
}

function innermost(question: Question): Question {
  return "question" in question ? innermost(question.question) : question;
}

/** What is missing is worth saying only if it is not the question over again. */
export function wouldFollow(question: Question, { missing }: Undecided, writer: Writer): string | undefined {
  if (missing.length === 0) return undefined;
  const asked = innermost(question);
  const key = asked.kind === "whether" ? formulaKey(asked.formula) : undefined;
  const ways = missing.filter((formula) => formulaKey(formula) !== key).slice(0, MOST_SUGGESTED);
  return ways.length > 0
    ? `It would follow ${ways.map((way) => `if ${writer.clause(way)}`).join(", or ")}.`
    : undefined;
}

/** Money is read with two decimals: $12.50. */
function valueText(term: Term, writer: Writer): string {
  const text = writer.term(term);
  return term.kind === "amount" && /\p{Sc}\d+\.\d$/u.test(text) ? `${text}0` : text;
}

function rowText(row: readonly Term[], writer: Writer): string {
  return row.map((term) => valueText(term, writer)).join(", ");
}

function firstRows(rows: Rows, writer: Writer): string[] {
  return Array.from({ length: Math.min(rows.length, MOST_LISTED) }, (_, row) =>
    rowText(
      Array.from({ length: rows.width }, (_, column) => rows.at(row, column)),
      writer,
    ),
  );
}

/** One column runs on in a sentence; a table has a line for each row. */
function rowsText(rows: Rows, writer: Writer): string {
  const shown = firstRows(rows, writer);
  if (rows.width > 1)
    return `${figure(rows.length)} ${rows.length === 1 ? "answer" : "answers"}:\n${bullets(shown, rows.length)}`;
  const rest = rows.length > shown.length ? [`${figure(rows.length - shown.length)} more`] : [];
  const text = listed([...shown, ...rest], "and");
  return text.endsWith(".") ? text : `${text}.`;
}

function indefiniteText(alternatives: readonly (readonly Term[])[], writer: Writer): string {
  const names = alternatives
    .slice(0, MOST_LISTED)
    .map((row) => (row.length > 1 ? `(${rowText(row, writer)})` : rowText(row, writer)));
  if (alternatives.length > names.length)
    names.push(`one of ${figure(alternatives.length - names.length)} more`);
  if (names.length > 1) return `Either ${listed(names, "or")}, but I don't know which.`;
  const noun = /^that (?!thing$)(.*)/.exec(names[0] ?? "")?.[1];
  return noun
    ? `${capitalized(indefinite(noun))}, but I know no name for it.`
    : "There is one, but I know no name for it.";
}

/** A fraction such as an average is exact, but tells a reader little. */
function rounded(term: Term, exact: string): string {
  if (term.kind !== "amount" || !formatRational(term.value).includes("/")) return exact;
  const value = Number(term.value.numerator) / Number(term.value.denominator);
  const digits = Math.abs(value) < 1 ? value.toPrecision(2) : value.toFixed(2);
  return Number.isFinite(value) ? `About ${digits}, or exactly ${exact}` : exact;
}

function valuesReply(
  question: Question,
  { rows, indefinite: some, probable }: Found,
  writer: Writer,
): string {
  const likely = probable && probable.length > 0 ? rowsText(probable, writer) : undefined;
  if (rows.length > 0) {
    const text = rowsText(rows, writer);
    const exact = /^(?:the|an?) /.test(text) ? capitalized(text) : text;
    const reply = rows.length * rows.width === 1 ? rounded(rows.at(0, 0), exact) : exact;
    return likely ? `${reply}${rows.width > 1 ? "\n" : " "}Probably also ${likely}` : reply;
  }
  if (likely) return `None for certain, but probably ${likely}`;
  if (some) return indefiniteText(some.alternatives, writer);
  const { kind } = innermost(question);
  return kind === "how-many" || kind === "aggregate" ? "I don't know." : "None that I know of.";
}

function verdict(
  question: Question,
  answer: Exclude<Answer, { outcome: "refused" }>,
  writer: Writer,
): string {
  const cut = answer.limit && BUDGETS[answer.limit];
  switch (answer.outcome) {
    case "yes":
      return "Yes.";
    case "no":
      return "No.";
    case "probably":
      return `${PROBABLY[answer.reliability ?? "likely"]}.`;
    case "probably-not":
      return `${PROBABLY[answer.reliability ?? "likely"]} not.`;
    case "unknown":
      if (answer.clash) return "I don't know: equally good defaults point both ways.";
      return joined(
        cut ? `I don't know: ${cut} before it was settled.` : "I don't know.",
        wouldFollow(question, answer, writer),
      );
    case "values": {
      const reply = valuesReply(question, answer, writer);
      return cut ? after(reply, `There may be more, as ${cut}.`) : reply;
    }
  }
}

function after(reply: string, remark: string): string {
  return remark === "" ? reply : `${reply}${reply.includes("\n") ? "\n" : " "}${remark}`;
}

export function answerReply(question: Question, answer: Answer, writer: Writer, here: string): string {
  if (answer.outcome === "refused") return refusalReply(answer.reason, writer, here);
  const others = answer.assuming.filter(({ kind }) => kind !== "known-members");
  const counted =
    answer.outcome === "values" &&
    answer.rows.length === 1 &&
    !answer.limit &&
    innermost(question).kind === "how-many";
  if (counted && others.length < answer.assuming.length) {
    const count = writer.term(answer.rows.at(0, 0));
    return after(`${count === "0" ? "None" : count} that I know of.`, presuming(others, writer));
  }
  return after(verdict(question, answer, writer), presuming(answer.assuming, writer));
}
