/** Builders for joined verb phrases whose "either", "neither" or "both" is not where the first one starts. */

import { object as directObject } from "./complements.js";
import { type Built, COST, chain, costing } from "./costs.js";
import { list } from "./lists.js";
import { CAPITALISED, COPULAR, OBJECT, PREDICATIVE } from "./traits.js";
import {
  ANY_NUMBER,
  BASE,
  type Complements,
  FINITE,
  HOLE,
  holds,
  type Leaf,
  type NounPhrase,
  SINGULAR,
  type VerbPhrase,
} from "./tree.js";
import { active, auxiliary, copula, denial, FORMS, isPlural } from "./verb-phrases.js";

/** "either owns a cat or a dog". */
export function earlyEither(rest: VerbPhrase): Built<VerbPhrase> {
  return holds(rest, ({ connective }) => connective === "or" || connective === "xor")
    ? costing(COST.unusual, rest)
    : undefined;
}

function late(
  connective: "and" | "or" | "nor",
  be: Leaf,
  first: VerbPhrase,
  second: VerbPhrase,
): Built<VerbPhrase> {
  if ((first.traits | second.traits) & HOLE || !(second.traits & FINITE)) return undefined;
  return chain(copula(be, first), (made) =>
    costing(COST.marked, list(connective, [made, second], made.traits & FORMS)),
  );
}

/** "is either rich or owns a boat". */
export function lateEither(be: Leaf, first: VerbPhrase, second: VerbPhrase): Built<VerbPhrase> {
  return late("or", be, first, second);
}

export function lateNeither(be: Leaf, first: VerbPhrase, second: VerbPhrase): Built<VerbPhrase> {
  return late("nor", be, first, second);
}

/** "is not both rich and owns a boat". */
export function lateBoth(
  be: Leaf,
  not: Leaf | null,
  first: VerbPhrase,
  second: VerbPhrase,
): Built<VerbPhrase> {
  return chain(late("and", be, first, second), (body) => (not ? denial(body) : body));
}

export function restated(connective: "or" | "nor", first: VerbPhrase, second: VerbPhrase): Built<VerbPhrase> {
  if ((first.traits | second.traits) & HOLE || !(first.traits & second.traits & FINITE)) return undefined;
  return costing(COST.slight, list(connective, [first, second], first.traits & FORMS));
}

/** "is not rich nor famous", "does not sing nor dance". */
export function notNor(first: Built<VerbPhrase>, second: Built<VerbPhrase>): Built<VerbPhrase> {
  return chain(first, (one) => chain(second, (other) => costing(COST.slight, restated("nor", one, other))));
}

/** "does not like tea nor coffee". */
export function notNorObject(
  word: Leaf,
  verb: Leaf,
  first: NounPhrase,
  second: NounPhrase,
): Built<VerbPhrase> {
  const [one, other] = [first, second].map((phrase) =>
    chain(
      chain(directObject(phrase), (objects) => active(verb, objects)),
      (rest) => auxiliary(word, rest),
    ),
  );
  return notNor(one, other);
}

/** A verb that cannot share the auxiliary before it: "is", "sings" or "can sing". */
function standsAlone({ traits }: VerbPhrase): boolean {
  return (traits & (FINITE | BASE)) === FINITE;
}

const CONNECTIVES = { either: "or", neither: "nor", both: "and" } as const;

/** "has neither won a cup nor is rich", "does not both sing and is rich". */
export function afterAuxiliary(
  word: Leaf,
  not: Leaf | null,
  opener: Leaf,
  first: VerbPhrase,
  join: Leaf,
  second: VerbPhrase,
): Built<VerbPhrase> {
  const connective = CONNECTIVES[opener.word as keyof typeof CONNECTIVES];
  if (connective !== join.word || !standsAlone(second) || (first.traits | second.traits) & HOLE)
    return undefined;
  return chain(auxiliary(word, first), (made) => {
    const body = list(connective, [made, second], made.traits & FORMS);
    return costing(COST.unusual, not ? denial(body) : body);
  });
}

/** "does not sing nor is rich", "is not rich, nor does she sing". */
export function notNorFinite(first: Built<VerbPhrase>, second: VerbPhrase): Built<VerbPhrase> {
  return standsAlone(second) ? costing(COST.slight, notNor(first, second)) : undefined;
}

