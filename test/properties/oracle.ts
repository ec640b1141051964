/** Decides small first-order theories by looking for a finite model. It uses no code of the product. */
import type { Formula, Term } from "../../src/kb/logic/formula.js";
import { Circuit } from "./sat.js";

const LARGEST_DOMAIN = 7;

function operands(formula: Formula): readonly Formula[] {
  if ("parts" in formula) return formula.parts;
  if ("body" in formula) return [formula.body];
  return formula.kind === "implies" || formula.kind === "iff" ? [formula.left, formula.right] : [];
}

export function namesIn(formula: Formula): string[] {
  const terms =
    formula.kind === "atom" ? formula.args : formula.kind === "equal" ? [formula.left, formula.right] : [];
  return [
    ...terms.flatMap((term) => (term.kind === "name" ? [term.key] : [])),
    ...operands(formula).flatMap(namesIn),
  ];
}

/** The proper names in groups: those that the statements say outright to be the same. */
export function aliasGroups(stated: readonly Formula[], names: readonly string[]): string[][] {
  let groups = [...new Set(names)].map((name) => [name]);
  const join = (formula: Formula): void => {
    if (formula.kind === "and") formula.parts.forEach(join);
    if (formula.kind !== "equal") return;
    const joined = groups.filter((group) => namesIn(formula).some((name) => group.includes(name)));
    groups = [...groups.filter((group) => !joined.includes(group)), joined.flat()];
  };
  stated.forEach(join);
  return groups
    .map((group) => group.filter((name) => !name.startsWith("_")))
    .filter((group) => group.length > 0);
}

/** How many unnamed things a model may need: endlessly many if something exists for everything. */
function witnesses(formula: Formula, positive: boolean): number {
  const sum = (signs: readonly boolean[]): number =>
    operands(formula).reduce((total, part, place) => total + witnesses(part, signs[place] ?? positive), 0);
  switch (formula.kind) {
    case "not":
    case "implies":
      return sum([!positive]);
    case "iff":
      return sum([true, true]) + sum([false, false]);
    case "forall":
    case "exists":
    case "at-least":
      if (positive === (formula.kind === "forall")) return sum([]) > 0 ? Number.POSITIVE_INFINITY : 0;
      return (formula.kind === "at-least" ? formula.count : 1) * (1 + sum([]));
    default:
      return sum([]);
  }
}

function hasModel(
  formulas: readonly Formula[],
  groups: readonly string[][],
  size: number,
): boolean | undefined {
  const circuit = new Circuit();
  const domain = Array.from({ length: size }, (_, thing) => thing);
  const ground = (formula: Formula, scope: Readonly<Record<string, number>>): number => {
    const thing = (term: Term): number | undefined =>
      term.kind === "variable"
        ? scope[term.name]
        : term.kind === "name"
          ? scope[`name ${term.key}`]
          : undefined;
    const each = (): number[] =>
      "variable" in formula
        ? domain.map((value) => ground(formula.body, { ...scope, [formula.variable]: value }))
        : operands(formula).map((part) => ground(part, scope));
    const parts = each();
    const [left = 1, right = 1] = parts;
    switch (formula.kind) {
      case "atom":
        return circuit.input(`${formula.predicate}(${formula.args.map(thing)})`);
      case "equal":
        return thing(formula.left) === thing(formula.right) ? 1 : -1;
      case "not":
        return -left;
      case "and":
      case "forall":
        return circuit.and(parts);
      case "or":
      case "exists":
        return circuit.or(parts);
      case "implies":
        return circuit.or([-left, right]);
      case "iff":
        return circuit.and([circuit.or([-left, right]), circuit.or([left, -right])]);
      case "at-least":
        return circuit.atLeast(formula.count, parts);
      default:
        throw new Error(`not first-order: ${formula.kind}`);
    }
  };
  let scopes = [
    Object.fromEntries(groups.flatMap((group, thing) => group.map((name) => [`name ${name}`, thing]))),
  ];
  for (const name of described(formulas)) {
    scopes = scopes.flatMap((scope) => domain.map((thing) => ({ ...scope, [`name ${name}`]: thing })));
  }
  return circuit.satisfiable(
    circuit.or(scopes.map((scope) => circuit.and(formulas.map((formula) => ground(formula, scope))))),
  );
}

function described(formulas: readonly Formula[]): Set<string> {
  return new Set(formulas.flatMap(namesIn).filter((name) => name.startsWith("_")));
}

/**
 * Whether the statements and the supposed formulas can all be true, with different proper names for
 * different things unless stated the same. Undefined if a model might be too large to find.
 */
export function consistent(
  stated: readonly Formula[],
  supposed: readonly Formula[] = [],
): boolean | undefined {
  const formulas = [...stated, ...supposed];
  const groups = aliasGroups(stated, formulas.flatMap(namesIn));
  const unnamed = formulas.reduce(
    (total, formula) => total + witnesses(formula, true),
    described(formulas).size,
  );
  const enough = Math.max(1, groups.length + unnamed);
  let exact = enough <= LARGEST_DOMAIN;
  for (let size = Math.max(1, groups.length); size <= (exact ? enough : groups.length + 3); size++) {
    const found = hasModel(formulas, groups, size);
    if (found) return true;
    if (found === undefined) exact = false;
  }
  return exact ? false : undefined;
}
