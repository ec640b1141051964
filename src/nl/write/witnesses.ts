/** What to call something that is known only to exist, or that stands for any member of a class. */
import { conjuncts, variable } from "../../kb/logic/build.js";
import type { Term, Witness } from "../../kb/logic/formula.js";
import { termKey } from "../../kb/logic/key.js";
import { sameTerm } from "../dialogue/mentions.js";
import { possessive } from "./atoms.js";
import { isWord } from "./phrases.js";
import { runOf } from "./shapes.js";
import { letterAt, type Scope, termText } from "./terms.js";

const ORDINALS = ["", "other ", "third ", "fourth ", "fifth "];
/** A longer chain of owners is not spelled out. */
const MOST_OWNERS = 3;

/** Gives different witnesses different labels, and each the same label every time. */
export class Labels {
  private readonly labels = new Map<string, string>();
  private readonly uses = new Map<string, number>();
  private readonly letters = new Set<string>();
  private depth = 0;

  reserved(letter: string): boolean {
    return this.letters.has(letter);
  }

  of(witness: Witness, scope: Scope): string {
    const key = termKey(witness);
    const label = this.labels.get(key) ?? this.coin(witness, scope);
    this.labels.set(key, label);
    return label;
  }

  private coin({ of }: Witness, scope: Scope): string {
    if (of.kind === "forall") {
      let index = 0;
      const inUse = new Set([...this.letters, ...scope.letters.values()]);
      while (inUse.has(letterAt(index))) index++;
      this.letters.add(letterAt(index));
      return letterAt(index);
    }
    const self = variable(of.variable);
    const facts = conjuncts(runOf("exists", of.body).body).flatMap((part) =>
      isWord(part, 1) || isWord(part, 2) ? [part] : [],
    );
    const filled = facts.filter(({ args }) => sameTerm(args.at(-1) as Term, self));
    const relation = filled.find(({ args }) => args.length === 2);
    const noun =
      relation?.predicate ?? filled.find(({ predicate }) => scope.vocabulary.isNoun(predicate))?.predicate;
    const owner =
      relation && this.depth < MOST_OWNERS ? this.owner(relation.args[0] as Term, scope) : undefined;
    const [start, head] = [owner ? possessive(owner) : "that", noun ?? "thing"];
    const earlier = this.uses.get(`${start} ${head}`) ?? 0;
    this.uses.set(`${start} ${head}`, earlier + 1);
    const ordinal = ORDINALS[earlier];
    return ordinal === undefined ? `${start} ${head} number ${earlier + 1}` : `${start} ${ordinal}${head}`;
  }

  private owner(term: Term, scope: Scope): string | undefined {
    this.depth++;
    const text = termText(term, scope);
    this.depth--;
    return text && text.split("'s ").length <= MOST_OWNERS ? text : undefined;
  }
}
