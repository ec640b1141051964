/** Temporary values under the consistent-assignment rule: a variable may be set again, but only alike. */
import {
  type Expression,
  isOpen,
  isRequest,
  keyOf,
  replaceVariables,
  type Variable,
  variablesIn,
} from "./expression.js";

export interface Binding {
  readonly variable: Variable;
  readonly values: readonly Expression[];
}

export type Bindings = ReadonlyMap<string, Binding>;

export const NO_BINDINGS: Bindings = new Map();

/** Fills in the requests that have been answered. */
export function filled(expressions: readonly Expression[], bindings: Bindings): readonly Expression[] {
  if (bindings.size === 0 || !expressions.some(isOpen)) return expressions;
  return expressions.flatMap((expression) =>
    replaceVariables(expression, (variable) => {
      const values = variable.mark === "|?" ? bindings.get(variable.key)?.values : undefined;
      return values && filled(values, bindings);
    }),
  );
}

/** Undefined if the variable already has other values. */
export function assign(
  variable: Variable,
  values: readonly Expression[],
  bindings: Bindings,
): Bindings | undefined {
  const old = bindings.get(variable.key);
  if (old) return unite(old.values, values, bindings);
  const requests = filled(values, bindings).filter(isOpen).flatMap(variablesIn).filter(isRequest);
  if (requests.some((request) => request.key === variable.key)) return undefined;
  return new Map(bindings).set(variable.key, { variable, values });
}

/** Makes two sequences equal by answering the requests in them. Undefined if they cannot be. */
export function unite(
  left: readonly Expression[],
  right: readonly Expression[],
  bindings: Bindings,
): Bindings | undefined {
  if (left.length !== right.length) return undefined;
  let united: Bindings | undefined = bindings;
  for (const [index, a] of left.entries()) {
    const b = right[index];
    united = united && b && uniteOne(a, b, united);
  }
  return united;
}

function uniteOne(left: Expression, right: Expression, bindings: Bindings): Bindings | undefined {
  if (left.kind === "atom" && right.kind === "atom") return left.key === right.key ? bindings : undefined;
  if (keyOf(filled([left], bindings)) === keyOf(filled([right], bindings))) return bindings;
  if (isRequest(left)) return assign(left, [right], bindings);
  if (isRequest(right)) return assign(right, [left], bindings);
  if (left.kind !== "list" || right.kind !== "list" || !(left.open || right.open)) return undefined;
  return unite(left.items, right.items, bindings);
}
