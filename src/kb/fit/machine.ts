/** The FIT interpreter: its data base, its permanent variables and its budgets. */
import { type Binding, type Bindings, filled, NO_BINDINGS } from "./bindings.js";
import { Halt, MAX_CALL_DEPTH, MAX_NESTING, MAX_STEPS, type Stop } from "./budget.js";
import { branches, type Choice, distinct, FAILURE, type Work } from "./choice.js";
import { type Candidates, resolve } from "./conflict.js";
import { bySpecificity, type Definition, Definitions, unmarked } from "./definitions.js";
import { definitionOf, evaluateAll } from "./evaluation.js";
import { type Expression, keyOf, type List, list, variablesIn } from "./expression.js";
import { locally } from "./fitting.js";
import { primitives } from "./primitives.js";
import type { Engine, Facts, Scope, Width } from "./scope.js";

export type Evaluated = { readonly choice: Choice } | { readonly stopped: Stop; readonly culprit: string };

export class Machine implements Engine {
  readonly permanent = new Map<string, Binding>();
  private readonly definitions = new Definitions();
  private readonly primitives = primitives();
  // These three hold only while the data base is unchanged.
  private readonly results = new Map<string, Choice>();
  private readonly ranked = new Map<string, Candidates>();
  private readonly widths = new Map<string, Width | undefined>();
  private steps = 0;
  private depth = 0;

  /** Without `facts`, assertions are kept here as the patterns that they are. */
  constructor(private readonly facts?: Facts) {}

  /** Evaluates a top-level expression. If it has just one result, its bindings become permanent. */
  run(expression: Expression): Evaluated {
    this.steps = 0;
    this.depth = 0;
    try {
      const { secure, reva } = unmarked(expression);
      if ((secure || reva) && expression.kind === "marked" && expression.mark !== "'") {
        this.define(definitionOf(expression));
        return { choice: { values: [], bindings: NO_BINDINGS } };
      }
      const choice = distinct(
        drive(this.evaluate([expression], { engine: this, locals: NO_BINDINGS }, NO_BINDINGS)),
      );
      if (!branches(choice)) {
        for (const [key, { variable, values }] of choice.bindings) {
          this.permanent.set(key, { variable, values: filled(values, choice.bindings) });
        }
      }
      return { choice };
    } catch (error) {
      if (error instanceof Halt) return { stopped: error.reason, culprit: error.culprit };
      throw error;
    } finally {
      this.changed();
    }
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS) throw new Halt("steps");
  }

  list(items: readonly Expression[]): List {
    const made = list(items);
    if (made.depth > MAX_NESTING) throw new Halt("nesting");
    this.spend(made.size >> 3);
    return made;
  }

  functionWidth(name: string): Width | undefined {
    if (!this.widths.has(name)) this.widths.set(name, this.measure(name));
    return this.widths.get(name);
  }

  /** A match may leave a list in a variable that shares its name with a function. The function comes first. */
  namedFitter(name: string): Expression | undefined {
    if (this.definitions.defines(name) || this.primitives.has(name)) return undefined;
    const values = this.permanent.get(name)?.values;
    return values?.length === 1 && values[0]?.kind !== "atom" ? values[0] : undefined;
  }

  define(definition: Definition): void {
    const { pattern, body, secure, reva } = definition;
    const ground = !body && !secure && !reva && variablesIn(pattern).length === 0;
    this.definitions.add(
      ground && this.facts?.store(pattern) ? { ...definition, fact: pattern } : definition,
    );
    this.changed();
  }

  evaluate(expressions: readonly Expression[], scope: Scope, bindings: Bindings): Work {
    return evaluateAll(expressions, scope, bindings);
  }

  call(fittee: List, bindings: Bindings): Work {
    return locally([fittee], bindings, ([renamed]) =>
      this.remembering(renamed?.kind === "list" ? renamed : fittee),
    );
  }

  private *remembering(fittee: List): Work {
    const key = keyOf(fittee.items);
    const known = this.results.get(key);
    if (known) return known;
    if (++this.depth > MAX_CALL_DEPTH) throw new Halt("call-depth");
    const result = yield* resolve(fittee, this.candidates(fittee), this);
    this.depth--;
    this.results.set(key, result);
    return result;
  }

  private measure(name: string): Width | undefined {
    if (this.definitions.defines(name) || this.namedFitter(name)) return [0, Infinity];
    const primitive = this.primitives.get(name);
    if (primitive) return [primitive.least, primitive.most];
    return this.facts?.knows(name, 1) ? [1, 1] : undefined;
  }

  private candidates({ items }: List): Candidates {
    const name = items[0]?.kind === "atom" ? items[0].key : undefined;
    const key = `${items.length} ${name ?? ""}`;
    const known = this.ranked.get(key);
    if (known) return known;
    const isFunction = (word: string): boolean => this.functionWidth(word) !== undefined;
    const acts = (fact: List): boolean =>
      fact.items.some((item, at) => at > 0 && (item.kind !== "atom" || isFunction(item.key))) &&
      !!this.facts?.retrieve(fact).length;
    const definitions = this.definitions.candidates(name).filter(({ fact }) => !fact || acts(fact));
    const rank = (secure: boolean): Definition[][] =>
      bySpecificity(
        definitions.filter((definition) => definition.secure === secure),
        isFunction,
      );
    const candidates = {
      secure: rank(true).flat(),
      facts: name !== undefined && this.facts?.knows(name, items.length - 1) ? this.facts : undefined,
      levels: rank(false),
      primitive: name === undefined ? undefined : this.primitives.get(name),
    };
    this.ranked.set(key, candidates);
    return candidates;
  }

  private changed(): void {
    for (const cache of [this.results, this.ranked, this.widths]) cache.clear();
  }
}

/** Recursion that makes no call, as of a TRAFO fitted to itself, is caught by the height of the stack. */
function drive(work: Work): Choice {
  const stack = [work];
  let result: Choice = FAILURE;
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const step: IteratorResult<Work, Choice> = top.next(result);
    if (step.done) {
      result = step.value;
      stack.pop();
    } else if (stack.push(step.value) > 5 * MAX_CALL_DEPTH) throw new Halt("call-depth");
  }
  return result;
}
