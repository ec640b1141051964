/** The functions that FIT takes over from LISP, and its own ID and AB. A predicate returns its argument. */
import { Halt, MAX_DIGITS } from "./budget.js";
import { atom, type Expression, isAtom, keyOf, list } from "./expression.js";

type Values = readonly Expression[];

export interface Primitive {
  readonly least: number;
  readonly most: number;
  /** Undefined is failure. */
  apply(values: Values): Values | undefined;
}

function integer(value: Expression): bigint | undefined {
  return value.kind === "atom" && /^-?\d+$/.test(value.key) ? BigInt(value.key) : undefined;
}

/** A truth value passes the first argument on, or fails. */
function numeric(
  least: number,
  most: number,
  operation: (first: bigint, rest: bigint[]) => bigint | boolean,
): Primitive {
  const apply = (values: Values): Values | undefined => {
    const [first, ...rest] = values.flatMap((value) => integer(value) ?? []);
    if (first === undefined || rest.length + 1 < values.length) return undefined;
    const result = operation(first, rest);
    if (typeof result === "boolean") return result ? values.slice(0, 1) : undefined;
    return [atom(result.toString())];
  };
  return { least, most, apply };
}

function unary(operation: (value: Expression) => Values | false): Primitive {
  return {
    least: 1,
    most: 1,
    apply: ([value]: Values): Values | undefined => (value && operation(value)) || undefined,
  };
}

function sum(numbers: bigint[]): bigint {
  return numbers.reduce((a, b) => a + b, 0n);
}

function product(numbers: bigint[]): bigint {
  const digits = numbers.reduce((total, number) => total + number.toString().length, 0);
  if (digits > MAX_DIGITS) throw new Halt("digits");
  return numbers.reduce((a, b) => a * b, 1n);
}

function append(values: Values): Values | undefined {
  const lists = values.filter((value) => value.kind === "list");
  return lists.length === values.length ? [list(lists.flatMap(({ items }) => items))] : undefined;
}

function cons([first, rest]: Values): Values | undefined {
  return first && rest?.kind === "list" ? [list([first, ...rest.items])] : undefined;
}

function equal(values: Values): Values | undefined {
  return keyOf(values.slice(0, 1)) === keyOf(values.slice(1)) ? values.slice(0, 1) : undefined;
}

export function primitives(): ReadonlyMap<string, Primitive> {
  return new Map(
    Object.entries({
      id: unary((value) => [value]),
      ab: unary(() => []),
      not: unary((value) => (isAtom(value, "t") ? [atom("F")] : isAtom(value, "f") && [atom("T")])),
      atom: unary((value) => value.kind === "atom" && [value]),
      numberp: unary((value) => integer(value) !== undefined && [value]),
      car: unary((value) => value.kind === "list" && value.items.length > 0 && value.items.slice(0, 1)),
      cdr: unary((value) => value.kind === "list" && value.items.length > 0 && [list(value.items.slice(1))]),
      cons: { least: 2, most: 2, apply: cons },
      equal: { least: 2, most: 2, apply: equal },
      list: { least: 0, most: Infinity, apply: (values: Values): Values => [list(values)] },
      append: { least: 1, most: Infinity, apply: append },
      add1: numeric(1, 1, (n) => n + 1n),
      sub1: numeric(1, 1, (n) => n - 1n),
      zerop: numeric(1, 1, (n) => n === 0n),
      plus: numeric(1, Infinity, (n, rest) => n + sum(rest)),
      difference: numeric(1, Infinity, (n, rest) => n - sum(rest)),
      times: numeric(1, Infinity, (n, rest) => product([n, ...rest])),
      quotient: numeric(1, Infinity, (n, rest) => !rest.includes(0n) && n / product(rest)),
      remainder: numeric(2, 2, (n, [divisor]) => !!divisor && n % divisor),
      lessp: numeric(2, 2, (n, rest) => n < sum(rest)),
      greaterp: numeric(2, 2, (n, rest) => n > sum(rest)),
    }),
  );
}
