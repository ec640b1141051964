/** The points that stand for subformulas. Each is made once, with the constraints that give it meaning. */
import { not, variable } from "../logic/build.js";
import type { AtLeast, Formula, Quantified } from "../logic/formula.js";
import { formulaKey } from "../logic/key.js";
import { contains, instantiate } from "../logic/traverse.js";
import type { Premise } from "../proof/premise.js";
import type { Proof } from "../proof/proof.js";
import { subsumes } from "../relational/subsume.js";
import { Predicate } from "../store/predicate.js";
import { assemble } from "./assemble.js";
import { attitudeAxiom, countAxiom, inheritanceAxiom } from "./axioms.js";
import { generatorCheck } from "./checks.js";
import {
  type Clausifier,
  clausify,
  type Item,
  isCompoundDenial,
  type Placed,
  type Reading,
  type Scope,
} from "./clausify.js";
import { type Constraint, isPositiveAtom } from "./constraint.js";
import { lookout } from "./lookout.js";
import { fill, hole, overTerms, overVariables, type Template } from "./template.js";
import type { Theory } from "./theory.js";

export interface Point {
  readonly predicate: Predicate;
  readonly template: Template;
}

/** A point that is labelled wherever the rules show its formula to hold. */
export interface Goal extends Point {
  /** Whether the rules find every answer, once no open instance can add to what the formula reads. */
  exact: boolean;
}

const NO_SCOPE: Scope = new Map();

function scopeOf({ holes }: Template): Scope {
  return new Map(holes.map((name) => [name, { name: undefined }]));
}

function item({ predicate, template }: Point, scope: Scope, positive: boolean): Item {
  return {
    kind: "atom",
    predicate,
    terms: template.holes.map(variable),
    positive,
    condition: !positive,
    scope,
  };
}

function existentialIn(formula: Formula): Quantified | undefined {
  if (formula.kind === "not") return formula.body.kind === "forall" ? formula.body : undefined;
  return formula.kind === "exists" ? formula : undefined;
}

export class Points {
  /** The attitudes, defaults and large counts. */
  readonly opaque: Point[] = [];
  /** The goals that some constraint asks to be known, or not known. */
  readonly sought = new Map<Predicate, Goal>();
  private readonly made = new Map<string, Point>();

  constructor(private readonly theory: Theory) {}

  /** Adds a closed formula's clauses. */
  constrain(basis: Premise, formula: Formula, role: Constraint["role"]): void {
    const reading = this.theory.closed && role === "known" ? "closed" : "classical";
    for (const constraint of this.constraintsOf(basis, formula, role, this.clausifier(reading)))
      this.theory.impose(constraint);
    if (reading === "classical" && role === "known" && contains(formula, isCompoundDenial))
      this.addShortcuts(basis, formula);
  }

  private constraintsOf(
    basis: Premise,
    formula: Formula,
    role: Constraint["role"],
    to: Clausifier,
  ): Constraint[] {
    const drafts = clausify(to, formula, { positive: true, condition: false, scope: NO_SCOPE });
    return drafts.map((draft) => assemble(this.theory.store, draft, basis, role));
  }

  /**
   * "Whoever owns no house" is met by "Chen owns no house" only through a search, for each person
   * anew. With a point for the denial itself, the two also meet in a plain rule. That adds nothing
   * to what follows, but lets the rules find it.
   */
  private addShortcuts(basis: Premise, formula: Formula): void {
    const denials = new Set<Predicate>();
    const opaque = (part: Formula): Placed => {
      const placed = this.opaquePoint(part);
      if (isCompoundDenial(part)) denials.add(placed.predicate);
      return placed;
    };
    for (const constraint of this.constraintsOf(basis, formula, "known", {
      ...this.clausifier("classical"),
      opaque,
      shortcuts: true,
    })) {
      const { literals } = constraint;
      const isRule =
        literals.filter(isPositiveAtom).length === 1 &&
        literals.every(({ kind, positive }) => kind === "atom" || !positive);
      if (isRule && literals.some(({ predicate }) => denials.has(predicate)))
        this.theory.impose(constraint, false);
    }
  }

  private clausifier(reading: Reading, goal?: Goal): Clausifier {
    const common = {
      store: this.theory.store,
      reading,
      opaque: (formula: Formula) => this.opaquePoint(formula),
      implied: (formula: Formula) => {
        const template = overVariables(formula);
        const inner = this.goal(template, reading);
        if (goal && !inner.exact) goal.exact = false;
        return { predicate: inner.predicate, terms: template.terms };
      },
      lookout: (claim: Formula, sought: Formula, expected: boolean) =>
        lookout(this.theory, reading, claim, sought, expected),
    };
    if (!goal) return { ...common, implying: (formula) => this.implying(formula, reading) };
    return {
      ...common,
      omitted: () => {
        goal.exact = false;
      },
    };
  }

