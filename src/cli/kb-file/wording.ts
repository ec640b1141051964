/** The ways in which a change might be written down, best first. */
import { notationOf } from "../../formats/notation.js";
import type { Source } from "../../kb/statement.js";
import type { Writer } from "../../nl/write/writer.js";
import { type Addition, type Forgetting, isKeptVerbatim, sourceOf } from "./identity.js";

function asSaid({ text }: Source): string {
  const line = text.replace(/\s*\n\s*/g, " ").trim();
  return /[.!]["”]?$/.test(line) && !line.startsWith('"') ? line : `${line.replace(/[.!]$/, "")}.`;
}

/** The user's own words come first, unless they lean on an earlier sentence that an editor might move. */
export function* additionWordings(change: Addition, writer: Writer): Generator<string> {
  const said = asSaid(sourceOf(change));
  if (change.kind === "statement") {
    if (isKeptVerbatim(change.statement)) return;
    const english = notationOf(change.statement) === undefined;
    if (english) yield change.refersBack ? writer.statement(change.statement.formula) : said;
    yield writer.exact(change.statement.formula);
    if (english && change.refersBack) yield said;
    return;
  }
  yield said;
  if (change.kind === "use") yield `Use ${change.library}.`;
  if (change.kind === "close-world") yield "Assume a closed world.";
}

/** Several may be needed, one for each statement. */
export function* forgettingWordings({ source, statements }: Forgetting, writer: Writer): Generator<string> {
  yield asSaid(source);
  for (const statement of statements) {
    yield `Forget that ${asSaid(statement.source)}`;
    yield `Forget that ${writer.exact(statement.formula)}`;
  }
}
