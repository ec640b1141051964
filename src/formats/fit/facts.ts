/** FIT's assertions as facts in the knowledge base, and its requests as questions. */

import { filled } from "../../kb/fit/bindings.js";
import { MAX_NESTING } from "../../kb/fit/budget.js";
import { type Expression, type List, list, show, variablesIn } from "../../kb/fit/expression.js";
import type { Facts } from "../../kb/fit/scope.js";
import { variable } from "../../kb/logic/build.js";
import type { Atom, Term } from "../../kb/logic/formula.js";
import type { Source } from "../../kb/statement.js";
import { type Ledger, Refusal } from "../notations/ledger.js";
import { word } from "./parser.js";

export class SharedFacts implements Facts {
  constructor(private readonly now: () => { readonly ledger: Ledger; readonly source: Source }) {}

  knows(name: string, arity: number): boolean {
    return arity > 0 && this.now().ledger.lexicon.relations.knows(name, arity);
  }

  store(fact: List): boolean {
    const { ledger, source } = this.now();
    const atom = this.atom(fact, "stated");
    if (atom) ledger.state(atom, source, `(GLOBAL (${show(fact)}))`);
    return atom !== undefined;
  }

  retrieve(request: List): readonly List[] {
    const { ledger } = this.now();
    const formula = this.atom(request, "asked");
    if (!formula) return [];
    const wanted = [...new Map(variablesIn(request).map((each) => [each.key, each])).values()];
    const variables = wanted.map(({ key }) => key);
    const answer = ledger.ask(
      wanted.length > 0 ? { kind: "which", variables, formula } : { kind: "whether", formula },
    );
    if (answer.outcome !== "values") return answer.outcome === "yes" ? [request] : [];
    return Array.from({ length: answer.rows.length }, (_, row) => {
      const answers = wanted.map(
        (variable, column) =>
          [variable.key, { variable, values: [this.expression(answer.rows.at(row, column), 0)] }] as const,
      );
      return list(filled(request.items, new Map(answers)));
    });
  }

  private atom({ items: [head, ...rest] }: List, use: "stated" | "asked"): Atom | undefined {
    const args = this.terms(rest);
    if (head?.kind !== "atom" || !/^\p{L}/u.test(head.text) || !args?.length) return undefined;
    return this.now().ledger.lexicon[use](head.text, args);
  }

  /** A list that starts with a word is a composite term. */
  private terms(expressions: readonly Expression[]): Term[] | undefined {
    const terms = expressions.flatMap((expression): Term | [] => {
      if (expression.kind === "atom") return this.now().ledger.lexicon.constants.term(expression.text);
      if (expression.kind === "variable" && expression.mark === "|?") return variable(expression.key);
      const [head, ...rest] = expression.kind === "list" ? expression.items : [];
      const args = this.terms(rest);
      return head?.kind === "atom" && args?.length ? { kind: "compound", functor: head.key, args } : [];
    });
    return terms.length === expressions.length ? terms : undefined;
  }

  private expression(term: Term, depth: number): Expression {
    if (depth > MAX_NESTING)
      throw new Refusal(`An answer is nested more than ${MAX_NESTING} deep.`, "nesting");
    if (term.kind !== "compound") return word(this.now().ledger.lexicon.constants.text(term));
    return list([
      word(term.functor.toUpperCase()),
      ...term.args.map((arg) => this.expression(arg, depth + 1)),
    ]);
  }
}
