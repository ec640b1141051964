/** Puts questions to the knowledge base, words its answers, and remembers the last for "Why?". */
import type { KnowledgeBase } from "../../kb/front-door.js";
import { and } from "../../kb/logic/build.js";
import type { Atom, Term } from "../../kb/logic/formula.js";
import type { Proof } from "../../kb/proof/proof.js";
import type { Answer, Question } from "../../kb/question.js";
import type { Source, Statement } from "../../kb/statement.js";
import { wordingOf } from "../predicates.js";
import { answerReply, presumptionText, wouldFollow } from "../write/answers.js";
import { derive, unshared } from "../write/derivation.js";
import { explain } from "../write/explanation.js";
import { oneLine } from "../write/sources.js";
import { bullets, joined, listed, sentence } from "../write/words.js";
import type { Writer } from "../write/writer.js";
import { knowledgeAbout, standsAlone } from "./about.js";
import type { Census } from "./census.js";
import { addNotes, type Draft, draft } from "./draft.js";
import { relate } from "./relatedness.js";
import type { Result, RunOptions } from "./result.js";
import type { Shelf } from "./shelf.js";
import { setValues } from "./table.js";

/** "Why?" explains this many values of a list. */
const MOST_EXPLAINED = 5;

/** What a result rests on. */
export interface Evidence {
  proofs(): readonly Proof[];
  readonly question?: Question | undefined;
  /** The statement that a contradiction kept out. */
  readonly refused?: Statement | undefined;
}

interface Last extends Evidence {
  readonly result: Result;
  /** For an unknown: what would settle it. */
  readonly missing?: (() => string | undefined) | undefined;
  /** If nothing was found, or the answer rests only on that: the question's atoms that may be why. */
  readonly doubtful?: readonly Atom[] | undefined;
}

function proofsOf(answer: Answer): readonly Proof[] {
  switch (answer.outcome) {
    case "values":
      return answer.indefinite ? [answer.indefinite.proof] : answer.proofs;
    case "unknown":
      return answer.clash ? [answer.clash] : [];
    case "refused":
      return answer.reason.kind === "impossible" ? [answer.reason.proof] : [];
    default:
      return [answer.proof];
  }
}

export class Answerer {
  private last: Last | undefined;

  constructor(
    private readonly kb: KnowledgeBase,
    private readonly writer: Writer,
    private readonly shelf: Shelf,
    private readonly census: Census,
  ) {}

  lastProofs(): readonly Proof[] {
    return this.last?.proofs() ?? [];
  }

  /** Undefined for any result but the last answer or contradiction. */
  evidence(result: Result): Evidence | undefined {
    return this.last?.result === result ? this.last : undefined;
  }

  /** Makes a result the one that "Why?" explains. Its proofs are fetched when first wanted. */
  conclude(result: Draft, evidence: Omit<Last, "result">, options: RunOptions): Draft {
    let proofs: readonly Proof[] | undefined;
    const { question, refused, missing, doubtful } = evidence;
    this.last = {
      result,
      question,
      refused,
      missing,
      doubtful,
      proofs: () => (proofs ??= evidence.proofs()),
    };
    if (options.trace && this.lastProofs().length > 0) {
      result.proof = unshared(derive(this.lastProofs(), this.writer));
    }
    return result;
  }

  answer(question: Question, source: Source, options: RunOptions): Draft {
    const { kb, writer } = this;
    const answer = kb.ask(question, { proofs: options.trace === true });
    const result = draft(source, answer.outcome, answerReply(question, answer, writer, source.file));
    if (answer.outcome === "values") setValues(result, { rows: answer.rows, text: writer.term });
    if (answer.outcome !== "refused") {
      if (answer.assuming.length > 0)
        result.assuming = answer.assuming.map((it) => presumptionText(it, writer));
      if (answer.limit) result.limit = answer.limit;
    } else if (answer.reason.kind === "too-large") result.limit = "memory";
    if (options.echo)
      result.paraphrase = writer.question(question, /\bwho(?:m|se)?\b/i.test(source.text) ? "who" : "what");
    const found = answer.outcome === "values" ? answer.rows.length : 1;
    const closed = answer.outcome === "no" && answer.assuming.some(({ kind }) => kind === "closed-world");
    const fruitless =
      found === 0 || closed || answer.outcome === "unknown" || (found === 1 && result.values?.[0] === "0");
    const doubtful = fruitless ? this.census.doubtful(question) : undefined;
    if (doubtful?.length) this.hint(doubtful, result);
    const complete = answer.outcome !== "values" || options.trace;
    const proofs = (): readonly Proof[] => proofsOf(complete ? answer : kb.ask(question, { proofs: true }));
    const missing = (): string | undefined =>
      answer.outcome === "unknown" ? wouldFollow(question, answer, writer) : undefined;
    return this.conclude(result, { question, proofs, missing, doubtful }, options);
  }

