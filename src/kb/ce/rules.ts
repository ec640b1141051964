/**
 * Names a step after the propagation rule of the CE report that it is a case of. The shape of the
 * constraint shows in the labels that the step reads and the one that it puts down.
 */
import { isFalse } from "../logic/build.js";
import type { Atom, Formula } from "../logic/formula.js";
import { termKey } from "../logic/key.js";
import { contains } from "../logic/traverse.js";
import type { DirectRule } from "../proof/proof.js";

interface Label {
  readonly atom: Atom;
  readonly plus: boolean;
}

function labelOf(formula: Formula): Label | undefined {
  const atom = formula.kind === "not" ? formula.body : formula;
  return atom.kind === "atom" ? { atom, plus: atom === formula } : undefined;
}

function objectsOf({ atom }: Label): string[] {
  return atom.args.map((term) => termKey(term));
}

/** Whether the statement has a junction of this kind on that side of a conditional. */
function has(general: Formula, kind: "and" | "or" | "not", side?: "left" | "right"): boolean {
  return contains(general, (part) =>
    part.kind === "iff"
      ? part.left.kind === kind || part.right.kind === kind
      : part.kind === "implies" && side !== undefined && part[side].kind === kind,
  );
}

/** For constraints among classes, where one object, or one pair, carries all the labels. */
function classRule(general: Formula, put: Label, read: readonly Label[]): DirectRule {
  // In the clause, a + that was read or a - that is put down stands on the "if" side.
  const conditions = read.filter(({ plus }) => plus).length + (put.plus ? 0 : 1);
  const conclusions = read.length + 1 - conditions;
  if (conditions === 0) return "c2";
  if (conditions === 2 && conclusions === 0) return has(general, "not") ? "c1" : "p1";
  if (conditions > 1) return put.plus ? "i4" : "i3";
  if (conclusions > 1) return has(general, "or") ? (put.plus ? "u3" : "u4") : put.plus ? "p3" : "p4";
  if (has(general, "or", "left")) return put.plus ? "u1" : "u2";
  if (has(general, "and", "right")) return put.plus ? "i2" : "i1";
  return put.plus ? "p1" : "p2";
}

/** `general` is the statement applied, if the step needs one besides its `premises`. */
export function ruleName(
  general: Formula | undefined,
  premises: readonly Formula[],
  claim: Formula,
): DirectRule {
  if (isFalse(claim)) return "collision";
  if (!general) return "logic";
  const put = labelOf(claim);
  const read = premises.map(labelOf).filter((label) => label !== undefined);
  const inequality = premises.some((premise) => premise.kind === "not" && premise.body.kind === "equal");
  if (claim.kind === "equal")
    return read.length === 2 && read.every(({ plus }) => plus) ? "b7" : "identification";
  if (premises.length === 0) {
    if (general.kind === "exists") return "b2";
    return general.kind === "not" && general.body.kind === "forall" ? "w3" : "logic";
  }
  if (!put) return contains(general, ({ kind }) => kind === "forall") ? "tm1" : "logic";
  if (inequality && !put.plus && put.atom.args.length === 2) return "b5";
  if (read.length !== premises.length) return put.plus ? "definition" : "tm1";

  const objects = objectsOf(put);
  const on = (expected: readonly string[]) => (label: Label) => objectsOf(label).join() === expected.join();
  if (read.every(on(objects))) return classRule(general, put, read);
  if (
    read.length === 1 &&
    objects.length === 2 &&
    read.every(on(objects.toReversed())) &&
    read[0]?.plus === put.plus
  ) {
    return put.plus ? "inv1" : "inv2";
  }
  const arities = [put, ...read].map(({ atom }) => atom.args.length).sort();
  if (arities.length <= 3 && arities.at(-1) === 2 && arities.at(-2) === 1) {
    return put.plus ? "b1" : objects.length === 2 ? "b3" : "b4";
  }
  return put.plus ? "definition" : "tm1";
}
