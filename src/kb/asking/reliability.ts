/**
 * CE's reliability worlds. Each lies below a more reliable one, and holds the assumptions of its
 * level that clash neither with what is above nor with each other.
 */
import { neighbourhood } from "../ce/agenda.js";
import type { Theory } from "../ce/theory.js";
import type { Options } from "../front-door.js";
import { atom } from "../logic/build.js";
import { type Formula, RELIABILITIES, type Reliability } from "../logic/formula.js";
import { formulaKey } from "../logic/key.js";
import { contains } from "../logic/traverse.js";
import { type Proof, steps } from "../proof/proof.js";
import { Explainer } from "../relational/explain.js";
import type { Predicate } from "../store/predicate.js";
import { type Inquiry, objectsIn } from "./inquiry.js";

/** Gives the assumptions that are open to the present world, leaving out those whose key is `taken`. */
export type Level = (taken: (key: string) => boolean) => Map<string, Proof>;

const MAX_CLASHES = 200;
const MAX_ROUNDS = 20;
/** With more defaults than this, only those near the question are taken. */
const MAX_DEFAULTS = 500;

export class Assumptions {
  /** The first clash between equally reliable assumptions. */
  clash: Proof | undefined;
  private readonly held = new Set<string>();
  private readonly defeated = new Set<string>();
  /** Cancelled by an equal. Each still cancels any other that it clashes with. */
  private readonly tied = new Map<string, Proof>();

  constructor(
    private readonly inquiry: Inquiry,
    private readonly focus: readonly number[],
  ) {}

  /** Runs `work` in the world of a level. Returns undefined if the level adds nothing. */
  within<T>(level: Level, work: () => T): T | undefined {
    const { theory } = this.inquiry;
    for (let clashes = 0; clashes < MAX_CLASHES; clashes++) {
      const made = new Map<string, Proof>();
      const result = theory.world((): { collision: Proof } | { value: T | undefined } => {
        const collision = this.assume(level, made);
        return collision ? { collision } : { value: made.size > 0 ? work() : undefined };
      });
      for (const key of made.keys()) this.held.delete(key);
      if ("value" in result) return result.value;
      if (!this.blame(result.collision, made)) return undefined;
    }
    this.inquiry.limit ??= "steps";
    return undefined;
  }

  private collides(assumption: Proof): Proof | undefined {
    const { theory } = this.inquiry;
    return theory.world(() => {
      theory.add(assumption);
      return this.inquiry.search({ focus: objectsIn(theory, assumption.claim) });
    });
  }

  private assume(level: Level, made: Map<string, Proof>): Proof | undefined {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const fresh = level((key) => this.held.has(key) || this.defeated.has(key) || this.tied.has(key));
      if (fresh.size === 0) break;
      for (const [key, proof] of fresh) {
        made.set(key, proof);
        this.held.add(key);
        this.inquiry.theory.add(proof);
      }
      const collision = this.inquiry.search({ focus: this.focus });
      if (collision) return collision;
    }
    for (const rival of this.tied.values()) {
      const collision = this.collides(rival);
      if (collision && this.culprits(collision, made).length > 0) return collision;
    }
    return undefined;
  }

  /** The assumptions that a collision uses directly, and not just to meet another's condition. */
  private culprits(collision: Proof, made: ReadonlyMap<string, Proof>): [string, Proof][] {
    const assumed = new Set([...made.values(), ...this.tied.values()]);
    const direct = new Set([collision]);
    for (const step of direct) if (!assumed.has(step)) for (const premise of step.from) direct.add(premise);
    return [...made].filter(([, proof]) => direct.has(proof));
  }

  private blame(collision: Proof, made: ReadonlyMap<string, Proof>): boolean {
    const culprits = this.culprits(collision, made);
    const overridden = culprits.filter(([, proof]) => this.collides(proof));
    for (const [key] of overridden) this.defeated.add(key);
    if (overridden.length > 0) return true;
    for (const [key, proof] of culprits) this.tied.set(key, proof);
    this.clash ??= collision;
    return culprits.length > 0;
  }
}

