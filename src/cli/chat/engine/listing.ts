/** /facts and /rules. */
import type { Formula } from "../../../kb/logic/formula.js";
import { contains } from "../../../kb/logic/traverse.js";
import type { Statement } from "../../../kb/statement.js";
import { fold } from "../../../nl/predicates.js";
import { notice, type Row, remark, row } from "../text/rows.js";
import type { Desk } from "./desk.js";

const MOST_LISTED = 100;

const GENERAL: readonly Formula["kind"][] = ["forall", "implies", "iff"];

/** A rule speaks of everything of a kind, or sets a condition. "No A is a B" may be a denied "exists". */
function isRule({ formula }: Statement): boolean {
  return (
    (formula.kind === "not" && formula.body.kind === "exists") ||
    contains(formula, ({ kind }) => GENERAL.includes(kind))
  );
}

/** With a filter, the libraries' statements are searched too. */
export function list(desk: Desk, kind: "facts" | "rules", filter: string): void {
  const { dialogue } = desk.session;
  const wanted = fold(filter);
  const candidates = dialogue.kb.statements.filter(
    (statement) =>
      (wanted !== "" || !dialogue.fromLibrary(statement)) && isRule(statement) === (kind === "rules"),
  );
  const said = (wanted === "" ? candidates.slice(-MOST_LISTED) : candidates).map(({ formula }) =>
    dialogue.writer.statement(formula),
  );
  const settings = [
    ...dialogue.libraries.map((library) => `Use ${library}.`),
    ...(dialogue.kb.closedWorld ? ["Assume a closed world."] : []),
    ...dialogue.phrasings.map(({ pattern, replacement }) => `"${pattern}" means "${replacement}".`),
  ].filter(() => kind === "rules");
  const matches = (text: string): boolean => fold(text).includes(wanted);
  const found = said.filter(matches);
  const earlier = (wanted === "" ? candidates : found).length - MOST_LISTED;
  const rows: Row[] = [...settings.filter(matches), ...found.slice(-MOST_LISTED)].map((text) =>
    row("  - ", text),
  );
  if (earlier > 0)
    rows.push(remark(`… and ${earlier.toLocaleString("en-US")} earlier. /${kind} WORD narrows the list.`));
  desk.print(
    rows.length > 0 ? rows : [notice(wanted ? `No ${kind} mention "${filter}".` : `No ${kind} yet.`)],
  );
}
