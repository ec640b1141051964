/** CSV and TSV, as statements. */
import { atom, not } from "../../kb/logic/build.js";
import type { Formula, Term } from "../../kb/logic/formula.js";
import type { Dialogue } from "../../nl/dialogue/dialogue.js";
import { fold } from "../../nl/predicates.js";
import { sentences } from "../../nl/read/sentences.js";
import { indefinite } from "../../nl/write/words.js";
import { singular, unitsBy } from "../cells/words.js";
import type { Data, LoadOptions, Unusable } from "../data.js";
import { slotNames, spelled, Template } from "../template.js";
import { readColumns } from "./columns.js";
import { flagOf, isYes } from "./flags.js";
import { findLayout } from "./layout.js";
import { type Row, splitRows } from "./rows.js";

/** Which columns are used, and how. Columns are counted from 0. */
interface Plan {
  /** Undefined if only templates speak of the rows. */
  readonly key: number | undefined;
  readonly relations: readonly number[];
  readonly templates: readonly string[];
  readonly slots: ReadonlyMap<string, number>;
}

function plan(headings: readonly string[], options: LoadOptions): Plan | Unusable {
  const { key: keyName, template, as } = options;
  const names = slotNames(template ?? "");
  if (template !== undefined && names.length === 0) {
    return { error: 'the template names no column. Write it like "{name} works in {dept}."' };
  }
  if (as !== undefined && fold(as) === "") return { error: "--as needs a noun" };
  const folded = headings.map(fold);
  const columnOf = (name: string): number =>
    headings.includes(name) ? headings.indexOf(name) : folded.indexOf(fold(name));
  const unknown = [...names, ...(keyName === undefined ? [] : [keyName])].find((name) => columnOf(name) < 0);
  if (unknown !== undefined) {
    return { error: `no column is called "${unknown}". The columns are: ${headings.join(", ")}` };
  }
  const key = keyName === undefined ? 0 : columnOf(keyName);
  if (template === undefined) {
    const relations = folded.flatMap((heading, column) => (heading === "" || column === key ? [] : column));
    return { key, relations, templates: [], slots: new Map() };
  }
  // A heading may hold a full stop, so slots go by number until the sentences are told apart.
  const numbered = template.replace(/\{([^{}]*)\}/g, (_, name: string) => `{${columnOf(name)}}`);
  return {
    key: as === undefined ? undefined : key,
    relations: [],
    templates: Array.from(sentences(numbered, "", 1), ({ text }) => text),
    slots: new Map(names.map((name) => [`${columnOf(name)}`, columnOf(name)])),
  };
}

