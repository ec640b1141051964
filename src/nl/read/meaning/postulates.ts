/**
 * What words mean, as closed Horn formulas. The knowledge base knows no English, so a predicate's
 * postulates go with the first sentence that uses it.
 */

import { and, atom, compare, forall, implies, not, variable } from "../../../kb/logic/build.js";
import type { Atom, Formula, Name } from "../../../kb/logic/formula.js";
import { freeVariables } from "../../../kb/logic/traverse.js";
import { predicateKey, type Wording, wordingOf } from "../../predicates.js";
import { lookUp } from "../words/dictionary.js";
import type { Category } from "../words/entry.js";
import type { Lexicon } from "../words/lexicon.js";
import { doersOf, headIndex, isSuperlative, verbsOfDoer } from "../words/morphology.js";
import { DIMENSIONS, mutualPreposition, oppositePoint, PRIVATIVE } from "../words/senses.js";

export const HAVE = predicateKey({
  kind: "verb",
  lemma: "have",
  adverbs: [],
  object: true,
  prepositions: [],
});

/** How a predicate is used. "opaque" has parts that cannot be dropped, as in "refuses to work". */
export type Sense = "class" | "relation" | "property" | "verb" | "opaque";

/** With more adverbs and prepositions than this, the ways to drop some are too many. */
const MOST_DROPPED = 6;

const [x, y, z] = [variable("x"), variable("y"), variable("z")];
const [a, b] = [variable("a"), variable("b")];

function rule(condition: Formula, conclusion: Formula): Formula {
  return forall(freeVariables(condition), implies(condition, conclusion));
}

function general(wording: Wording, count: number): Atom {
  return atom(
    predicateKey(wording),
    ...Array.from({ length: count }, (_, place) => variable(`x${place + 1}`)),
  );
}

export function categoryOf(noun: string): Category {
  const words = noun.split(" ");
  return lookUp(words[headIndex(words)] ?? noun)?.category ?? "other";
}

/** The postulates that committed statements have already brought. */
export class Meanings {
  readonly given = new Set<string>();
  readonly relations = new Set<string>();
}

/** Gathers the postulates that one sentence needs and that no committed statement has brought. */
export class Postulates {
  readonly formulas: Formula[] = [];
  readonly ids: string[] = [];
  readonly relations: string[] = [];

  constructor(
    private readonly meanings: Meanings,
    private readonly lexicon: Lexicon,
  ) {}

  private has(id: string): boolean {
    return this.meanings.given.has(id) || this.ids.includes(id);
  }

  private first(id: string): boolean {
    if (this.has(id)) return false;
    this.ids.push(id);
    return true;
  }

  /** That whatever fills one predicate fills another, as for a compound noun and its head. */
  entail(from: string, to: string, arity: number): void {
    if (!this.first(`${from}\r${to}\r${arity}`)) return;
    const { args } = general({ kind: "word", word: from }, arity);
    this.formulas.push(rule(atom(from, ...args), atom(to, ...args)));
  }

  /** That a piece of some stuff is in the class of that stuff. */
  portion(piece: string, stuff: Name, noun: string): void {
    if (this.first(`${piece}\r\r${noun}`)) this.formulas.push(rule(atom(piece, stuff, x), atom(noun, x)));
  }

  /** That "has fur" means the same whether the word is read as a noun or as the name of the stuff. */
  hadByName(noun: string, stuff: Name): void {
    if (!this.first(`${noun}\r\r\r`)) return;
    this.formulas.push(
      rule(atom(noun, x, y), atom(HAVE, x, stuff)),
      rule(atom(HAVE, x, stuff), atom(noun, x, stuff)),
    );
  }

  /** That whoever does something as an N is one, and is the N of whatever that is the N of. */
  role(doneAs: string, noun: string): void {
    if (!this.first(`${doneAs}\r\r${noun}`)) return;
    this.formulas.push(
      rule(and(atom(doneAs, x, y), atom(noun, y)), atom(noun, x)),
      rule(and(atom(doneAs, x, y), atom(noun, z, y)), atom(noun, z, x)),
    );
  }

