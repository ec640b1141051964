/** Gathers statements, so that the knowledge base can be told many at once. */
import type { KnowledgeBase, Told } from "../../kb/front-door.js";
import type { Formula } from "../../kb/logic/formula.js";
import type { Statement } from "../../kb/statement.js";
import type { Entry } from "../../kb/store/pack.js";
import type { Passage } from "../read/sentences.js";
import type { Reader, Understood } from "../reading.js";
import type { Journal } from "./journal.js";

/** Larger batches gain nothing, and keep readings alive long enough to burden the garbage collector. */
const BATCH = 4000;

export type Rejection = Exclude<Told, { outcome: "stored" }>;

export interface Rejected {
  readonly statement: Statement;
  readonly rejection: Rejection;
}

export class Intake {
  /** Statements that were not stored and have yet to be reported, oldest first. */
  readonly rejected: Rejected[] = [];
  private statements: Entry[] = [];
  /** Of those that are not packed, by place. */
  private readings: (Understood | undefined)[] = [];

  constructor(
    private readonly kb: KnowledgeBase,
    private readonly reader: Reader,
    private readonly journal: Journal,
  ) {}

  postulate(formulas: readonly Formula[] | undefined): void {
    if (!formulas) return;
    for (const formula of formulas) this.kb.postulate(formula);
  }

  /** The reading is committed at once, since the next sentence may need its words. */
  add(statement: Statement, reading?: Understood): void {
    if (reading) {
      this.postulate(reading.postulates);
      this.reader.commit(reading);
    }
    this.readings[this.statements.length] = reading;
    if (this.statements.push(statement) >= BATCH) this.flush();
  }

  /** Takes in the plain statements that follow the one just added, unless each must be recorded. */
  skim(passage: Passage, after: Understood): void {
    if (this.journal.recording) return;
    const skimmed = this.reader.skim(passage, after, BATCH - this.statements.length);
    if (skimmed.length > 0 && this.statements.push(...skimmed) >= BATCH) this.flush();
  }

  flush(): readonly Told[] {
    const { statements, readings } = this;
    if (statements.length === 0) return [];
    let told: Told[];
    try {
      told = this.kb.tell(statements);
    } catch (error) {
      this.abandon();
      throw error;
    }
    this.statements = [];
    this.readings = [];
    for (let index = 0; index < told.length; index++) {
      const outcome = told[index] as Told;
      const entry = statements[index] as Entry;
      if (outcome.outcome !== "stored") {
        this.rejected.push({ statement: this.reader.pack.unpack(entry), rejection: outcome });
        this.retract(entry, readings[index]);
      } else if (typeof entry !== "number") this.journal.stated(entry, readings[index]);
    }
    return told;
  }

  private retract(entry: Entry, reading: Understood | undefined): void {
    const said = typeof entry === "number" ? entry : reading;
    if (said !== undefined) this.reader.retract(said);
  }

  /** Drops the statements that have not been told. */
  abandon(): void {
    const { statements, readings } = this;
    for (let index = statements.length - 1; index >= 0; index--)
      this.retract(statements[index] as Entry, readings[index]);
    this.statements = [];
    this.readings = [];
    this.rejected.length = 0;
  }
}
