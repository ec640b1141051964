/** Checks that each assumption is discharged, and each view left, where it was entered. */
import { not } from "../logic/build.js";
import type { Formula } from "../logic/formula.js";
import { formulaKey, termKey } from "../logic/key.js";
import type { Proof } from "./proof.js";

export interface Scope {
  /**
   * The agents whose views the step must stand in, innermost first. Any further views may lie
   * around those, since what is stated is common knowledge.
   */
  readonly views: readonly string[];
  /** The open assumptions: first those of the step's own view, then those one view out, and so on. */
  readonly assumed: readonly ReadonlySet<string>[];
}

const NONE: ReadonlySet<string> = new Set();
const FREE: Scope = { views: [], assumed: [] };

/** A key for a claim that ignores a double negation in front of it. */
export function claimKey(claim: Formula): string {
  return claim.kind === "not" && claim.body.kind === "not" ? claimKey(claim.body.body) : formulaKey(claim);
}

export function isAssuming(scope: Scope | undefined): boolean {
  return !!scope?.assumed.some((keys) => keys.size > 0);
}

/** The scope of a well-formed step, from those of its premises. Undefined if they mix up views. */
export function scopeOf(step: Proof, premises: readonly Scope[]): Scope | undefined {
  const { claim, rule, from } = step;
  const [inner = FREE] = premises;
  const first = from[0]?.claim;
  if (rule === "supposed") return { views: [], assumed: [new Set([claimKey(claim)])] };
  if (rule === "refutation") return discharge(inner, not(claim));
  if (rule === "supposition" && claim.kind === "implies") return discharge(inner, claim.left);
  if (rule === "cases" && first?.kind === "or") {
    return join([inner, ...first.parts.map((part, place) => discharge(premises[place + 1] ?? FREE, part))]);
  }
  if (rule === "w1" && first?.kind === "believes") {
    return { views: [termKey(first.agent), ...inner.views], assumed: [NONE, ...inner.assumed] };
  }
  if (rule === "w2" && claim.kind === "believes") {
    const agent = termKey(claim.agent);
    if ((inner.views[0] ?? agent) !== agent || inner.assumed[0]?.size) return undefined;
    return { views: inner.views.slice(1), assumed: inner.assumed.slice(1) };
  }
  return join(premises);
}

function discharge(scope: Scope, assumption: Formula): Scope {
  const [own = NONE, ...outer] = scope.assumed;
  const rest = new Set(own);
  return rest.delete(claimKey(assumption)) ? { views: scope.views, assumed: [rest, ...outer] } : scope;
}

function join(scopes: readonly Scope[]): Scope | undefined {
  let views: readonly string[] = [];
  const assumed: ReadonlySet<string>[] = [];
  for (const scope of scopes) {
    if (scope.views.some((agent, level) => (views[level] ?? agent) !== agent)) return undefined;
    if (scope.views.length > views.length) views = scope.views;
    for (const [level, keys] of scope.assumed.entries()) assumed[level] = union(assumed[level] ?? NONE, keys);
  }
  return views.length + assumed.length === 0 ? FREE : { views, assumed };
}

/** Returns one of the two where it can, so that a long chain of steps shares one set. */
function union(a: ReadonlySet<string>, b: ReadonlySet<string>): ReadonlySet<string> {
  const [small, large] = a.size < b.size ? [a, b] : [b, a];
  return small === large || [...small].every((key) => large.has(key)) ? large : new Set([...large, ...small]);
}
