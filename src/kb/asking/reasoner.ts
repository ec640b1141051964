/** Answers questions in one world, and keeps the worlds of the agents whose beliefs it knows. */
import { Unusable } from "../ce/assemble.js";
import type { Theory } from "../ce/theory.js";
import type { AskOptions, Options } from "../front-door.js";
import { not } from "../logic/build.js";
import type { Formula, Term } from "../logic/formula.js";
import { formulaKey, termKey } from "../logic/key.js";
import { contains, termVariables } from "../logic/traverse.js";
import { conclude } from "../proof/forward.js";
import { discharge, type Premise, premisesIn, suppose } from "../proof/premise.js";
import { type Proof, steps } from "../proof/proof.js";
import type { Answer, Question } from "../question.js";
import type { Statement } from "../statement.js";
import { attempt, emptied, isAttitude, refusalFor } from "../telling/attempt.js";
import { attitudes, beliefsOf, believed, disbelieved, inconsistentView } from "../telling/beliefs.js";
import { distinct, presumptionsIn } from "./grounds.js";
import { Inquiry } from "./inquiry.js";
import { presumedLevel } from "./reliability.js";
import { fold, howMany } from "./totals.js";
import { whether } from "./whether.js";
import { type Listing, which } from "./which.js";

/** Carries an answer's proofs out of the world that they were found in. */
function carry(answer: Answer, out: (proof: Proof) => Proof): Answer {
  if (answer.outcome === "unknown" || answer.outcome === "refused") return answer;
  if (answer.outcome !== "values") {
    const proof = out(answer.proof);
    return { ...answer, proof, assuming: presumptionsIn([proof]) };
  }
  const proofs = answer.proofs.map(out);
  const indefinite = answer.indefinite && { ...answer.indefinite, proof: out(answer.indefinite.proof) };
  return {
    ...answer,
    proofs,
    assuming: distinct([...answer.assuming, ...presumptionsIn(proofs)]),
    ...(indefinite && { indefinite }),
  };
}

export class Reasoner {
  private views = new Map<string, Reasoner>();
  private viewsVersion = -1;
  private readonly opinions = new Map<string, Answer>();

  constructor(
    readonly theory: Theory,
    private readonly options: Options,
    /** The statements that every view shares, unless they are about views. */
    private readonly common: () => readonly Statement[],
  ) {}

  ask(question: Question, options: AskOptions): Answer {
    const { engine, budget, store, watch, network } = this.theory;
    try {
      budget.restart(store.symbols.weight);
      engine.evict();
      const collision = watch.update();
      if (collision) return { outcome: "refused", reason: { kind: "impossible", proof: collision } };
      watch.prune();
      return network.trail.tentatively(() => this.answer(question, options));
    } catch (error) {
      return { outcome: "refused", reason: refusalFor(error) };
    }
  }

  private answer(question: Question, options: AskOptions): Answer {
    if (question.kind === "supposing") return this.supposing(question, options);
    if (question.kind === "according-to") return this.accordingTo(question, options);
    const { theory } = this;
    const { formula } = question;
    const inquiry = new Inquiry(theory, (goal) => this.proveByView(goal, options));
    const presumed =
      options.presume === false ? undefined : presumedLevel(theory, this.options.presumed, formula);
    const listing = (...variables: string[]): Listing => ({
      variables,
      formula,
      presumed,
      proofs: options.proofs ?? false,
    });
    switch (question.kind) {
      case "whether":
        return whether(inquiry, formula, presumed);
      case "which":
        if (formula.kind === "believes" && termVariables(formula.agent).length === 0) {
          return this.accordingTo(
            { agent: formula.agent, question: { ...question, formula: formula.body } },
            options,
          );
        }
        return which(inquiry, listing(...question.variables));
      case "how-many":
        return howMany(inquiry, listing(question.variable));
      case "aggregate":
      case "extreme":
        return fold(inquiry, question, listing(question.holder, question.amount));
    }
  }

  private supposing(
    { supposition, question }: Question & { kind: "supposing" },
    options: AskOptions,
  ): Answer {
    const assumption = suppose(supposition);
    return this.theory.world((): Answer => {
      const { collision, refusal } = attempt(this.theory, [assumption]);
      if (refusal) return { outcome: "refused", reason: refusal };
      if (!collision) return carry(this.ask(question, options), (proof) => discharge(supposition, proof));
      return {
        outcome: "refused",
        reason: { kind: "impossible", proof: conclude(collision, assumption, not(supposition)) },
      };
    });
  }

  private accordingTo({ agent, question }: { agent: Term; question: Question }, options: AskOptions): Answer {
    return carry(this.view(agent).ask(question, options), (proof) => believed(agent, proof));
  }

  /** Common knowledge alone is not taken for anyone's belief: the proof must use one of their own. */
  private proveByView(goal: Formula, options: AskOptions): Proof | undefined {
    const attitude = goal.kind === "not" ? goal.body : goal;
    if (attitude.kind !== "believes") return undefined;
    if (attitudes(this.theory, attitude.agent).length === 0) return undefined;
    const answer = this.view(attitude.agent).opinion(attitude.body, options);
    const wanted = attitude === goal ? ["yes", "probably"] : ["no"];
    if (!("proof" in answer) || !wanted.includes(answer.outcome)) return undefined;
    if (!steps(answer.proof).some(({ rule }) => rule === "w1")) return undefined;
    return (attitude === goal ? believed : disbelieved)(attitude.agent, answer.proof);
  }

  /** For a view, which never changes. Yes and no both ask it, so nested views would double the work. */
  private opinion(formula: Formula, options: AskOptions): Answer {
    const key = `${options.presume} ${formulaKey(formula)}`;
    const answer = this.opinions.get(key) ?? this.ask({ kind: "whether", formula }, options);
    this.opinions.set(key, answer);
    return answer;
  }

  /** An agent's beliefs, and the common statements that have no part in a clash with them. */
  private view(agent: Term): Reasoner {
    const { version } = this.theory.store;
    if (this.viewsVersion !== version) this.views = new Map();
    this.viewsVersion = version;
    const known = this.views.get(termKey(agent));
    if (known) return known;
    const beliefs = beliefsOf(this.theory, agent);
    let shared: readonly Premise[] = this.common().filter(({ formula }) => !contains(formula, isAttitude));
    for (;;) {
      const theory = emptied(this.theory);
      const { collision, refusal } = attempt(theory, [...beliefs, ...shared]);
      if (refusal) throw new Unusable(refusal);
      if (!collision) {
        const view = new Reasoner(theory, this.options, this.common);
        this.views.set(termKey(agent), view);
        return view;
      }
      const used = premisesIn(collision);
      const rest = shared.filter((premise) => !used.has(premise));
      if (rest.length === shared.length)
        throw new Unusable({ kind: "impossible", proof: inconsistentView(agent, collision) });
      shared = rest;
    }
  }
}
