/**
 * Sentences of L with {slots}. Each is read once, with stand-ins, and data then takes their place
 * in the formula. So no text from a data file is ever taken for grammar.
 */
import { amount } from "../kb/logic/build.js";
import type { Formula, Term } from "../kb/logic/formula.js";
import { termKey } from "../kb/logic/key.js";
import { formatRational } from "../kb/logic/rational.js";
import { contains, mapParts, termsIn } from "../kb/logic/traverse.js";
import type { Statement } from "../kb/statement.js";
import type { Dialogue } from "../nl/dialogue/dialogue.js";
import { individual, quoteName, quoteWord } from "../nl/predicates.js";
import type { Reading } from "../nl/reading.js";
import { singular } from "./cells/words.js";

/** A slot after "a", "an" or "'s" takes a noun, and the one in "{x} is {y}" an adjective. */
type Role = "thing" | "noun" | "adjective";

interface Slot {
  /** Such as "{name}" or, from within quotation marks, "{first} {last}". */
  readonly pattern: string;
  readonly inQuotes: boolean;
  readonly role: Role;
}

/** What goes in a slot. */
type Filler = Term | { readonly kind: "word"; readonly text: string; readonly role: "noun" | "adjective" };

/** A sentence as read, with what stood in each slot. */
interface Shape {
  readonly formula: Formula;
  readonly postulates: readonly Formula[];
  /** The slot of each stand-in: a term of the formula, or a predicate. */
  readonly places: ReadonlyMap<Term | string, number>;
}

/** The text and the meaning of a named slot. Undefined if there is nothing to put in it. */
export type Values = (slot: string) => { readonly text: string; readonly term: Term } | undefined;

