/** TRAMP's associative store: the one place where facts and labels are kept. */
import { atom, compare, equal } from "../logic/build.js";
import type { Atom, Compare, Term } from "../logic/formula.js";
import { isValue } from "../logic/values.js";
import { type Premise, proofOf } from "../proof/premise.js";
import type { Proof } from "../proof/proof.js";
import type { Pack, Packed } from "./pack.js";
import { Predicate } from "./predicate.js";
import { Predicates } from "./predicates.js";
import { Symbols } from "./symbols.js";
import { Trail } from "./trail.js";

function domain(): Predicate {
  return new Predicate(1, ([thing]) => equal(thing!, thing!));
}

function order(operator: Compare["operator"]): Predicate {
  return new Predicate(2, ([left, right]) => compare(left!, operator, right!));
}

export class Store {
  readonly symbols: Symbols;
  readonly predicates: Predicates;
  readonly trail = new Trail();
  /** Everything mentioned so far but amounts and dates; those; and the things with no rigid term. */
  readonly things = domain();
  readonly values = domain();
  readonly unnamed = domain();
  /** Never has rows, since equal terms are merged. Its opposite holds the stated inequalities. */
  readonly equality = new Predicate(2, ([left, right]) => equal(left!, right!));
  /** Comparisons that were stated of things whose value is not known. */
  readonly orders = { "<": order("<"), "<=": order("<=") };
  /** While set, new rows are labels that hold only in the case being searched. */
  searching = false;
  /** While set, nothing is concluded from what is not known. Change it together with `touch`. */
  cautious = false;
  /** Changes whenever what is known changes. */
  version = 0;
  /** Told of each term that is merged into another, and again when that is undone. */
  onMerge: (alias: number) => void = () => {};

  private touchedAt = -1;
  private readonly advance = (): void => {
    this.version++;
  };
  /** A row of one column, reused since every argument of every fact passes through it. */
  private readonly single = [0];
  /** Which predicates mention a term. Filled on demand, and allowed to list too many. */
  private readonly mentions = new Map<number, Predicate[]>();
  private readonly indexed = new Map<Predicate, number>();
  private readonly changed = new Set<Predicate>();

  constructor(readonly pack: Pack) {
    this.symbols = new Symbols(pack.words);
    this.predicates = new Predicates(pack, this.symbols, this.trail, (predicate) => {
      this.changed.add(predicate);
      this.unindex(predicate);
    });
  }

  predicate(key: string, arity: number): Predicate {
    return this.predicates.get(key, arity);
  }

  /** Interns a ground term and counts it among the things there are. */
  mention(term: Term): number {
    const id = this.symbols.intern(term);
    const into = isValue(term) ? this.values : this.things;
    this.single[0] = id;
    if (this.append(into, this.single)) {
      if (term.kind === "name") this.symbols.respell(id, term);
      if (!this.symbols.isRigid(id)) this.append(this.unnamed, [id]);
      if (term.kind === "compound") for (const part of term.args) this.mention(part);
    }
    return id;
  }

  /** `mention`, for the names that are words of packed statements. Each word is replaced by its symbol. */
  mentionWords(words: number[]): number[] {
    const { symbols, things, single } = this;
    const { rows } = things;
    const { size } = rows;
    for (let at = 0, count = words.length; at < count; at++) {
      const word = words[at]!;
      const id = symbols.internWord(word);
      words[at] = single[0] = id;
      if (rows.add(single)) symbols.respell(id, word);
    }
    if (rows.size > size) this.grew(things, size);
    return words;
  }

  /** Stores packed statements that each object is in the class of a word. */
  addMembers(run: readonly Packed[], objects: readonly number[], words: readonly number[]): void {
    const { predicates, symbols } = this;
    for (let start = 0; start < run.length; ) {
      let end = start;
      if (!symbols.hasAliases) end = predicates.nextMade(words, start);
      else if (!predicates.made(words[start]!) && !symbols.isAlias(objects[start]!)) end++;
      if (end > start) {
        predicates.defer(run.slice(start, end), objects.slice(start, end), words.slice(start, end));
        this.touch();
        start = end;
      } else {
        this.add(predicates.classOf(words[start]!), [objects[start]!], run[start++]!);
      }
    }
  }

  /** Stores a row, under its canonical terms. The reason proves it as given. */
  add(predicate: Predicate, row: readonly number[], reason: Premise | Packed): void {
    if (this.symbols.hasAliases && !this.isCurrent(row))
      this.addRenamed(predicate, row, this.pack.unpack(reason));
    else if (this.append(predicate, row)) predicate.reasons.push(reason);
  }

  private addRenamed(predicate: Predicate, row: readonly number[], reason: Premise): void {
    const canonical = row.map((id) => this.symbols.canonical(id));
    const from = [proofOf(reason), ...new Set(row.flatMap((id) => this.symbols.equalities(id)))];
    const claim = predicate.claim(this.terms(canonical));
    this.add(predicate, canonical, { claim, rule: "substitution", from });
  }

