/** Gathers statements, so that the knowledge base can be told many at once. */
import type { KnowledgeBase, Told } from "../../kb/front-door.js";
import type { Formula } from "../../kb/logic/formula.js";
import type { Statement } from "../../kb/statement.js";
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
  private statements: Statement[] = [];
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
    this.readings.push(reading);
    if (this.statements.push(statement) >= BATCH) this.flush();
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
    told.forEach((outcome, index) => {
      const statement = statements[index] as Statement;
      const reading = readings[index];
      if (outcome.outcome === "stored") this.journal.stated(statement, reading);
      else {
        if (reading) this.reader.retract(reading);
        this.rejected.push({ statement, rejection: outcome });
      }
    });
    return told;
  }

  /** Drops the statements that have not been told. */
  abandon(): void {
    for (const reading of this.readings.reverse()) if (reading) this.reader.retract(reading);
    this.statements = [];
    this.readings = [];
    this.rejected.length = 0;
  }
}