/** "neither likes tea nor coffee". */
export function neitherOfVerb(verb: Leaf, first: Complements, second: Complements): Built<VerbPhrase> {
  if ((first.traits | second.traits) & HOLE || first.items[0]?.kind !== second.items[0]?.kind)
    return undefined;
  return chain(active(verb, first), (one) =>
    chain(active(verb, second), (other) =>
      costing(COST.unusual, list("nor", [one, other], one.traits & FORMS)),
    ),
  );
}

export function mixed(first: VerbPhrase, join: Leaf, second: VerbPhrase): Built<VerbPhrase> {
  if ((first.traits | second.traits) & HOLE || !(second.traits & FINITE)) return undefined;
  // In "tired and confused" the second word is no verb.
  const past = second.kind === "frame" && second.head?.role === "past" && !(second.traits & OBJECT);
  const traits = PREDICATIVE | (second.traits & ANY_NUMBER);
  return costing(
    past ? COST.unusual : COST.slight,
    list(join.word === "nor" ? "nor" : "and", [first, second], traits),
  );
}

/** "is either rich and owns a boat, or neither rich nor owns a boat". */
export function eitherCase(be: Leaf, first: VerbPhrase, second: VerbPhrase): Built<VerbPhrase> {
  if ((first.traits | second.traits) & HOLE || !(second.traits & (FINITE | PREDICATIVE))) return undefined;
  return chain(copula(be, list("or", [first, second], 0)), (made) => {
    const agree = [first, second].every(
      ({ traits }) => !(traits & ANY_NUMBER) || traits & made.traits & ANY_NUMBER,
    );
    // The two cases are mostly built alike.
    const alike = [first, second].every(({ kind, traits }) => kind === "list" && traits & PREDICATIVE);
    return costing((agree ? 0 : COST.strained) - (alike ? COST.marked : 0), made);
  });
}

/** "is either rich and owns a boat, or neither". */
export function orNeither(be: Leaf, both: VerbPhrase, { word }: Leaf): Built<VerbPhrase> {
  if (word !== "nor" || both.kind !== "list" || both.connective !== "and") return undefined;
  return eitherCase(be, both, { ...both, connective: "nor" });
}

/** "either is rich and sings, or neither rich nor sings": the second case leaves out "is". */
export function orWithoutIs(first: VerbPhrase, second: VerbPhrase): Built<VerbPhrase> {
  const opening = first.kind === "list" ? first.parts[0] : first;
  if (!opening || !(opening.traits & COPULAR) || (first.traits | second.traits) & HOLE) return undefined;
  const several = first.traits & SINGULAR && isPlural(second);
  return costing(
    COST.unusual + (several ? COST.unusual : 0),
    list("or", [first, second], first.traits & FORMS),
  );
}

/** "does not live in Rome but in Paris" denies the first and claims the second. */
export function notBut(word: Leaf, verb: Leaf, first: Complements, second: Complements): Built<VerbPhrase> {
  if ((first.traits | second.traits) & HOLE || first.items[0]?.kind !== second.items[0]?.kind)
    return undefined;
  // In "does not like anything but tea", tea is an exception.
  if (holds(first, ({ word: each }) => each === "any" || each === "every")) return undefined;
  const [one, other] = [first, second].map((complements) =>
    chain(active(verb, complements), (rest) => auxiliary(word, rest)),
  );
  return chain(one, (body) =>
    chain(other, (said) => list<VerbPhrase>("and", [denial(body), said], body.traits & FORMS)),
  );
}

/** "neither lives in Rome nor Paris". */
export function withOtherName(
  opener: Leaf,
  first: VerbPhrase,
  join: Leaf,
  phrase: NounPhrase,
): Built<VerbPhrase> {
  const connective = CONNECTIVES[opener.word as keyof typeof CONNECTIVES];
  const last = first.kind === "frame" ? first.complements.at(-1) : undefined;
  if (connective !== join.word || first.kind !== "frame" || last?.kind !== "preposition") return undefined;
  if (last.phrase.kind !== "name" || !(phrase.traits & CAPITALISED) || first.traits & HOLE) return undefined;
  const second = { ...first, complements: first.complements.with(-1, { ...last, phrase }) };
  return costing(COST.marked, list(connective, [first, second], first.traits & (FORMS | PREDICATIVE)));
}