  /** If the last question found nothing, says which of its words no statement has used. */
  noteStrangers(question: Question, result: Draft): void {
    if (!this.last?.doubtful || result.notes) return;
    const remark = this.census.remark(question, this.last.doubtful, result.text);
    if (remark && !this.last.missing?.()) addNotes(result, [remark]);
  }

  /** "Why is ...?" is the question, with the explanation if there is one. */
  answerWhy(question: Question, source: Source, options: RunOptions): Draft {
    const result = this.answer(question, source, options);
    if (this.lastProofs().length === 0) return result;
    const reasons = this.why(source).reply;
    const denied = result.outcome === "no" || result.outcome === "probably-not";
    result.reply = `${denied ? result.reply.replace(/^No\./, "That is not so.") : result.reply}\n${reasons}`;
    return result;
  }

  why(source: Source): Draft {
    const { last } = this;
    if (!last) return draft(source, "unknown", "There is no answer to explain yet.");
    const proofs = last.proofs();
    if (proofs.length === 0) {
      return draft(source, "unknown", joined("Nothing I have been told settles it.", last.missing?.()));
    }
    const lines = explain(proofs.slice(0, MOST_EXPLAINED), this.writer, source.file);
    if (last.result.outcome === "unknown")
      lines.splice(-1, 1, "These are equally reliable, so they cancel out.");
    const others = proofs.length - MOST_EXPLAINED;
    const rest = others > 0 ? [`Ask about any of the other ${others} to see its reason.`] : [];
    const result = draft(source, "values", [...lines, ...rest].join("\n"));
    result.values = lines;
    return result;
  }

  relatedness(subject: Term, other: Term, source: Source, options: RunOptions): Draft {
    const { kb, writer } = this;
    const found = relate(kb, subject, other);
    const [one, two] = [writer.term(subject), writer.term(other)];
    const result = draft(source, "values", `I know of nothing that links ${one} to ${two}.`);
    const facts = found?.facts ?? [];
    const clauses = facts.map(writer.clause);
    if (found?.kind === "relations") {
      result.values = facts.map(({ predicate }) => writer.word(predicate));
      result.reply = sentence(`${one} is ${two}'s ${listed(result.values as string[], "and")}`);
    } else {
      result.values = clauses;
      if (clauses.length > 2)
        result.reply = `By a chain of ${clauses.length} links:\n${bullets(clauses.map((it) => sentence(it)))}`;
      else if (found) result.reply = sentence(clauses.join(", and "));
      const unused = this.shelf.libraries.names().filter((name) => this.shelf.defines(name, facts));
      addNotes(
        result,
        unused.map((name) => `A library may have a word for it: say "Use ${name}."`),
      );
    }
    const prove = (): readonly Proof[] => proofsOf(kb.ask({ kind: "whether", formula: and(...facts) }));
    return this.conclude(result, { proofs: found ? prove : () => [] }, options);
  }

  about(topic: Term | string, source: Source, options: RunOptions): Draft {
    const { kb, writer } = this;
    const { stated, derived } = knowledgeAbout(kb, topic);
    const said = [
      ...new Set(
        stated.map((it) => (standsAlone(it) ? oneLine(it.source.text) : writer.statement(it.formula))),
      ),
    ];
    const follows = derived.map(writer.statement);
    const name = typeof topic === "string" ? `"${writer.word(topic)}"` : writer.term(topic);
    const parts = [said.length > 0 ? `I have been told:\n${bullets(said)}` : `I know nothing about ${name}.`];
    if (follows.length > 0) parts.push(`It follows that:\n${bullets(follows)}`);
    const result = draft(source, "values", parts.join("\n"));
    result.values = [...said, ...follows];
    const prove = (): Proof[] => derived.flatMap((formula) => proofsOf(kb.ask({ kind: "whether", formula })));
    return this.conclude(result, { proofs: prove }, options);
  }

  private hint(doubtful: readonly Atom[], result: Draft): void {
    const words = doubtful
      .map(({ predicate }) => predicate)
      .filter((word) => wordingOf(word).kind === "word");
    const hint = words.length > 0 && this.shelf.hint(words);
    if (hint) addNotes(result, [hint]);
  }
}
