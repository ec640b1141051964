/**
 * The user's predicates, by key. A taxonomy has many classes that no question comes near, so a class
 * that only packed statements speak of is not made until it is asked for. Its members wait till then.
 */
import { grownAmply, NO_CELLS } from "./cells.js";
import { Chains } from "./chains.js";
import type { Pack, Packed } from "./pack.js";
import { Predicate } from "./predicate.js";
import type { Symbols } from "./symbols.js";
import { Stack, type Trail } from "./trail.js";

export class Predicates {
  private readonly byArity: Map<string, Predicate>[] = [];
  /** The classes whose keys are words; and by word, each one's place there, counted from 1. */
  private readonly classes: Predicate[] = [];
  private places = NO_CELLS;
  /** The statements of membership that came while their class was not made: all, by class and by object. */
  private readonly deferred: Stack<Packed>;
  private readonly byClass = new Chains();
  private readonly byObject = new Chains();

  constructor(
    private readonly pack: Pack,
    private readonly symbols: Symbols,
    trail: Trail,
    /** Told when a class gains or loses rows here. */
    private readonly onChange: (predicate: Predicate) => void,
  ) {
    this.deferred = new Stack(trail, (packed) => this.withdraw(packed));
  }

  get(key: string, arity: number): Predicate {
    this.byArity[arity] ??= new Map();
    let predicate = this.byArity[arity].get(key);
    if (!predicate) {
      predicate = new Predicate(arity, key, true, this.pack);
      this.byArity[arity].set(key, predicate);
      if (arity === 1) this.fill(predicate, this.pack.words.numberOf(key));
    }
    return predicate;
  }

  /** The class that a word stands for. */
  classOf(word: number): Predicate {
    return this.made(word) ?? this.get(this.pack.words.keyOf(word), 1);
  }

  /** The same, but only if it has been made. */
  made(word: number): Predicate | undefined {
    const place = word < this.places.length ? this.places[word]! : 0;
    return place === 0 ? undefined : this.classes[place - 1];
  }

  /** The first place, from `start` on, at which a word's class has been made; or else the end. */
  nextMade(words: readonly number[], start: number): number {
    const { places } = this;
    let at = start;
    for (const count = words.length, known = places.length; at < count; at++)
      if (words[at]! < known && places[words[at]!] !== 0) break;
    return at;
  }

  /** All but those that only packed subclass statements speak of. */
  all(): Predicate[] {
    for (const packed of this.deferred.items) this.classOf(this.wordIn(packed, "of"));
    return this.byArity.flatMap((predicates) => [...predicates.values()]);
  }

  /** Makes the classes that an object has been said to be in. */
  makeClassesOf(object: number): void {
    for (const packed of this.byObject.take(object)) this.classOf(this.wordIn(packed, "of"));
  }

  /** The words of those classes, without making them. */
  waitingClassesOf(object: number): number[] {
    return this.byObject.items(object).map((packed) => this.wordIn(packed, "of"));
  }

  /** Keeps statements that objects are in classes which are not made. */
  defer(run: readonly Packed[], objects: readonly number[], words: readonly number[]): void {
    this.deferred.pushAll(run);
    this.byClass.add(run, words);
    this.byObject.add(run, objects);
  }

  private wordIn(packed: Packed, part: "object" | "of"): number {
    const { layout } = this.pack.patternOf(packed);
    if (layout.kind !== "member") throw new Error("Only a statement of membership is deferred");
    return this.pack.wordAt(packed, layout[part]);
  }

  private objectIn(packed: Packed): number {
    return this.symbols.internWord(this.wordIn(packed, "object"));
  }

  /** The rows belong to the worlds of their statements, so nothing goes on the trail here. */
  private fill(predicate: Predicate, word: number): void {
    if (word < 0) return;
    predicate.word = word;
    if (word >= this.places.length) this.places = grownAmply(this.places, word + 1);
    this.places[word] = this.classes.push(predicate);
    for (const packed of this.byClass.take(word)) {
      if (predicate.rows.add([this.objectIn(packed)])) predicate.reasons.push(packed);
    }
    if (predicate.rows.size > 0) this.onChange(predicate);
  }

  /** Only ever the newest. A repeated statement has no row of its own. */
  private withdraw(packed: Packed): void {
    const word = this.wordIn(packed, "of");
    this.byObject.pop(this.objectIn(packed), packed);
    const predicate = this.byClass.pop(word, packed) ? undefined : this.made(word);
    if (predicate?.reasons.at(-1) !== packed) return;
    predicate.reasons.pop();
    predicate.rows.truncate(predicate.reasons.length);
    this.onChange(predicate);
  }
}
