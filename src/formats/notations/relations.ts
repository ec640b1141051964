/** Which predicate a relation's name means: the one English already has for it, or the one English would use. */
import { atom, forall, implies, variable } from "../../kb/logic/build.js";
import type { Formula } from "../../kb/logic/formula.js";
import type { Dialogue } from "../../nl/dialogue/dialogue.js";
import { fold, wordingOf } from "../../nl/predicates.js";
import { HAVE } from "../../nl/read/meaning/postulates.js";
import { isFunctionWord } from "../../nl/read/words/function-words.js";
import type { Understood } from "../../nl/reading.js";
import { guess } from "./guess.js";
import { spellingOf } from "./spelling.js";

export interface Relation {
  readonly predicate: string;
  /** For each place of the predicate, the written argument that goes there. Unset if they are in order. */
  readonly order?: readonly number[];
  /** What makes its word known to English. */
  readonly lesson?: Understood | { readonly role: "noun" | "adjective" };
}

const REVERSED = [1, 0];

/** Letter case and the marks between words do not tell names apart. */
export function squashed(name: string): string {
  return fold(name).replaceAll(" ", "") || name;
}

function keyOf(name: string, arity: number): string {
  return `${arity} ${name}`;
}

export class Relations {
  /** The names that this notation's statements have used. Each keeps its predicate, and shares it with no other. */
  private readonly claims = new Map<string, Relation>();
  private readonly claimants = new Map<string, string>();
  /** The knowledge base's predicates, and the ways to spell them. */
  private readonly indexed = new Set<string>();
  private readonly spellings = new Map<string, Relation>();
  private readonly guesses = new Map<string, Relation>();
  private untaught: { readonly relation: Relation; readonly arity: number }[] = [];

  constructor(private readonly dialogue: Dialogue) {}

  claimed(name: string, arity: number): boolean {
    return this.claims.has(keyOf(squashed(name), arity));
  }

  knows(name: string, arity: number): boolean {
    return this.claimed(name, arity) || this.indexed.has(keyOf(this.find(name, arity).predicate, arity));
  }

  find(name: string, arity: number): Relation {
    const key = keyOf(squashed(name), arity);
    const claim = this.claims.get(key);
    if (claim) return claim;
    this.index();
    const relation = this.spellings.get(key) ?? this.guesses.get(key) ?? this.guess(name, arity);
    this.guesses.set(key, relation);
    return relation;
  }

  claim(name: string, arity: number): Relation {
    const key = keyOf(squashed(name), arity);
    let relation = this.find(name, arity);
    if (this.claims.has(key)) return relation;
    for (let own = fold(name); this.claimants.has(keyOf(relation.predicate, arity)); own += "'") {
      relation = { predicate: own };
    }
    this.claims.set(key, relation);
    this.claimants.set(keyOf(relation.predicate, arity), name);
    this.untaught.push({ relation, arity });
    return relation;
  }

  /** A name under which the predicate's arguments stand in its own order. */
  spelling(predicate: string, arity: number): string {
    const name = this.claimants.get(keyOf(predicate, arity));
    return name !== undefined && !this.find(name, arity).order
      ? name
      : spellingOf(predicate, this.dialogue.vocabulary);
  }

  /** Makes the newly claimed words known to English, with what they mean there. */
  teach(): void {
    const { dialogue } = this;
    for (const { relation, arity } of this.untaught.splice(0)) {
      const { predicate, lesson } = relation;
      // English's "have" takes in every relation that a noun names. A notation's HAS does so only once English says it.
      if (!lesson || predicate === HAVE) continue;
      if ("meaning" in lesson) {
        dialogue.postulate(lesson.postulates ?? []);
        dialogue.reader.commit(lesson, { wordsOnly: true });
      } else if (arity > 0 && predicate.length > 1 && !isFunctionWord(predicate)) {
        dialogue.vocabulary.learnWord(predicate, lesson.role);
        // Where the notation has a one-place relation of the same name, the two are its own affair.
        if (arity === 2 && !this.claimants.has(keyOf(predicate, 1)))
          dialogue.postulate([fillersAreMembers(predicate)]);
      }
    }
  }

  private index(): void {
    const { kb, vocabulary } = this.dialogue;
    for (const { predicate, arity } of kb.predicates()) {
      if (this.indexed.has(keyOf(predicate, arity))) continue;
      this.indexed.add(keyOf(predicate, arity));
      const offer = (name: string, relation: Relation = { predicate }): void => {
        const key = keyOf(squashed(name), arity);
        if (!this.spellings.has(key) || name === predicate) this.spellings.set(key, relation);
      };
      const wording = wordingOf(predicate);
      if (wording.kind === "word") {
        offer(predicate);
        if (arity === 2) offer(`has ${predicate}`);
        if (arity === 2) offer(`${predicate} of`, { predicate, order: REVERSED });
      } else if (wording.kind === "copula") offer([wording.word, ...wording.prepositions].join(""));
      else {
        const { modal, lemma, adverbs, prepositions } = wording;
        const forms = modal
          ? [modal + lemma]
          : [vocabulary.thirdPerson(lemma), ...(vocabulary.describes(lemma, 1) ? [] : [lemma])];
        for (const form of forms) offer([form, ...adverbs, ...prepositions].join(""));
      }
    }
  }

  private guess(name: string, arity: number): Relation {
    const words = fold(name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")).split(" ");
    const found = guess(words, arity, this.dialogue.vocabulary);
    if (found.role === "clause") return this.read(found.clause, arity) ?? { predicate: words.join(" ") };
    return {
      predicate: found.word || name,
      lesson: { role: found.role },
      ...(found.reversed ? { order: REVERSED } : {}),
    };
  }

  /** The reader has the last word on how a verb or a preposition is keyed. */
  private read(clause: string, arity: number): Relation | undefined {
    const text = `If ${clause} then ${clause}.`;
    const lesson = this.dialogue.read({ file: "", line: 1, column: 1, text });
    if (lesson.kind !== "understood" || lesson.meaning.kind !== "statement") return undefined;
    let { formula } = lesson.meaning;
    // The quantifiers come in the order of the letters.
    const names: string[] = [];
    for (; formula.kind === "forall"; formula = formula.body) names.push(formula.variable);
    if (formula.kind !== "implies" || formula.right.kind !== "atom") return undefined;
    const { predicate, args } = formula.right;
    const order = args.map((arg) => (arg.kind === "variable" ? names.indexOf(arg.name) : -1));
    if (order.toSorted().join() !== Array.from({ length: arity }, (_, place) => place).join())
      return undefined;
    return { predicate, lesson, ...(order.every((from, to) => from === to) ? {} : { order }) };
  }
}

function fillersAreMembers(noun: string): Formula {
  const [x, y] = [variable("x"), variable("y")];
  return forall(["x", "y"], implies(atom(noun, x, y), atom(noun, y)));
}
