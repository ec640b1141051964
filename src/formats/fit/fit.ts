/** Runs FIT text: each top-level expression is evaluated and its value printed. */
import { MAX_CALL_DEPTH, MAX_DIGITS, MAX_NESTING, MAX_STEPS, type Stop } from "../../kb/fit/budget.js";
import { successes, written } from "../../kb/fit/choice.js";
import { show } from "../../kb/fit/expression.js";
import { Machine } from "../../kb/fit/machine.js";
import type { Source } from "../../kb/statement.js";
import type { Dialogue } from "../../nl/dialogue/dialogue.js";
import type { Result, RunOptions } from "../../nl/dialogue/result.js";
import { figure } from "../../nl/write/words.js";
import type { Notation } from "../notation.js";
import { Ledger, Refusal } from "../notations/ledger.js";
import { Lexicon } from "../notations/lexicon.js";
import { isFault, Script } from "../notations/script.js";
import { SharedFacts } from "./facts.js";
import { type Form, forms, unfinished } from "./parser.js";

function refusal(stop: Stop, culprit: string): Refusal {
  const runaway = (budget: string): Refusal =>
    new Refusal(`This ran past the budget of ${budget}. Does its recursion end?`, stop);
  switch (stop) {
    case "steps":
      return runaway(`${figure(MAX_STEPS)} steps`);
    case "call-depth":
      return runaway(`${figure(MAX_CALL_DEPTH)} nested calls`);
    case "nesting":
      return runaway(`${MAX_NESTING} nested lists`);
    case "digits":
      return runaway(`${figure(MAX_DIGITS)} digits in a product`);
    case "unset":
      return new Refusal(`The variable ${culprit} has no value here.`);
    case "malformed":
      return new Refusal(
        `Cannot store ${culprit}. Write (GLOBAL (...)) around list patterns and (>(PATTERN) BODY) settings.`,
      );
  }
}

export class Fit implements Notation {
  private current: { readonly ledger: Ledger; readonly source: Source } | undefined;
  private readonly machine = new Machine(
    new SharedFacts(() => {
      if (!this.current) throw new Error("FIT reached for facts outside a run");
      return this.current;
    }),
  );

  private readonly lexicon: Lexicon;

  constructor(dialogue: Dialogue) {
    this.lexicon = new Lexicon(dialogue);
  }

  *run(text: string, file: string, firstLine = 1, options: RunOptions = {}): Generator<Result> {
    const ledger = new Ledger(this.lexicon, "fit", new Script(text, file, firstLine), options);
    for (const form of forms(ledger.script.text)) {
      if (isFault(form)) ledger.fail(form);
      else {
        try {
          this.evaluate(form, ledger);
        } catch (error) {
          ledger.refuse(error, form.start);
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

  private evaluate({ expression, start, end }: Form, ledger: Ledger): void {
    const source = ledger.script.source(start, end);
    this.current = { ledger, source };
    const evaluated = this.machine.run(expression);
    if ("stopped" in evaluated) throw refusal(evaluated.stopped, evaluated.culprit);
    const reply = written(evaluated.choice).map(show).join(" ");
    if (reply === "") return;
    const result = ledger.print(source, "values", reply);
    result.values = successes(evaluated.choice).map(({ values }) => values.map(show).join(" "));
  }
}
