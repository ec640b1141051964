/** One run of a notation against the knowledge base: what it stores, asks and has to report. */
import type { Formula } from "../../kb/logic/formula.js";
import type { Proof } from "../../kb/proof/proof.js";
import type { Answer, Question, Refused } from "../../kb/question.js";
import type { Source, Statement } from "../../kb/statement.js";
import type { Dialogue } from "../../nl/dialogue/dialogue.js";
import { addNotes, type Draft, draft, isStored, notUnderstood } from "../../nl/dialogue/draft.js";
import type { Outcome, Result, RunOptions } from "../../nl/dialogue/result.js";
import { presumptionText } from "../../nl/write/answers.js";
import { refusalReply } from "../../nl/write/refusals.js";
import type { Lexicon } from "./lexicon.js";
import type { NotationName, NotationSource } from "./origins.js";
import type { Fault, Script } from "./script.js";

/** Ends the clause, call or expression being worked on. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly limit?: string,
  ) {
    super(message);
  }
}

export class Ledger {
  readonly dialogue: Dialogue;
  private readonly results: Result[] = [];
  private pending: Statement[] = [];
  /** What the value now being computed rests on. */
  private asked: { readonly question: Question; readonly answer: Exclude<Answer, Refused> }[] = [];

  constructor(
    readonly lexicon: Lexicon,
    private readonly notation: NotationName,
    readonly script: Script,
    private readonly options: RunOptions,
  ) {
    this.dialogue = lexicon.dialogue;
    lexicon.constants.refresh();
  }

  /** Statements wait, to be told in one batch when something is next read or printed. */
  state(formula: Formula, at: Source, text: string): void {
    const source: NotationSource = { ...at, text, notation: this.notation };
    this.restate({ formula, source });
  }

  restate(statement: Statement): void {
    this.lexicon.constants.teach(statement);
    this.pending.push(statement);
  }

  /** False if any statement was turned down. */
  flush(): boolean {
    if (this.pending.length === 0) return true;
    const statements = this.pending;
    this.pending = [];
    this.lexicon.relations.teach();
    let accepted = true;
    for (const result of this.dialogue.tell(statements, this.options)) {
      accepted &&= isStored(result);
      this.results.push(result);
    }
    return accepted;
  }

  get statements(): readonly Statement[] {
    this.flush();
    return this.dialogue.kb.statements;
  }

  withdraw(statements: readonly Statement[], at: Source): void {
    if (statements.length === 0) return;
    const result = this.dialogue.withdraw(statements, at);
    if (result.outcome !== "forgotten") throw new Refusal(result.reply);
    if (this.options.echo) this.results.push(result);
  }

  ask(question: Question, proofs = false): Exclude<Answer, Refused> {
    this.flush();
    const answer = this.dialogue.kb.ask(question, { proofs, presume: false });
    if (answer.outcome === "refused") {
      const limit = answer.reason.kind === "too-large" ? "memory" : undefined;
      throw new Refusal(refusalReply(answer.reason, this.dialogue.writer), limit);
    }
    this.asked.push({ question, answer });
    return answer;
  }

  /** Reports a value, with the presumptions, budgets and proofs of the questions asked for it. */
  print(source: Source, outcome: Outcome, reply: string): Draft {
    this.flush();
    const { dialogue } = this;
    const asked = this.asked.splice(0);
    const result = draft(source, outcome, reply);
    const presumed = asked.flatMap(({ answer }) =>
      answer.assuming.map((it) => presumptionText(it, dialogue.writer)),
    );
    if (presumed.length > 0) result.assuming = [...new Set(presumed)];
    const limit = asked.find(({ answer }) => answer.limit)?.answer.limit;
    if (limit) {
      result.limit = limit;
      addNotes(result, [`The search ran out of its budget of ${limit}, so there may be more than this.`]);
    }
    const proofs = (): Proof[] =>
      asked.flatMap(({ question }) => {
        const answer = dialogue.kb.ask(question, { proofs: true, presume: false });
        return answer.outcome === "values" ? answer.proofs : "proof" in answer ? [answer.proof] : [];
      });
    if (asked.length > 0) dialogue.conclude(result, proofs, this.options);
    this.results.push(result);
    return result;
  }

  fail({ offset, message }: Fault, kind: "unparsed" | "refused" = "unparsed"): Draft {
    this.flush();
    const line = this.script.source(offset);
    const result = notUnderstood({ ...line, column: 1 }, { kind, offset: line.column - 1, message });
    this.results.push(result);
    return result;
  }

  /** Reports a `Refusal` at an offset. Anything else that was thrown is not ours to handle. */
  refuse(error: unknown, offset: number): void {
    if (!(error instanceof Refusal)) throw error;
    const result = this.fail({ kind: "fault", offset, message: error.message }, "refused");
    if (error.limit) result.limit = error.limit;
  }

  /** The results that are ready. */
  take(): Result[] {
    return this.results.splice(0);
  }

  /** Ends one top-level item. */
  close(): Result[] {
    this.asked = [];
    return this.take();
  }
}