const SLOT = /\{([^{}]*)\}/g;
const QUOTED_OR_SLOT = /["“]([^"“”]*)["”]|\{[^{}]*\}/g;

export function slotNames(text: string): string[] {
  return Array.from(text.matchAll(SLOT), (match) => match[1] ?? "");
}

function roleOf(before: string, after: string): Role {
  if (/(?:(?:^|\s)an?|['’]s) $/i.test(before)) return "noun";
  const predicative = /^(?:\{[^{}]*\}|"[^"]*") (?:is|are|was|were)(?: not)? $/i.test(before);
  return predicative && /^[.!]?$/.test(after.trim()) ? "adjective" : "thing";
}

function isYear(term: Term): boolean {
  return term.kind === "amount" && !term.unit && /^[12]\d{3}$/.test(formatRational(term.value));
}

/** Something of the same sort as the filler, that differs from slot to slot and from any real word. */
function standIn(filler: Filler, slot: number): Filler {
  const word = `zq${"x".repeat(slot)}ul`;
  switch (filler.kind) {
    case "word":
      return { ...filler, text: word };
    case "date":
      return { kind: "date", iso: `${1117 + slot}-11-23`.slice(0, filler.iso.length) };
    case "amount":
      return amount((isYear(filler) ? 1217 : 70_913) + slot, filler.unit);
    default:
      return individual(word);
  }
}

function sortOf(filler: Filler): string {
  if (filler.kind === "amount") return isYear(filler) ? "year" : `amount ${filler.unit}`;
  return filler.kind === "date" ? `date ${filler.iso.length}` : filler.kind;
}

/** A name, amount or date as L spells it. */
export function spelled(term: Term, { writer }: Dialogue): string {
  if (term.kind === "name") return quoteName(term.text);
  return term.kind === "date" ? term.iso : writer.term(term);
}

function filled(term: Term, shape: Shape, fillers: readonly Filler[]): Term {
  if (term.kind === "arithmetic") {
    return { ...term, left: filled(term.left, shape, fillers), right: filled(term.right, shape, fillers) };
  }
  const slot = shape.places.get(term);
  return slot === undefined ? term : (fillers[slot] as Term);
}

export class Template {
  readonly #dialogue: Dialogue;
  /** The text around the slots: one more piece than there are slots. */
  readonly #pieces: string[] = [];
  readonly #slots: Slot[] = [];
  readonly #shapes = new Map<string, Shape | string>();

  /** `text` is one sentence. */
  constructor(dialogue: Dialogue, text: string) {
    this.#dialogue = dialogue;
    let end = 0;
    for (const { 0: written, 1: inner, index } of text.matchAll(QUOTED_OR_SLOT)) {
      if (slotNames(written).length === 0) continue;
      const inQuotes = inner !== undefined;
      const role = inQuotes ? "thing" : roleOf(text.slice(0, index), text.slice(index + written.length));
      this.#slots.push({ pattern: inner ?? written, inQuotes, role });
      this.#pieces.push(text.slice(end, index));
      end = index + written.length;
    }
    this.#pieces.push(text.slice(end));
  }

  /** Undefined if a slot is empty. A string says why the sentence cannot be read with such values. */
  fill(values: Values, file: string, line: number): Statement | string | undefined {
    const fillers: Filler[] = [];
    for (const slot of this.#slots) {
      const filler = this.#filler(slot, values);
      if (!filler) return undefined;
      fillers.push(filler);
    }
    let shape = this.#shape(fillers.map(sortOf).join("\n"), fillers, standIn);
    if (typeof shape === "string" && fillers.some(({ kind }) => kind === "amount" || kind === "date")) {
      // In "{name} has {n} cats" the number is no term. It cannot be taken for a word, so it is written in.
      const written = (filler: Filler, slot: number): Filler =>
        filler.kind === "amount" || filler.kind === "date" ? filler : standIn(filler, slot);
      shape = this.#shape(this.#sentence(fillers.map(written)), fillers, written);
    }
    if (typeof shape === "string") return shape;
    if (fillers.some(({ kind }) => kind === "word")) this.#postulate(shape, fillers);
    const formula = this.#put(shape.formula, shape, fillers);
    return { formula, source: { file, line, column: 1, text: this.#sentence(fillers) } };
  }

  #filler({ pattern, inQuotes, role }: Slot, values: Values): Filler | undefined {
    if (inQuotes) {
      if (!slotNames(pattern).some(values)) return undefined;
      const text = pattern.replace(SLOT, (_, name: string) => values(name)?.text ?? "");
      return individual(text.replace(/ +/g, " ").trim());
    }
    const term = values(pattern.slice(1, -1))?.term;
    if (term?.kind !== "name" || role === "thing") return term;
    return { kind: "word", text: role === "noun" ? singular(term.text) : term.key, role };
  }

  #sentence(fillers: readonly Filler[]): string {
    let text = this.#pieces[0] ?? "";
    fillers.forEach((filler, slot) => {
      text +=
        (filler.kind === "word" ? quoteWord(filler.text) : spelled(filler, this.#dialogue)) +
        this.#pieces[slot + 1];
    });
    return text;
  }

  #shape(key: string, fillers: readonly Filler[], choose: typeof standIn): Shape | string {
    const shape = this.#shapes.get(key) ?? this.#read(fillers, fillers.map(choose));
    this.#shapes.set(key, shape);
    return shape;
  }

  #read(fillers: readonly Filler[], standIns: readonly Filler[]): Shape | string {
    const { reader } = this.#dialogue;
    const read = (put: readonly Filler[]): Reading =>
      reader.read({ file: "template", line: 1, column: 1, text: this.#sentence(put) });
    const reading = read(standIns);
    if (reading.kind !== "understood") return reading.message;
    if (reading.meaning.kind !== "statement") return "It must be a statement.";
    const { formula } = reading.meaning;
    const places = new Map<Term | string, number>();
    for (const [slot, filler] of standIns.entries()) {
      if (filler === fillers[slot]) continue;
      const found =
        filler.kind === "word"
          ? [filler.text].filter((word) =>
              contains(formula, (part) => part.kind === "atom" && part.predicate === word),
            )
          : termsIn(formula).filter((term) => termKey(term) === termKey(filler));
      if (found.length === 0) return `${this.#slots[slot]?.pattern} stands where a cell cannot go.`;
      for (const place of found) places.set(place, slot);
    }
    // Only to make its words known, and no made-up one among them, it is read with the real words.
    const hasWords = fillers.some(({ kind }) => kind === "word");
    const real = hasWords
      ? read(standIns.map((it, slot) => (it.kind === "word" ? (fillers[slot] as Filler) : it)))
      : reading;
    if (real.kind === "understood") reader.commit(real, { wordsOnly: true });
    const shape = { formula, postulates: reading.postulates ?? [], places };
    if (!hasWords) this.#postulate(shape, fillers);
    return shape;
  }

  #postulate(shape: Shape, fillers: readonly Filler[]): void {
    this.#dialogue.postulate(shape.postulates.map((postulate) => this.#put(postulate, shape, fillers)));
  }

  #put(formula: Formula, shape: Shape, fillers: readonly Filler[]): Formula {
    if (formula.kind !== "atom") {
      const onPart = (part: Formula): Formula => this.#put(part, shape, fillers);
      return mapParts(formula, onPart, (term) => filled(term, shape, fillers));
    }
    const word = fillers[shape.places.get(formula.predicate) ?? -1];
    const predicate =
      word?.kind === "word" ? this.#dialogue.vocabulary.learnWord(word.text, word.role) : formula.predicate;
    return { kind: "atom", predicate, args: formula.args.map((term) => filled(term, shape, fillers)) };
  }
}
