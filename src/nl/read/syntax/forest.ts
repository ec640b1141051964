/**
 * Runs Nearley over a sentence's word classes. Left alone, Nearley makes every reading, which takes
 * exponential time. Here each phrase enters the chart once, and its other derivations are packed
 * into the same node.
 */
import nearley from "nearley";
import { MOST_STATES } from "../limits.js";
import type { WordClass } from "../words/word-classes.js";
import {
  type GrammarSymbol,
  matching,
  NONTERMINALS,
  type Production,
  productionAt,
  START,
  type Starts,
  startsWith,
} from "./grammar.js";

export interface Slot {
  readonly at: number;
  readonly wordClass: WordClass;
}

export interface Derivation {
  readonly production: Production;
  readonly parts: readonly (Node | Slot)[];
}

/** Every way in which the tokens from `start` up to `end` make one kind of phrase. */
export interface Node {
  readonly start: number;
  readonly end: number;
  readonly derivations: Derivation[];
}

export interface Chart {
  /** Set if the whole sentence parsed. */
  readonly root?: Node | undefined;
  /** How many tokens could be read. */
  readonly reached: number;
  readonly overflowed?: true;
  /** The terminals that could come next, if they were asked for. */
  readonly next?: ReadonlySet<string>;
}

/** The parts of Nearley's chart that its type declarations leave out. */
interface Column {
  readonly states: readonly unknown[];
  readonly scannable: readonly { readonly rule: nearley.Rule; readonly dot: number }[];
}

const EVERYTHING: Starts = [-1, -1];

/** The parse in progress. Nearley's rules are made once, and reach it here. */
const current = {
  end: 0,
  highestCost: 0,
  nodes: new Map<number, Node>(),
  /** What the next token can be, and what any token after that can be. */
  next: EVERYTHING,
  later: EVERYTHING,
};

interface Terminal {
  readonly terminal: string;
  test(slot: Slot): boolean;
}

const NO_RULES: readonly nearley.Rule[] = [];
/**
 * The nonterminals in order of first use. Nearley knows each by its place here, since it makes two
 * objects keyed by name for every token, and small numbers are the cheapest keys.
 */
const named: number[] = [];
const places: number[] = [];
/** By the place of its production. */
const rules = new Map<number, nearley.Rule>();
/** As Nearley wants them: a nonterminal is a string, and a terminal has a test. */
const symbols = new Map<GrammarSymbol, string | Terminal>();

function symbolFor(symbol: GrammarSymbol): string | Terminal {
  let made = symbols.get(symbol);
  if (!made) {
    made =
      typeof symbol === "number"
        ? `${named.push(symbol) - 1}`
        : {
            terminal: symbol,
            test: (slot) => (slot.wordClass.costs.get(symbol) ?? Infinity) < current.highestCost,
          };
    symbols.set(symbol, made);
  }
  return made;
}

function newRule(place: number, name: string, id: number): nearley.Rule {
  const production = productionAt(place);
  const rule = new nearley.Rule(name, production.symbols.map(symbolFor), (parts, start = 0, reject) => {
    const key = start * NONTERMINALS + id;
    const packed = current.nodes.get(key);
    packed?.derivations.push({ production, parts });
    if (packed) return reject;
    const node = { start, end: current.end, derivations: [{ production, parts }] };
    current.nodes.set(key, node);
    return node;
  });
  rules.set(place, rule);
  return rule;
}

/** The rules of a nonterminal that the rest of the sentence could match. */
function predicted(name: string): readonly nearley.Rule[] {
  const id = named[+name] as number;
  const count = matching(id, current.next, current.later, places);
  if (count === 0) return NO_RULES;
  const possible: nearley.Rule[] = new Array(count);
  for (let at = 0; at < count; at++)
    possible[at] = rules.get(places[at] as number) ?? newRule(places[at] as number, name, id);
  return possible;
}

/** Nearley looks up `byName[nonterminal]` each time it predicts one. */
const grammar = new nearley.Grammar([new nearley.Rule(symbolFor(START) as string, [])]);
grammar.byName = new Proxy({}, { get: (_, name) => predicted(name as string) });

function startsOfToken({ costs }: WordClass): Starts {
  let [low, high] = [0, 0];
  costs.forEach((cost, terminal) => {
    if (cost >= current.highestCost) return;
    const starts = startsWith(terminal);
    low |= starts[0];
    high |= starts[1];
  });
  return [low, high];
}

/** Hands Nearley one token for each call of `feed`. */
class OneToken {
  slot: Slot | undefined;
  reset(): void {}
  save(): nearley.LexerState {
    return {};
  }
  formatError(): string {
    return "";
  }
  next(): Slot | undefined {
    const { slot } = this;
    this.slot = undefined;
    return slot;
  }
}

class Parser extends nearley.Parser {
  declare readonly table: readonly Column[];
  /** Nearley's own message lists every derivation, which can take exponential time. */
  reportError(): string {
    return "";
  }
  /** The root is read from the packed nodes. */
  override finish(): never[] {
    return [];
  }
}

export interface ParseOptions {
  /** Words take only the roles that cost less than this. */
  readonly below: number;
  /** The sentence may go on: works out how far it can be read, and what could follow. */
  readonly open?: boolean;
}

export function parse(classes: readonly WordClass[], { below, open }: ParseOptions): Chart {
  current.highestCost = below;
  const tokens = classes.map(startsOfToken);
  const beyond: Starts = open ? EVERYTHING : [0, 0];
  const later = [beyond];
  for (const token of tokens.toReversed())
    later.unshift([token[0] | (later[0]?.[0] ?? 0), token[1] | (later[0]?.[1] ?? 0)]);
  const advance = (end: number): void => {
    current.end = end;
    current.nodes = new Map();
    current.next = tokens[end] ?? beyond;
    current.later = later[end + 1] ?? beyond;
  };
  const lexer = new OneToken();
  advance(0);
  const parser = new Parser(grammar, { lexer: lexer as unknown as nearley.Lexer });
  let states = 0;
  for (const [at, wordClass] of classes.entries()) {
    const column = parser.table[at];
    const slot = { at, wordClass };
    if (!column?.scannable.some(({ rule, dot }) => rule.symbols[dot].test(slot))) return { reached: at };
    states += column.states.length;
    if (states > MOST_STATES) return { reached: at, overflowed: true };
    advance(at + 1);
    lexer.slot = slot;
    parser.feed("");
  }
  const reached = classes.length;
  const root = current.nodes.get(START);
  if (!open) return { root, reached };
  const next = parser.table[reached]?.scannable.map(({ rule, dot }): string => rule.symbols[dot].terminal);
  return { root, reached, next: new Set(next) };
}
