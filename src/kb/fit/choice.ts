/** Non-determinism: no result, one, or several in a DEPTH (ranked) or BREADTH (unranked) expression. */
import type { Bindings } from "./bindings.js";
import { atom, type Expression, keyOf, list } from "./expression.js";

/** Boley's GLOBAL expression: values proper, and the bindings made on the way to them. */
export interface Success {
  readonly values: readonly Expression[];
  readonly bindings: Bindings;
}

interface Alternatives<Leaf> {
  readonly order: "DEPTH" | "BREADTH";
  readonly parts: readonly Choice<Leaf>[];
}

export type Choice<Leaf = Success> = Leaf | Alternatives<Leaf>;

/** A computation that hands deep recursion to the machine, so that it needs no deep call stack. */
export interface Work<Value = Choice> extends Generator<Work, Value, Choice> {}

/** The failure signal jF. */
export const FAILURE: Alternatives<never> = { order: "BREADTH", parts: [] };

export function branches<Leaf extends object>(choice: Choice<Leaf>): choice is Alternatives<Leaf> {
  return "order" in choice;
}

export function success(values: readonly Expression[] | undefined, bindings: Bindings | undefined): Choice {
  return values && bindings ? { values, bindings } : FAILURE;
}

export function successes(choice: Choice): Success[] {
  return branches(choice) ? choice.parts.flatMap(successes) : [choice];
}

export function choose<Leaf extends object>(
  order: Alternatives<Leaf>["order"],
  choices: readonly Choice<Leaf>[],
): Choice<Leaf> {
  const parts: Choice<Leaf>[] = [];
  for (const choice of choices) {
    if (branches(choice) && (choice.order === order || choice === FAILURE)) {
      for (const part of choice.parts) parts.push(part);
    } else parts.push(choice);
  }
  return parts.length > 1 ? { order, parts } : (parts[0] ?? FAILURE);
}

export function mapChoice<From extends object, To extends object>(
  choice: Choice<From>,
  change: (leaf: From) => Choice<To>,
): Choice<To> {
  if (!branches(choice)) return change(choice);
  return choose(
    choice.order,
    choice.parts.map((part) => mapChoice(part, change)),
  );
}

/** Carries on from every result. */
export function* onward<From extends object, To extends object>(
  choice: Choice<From>,
  next: (leaf: From) => Work<Choice<To>>,
): Work<Choice<To>> {
  if (!branches(choice)) return yield* next(choice);
  const parts: Choice<To>[] = [];
  for (const part of choice.parts) parts.push(yield* onward(part, next));
  return choose(choice.order, parts);
}

/** Keeps the first of equal results. */
export function distinct(choice: Choice): Choice {
  if (!branches(choice)) return choice;
  const seen = new Set<string>();
  return mapChoice(choice, (leaf: Success): Choice => {
    const settings = [...leaf.bindings].map(([name, { values }]) => `${name}=${keyOf(values)}`);
    const key = JSON.stringify([keyOf(leaf.values), settings.sort()]);
    return seen.has(key) || !seen.add(key) ? FAILURE : leaf;
  });
}

/** The results as FIT writes them. A lone result is its values alone. */
export function written(choice: Choice): readonly Expression[] {
  if (!branches(choice)) return choice.values;
  if (choice === FAILURE) return [atom("jF")];
  const parts = choice.parts.flatMap((part) => {
    if (branches(part) || (part.bindings.size === 0 && part.values.length === 1)) return written(part);
    const settings = [...part.bindings.values()].map(({ variable, values }) =>
      list([{ ...variable, mark: ">" }, ...values]),
    );
    return list([atom("GLOBAL"), list(settings), ...part.values]);
  });
  return [list([atom(choice.order), ...parts])];
}
