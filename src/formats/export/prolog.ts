/** A tabled program for SWI-Prolog, from the Horn rules among the statements. */
import { conjuncts } from "../../kb/logic/build.js";
import type { Atom, Formula, Term } from "../../kb/logic/formula.js";
import { termKey } from "../../kb/logic/key.js";
import { freeVariables, ownTerms, termsIn, termVariables } from "../../kb/logic/traverse.js";
import { ascii, type Exported, type Knowledge, Labels, type Omission, predicateLabel } from "./exporter.js";
import { type HornRule, hornRules } from "./horn.js";
import { RESERVED, VALUE_RULES } from "./prolog-system.js";

const HEADING = [
  "% A relation takes its owner first: manager(X, Y) says that Y is X's manager.",
  "% A goal that fails is not known, which need not mean that it is false.",
  ":- encoding(utf8).",
  ":- style_check(-singleton).",
];

function quoted(text: string): string {
  if (/^[a-z][a-z0-9]*$/.test(text) && !RESERVED.includes(text)) return text;
  const escaped = text.replace(/[\\']/g, "\\$&");
  return `'${escaped.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (hidden) => ascii(hidden, (hex) => `\\x${hex}\\`))}'`;
}

class Program {
  readonly #names = new Labels();
  readonly #functors = new Labels(["amount", "date", "[|]", ".", "dict"]);
  /** By arity. */
  readonly #predicates: Labels[] = [];
  /** By predicate indicator. A predicate that only conditions mention has no clauses. */
  readonly clauses = new Map<string, string[]>();
  readonly derived = new Set<string>();
  usesValues = false;

  #variables = new Map<string, string>();

  #variable(name: string): string {
    if (!this.#variables.has(name)) this.#variables.set(name, `X${this.#variables.size + 1}`);
    return this.#variables.get(name) as string;
  }

  #predicate({ predicate, args }: Atom): { name: string; indicator: string } {
    const label = predicateLabel(predicate).replaceAll("_", " ");
    const safe = label.includes(" ") || (/^[\p{L}\d]+$/u.test(label) && !RESERVED.includes(label));
    const labels = this.#predicates[args.length] ?? new Labels();
    this.#predicates[args.length] = labels;
    const name = quoted(labels.of(predicate, safe ? label : `user ${label}`));
    const indicator = `${name}/${args.length}`;
    if (!this.clauses.has(indicator)) this.clauses.set(indicator, []);
    return { name, indicator };
  }

  #apply(name: string, args: readonly Term[], goals: string[]): string {
    return args.length === 0 ? name : `${name}(${args.map((arg) => this.#term(arg, goals)).join(", ")})`;
  }

  /** Adds to `goals` those that work out the term's arithmetic. */
  #term(term: Term, goals: string[]): string {
    switch (term.kind) {
      case "variable":
        return this.#variable(term.name);
      case "name":
        return quoted(this.#names.ofName(term));
      case "witness":
        return quoted(this.#names.of(termKey(term), "something"));
      case "amount": {
        const { numerator, denominator } = term.value;
        const number = denominator === 1n ? `${numerator}` : `${numerator}r${denominator}`;
        return term.unit === undefined ? number : `amount(${number}, ${quoted(term.unit)})`;
      }
      case "date":
        return `date(${term.iso.split("-").map(Number).join(", ")})`;
      case "compound":
        return this.#apply(quoted(this.#functors.of(term.functor, term.functor)), term.args, goals);
      case "arithmetic": {
        const operands = [term.left, term.right].map((operand) => this.#term(operand, goals));
        const result = this.#variable(`\t${this.#variables.size}`);
        goals.push(
          `tramp_calculate((${term.operator.replace("/", "rdiv")}), ${operands.join(", ")}, ${result})`,
        );
        this.usesValues = true;
        return result;
      }
    }
  }

  #goals(formula: Formula): string {
    const goals: string[] = [];
    if (formula.kind === "atom") goals.push(this.#apply(this.#predicate(formula).name, formula.args, goals));
    else if (formula.kind === "equal") {
      goals.push(
        ownTerms(formula)
          .map((term) => this.#term(term, goals))
          .join(" = "),
      );
    } else if (formula.kind === "compare") {
      goals.push(
        this.#apply(formula.operator === "<" ? "tramp_less" : "tramp_at_most", ownTerms(formula), goals),
      );
      this.usesValues = true;
    } else if (formula.kind === "unproved") goals.push(`\\+ (${this.#goals(formula.body)})`);
    else if (formula.kind === "or") {
      goals.push(`(${formula.parts.map((part) => this.#goals(part)).join(" ; ") || "fail"})`);
    } else goals.push(...conjuncts(formula).map((part) => this.#goals(part)));
    return goals.join(", ") || "true";
  }

  add({ head, body }: HornRule): void {
    this.#variables = new Map();
    const { name, indicator } = this.#predicate(head);
    const last: string[] = [];
    const conclusion = this.#apply(name, head.args, last);
    const goals = [...conjuncts(body).map((part) => this.#goals(part)), ...last];
    this.clauses
      .get(indicator)
      ?.push(goals.length === 0 ? `${conclusion}.` : `${conclusion} :- ${goals.join(", ")}.`);
    if (goals.length > 0) this.derived.add(indicator);
  }
}

function computed(formula: Formula): string[] {
  return termsIn(formula).flatMap((term) => (term.kind === "arithmetic" ? termVariables(term) : []));
}

/**
 * Orders the goals so that each test comes after what binds its variables, and adds what they bind
 * to `bound`. `outside` are the variables that occur elsewhere in the rule. Undefined if no order does.
 */
function inOrder(formula: Formula, bound: Set<string>, outside: readonly string[]): Formula | undefined {
  const has = (names: readonly string[]): boolean => names.every((name) => bound.has(name));
  const own = freeVariables(formula);
  if (formula.kind === "and") {
    const waiting = [...formula.parts];
    const parts: Formula[] = [];
    for (let place = 0; place < waiting.length; place++) {
      const others = formula.parts.filter((part) => part !== waiting[place]).flatMap(freeVariables);
      const ready = inOrder(waiting[place] as Formula, bound, [...outside, ...others]);
      if (!ready) continue;
      parts.push(ready);
      waiting.splice(place, 1);
      place = -1;
    }
    return waiting.length === 0 ? { kind: "and", parts } : undefined;
  }
  if (formula.kind === "or") {
    const branches = formula.parts.map(() => new Set(bound));
    const parts = formula.parts.flatMap(
      (part, place) => inOrder(part, branches[place] as Set<string>, outside) ?? [],
    );
    if (parts.length < branches.length) return undefined;
    for (const name of own) if (branches.every((branch) => branch.has(name))) bound.add(name);
    return { kind: "or", parts };
  }
  if (formula.kind === "unproved") {
    const body =
      has(own.filter((name) => outside.includes(name))) && inOrder(formula.body, new Set(bound), []);
    return body ? { kind: "unproved", body } : undefined;
  }
  if (formula.kind === "equal" && !ownTerms(formula).some((side) => has(termVariables(side))))
    return undefined;
  if (!has(formula.kind === "compare" ? own : computed(formula))) return undefined;
  for (const name of own) bound.add(name);
  return formula;
}

export function toProlog({ entries, closedWorld }: Knowledge): Exported {
  const program = new Program();
  const omissions: Omission[] = [];
  for (const entry of entries) {
    const { rules, lacking } = hornRules(entry.formula, closedWorld);
    let partly = false;
    for (const { head, body: unordered } of rules) {
      const bound = new Set<string>();
      const body = inOrder(unordered, bound, freeVariables(head));
      if (body && computed(head).every((name) => bound.has(name))) {
        program.add({ head, body });
        partly = true;
      } else lacking.push("a test on something that no other condition picks out");
    }
    if (lacking[0]) omissions.push({ entry, lacking: lacking[0], partly });
  }
  const lines = [...HEADING];
  for (const [indicator, clauses] of program.clauses) {
    lines.push("");
    if (program.derived.has(indicator)) lines.push(`:- table ${indicator}.`);
    if (clauses.length === 0) lines.push(`:- dynamic ${indicator}.`);
    for (const clause of new Set(clauses)) lines.push(clause);
  }
  if (program.usesValues) lines.push(VALUE_RULES);
  return { lines, omissions };
}
