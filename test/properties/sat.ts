/** A tiny satisfiability search over and-gates. A literal is a signed variable number; 1 is truth. */
export class Circuit {
  private count = 1;
  private readonly clauses: number[][] = [[1]];
  private readonly named = new Map<string, number>();

  input(key: string): number {
    if (!this.named.has(key)) this.named.set(key, ++this.count);
    return this.named.get(key) as number;
  }

  and(literals: readonly number[]): number {
    const parts = [...new Set(literals)].filter((literal) => literal !== 1).sort((a, b) => a - b);
    if (parts.includes(-1)) return -1;
    if (parts.length < 2) return parts[0] ?? 1;
    const isNew = !this.named.has(`and ${parts}`);
    const gate = this.input(`and ${parts}`);
    if (isNew)
      this.clauses.push([gate, ...parts.map((part) => -part)], ...parts.map((part) => [-gate, part]));
    return gate;
  }

  or(literals: readonly number[]): number {
    return -this.and(literals.map((literal) => -literal));
  }

  atLeast(count: number, literals: readonly number[]): number {
    let reached = Array.from({ length: count + 1 }, (_, n): number => (n === 0 ? 1 : -1));
    for (const literal of literals) {
      reached = reached.map((had, n, all) => this.or([had, this.and([literal, all[n - 1] ?? -1])]));
    }
    return reached[count] as number;
  }

  /** Undefined if the search gave up. */
  satisfiable(output: number, patience = 3000): boolean | undefined {
    const values = new Int8Array(this.count + 1);
    const value = (literal: number): number => (values[Math.abs(literal)] as number) * Math.sign(literal);
    const holding = new Map<number, number[][]>();
    for (const clause of this.clauses) {
      for (const literal of clause) holding.get(literal)?.push(clause) ?? holding.set(literal, [clause]);
    }
    const trail: number[] = [];
    const blame = new Float64Array(this.count + 1);
    const assume = (first: number): boolean => {
      for (const queue = [first]; queue.length > 0; ) {
        const literal = queue.pop() as number;
        if (value(literal) > 0) continue;
        if (value(literal) < 0) return false;
        values[Math.abs(literal)] = Math.sign(literal);
        trail.push(Math.abs(literal));
        for (const clause of holding.get(-literal) ?? []) {
          const open = clause.filter((other) => value(other) >= 0);
          if (open.length === 1) queue.push(open[0] as number);
          if (open.length > 0) continue;
          for (const other of clause) blame[Math.abs(other)] = ++conflicts;
          return false;
        }
      }
      return true;
    };
    let conflicts = 0;
    let decisions = 0;
    const search = (): boolean | undefined => {
      let next = 0;
      for (let variable = 2; variable <= this.count; variable++) {
        if (!values[variable] && (!next || (blame[variable] as number) > (blame[next] as number)))
          next = variable;
      }
      if (!next) return true;
      if (++decisions > patience) return undefined;
      for (const literal of [-next, next]) {
        const mark = trail.length;
        const result = assume(literal) && search();
        if (result !== false) return result;
        for (const variable of trail.splice(mark)) values[variable] = 0;
      }
      return false;
    };
    return assume(1) && assume(output) && search();
  }
}
