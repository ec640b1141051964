/** A noun's initials in brackets, as in "electric vehicles (EVs)", are another word for it. */

import type { Term } from "../../../kb/logic/formula.js";
import { type Leaf, type Nominal, placesIn } from "../syntax/tree.js";
import type { Draft } from "./draft.js";
import { restrict } from "./nominals.js";
import type { Say } from "./noun-phrases.js";
import { forEach } from "./quantifiers.js";
import { outermost, type Scope } from "./scope.js";

export function abbreviate({ modifiers, head, traits }: Nominal, short: Leaf, draft: Draft): void {
  const places = placesIn([modifiers, head]);
  const words = draft.key(Math.min(...places), Math.max(...places)).split(" ");
  const initials = words.map((word) => word.charAt(0)).join("");
  if (draft.key(short.at) !== initials && draft.key(short.at) !== `${initials}s`)
    draft.refuse(
      short,
      `"${draft.written(short.at)}" is not the initials of the words before it. Say what it is in a sentence of its own.`,
    );
  draft.use(initials, "noun");
  const inFull: Say = (term, scope) =>
    restrict(
      { kind: "nominal", traits, modifiers, ...(head && { head }), restrictions: [] },
      term,
      scope,
      draft,
    );
  const inShort: Say = (term, scope) => scope.add(draft.atom(initials, "class", term));
  const described =
    (say: Say) =>
    (scope: Scope): Term => {
      const term = draft.declare(scope);
      say(term, scope);
      return term;
    };
  const definition = outermost();
  forEach(definition, described(inFull), inShort);
  forEach(definition, described(inShort), inFull);
  draft.presupposed.push(...definition.conditions);
}
