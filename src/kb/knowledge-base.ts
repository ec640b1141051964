import { Reasoner } from "./asking/reasoner.js";
import { Theory } from "./ce/theory.js";
import type { AskOptions, Contradiction, KnowledgeBase, Options, Signature, Told } from "./front-door.js";
import type { Atom, Formula, Name, Term } from "./logic/formula.js";
import { formulaKey } from "./logic/key.js";
import type { Premise } from "./proof/premise.js";
import type { Proof } from "./proof/proof.js";
import type { Answer, Question, Refused } from "./question.js";
import { Budget } from "./relational/budget.js";
import type { Statement } from "./statement.js";
import { type Entry, NO_PACK, type Pack, type Packed } from "./store/pack.js";
import { admit } from "./telling/admit.js";
import { attempt, guarded, type Objection, objects } from "./telling/attempt.js";
import { contradiction } from "./telling/clashes.js";
import { Log } from "./telling/log.js";

const STORED: Told = { outcome: "stored" };

class Knowledge implements KnowledgeBase {
  private readonly pack: Pack;
  private log: Log;
  readonly postulates: Formula[] = [];
  private readonly meanings: Proof[] = [];
  /** The same formula comes with many sentences, so its key is worked out only once. */
  private readonly postulated = new WeakSet<Formula>();
  private readonly postulateKeys = new Set<string>();
  private reasoner: Reasoner;

  constructor(private readonly options: Options) {
    this.pack = options.pack ?? NO_PACK;
    this.log = new Log(this.pack);
    const theory = new Theory(new Budget(options), false, this.meanings, this.pack);
    this.reasoner = new Reasoner(theory, options, () => this.statements);
  }

  get statements(): readonly Statement[] {
    return this.log.statements();
  }

  private get theory(): Theory {
    return this.reasoner.theory;
  }

  get closedWorld(): boolean {
    return this.theory.closed;
  }

  tell(statements: readonly Entry[]): Told[] {
    const { theory, log } = this;
    const work = (): Told[] => {
      const told = new Array<Told>(statements.length).fill(STORED);
      const findings = admit(theory, statements);
      let order: readonly Statement[] | undefined;
      for (const [place, found] of findings) {
        const newest = this.pack.unpack(statements[place] as Entry);
        const rejection = this.rejection(theory, found, () => (order ??= log.seen(statements)), newest);
        told[place] = rejection ?? (found.limit ? { outcome: "stored", limit: found.limit } : STORED);
      }
      log.add(
        findings.size === 0
          ? statements.slice()
          : statements.filter((_, place) => told[place]?.outcome === "stored"),
      );
      return told;
    };
    return theory.world(work, () => true);
  }

  private rejection(
    theory: Theory,
    { collision, refusal }: Objection,
    order: () => readonly Statement[],
    newest?: Statement,
  ): Contradiction | Refused | undefined {
    if (collision) return contradiction(theory, collision, order(), newest);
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
  private rebuild(log: Log, closed: boolean): Contradiction | Refused | undefined {
    const theory = new Theory(this.theory.budget, closed, this.meanings, this.pack);
    const rejection = this.rejection(theory, attempt(theory, [...this.meanings, ...log.entries()]), () =>
      log.seen(),
    );
    if (rejection) return rejection;
    this.log = log;
    this.reasoner = new Reasoner(theory, this.options, () => this.statements);
    return undefined;
  }

  forget(statements: readonly Statement[]): { readonly outcome: "forgotten" } | Contradiction | Refused {
    return this.rebuild(this.log.without(statements), this.closedWorld) ?? { outcome: "forgotten" };
  }

  setClosedWorld(closed: boolean): Told {
    return (closed === this.closedWorld ? undefined : this.rebuild(this.log, closed)) ?? STORED;
  }

  ask(question: Question, options: AskOptions = {}): Answer {
    return this.reasoner.ask(question, options);
  }

  associations(predicate: string | undefined, args: readonly (Term | undefined)[]): Atom[] {
    return this.theory.store.associations(predicate, args);
  }

  predicates(): readonly Signature[] {
    const { store, network } = this.theory;
    network.makeClasses();
    return store.predicates.all().flatMap((point) => {
      const { key, arity, rows, negated } = point;
      const mentioned =
        rows.size > 0 || (negated?.rows.size ?? 0) > 0 || network.constraintsOn(point).length > 0;
      return key !== undefined && mentioned ? [{ predicate: key, arity }] : [];
    });
  }

  plainlyMentions(what: Signature | Name): boolean {
    const { store, network } = this.theory;
    if ("key" in what) return store.things.rows.has([store.symbols.intern(what)]);
    const point = store.predicate(what.predicate, what.arity);
    const isStated = (premise: Premise | Packed | undefined): boolean =>
      typeof premise === "number" || (premise !== undefined && "formula" in premise);
    return isStated(point.reasons[0]) || network.constraintsOn(point).some(({ basis }) => isStated(basis));
  }

  individuals(): readonly Term[] {
    const { store } = this.theory;
    return store.terms(store.everything()).filter(({ kind }) => kind === "name");
  }
}

export function createKnowledgeBase(options: Options = {}): KnowledgeBase {
  return new Knowledge(options);
}
