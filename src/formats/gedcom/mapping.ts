/** The sentences that GEDCOM's tags stand for. They are data, in corpus/gedcom.json. */
import mapping from "../../../corpus/gedcom.json" with { type: "json" };
import type { Range } from "./dates.js";

/** A sentence about {x} and {y}, chosen by the SEX of {y}. */
export type BySex = Readonly<Record<string, string>> & { readonly other: string };

/** "happened" is for the value Y, which says no more than that. A period is a month or a year. */
type EventSentences = Readonly<Record<"happened" | "date" | "period" | "place" | Range["kind"], string>>;

export interface Mapping {
  readonly individual: string;
  readonly sex: Readonly<Record<string, string>>;
  readonly events: Readonly<Record<string, EventSentences>>;
  /** These keep places and inexact dates from being presumed to be people. */
  readonly place: string;
  readonly inexactDate: string;
  /** The tags of a FAM's two partners: the usual SEX, and the tag under CHIL that qualifies the link. */
  readonly partnerTags: Readonly<Record<string, { readonly sex: string; readonly linkTag: string }>>;
  readonly partner: BySex;
  /** From a CHIL to a partner, by the value of PEDI. */
  readonly links: Readonly<Record<string, BySex>>;
  readonly linkSynonyms: Readonly<Record<string, string>>;
}

export const MAPPING: Mapping = mapping;

/** A tag or value from a file must not find what every object has, such as "constructor". */
export function lookUp<T>(table: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}
