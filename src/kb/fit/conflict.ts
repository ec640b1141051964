/** Conflict resolution: which implicit fitters answer a call, and in what order. */
import { NO_BINDINGS, unite } from "./bindings.js";
import { type Choice, choose, FAILURE, onward, type Success, success, type Work } from "./choice.js";
import type { Definition } from "./definitions.js";
import type { List } from "./expression.js";
import { fitList, reevaluate, runBody } from "./fitting.js";
import type { Primitive } from "./primitives.js";
import type { Engine, Facts } from "./scope.js";

/** All that could answer a call. Each level holds equally specific definitions. */
export interface Candidates {
  readonly secure: readonly Definition[];
  readonly facts: Facts | undefined;
  readonly levels: readonly (readonly Definition[])[];
  readonly primitive: Primitive | undefined;
}

function invoke({ pattern }: Definition, fittee: List, engine: Engine, once: boolean): Work {
  return fitList(pattern, [fittee], { engine, locals: NO_BINDINGS }, NO_BINDINGS, once);
}

function* finish({ body, reva }: Definition, invoked: Choice, engine: Engine): Work {
  const scope = { engine, locals: NO_BINDINGS };
  const result = body ? yield* onward(invoked, (matched: Success) => runBody(body, matched, scope)) : invoked;
  return reva ? yield* reevaluate(result, engine) : result;
}

/** A primitive function, or else a constant that is fitted to itself. */
function builtIn({ items: [head, ...values] }: List, primitive: Primitive | undefined): Choice {
  if (!primitive) return success(values, head && unite([head], values, NO_BINDINGS));
  const fits = values.length >= primitive.least && values.length <= primitive.most;
  return fits ? success(primitive.apply(values), NO_BINDINGS) : FAILURE;
}

/**
 * A call with requests gets the whole DEPTH expression. Any other call gets its first part that
 * succeeds; the rest stay suspended, as they may never end. SECURE definitions are safe, so one
 * use of one of them stands for them all.
 */
export function* resolve(fittee: List, candidates: Candidates, engine: Engine): Work {
  const all = fittee.open;
  const found: Choice[] = [];
  const settles = (choice: Choice): boolean => choice !== FAILURE && found.push(choice) > 0 && !all;
  for (const definition of candidates.secure) {
    const invoked = yield* invoke(definition, fittee, engine, !all);
    if (invoked === FAILURE) continue;
    if (settles(yield* finish(definition, invoked, engine))) return choose("DEPTH", found);
    if (!all) break;
  }
  const facts = candidates.facts?.retrieve(fittee) ?? [];
  const instances = facts.map((fact) => success([fact], unite([fittee], [fact], NO_BINDINGS)));
  if (settles(choose("BREADTH", instances))) return choose("DEPTH", found);
  for (const level of candidates.levels) {
    const results: Choice[] = [];
    for (const definition of level) {
      results.push(yield* finish(definition, yield* invoke(definition, fittee, engine, false), engine));
    }
    if (settles(choose("BREADTH", results))) break;
  }
  if (found.length > 0) return choose("DEPTH", found);
  return all && !candidates.primitive ? FAILURE : builtIn(fittee, candidates.primitive);
}
