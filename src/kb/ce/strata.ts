/** What is "not known" must be settled before the rules that ask it are run. */
import type { Predicate } from "../store/predicate.js";
import { isAlternative } from "./constraint.js";
import type { Network } from "./network.js";

/** The goals asked about by the constraints that can lead to a point. */
function soughtBelow(network: Network, start: Predicate): Set<Predicate> {
  const sought = new Set<Predicate>();
  const points = new Set([start]);
  for (const point of points) {
    for (const source of network.linkedTo(point)) points.add(source);
    const conditions = network.rulesFor(point).flatMap((rule) => rule.conditions);
    for (const { literals, guards } of point.positive ? network.constraintsOn(point) : []) {
      if (!literals.some(({ predicate, positive }) => predicate === point && positive)) continue;
      conditions.push(...guards.map(({ test }) => test));
      for (const literal of literals)
        if (literal.kind === "atom" && !isAlternative(literal)) points.add(literal.predicate);
    }
    for (const condition of conditions) {
      if (condition.kind === "holds") points.add(condition.predicate);
      if (condition.kind === "known") sought.add(condition.predicate);
    }
  }
  return sought;
}

/** The goals, each after those that it rests on. Undefined if one rests on itself. */
export function stratify(network: Network, goals: Iterable<Predicate>): Predicate[] | undefined {
  const done = new Set<Predicate>();
  const path = new Set<Predicate>();
  const visit = (goal: Predicate): boolean => {
    if (done.has(goal)) return true;
    if (path.has(goal)) return false;
    path.add(goal);
    if (![...soughtBelow(network, goal)].every(visit)) return false;
    done.add(goal);
    return true;
  };
  return [...goals].every(visit) ? [...done] : undefined;
}
