/** What the exporters share: their input, their output, and how they name things. */
import type { Amount, Formula, Name } from "../../kb/logic/formula.js";
import { formatRational } from "../../kb/logic/rational.js";
import type { Source } from "../../kb/statement.js";
import { wordingOf } from "../../nl/predicates.js";

/** A statement or, without a source, a postulate. */
export interface Entry {
  readonly formula: Formula;
  readonly source?: Source;
}

export interface Knowledge {
  readonly entries: readonly Entry[];
  readonly closedWorld: boolean;
}

export interface Omission {
  readonly entry: Entry;
  /** What the format cannot express, such as "beliefs". */
  readonly lacking: string;
  /** The rest of the entry was exported. */
  readonly partly: boolean;
}

export interface Exported {
  readonly lines: readonly string[];
  readonly omissions: readonly Omission[];
}

/** What no export format has. */
export const MODAL = {
  believes: "beliefs",
  knows: "what someone knows",
  inherits: "beliefs",
  likely: "what is only likely",
} as const;

export function predicateLabel(predicate: string): string {
  const wording = wordingOf(predicate);
  switch (wording.kind) {
    case "word":
      return wording.word;
    case "verb":
      return [wording.modal ?? "", wording.lemma, ...wording.adverbs, ...wording.prepositions]
        .join(" ")
        .trim();
    case "copula":
      return [wording.word || "is", ...wording.prepositions].join(" ");
  }
}

export function amountLabel({ value, unit }: Amount): string {
  const number = formatRational(value);
  if (unit === undefined) return number;
  return /^\p{Sc}$/u.test(unit) ? unit + number : `${number} ${unit}`;
}

/** Gives each thing one label, and no two things the same. */
export class Labels {
  readonly #given = new Map<string, string>();
  readonly #taken: Set<string>;
  readonly #clashes = new Map<string, number>();

  constructor(reserved: Iterable<string> = []) {
    this.#taken = new Set(reserved);
  }

  of(identity: string, wanted: string): string {
    let label = this.#given.get(identity);
    if (label !== undefined) return label;
    for (label = wanted; this.#taken.has(label); label = `${wanted} ${this.#clashes.get(wanted)}`) {
      this.#clashes.set(wanted, (this.#clashes.get(wanted) ?? 1) + 1);
    }
    this.#given.set(identity, label);
    this.#taken.add(label);
    return label;
  }

  ofName(name: Name): string {
    return this.of(`name ${name.key}`, name.text);
  }
}

/** For a comment, which a line break or a control character must not end. */
export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ");
}

/** Everything but printable ASCII, as escapes. */
export function ascii(text: string, escaped: (hex: string) => string): string {
  return text.replace(/[^ -~]/gu, (character) => escaped((character.codePointAt(0) ?? 0).toString(16)));
}
