/** Makes each kind of change, and says what came of it. */
import type { KnowledgeBase } from "../../kb/front-door.js";
import type { Formula } from "../../kb/logic/formula.js";
import { steps } from "../../kb/proof/proof.js";
import type { Source, Statement } from "../../kb/statement.js";
import type { Reader, Understood } from "../reading.js";
import { contradictionReply, exceptionAdvice, refusalReply } from "../write/refusals.js";
import { cited, citedList } from "../write/sources.js";
import type { Writer } from "../write/writer.js";
import type { Answerer } from "./answerer.js";
import { addNotes, citation, type Draft, draft } from "./draft.js";
import { findStated } from "./forgetting.js";
import type { Intake, Rejection } from "./intake.js";
import type { Journal } from "./journal.js";
import type { RunOptions } from "./result.js";
import type { Shelf } from "./shelf.js";

export interface Parts {
  readonly kb: KnowledgeBase;
  readonly reader: Reader;
  readonly writer: Writer;
  readonly intake: Intake;
  readonly journal: Journal;
  readonly answerer: Answerer;
  readonly shelf: Shelf;
}

/** The sentences from which a formula follows with no presumption about the world, if it does. */
function grounds(kb: KnowledgeBase, formula: Formula): Source[] | undefined {
  const answer = kb.ask({ kind: "whether", formula });
  if (answer.outcome !== "yes" || answer.assuming.some(({ kind }) => kind !== "different-names"))
    return undefined;
  const proof = steps(answer.proof);
  if (proof.some(({ rule }) => rule === "not-known")) return undefined;
  return [...new Set(proof.flatMap(({ source }) => source ?? []))];
}

export class Editor {
  constructor(private readonly parts: Parts) {}

  /** Tells one statement by itself, and reports on it in full. */
  state(statement: Statement, reading: Understood | undefined, options: RunOptions): Draft {
    const { kb, writer, intake } = this.parts;
    const { formula, source } = statement;
    intake.postulate(reading?.postulates);
    const earlier = grounds(kb, formula);
    intake.add(statement, reading);
    const [told] = intake.flush();
    const rejected = intake.rejected.pop();
    const result = rejected
      ? this.rejected(source, rejected.rejection, options, statement)
      : draft(source, earlier ? "redundant" : "stored", "OK.");
    result.paraphrase = writer.statement(formula);
    if (rejected) return result;
    if (earlier?.length)
      result.reply = `OK, though that already follows from${citedList(earlier, source.file)}`;
    else if (earlier) result.reply = "OK, though that goes without saying.";
    if (told?.outcome === "stored" && told.limit) {
      result.limit = told.limit;
      addNotes(result, ["The search for a contradiction was cut short, so there may be one that I missed."]);
    }
    return result;
  }

  rejected(source: Source, rejection: Rejection, options: RunOptions, refused?: Statement): Draft {
    const { writer, answerer, reader, shelf } = this.parts;
    if (rejection.outcome === "refused")
      return draft(source, "refused", refusalReply(rejection.reason, writer));
    const clashes = rejection.clashes.map((clash) => clash.source);
    const result = draft(
      source,
      "contradiction",
      contradictionReply(clashes, source.file, refused !== undefined),
    );
    result.clashes = clashes.map(citation);
    const advice =
      refused &&
      exceptionAdvice(
        refused,
        rejection.clashes.filter((it) => !shelf.lent(it)),
        writer,
        reader.vocabulary,
      );
    if (advice) result.reply += `\n${advice}`;
    return answerer.conclude(result, { proofs: () => [rejection.proof], refused }, options);
  }

  forget(formula: Formula, source: Source, options: RunOptions): Draft {
    const { kb, writer } = this.parts;
    const match = findStated(kb.statements, formula);
    if (match.kind === "part") {
      const whole = cited(match.of.source, source.file);
      const reply = `That is only part of a longer sentence. Forget all of it, then say again what you want to keep:\n  ${whole}`;
      return draft(source, "refused", reply);
    }
    if (match.kind === "never-stated") {
      const from = grounds(kb, formula);
      const told = `I was never told that ${writer.clause(formula)}.`;
      return draft(
        source,
        "refused",
        from?.length ? `${told} It follows from${citedList(from, source.file)}` : told,
      );
    }
    const result = this.withdraw(match.statements, source, options);
    const from = result.outcome === "forgotten" ? grounds(kb, formula) : undefined;
    if (from?.length) result.reply = `Forgotten, but it still follows from${citedList(from, source.file)}`;
    return result;
  }

  withdraw(statements: readonly Statement[], source: Source, options: RunOptions): Draft {
    const { kb, journal } = this.parts;
    const outcome = kb.forget(statements);
    if (outcome.outcome !== "forgotten") return this.rejected(source, outcome, options);
    journal.record({ kind: "forget", statements, source }, () => kb.tell(statements));
    return draft(source, "forgotten", "Forgotten.");
  }

  closeWorld(source: Source, options: RunOptions): Draft {
    const { kb, journal } = this.parts;
    if (kb.closedWorld) return draft(source, "redundant", "The world is already closed.");
    const told = kb.setClosedWorld(true);
    if (told.outcome !== "stored") return this.rejected(source, told, options);
    journal.record({ kind: "close-world", source }, () => kb.setClosedWorld(false));
    return draft(source, "stored", "OK. From now on, what does not follow counts as false.");
  }
}
