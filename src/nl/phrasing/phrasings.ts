/** Users' own phrasings: `"X works under Y" means "Y is X's chief".` */
import { keyOf } from "../../kb/fit/expression.js";
import type { Atom, Formula } from "../../kb/logic/formula.js";
import { formulaKey } from "../../kb/logic/key.js";
import { contains, subformulas, termsIn } from "../../kb/logic/traverse.js";
import type { Source } from "../../kb/statement.js";
import type { Phrasing, Phrasings } from "../dialogue/change.js";
import type { Reader, Reading, Understood } from "../reading.js";
import { asRule, type Equivalence, equivalenceIn, instance, literalReading } from "./definition.js";
import { expand, expandMeaning } from "./expand.js";
import { type Pattern, parsePattern } from "./pattern.js";
import { Rewriter } from "./rewrite.js";
import { type Rules, rulesFor, STAND_IN } from "./rules.js";

/** The most parts in a replacement, once the phrasings that it uses are written out. */
const MAX_PARTS = 1000;

interface Entry extends Rules {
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

interface Heard {
  readonly reading: Reading;
  readonly through: readonly Entry[];
  /** Phrasings whose words are there, but not in a construction that they can take. */
  readonly missed?: readonly Entry[];
}

function signature({ predicate, args }: Atom): string {
  return `${args.length} ${predicate}`;
}

function partsIn(formula: Formula): number {
  return subformulas(formula).reduce((count, part) => count + partsIn(part), 1);
}

function quoted({ phrasing }: Entry): string {
  return `"${phrasing.pattern}"`;
}

class Phrasebook implements Phrasings {
  private entries: Entry[] = [];
  private rewriter = new Rewriter<Entry>([]);
  private readonly owners = new Map<string, Entry>();
  private made = 0;

  constructor(private readonly reader: Reader) {}

  define(phrasing: Phrasing): string | undefined {
    const entry = this.entryFor(phrasing);
    if (typeof entry === "string") return entry;
    this.install([...this.entries, entry]);
    const reason = this.reread(entry) ?? this.flaw(entry);
    if (reason === undefined) {
      for (const other of this.entries) {
        if (other !== entry && this.rewriter.rewrite(other.phrasing.replacement)?.owners.includes(entry))
          this.reread(other);
      }
    }
    const refused = reason ?? this.entries.map((each) => this.flaw(each)).find(Boolean);
    if (refused !== undefined) this.retract(phrasing);
    return refused;
  }

  retract(phrasing: Phrasing): void {
    const entry = this.entries.find((each) => each.phrasing === phrasing);
    if (!entry) return;
    this.reader.retract(entry.reading);
    this.install(this.entries.filter((each) => each !== entry));
    for (const other of this.entries) if (other.through.includes(entry)) this.reread(other);
  }

  read(sentence: Source): { readonly reading: Reading; readonly used: readonly Phrasing[] } {
    const { reading, missed = [] } = this.hear(sentence);
    if (reading.kind !== "understood") return { reading, used: [] };
    const used = new Set<Entry>();
    const meaning = expandMeaning(reading.meaning, (atom) => this.expansion(atom, used));
    const literally = missed.filter((entry) => !used.has(entry) && !entry.literal);
    if (used.size === 0 && literally.length === 0) return { reading, used: [] };
    if (this.hasStandIn({ ...reading, meaning }, () => false)) {
      const message = `The phrasing ${[...used].map(quoted).join(" or ")} rests on one that has been forgotten.`;
      return { reading: { kind: "refused", offset: 0, message }, used: [] };
    }
    const postulates = [reading, ...[...used].map((entry) => entry.reading)]
      .flatMap((each) => each.postulates ?? [])
      .filter((postulate) => !formulaKey(postulate).includes(STAND_IN));
    const notes = [
      ...(reading.notes ?? []).filter((note) => !note.includes(STAND_IN)),
      ...literally.map(
        (entry) => `The phrasing ${quoted(entry)} does not fit here, so I took its words literally.`,
      ),
    ];
    return {
      // The reader commits only an object that it made, and makes a new one for each sentence.
      reading: Object.assign(reading, { meaning, postulates, notes }),
      used: [...used].map(({ phrasing }) => phrasing),
    };
  }

  /** Reads through the FIT rules or, where that makes no sense of the sentence, without them. */
  private hear(sentence: Source): Heard {
    const rewritten = this.rewriter.rewrite(sentence.text);
    if (!rewritten) return { reading: this.reader.read(sentence), through: [] };
    const { text, owners, origin } = rewritten;
    const reading = this.reader.read({ ...sentence, text });
    if (
      reading.kind === "understood" &&
      !this.hasStandIn(reading, (atom) => this.owners.has(signature(atom)))
    ) {
      return { reading, through: owners };
    }
    const plain = this.reader.read(sentence);
    const further =
      plain.kind !== "understood" &&
      reading.kind !== "understood" &&
      origin(reading.offset) > plain.offset &&
      !reading.message.includes(STAND_IN);
    return {
      reading: further ? { ...reading, offset: origin(reading.offset) } : plain,
      through: [],
      missed: owners,
    };
  }

