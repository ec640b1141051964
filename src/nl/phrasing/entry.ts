/** A defined phrasing, and what its atoms stand for. */
import { and } from "../../kb/logic/build.js";
import type { Atom, Formula, Name } from "../../kb/logic/formula.js";
import { contains, subformulas } from "../../kb/logic/traverse.js";
import type { Phrasing } from "../dialogue/change.js";
import { atomsIn } from "../dialogue/mentions.js";
import { fold, predicateKey, wordingOf } from "../predicates.js";
import { STAND_IN } from "../read/words/function-words.js";
import type { Understood } from "../reading.js";
import { type Equivalence, instance, unmodified } from "./definition.js";
import { type Expander, expand } from "./expand.js";
import type { Pattern } from "./pattern.js";
import type { Rules } from "./rules.js";

/** The most parts in a replacement, once the phrasings that it uses are written out. */
const MAX_PARTS = 1000;

export interface Entry extends Rules {
  readonly phrasing: Phrasing;
  readonly pattern: Pattern;
  /** From the pattern's plain reading to the stand-in. */
  readonly literal: Equivalence | undefined;
  /** From the stand-in to the replacement, which may still hold other phrasings' atoms. */
  meaning: Equivalence;
  reading: Understood;
  /** The phrasings whose rules rewrote the replacement. */
  through: readonly Entry[];
}

export function signature({ predicate, args }: Atom): string {
  return `${args.length} ${predicate}`;
}

export function quoted({ phrasing }: Entry): string {
  return `"${phrasing.pattern}"`;
}

function withoutModal(atom: Atom): Atom {
  const wording = wordingOf(atom.predicate);
  return wording.kind === "verb" ? { ...atom, predicate: predicateKey({ ...wording, modal: "" }) } : atom;
}

function partsIn(formula: Formula): number {
  return subformulas(formula).reduce((count, part) => count + partsIn(part), 1);
}

export class Glossary {
  private readonly owners = new Map<string, Entry>();

  constructor(readonly entries: readonly Entry[]) {
    for (const entry of entries) {
      this.owners.set(signature(entry.meaning.head), entry);
      if (entry.literal) this.owners.set(signature(entry.literal.head), entry);
    }
  }

  owner(atom: Atom): Entry | undefined {
    return this.owners.get(signature(atom));
  }

  /** Adds to `used` each phrasing that it writes out. */
  expander(used: Set<Entry>): Expander {
    const expander: Expander = {
      atom: (atom) => {
        const entry = this.owner(atom);
        const plain = entry ? undefined : this.within(atom);
        if (!entry) return plain ? and(atom, expander.atom(plain)) : (this.underModal(atom, used) ?? atom);
        used.add(entry);
        const literal = signature(atom) === signature(entry.meaning.head) ? undefined : entry.literal;
        return expand(instance(literal ?? entry.meaning, atom), expander);
      },
      name: (name) => this.reworded(name),
    };
    return expander;
  }

  /** A word's postulate, such as that who does something can do it, if it is wholly about phrasings. */
  restated(postulate: Formula): Formula | undefined {
    const isOwned = (atom: Atom): boolean => !!(this.owner(atom) ?? this.underModal(atom, new Set()));
    return atomsIn(postulate).every(isOwned) ? expand(postulate, this.expander(new Set())) : undefined;
  }

  /** Why some phrasing cannot be written out, if one cannot. */
  flaw(): string | undefined {
    const sizes = new Map<Entry, number>();
    const visit = (entry: Entry, path: readonly Entry[]): string | undefined => {
      if (path.includes(entry)) {
        const circle = [...path.slice(path.indexOf(entry)), entry].map(quoted).join(" to ");
        return `That phrasing is circular: it leads from ${circle}.`;
      }
      let size = partsIn(entry.meaning.body);
      let reason: string | undefined;
      contains(entry.meaning.body, (part) => {
        const other =
          part.kind === "atom"
            ? this.owner(this.owner(part) ? part : (this.within(part) ?? withoutModal(part)))
            : undefined;
        if (other && !sizes.has(other)) reason = visit(other, [...path, entry]);
        size += (other && sizes.get(other)) ?? 0;
        return reason !== undefined;
      });
      sizes.set(entry, size);
      return (
        reason ??
        (size > MAX_PARTS
          ? `Written out, ${quoted(entry)} would have more than ${MAX_PARTS} parts.`
          : undefined)
      );
    };
    return this.entries
      .toReversed()
      .reduce<string | undefined>(
        (reason, entry) => reason ?? (sizes.has(entry) ? undefined : visit(entry, [])),
        undefined,
      );
  }

  /** A modal is part of its verb, so it carries over only to a meaning that is one verb. */
  private underModal(atom: Atom, used: Set<Entry>): Atom | undefined {
    const wording = wordingOf(atom.predicate);
    if (wording.kind !== "verb" || !wording.modal) return undefined;
    const { modal } = wording;
    const plain = withoutModal(atom);
    if (!this.owner(plain)) return undefined;
    const through = new Set<Entry>();
    const meant = this.expander(through).atom(plain);
    if (meant.kind !== "atom") return undefined;
    const verb = wordingOf(meant.predicate);
    if (verb.kind !== "verb" || verb.modal) return undefined;
    for (const entry of through) used.add(entry);
    return { ...meant, predicate: predicateKey({ ...verb, modal }) };
  }

  /** To do something often, or on Monday, is still to do it. */
  private within(atom: Atom): Atom | undefined {
    for (const { literal } of this.entries) {
      const plain = literal && unmodified(atom, literal.head);
      if (plain) return plain;
    }
    return undefined;
  }

  /** Something known only by a description is called by its words, so these get the pattern's words back. */
  private reworded(name: Name): Name {
    if (!name.described || !name.key.includes(STAND_IN)) return name;
    const text = this.entries.reduce(
      (words, { verb, pattern }) =>
        words.replace(new RegExp(`${verb}(ish of|\\p{L}*)`, "giu"), (_, ending: string) =>
          pattern.stretches
            .flat()
            .slice(/^ish/i.test(ending) ? 1 : 0)
            .join(" "),
        ),
      name.text,
    );
    return { ...name, key: fold(text), text };
  }
}
