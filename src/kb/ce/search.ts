/**
 * Propagation to a collision. The rules spread labels by themselves; this works through the open
 * instances that they leave. One with a single alternative left gets its label. An existential one
 * gets a generated object. Otherwise a world is entered for one alternative, and a collision there
 * puts the opposite label in this one. If nothing stays open, the labels are a model.
 */
import { not, TRUE, witness } from "../logic/build.js";
import type { Formula, Quantified } from "../logic/formula.js";
import { suppose } from "../proof/premise.js";
import { type Proof, steps } from "../proof/proof.js";
import type { Limit } from "../question.js";
import type { Predicate } from "../store/predicate.js";
import { Agenda } from "./agenda.js";
import type { Generator } from "./checks.js";
import { claimOf, type Literal } from "./constraint.js";
import type { Theory } from "./theory.js";
import type { Instance } from "./watch.js";

export interface Verdict {
  /** The proof of falsity. Without one or a limit, there is a model. */
  readonly collision?: Proof;
  readonly limit?: Limit;
}

export interface Brief {
  /** Shared by the searches for one question, and counted down. */
  readonly allowance: { steps: number };
  /** The objects that the inference starts from. */
  readonly focus: readonly number[];
  /** What is new or asked, if that is all that can have changed the outcome. */
  readonly formulas?: readonly Formula[] | undefined;
  /** Looks only around the focus, when a model of everything is known to be out of reach. */
  readonly local?: boolean;
  /** Tries the alternatives from the last to the first, so as to reach another model. */
  readonly contrary?: boolean;
  /** A point whose labels are wanted from the model, and the function that reads them. */
  readonly target?: { readonly point: Predicate; read(): void };
}

/** How often one generator may occur in the descent of a generated object, on each attempt. */
const GENERATIONS = [1, 2, 4];
/** The objects that may be generated for other generated ones. */
const MAX_OBJECTS = 250;
/** Keeps the nesting of worlds well within the call stack. */
const MAX_DEPTH = 600;

const FEW_CHOICES = 8;
const ROWS_PER_STEP = 4;

interface Pass {
  readonly labelled: boolean;
  readonly existential: readonly Instance[];
  /** Those with the fewest alternatives first. */
  readonly choices: readonly Instance[];
}

interface Case {
  readonly instance: Instance;
  readonly literal: Literal;
  readonly row: readonly number[];
  readonly assumption: Proof;
}

type Descent = readonly { readonly generator: Generator; readonly object: number }[];

class Search {
  limit: Limit | undefined;
  private readonly agenda: Agenda;
  private readonly descents = new Map<number, Descent>();
  private objects = 0;
  private derived: number;

  constructor(
    private readonly theory: Theory,
    private readonly brief: Brief,
    private readonly generations: number,
  ) {
    this.agenda = new Agenda(theory, brief);
    this.derived = theory.engine.derived;
  }

  private label(literal: Literal, row: readonly number[], positive: boolean, reason: Proof): void {
    this.agenda.reach(row);
    this.theory.label(literal.predicate.signed(literal.positive === positive), row, reason);
  }

  private stop(limit: Limit | undefined): undefined {
    this.limit ??= limit;
    this.brief.target?.read();
    return undefined;
  }

  explore(depth = 0): Proof | undefined {
    const { watch, budget, engine } = this.theory;
    const { allowance } = this.brief;
    for (;;) {
      const collision = watch.update();
      if (collision) return collision;
      budget.poll();
      const { instances, partial } = this.agenda.open();
      allowance.steps -= instances.length + (engine.derived - this.derived) / ROWS_PER_STEP;
      this.derived = engine.derived;
      if (instances.length > 0 && (allowance.steps < 0 || depth > MAX_DEPTH)) return this.stop("steps");

      const pass = this.sort(instances);
      if ("claim" in pass) return pass;
      const { labelled, existential, choices } = pass;
      if (labelled || existential.filter((instance) => this.generate(instance)).length > 0) continue;
      if (choices.length === 0) {
        if (existential.length > 0) return this.reuseObjects(existential, depth);
        if (partial && this.agenda.widen()) continue;
        return this.stop(partial ? "steps" : undefined);
      }

      // Most choices are harmless. Made all at once they give a model, or show which one matters.
      let trial = this.tryCases(choices.length > FEW_CHOICES ? choices : choices.slice(0, 1), depth);
      if (trial.blamed.length > 0 && choices.length > FEW_CHOICES && this.probe(choices)) continue;
      if (trial.blamed.length > 1) trial = this.tryCases([trial.blamed[0]!.instance], depth);
      const [blamed] = trial.blamed;
      if (!trial.collision || !blamed) return trial.collision;
      this.ruleOut(blamed, trial.collision);
    }
  }

  /** Labels the instances that have one alternative left. Gives the others, or a collision. */
  private sort(instances: readonly Instance[]): Proof | Pass {
    const { watch } = this.theory;
    const existential: Instance[] = [];
    const choices: { instance: Instance; width: number }[] = [];
    let labelled = false;
    for (const instance of instances) {
      const standing = watch.assess(instance);
      const [first, second] = standing?.possible ?? [];
      if (!standing) this.agenda.close(instance);
      else if (instance.watched.check.generator) existential.push(instance);
      else if (!first) return watch.conclude(instance, standing);
      else if (second) choices.push({ instance, width: standing.possible.length });
      else {
        this.label(first, watch.rowOf(first, instance), true, watch.conclude(instance, standing));
        labelled = true;
        // Merging may have dropped the tables that the other instances are rows of.
        if (first.kind === "equal") break;
      }
    }
    return {
      labelled,
      existential,
      choices: choices.sort((a, b) => a.width - b.width).map(({ instance }) => instance),
    };
  }

