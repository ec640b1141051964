/** Names, amounts, dates and the other terms. */
import type { Term, Witness } from "../../kb/logic/formula.js";
import { formatRational } from "../../kb/logic/rational.js";
import type { Vocabulary } from "../reading.js";
import type { Spelling } from "./names.js";

/** What a phrase is written with. */
export interface Scope {
  readonly vocabulary: Vocabulary;
  /** The letter of each variable that has one. */
  readonly letters: ReadonlyMap<string, string>;
  /** The question word for anything at all. */
  readonly wh: "who" | "what";
  readonly spelling: Spelling;
  witness(witness: Witness): string;
  /** Whether a letter already stands for a witness. */
  reserved(letter: string): boolean;
}

const PRECEDENCE = { "+": 1, "-": 1, "*": 2, "/": 2, mod: 2 } as const;

function isInfix(term: Term): boolean {
  return term.kind === "compound" && term.args.length === 2 && /^[^\p{L}\d]$/u.test(term.functor);
}

function operand(term: Term, least: number, scope: Scope): string | undefined {
  const text = termText(term, scope);
  return text && term.kind === "arithmetic" && PRECEDENCE[term.operator] < least ? `(${text})` : text;
}

/** Undefined if it holds a variable that has no letter. */
export function termText(term: Term, scope: Scope): string | undefined {
  switch (term.kind) {
    case "name":
      return scope.spelling.name(term);
    case "variable":
      return scope.letters.get(term.name);
    case "amount": {
      const number = formatRational(term.value);
      if (term.unit === undefined) return number;
      if (/^\p{Sc}$/u.test(term.unit)) return number.replace(/^-?/, (sign) => sign + term.unit);
      if (term.unit === "%") return `${number}%`;
      return `${number} ${number === "1" ? term.unit : scope.vocabulary.plural(term.unit)}`;
    }
    case "date":
      return term.iso;
    case "witness":
      return scope.witness(term);
    case "compound": {
      // Within a term no name can be taken for a word of English, so a single word needs no quotes.
      const args = term.args.map((arg) =>
        arg.kind === "name" && /^\p{L}[\p{L}\d]*$/u.test(arg.text) ? arg.text : termText(arg, scope),
      );
      if (args.includes(undefined)) return undefined;
      if (!isInfix(term)) return `${term.functor}(${args.join(", ")})`;
      const chained = (arg: Term): boolean => arg.kind === "compound" && arg.functor === term.functor;
      return term.args
        .map((arg, index) =>
          isInfix(arg) && !(index === 1 && chained(arg)) ? `(${args[index]})` : args[index],
        )
        .join(term.functor);
    }
    case "arithmetic": {
      const level = PRECEDENCE[term.operator];
      const [left, right] = [operand(term.left, level, scope), operand(term.right, level + 1, scope)];
      return left && right && `${left} ${term.operator} ${right}`;
    }
  }
}

/** A noun or an adjective. A quoted one is not inflected. */
export function wordText(word: string, scope: Scope, plural = false): string {
  const { spelling, vocabulary } = scope;
  const written = vocabulary.spelling(word);
  const quoted = spelling.quoted(written);
  if (quoted) return quoted;
  const text = plural ? vocabulary.plural(word) : word;
  if (written !== word || !vocabulary.isNoun(word))
    return plural ? text.replaceAll(" ", "-") : written.replaceAll(" ", "-");
  // In "grand-slam champion", the hyphen keeps "grand" from being read as an adjective of its own.
  return text.replace(/ (?=.* )/g, "-");
}

export function letterAt(index: number): string {
  return index < 3 ? "XYZ".charAt(index) : `${"XYZ".charAt(index % 3)}${Math.floor(index / 3)}`;
}

/** Gives variables the first letters that are free. */
export function lettered(scope: Scope, variables: readonly string[]): Scope {
  if (variables.length === 0) return scope;
  const letters = new Map(scope.letters);
  const used = new Set(letters.values());
  let index = 0;
  for (const variable of variables) {
    while (used.has(letterAt(index)) || scope.reserved(letterAt(index))) index++;
    letters.set(variable, letterAt(index++));
  }
  return { ...scope, letters };
}

/** For a variable that a noun phrase binds, which hides any outer one of the same name. */
export function unlettered(scope: Scope, variable: string): Scope {
  if (!scope.letters.has(variable)) return scope;
  const letters = new Map(scope.letters);
  letters.delete(variable);
  return { ...scope, letters };
}
