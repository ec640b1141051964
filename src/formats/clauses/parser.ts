/** Reads clauses, arrays and query-by-example tables. All three come out as clauses. */
import type { Term } from "../../kb/logic/formula.js";
import { termVariables } from "../../kb/logic/traverse.js";
import { type Fault, fault, isFault, MAX_WRITTEN_NESTING, TOO_DEEP } from "../notations/script.js";
import { anonymous, Cursor, IDENTIFIER, isAnonymous } from "./terms.js";

export interface Literal {
  readonly relation: string;
  readonly args: readonly Term[];
  /** How many times `not` is wrapped around it. */
  readonly nots: number;
  readonly start: number;
}

/** Without heads, it is a query. */
export interface Clause {
  readonly heads: readonly Literal[];
  readonly goals: readonly Literal[];
  readonly start: number;
  readonly end: number;
}

interface Line {
  readonly text: string;
  readonly start: number;
}

/** A line that starts at the margin, and those that continue it. */
interface Block {
  readonly first: Line;
  readonly rest: Line[];
  readonly afterBlank: boolean;
}

type Constant = (text: string) => Term;

function isHeading(text: string): boolean {
  return /^\s*[\p{L}\p{N}_]/u.test(text);
}

function blocksOf(text: string): Block[] {
  const blocks: Block[] = [];
  let afterBlank = true;
  for (const match of text.matchAll(/[^\n]*\n?/g)) {
    const line = { text: match[0].replace(/\n$/, ""), start: match.index };
    const last = blocks.at(-1);
    if (/^\s*#/.test(line.text)) continue;
    const blank = line.text.trim() === "";
    if (!blank && last && !afterBlank && /^[\s|]/.test(line.text)) last.rest.push(line);
    else if (!blank) blocks.push({ first: line, rest: [], afterBlank });
    afterBlank = blank;
  }
  return blocks;
}

function endOf({ first, rest }: Block): number {
  const last = rest.at(-1) ?? first;
  return last.start + last.text.trimEnd().length;
}

function literal(cursor: Cursor, negatable: boolean): Literal | Fault {
  cursor.peek();
  const start = cursor.offset;
  let nots = 0;
  while (cursor.take(/not\s*\(/iy)) if (++nots > MAX_WRITTEN_NESTING) return fault(cursor.offset, TOO_DEEP);
  if (nots > 0 && !negatable) return fault(start, 'Only a goal can have "not": write it after "-".');
  const relation = cursor.take(IDENTIFIER);
  if (!relation) return cursor.expected("the name of a relation");
  const args = cursor.skip("(") ? cursor.arguments(0) : [];
  if (isFault(args)) return args;
  for (let open = nots; open > 0; open--) if (!cursor.skip(")")) return cursor.expected('")"');
  return { relation, args, nots, start };
}

/** Braces and commas may stand between clauses, as in van Emden's sets of them. */
function clauses(text: string, origin: number, constant: Constant): (Clause | Fault)[] {
  const cursor = new Cursor(text, origin, constant);
  const found: Clause[] = [];
  for (cursor.take(/[{},\s]+/y); cursor.peek(); cursor.take(/[{},\s]+/y)) {
    const start = cursor.offset;
    const heads: Literal[] = [];
    const goals: Literal[] = [];
    let end = start;
    for (let sign = cursor.take(/[+\-−]/y); sign; sign = cursor.take(/[+\-−]/y)) {
      const next = literal(cursor, sign !== "+");
      if (isFault(next)) return [...found, next];
      (sign === "+" ? heads : goals).push(next);
      end = cursor.offset;
    }
    if (end === start || !/^[},]?$/.test(cursor.peek())) return [...found, cursor.expected('"+" or "-"')];
    // After a comma, a goal would be a query of its own, and the clause before it would lose a condition.
    if (cursor.take(/,(?=\s*[-−])/y))
      return [...found, fault(cursor.offset - 1, "Goals have no commas between them.")];
    found.push({ heads, goals, start, end });
  }
  return found;
}

/** Splits at tabs or bars outside quotes. Undefined if the line has neither. */
function cellsOf({ text, start }: Line): Line[] | undefined {
  const masked = text.replace(/"(?:[^"\\]|\\.)*"/g, (quoted) => "x".repeat(quoted.length)).replace(/#.*/, "");
  const divider = masked.includes("|") ? "|" : "\t";
  const from = /^\s*\|?/.exec(masked)?.[0].length ?? 0;
  const inner = masked.slice(from).trimEnd().replace(/\|$/, "");
  if (divider === "\t" && !inner.includes("\t")) return undefined;
  let at = from;
  return inner.split(divider).map(({ length }) => {
    at += length + 1;
    return { text: text.slice(at - length - 1, at - 1), start: start + at - length - 1 };
  });
}

