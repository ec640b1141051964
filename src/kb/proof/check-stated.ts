/** Finds the statements that say a formula, without reading them all for each leaf or each proof. */
import type { Formula } from "../logic/formula.js";
import { formulaKey } from "../logic/key.js";
import type { Statement } from "../statement.js";

interface Index {
  /** The list as it was when it was indexed. */
  readonly seen: Statement[];
  readonly byKey: Map<string, Statement[]>;
}

const indexes = new WeakMap<readonly Statement[], Index>();

/** The list may have changed in place since the last call: growth is added, anything else starts over. */
export function statementFinder(
  statements: readonly Statement[],
): (formula: Formula) => readonly Statement[] {
  const earlier = indexes.get(statements);
  const current = earlier?.seen.every((statement, place) => statement === statements[place]);
  const index: Index = earlier && current ? earlier : { seen: [], byKey: new Map() };
  indexes.set(statements, index);
  for (const statement of statements.slice(index.seen.length)) {
    const key = formulaKey(statement.formula);
    const alike = index.byKey.get(key);
    if (alike) alike.push(statement);
    else index.byKey.set(key, [statement]);
    index.seen.push(statement);
  }
  return (formula) => index.byKey.get(formulaKey(formula)) ?? [];
}
