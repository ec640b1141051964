/** The libraries that `Use` can load: which are in use, and which would help a question. */
import type { Atom } from "../../kb/logic/formula.js";
import type { Source, Statement } from "../../kb/statement.js";
import { fold } from "../predicates.js";
import type { Census } from "./census.js";

export interface Libraries {
  names(): readonly string[];
  /** Undefined if there is no such library. */
  sentences(name: string): Iterable<Source> | undefined;
  /** The text of a library of general knowledge; undefined for a worked example. */
  text(name: string): string | undefined;
}

export class Shelf {
  readonly used = new Set<string>();
  private readonly borrowed = new WeakSet<Statement>();
  private words: Map<string, string> | undefined;

  constructor(
    private readonly census: Census,
    readonly libraries: Libraries,
  ) {}

  lend(name: string, statements: readonly Statement[]): void {
    this.used.add(name);
    for (const statement of statements) this.borrowed.add(statement);
  }

  lent(statement: Statement): boolean {
    return this.borrowed.has(statement);
  }

  /** Names an unused library that has one of the words, if no statement has that word. */
  hint(words: readonly string[]): string | undefined {
    for (const [name, text] of this.wordsByLibrary()) {
      if (this.used.has(name)) continue;
      const word = words.find((each) => text.includes(` ${each} `) && !this.census.isStated(each));
      if (word) return `Nothing has been said about "${word}", but a library knows it: say "Use ${name}."`;
    }
    return undefined;
  }

  /** Whether an unused library has the words of all these facts. */
  defines(name: string, facts: readonly Atom[]): boolean {
    const text = this.used.has(name) ? undefined : this.wordsByLibrary().get(name);
    return facts.length > 0 && facts.every(({ predicate }) => text?.includes(` ${predicate} `));
  }

  private wordsByLibrary(): Map<string, string> {
    this.words ??= new Map(
      this.libraries.names().flatMap((name) => {
        const text = this.libraries.text(name)?.replace(/^\s*#.*/gm, "");
        return text === undefined ? [] : [[name, ` ${fold(text.replace(/['’]s\b|[.,;:]/g, " "))} `] as const];
      }),
    );
    return this.words;
  }
}
