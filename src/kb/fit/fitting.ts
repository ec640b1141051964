/** Fitting a fitter to fittees: pair their elements, evaluate the pairs, reconstruct the values. */
import { assign, type Bindings, filled, NO_BINDINGS, unite } from "./bindings.js";
import { Halt } from "./budget.js";
import {
  branches,
  type Choice,
  choose,
  distinct,
  FAILURE,
  mapChoice,
  onward,
  type Success,
  success,
  successes,
  type Work,
} from "./choice.js";
import {
  type Atom,
  type Expression,
  isAtom,
  isFunctional,
  isOpen,
  isRequest,
  type List,
  type Marked,
  replaceVariables,
  show,
  type Transformer,
  transformerOf,
  type Variable,
  variablesIn,
} from "./expression.js";
import { constantOf, pairings, widthOf } from "./pairing.js";
import { type Task, together } from "./parallel.js";
import type { Engine, Scope } from "./scope.js";

type Values = readonly Expression[];

export function pull(variable: Variable, scope: Scope, bindings: Bindings): Values {
  const temporary = variable.mark === "`" ? bindings.get(variable.key) : undefined;
  const binding = temporary ?? scope.locals.get(variable.key) ?? scope.engine.permanent.get(variable.key);
  if (!binding) throw new Halt("unset", show(variable));
  return filled(binding.values, bindings);
}

/** Fittees may themselves pull temporaries: those of a list are pulled when its elements are paired. */
function pulled(fittees: Values, scope: Scope, bindings: Bindings): Values {
  if (!fittees.some(isOpen)) return fittees;
  return filled(fittees, bindings).flatMap((fittee) =>
    fittee.kind === "variable" && fittee.mark === "`" ? pull(fittee, scope, bindings) : fittee,
  );
}

export function* fit(fitter: Expression, given: Values, scope: Scope, bindings: Bindings): Work {
  const fittees = pulled(given, scope, bindings);
  switch (fitter.kind) {
    case "atom":
      return yield* fitWord(fitter, fittees, scope, bindings);
    case "variable":
      if (fitter.mark === "<" || fitter.mark === "`") {
        const values = pull(fitter, scope, bindings);
        const [only] = values;
        if (only && values.length === 1 && isFunctional(only))
          return yield fit(only, fittees, scope, bindings);
        return success(values, unite(values, fittees, bindings));
      }
      return fitter.mark === ">" || fittees.length === 1
        ? success(fittees, assign(fitter, fittees, bindings))
        : FAILURE;
    case "composition":
      return yield* onward(yield* fit(fitter.inner, fittees, scope, bindings), (inner: Success) =>
        fit(fitter.outer, inner.values, scope, inner.bindings),
      );
    case "marked":
      return yield* fitMarked(fitter, fittees, scope, bindings);
    case "list": {
      const transformer = transformerOf(fitter);
      if (transformer) return yield transform(transformer, fittees, scope, bindings);
      return yield fitList(fitter, fittees, scope, bindings, false);
    }
  }
}

function* fitWord(word: Atom, fittees: Values, scope: Scope, bindings: Bindings): Work {
  const { engine } = scope;
  if (!engine.functionWidth(word.key) || (fittees.length === 1 && isAtom(fittees[0], word.key))) {
    const united = unite([word], fittees, bindings);
    return success(united && filled(fittees, united), united);
  }
  const named = engine.namedFitter(word.key);
  if (named) return yield fit(named, fittees, scope, bindings);
  return yield engine.call(engine.list([word, ...fittees]), bindings);
}

function* fitMarked({ mark, body }: Marked, fittees: Values, scope: Scope, bindings: Bindings): Work {
  switch (mark) {
    case "#":
      return yield* repeat(body, fittees, scope, bindings);
    case "r":
      return yield* reevaluate(yield* fit(body, fittees, scope, bindings), scope.engine);
    case "\\":
      return successes(yield* fit(body, fittees, scope, bindings))[0] ?? FAILURE;
    default: {
      const united = unite([body], fittees, bindings);
      return success(united && filled(fittees, united), united);
    }
  }
}

/** REVA: a list that comes out of a fitting is called in its turn. */
export function reevaluate(choice: Choice, engine: Engine): Work {
  return onward(choice, function* (result: Success): Work {
    const [only] = result.values;
    if (only?.kind !== "list" || result.values.length > 1) return result;
    return yield engine.call(only, result.bindings);
  });
}

function pair(fitter: Expression, fittees: Values, scope: Scope): Task {
  return {
    about: fittees.some(isOpen) ? [fitter, ...fittees] : [fitter],
    cheap: fitter.kind === "variable" || constantOf(fitter, scope.engine) !== undefined,
    run: (bindings: Bindings): Work => fit(fitter, fittees, scope, bindings),
  };
}

