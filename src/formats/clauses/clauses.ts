/** van Emden's clauses as statements and questions. */
import { and, exists, forall, implies, or, unproved } from "../../kb/logic/build.js";
import type { Formula, Term } from "../../kb/logic/formula.js";
import { termVariables } from "../../kb/logic/traverse.js";
import type { Dialogue } from "../../nl/dialogue/dialogue.js";
import { addNotes, type Draft } from "../../nl/dialogue/draft.js";
import type { Result, RunOptions } from "../../nl/dialogue/result.js";
import { rowTexts, setValues } from "../../nl/dialogue/table.js";
import type { Notation } from "../notation.js";
import { Ledger } from "../notations/ledger.js";
import { Lexicon } from "../notations/lexicon.js";
import { squashed } from "../notations/relations.js";
import { isFault, Script } from "../notations/script.js";
import { virtualRelation } from "./arithmetic.js";
import { type Clause, type Literal, parse, unfinished } from "./parser.js";
import { isAnonymous, showTerm } from "./terms.js";

function variablesOf(literals: readonly Literal[]): string[] {
  return [...new Set(literals.flatMap(({ args }) => args.flatMap(termVariables)))];
}

function signature({ relation, args }: Literal): string {
  return `${squashed(relation)}/${args.length}`;
}

class Run {
  /** The relations that this text defines. One of them hides a virtual relation of its name. */
  private readonly heads: ReadonlySet<string>;

  constructor(
    private readonly ledger: Ledger,
    clauses: readonly Clause[],
  ) {
    this.heads = new Set(clauses.flatMap(({ heads }) => heads.map(signature)));
  }

  state({ heads, goals, start }: Clause): void {
    const { ledger } = this;
    const conclusion = or(...heads.map(({ relation, args }) => ledger.lexicon.stated(relation, args)));
    const { condition, variables } = this.conditions(goals, heads);
    const formula = forall(variables, goals.length > 0 ? implies(condition, conclusion) : conclusion);
    const text = [
      ...heads.map((head) => `+${this.show(head)}`),
      ...goals.map((goal) => `-${this.show(goal)}`),
    ];
    ledger.state(formula, ledger.script.source(start), text.join(" "));
  }

  query({ goals, start, end }: Clause): void {
    const { ledger } = this;
    ledger.flush();
    const source = ledger.script.source(start, end);
    const { condition, variables } = this.conditions(goals, []);
    const named = variables.filter((name) => !isAnonymous(name));
    const formula = exists(variables.filter(isAnonymous), condition);
    const answer = ledger.ask(
      named.length > 0 ? { kind: "which", variables: named, formula } : { kind: "whether", formula },
    );
    if (answer.outcome === "values" && answer.rows.length > 0) {
      const table = { rows: answer.rows, text: (term: Term): string => this.showTerm(term) };
      const lines = rowTexts(table).map((row) => row.join(" | "));
      setValues(ledger.print(source, "values", lines.join("\n")), table);
    } else if (answer.outcome === "values") {
      const result = ledger.print(source, "values", answer.limit ? "unknown" : "no");
      result.values = [];
      this.remark(result, goals);
    } else if (answer.outcome === "unknown" && !answer.limit) {
      const result = ledger.print(source, "no", "no");
      result.assuming = [...(result.assuming ?? []), "what does not follow is false"];
      this.remark(result, goals);
    } else ledger.print(source, answer.outcome, answer.outcome.replace("-", " "));
  }

  private remark(result: Draft, goals: readonly Literal[]): void {
    const unknown = goals.filter(
      (goal) => !this.known(goal) && !virtualRelation(squashed(goal.relation), goal.args, () => true),
    );
    addNotes(
      result,
      unknown.map(
        ({ relation, args }) =>
          `Nothing is known of ${relation} with ${args.length} argument${args.length === 1 ? "" : "s"}.`,
      ),
    );
  }

  private known({ relation, args }: Literal): boolean {
    return this.ledger.lexicon.relations.knows(relation, args.length);
  }

  private virtual(goal: Literal, lookedUp: (name: string) => boolean): Formula | undefined {
    if (
      this.heads.has(signature(goal)) ||
      this.ledger.lexicon.relations.claimed(goal.relation, goal.args.length)
    )
      return undefined;
    return virtualRelation(squashed(goal.relation), goal.args, lookedUp);
  }

  /** A variable that stands only inside one `not` belongs to it: `-not(Takes(*x,*))` says "takes nothing". */
  private conditions(
    goals: readonly Literal[],
    heads: readonly Literal[],
  ): { condition: Formula; variables: string[] } {
    const stored = variablesOf(goals.filter((goal) => goal.nots === 0 && !this.virtual(goal, () => true)));
    const outside = variablesOf([...heads, ...goals.filter(({ nots }) => nots === 0)]);
    const parts = goals.map((goal) => {
      let formula =
        this.virtual(goal, (name) => stored.includes(name)) ??
        this.ledger.lexicon[heads.length > 0 ? "stated" : "asked"](goal.relation, goal.args);
      formula = exists(
        variablesOf([goal]).filter((name) => !outside.includes(name)),
        formula,
      );
      for (let count = 0; count < goal.nots; count++) formula = unproved(formula);
      return formula;
    });
    return { condition: and(...parts), variables: outside };
  }

  private showTerm(term: Term): string {
    return showTerm(term, (constant) => this.ledger.lexicon.constants.text(constant));
  }

  private show({ relation, args, nots }: Literal): string {
    const atom = args.length > 0 ? `${relation}(${args.map((arg) => this.showTerm(arg)).join()})` : relation;
    return "not(".repeat(nots) + atom + ")".repeat(nots);
  }
}

export class Clauses implements Notation {
  private readonly lexicon: Lexicon;

  constructor(dialogue: Dialogue) {
    this.lexicon = new Lexicon(dialogue);
  }

  *run(text: string, file: string, firstLine = 1, options: RunOptions = {}): Generator<Result> {
    const ledger = new Ledger(this.lexicon, "clauses", new Script(text, file, firstLine), options);
    const items = parse(ledger.script.text, (constant) => ledger.lexicon.constants.term(constant));
    const run = new Run(
      ledger,
      items.flatMap((item) => (isFault(item) ? [] : item)),
    );
    for (const item of items) {
      if (isFault(item)) ledger.fail(item);
      else if (item.heads.length > 0) run.state(item);
      else {
        try {
          run.query(item);
        } catch (error) {
          ledger.refuse(error, item.start);
        }
      }
      yield* ledger.close();
    }
    ledger.flush();
    yield* ledger.close();
  }

  unfinished(text: string): boolean {
    return unfinished(text);
  }
}