function row(line: Line, constant: Constant): Term[] | Fault {
  const cells = cellsOf(line);
  const terms: Term[] = [];
  for (const cell of cells ?? [line]) {
    const cursor = new Cursor(cell.text, cell.start, constant, cells !== undefined);
    do {
      const term = cursor.peek() ? cursor.term() : anonymous(cell.start);
      if (isFault(term)) return term;
      terms.push(term);
    } while (!cells && cursor.peek());
    if (cursor.peek()) return cursor.expected("the end of the cell");
  }
  return terms;
}

/** The heading is the relation's name and, if wanted, names for its columns. */
function table({ first, rest }: Block, constant: Constant): Literal[] | Fault {
  const cursor = new Cursor(first.text, first.start, constant);
  const relation = cursor.take(IDENTIFIER) ?? "";
  if (cursor.peek() === "(" || rest.length === 0) {
    return fault(
      first.start,
      'A fact or rule starts with "+" and a query with "-". A table has indented rows.',
    );
  }
  const columns = first.text.includes("|") ? (cellsOf(first)?.length ?? 1) - 1 : 0;
  const rows: Literal[] = [];
  for (const line of rest) {
    const args = row(line, constant);
    if (isFault(args)) return args;
    while (args.length < columns) args.push(anonymous(line.start + line.text.length + args.length));
    const start = line.start + line.text.search(/\S/);
    const width = columns || (rows[0]?.args.length ?? args.length);
    if (args.length !== width)
      return fault(start, `This row has ${args.length} cells, but the table has ${width}.`);
    rows.push({ relation, args, nots: 0, start });
  }
  return rows;
}

function variablesOf({ args }: Literal): string[] {
  return args.flatMap(termVariables);
}

/** A table with a variable in it is a query, together with the next such tables up to a blank line. */
export function parse(text: string, constant: Constant): (Clause | Fault)[] {
  const found: (Clause | Fault)[] = [];
  let open: Clause | Fault | undefined;
  for (const block of blocksOf(text)) {
    const { start } = block.first;
    const before = block.afterBlank ? undefined : open;
    open = undefined;
    if (!isHeading(block.first.text)) {
      for (const clause of clauses(text.slice(start, endOf(block)), start, constant)) found.push(clause);
      continue;
    }
    const rows = table(block, constant);
    if (!isFault(rows) && !rows.flatMap(variablesOf).some((name) => !isAnonymous(name))) {
      for (const [at, head] of rows.entries()) {
        const end = head.start + (block.rest[at]?.text.trim().length ?? 0);
        const whole = variablesOf(head).length === 0;
        found.push(
          whole
            ? { heads: [head], goals: [], start: head.start, end }
            : fault(head.start, "This row has an empty cell."),
        );
      }
      continue;
    }
    // A query with a faulty table is not asked at all, as it would lack a condition.
    if (before && !isFault(before)) found.pop();
    if (isFault(rows)) open = rows;
    else if (before && isFault(before)) open = before;
    else
      open = {
        heads: [],
        goals: [...(before?.goals ?? []), ...rows],
        start: before?.start ?? start,
        end: endOf(block),
      };
    if (open !== before) found.push(open);
  }
  return found;
}

/** A table goes on until a blank line, and a clause until its parentheses are closed. */
export function unfinished(text: string): boolean {
  const last = blocksOf(text).at(-1);
  if (!last || /\n\s*$/.test(text)) return false;
  const bare = text.slice(last.first.start).replace(/"(?:[^"\\\n]|\\.)*"|#.*/g, "");
  if (isHeading(last.first.text)) return !last.first.text.includes("(");
  return bare.split("(").length > bare.split(")").length;
}
