/** FEVAL: what an expression evaluates to. */
import { assign, type Bindings, filled } from "./bindings.js";
import { Halt } from "./budget.js";
import { type Choice, choose, FAILURE, mapChoice, onward, type Success, type Work } from "./choice.js";
import { type Definition, unmarked } from "./definitions.js";
import {
  type Expression,
  isAtom,
  type List,
  marked,
  replaceVariables,
  show,
  sides,
  transformerOf,
  variablesIn,
} from "./expression.js";
import { fit, pull, runBody } from "./fitting.js";
import { together } from "./parallel.js";
import type { Scope } from "./scope.js";

type Values = readonly Expression[];

export function evaluateAll(expressions: Values, scope: Scope, bindings: Bindings): Work {
  const [only] = expressions;
  if (only && expressions.length === 1) return evaluate(only, scope, bindings);
  const tasks = expressions.map((expression) => ({
    about: [expression],
    run: (before: Bindings): Work => evaluate(expression, scope, before),
  }));
  return together(tasks, scope.engine, bindings);
}

function* evaluate(expression: Expression, scope: Scope, bindings: Bindings): Work {
  if (expression.kind === "list") return yield evaluateList(expression, scope, bindings);
  if (expression.kind === "variable" && (expression.mark === "<" || expression.mark === "`")) {
    return { values: pull(expression, scope, bindings), bindings };
  }
  if (isAtom(expression, "jf")) return FAILURE;
  const quoted = expression.kind === "marked" && expression.mark === "'";
  return { values: filled([quoted ? expression.body : expression], bindings), bindings };
}

function* evaluateList(form: List, scope: Scope, bindings: Bindings): Work {
  const { engine } = scope;
  const [head, ...rest] = form.items;
  engine.spend(1);
  if (!head) return { values: [form], bindings };
  if (head.kind === "marked" && head.mark === ">") {
    engine.define(definitionOf(form));
    return { values: [], bindings };
  }
  const special = head.kind === "atom" ? specialForm(head.key, form, scope, bindings) : undefined;
  if (special) return yield* special;
  return yield* onward(yield* evaluateAll([head], scope, bindings), function* (front: Success): Work {
    return yield* onward(yield* evaluateAll(rest, scope, front.bindings), function* (back: Success): Work {
      const [first, ...fittees] = [...front.values, ...back.values];
      const fitter = (first?.kind === "atom" && engine.namedFitter(first.key)) || first;
      if (!fitter) return { values: [engine.list([])], bindings: back.bindings };
      if (fitter.kind === "atom") return yield engine.call(engine.list([fitter, ...fittees]), back.bindings);
      return yield* fit(fitter, fittees, scope, back.bindings);
    });
  });
}

function specialForm(name: string, form: List, scope: Scope, bindings: Bindings): Work | undefined {
  const rest = form.items.slice(1);
  switch (name) {
    case "trafo":
      return evaluate(marked("'", closed(form, scope)), scope, bindings);
    case "global":
      return global(form, scope, bindings);
    case "local":
      return local(form, scope, bindings);
    case "andth":
      return inTurn(rest, scope, bindings);
    case "depth":
    case "breadth":
      return alternatives(name === "depth" ? "DEPTH" : "BREADTH", rest, scope, bindings);
    default:
      return undefined;
  }
}

/** A transformer that is returned as a value keeps the locals that it pulls. */
function closed(form: List, scope: Scope): Expression {
  const own = variablesIn(form).filter(({ mark }) => mark === "?" || mark === ">");
  const [replaced = form] = replaceVariables(form, ({ mark, key }) => {
    if (mark !== "<" || own.some((variable) => variable.key === key)) return undefined;
    return scope.locals.get(key)?.values.map((value) => marked("'", value));
  });
  return replaced.kind === "list" ? scope.engine.list(replaced.items) : replaced;
}

/** An entry of GLOBAL: an adapter, a TRAFO, or a setting such as (>(F ?X) <X). */
export function definitionOf(entry: Expression): Definition {
  const outer = unmarked(entry);
  const [first, ...rest] = outer.core.kind === "list" ? outer.core.items : [];
  const setting = first?.kind === "marked" && first.mark === ">" ? first.body : undefined;
  // A setting's value is the body, so a quote around a lone body is not part of it.
  const [lone] = rest;
  const value = rest.length === 1 && lone?.kind === "marked" && lone.mark === "'" ? [lone.body] : rest;
  const transformer = setting ? { patterns: [setting], body: value } : transformerOf(outer.core);
  const [pattern, ...others] = transformer?.patterns ?? [outer.core];
  const inner = pattern && unmarked(pattern);
  if (inner?.core.kind !== "list" || others.length > 0) throw new Halt("malformed", show(entry));
  return {
    pattern: inner.core,
    ...(transformer ? { body: transformer.body } : {}),
    secure: outer.secure || inner.secure,
    reva: outer.reva || inner.reva,
  };
}

function* global(form: List, scope: Scope, bindings: Bindings): Work {
  const [, entries, ...values] = form.items;
  if (entries?.kind !== "list") throw new Halt("malformed", show(form));
  let united: Bindings | undefined = bindings;
  const definitions: Definition[] = [];
  for (const entry of entries.items) {
    const [first, ...rest] = entry.kind === "list" ? entry.items : [];
    if (first?.kind === "variable" && first.mark === ">") united = united && assign(first, rest, united);
    else definitions.push(definitionOf(entry));
  }
  if (!united) return FAILURE;
  for (const definition of definitions) scope.engine.define(definition);
  return yield* evaluateAll(values, scope, united);
}

function* local(form: List, scope: Scope, bindings: Bindings): Work {
  const { patterns, body } = sides(form);
  const results = yield* onward(yield* evaluateAll(patterns, scope, bindings), (matched: Success) =>
    runBody(body, matched, scope),
  );
  return mapChoice(results, ({ values }: Success): Success => ({ values, bindings }));
}

function* inTurn(expressions: Values, scope: Scope, bindings: Bindings): Work {
  let choice: Choice = { values: [], bindings };
  for (const expression of expressions) {
    choice = yield* onward(choice, (before: Success) => evaluate(expression, scope, before.bindings));
  }
  return choice;
}

function* alternatives(
  order: "DEPTH" | "BREADTH",
  expressions: Values,
  scope: Scope,
  bindings: Bindings,
): Work {
  const parts: Choice[] = [];
  for (const expression of expressions) parts.push(yield* evaluate(expression, scope, bindings));
  return choose(order, parts);
}
