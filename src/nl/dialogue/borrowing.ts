/** "Use NAME.": a library is taken whole or not at all. */
import type { Source } from "../../kb/statement.js";
import { fold } from "../predicates.js";
import { counted, listed } from "../write/words.js";
import { type Draft, draft } from "./draft.js";
import type { Journal } from "./journal.js";
import type { Result } from "./result.js";
import type { Shelf } from "./shelf.js";

export interface Borrower {
  readonly shelf: Shelf;
  readonly journal: Journal;
  run(sentences: Iterable<Source>): Iterable<Result>;
}

export function borrow(name: string, source: Source, { shelf, journal, run }: Borrower): Draft {
  const library = fold(name).replaceAll(" ", "-");
  if (shelf.used.has(library)) return draft(source, "redundant", `The ${library} library is already in use.`);
  const sentences = shelf.libraries.sentences(library);
  if (!sentences) {
    const known = listed(shelf.libraries.names(), "and");
    return draft(source, "refused", `There is no library called "${name}". I have ${known}.`);
  }
  // It counts as used while it is read, in case it uses itself through another library.
  shelf.used.add(library);
  let loaded: ReturnType<typeof journal.apart<Result[]>>;
  try {
    loaded = journal.apart(() => [...run(sentences)]);
  } finally {
    shelf.used.delete(library);
  }
  const fault = loaded.value.find(({ outcome }) => outcome !== "stored");
  if (fault) {
    loaded.revert();
    const reply = `I cannot use ${library}, which says: ${fault.text}\n${fault.reply}`;
    const result = draft(source, fault.clashes ? "contradiction" : "refused", reply);
    if (fault.clashes) result.clashes = fault.clashes;
    return result;
  }
  const statements = loaded.changes.flatMap((change) =>
    change.kind === "statement" ? change.statement : [],
  );
  shelf.lend(library, statements);
  journal.record({ kind: "use", library, source }, () => {
    loaded.revert();
    shelf.used.delete(library);
  });
  return draft(
    source,
    "stored",
    `OK. The ${library} library adds ${counted(statements.length, "sentence")}.`,
  );
}
