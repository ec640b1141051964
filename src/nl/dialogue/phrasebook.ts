/** The user's own phrasings. Until there is one, sentences go straight to the reader. */
import type { KnowledgeBase } from "../../kb/front-door.js";
import type { Formula } from "../../kb/logic/formula.js";
import type { Source } from "../../kb/statement.js";
import { fold } from "../predicates.js";
import type { Reader, Reading } from "../reading.js";
import { cited } from "../write/sources.js";
import type { Phrasing, Phrasings } from "./change.js";
import { type Draft, draft } from "./draft.js";
import type { Journal } from "./journal.js";
import { atomsIn } from "./mentions.js";

const DISPLACED =
  "Earlier sentences keep the old meaning of these words, so questions in them will now miss those. Define the phrasing before:";

export class Phrasebook {
  readonly defined = new Set<Phrasing>();
  /** The phrasings that the latest reading went through. */
  applied: readonly Phrasing[] = [];
  private rewriter: Phrasings | undefined;

  constructor(
    private readonly kb: KnowledgeBase,
    private readonly reader: Reader,
    private readonly journal: Journal,
    private readonly create: (reader: Reader) => Phrasings,
  ) {}

  read(source: Source, quietly = false): Reading {
    if (!this.rewriter) return this.reader.read(source, quietly);
    const { reading, used } = this.rewriter.read(source);
    this.applied = used;
    return reading;
  }

  expand(formula: Formula): Formula {
    return this.rewriter?.expand(formula) ?? formula;
  }

  define(phrasing: Phrasing): Draft {
    const { source } = phrasing;
    if (this.find(phrasing)) return draft(source, "redundant", "OK, though I already know that phrasing.");
    const reason = this.add(phrasing);
    if (reason !== undefined) return draft(source, "refused", reason);
    this.journal.record({ kind: "phrasing", phrasing }, () => this.remove(phrasing));
    const result = draft(source, "stored", "OK. You can now say it that way.");
    const earlier = this.usingPlainly(phrasing);
    if (earlier) result.notes = [`${DISPLACED}\n  ${cited(earlier, source.file)}`];
    return result;
  }

  forget(wanted: Phrasing): Draft {
    const { source } = wanted;
    const phrasing = this.find(wanted);
    if (!phrasing) return draft(source, "refused", "I was never told that phrasing.");
    this.remove(phrasing);
    this.journal.record({ kind: "forget", statements: [], phrasing, source }, () => this.add(phrasing));
    return draft(source, "forgotten", "Forgotten. What was said with it still stands.");
  }

  private usingPlainly(phrasing: Phrasing): Source | undefined {
    const plain = this.rewriter?.displaced(phrasing);
    const uses = (formula: Formula): boolean =>
      atomsIn(formula).some(
        ({ predicate, args }) => predicate === plain?.predicate && args.length === plain.args.length,
      );
    return plain && this.kb.statements.find(({ formula }) => uses(formula))?.source;
  }

  private find({ pattern, replacement }: Phrasing): Phrasing | undefined {
    return [...this.defined].find(
      (it) => fold(it.pattern) === fold(pattern) && fold(it.replacement) === fold(replacement),
    );
  }

  private add(phrasing: Phrasing): string | undefined {
    this.rewriter ??= this.create(this.reader);
    const reason = this.rewriter.define(phrasing);
    if (reason === undefined) this.defined.add(phrasing);
    return reason;
  }

  private remove(phrasing: Phrasing): void {
    this.rewriter?.retract(phrasing);
    this.defined.delete(phrasing);
  }
}
