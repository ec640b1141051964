/** The computed conditions, as steps of a join: van Emden's virtual relations. */
import type { Term } from "../logic/formula.js";
import type { Operator } from "../logic/rational.js";
import { calculate, ordered } from "../logic/values.js";
import type { Test } from "./rule.js";
import type { Runner } from "./table.js";

/** Continues a join. Returns true to stop the whole of it. */
export type Step = () => boolean;

function isZero(term: Term): boolean {
  return term.kind === "amount" && term.value.numerator === 0n;
}

/** The operand that gives `result` together with the known one. */
function undo(operator: Operator, known: Term, knownIsLeft: boolean, result: Term): Term | undefined {
  switch (operator) {
    case "+":
      return calculate("-", result, known);
    case "*":
      return calculate("/", result, known);
    case "-":
      return knownIsLeft ? calculate("-", known, result) : calculate("+", result, known);
    case "/":
      return knownIsLeft ? calculate("/", known, result) : calculate("*", result, known);
    case "mod":
      return undefined;
  }
}

/** `slots` are the registers of the test's arguments, and `bound` says which have values by then. */
export function testStep(
  test: Test,
  slots: readonly number[],
  bound: readonly boolean[],
  registers: Int32Array,
  runner: Runner,
  next: Step,
): Step {
  const { symbols } = runner;
  const [a, b, c] = slots as [number, number, number];
  const term = (slot: number): Term => symbols.term(registers[slot]!);
  /** Gives an argument its value or, if it has one already, compares. */
  const put = (place: number, value: number): boolean => {
    const slot = slots[place]!;
    if (bound[place] || slots.indexOf(slot) < place) return registers[slot] === value;
    registers[slot] = value;
    return true;
  };
  switch (test.kind) {
    case "same":
      return bound[0] ? () => put(1, registers[a]!) && next() : () => put(0, registers[b]!) && next();
    case "apart":
      return () => registers[a] !== registers[b] && next();
    case "differ":
      return () => symbols.differ(registers[a]!, registers[b]!) && next();
    case "ordered":
      return () => test.results.includes(ordered(test.operator, term(a), term(b))) && next();
    case "known":
      return () => {
        const row = slots.map((slot) => registers[slot]!);
        if (test.expected) return runner.knows(test.predicate, row) && next();
        return !row.some((id) => runner.isVague(id)) && runner.doubts(test.predicate, row) && next();
      };
    case "calculate":
      return () => {
        if (!bound[0] || !bound[1]) {
          const operand = undo(test.operator, term(bound[0] ? a : b), bound[0]!, term(c));
          if (test.operator === "*" && !operand && isZero(term(c))) runner.skipsSolutions();
          if (!operand) return false;
          registers[bound[0] ? b : a] = symbols.intern(operand);
        }
        const result = calculate(test.operator, term(a), term(b));
        runner.tick();
        return result !== undefined && put(2, symbols.intern(result)) && next();
      };
    case "construct": {
      const last = slots.length - 1;
      const partSlots = slots.slice(0, last);
      if (!bound[last]) {
        const parts = (): number[] => partSlots.map((slot) => registers[slot]!);
        return () => put(last, symbols.compound(test.functor, parts())) && next();
      }
      return () => {
        const whole = term(slots[last]!);
        if (whole.kind !== "compound" || whole.functor !== test.functor || whole.args.length !== last)
          return false;
        return symbols.parts(registers[slots[last]!]!)!.every((part, place) => put(place, part)) && next();
      };
    }
  }
}
