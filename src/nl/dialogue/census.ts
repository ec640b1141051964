/** The words and names that statements have used, to tell a question that cannot succeed from one that did not. */
import type { KnowledgeBase } from "../../kb/front-door.js";
import type { Atom, Name, Term } from "../../kb/logic/formula.js";
import { termsIn } from "../../kb/logic/traverse.js";
import type { Question } from "../../kb/question.js";
import type { Statement } from "../../kb/statement.js";
import { ADDRESSEE, fold, quoteName, SPEAKER, wordingOf } from "../predicates.js";
import { figure, listed } from "../write/words.js";
import { atomsAsked, atomsIn } from "./mentions.js";

const MOST_SUGGESTED = 4;

function headOf(predicate: string): string {
  const wording = wordingOf(predicate);
  return wording.kind === "verb" ? wording.lemma : wording.word;
}

function isProper(term: Term): term is Name {
  return term.kind === "name" && !term.described && term.key !== SPEAKER.key && term.key !== ADDRESSEE.key;
}

function wordsIn(key: string): string[] {
  return key.split(/[\s,()]+/).filter((word) => word !== "");
}

export class Census {
  private readonly predicates = new Set<string>();
  private readonly words = new Set<string>();
  private readonly names = new Map<string, Name>();
  private scanned = 0;
  private latest: Statement | undefined;

  /** `presumed` is the class that things are in without anyone saying so. */
  constructor(
    private readonly kb: KnowledgeBase,
    private readonly presumed: string,
  ) {}

  isStated(predicate: string): boolean {
    return this.scanUntil(() => this.predicates.has(predicate));
  }

  /** The atoms of a question whose predicates are not plainly in use. */
  doubtful(question: Question): Atom[] {
    return atomsAsked(question).filter(
      ({ predicate, args }) => !this.kb.plainlyMentions({ predicate, arity: args.length }),
    );
  }

  /** Names what the question speaks of and no statement does, given its `doubtful` atoms and its text. */
  remark(question: Question, atoms: readonly Atom[], text: string): string | undefined {
    const unmet: Name[] = [];
    for (const { args } of atomsAsked(question))
      for (const arg of args) if (isProper(arg) && !this.kb.plainlyMentions(arg)) unmet.push(arg);
    if (atoms.length + unmet.length === 0) return undefined;
    const written = fold(text);
    // A reading may hold words of its own making, which would mean nothing to the person who asked.
    const words = atoms
      .map(({ predicate }) => headOf(predicate))
      .filter((word) => word !== this.presumed && written.includes(word))
      .filter((word) => !this.scanUntil(() => word === "" || this.words.has(word)));
    const names = unmet.filter(
      ({ key }) => written.includes(key) && !this.scanUntil(() => this.names.has(key)),
    );
    const strange = [...new Set([...names.map((name) => name.text), ...words])].map(quoteName);
    if (strange.length === 0) return undefined;
    const meant = names.flatMap((name) => this.fuller(name));
    const rest =
      meant.length > MOST_SUGGESTED ? [`one of ${figure(meant.length - MOST_SUGGESTED)} more`] : [];
    const offer = listed([...meant.slice(0, MOST_SUGGESTED).map(quoteName), ...rest], "or");
    return `Nothing has been said about ${listed(strange, "or")}.${offer && ` Did you mean ${offer}?`}`;
  }

  /** The known names that hold every word of this one. */
  private fuller({ key }: Name): string[] {
    const parts = wordsIn(key);
    const [first] = parts;
    if (first === undefined) return [];
    const found: string[] = [];
    for (const name of this.names.values()) {
      if (name.key.includes(first) && parts.every((part) => wordsIn(name.key).includes(part)))
        found.push(name.text);
    }
    return found;
  }

  /** Reads on through the statements only as far as it must, though asking for them unpacks them all. */
  private scanUntil(found: () => boolean): boolean {
    const { statements } = this.kb;
    if (statements[this.scanned - 1] !== this.latest) {
      this.scanned = 0;
      this.latest = undefined;
      for (const index of [this.predicates, this.words, this.names]) index.clear();
    }
    while (!found()) {
      const next = statements[this.scanned];
      if (!next) return false;
      this.count(next);
    }
    return true;
  }

  private count(statement: Statement): void {
    const { formula } = statement;
    this.latest = statement;
    this.scanned++;
    for (const { predicate } of atomsIn(formula)) {
      if (this.predicates.has(predicate)) continue;
      this.predicates.add(predicate);
      const head = headOf(predicate);
      for (const word of [head, ...wordsIn(head)]) this.words.add(word);
    }
    for (const term of formula.kind === "atom" ? formula.args : termsIn(formula))
      if (term.kind === "name") this.names.set(term.key, term);
  }
}
