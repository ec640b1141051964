/**
 * A box of discourse representation theory: the things introduced so far, and what is said of them.
 * An indefinite adds a variable to the box it stands in. Whether that comes out as "some" or "every"
 * depends on how the box is closed, which is how "if a farmer owns a donkey" speaks of every donkey.
 */
import { and, exists, forall, implies, not, or } from "../../../kb/logic/build.js";
import type { Formula, Term, Variable } from "../../../kb/logic/formula.js";
import { substitute } from "../../../kb/logic/traverse.js";
import type { Connective, NounPhrase } from "../syntax/tree.js";

/** Where the question words of a question gather. */
export interface Inquiry {
  readonly scope: Scope;
  readonly answers: Map<NounPhrase, Variable>;
}

export interface Setting {
  /** In a condition or a restriction, where "any" is "some" and a description need not refer. */
  readonly condition: boolean;
  readonly negated: boolean;
  /** In a conclusion or a view, where an indefinite subject is not general. */
  readonly embedded: boolean;
  /** Where a letter that is new becomes a variable. Outside a rule there is none, and it is a name. */
  readonly letters?: Scope | "conclusion" | undefined;
  /** What the gap in a relative clause or a question stands for. */
  readonly gap?: { readonly term: Term } | { readonly phrase: NounPhrase } | undefined;
  readonly inquiry?: Inquiry | undefined;
  /** Who "each other" stands for. */
  readonly others?: readonly Term[];
  /** The subject of the verb that a clause hangs from. A pronoun that opens the clause is likeliest to be it. */
  readonly topic?: Term;
}

export class Scope {
  variables: string[] = [];
  conditions: Formula[] = [];

  constructor(
    public setting: Setting,
    /** What is introduced there can be referred to here. */
    readonly outer?: Scope,
  ) {}

  nested(changes?: Partial<Setting>): Scope {
    return new Scope(changes ? { ...this.setting, ...changes } : this.setting, this);
  }

  sees(other: Scope): boolean {
    return other === this || (this.outer?.sees(other) ?? false);
  }

  /** Runs `body` in this box under a changed setting. */
  with(changes: Partial<Setting>, body: () => void): void {
    const before = this.setting;
    this.setting = { ...before, ...changes };
    body();
    this.setting = before;
  }

  add(formula: Formula): void {
    this.conditions.push(formula);
  }

  /** "a cat named Felix" is Felix, so its variable is not needed. */
  private nameVariables(free: readonly string[]): void {
    for (const condition of this.conditions) {
      if (condition.kind !== "equal" || condition.left.kind !== "variable" || condition.right.kind !== "name")
        continue;
      const { name } = condition.left;
      if (!this.variables.includes(name) || free.includes(name) || this.conditions.length === 1) continue;
      const values = new Map([[name, condition.right]]);
      this.variables = this.variables.filter((other) => other !== name);
      this.conditions = this.conditions
        .filter((other) => other !== condition)
        .map((other) => substitute(other, values));
      this.nameVariables(free);
      return;
    }
  }

  /** Leaves free the variables named. */
  close(free: readonly string[] = []): Formula {
    if (!this.outer) this.nameVariables(free);
    return exists(
      this.variables.filter((name) => !free.includes(name)),
      and(...this.conditions),
    );
  }

  /** Closes this box as the condition of a rule. */
  implying(conclusion: Formula): Formula {
    // "has no wings" leaves nothing to deny but the condition itself.
    const never =
      conclusion.kind === "not" && conclusion.body.kind === "and" && conclusion.body.parts.length === 0;
    if (never) return not(this.close());
    return forall(
      this.variables,
      this.conditions.length > 0 ? implies(and(...this.conditions), conclusion) : conclusion,
    );
  }

  /** The formula of a box of its own inside this one. */
  inner(fill: (scope: Scope) => void, changes?: Partial<Setting>): Formula {
    const scope = this.nested(changes);
    fill(scope);
    return scope.close();
  }

  deny(fill: (scope: Scope) => void): void {
    this.add(not(this.inner(fill, { negated: !this.setting.negated })));
  }

  /** The parts of "and" share this box, so that each can refer to those before it. */
  connect<Part>(
    connective: Connective,
    parts: readonly Part[],
    fill: (part: Part, scope: Scope) => void,
  ): void {
    if (connective === "and") {
      for (const part of parts) fill(part, this);
    } else if (connective === "nor") {
      for (const part of parts) this.deny((scope) => fill(part, scope));
    } else {
      const choices = parts.map((part) => this.inner((scope) => fill(part, scope)));
      this.add(or(...choices));
      if (connective === "xor") this.add(not(and(...choices)));
    }
  }
}

export function outermost(): Scope {
  return new Scope({ condition: false, negated: false, embedded: false });
}
