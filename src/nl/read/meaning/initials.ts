/** A noun's initials in brackets, as in "electric vehicles (EVs)", are another word for it. */

import type { Term } from "../../../kb/logic/formula.js";
import { alsoNamed } from "../syntax/asides.js";
import { Costly } from "../syntax/costs.js";
import { name } from "../syntax/names.js";
import {
  type Determined,
  type Leaf,
  type Nominal,
  type NounPhrase,
  PLURAL,
  placesIn,
  SINGULAR,
} from "../syntax/tree.js";
import type { Draft } from "./draft.js";
import { restrict } from "./nominals.js";
import { massName, type Say } from "./noun-phrases.js";
import { forEach } from "./quantifiers.js";
import { outermost, type Scope } from "./scope.js";

/** The initials of the words before the brackets, if that is what the brackets hold. */
function initialsOf({ modifiers, head }: Nominal, short: Leaf, draft: Draft): string | undefined {
  const places = placesIn([modifiers, head]);
  const words = draft.key(Math.min(...places), Math.max(...places)).split(" ");
  const initials = words.map((word) => word.charAt(0)).join("");
  draft.particular = true;
  return [initials, `${initials}s`].includes(draft.key(short.at)) ? initials : undefined;
}

/** In "table salt (NaCl)", each is a name of the same stuff. */
export function withOtherName(phrase: Determined, draft: Draft): NounPhrase | undefined {
  const { short, ...nominal } = phrase.nominal;
  const head = { ...phrase, nominal };
  if (!short || !massName(head) || initialsOf(nominal, short, draft)) return undefined;
  const other = alsoNamed(
    { kind: "name", traits: SINGULAR, at: phrase.determiner.at, to: short.at - 2 },
    name(short),
  );
  return other instanceof Costly ? other.value : other;
}

export function abbreviate(nominal: Nominal, short: Leaf, thing: Term, within: Scope, draft: Draft): void {
  const { modifiers, head, traits } = nominal;
  const initials = initialsOf(nominal, short, draft);
  if (!initials) {
    draft.note(
      `"${draft.written(short.at)}" is not the initials of the words before it, so it is taken to narrow them. If it means the same, write "Synonym:".`,
    );
    const { key } = draft.word({ ...short, role: traits & PLURAL ? "nouns" : "noun" }, "noun");
    within.add(draft.atom(key, "class", thing));
    return;
  }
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
