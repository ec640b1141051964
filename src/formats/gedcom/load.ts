/** GEDCOM 5.5, 5.5.1 and 7, as statements. */
import type { Name, Term } from "../../kb/logic/formula.js";
import type { Dialogue } from "../../nl/dialogue/dialogue.js";
import { individual } from "../../nl/predicates.js";
import { type DateOrder, dateReadings, ordersShown } from "../cells/dates.js";
import type { Data, LoadOptions, Unusable } from "../data.js";
import { Template } from "../template.js";
import { eventDate } from "./dates.js";
import { tellLinks } from "./links.js";
import { lookUp, MAPPING } from "./mapping.js";
import { identify, type Person } from "./people.js";
import { parseRecords, part, type Structure, textOf } from "./records.js";

class Loader {
  readonly data: Data = { statements: [], faults: [], remarks: [] };
  readonly #templates = new Map<string, Template>();
  readonly #described = new Map<string, Name>();
  #lines: string[] | undefined;

  constructor(
    readonly dialogue: Dialogue,
    readonly file: string,
    readonly text: string,
  ) {}

  fault(line: number, message: string): void {
    this.#lines ??= this.text.split("\n");
    const text = this.#lines[line - 1]?.trim() ?? "";
    this.data.faults.push({ source: { file: this.file, line, column: 1, text }, message });
  }

  say(sentence: string, line: number, x: Term, y: Term = x, z: Term = y): void {
    const template = this.#templates.get(sentence) ?? new Template(this.dialogue, sentence);
    this.#templates.set(sentence, template);
    const termAt = (slot: string): Term => (slot === "x" ? x : slot === "y" ? y : z);
    const statement = template.fill((slot) => ({ text: "", term: termAt(slot) }), this.file, line);
    if (typeof statement === "string") this.fault(line, `"${sentence}" cannot be read. ${statement}`);
    else if (statement) this.data.statements.push(statement);
  }

  /** A name for what is no person, with the sentence that says so when it is first met. */
  #thing(text: string, sentence: string, line: number): Name {
    const known = this.#described.get(text);
    if (known) return known;
    const name = individual(text);
    this.#described.set(text, name);
    this.dialogue.vocabulary.learnName(name);
    this.say(sentence, line, name);
    return name;
  }

  /** Each id's first record of a kind. */
  index(records: readonly Structure[], kind: string): Map<string, Structure> {
    const byId = new Map<string, Structure>();
    for (const record of records.filter(({ tag }) => tag === kind)) {
      const earlier = byId.get(record.id ?? "");
      if (record.id === undefined) this.fault(record.line, "This record has no id, so it is left out.");
      else if (!earlier) byId.set(record.id, record);
      else this.fault(record.line, `Line ${earlier.line} has the same id, so this record is left out.`);
    }
    return byId;
  }

  person({ record, name, alias }: Person, order: DateOrder | undefined): void {
    this.dialogue.vocabulary.learnName(name, [alias]);
    this.say(MAPPING.individual, record.line, name);
    for (const fact of record.parts.filter(({ tag }) => tag === "SEX")) {
      const sex = textOf(fact).charAt(0).toUpperCase();
      const sentence = lookUp(MAPPING.sex, sex);
      if (sentence) this.say(sentence, fact.line, name);
      else if (!"UXN?".includes(sex)) this.fault(fact.line, "SEX must be M, F, X or U.");
    }
    for (const [tag, sentences] of Object.entries(MAPPING.events)) {
      // Of several events of one kind, the first is the preferred one.
      const event = part(record, tag);
      const [date, place] = ["DATE", "PLAC"].map((detail) => part(event, detail));
      if (event && textOf(event).toUpperCase() === "Y") this.say(sentences.happened, event.line, name);
      if (place && /[^, ]/.test(textOf(place))) {
        this.say(sentences.place, place.line, name, this.#thing(textOf(place), MAPPING.place, place.line));
      }
      if (!date || textOf(date) === "") continue;
      const when = eventDate(textOf(date), order);
      if (when.kind === "faulty") this.fault(date.line, when.message);
      else if (when.kind === "exact") {
        this.say(when.date.iso.length < 10 ? sentences.period : sentences.date, date.line, name, when.date);
      } else {
        this.say(sentences.date, date.line, name, this.#thing(when.text, MAPPING.inexactDate, date.line));
        if (when.range) this.say(sentences[when.range.kind], date.line, name, ...when.range.bounds);
      }
    }
  }
}

export function loadGedcom(
  dialogue: Dialogue,
  file: string,
  text: string,
  options: LoadOptions,
): Data | Unusable {
  const { records, faults } = parseRecords(text);
  if (!records.some(({ tag }) => ["HEAD", "INDI", "FAM"].includes(tag))) {
    return { error: 'this is not GEDCOM, which starts with the line "0 HEAD"' };
  }
  const loader = new Loader(dialogue, file, text);
  const { remarks } = loader.data;
  for (const { line, message } of faults) loader.fault(line, message);
  if (!records.some(({ tag }) => tag === "TRLR")) {
    remarks.push({
      line: records.at(-1)?.line ?? 1,
      message: 'There is no "0 TRLR" after this record, so the file may be cut short.',
    });
  }
  const numeric = text.matchAll(/ DATE +(\d\d?[-/]\d\d?[-/]\d{4})/g);
  const orders = ordersShown(Array.from(numeric, ([, date = ""]) => dateReadings(date)));
  const people = identify(loader.index(records, "INDI"));
  for (const person of people.values())
    loader.person(person, options.dates ?? (orders.length === 1 ? orders[0] : undefined));
  tellLinks(loader.index(records, "FAM"), people, {
    say: (sentence, line, x, y) => loader.say(sentence, line, x.name, y.name),
    fault: (line, message) => loader.fault(line, message),
    remark: (line, message) => remarks.push({ line, message }),
  });
  return loader.data;
}
