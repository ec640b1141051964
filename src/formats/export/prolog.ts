/** A tabled program for SWI-Prolog, from the Horn rules among the statements. */
import { conjuncts } from "../../kb/logic/build.js";
import type { Atom, Formula, Term } from "../../kb/logic/formula.js";
import { termKey } from "../../kb/logic/key.js";
import { ownTerms } from "../../kb/logic/traverse.js";
import { ascii, type Exported, type Knowledge, Labels, type Omission, predicateLabel } from "./exporter.js";
import { type Bodies, goalOrders } from "./goal-order.js";
import { hornRules } from "./horn.js";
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

  add(head: Atom, bodies: Bodies): void {
    this.#variables = new Map();
    const { name, indicator } = this.#predicate(head);
    const last: string[] = [];
    const conclusion = this.#apply(name, head.args, last);
    const [forward, backward] = bodies.map((body) => this.#goals(body));
    const given = head.args[0]?.kind === "variable" && backward !== forward ? head.args[0].name : undefined;
    const body = given ? `( nonvar(${this.#variable(given)}) -> ${forward} ; ${backward} )` : forward;
    const goals = [body, ...last].filter((goal) => goal !== "true");
    this.clauses
      .get(indicator)
      ?.push(goals.length === 0 ? `${conclusion}.` : `${conclusion} :- ${goals.join(", ")}.`);
    if (goals.length > 0) this.derived.add(indicator);
  }
}

export function toProlog({ entries, closedWorld }: Knowledge): Exported {
  const program = new Program();
  const omissions: Omission[] = [];
  for (const entry of entries) {
    const { rules, lacking } = hornRules(entry.formula, closedWorld);
    let partly = false;
    for (const rule of rules) {
      const bodies = goalOrders(rule);
      if (bodies) program.add(rule.head, bodies);
      else lacking.push("a test on something that no other condition picks out");
      partly ||= bodies !== undefined;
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