function* repeat(fitter: Expression, fittees: Values, scope: Scope, bindings: Bindings): Work {
  if (fittees.length === 0 || isAtom(fitter, "id")) return { values: fittees, bindings };
  const [least, most] = widthOf(fitter, scope.engine);
  if (most === 1) {
    return yield* together(
      fittees.map((fittee) => pair(fitter, [fittee], scope)),
      scope.engine,
      bindings,
    );
  }
  const ways: Choice[] = [];
  for (let end = Math.max(least, 1); end <= Math.min(most, fittees.length); end++) {
    scope.engine.spend(1 + (fittees.length >> 4));
    const rest = {
      about: [],
      run: (before: Bindings): Work => repeat(fitter, fittees.slice(end), scope, before),
    };
    ways.push(yield together([pair(fitter, fittees.slice(0, end), scope), rest], scope.engine, bindings));
  }
  return distinct(choose("BREADTH", ways));
}

/** With `once`, the first pairing that succeeds is the only one. */
function* fitElements(
  elements: Values,
  fittees: Values,
  scope: Scope,
  bindings: Bindings,
  once: boolean,
): Work {
  const ways: Choice[] = [];
  for (const ends of pairings(elements, fittees, scope.engine)) {
    scope.engine.spend(fittees.length >> 4);
    const tasks = elements.map((element, at) =>
      pair(element, fittees.slice(ends[at - 1] ?? 0, ends[at]), scope),
    );
    const way = yield* together(tasks, scope.engine, bindings);
    if (once && way !== FAILURE) return branches(way) ? (successes(way)[0] ?? FAILURE) : way;
    ways.push(way);
  }
  return distinct(choose("BREADTH", ways));
}

export function* fitList(
  adapter: List,
  fittees: Values,
  scope: Scope,
  bindings: Bindings,
  once: boolean,
): Work {
  const [fittee] = fittees;
  if (!fittee || fittees.length > 1) return FAILURE;
  if (isRequest(fittee)) {
    // Only a list that is all constants and known variables can be the answer to a request.
    const answer = replaceVariables(adapter, ({ key }) => bindings.get(key)?.values);
    const known = answer.flatMap(variablesIn).every(isRequest);
    return known ? success(answer, assign(fittee, answer, bindings)) : FAILURE;
  }
  if (fittee.kind !== "list") return FAILURE;
  return mapChoice(
    yield* fitElements(adapter.items, fittee.items, scope, bindings, once),
    (result: Success): Success => ({ values: [scope.engine.list(result.values)], bindings: result.bindings }),
  );
}

/** A transformer's own bindings stay local, but it may pull the temporaries of the fitment around it. */
function transform({ patterns, body }: Transformer, fittees: Values, scope: Scope, bindings: Bindings): Work {
  const { engine } = scope;
  return locally(fittees, bindings, function* (renamed: Values): Work {
    const around = { engine, locals: new Map([...bindings, ...scope.locals]) };
    return yield* onward(
      yield* fitElements(patterns, renamed, around, NO_BINDINGS, false),
      (matched: Success) => runBody(body, matched, around),
    );
  });
}

/** Evaluates a body, with what a pattern bound as its locals. Answers to requests are carried along. */
export function runBody(body: Values, matched: Success, scope: Scope): Work {
  const locals = new Map([...scope.locals, ...matched.bindings]);
  const answers = new Map([...matched.bindings].filter(([, { variable }]) => variable.mark === "|?"));
  return scope.engine.evaluate(body, { engine: scope.engine, locals }, answers);
}

/** Runs a fitting apart from the caller's bindings. Only the answers to the caller's requests come back. */
export function* locally(fittees: Values, bindings: Bindings, work: (fittees: Values) => Work): Work {
  const requests = fittees.filter(isOpen).flatMap(variablesIn).filter(isRequest);
  if (requests.length === 0) {
    return distinct(
      mapChoice(yield* work(fittees), ({ values }: Success): Success => ({ values, bindings })),
    );
  }
  // A key that starts with a space cannot be written, so no variable of the callee has it.
  const keys = [...new Set(requests.map(({ key }) => key))];
  const inner = (request: Variable): Variable => ({ ...request, key: ` ${keys.indexOf(request.key)}` });
  const outer = new Map(requests.map((request) => [inner(request).key, request]));
  const inward = (values: Values): Values =>
    values.flatMap((value) =>
      replaceVariables(value, (each) => (each.mark === "|?" ? [inner(each)] : undefined)),
    );
  const outward = (values: Values, answers: Bindings): Values =>
    filled(values, answers).flatMap((value) =>
      replaceVariables(value, (each) => [outer.get(each.key) ?? each]),
    );
  const originals = [...outer.values()];
  return distinct(
    mapChoice(yield* work(inward(fittees)), (result: Success): Choice => {
      const united = unite(originals, outward(originals.map(inner), result.bindings), bindings);
      return success(outward(result.values, result.bindings), united);
    }),
  );
}
