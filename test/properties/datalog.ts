/** Recursive rules with negation as failure, held against a naive fixpoint. */
import assert from "node:assert/strict";
import fc from "fast-check";
import { createKnowledgeBase } from "../../src/kb/knowledge-base.js";
import { conjuncts } from "../../src/kb/logic/build.js";
import type { Atom, Formula, Term } from "../../src/kb/logic/formula.js";
import { freeVariables } from "../../src/kb/logic/traverse.js";
import { parse, showTerm, statement } from "./notation.js";
import { reply } from "./session.js";

const THINGS = ["A", "B", "C", "D", "E"];
const ARITIES: Readonly<Record<string, number>> = { e: 2, f: 2, g: 1, p: 2, q: 2, u: 1, v: 1, t: 3 };

function atomOver(predicates: string, terms: readonly string[]): fc.Arbitrary<string> {
  const args = fc.array(fc.constantFrom(...terms), { minLength: 3, maxLength: 3 });
  return fc
    .tuple(fc.constantFrom(...predicates), args)
    .map(([predicate, all]) => `${predicate}(${all.slice(0, ARITIES[predicate]).join(", ")})`);
}

const ANY = "efgppqquvt";
const VARIABLES = ["x", "y", "z", "x", "y", "z", "x", "y", "A"];

/** A variable that no positive condition binds is replaced by a name. */
const anyRule = fc
  .tuple(
    fc.array(atomOver(ANY, VARIABLES), { minLength: 1, maxLength: 3 }),
    fc.array(
      fc.oneof(
        atomOver(ANY, VARIABLES).map((atom) => `unproved ${atom}`),
        fc.constantFrom("x != y", "y != B"),
      ),
      { maxLength: 1 },
    ),
    atomOver("eppqquvt", VARIABLES),
  )
  .map(([positive, tests, head]) => {
    const bound = freeVariables(parse(positive.join(" & ")));
    const rule = `(${[...positive, ...tests].join(" & ")} -> ${head})`.replace(/\b[xyz]\b/g, (variable) =>
      bound.includes(variable) ? variable : "B",
    );
    return bound.length > 0 ? `all ${bound.join(", ")} ${rule}` : rule;
  });

/** The shapes that engines tend to have special ways with. */
const familiarRule = fc
  .tuple(
    fc.constantFrom(
      "all x, y (1(x, y) -> 0(x, y))",
      "all x, y (1(y, x) -> 0(x, y))",
      "all x, y, z (0(x, y) & 0(y, z) -> 0(x, z))",
      "all x, y, z (1(x, y) & 0(y, z) -> 0(x, z))",
      "all x, y, z (0(x, y) & 1(y, z) -> 0(x, z))",
      "all x, y, z (1(x, y) & 2(y, z) -> 0(x, z))",
      "all x, y, z, w (1(x, z) & 0(z, w) & 2(y, w) -> 0(x, y))",
      "all x, y (u(x) & 1(x, y) -> u(y))",
      "all x, y (1(x, y) & unproved 2(x, y) -> 0(x, y))",
    ),
    fc.constantFrom(..."ppqe"),
    fc.constantFrom(..."eefpq"),
    fc.constantFrom(..."eefpq"),
  )
  .map(([shape, ...relations]) => shape.replace(/\d/g, (digit) => relations[Number(digit)] ?? ""));

const fact = atomOver("eeeeffgpquvt", THINGS);
const asked = atomOver("eppqquvt", ["x", "y", "x", "y", ...THINGS]).map((text) => `${text}?`);
const forgetting = fc.nat(30).map((place) => `forget ${place}`);

export const PROGRAMS = fc.array(
  fc.oneof(
    { arbitrary: fact, weight: 8 },
    { arbitrary: asked, weight: 7 },
    { arbitrary: anyRule, weight: 2 },
    { arbitrary: familiarRule, weight: 3 },
    forgetting,
  ),
  { minLength: 1, maxLength: 50, size: "max" },
);

interface Rule {
  readonly conditions: readonly Formula[];
  readonly head: Atom;
}

function ruleOf(formula: Formula): Rule {
  if (formula.kind === "forall") return ruleOf(formula.body);
  if (formula.kind === "implies") return { conditions: conjuncts(formula.left), head: formula.right as Atom };
  return { conditions: [], head: formula as Atom };
}

