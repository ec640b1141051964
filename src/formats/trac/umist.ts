/** The functions of the host language that touch nothing but strings and forms. */
import { figure } from "../../nl/write/words.js";
import { Refusal } from "../notations/ledger.js";
import type { Forms } from "./forms.js";
import { complement, elements, unique, unprotect } from "./sets.js";

const MAX_DIGITS = 100_000;

export type Primitive = (args: readonly string[]) => string;

/** The null string counts as zero. */
function integer(text = ""): bigint {
  if (!/^\s*(?:[+-]?\d+\s*)?$/.test(text))
    throw new Refusal(`"${unprotect(text).slice(0, 40)}" is not an integer.`);
  if (text.length > MAX_DIGITS)
    throw new Refusal(`A number may have at most ${figure(MAX_DIGITS)} digits.`, "digits");
  return BigInt(text);
}

function divide([top, bottom, otherwise]: readonly string[]): string {
  if (integer(bottom) !== 0n) return String(integer(top) / integer(bottom));
  if (otherwise === undefined) throw new Refusal("This divides by zero.");
  return otherwise;
}

function fromHex([digits = ""]: readonly string[]): string {
  if (!/^(?:[\da-f]{2})*$/i.test(digits)) throw new Refusal("XTC takes pairs of hexadecimal digits.");
  return Buffer.from(digits, "hex").toString("latin1");
}

/** A set is the function's value or, if a name is given, is stored under it. */
export function dispose(set: readonly string[], name: string | undefined, forms: Forms): string {
  if (!name) return set.join(";");
  forms.define(name, set.join(";"));
  return "";
}

export function nullValued(effect: (args: readonly string[]) => void): Primitive {
  return (args) => {
    effect(args);
    return "";
  };
}

export function umistFunctions(forms: Forms): Record<string, Primitive> {
  const setOperation =
    (operation: (a: string[], b: string[]) => string[]): Primitive =>
    ([a = "", b = "", name]) =>
      dispose(unique(operation(elements(a), elements(b))), name, forms);
  return {
    DS: nullValued(([name = "", text = ""]) => forms.define(name, text)),
    SS: nullValued(([name = "", ...patterns]) => forms.segment(name, patterns)),
    DD: nullValued((names) => {
      for (const name of names) forms.delete(name);
    }),
    CL: ([name = "", ...args]) => forms.call(name, args),
    EQ: ([a = "", b = "", same = "", other = ""]) => (unprotect(a) === unprotect(b) ? same : other),
    SRCH: ([text = "", pattern = "", found = "", other = ""]) =>
      unprotect(text).includes(unprotect(pattern)) ? found : other,
    AD: ([a, b]) => String(integer(a) + integer(b)),
    SU: ([a, b]) => String(integer(a) - integer(b)),
    ML: ([a, b]) => String(integer(a) * integer(b)),
    DV: divide,
    GR: ([a, b, greater = "", other = ""]) => (integer(a) > integer(b) ? greater : other),
    XTC: fromHex,
    CT: ([set]) => (set === undefined ? "" : String(elements(set).length)),
    RCOM: setOperation(complement),
    SYMD: setOperation((a, b) => [...complement(a, b), ...complement(b, a)]),
  };
}