/** `usualDelimiter` is the one that the file's extension stands for. */
export function loadTable(
  dialogue: Dialogue,
  file: string,
  text: string,
  options: LoadOptions,
  usualDelimiter: string,
): Data | Unusable {
  const { vocabulary } = dialogue;
  const { rows, broken, delimiter } = splitRows(text, usualDelimiter);
  const layout = findLayout(rows);
  const data: Data = { statements: [], faults: [], remarks: [...(layout?.remarks ?? [])] };
  let lines: string[] | undefined;
  const fault = (line: number, message: string): void => {
    lines ??= text.split("\n");
    data.faults.push({ source: { file, line, column: 1, text: lines[line - 1] ?? "" }, message });
  };
  for (const line of broken) fault(line, "A quotation mark is never closed, so this row is left out.");
  if (!layout) return data;

  const headings = layout.header.cells;
  const planned = plan(headings, options);
  if ("error" in planned) return planned;
  const { key, slots } = planned;
  const body = layout.body.filter(({ line, cells }) => {
    if (cells.length <= headings.length) return true;
    const fix = `A cell that holds ${JSON.stringify(delimiter)} needs quotation marks, and each column a heading.`;
    fault(
      line,
      `This row has ${cells.length} cells and the header ${headings.length}, so it is left out. ${fix}`,
    );
    return false;
  });
  const cellsOf = (column: number): string[] =>
    body.map(({ cells }) => cells[column] ?? "").filter((cell) => cell !== "");
  const flags = planned.relations.flatMap((column) => {
    const flag = flagOf(headings[column] ?? "", cellsOf(column));
    return flag ? { column, role: flag.role, word: vocabulary.learnWord(flag.word, flag.role) } : [];
  });
  const relations = planned.relations.filter((column) => !flags.some((flag) => flag.column === column));
  const used = [...new Set([...(key === undefined ? [] : [key]), ...relations, ...slots.values()])];
  const columns = used.map((column) => ({
    heading: headings[column] ?? "",
    texts: new Set(cellsOf(column)),
    identifies: column === key,
  }));
  const meanings = new Map(
    readColumns(columns, delimiter, options, unitsBy(dialogue.reader)).map((cells, place) => [
      used[place],
      cells,
    ]),
  );
  for (const cells of meanings.values()) {
    for (const { term } of cells.values()) if (term?.kind === "name") vocabulary.learnName(term);
  }

  const remarked = new Set<string>();
  const remark = (line: number, message: string): void => {
    if (!remarked.has(message)) data.remarks.push({ line, message });
    remarked.add(message);
  };
  const termsOf = ({ line, cells }: Row): (Term | undefined)[] =>
    cells.map((written, column) => {
      const cell = meanings.get(column)?.get(written);
      if (cell?.fault) fault(line, `In the column "${headings[column]}", ${cell.fault}`);
      if (cell?.remark) remark(line, `In the column "${headings[column]}", ${cell.remark}`);
      if (!cell && written !== "" && headings[column] === "" && slots.size === 0) {
        remark(line, `Column ${column + 1} has no heading, so it is left out.`);
      }
      return cell?.term;
    });

  const noun = options.as === undefined ? undefined : vocabulary.learnWord(singular(options.as), "noun");
  const predicates = relations.map((column) =>
    vocabulary.learnWord(singular(headings[column] ?? ""), "noun"),
  );
  dialogue.postulate(predicates.flatMap((predicate) => vocabulary.relationPostulates(predicate)));
  const templates = planned.templates.map((sentence) => new Template(dialogue, sentence));
  for (const row of body) {
    const { line, cells } = row;
    const terms = termsOf(row);
    const subject = key === undefined ? undefined : terms[key];
    const state = (formula: Formula, sentence: string): void => {
      data.statements.push({ formula, source: { file, line, column: 1, text: sentence } });
    };
    if (subject) {
      const name = spelled(subject, dialogue);
      if (noun !== undefined) state(atom(noun, subject), `${name} is ${indefinite(noun)}.`);
      for (const { column, role, word } of flags) {
        const [cell, said] = [cells[column] ?? "", role === "noun" ? indefinite(word) : word];
        if (isYes(cell)) state(atom(word, subject), `${name} is ${said}.`);
        else if (cell !== "") state(not(atom(word, subject)), `${name} is not ${said}.`);
      }
      relations.forEach((column, place) => {
        const value = terms[column];
        const word = predicates[place] as string;
        if (value) state(atom(word, subject, value), `${name}'s ${word} is ${spelled(value, dialogue)}.`);
      });
    } else if (key !== undefined && planned.relations.length > 0) {
      fault(
        line,
        `This row has nothing in the column "${headings[key]}", so it is left out. --key names another column.`,
      );
    }
    for (const template of templates) {
      const statement = template.fill(
        (slot) => {
          const term = terms[Number(slot)];
          return term && { term, text: cells[Number(slot)] ?? "" };
        },
        file,
        line,
      );
      if (typeof statement === "string")
        return { error: `the template cannot be read for line ${line}. ${statement}` };
      if (statement) data.statements.push(statement);
    }
  }
  if (data.statements.length === 0 && data.faults.length === 0) {
    const why =
      body.length === 0
        ? "There are no rows below this header."
        : "The rows state nothing. To say what they are, give --as NOUN.";
    remark(layout.header.line, why);
  }
  return data;
}
