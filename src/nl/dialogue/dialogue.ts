/** Joins the reader to the knowledge base: sentences in, results out. */
import { Interrupted, type KnowledgeBase } from "../../kb/front-door.js";
import type { Formula, Term } from "../../kb/logic/formula.js";
import type { Proof } from "../../kb/proof/proof.js";
import type { Question } from "../../kb/question.js";
import type { Source, Statement } from "../../kb/statement.js";
import { Passage } from "../read/sentences.js";
import type { Reader, Reading, Understood, Vocabulary } from "../reading.js";
import { derive } from "../write/derivation.js";
import { createWriter, type Writer } from "../write/writer.js";
import { Answerer, type Evidence } from "./answerer.js";
import { borrow } from "./borrowing.js";
import { Census } from "./census.js";
import type { Change, Phrasing, Phrasings } from "./change.js";
import { addNotes, type Draft, isStored, notUnderstood } from "./draft.js";
import { Editor } from "./editor.js";
import { meets } from "./expectation.js";
import { Intake } from "./intake.js";
import { Journal } from "./journal.js";
import { Phrasebook } from "./phrasebook.js";
import type { Derivation, Result, RunOptions } from "./result.js";
import { type Libraries, Shelf } from "./shelf.js";

export interface Setup {
  readonly kb: KnowledgeBase;
  readonly reader: Reader;
  readonly libraries: Libraries;
  /** Called at the first phrasing. */
  readonly createPhrasings: (reader: Reader) => Phrasings;
  /** Polled between sentences. Returning true throws `Interrupted`. */
  readonly interrupted?: () => boolean;
  /** Set to false where nothing will be rolled back, to save the memory that `changes` takes. */
  readonly recording?: boolean;
}

export type Sentence = Source & { readonly expect?: string };

export class Dialogue {
  readonly kb: KnowledgeBase;
  readonly reader: Reader;
  readonly vocabulary: Vocabulary;
  readonly writer: Writer;
  private readonly journal: Journal;
  private readonly intake: Intake;
  private readonly shelf: Shelf;
  private readonly answerer: Answerer;
  private readonly editor: Editor;
  private readonly phrasebook: Phrasebook;

  constructor(private readonly setup: Setup) {
    const { kb, reader, libraries } = setup;
    const journal = new Journal(kb, reader, setup.recording ?? true);
    const writer = createWriter(reader.vocabulary);
    const intake = new Intake(kb, reader, journal);
    this.kb = kb;
    this.reader = reader;
    this.vocabulary = reader.vocabulary;
    this.writer = writer;
    this.journal = journal;
    this.intake = intake;
    this.phrasebook = new Phrasebook(kb, reader, journal, setup.createPhrasings);
    const census = new Census(kb, reader.vocabulary.presumed);
    this.shelf = new Shelf(census, libraries);
    this.answerer = new Answerer(kb, writer, this.shelf, census);
    this.editor = new Editor({
      kb,
      reader,
      writer,
      intake,
      journal,
      answerer: this.answerer,
      shelf: this.shelf,
    });
  }

  /** The accepted changes, oldest first. A library counts as one. */
  get changes(): readonly Change[] {
    return this.journal.changes;
  }

  get libraries(): readonly string[] {
    return [...this.shelf.used];
  }

  get phrasings(): readonly Phrasing[] {
    return [...this.phrasebook.defined];
  }

  fromLibrary(statement: Statement): boolean {
    return this.shelf.lent(statement);
  }

  /** Without `echo`, stored statements yield nothing and are told in batches. */
  *run(sentences: Iterable<Sentence>, options: RunOptions = {}): Generator<Result> {
    const { intake } = this;
    try {
      for (const source of sentences) {
        if (this.setup.interrupted?.()) throw new Interrupted();
        const quiet = !options.echo && source.expect === undefined;
        const reading = this.readSafely(source, quiet);
        if (intake.rejected.length > 0) yield* this.rejections(options);
        if (quiet && reading.kind === "understood" && reading.meaning.kind === "statement") {
          intake.add({ formula: reading.meaning.formula, source }, reading);
          if (sentences instanceof Passage && this.phrasebook.defined.size === 0)
            intake.skim(sentences, reading);
          continue;
        }
        intake.flush();
        const stale = intake.rejected.length > 0;
        if (stale) yield* this.rejections(options);
        const result = this.respond(source, stale ? this.read(source) : reading, options);
        if (!quiet || !isStored(result) || result.notes) yield result;
      }
      intake.flush();
      yield* this.rejections(options);
    } finally {
      intake.abandon();
    }
  }

  /** Tells ready-made statements, as `run` does. */
  *tell(statements: Iterable<Statement>, options: RunOptions = {}): Generator<Result> {
    const { intake } = this;
    try {
      for (const statement of statements) {
        if (this.setup.interrupted?.()) throw new Interrupted();
        if (options.echo) yield this.editor.state(statement, undefined, options);
        else intake.add(statement);
      }
      intake.flush();
      yield* this.rejections(options);
    } finally {
      intake.abandon();
    }
  }