  /** That a relation holds both ways. */
  mutual(predicate: string): void {
    if (this.first(`${predicate}\r\r`))
      this.formulas.push(rule(atom(predicate, x, y), atom(predicate, y, x)));
  }

  need(predicate: string, sense: Sense): void {
    if (sense === "class" || sense === "opaque" || !this.first(idOf(predicate, sense))) return;
    const wording = wordingOf(predicate);
    if (sense === "relation") this.relation(predicate);
    else if (wording.kind === "verb") this.verb(wording);
    else this.property(wording.word, wording.kind === "copula" ? wording.prepositions : []);
    if (predicate !== HAVE) return;
    for (const noun of [...this.meanings.relations, ...this.relations]) this.entail(noun, HAVE, 2);
  }

  private relation(noun: string): void {
    this.relations.push(noun);
    this.formulas.push(rule(atom(noun, x, y), atom(noun, y)));
    if (this.has(idOf(HAVE, "verb"))) this.entail(noun, HAVE, 2);
    this.doer(noun);
    // To have a car, or the highest score, is to have something that is one. To have a teacher is more than that.
    const category = categoryOf(noun);
    const ranked =
      category !== "person" && noun.includes(" ") && isSuperlative(noun.slice(0, noun.indexOf(" ")));
    if (category !== "thing" && !ranked) return;
    this.formulas.push(rule(and(atom(HAVE, x, y), atom(noun, y)), atom(noun, x, y)));
    this.need(HAVE, "verb");
  }

  /** The owner of a thing owns it. This is brought once both the noun and the verb are in use. */
  private doer(noun: string): void {
    for (const lemma of verbsOfDoer(noun)) {
      const verb = predicateKey({ kind: "verb", lemma, adverbs: [], object: true, prepositions: [] });
      if (this.has(verb) && this.has(noun) && this.first(`${noun}\r${verb}`))
        this.formulas.push(rule(atom(noun, x, y), atom(verb, y, x)));
    }
  }

  /** Each preposition in turn is left out, with its argument. `fixed` arguments come before them. */
  private dropPrepositions(wording: Exclude<Wording, { kind: "word" }>, fixed: number, sense: Sense): void {
    const whole = general(wording, fixed + wording.prepositions.length);
    wording.prepositions.forEach((word, place) => {
      if (word === "than" || word === "instead of") return;
      const prepositions = wording.prepositions.toSpliced(place, 1);
      if (wording.kind === "copula" && prepositions.length === 0 && wording.word === "") return;
      const shorter =
        wording.kind === "copula"
          ? propertyKey(wording.word, prepositions)
          : predicateKey({ ...wording, prepositions });
      this.formulas.push(rule(whole, atom(shorter, ...whole.args.toSpliced(fixed + place, 1))));
      this.need(shorter, sense);
    });
  }

  private verb(wording: Wording & { kind: "verb" }): void {
    const { adverbs, prepositions, modal, object } = wording;
    const fixed = object ? 2 : 1;
    if (modal?.endsWith(" not")) {
      const whole = general(wording, fixed + prepositions.length);
      this.formulas.push(
        rule(whole, not(atom(predicateKey({ ...wording, modal: modal.slice(0, -4) }), ...whole.args))),
      );
      return;
    }
    if (object) for (const noun of doersOf(wording.lemma)) this.doer(noun);
    if (modal === "can" && !/^be\b/.test(wording.lemma)) {
      const { modal: _, ...done } = wording;
      this.entail(predicateKey(done), predicateKey(wording), fixed + prepositions.length);
    }
    // "reads a book about war" and "reads a book by Ann" may be said of the book.
    const [only = ""] = prepositions;
    if (object && prepositions.length === 1 && (only === "about" || only === "by")) {
      const plain = atom(predicateKey({ ...wording, prepositions: [] }), x, y);
      this.formulas.push(
        rule(and(plain, atom(propertyKey("", [only]), y, z)), atom(predicateKey(wording), x, y, z)),
      );
    }
    if (adverbs.length + prepositions.length > MOST_DROPPED || wording.lemma === "be") return;
    this.dropPrepositions(wording, fixed, "verb");
    for (const adverb of adverbs.filter((word) => !PRIVATIVE.has(word))) {
      const plainer = adverb.startsWith("very ") ? [adverb.slice(5)] : [];
      const shorter = predicateKey({
        ...wording,
        adverbs: [...adverbs.filter((word) => word !== adverb), ...plainer].sort(),
      });
      this.entail(predicateKey(wording), shorter, fixed + prepositions.length);
      this.need(shorter, "verb");
    }
  }

