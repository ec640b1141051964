/** One notation's words, tied to those of English. It lasts as long as the dialogue. */
import type { Atom, Term } from "../../kb/logic/formula.js";
import type { Dialogue } from "../../nl/dialogue/dialogue.js";
import { Constants } from "./constants.js";
import { type Relation, Relations } from "./relations.js";

function applied({ predicate, order }: Relation, args: readonly Term[]): Atom {
  return { kind: "atom", predicate, args: order ? order.flatMap((place) => args[place] ?? []) : args };
}

export class Lexicon {
  readonly relations: Relations;
  readonly constants: Constants;

  constructor(readonly dialogue: Dialogue) {
    this.relations = new Relations(dialogue);
    this.constants = new Constants(dialogue);
  }

  /** For a question, which settles nothing about the name. */
  asked(name: string, args: readonly Term[]): Atom {
    return applied(this.relations.find(name, args.length), args);
  }

  stated(name: string, args: readonly Term[]): Atom {
    return applied(this.relations.claim(name, args.length), args);
  }
}
