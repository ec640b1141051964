/** Runs TRAMP calls. This is the idling procedure: read an input string, process it, print what is left. */
import type { Dialogue } from "../../nl/dialogue/dialogue.js";
import type { Result, RunOptions } from "../../nl/dialogue/result.js";
import type { Notation } from "../notation.js";
import { Ledger } from "../notations/ledger.js";
import { Lexicon } from "../notations/lexicon.js";
import { isFault, Script } from "../notations/script.js";
import { Forms } from "./forms.js";
import { Inputs, unfinished } from "./inputs.js";
import { Processor, type State } from "./processor.js";

export class Trac implements Notation {
  private readonly lexicon: Lexicon;
  private readonly state: State;

  constructor(dialogue: Dialogue, directory: string | false) {
    this.lexicon = new Lexicon(dialogue);
    this.state = { forms: new Forms(), attempted: new Set(), directory, primeRequired: false };
  }

  *run(text: string, file: string, firstLine = 1, options: RunOptions = {}): Generator<Result> {
    const { state } = this;
    const ledger = new Ledger(this.lexicon, "trac", new Script(text, file, firstLine), options);
    const inputs = new Inputs(ledger.script.text);
    const processor = new Processor(state, ledger, inputs);
    for (let input = inputs.next(state.primeRequired); input; input = inputs.next(state.primeRequired)) {
      if (isFault(input)) ledger.fail(input);
      else yield* processor.process(input);
      yield* ledger.close();
    }
    ledger.flush();
    yield* ledger.close();
  }

  unfinished(text: string): boolean {
    return unfinished(text, this.state.primeRequired);
  }
}
