/** Who the INDI records are. */
import type { Name } from "../../kb/logic/formula.js";
import { fold, individual } from "../../nl/predicates.js";
import { part, type Structure, textOf } from "./records.js";

export interface Person {
  readonly record: Structure;
  /** With the record's id, if someone else has the same name. */
  readonly name: Name;
  /** The name without the id, or with it: whichever `name` is not. */
  readonly alias: string;
  /** The first letter of SEX, or "U". */
  readonly sex: string;
}

function nameOf(record: Structure): string {
  const name = part(record, "NAME");
  const whole = textOf(name).replaceAll("/", " ").trim();
  const text = whole || `${textOf(part(name, "GIVN"))} ${textOf(part(name, "SURN"))}`;
  return text.replace(/ +/g, " ").replaceAll(" ,", ",").trim();
}

/** By record id. `records` are INDI records with different ids. */
export function identify(records: ReadonlyMap<string, Structure>): Map<string, Person> {
  const named = Array.from(records, ([id, record]) => ({ id, record, name: individual(nameOf(record)) }));
  const bearers = new Map<string, number>();
  for (const { name } of named) bearers.set(name.key, (bearers.get(name.key) ?? 0) + 1);
  const taken = new Set(bearers.keys());
  const people = new Map<string, Person>();
  for (const { id, record, name } of named) {
    const plain = name.key === "" ? "Unnamed" : name.text;
    const sex = textOf(part(record, "SEX")).charAt(0).toUpperCase() || "U";
    let withId = `${plain} (${id})`;
    if (name.key !== "" && bearers.get(name.key) === 1) {
      people.set(id, { record, name, alias: withId, sex });
      continue;
    }
    // Ids may differ only in what a name ignores, such as letter case.
    if (taken.has(fold(withId))) withId = `${plain} (${id}, line ${record.line})`;
    taken.add(fold(withId));
    people.set(id, { record, name: individual(withId), alias: plain, sex });
  }
  return people;
}
