/** "AND parallelism": the parts of an expression run in whatever order lets each have its temporaries. */
import { type Bindings, filled } from "./bindings.js";
import { type Choice, FAILURE, mapChoice, onward, type Success, type Work } from "./choice.js";
import { type Expression, isOpen, variablesIn } from "./expression.js";
import type { Engine } from "./scope.js";

export interface Task {
  /** The expressions whose variables it reads and sets. */
  readonly about: readonly Expression[];
  /** Cheap tests run before the tasks that may call functions. */
  readonly cheap?: boolean;
  run(bindings: Bindings): Work;
}

interface Progress {
  readonly bindings: Bindings;
  readonly done?: {
    readonly task: number;
    readonly values: readonly Expression[];
    readonly before: Progress;
  };
}

function schedule(tasks: readonly Task[], engine: Engine): (readonly [number, Task])[] {
  const entries = [...tasks.entries()];
  const order = [...entries.filter(([, task]) => task.cheap), ...entries.filter(([, task]) => !task.cheap)];
  if (!tasks.some((task) => task.about.some(isOpen))) return order;
  const waiting = order.map((entry) => {
    const variables = entry[1].about.flatMap(variablesIn);
    const sets = variables.filter(({ mark }) => mark !== "`" && mark !== "<").map(({ key }) => key);
    const reads = variables
      .filter(({ mark, key }) => mark === "`" && !sets.includes(key))
      .map(({ key }) => key);
    return { entry, sets, reads };
  });
  const unset = new Set(waiting.flatMap(({ sets }) => sets));
  return order.flatMap(() => {
    engine.spend(waiting.length >> 4);
    const ready = waiting.findIndex(({ reads }) => !reads.some((key) => unset.has(key)));
    return waiting.splice(Math.max(ready, 0), 1).map(({ entry, sets }) => {
      for (const key of sets) unset.delete(key);
      return entry;
    });
  });
}

/** The tasks' values in their given order, under their bindings united consistently. */
export function* together(tasks: readonly Task[], engine: Engine, bindings: Bindings): Work {
  let progress: Choice<Progress> = { bindings };
  for (const [index, task] of schedule(tasks, engine)) {
    progress = yield* onward(progress, function* (before: Progress): Work<Choice<Progress>> {
      return mapChoice(yield* task.run(before.bindings), ({ values, bindings }: Success): Progress => {
        engine.spend(1 + (bindings.size >> 4));
        return { bindings, done: { task: index, values, before } };
      });
    });
    if (progress === FAILURE) return FAILURE;
  }
  return mapChoice(progress, (last: Progress): Success => {
    const pieces: (readonly Expression[])[] = new Array(tasks.length);
    for (let { done } = last; done; done = done.before.done) pieces[done.task] = done.values;
    const values: Expression[] = [];
    for (const piece of pieces) for (const value of piece) values.push(value);
    engine.spend(values.length >> 2);
    return { values: filled(values, last.bindings), bindings: last.bindings };
  });
}