  private make<T extends Point>(
    purpose: string,
    template: Template,
    create: (point: Point) => T,
    define: (point: T) => void,
  ): T {
    const key = `${purpose} ${template.holes.length} ${formulaKey(template.formula)}`;
    const known = this.made.get(key);
    if (known) return known as T;
    const point = create({
      predicate: new Predicate(template.holes.length, (args) => fill(template, args)),
      template,
    });
    this.made.set(key, point);
    this.theory.network.trail.record(() => this.made.delete(key));
    define(point);
    return point;
  }

  goal(template: Template, reading: Reading): Goal {
    const { store, network } = this.theory;
    const define = (goal: Goal): void => {
      const scope = scopeOf(template);
      for (const draft of clausify(this.clausifier(reading, goal), template.formula, {
        positive: false,
        condition: true,
        scope,
      })) {
        const constraint = assemble(store, [...draft, item(goal, scope, true)], undefined, "goal");
        const negative = constraint.literals
          .slice(0, -1)
          .some(({ kind, positive }) => kind === "atom" && positive);
        if (negative) goal.exact = false;
        network.add(reading === "possible" ? { ...constraint, lenient: true } : constraint);
      }
    };
    return this.make(reading, template, (point) => ({ ...point, exact: true }), define);
  }

  seek(template: Template, reading: Reading): Goal {
    const goal = this.goal(template, reading);
    if (!this.sought.has(goal.predicate)) {
      this.sought.set(goal.predicate, goal);
      this.theory.network.trail.record(() => this.sought.delete(goal.predicate));
    }
    return goal;
  }

  /** Makes the point's labels imply what they say. */
  private unfold(point: Point, reading: Reading): void {
    const scope = scopeOf(point.template);
    for (const draft of clausify(this.clausifier(reading), point.template.formula, {
      positive: true,
      condition: false,
      scope,
    })) {
      this.theory.impose(
        assemble(this.theory.store, [item(point, scope, false), ...draft], undefined, "known"),
      );
    }
  }

  private implying(formula: Formula, reading: Reading): Placed {
    const template = overVariables(formula);
    const quantifier = existentialIn(template.formula);
    const define = (point: Point): void =>
      quantifier ? this.generate(point, quantifier, reading) : this.unfold(point, reading);
    return {
      predicate: this.make(`implying ${reading}`, template, (point) => point, define).predicate,
      terms: template.terms,
    };
  }

  private generate({ predicate, template }: Point, quantifier: Quantified, reading: Reading): void {
    const { network, store, watch } = this.theory;
    const name = hole(template.holes.length);
    const body = instantiate(quantifier, variable(name));
    const formula = quantifier.kind === "exists" ? body : not(body);
    const of: Template = { formula, holes: [...template.holes, name], terms: [] };
    const example = new Predicate(of.holes.length, (args) => fill(of, args));
    this.unfold({ predicate: example, template: of }, reading);
    network.link(predicate, example);
    network.link(predicate, store.things);
    const met = this.goal(template, "classical").predicate;
    watch.add(
      generatorCheck({
        exists: predicate,
        example,
        met,
        brings: (way) => network.rulesFor(met).some((rule) => subsumes(rule, way)),
      }),
    );
  }

  private opaquePoint(formula: Formula): Placed {
    const template = overTerms(formula);
    const define = (point: Point): void => {
      this.opaque.push(point);
      this.theory.network.trail.record(() => this.opaque.pop());
      for (const axiom of this.axiomsFor(point)) {
        for (const constraint of this.constraintsOf(
          axiom,
          axiom.claim,
          "known",
          this.clausifier("classical"),
        ))
          this.theory.impose(constraint);
      }
    };
    return {
      predicate: this.make("opaque", template, (point) => point, define).predicate,
      terms: template.terms,
    };
  }

  private axiomsFor(point: Point): Proof[] {
    const { formula } = point.template;
    if (formula.kind === "believes" || formula.kind === "knows") return [attitudeAxiom(formula)];
    if (formula.kind === "inherits") return [inheritanceAxiom()];
    return formula.kind === "at-least" ? this.count(point, formula) : [];
  }

  private count({ predicate, template }: Point, formula: AtLeast): Proof[] {
    const members = overVariables(formula.body, [...template.holes, formula.variable]);
    this.theory.network.addTally(predicate, {
      member: this.goal(members, "classical").predicate,
      count: formula.count,
    });
    const family = formulaKey({ ...formula, count: 0 });
    const relatives = this.opaque.flatMap(({ template: { formula: other } }) =>
      other.kind === "at-least" &&
      other.count !== formula.count &&
      formulaKey({ ...other, count: 0 }) === family
        ? [other]
        : [],
    );
    const between = (other: AtLeast): Proof =>
      other.count > formula.count ? countAxiom(other, formula.count) : countAxiom(formula, other.count);
    return [countAxiom(formula, 2), ...relatives.map(between)];
  }
}