  /** Supposes one alternative of an instance that is still open. */
  private choose(instance: Instance): Case | undefined {
    const { watch, store } = this.theory;
    const written = watch.assess(instance)?.possible ?? [];
    const possible = this.brief.contrary ? written.toReversed() : written;
    const literal = possible.find(({ kind }) => kind !== "equal") ?? possible[0];
    if (!literal) return undefined;
    const row = watch.rowOf(literal, instance);
    const assumption = suppose(claimOf(store, literal, row));
    this.label(literal, row, true, assumption);
    return { instance, literal, row, assumption };
  }

  private ruleOut({ literal, row, assumption }: Case, collision: Proof): void {
    this.label(literal, row, false, { claim: not(assumption.claim), rule: "refutation", from: [collision] });
  }

  /** Rules out each choice that collides at once. Where one of many does, others often do too. */
  private probe(instances: readonly Instance[]): boolean {
    const { theory } = this;
    let learnt = false;
    for (const instance of instances) {
      const [chosen, collision] = theory.world(() => [this.choose(instance), theory.watch.update()] as const);
      if (!chosen || !collision || !steps(collision).includes(chosen.assumption)) continue;
      this.ruleOut(chosen, collision);
      learnt = true;
      if (theory.watch.update()) break;
    }
    return learnt;
  }

  /** Explores the world in which each instance takes one alternative. */
  private tryCases(instances: readonly Instance[], depth: number): { collision?: Proof; blamed: Case[] } {
    const cases: Case[] = [];
    const collision = this.theory.world(() => {
      for (const instance of instances) {
        const chosen = this.choose(instance);
        if (chosen) cases.push(chosen);
      }
      return this.explore(depth + 1);
    });
    if (!collision) return { blamed: [] };
    const used = new Set(steps(collision));
    return { collision, blamed: cases.filter(({ assumption }) => used.has(assumption)) };
  }

  private descentOf({ values }: Instance): Descent {
    return [...new Set(values.flatMap((id) => this.descents.get(id) ?? []))];
  }

  /** Rule b2. Returns false if the bound forbids another object. */
  private generate(instance: Instance): boolean {
    const { store, watch } = this.theory;
    const generator = instance.watched.check.generator!;
    const descent = this.descentOf(instance);
    const repeats = descent.filter((ancestor) => ancestor.generator === generator).length;
    if (repeats >= this.generations) return false;
    if (descent.length > 0) {
      if (this.objects >= MAX_OBJECTS) return false;
      this.objects++;
      store.trail.record(() => this.objects--);
    }
    const from = watch.premises(instance);
    const claim = generator.exists.claim(store.terms(instance.values));
    const object = store.mention(witness((claim.kind === "not" ? claim.body : claim) as Quantified));
    this.descents.set(object, [...descent, { generator, object }]);
    const row = [...instance.values, object];
    this.agenda.reach(row);
    this.theory.label(generator.example, row, {
      claim: generator.example.claim(store.terms(row)),
      rule: "b2",
      from,
    });
    return true;
  }

  /**
   * At the bound, tries objects that were generated before in place of new ones. That proves
   * nothing, but if nothing collides it closes an endless chain into a finite model.
   */
  private reuseObjects(instances: readonly Instance[], depth: number): Proof | undefined {
    const { store } = this.theory;
    const pretences = new Set<Proof>();
    const proof = this.theory.world(() => {
      for (const instance of instances) {
        const generator = instance.watched.check.generator!;
        const earlier = this.descentOf(instance).find((ancestor) => ancestor.generator === generator);
        if (!earlier) return this.stop("generated-objects");
        const row = [...instance.values, earlier.object];
        const pretence = suppose(generator.example.claim(store.terms(row)));
        pretences.add(pretence);
        this.theory.label(generator.example, row, pretence);
      }
      return this.explore(depth + 1);
    });
    return proof && steps(proof).some((step) => pretences.has(step)) ? this.stop("generated-objects") : proof;
  }
}

/** Looks for a collision or a model in the present world, and leaves it as it was. */
export function propagate(theory: Theory, brief: Brief): Verdict {
  const { store, watch } = theory;
  const collision = watch.update();
  if (collision) return { collision };
  const empty = store.things.rows.size === 0;
  if (watch.troubled.size === 0 && !empty && !brief.target) return {};
  let limit: Limit | undefined;
  for (const generations of GENERATIONS) {
    const search = new Search(theory, brief, generations);
    const found = theory.hypothetically(() => {
      // Classical logic has no empty world.
      if (empty) store.mention(witness({ kind: "exists", variable: "x", body: TRUE }));
      return search.explore();
    });
    if (found) return { collision: found };
    limit = search.limit;
    if (limit !== "generated-objects") break;
  }
  return limit ? { limit } : {};
}
