/** Users' own phrasings: `"X works under Y" means "Y is X's chief".` */
import { keyOf } from "../../kb/fit/expression.js";
import { TRUE } from "../../kb/logic/build.js";
import type { Atom, Formula } from "../../kb/logic/formula.js";
import { formulaKey } from "../../kb/logic/key.js";
import type { Source } from "../../kb/statement.js";
import type { Phrasing, Phrasings } from "../dialogue/change.js";
import { STAND_IN } from "../read/words/function-words.js";
import type { Meaning, Reader, Reading, Understood } from "../reading.js";
import { asRule, equivalenceIn, literalReading } from "./definition.js";
import { type Entry, Glossary, quoted, signature } from "./entry.js";
import { expand, expandMeaning } from "./expand.js";
import { type Pattern, parsePattern } from "./pattern.js";
import { Rewriter } from "./rewrite.js";
import { rulesFor } from "./rules.js";

interface Heard {
  readonly reading: Reading;
  readonly through: readonly Entry[];
  /** Phrasings whose words are there, but not in a construction that they can take. */
  readonly missed?: readonly Entry[];
}

/** Whether a stand-in is left once the meaning is written out: it was then read as something it is not. */
function hasStandIn(meaning: Meaning): boolean {
  let found =
    meaning.kind === "about" && typeof meaning.topic === "string" && meaning.topic.includes(STAND_IN);
  const check = <Part>(part: Part, key: string): Part => {
    found ||= key.includes(STAND_IN);
    return part;
  };
  expandMeaning(meaning, {
    atom: (atom) => check(atom, atom.predicate),
    name: (name) => check(name, name.key),
  });
  return found;
}

function postulatesOf({ postulates = [] }: Understood): Formula[] {
  return postulates.filter((postulate) => !formulaKey(postulate).includes(STAND_IN));
}

class Phrasebook implements Phrasings {
  private glossary = new Glossary([]);
  private rewriter = new Rewriter<Entry>([]);
  /** What the replacements' words mean. The reader gives these out only once, so they go with every reading. */
  private readonly postulates: Formula[] = [];
  private made = 0;

  constructor(private readonly reader: Reader) {}

  define(phrasing: Phrasing): string | undefined {
    const entry = this.entryFor(phrasing);
    if (typeof entry === "string") return entry;
    this.install([...this.glossary.entries, entry]);
    const unread = this.reread(entry);
    for (const other of unread === undefined ? this.glossary.entries.slice(0, -1) : []) {
      if (this.rewriter.rewrite(other.phrasing.replacement)?.owners.includes(entry)) this.reread(other);
    }
    const refused = unread ?? this.glossary.flaw();
    if (refused !== undefined) this.retract(phrasing);
    return refused;
  }

  retract(phrasing: Phrasing): void {
    const entry = this.glossary.entries.find((each) => each.phrasing === phrasing);
    if (!entry) return;
    this.reader.retract(entry.reading);
    this.install(this.glossary.entries.filter((each) => each !== entry));
    for (const other of this.glossary.entries) if (other.through.includes(entry)) this.reread(other);
  }

  read(sentence: Source): { readonly reading: Reading; readonly used: readonly Phrasing[] } {
    const { reading, missed = [] } = this.hear(sentence);
    if (reading.kind !== "understood") return { reading, used: [] };
    const used = new Set<Entry>();
    const meaning = expandMeaning(reading.meaning, this.glossary.expander(used));
    if (used.size > 0 && hasStandIn(meaning)) {
      const message = `The phrasing ${[...used].map(quoted).join(" or ")} rests on one that has been forgotten.`;
      return { reading: { kind: "refused", offset: 0, message }, used: [] };
    }
    const literally = missed.filter((entry) => !used.has(entry));
    const postulates = [
      ...this.postulates,
      ...postulatesOf(reading).map((postulate) => this.glossary.restated(postulate) ?? postulate),
      ...[...used].flatMap((entry) => entry.meaning.presupposed),
    ];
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

  displaced(phrasing: Phrasing): Atom | undefined {
    return this.glossary.entries.find((entry) => entry.phrasing === phrasing)?.literal?.head;
  }

  expand(formula: Formula): Formula {
    return expand(formula, this.glossary.expander(new Set()));
  }

  /** Reads through the FIT rules or, where that makes no sense of the sentence, without them. */
  private hear(sentence: Source): Heard {
    const rewritten = this.rewriter.rewrite(sentence.text);
    if (!rewritten) return { reading: this.reader.read(sentence), through: [] };
    const { text, owners, passed, origin } = rewritten;
    const reading = this.reader.read({ ...sentence, text });
    if (reading.kind === "understood" && this.fits(reading.meaning))
      return { reading, through: owners, missed: passed };
    const plain = this.reader.read(sentence);
    const further =
      plain.kind !== "understood" &&
      reading.kind !== "understood" &&
      origin(reading.offset) > plain.offset &&
      !reading.message.includes(STAND_IN);
    return {
      reading: further ? { ...reading, offset: origin(reading.offset) } : plain,
      through: [],
      missed: [...owners, ...passed],
    };
  }

  /** Whether every stand-in was read as the atom that it stands in. */
  private fits(meaning: Meaning): boolean {
    const { name } = this.glossary.expander(new Set());
    return !hasStandIn(
      expandMeaning(meaning, { name, atom: (atom) => (this.glossary.owner(atom) ? TRUE : atom) }),
    );
  }

  /** At first an entry means itself: that makes its stand-in known before the replacement is read. */
  private entryFor(phrasing: Phrasing): Entry | string {
    const pattern = parsePattern(phrasing.pattern);
    if (typeof pattern === "string") return pattern;
    const { source } = phrasing;
    const rules = rulesFor(pattern, this.made++);
    const reading = this.reader.read(asRule(rules.clause, rules.clause, source));
    const meaning = equivalenceIn(reading, "left", pattern.variables.length);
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
      (literal && this.glossary.owner(literal.head)) ??
      this.glossary.entries.find((each) => shape(each.pattern) === shape(pattern));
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
    this.glossary = new Glossary(entries);
    const length = ({ pattern }: Entry): number => pattern.stretches.flat().length;
    const ranked = entries.toSorted((a, b) => length(b) - length(a));
    this.rewriter = new Rewriter(
      ranked.flatMap((entry) => entry.rules.map((rule) => [rule, entry] as const)),
    );
  }

  /** Reads the replacement through the phrasings that there are now. Returns the reason if it cannot be. */
  private reread(entry: Entry): string | undefined {
    const { replacement, source } = entry.phrasing;
    let why = "";
    // As a condition, "X's dog" says that there is one. As a conclusion, it need not mention every variable.
    for (const side of ["right", "left"] as const) {
      const rule =
        side === "right"
          ? asRule(replacement, entry.clause, source)
          : asRule(entry.clause, replacement, source);
      const { reading, through } = this.hear(rule);
      const meaning = equivalenceIn(reading, side, entry.pattern.variables.length);
      if (reading.kind !== "understood")
        why = reading.message.includes(STAND_IN) ? "" : ` ${reading.message}`;
      else if (meaning && signature(meaning.head) === signature(entry.meaning.head)) {
        this.postulates.push(...postulatesOf(reading));
        this.reader.commit(reading);
        this.reader.retract(entry.reading);
        Object.assign(entry, { meaning, reading, through });
        return undefined;
      }
    }
    return `I cannot read "${replacement}" as a statement.${why}`;
  }
}

export function createPhrasings(reader: Reader): Phrasings {
  return new Phrasebook(reader);
}
