/** Which tables a definition has, and how each is filled. */
import { inOrder } from "../store/relation.js";
import { type Closure, closureOf, followsBaseLines } from "./closure.js";
import { CopyTask } from "./copy.js";
import { type Cycles, CycleTask } from "./cycles.js";
import { type Compiler, compileRule } from "./demand.js";
import { applyWay, type Definition, hasRule, headOf, lift, type RuleWay, type Way } from "./flatten.js";
import { risingColumn, withFloor } from "./floor.js";
import { compileRankedCycles, compileRankedWalk, isRanking, type Lines } from "./ranking.js";
import type { Tally } from "./rule.js";
import { type Input, Table } from "./table.js";
import { TallyTask } from "./tally.js";
import { compileWalk } from "./walk.js";

export interface TableMaker extends Compiler {
  /** Registers a table, and has `fill` called on it before anything runs. */
  create(table: Table, fill: () => void): Table;
}

function compileWay(compiler: Compiler, table: Table, way: Way): void {
  const { view } = way;
  if (!hasRule(way) && !table.demand) {
    compiler.install(table, new CopyTask(compiler, view, table));
    return;
  }
  const args = inOrder(view.predicate.arity).map((column) => ~column);
  const head = hasRule(way) ? headOf(way) : view.columns.map((column) => ~column);
  const start = table.demand && { input: table.demand, args: table.bound.map((column) => head[column]!) };
  const { conditions, variables } = way.rule ?? {
    conditions: [{ kind: "holds", predicate: view.predicate, args, only: view.predicate } as const],
    variables: args.length,
  };
  compileRule(compiler, table, table, head, { ...(start && { start }), conditions, variables }, (found) => ({
    from: found.premises,
    build: (proofs) =>
      hasRule(way) ? applyWay(way, found.values, proofs) : lift(view, found.values, proofs[0]!),
  }));
}

export class Tables {
  /** Whether it is a mere union of stored rows. That is kept whole, as it cannot outgrow them. */
  readonly flat: boolean;
  private readonly closure: Closure | undefined;
  private readonly tables = new Map<string, Table>();
  private readonly rankings: readonly RuleWay[];
  private readonly parts: Record<string, Tables> = {};

  constructor(
    private readonly maker: TableMaker,
    readonly definition: Definition,
    private readonly tally?: Tally,
    isPart = false,
  ) {
    this.flat = !tally && !definition.ways.some(hasRule);
    this.closure = this.flat || tally || isPart ? undefined : closureOf(definition);
    const isPlain = this.closure?.transitive && this.closure.extensions.flat().length === 0;
    this.rankings = isPlain ? this.closure!.base.filter(isRanking) : [];
  }

  get isWhole(): boolean {
    return this.flat || this.live("") !== undefined;
  }

  all(): Table[] {
    return [...this.tables.values(), ...Object.values(this.parts).flatMap((part) => part.all())];
  }

  private live(key: string): Table | undefined {
    const table = this.tables.get(key);
    return table?.dropped ? undefined : table;
  }

  private table(key: string, bound: readonly number[], fill: (table: Table) => void): Table {
    const known = this.live(key);
    if (known) return known;
    const table = new Table(this.definition.predicate.arity, bound);
    table.isUnion = this.flat;
    this.tables.set(key, table);
    return this.maker.create(table, () => fill(table));
  }

  private part(name: string, ways: () => readonly Way[]): Tables {
    this.parts[name] ??= new Tables(this.maker, { ...this.definition, ways: ways() }, undefined, true);
    return this.parts[name];
  }

  private stored(): Tables {
    return this.part("stored", () => this.definition.ways.filter((way) => !hasRule(way)));
  }

  input(known: readonly number[]): Input {
    const { predicate, ways } = this.definition;
    if (this.flat && ways.length === 1) return predicate;
    const bound = this.isWhole ? [] : this.closure ? known.slice(0, 1) : known.toSorted((a, b) => a - b);
    return this.table(bound.join(), bound, (table) => this.fill(table));
  }

  whole(): Table {
    return this.table("", [], (table) => this.fill(table));
  }

  /** The lines that close a cycle, if a row from a node to itself can come only from one. */
  cycles(): Cycles | undefined {
    const { closure, maker } = this;
    if (!closure || !followsBaseLines(this.definition, closure)) return undefined;
    const transitive = closure.transitive !== undefined;
    const fill = (table: Table): void => {
      const lines = this.unranked(closure);
      maker.install(table, new CycleTask(maker, lines([]), !transitive, table));
      compileRankedCycles(maker, table, lines, this.rankings);
    };
    return { lines: this.table("cycles", [], fill), transitive };
  }

  private lines(name: string, ways: readonly Way[]): Lines {
    const part = this.part(name, () => ways);
    return (known) => part.input(known);
  }

  private unranked({ base }: Closure): Lines {
    const ways = base.filter((way) => !this.rankings.includes(way as RuleWay));
    return this.lines(ways.length === base.length ? "base" : "unranked", ways);
  }

  private fill(table: Table): void {
    const { closure, definition, maker } = this;
    const plain = (way: Way): void => compileWay(maker, table, way);
    const from = table.bound[0] ?? closure?.extensions.findIndex((list) => list.length === 0);
    const detour = table.demand && closure?.extensions[from!]?.length;
    if (closure && (from === 0 || from === 1) && (closure.transitive || detour)) {
      const walk = { compiler: maker, table, closure, from, plain } as const;
      const rankings = table.demand
        ? this.rankings.map((way, place) => this.lines(`ranking ${place}`, [way]))
        : [];
      if (rankings.length > 0) compileRankedWalk({ ...walk, base: this.unranked(closure) }, rankings);
      else compileWalk({ ...walk, base: this.lines("base", closure.base) });
      return;
    }
    this.fillStored(table);
    const rising = risingColumn(definition, table.bound, maker.symbols);
    for (const way of definition.ways.filter(hasRule)) {
      plain(rising === undefined ? way : withFloor(definition, way, rising, this.stored().input([])));
    }
    if (this.tally) this.fillTally(table, this.tally);
  }

  /** A table that is read by demand takes many stored sources from their union, not one by one. */
  private fillStored(table: Table): void {
    const stored = this.definition.ways.filter((way) => !hasRule(way));
    if (!table.demand || stored.length <= 8) {
      for (const way of stored) compileWay(this.maker, table, way);
      return;
    }
    const args = inOrder(table.rows.arity).map((column) => ~column);
    const body = {
      start: { input: table.demand, args: table.bound.map((column) => ~column) },
      conditions: [{ kind: "call", args, input: () => this.stored().input([]) } as const],
      variables: args.length,
    };
    compileRule(this.maker, table, table, args, body, ({ premises }) => ({
      from: premises,
      build: ([row]) => row!,
    }));
  }

  private fillTally(table: Table, { member, count }: Tally): void {
    const members = this.maker.input(member, table.bound);
    if (table.demand && members instanceof Table && members.demand) {
      const args = table.bound.map((column) => ~column);
      const body = { start: { input: table.demand, args }, conditions: [], variables: member.arity };
      const sought = members.bound.map((column) => ~column);
      compileRule(this.maker, table, members.demand, sought, body);
    }
    this.maker.install(table, new TallyTask(this.maker, this.definition.predicate, members, count, table));
  }
}
