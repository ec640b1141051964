/** A Graphviz picture of the facts, and of which classes lie within or apart from which. */
import { conjuncts, witness } from "../../kb/logic/build.js";
import type { Atom, Formula, Term } from "../../kb/logic/formula.js";
import { termKey } from "../../kb/logic/key.js";
import { instantiate } from "../../kb/logic/traverse.js";
import { evaluate } from "../../kb/logic/values.js";
import { wordingOf } from "../../nl/predicates.js";
import {
  amountLabel,
  type Exported,
  type Knowledge,
  MODAL,
  type Omission,
  oneLine,
  predicateLabel,
} from "./exporter.js";

/** A label may hold escapes and HTML entities, and Graphviz limits the length of one string. */
function quoted(text: string): string {
  const pieces = oneLine(text).match(/.{1,1000}/gu) ?? [""];
  return pieces
    .map((piece) => `"${piece.replace(/[\\"]/g, "\\$&").replace(/&(?=[#\w]+;)/g, "&amp;")}"`)
    .join(' + "\\n" + ');
}

function termLabel(term: Term): string {
  switch (term.kind) {
    case "name":
      return term.text;
    case "amount":
      return amountLabel(term);
    case "date":
      return term.iso;
    case "compound":
      return `${term.functor}(${term.args.map(termLabel).join(", ")})`;
    case "arithmetic": {
      const value = evaluate(term);
      return value ? termLabel(value) : `(${termLabel(term.left)} ${term.operator} ${termLabel(term.right)})`;
    }
    case "variable":
    case "witness":
      return "something";
  }
}

class Graph {
  readonly #nodes = new Map<string, string>();
  readonly lines = new Set<string>();

  #node(identity: string, label: string, shape: string): string {
    let id = this.#nodes.get(identity);
    if (id === undefined) {
      id = `n${this.#nodes.size + 1}`;
      this.#nodes.set(identity, id);
      this.lines.add(`  ${id} [label=${quoted(label)}, shape=${shape}];`);
    }
    return id;
  }

  #thing(term: Term): string {
    const isValue = term.kind === "amount" || term.kind === "date";
    return this.#node(termKey(term), termLabel(term), isValue ? "plaintext" : "ellipse");
  }

  #class({ predicate }: Atom): string {
    return this.#node(`class ${predicate}`, predicateLabel(predicate), "box");
  }

  #edge(from: string, to: string, label: string, holds: boolean, style = "solid"): void {
    const colour = holds ? "" : ", color=red";
    this.lines.add(
      `  ${from} -> ${to} [label=${quoted(holds ? label : `not ${label}`.trim())}, style=${style}${colour}];`,
    );
  }

  #fact(atom: Atom, holds: boolean): void {
    const label = predicateLabel(atom.predicate);
    const ends = atom.args.map((arg) => this.#thing(arg));
    const [first = "", second = ""] = ends;
    if (ends.length === 1) this.#edge(first, this.#class(atom), "", holds, "dashed");
    else if (ends.length === 2) this.#edge(first, second, label, holds);
    else {
      const hub = this.#node(`${holds} ${atom.predicate} ${ends}`, holds ? label : `not ${label}`, "diamond");
      const wording = wordingOf(atom.predicate);
      const roles = wording.kind === "word" ? [] : wording.prepositions;
      ends.forEach((end, place) => {
        this.#edge(hub, end, roles[place - ends.length + roles.length] ?? `${place + 1}`, true);
      });
    }
  }

  /** "Every A is a B" and "No A is a B". */
  #classes(name: string, condition: Formula, conclusion: Formula): boolean {
    const isClass = (formula: Formula): formula is Atom =>
      formula.kind === "atom" &&
      formula.args.length === 1 &&
      termKey(formula.args[0] as Term, [name]) === "$1";
    if (!isClass(condition)) return false;
    const drawn = conjuncts(conclusion).map((part) => {
      const other = part.kind === "not" ? part.body : part;
      if (isClass(other)) this.#edge(this.#class(condition), this.#class(other), "", other === part, "bold");
      return isClass(other);
    });
    return drawn.every(Boolean);
  }

  /** Whether all of the formula could be drawn. */
  draw(formula: Formula): boolean {
    const claim = formula.kind === "not" ? formula.body : formula;
    if (claim.kind === "atom") this.#fact(claim, claim === formula);
    else if (claim.kind === "equal") {
      this.#edge(this.#thing(claim.left), this.#thing(claim.right), "same as", claim === formula);
    } else if (formula.kind === "and") return formula.parts.map((part) => this.draw(part)).every(Boolean);
    else if (formula.kind === "exists") return this.draw(instantiate(formula, witness(formula)));
    else if (formula.kind === "forall" && formula.body.kind === "implies") {
      return this.#classes(formula.variable, formula.body.left, formula.body.right);
    } else if (formula.kind === "not" && claim.kind === "exists") {
      const [first, second, third] = conjuncts(claim.body);
      return (
        !!first && !!second && !third && this.#classes(claim.variable, first, { kind: "not", body: second })
      );
    } else return false;
    return true;
  }
}

export function toDot({ entries }: Knowledge): Exported {
  const graph = new Graph();
  const omissions: Omission[] = [];
  for (const entry of entries) {
    const before = graph.lines.size;
    if (graph.draw(entry.formula)) continue;
    const lacking =
      MODAL[entry.formula.kind as keyof typeof MODAL] ?? "more than facts and the hierarchy of classes";
    omissions.push({ entry, lacking, partly: graph.lines.size > before });
  }
  return { lines: ["digraph knowledge {", "  rankdir=BT;", ...graph.lines, "}"], omissions };
}