  private append(predicate: Predicate, row: readonly number[]): boolean {
    const { rows } = predicate;
    const size = rows.size;
    if (!rows.add(row)) return false;
    this.grew(predicate, size);
    return true;
  }

  private grew(predicate: Predicate, from: number): void {
    const { rows } = predicate;
    if (this.searching) rows.hidden += rows.size - from;
    else this.version++;
    if (predicate.epoch !== this.trail.epoch) this.save(predicate, from);
    rows.wakeReaders();
  }

  private save(predicate: Predicate, size: number): void {
    const known = !this.searching;
    predicate.epoch = this.trail.epoch;
    this.changed.add(predicate);
    this.trail.record(() => {
      predicate.rows.truncate(size);
      predicate.reasons.length = Math.min(size, predicate.reasons.length);
      this.unindex(predicate);
      if (known) this.version++;
    });
  }

  /** Rows that take the place of those cut off will have to be indexed. */
  private unindex(predicate: Predicate): void {
    const { size } = predicate.rows;
    if ((this.indexed.get(predicate) ?? 0) > size) this.indexed.set(predicate, size);
  }

  /** Notes a change to what is known that is not a new row. */
  touch(): void {
    if (this.searching) return;
    this.version++;
    if (this.touchedAt !== this.trail.epoch) this.trail.record(this.advance);
    this.touchedAt = this.trail.epoch;
  }

  /** The things there are, in order of first mention. */
  everything(): number[] {
    const { cells, size } = this.things.rows;
    return [...cells.subarray(0, size)].filter((id) => !this.symbols.isAlias(id));
  }

  terms(row: readonly number[]): Term[] {
    return row.map((id) => this.symbols.term(id));
  }

  /** A row that mentions an alias has a twin that does not. It stays, and is passed over. */
  isCurrent(row: readonly number[]): boolean {
    return !row.some((id) => this.symbols.isAlias(id));
  }

  /** Identifies two terms: the one that says less, or else the later one, becomes an alias. */
  merge(first: number, second: number, proof: Proof): void {
    const rank = (id: number): number =>
      this.symbols.isRigid(id) ? 0 : this.symbols.term(id).kind === "witness" ? 2 : 1;
    const age = (id: number): number => this.things.rows.find([id]);
    const [keep, alias] = [first, second]
      .map((id) => this.symbols.canonical(id))
      .sort((a, b) => rank(a) - rank(b) || age(a) - age(b)) as [number, number];
    if (keep === alias) return;
    const through = [first, second].flatMap((id) => this.symbols.equalities(id));
    const claim = equal(this.symbols.term(alias), this.symbols.term(keep));
    const reason: Proof =
      through.length === 0 ? proof : { claim, rule: "substitution", from: [proof, ...through] };
    const known = !this.searching;
    const announce = (): void => {
      if (known) this.version++;
      this.onMerge(alias);
    };
    this.symbols.alias(alias, keep, reason);
    announce();
    this.trail.record(() => {
      this.symbols.unalias(alias);
      announce();
    });
    for (const { predicate, row } of this.rowsAbout(alias)) {
      this.add(predicate, predicate.rows.row(row), predicate.reasons[row]!);
    }
  }

  /** The stored rows, of any predicate, in which a term occurs. */
  rowsAbout(id: number): { predicate: Predicate; row: number }[] {
    return this.mentioning(id).flatMap((predicate) =>
      predicate.rows.containing(id).map((row) => ({ predicate, row })),
    );
  }

  /** Predicates that include all those with a row about the term or, with `classes`, all such classes that are made. */
  mentioning(id: number, classes = false): Predicate[] {
    if (!classes) this.predicates.makeClassesOf(id);
    for (const predicate of this.changed) {
      if (classes && predicate.arity !== 1) continue;
      this.changed.delete(predicate);
      predicate.epoch = -1;
      if (predicate.reasons.length === 0) continue;
      const { cells, size, arity } = predicate.rows;
      for (let cell = (this.indexed.get(predicate) ?? 0) * arity; cell < size * arity; cell++) {
        const known = this.mentions.get(cells[cell]!);
        if (!known) this.mentions.set(cells[cell]!, [predicate]);
        else if (!known.includes(predicate)) known.push(predicate);
      }
      this.indexed.set(predicate, size);
    }
    return this.mentions.get(id) ?? [];
  }

  /** The question forms F0 to F7: each of the three parts of an association is given or sought. */
  associations(key: string | undefined, args: readonly (Term | undefined)[]): Atom[] {
    const pattern = args.map((term) => term && this.symbols.canonical(this.symbols.intern(term)));
    const given = pattern.find((id) => id !== undefined);
    const candidates =
      key !== undefined
        ? [this.predicate(key, args.length)]
        : given !== undefined
          ? this.mentioning(given)
          : this.predicates.all();
    return candidates.flatMap(({ key: found, arity, rows }) => {
      if (found === undefined || arity !== args.length) return [];
      const current = rows.matching(pattern).map((row) => rows.row(row));
      return current.filter((row) => this.isCurrent(row)).map((row) => atom(found, ...this.terms(row)));
    });
  }
}