type Values = Readonly<Record<string, string>>;

function assignments(variables: readonly string[]): Values[] {
  return variables.reduce<Values[]>(
    (all, variable) => all.flatMap((values) => THINGS.map((thing) => ({ ...values, [variable]: thing }))),
    [{}],
  );
}

const thing = (term: Term, values: Values): string => values[showTerm(term)] ?? showTerm(term);
const groundAtom = ({ predicate, args }: Atom, values: Values): string =>
  `${predicate} ${args.map((arg) => thing(arg, values))}`;

function holds(condition: Formula, values: Values, model: ReadonlySet<string>): boolean {
  if (condition.kind === "equal") return thing(condition.left, values) === thing(condition.right, values);
  return "body" in condition
    ? !holds(condition.body, values, model)
    : model.has(groundAtom(condition as Atom, values));
}

/** Undefined if something depends on its own failure. */
function strataOf(rules: readonly Rule[]): Rule[][] | undefined {
  const levels = new Map<string, number>();
  const level = (atom: Atom): number => levels.get(atom.predicate) ?? 0;
  const needs = (condition: Formula): number =>
    condition.kind === "atom"
      ? level(condition)
      : condition.kind === "unproved"
        ? needs(condition.body) + 1
        : 0;
  const most = Object.keys(ARITIES).length;
  for (let round = 0; round <= most * most; round++) {
    for (const { head, conditions } of rules)
      levels.set(head.predicate, Math.max(level(head), ...conditions.map(needs)));
  }
  if (Math.max(...levels.values()) >= most) return undefined;
  return Array.from({ length: most }, (_, stratum) => rules.filter(({ head }) => level(head) === stratum));
}

function perfectModel(strata: readonly Rule[][]): Set<string> {
  const model = new Set<string>();
  for (const rules of strata) {
    const instances = rules.flatMap((rule) =>
      assignments([...new Set(rule.conditions.flatMap(freeVariables))]).map((values) => ({
        ...rule,
        values,
      })),
    );
    for (let before = -1; before < model.size; ) {
      before = model.size;
      for (const { conditions, head, values } of instances) {
        if (conditions.every((condition) => holds(condition, values, model)))
          model.add(groundAtom(head, values));
      }
    }
  }
  return model;
}

/** Runs statements, questions and "forget N". In a closed world, failure is written as plain "not". */
export function runProgram(script: readonly string[], closedWorld: boolean): string[] {
  const kb = createKnowledgeBase({});
  if (closedWorld) kb.setClosedWorld(true);
  const rules: Rule[] = [];
  const replies: string[] = [];
  let model: Set<string> | undefined;
  for (const [line, text] of script.entries()) {
    if (text.endsWith("?")) {
      const atom = parse(text.slice(0, -1)) as Atom;
      const variables = freeVariables(atom);
      const known = model ?? perfectModel(strataOf(rules) ?? []);
      const rows = assignments(variables).filter((values) => holds(atom, values, known));
      const verdict = rows.length > 0 ? "yes" : closedWorld ? "no" : "unknown";
      const expected =
        variables.length > 0
          ? `[${rows
              .map((values) => Object.values(values))
              .sort()
              .join(" ")}]`
          : verdict;
      const got = reply(kb, text.slice(0, -1));
      assert.ok(got === expected, `wrong answer: ${text} gave ${got}, not ${expected}`);
      replies.push(expected);
      model = known;
      continue;
    }
    model = undefined;
    if (text.startsWith("forget")) {
      const place = Number(text.slice("forget".length)) % Math.max(1, rules.length);
      assert.equal(kb.forget(kb.statements.slice(place, place + 1)).outcome, "forgotten");
      rules.splice(place, 1);
      continue;
    }
    const rule = ruleOf(parse(text));
    const stratified = strataOf([...rules, rule]) !== undefined;
    const [told] = kb.tell([statement(closedWorld ? text.replace("unproved ", "~") : text, line + 1)]);
    assert.ok(told?.outcome === (stratified ? "stored" : "refused"), `wrongly ${told?.outcome}: ${text}`);
    if (stratified) rules.push(rule);
  }
  return replies;
}
