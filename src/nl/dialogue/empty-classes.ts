/** Classes that can have no members, which usually means that a rule says more than was meant. */
import { atom, exists, variable } from "../../kb/logic/build.js";
import { steps } from "../../kb/proof/proof.js";
import type { Source } from "../../kb/statement.js";
import { citedList } from "../write/sources.js";
import type { Dialogue } from "./dialogue.js";
import { draft } from "./draft.js";
import type { Result } from "./result.js";

/** A note on the last of the sentences that empty each class. One sentence alone does so on purpose. */
export function* emptyClasses({ kb, writer }: Dialogue): Generator<Result> {
  const order = new Map(kb.statements.map(({ source }, index) => [source, index]));
  const place = (source: Source): number => order.get(source) ?? 0;
  for (const { predicate, arity } of kb.predicates()) {
    if (arity !== 1) continue;
    const member = atom(predicate, variable("x"));
    const answer = kb.ask({ kind: "whether", formula: exists("x", member) });
    if (answer.outcome !== "no" || answer.assuming.length > 0) continue;
    const sources = [...new Set(steps(answer.proof).flatMap(({ source }) => source ?? []))];
    const last = sources.sort((a, b) => place(a) - place(b)).at(-1);
    if (!last || sources.length < 2) continue;
    const nothing = writer.clause({ kind: "forall", variable: "x", body: { kind: "not", body: member } });
    const result = draft(last, "stored", "OK.");
    result.notes = [
      `"${writer.word(predicate)}" can have no members. That ${nothing} follows from${citedList(sources, last.file)}`,
    ];
    yield result;
  }
}