  private property(word: string, prepositions: readonly string[]): void {
    const whole = general({ kind: "word", word: propertyKey(word, prepositions) }, 1 + prepositions.length);
    if (prepositions.includes("than") || word.startsWith("as ")) {
      if (prepositions.length === 1) this.comparative(word, whole.predicate);
      // Whoever is older by two years is older.
      if (prepositions.join() === "by,than")
        this.dropPrepositions({ kind: "copula", word, prepositions }, 1, "property");
      return;
    }
    if (prepositions.length === 1 && mutualPreposition(word) === prepositions[0])
      this.mutual(whole.predicate);
    const opposite = prepositions.join() === "of" ? oppositePoint(word) : undefined;
    if (opposite) {
      const converse = propertyKey(opposite, prepositions);
      this.formulas.push(rule(atom(whole.predicate, x, y), atom(converse, y, x)));
      this.need(converse, "property");
    }
    const lexeme = this.lexicon.lexeme(word);
    const { participle, gerund } = this.lexicon.inflections(lexeme);
    const lemma = this.lexicon.lemma(lexeme, "verb", participle ? "participle" : "gerund").key;
    const active = predicateKey({
      kind: "verb",
      lemma,
      adverbs: [],
      object: participle !== undefined,
      prepositions,
    });
    if (participle) {
      this.formulas.push(rule(atom(active, z, ...whole.args), whole));
    } else if (gerund && prepositions.length === 0) {
      this.entail(active, word, 1);
      this.entail(word, active, 1);
    }
    // "good at chess" is not "good", but "born in France" is "born".
    const droppable = participle || prepositions.length > 1;
    if (droppable && prepositions.length <= MOST_DROPPED)
      this.dropPrepositions({ kind: "copula", word, prepositions }, 1, "property");
  }

  private comparative(word: string, predicate: string): void {
    const holds = (...args: (typeof x)[]): Formula => atom(predicate, ...args);
    const level = word.startsWith("as ");
    if (!level && !/^more |er$|^worse$/.test(word)) return;
    this.formulas.push(rule(and(holds(x, y), holds(y, z)), holds(x, z)));
    if (!level) this.formulas.push(forall("x", not(holds(x, x))));
    const dimension = level
      ? DIMENSIONS.get(word.slice(3))
      : [...DIMENSIONS.values()].find((each) => each.comparative === word);
    if (!dimension) return;
    const opposite = DIMENSIONS.get(dimension.opposite ?? "");
    if (opposite && !level) {
      const other = propertyKey(opposite.comparative, ["than"]);
      this.formulas.push(rule(holds(x, y), atom(other, y, x)), rule(atom(other, x, y), holds(y, x)));
      this.need(other, "property");
    } else {
      const order = level ? compare(a, opposite ? "<=" : ">=", b) : compare(a, ">", b);
      this.formulas.push(
        rule(and(atom(dimension.noun, x, a), atom(dimension.noun, y, b), order), holds(x, y)),
      );
    }
  }
}

/** A noun can be a relation and an adjective too; any other predicate has one sense. */
export function idOf(predicate: string, sense: Sense): string {
  return sense === "property" ? `${predicate}\r` : predicate;
}

export function propertyKey(word: string, prepositions: readonly string[]): string {
  return prepositions.length === 0 ? word : predicateKey({ kind: "copula", word, prepositions });
}
