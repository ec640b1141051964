/** Ground terms as integers, and which of them have turned out to be the same thing. */
import type { Name, Term } from "../logic/formula.js";
import { termKey } from "../logic/key.js";
import { isValue, ordered } from "../logic/values.js";
import type { Proof } from "../proof/proof.js";
import { grownAmply, NO_CELLS } from "./cells.js";
import type { Words } from "./pack.js";

export class Symbols {
  /** Roughly the bytes taken by the terms that are not names. Huge numbers, slow to work with, count for more. */
  weight = 0;
  /** A name from a packed statement is the number of its word, until it is asked for. */
  private readonly terms: (Term | number)[] = [];
  private readonly names = new Map<string, number>();
  /** By word: the symbol of that name, counted from 1. */
  private ofWords = NO_CELLS;
  private readonly others = new Map<string, number>();
  private readonly compounds = new Map<
    number,
    { readonly parts: readonly number[]; readonly rigid: boolean }
  >();
  private readonly aliases = new Map<number, { readonly to: number; readonly proof: Proof }>();

  constructor(private readonly words: Words) {}

  /** The term has no variables and no arithmetic. */
  intern(term: Term): number {
    if (term.kind === "name") return this.names.get(term.key) ?? this.enterName(term);
    if (term.kind === "compound") {
      return this.compound(
        term.functor,
        term.args.map((arg) => this.intern(arg)),
      );
    }
    // Base 32 is written in linear time, which matters for very large numbers.
    const key =
      term.kind === "amount"
        ? `${term.value.numerator.toString(32)}/${term.value.denominator.toString(32)} ${term.unit ?? ""}`
        : termKey(term);
    return this.others.get(key) ?? this.enter(this.others, key, term);
  }

  private enterName(name: Name): number {
    const word = this.words.numberOf(name.key);
    if (word < 0) return this.enter(this.names, name.key, name);
    const id = this.internWord(word, name);
    this.names.set(name.key, id);
    return id;
  }

  /** The symbol of the name that is a word. */
  internWord(word: number, name?: Name): number {
    if (word >= this.ofWords.length) this.ofWords = grownAmply(this.ofWords, word + 1);
    this.ofWords[word] ||= this.terms.push(name ?? word);
    return this.ofWords[word]! - 1;
  }

  compound(functor: string, parts: readonly number[]): number {
    const key = `(${parts.join()})${functor}`;
    const known = this.others.get(key);
    if (known !== undefined) return known;
    const id = this.enter(this.others, key, {
      kind: "compound",
      functor,
      args: parts.map((part) => this.term(part)),
    });
    this.compounds.set(id, { parts, rigid: parts.every((part) => this.isRigid(part)) });
    return id;
  }

  private enter(table: Map<string, number>, key: string, term: Term): number {
    if (table !== this.names) this.weight += 200 + key.length + key.length ** 2 / 20_000;
    table.set(key, this.terms.length);
    return this.terms.push(term) - 1;
  }

  term(id: number): Term {
    const term = this.terms[id]!;
    if (typeof term !== "number") return term;
    const name = this.words.nameOf(term);
    this.terms[id] = name;
    return name;
  }

  /** Changes how a name is written, not which it is. */
  respell(id: number, nameOrWord: Term | number): void {
    this.terms[id] = nameOrWord;
  }

  parts(id: number): readonly number[] | undefined {
    return this.compounds.get(id)?.parts;
  }

  /** Whether the term says which thing it is: a proper name, a value, or a compound of those. */
  isRigid(id: number): boolean {
    const term = this.terms[id]!;
    if (typeof term === "number") return true;
    if (term.kind === "compound") return this.compounds.get(id)!.rigid;
    return term.kind === "name" ? !term.described : term.kind !== "witness";
  }

  /** Whether the two are different things, taking different names to be so. */
  differ(first: number, second: number): boolean {
    const a = this.canonical(first);
    const b = this.canonical(second);
    if (a === b || !this.isRigid(a) || !this.isRigid(b)) return false;
    const left = this.terms[a]!;
    const right = this.terms[b]!;
    if (typeof left === "number" || typeof right === "number") return true;
    if (!isValue(left) || !isValue(right)) return true;
    return ordered("<", left, right) === true || ordered("<", right, left) === true;
  }

  get hasAliases(): boolean {
    return this.aliases.size > 0;
  }

  /** An alias has been identified with another term, which stands for it from then on. */
  isAlias(id: number): boolean {
    return this.aliases.size > 0 && this.aliases.has(id);
  }

  canonical(id: number): number {
    let current = id;
    while (this.isAlias(current)) current = this.aliases.get(current)!.to;
    return current;
  }

  /** The equalities that lead from a term to its canonical one. */
  equalities(id: number): Proof[] {
    const proofs: Proof[] = [];
    for (let link = this.aliases.get(id); link; link = this.aliases.get(link.to)) proofs.push(link.proof);
    return proofs;
  }

  allEqualities(): Proof[] {
    return [...this.aliases.values()].map(({ proof }) => proof);
  }

  alias(id: number, to: number, proof: Proof): void {
    this.aliases.set(id, { to, proof });
  }

  unalias(id: number): void {
    this.aliases.delete(id);
  }
}
