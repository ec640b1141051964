/** What earlier statements have spoken of, for pronouns and descriptions to refer back to. */
import type { Formula, Term } from "../../../kb/logic/formula.js";
import type { Packed } from "../../../kb/store/pack.js";
import type { Category } from "../words/entry.js";
import type { Scope } from "./scope.js";

/** Something spoken of, that a later phrase may refer to. */
export interface Mention {
  /** The thing itself or, in a group, the variable that ranges over its members. */
  readonly term: Term;
  /** As written, for notes. */
  readonly text: string;
  /** The box it was introduced in. What an earlier sentence mentions has none. */
  readonly scope?: Scope | undefined;
  /** The noun that described it, as a predicate. */
  readonly noun?: string | undefined;
  readonly category?: Category | undefined;
  readonly subject: boolean;
  readonly plural?: boolean;
  /** A name that stood where people seldom do: after "in" or "the", say. */
  readonly impersonal?: boolean;
  /** A group is those listed, or else all that meet the conditions. */
  readonly group?: readonly Term[] | "described";
  /** How it was described, and the variables that came in with it. */
  conditions: readonly Formula[];
  variables?: readonly string[];
  /** The pronoun that has been used for it: "he", "she" or "it". */
  pronoun?: string | undefined;
}

/** A committed statement. Its mentions may be worked out only when a pronoun asks. */
export interface Said {
  mentions(): readonly Mention[];
}

/** How many statements back a pronoun can reach. */
const REACH = 4;
/** Enough to be left with that many after a run of refusals. */
const KEPT = 256;

export class Discourse {
  private recent: (Said | Packed)[] = [];
  private readonly byNoun = new Map<string, Mention[]>();

  constructor(private readonly unpack: (packed: Packed) => Said) {}

  /** Packed statements describe nothing. */
  addPacked(statements: readonly Packed[]): void {
    this.recent = [...this.recent, ...statements.slice(-KEPT)].slice(-KEPT);
  }

  add(said: Said, described: readonly Mention[]): void {
    if (this.recent.length === 2 * KEPT) this.recent = this.recent.slice(KEPT);
    this.recent.push(said);
    for (const mention of described) {
      const known = this.byNoun.get(mention.noun ?? "");
      if (known) known.push(mention);
      else this.byNoun.set(mention.noun ?? "", [mention]);
    }
  }

  remove(said: Said | Packed, described: readonly Mention[]): void {
    this.recent = this.recent.filter((other) => other !== said);
    for (const mention of described) {
      const known = this.byNoun.get(mention.noun ?? "") ?? [];
      const place = known.lastIndexOf(mention);
      if (place >= 0) known.splice(place, 1);
    }
  }

  /** The latest first. */
  latest(): Said[] {
    return this.recent
      .slice(-REACH)
      .reverse()
      .map((said) => (typeof said === "number" ? this.unpack(said) : said));
  }

  /** The individuals described by a noun, the latest last. */
  describedAs(noun: string): readonly Mention[] {
    return this.byNoun.get(noun) ?? [];
  }
}