/** The weakest default in a proof. */
export function reliabilityOf(proof: Proof): Reliability | undefined {
  const used = steps(proof).flatMap(({ rule, from: [premise] }) =>
    rule === "default" && premise?.claim.kind === "likely" ? [premise.claim.reliability] : [],
  );
  return RELIABILITIES.findLast((reliability) => used.includes(reliability));
}

/** A level for each reliability in use, the most reliable first. */
export function defaultLevels(inquiry: Inquiry, focus: readonly number[], most = MAX_DEFAULTS): Level[] {
  const { engine, points, store } = inquiry.theory;
  if (points.opaque.length === 0) return [];
  const defaults = points.opaque.flatMap(({ predicate, template: { formula } }) =>
    formula.kind === "likely" ? [{ predicate, rank: RELIABILITIES.indexOf(formula.reliability) }] : [],
  );
  const ranks = [...new Set(defaults.map(({ rank }) => rank))].sort();
  return ranks.map((weakest) => (taken) => {
    const found = new Map<string, Proof>();
    const explainer = new Explainer();
    for (const { predicate } of defaults.filter(({ rank }) => rank <= weakest)) {
      const input = engine.solve(predicate, []);
      const near = input.rows.size > most ? neighbourhood(store, focus) : undefined;
      for (let row = 0; row < input.rows.size; row++) {
        const values = input.rows.row(row);
        if (!store.isCurrent(values) || (near && !values.some((id) => near.has(id)))) continue;
        const claim = predicate.claim(store.terms(values));
        const key = formulaKey(claim);
        if (claim.kind !== "likely" || taken(key)) continue;
        found.set(key, { claim: claim.body, rule: "default", from: [explainer.explain({ input, row })] });
      }
    }
    return found;
  });
}

/** The names that are known to be in a class that describes them, or in one of several. */
function described(theory: Theory, presumed: NonNullable<Options["presumed"]>): Set<number> {
  const { store, network, engine } = theory;
  const describes = ({ key, arity }: Predicate): boolean =>
    key !== undefined && arity > 0 && presumed.describes(key, arity);
  const ids = new Set<number>();
  for (const { arity, rows } of store.predicates.all().filter(describes)) {
    for (let row = 1; row <= rows.size; row++) ids.add(rows.cells[row * arity - 1]!);
  }
  for (const { literals, role } of network.constraints) {
    for (const { predicate, positive, args } of role === "known" ? literals : []) {
      if (!positive || args.some((arg) => arg < 0) || !describes(predicate)) continue;
      const row = args.map((id) => store.symbols.canonical(id));
      const eitherWay = literals.every(
        (other) => other.positive && other.args.at(-1) === args.at(-1) && describes(other.predicate),
      );
      if (eitherWay || engine.holds(predicate, row)) ids.add(row.at(-1)!);
    }
  }
  return ids;
}

/** The level that presumes a class of named individuals, if that could bear on the formula. */
export function presumedLevel(
  theory: Theory,
  presumed: Options["presumed"],
  formula: Formula,
): Level | undefined {
  if (!presumed) return undefined;
  const { store, network } = theory;
  const { points, collides } = network.reach([store.predicate(presumed.predicate, 1)]);
  const reached = (part: Formula): boolean =>
    part.kind === "atom" && points.has(store.predicate(part.predicate, part.args.length));
  if (
    !collides &&
    !contains(formula, reached) &&
    !theory.points.opaque.some(({ predicate }) => points.has(predicate))
  )
    return undefined;
  const excluded = described(theory, presumed);
  const names = [...new Set([...store.everything(), ...objectsIn(theory, formula)])].filter(
    (id) => !excluded.has(id) && store.symbols.isRigid(id) && store.symbols.term(id).kind === "name",
  );
  const proofOf = (id: number): Proof => ({
    claim: atom(presumed.predicate, store.symbols.term(id)),
    rule: "presumed",
    from: [],
  });
  return (taken) => new Map(names.filter((id) => !taken(`${id}`)).map((id) => [`${id}`, proofOf(id)]));
}