  /** Whether a stand-in was read as anything but an atom that `expected` accepts. */
  private hasStandIn({ meaning }: Understood, expected: (atom: Atom) => boolean): boolean {
    let found =
      meaning.kind === "about" && typeof meaning.topic === "string" && meaning.topic.includes(STAND_IN);
    expandMeaning(meaning, (atom) => {
      found ||= atom.predicate.includes(STAND_IN) && !expected(atom);
      found ||= termsIn(atom).some((term) => term.kind === "name" && term.key.includes(STAND_IN));
      return atom;
    });
    return found;
  }

  private expansion(atom: Atom, used: Set<Entry>): Formula {
    const entry = this.owners.get(signature(atom));
    if (!entry) return atom;
    used.add(entry);
    const standIn = signature(atom) === signature(entry.meaning.head);
    return expand(instance(standIn || !entry.literal ? entry.meaning : entry.literal, atom), (inner) =>
      this.expansion(inner, used),
    );
  }

  /** At first an entry means itself: that makes its stand-in known before the replacement is read. */
  private entryFor(phrasing: Phrasing): Entry | string {
    const pattern = parsePattern(phrasing.pattern);
    if (typeof pattern === "string") return pattern;
    const { source } = phrasing;
    const rules = rulesFor(pattern, this.made++);
    const reading = this.reader.read(asRule(rules.clause, rules.clause, source));
    const meaning = equivalenceIn(reading, pattern.variables.length);
    if (!meaning || reading.kind !== "understood")
      return `I cannot make a phrasing of "${phrasing.pattern}".`;
    const literal = literalReading(phrasing.pattern, pattern, rules.clause, this.reader, source);
    const shape = (each: Pattern): string =>
      keyOf(
        rulesFor({ ...each, variables: each.variables.map((_, at) => `V${at}`) }, 0).rules.map(
          ({ transformer }) => transformer,
        ),
      );
    const same =
      (literal && this.owners.get(signature(literal.head))) ??
      this.entries.find((each) => shape(each.pattern) === shape(pattern));
    if (same) return `${quoted(same)} already means "${same.phrasing.replacement}". Forget that first.`;
    this.reader.commit(reading);
    // Where the grammar finds the noun phrases by itself, rules that have to guess at them are left out.
    return {
      ...rules,
      ...(literal && !rules.contiguous ? { rules: [] } : {}),
      phrasing,
      pattern,
      literal,
      meaning,
      reading,
      through: [],
    };
  }

  /** Longer patterns are tried first. */
  private install(entries: Entry[]): void {
    this.entries = entries;
    const length = ({ pattern }: Entry): number => pattern.stretches.flat().length;
    const ranked = entries.toSorted((a, b) => length(b) - length(a));
    this.rewriter = new Rewriter(
      ranked.flatMap((entry) => entry.rules.map((rule) => [rule, entry] as const)),
    );
    this.owners.clear();
    for (const entry of entries) {
      this.owners.set(signature(entry.meaning.head), entry);
      if (entry.literal) this.owners.set(signature(entry.literal.head), entry);
    }
  }

  /** Reads the replacement through the phrasings that there are now. Returns the reason if it cannot be. */
  private reread(entry: Entry): string | undefined {
    const { replacement, source } = entry.phrasing;
    const { reading, through } = this.hear(asRule(entry.clause, replacement, source));
    const meaning = equivalenceIn(reading, entry.pattern.variables.length);
    if (
      reading.kind !== "understood" ||
      !meaning ||
      signature(meaning.head) !== signature(entry.meaning.head)
    ) {
      const why =
        reading.kind === "understood" || reading.message.includes(STAND_IN) ? "" : ` ${reading.message}`;
      return `I cannot read "${replacement}" as a statement.${why}`;
    }
    this.reader.commit(reading);
    this.reader.retract(entry.reading);
    Object.assign(entry, { meaning, reading, through });
    return undefined;
  }

  /** Why the phrasing cannot be written out, if it cannot. `path` holds the phrasings that led to it. */
  private flaw(
    entry: Entry,
    path: readonly Entry[] = [],
    sizes = new Map<Entry, number>(),
  ): string | undefined {
    if (path.includes(entry)) {
      const circle = [...path.slice(path.indexOf(entry)), entry].map(quoted).join(" to ");
      return `That phrasing is circular: it leads from ${circle}.`;
    }
    let [size, reason]: [number, string | undefined] = [partsIn(entry.meaning.body), undefined];
    contains(entry.meaning.body, (part) => {
      const other = part.kind === "atom" ? this.owners.get(signature(part)) : undefined;
      if (other && !sizes.has(other)) reason = this.flaw(other, [...path, entry], sizes);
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
  }
}

export function createPhrasings(reader: Reader): Phrasings {
  return new Phrasebook(reader);
}
