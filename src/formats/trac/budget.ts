/** What one input string may use. */
import { figure } from "../../nl/write/words.js";
import { Refusal } from "../notations/ledger.js";

const MAX_STEPS = 1_000_000;
/** Summed over the values of all its calls. */
export const MAX_CHARACTERS = 50_000_000;
/** A call is one step. Storing an association or asking the knowledge base is this many. */
export const ACCESS_STEPS = 5;

export function runaway(budget: "steps" | "characters"): Refusal {
  const most = figure(budget === "steps" ? MAX_STEPS : MAX_CHARACTERS);
  return new Refusal(`This ran past the budget of ${most} ${budget}. Does its recursion end?`, budget);
}

export class Budget {
  private steps = 0;
  private characters = 0;

  renew(): void {
    this.steps = 0;
    this.characters = 0;
  }

  spend(steps: number, characters = 0): void {
    this.steps += steps;
    this.characters += characters;
    if (this.steps > MAX_STEPS) throw runaway("steps");
    if (this.characters > MAX_CHARACTERS) throw runaway("characters");
  }
}
