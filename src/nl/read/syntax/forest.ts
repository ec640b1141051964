/**
 * Runs Nearley over a sentence's word classes. Left alone, Nearley makes every reading, which takes
 * exponential time. Here each phrase enters the chart once, and its other derivations are packed
 * into the same node.
 */
import nearley from "nearley";
import { MOST_STATES } from "../limits.js";
import { FORCED, type WordClass } from "../words/word-classes.js";
import { PRODUCTIONS, type Production, START, startingWith } from "./grammar.js";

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

type Rules = Record<string, nearley.Rule[]>;

/** The parts of Nearley's chart that its type declarations leave out. */
interface Column {
  readonly states: readonly unknown[];
  readonly scannable: readonly { readonly rule: nearley.Rule; readonly dot: number }[];
}

/** The parse in progress. Nearley's rules are made once, and reach it here. */
const current = { end: 0, highestCost: 0, nodes: new Map<number, Node>() };
const rules = new Map<Production, nearley.Rule>();
const names = new Map<string, number>();

function ruleFor(production: Production): nearley.Rule {
  const known = rules.get(production);
  if (known) return known;
  const { name, symbols } = production;
  if (!names.has(name)) names.set(name, names.size);
  const id = names.get(name) ?? 0;
  const tests = symbols.map((symbol) => {
    if (typeof symbol === "string") return symbol;
    const { terminal } = symbol;
    return {
      terminal,
      test: (slot: Slot) => (slot.wordClass.costs.get(terminal) ?? Infinity) < current.highestCost,
    };
  });
  const rule = new nearley.Rule(name, tests, (parts, start = 0, reject) => {
    const key = start * 1024 + id;
    const packed = current.nodes.get(key);
    packed?.derivations.push({ production, parts });
    if (packed) return reject;
    const node = { start, end: current.end, derivations: [{ production, parts }] };
    current.nodes.set(key, node);
    return node;
  });
  rules.set(production, rule);
  return rule;
}

const EMPTY = PRODUCTIONS.filter(({ symbols }) => symbols.length === 0);

function byName(productions: Iterable<Production>): Rules {
  const table: Rules = Object.create(null);
  for (const production of productions) {
    table[production.name] ??= [];
    table[production.name]?.push(ruleFor(production));
  }
  return table;
}

const tables = new Map<string, Rules>();

/** The rules worth predicting before a token. */
function rulesBefore(wordClass: WordClass | undefined): Rules {
  const terminals = [...(wordClass?.costs ?? [])].flatMap(([name, cost]) =>
    cost < current.highestCost ? name : [],
  );
  const key = terminals.join();
  const table = tables.get(key) ?? byName([...startingWith(terminals), ...EMPTY]);
  tables.set(key, table);
  return table;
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
  /** Lets words take roles that the dictionary does not give them. */
  readonly lenient: boolean;
  /** Works out what could follow the last token. */
  readonly open?: boolean;
}

export function parse(classes: readonly WordClass[], { lenient, open }: ParseOptions): Chart {
  current.highestCost = lenient ? Infinity : FORCED;
  const grammar = new nearley.Grammar([new nearley.Rule(START, [])]);
  const advance = (end: number): void => {
    current.end = end;
    current.nodes = new Map();
    grammar.byName = open && end === classes.length ? byName(PRODUCTIONS) : rulesBefore(classes[end]);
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
  const root = current.nodes.get(names.get(START) ?? -1);
  if (!open) return { root, reached };
  const next = parser.table[reached]?.scannable.map(({ rule, dot }): string => rule.symbols[dot].terminal);
  return { root, reached, next: new Set(next) };
}
