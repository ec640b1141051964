import { Reasoner } from "./asking/reasoner.js";
import { Theory } from "./ce/theory.js";
import type { AskOptions, Contradiction, KnowledgeBase, Options, Signature, Told } from "./front-door.js";
import type { Atom, Formula, Term } from "./logic/formula.js";
import { formulaKey } from "./logic/key.js";
import type { Proof } from "./proof/proof.js";
import type { Answer, Question, Refused } from "./question.js";
import { Budget } from "./relational/budget.js";
import type { Statement } from "./statement.js";
import { admit } from "./telling/admit.js";
import { attempt, guarded, type Objection, objects } from "./telling/attempt.js";
import { contradiction } from "./telling/clashes.js";

const STORED: Told = { outcome: "stored" };

class Knowledge implements KnowledgeBase {
  statements: Statement[] = [];
  readonly postulates: Formula[] = [];
  private readonly meanings: Proof[] = [];
  /** The same formula comes with many sentences, so its key is worked out only once. */
  private readonly postulated = new WeakSet<Formula>();
  private readonly postulateKeys = new Set<string>();
  private reasoner: Reasoner;

  constructor(private readonly options: Options) {
    this.reasoner = new Reasoner(
      new Theory(new Budget(options), false, this.meanings),
      options,
      this.statements,
    );
  }

  private get theory(): Theory {
    return this.reasoner.theory;
  }

  get closedWorld(): boolean {
    return this.theory.closed;
  }

  tell(statements: readonly Statement[]): Told[] {
    const { theory } = this;
    const { length } = this.statements;
    const work = (): Told[] => {
      const findings = admit(theory, statements);
      return statements.map((statement, place) => {
        const found = findings.get(place);
        const rejection = found && this.rejection(theory, found, this.statements, statement);
        if (rejection) return rejection;
        this.statements.push(statement);
        return found?.limit ? { outcome: "stored", limit: found.limit } : STORED;
      });
    };
    try {
      return theory.world(work, () => true);
    } catch (error) {
      this.statements.length = length;
      throw error;
    }
  }

  private rejection(
    theory: Theory,
    { collision, refusal }: Objection,
    order: readonly Statement[],
    newest?: Statement,
  ): Contradiction | Refused | undefined {
    if (collision) return contradiction(theory, collision, order, newest);
    return refusal && { outcome: "refused", reason: refusal };
  }

  postulate(formula: Formula): void {
    if (this.postulated.has(formula)) return;
    const key = formulaKey(formula);
    if (!this.postulateKeys.has(key)) this.adopt(formula);
    this.postulateKeys.add(key);
    this.postulated.add(formula);
  }

  private adopt(formula: Formula): void {
    const meaning: Proof = { claim: formula, rule: "meaning", from: [] };
    const { theory } = this;
    const add = (): boolean => {
      theory.add(meaning);
      return !objects(guarded(() => ({ collision: theory.watch.update() })));
    };
    // One that the facts do not fit, or not within memory, is done without: it could never be forgotten.
    const fits = theory.world(add, (kept) => kept);
    if (!fits) return;
    this.postulates.push(formula);
    this.meanings.push(meaning);
  }

  /** Builds the knowledge afresh, so that nothing can remain of what is no longer stated. */
  private rebuild(statements: Statement[], closed: boolean): Contradiction | Refused | undefined {
    const theory = new Theory(this.theory.budget, closed, this.meanings);
    const rejection = this.rejection(theory, attempt(theory, [...this.meanings, ...statements]), statements);
    if (rejection) return rejection;
    this.statements = statements;
    this.reasoner = new Reasoner(theory, this.options, statements);
    return undefined;
  }

  forget(statements: readonly Statement[]): { readonly outcome: "forgotten" } | Contradiction | Refused {
    const gone = new Set(statements);
    const rest = this.statements.filter((statement) => !gone.has(statement));
    return this.rebuild(rest, this.closedWorld) ?? { outcome: "forgotten" };
  }

  setClosedWorld(closed: boolean): Told {
    return (closed === this.closedWorld ? undefined : this.rebuild(this.statements, closed)) ?? STORED;
  }

  ask(question: Question, options: AskOptions = {}): Answer {
    return this.reasoner.ask(question, options);
  }

  associations(predicate: string | undefined, args: readonly (Term | undefined)[]): Atom[] {
    return this.theory.store.associations(predicate, args);
  }

  predicates(): readonly Signature[] {
    const { store, network } = this.theory;
    return store.predicates().flatMap((point) => {
      const { key, arity, rows, negated } = point;
      const mentioned =
        rows.size > 0 || (negated?.rows.size ?? 0) > 0 || network.constraintsOn(point).length > 0;
      return key !== undefined && mentioned ? [{ predicate: key, arity }] : [];
    });
  }

  individuals(): readonly Term[] {
    const { store } = this.theory;
    return store.terms(store.everything()).filter(({ kind }) => kind === "name");
  }
}

export function createKnowledgeBase(options: Options = {}): KnowledgeBase {
  return new Knowledge(options);
}
