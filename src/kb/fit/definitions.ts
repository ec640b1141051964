/** The data base of implicit fitters, and their ranking by SECURE marks and specificity. */
import { type Expression, keyOf, type List, list, marked, transformerOf } from "./expression.js";

export interface Definition {
  /** The invocation adapter. */
  readonly pattern: List;
  /** Only a transformer has one. */
  readonly body?: readonly Expression[];
  readonly secure: boolean;
  readonly reva: boolean;
  /** Set if the pattern is also kept as a fact: it is then needed only once a word in it names a function. */
  readonly fact?: List;
}

/** Removes the REVA and SECURE marks in front of a fitter. */
export function unmarked(fitter: Expression): { core: Expression; secure: boolean; reva: boolean } {
  if (fitter.kind !== "marked" || !["r", "\\", "'"].includes(fitter.mark)) {
    return { core: fitter, secure: false, reva: false };
  }
  const { core, secure, reva } = unmarked(fitter.body);
  return { core, secure: secure || fitter.mark === "\\", reva: reva || fitter.mark === "r" };
}

function wordOf(item: Expression | undefined): string | undefined {
  if (item?.kind === "marked" && item.mark === "%") return wordOf(item.body);
  return item?.kind === "atom" ? item.key : undefined;
}

/** Fixed structure, then tests, then single elements, then (counting against) segments. */
type Specificity = [fixed: number, tests: number, singles: number, segments: number];

function specificity(pattern: List, isFunction: (key: string) => boolean): Specificity {
  const score: Specificity = [0, 0, 0, 0];
  const seen = new Set<string>();
  const visit = (item: Expression): void => {
    if (item.kind === "atom") score[item.key === "id" ? 2 : isFunction(item.key) ? 1 : 0]++;
    else if (item.kind === "composition") visit(item.inner);
    else if (item.kind === "marked") {
      if (item.mark === "#") score[3]--;
      else if (item.mark === "%" || item.mark === "'") score[0]++;
      else visit(item.body);
    } else if (item.kind === "variable") {
      if (seen.has(item.key) || (item.mark !== "?" && item.mark !== ">")) score[0]++;
      else if (item.mark === "?") score[2]++;
      else score[3]--;
      seen.add(item.key);
    } else {
      const patterns = transformerOf(item)?.patterns;
      if (!patterns) score[0]++;
      (patterns ?? item.items).forEach(visit);
    }
  };
  visit(pattern);
  return score;
}

export class Definitions {
  /** By the word that starts the pattern. Patterns that start otherwise are under `undefined`. */
  private readonly byHead = new Map<string | undefined, Map<string, Definition>>();
  private readonly names = new Set<string>();

  /** The first word of a pattern is the name that it defines, and so a constant there. */
  add(definition: Definition): void {
    const { items } = definition.pattern;
    const place = items.findIndex((item) => wordOf(item) !== undefined);
    const name = wordOf(items[place]);
    if (name !== undefined && !definition.fact) this.names.add(name);
    const pattern = list(
      items.map((item, at) => (at === place && item.kind === "atom" ? marked("%", item) : item)),
    );
    const head = place === 0 ? name : undefined;
    const alike = this.byHead.get(head) ?? new Map<string, Definition>();
    this.byHead.set(head, alike.set(keyOf([pattern]), { ...definition, pattern }));
  }

  defines(name: string): boolean {
    return this.names.has(name);
  }

  candidates(head: string | undefined): Definition[] {
    return [...new Set([head, undefined])].flatMap((key) => [...(this.byHead.get(key)?.values() ?? [])]);
  }
}

/** Groups of equally specific definitions, the most specific first. */
export function bySpecificity(
  definitions: readonly Definition[],
  isFunction: (key: string) => boolean,
): Definition[][] {
  const scored = definitions.map((definition) => ({
    definition,
    score: specificity(definition.pattern, isFunction),
  }));
  scored.sort(({ score: a }, { score: b }) => b[0] - a[0] || b[1] - a[1] || b[2] - a[2] || b[3] - a[3]);
  const levels = new Map<string, Definition[]>();
  for (const { definition, score } of scored) {
    const level = levels.get(score.join()) ?? [];
    level.push(definition);
    levels.set(score.join(), level);
  }
  return [...levels.values()];
}
