/** DDR, KDR, SHOW and EDIT. The definitions live in the knowledge base, as the statements that DDR made. */
import { formulaKey } from "../../kb/logic/key.js";
import type { Source, Statement } from "../../kb/statement.js";
import { type Ledger, Refusal } from "../notations/ledger.js";
import { notationOf } from "../notations/origins.js";
import { squashed } from "../notations/relations.js";
import { isFault } from "../notations/script.js";
import { type Compiled, compile, rules } from "./compile.js";
import { type Definition, parseDefinition, withoutBlanks } from "./definition.js";

const [OPENING, CLOSING] = ["#(DDR,(", "))"];

/** A definition that does not parse. `offset` is into `text`. */
export class Unparsed extends Error {
  constructor(
    message: string,
    readonly text: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

export interface Entry {
  readonly name: string;
  /** As entered, without blanks. */
  readonly text: string;
  readonly statement: Statement;
}

function parsed(text: string): Definition {
  const definition = parseDefinition(text);
  if (isFault(definition)) throw new Unparsed(definition.message, text, definition.offset);
  return definition;
}

function nameOf(text: string): string {
  return text.replace(/[(=].*/s, "");
}

export function ddrCall(text: string): string {
  return OPENING + text + CLOSING;
}

export class Relational {
  /** `attempted` holds the names that DDR has been given, whether or not they are defined now. */
  constructor(
    private readonly ledger: Ledger,
    private readonly attempted: Set<string>,
  ) {}

  entries(name?: string): Entry[] {
    const all = this.ledger.statements.filter(
      (it) => notationOf(it) === "trac" && it.source.text.startsWith(OPENING),
    );
    return all
      .map((statement) => {
        const text = statement.source.text.slice(OPENING.length, -CLOSING.length);
        return { name: nameOf(text), text, statement };
      })
      .filter((entry) => name === undefined || squashed(entry.name) === squashed(name));
  }

  names(): string[] {
    return [...new Map(this.entries().map(({ name }) => [squashed(name), name])).values()];
  }

  compiled(): Compiled[] {
    return this.entries().map(({ text }) => compile(parsed(text), this.ledger.lexicon));
  }

  define(text: string, at: Source): void {
    this.attempted.add(squashed(nameOf(text)));
    const old = this.entries(parsed(text).head.name);
    this.replace(old, [...old.map((entry) => entry.text), withoutBlanks(text)], at);
  }

  erase(name: string, at: Source): void {
    this.ledger.withdraw(
      this.entries(name).map(({ statement }) => statement),
      at,
    );
  }

  show(name: string): string {
    const texts = this.entries(name).map(({ text }) => text);
    if (texts.length > 0) return texts.join(";");
    return `RELATION ${name} ${this.attempted.has(squashed(name)) ? "IS UNDEFINED" : "HAS NOT BEEN DEFINED"}.`;
  }

  edit(name: string, pattern: string, replacement: string, at: Source): void {
    const old = this.entries(name);
    if (!old[0]) return;
    const whole = this.show(name);
    const sought = withoutBlanks(pattern);
    const exact = sought ? whole.indexOf(sought) : old[0].name.length;
    const place =
      exact >= 0
        ? exact
        : whole.search(
            new RegExp(
              sought.replace(/[^\p{L}\p{N}]/gu, (c) => `\\u{${c.codePointAt(0)?.toString(16)}}`),
              "iu",
            ),
          );
    if (place < 0) throw new Refusal(`The definition of ${name} has no ${sought} in it.`);
    const edited = whole.slice(0, place) + withoutBlanks(replacement) + whole.slice(place + sought.length);
    const texts = edited.match(/(?:"[^"]*"|[^;])+/g) ?? [];
    if (texts.some((text) => squashed(parsed(text).head.name) !== squashed(name))) {
      throw new Refusal(`EDIT cannot rename ${name}. Use KDR and DDR.`);
    }
    this.replace(old, texts, at);
  }

  /** Gives a relation these definitions or, if one of them is turned down, leaves it those it had. */
  private replace(old: readonly Entry[], texts: readonly string[], at: Source): void {
    const { ledger } = this;
    const compiled = texts.map((text) => compile(parsed(text), ledger.lexicon));
    const formulas = compiled.map((definition) => rules(definition, compiled));
    let kept = 0;
    for (const [index, { text, statement }] of old.entries()) {
      const formula = formulas[index];
      if (!formula || text !== texts[index] || formulaKey(formula) !== formulaKey(statement.formula)) break;
      kept++;
    }
    const dropped = old.slice(kept).map(({ statement }) => statement);
    ledger.withdraw(dropped, at);
    const accepted = formulas.slice(kept).every((formula, index) => {
      ledger.state(formula, at, ddrCall(texts[kept + index] ?? ""));
      return ledger.flush();
    });
    if (accepted) return;
    const added = this.entries(nameOf(texts[0] ?? "")).slice(kept);
    ledger.withdraw(
      added.map(({ statement }) => statement),
      at,
    );
    for (const statement of dropped) ledger.restate(statement);
    ledger.flush();
  }
}