  /** Adds what words mean. Repeats cost little. */
  postulate(formulas: readonly Formula[]): void {
    this.intake.postulate(formulas);
  }

  answer(question: Question, source: Source, options: RunOptions = {}): Result {
    return this.answerer.answer(question, source, options);
  }

  forget(formula: Formula, source: Source, options: RunOptions = {}): Result {
    return this.editor.forget(formula, source, options);
  }

  /** Forgets exactly these statements. */
  withdraw(statements: readonly Statement[], source: Source): Result {
    return this.editor.withdraw(statements, source, {});
  }

  /** Makes an answer that was worded elsewhere the one that a trace and "Why?" explain. */
  conclude(result: Draft, proofs: () => readonly Proof[], options: RunOptions = {}): Result {
    return this.answerer.conclude(result, { proofs }, options);
  }

  /** Does what "Use NAME." does. */
  use(library: string, source: Source): Result {
    return borrow(library, source, { shelf: this.shelf, journal: this.journal, run: (it) => this.run(it) });
  }

  /** Takes back the latest changes, until `length` of them are left. */
  rollBack(length: number): void {
    this.journal.rollBack(length);
  }

  /** Reads a sentence, through any phrasings, and changes nothing. */
  read(source: Source): Reading {
    return this.phrasebook.read(source);
  }

  /** The engine's own proofs of the last answer or contradiction: one, or one for each value. */
  lastProofs(): readonly Proof[] {
    return this.answerer.lastProofs();
  }

  /** Undefined for any result but the last answer or contradiction. */
  evidence(result: Result): Evidence | undefined {
    return this.answerer.evidence(result);
  }

  /** A step that is used twice is the same object both times. */
  derivation(proof: Proof): Derivation {
    return derive([proof], this.writer);
  }

  /** With `satisfying`, the reader's `Referents`. */
  settle(): void {
    this.intake.flush();
  }

  satisfying(variable: string, formula: Formula): readonly Term[] {
    this.intake.flush();
    const answer = this.kb.ask({
      kind: "which",
      variables: [variable],
      formula: this.phrasebook.expand(formula),
    });
    if (answer.outcome !== "values") return [];
    return Array.from({ length: answer.rows.length }, (_, row) => answer.rows.at(row, 0));
  }

  /** A reading that rests on earlier sentences is trusted only once they are known to be stored. */
  private readSafely(source: Source, quietly: boolean): Reading {
    const { rejected } = this.intake;
    const before = rejected.length;
    const reading = this.phrasebook.read(source, quietly);
    if (reading.kind === "understood" && reading.refersBack) this.intake.flush();
    return rejected.length > before ? this.read(source) : reading;
  }

  private *rejections(options: RunOptions): Generator<Result> {
    for (const { statement, rejection } of this.intake.rejected.splice(0)) {
      yield this.editor.rejected(statement.source, rejection, options, statement);
    }
  }

  private respond(source: Sentence, reading: Reading, options: RunOptions): Result {
    const { applied } = this.phrasebook;
    const result =
      reading.kind === "understood" ? this.act(source, reading, options) : notUnderstood(source, reading);
    if (reading.kind === "understood") addNotes(result, reading.notes);
    if (options.echo || options.trace) {
      addNotes(
        result,
        applied.map((it) => `Read through the phrasing "${it.pattern}" means "${it.replacement}".`),
      );
    }
    if (source.expect !== undefined) {
      result.expected = source.expect;
      result.pass = meets(result, source.expect);
    }
    return result;
  }

  private act(source: Source, reading: Understood, options: RunOptions): Draft {
    const { answerer, editor } = this;
    const { meaning } = reading;
    switch (meaning.kind) {
      case "statement":
        return editor.state({ formula: meaning.formula, source }, reading, options);
      case "question": {
        this.intake.postulate(reading.postulates);
        const result = meaning.why
          ? answerer.answerWhy(meaning.question, source, options)
          : answerer.answer(meaning.question, source, options);
        if (!reading.notes?.length) answerer.noteStrangers(meaning.question, result);
        return result;
      }
      case "forget":
        return editor.forget(meaning.formula, source, options);
      case "use":
        return this.use(meaning.library, source);
      case "close-world":
        return editor.closeWorld(source, options);
      case "why":
        return answerer.why(source);
      case "relatedness":
        return answerer.relatedness(meaning.subject, meaning.other, source, options);
      case "about":
        return answerer.about(meaning.topic, source, options);
      case "phrasing": {
        const phrasing = { pattern: meaning.pattern, replacement: meaning.replacement, source };
        return meaning.forget ? this.phrasebook.forget(phrasing) : this.phrasebook.define(phrasing);
      }
    }
  }
}
