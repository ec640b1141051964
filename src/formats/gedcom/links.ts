/** What the FAM records say of pairs of people. Either end of a link may be the one that records it. */
import { type BySex, lookUp, MAPPING } from "./mapping.js";
import type { Person } from "./people.js";
import { part, pointerOf, type Structure, textOf } from "./records.js";

export interface Listener {
  say(sentence: string, line: number, x: Person, y: Person): void;
  fault(line: number, message: string): void;
  remark(line: number, message: string): void;
}

/** A person in a FAM, with the line that puts them there. */
interface Member {
  readonly person: Person;
  readonly pointer: Structure;
}

interface Partner extends Member {
  readonly sex: string;
}

interface Union {
  readonly id: string;
  readonly record: Structure;
  readonly partners: Partner[];
  readonly members: Map<Person, Member>;
}

const BIRTH = "birth";

function target<T>(
  pointer: Structure,
  records: ReadonlyMap<string, T>,
  kind: string,
  listener: Listener,
): T | undefined {
  const id = pointerOf(pointer);
  const found = records.get(id ?? "");
  if (!found && id !== "VOID") {
    listener.fault(pointer.line, `${pointer.tag} ${textOf(pointer)} points to no ${kind} record.`);
  }
  return found;
}

function readUnion(
  id: string,
  record: Structure,
  people: ReadonlyMap<string, Person>,
  listener: Listener,
): Union {
  const union: Union = { id, record, partners: [], members: new Map() };
  for (const pointer of record.parts) {
    const usual = lookUp(MAPPING.partnerTags, pointer.tag)?.sex;
    const person = usual || pointer.tag === "CHIL" ? target(pointer, people, "INDI", listener) : undefined;
    if (!person) continue;
    // Two partners of one sex still use both tags, so the tag alone does not settle the word.
    if (usual)
      union.partners.push({ person, pointer, sex: [usual, "U"].includes(person.sex) ? usual : "other" });
    else if (!union.members.has(person)) union.members.set(person, { person, pointer });
  }
  for (const partner of union.partners.slice(2)) {
    listener.fault(partner.pointer.line, "A FAM record has at most two partners.");
  }
  union.partners.splice(2);
  return union;
}

function addBackLinks(person: Person, unions: ReadonlyMap<string, Union>, listener: Listener): void {
  for (const pointer of person.record.parts) {
    const union = ["FAMC", "FAMS"].includes(pointer.tag)
      ? target(pointer, unions, "FAM", listener)
      : undefined;
    if (!union) continue;
    if (pointer.tag === "FAMC") {
      if (!union.members.has(person)) union.members.set(person, { person, pointer });
    } else if (!union.partners.some((partner) => partner.person === person)) {
      const free = union.partners.length < 2 && union.partners.every(({ sex }) => sex !== person.sex);
      if (free) union.partners.push({ person, pointer, sex: person.sex });
      else
        listener.fault(pointer.line, `The FAM record @${union.id}@ does not have this person as a partner.`);
    }
  }
}

/** "birth", "adopted" and so on; "" if the file says that there is no link. */
function kindOfLink(union: Union, member: Member, partner: Partner): string {
  const { parts } = member.person.record;
  const pointsHere = (pointer: Structure | undefined): boolean => pointerOf(pointer) === union.id;
  const back = parts.find((pointer) => pointer.tag === "FAMC" && pointsHere(pointer));
  if (textOf(part(back, "STAT")).toLowerCase() === "disproven") return "";
  const adoptions = parts.filter(({ tag }) => tag === "ADOP").map((event) => part(event, "FAMC"));
  const adopters = adoptions.filter(pointsHere).map((pointer) => textOf(part(pointer, "ADOP")).toUpperCase());
  if (adopters.some((tag) => !lookUp(MAPPING.partnerTags, tag) || tag === partner.pointer.tag))
    return "adopted";
  const ownTag = lookUp(MAPPING.partnerTags, partner.pointer.tag)?.linkTag ?? "PEDI";
  const stated = [ownTag, "PEDI"].flatMap((tag) => part(member.pointer, tag) ?? part(back, tag) ?? []);
  const written = textOf(stated[0]).toLowerCase();
  const kind = lookUp(MAPPING.linkSynonyms, written) ?? written;
  if (kind === "adopted" && adopters.length > 0) return "";
  if (kind !== "") return kind;
  if (parts.some((event) => event.tag === "BIRT" && pointsHere(part(event, "FAMC")))) return BIRTH;
  const placed = parts.some((pointer) => /^adopt/i.test(textOf(part(pointer, "PEDI"))));
  return adoptions.includes(undefined) && !placed ? "birth or adoption" : BIRTH;
}

function tellUnion(union: Union, listener: Listener): void {
  const sentence = (choices: BySex, { sex }: Partner): string => lookUp(choices, sex) ?? choices.other;
  const [first, second] = union.partners;
  const unmarried = union.record.parts.some((fact) =>
    ["NO MARR", "MARR N", "_NMR "].includes(`${fact.tag} ${textOf(fact)}`),
  );
  if (first && second && !unmarried) {
    listener.say(sentence(MAPPING.partner, first), first.pointer.line, second.person, first.person);
    listener.say(sentence(MAPPING.partner, second), second.pointer.line, first.person, second.person);
  }
  for (const member of union.members.values()) {
    for (const partner of union.partners) {
      const kind = kindOfLink(union, member, partner);
      const choices = lookUp(MAPPING.links, kind);
      const { line } = member.pointer;
      if (choices) listener.say(sentence(choices, partner), line, member.person, partner.person);
      else if (kind !== "") {
        const pair = `${member.person.name.text} and ${partner.person.name.text}`;
        listener.remark(
          line,
          `The link between ${pair} is left out, as its kind is "${kind}". PEDI can say which it is.`,
        );
      }
    }
  }
}

export function tellLinks(
  records: ReadonlyMap<string, Structure>,
  people: ReadonlyMap<string, Person>,
  listener: Listener,
): void {
  const unions = new Map(
    Array.from(records, ([id, record]) => [id, readUnion(id, record, people, listener)]),
  );
  for (const person of people.values()) addBackLinks(person, unions, listener);
  for (const union of unions.values()) tellUnion(union, listener);
}
