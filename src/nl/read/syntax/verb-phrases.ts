/** Builders for verbs, auxiliaries and adverbs. */

import { KIND } from "../words/class-flags.js";
import { CAUSING } from "../words/senses.js";
import { hidesAction, objectlessCost } from "./complements.js";
import { type Built, COST, chain, costing } from "./costs.js";
import { couldBeAction } from "./nominals.js";
import {
  ACTION,
  CONTRAST,
  COPULAR,
  DISJUNCTION,
  FLOATING,
  OBJECT,
  PREDICATIVE,
  PREPOSITIONAL,
  RESULT,
} from "./traits.js";
import {
  ANY_NUMBER,
  BASE,
  type Clause,
  type Complements,
  EVENT,
  FINITE,
  GERUND,
  HOLE,
  type Leaf,
  type NounPhrase,
  PARTICIPLE,
  PLURAL,
  SINGULAR,
  type VerbPhrase,
} from "./tree.js";

export const FORMS = ANY_NUMBER | FINITE | BASE | PARTICIPLE | GERUND;
const PRESENT = FINITE | BASE | PLURAL;
const PAST = FINITE | ANY_NUMBER | EVENT;

const FORM_OF_ROLE: Readonly<Record<string, number>> = {
  verb: PRESENT,
  verbs: FINITE | SINGULAR,
  past: PAST,
  participle: PARTICIPLE,
  gerund: GERUND,
};

const FORM_OF_WORD: Readonly<Record<string, number>> = {
  is: FINITE | SINGULAR,
  "'s": FINITE | SINGULAR,
  are: FINITE | PLURAL,
  am: FINITE | PLURAL,
  was: FINITE | SINGULAR | EVENT,
  were: FINITE | PLURAL | EVENT,
  be: BASE,
  been: PARTICIPLE,
  being: GERUND,
  do: FINITE | PLURAL,
  does: FINITE | SINGULAR,
  did: PAST,
  have: PRESENT | EVENT,
  has: FINITE | SINGULAR | EVENT,
  had: PAST,
  having: GERUND,
};

/** Tense is not modelled, so these add nothing. */
const TENSES = new Set(["do", "does", "did", "will", "would", "shall"]);
const HAVE = new Set(["have", "has", "had", "having"]);
/** "must not" is not the denial of "must". */
const ABOVE_NOT = new Set(["must", "should", "might"]);

/** The same phrase as another form of the verb. */
function inForm(phrase: VerbPhrase, form: number): VerbPhrase {
  return { ...phrase, traits: (phrase.traits & (HOLE | EVENT)) | form };
}

export function active(head: Leaf, complements: Complements | null): Built<VerbPhrase> {
  const { traits = 0, items = [] } = complements ?? {};
  const has = HAVE.has(head.word);
  let cost = 0;
  if (traits & RESULT && head.word !== "linking") cost += COST.unusual;
  const [first] = items;
  if (
    (head.role === "past" || head.role === "participle") &&
    first?.kind === "preposition" &&
    first.word === "by"
  )
    cost += COST.unusual;
  if (head.flags & KIND.takesGerund && first?.kind === "object" && couldBeAction(first.phrase))
    cost += COST.unusual;
  if (head.role === "past" && hidesAction(first)) cost += COST.unusual;
  if (head.role === "past" && head.flags & KIND.presentWithObject && traits & OBJECT) cost += COST.marked;
  cost += objectlessCost(head, items);
  if (head.word === "linking" && first?.kind === "preposition" && first.word === "like") cost -= COST.unusual;
  // What one has is somewhere, rather than had there.
  if (has && traits & OBJECT && traits & PREPOSITIONAL) cost += COST.unusual;
  if (has && !(traits & (OBJECT | ACTION))) cost += COST.marked;
  if (head.word === "do" || head.word === "does" || head.word === "did") cost += COST.marked;
  const form = (FORM_OF_ROLE[head.role] ?? 0) | (traits & (HOLE | OBJECT));
  return costing(cost, { kind: "frame", traits: form, voice: "active", head, complements: items });
}

/** Whether a predicate, or a part of it, is a plural noun with no determiner. */
export function isPlural(predicate: VerbPhrase | NounPhrase): boolean {
  if (predicate.kind === "list") return predicate.parts.some(isPlural);
  if (predicate.kind === "be") return isPlural(predicate.phrase);
  return (
    predicate.kind === "determined" &&
    predicate.determiner.word === "bare" &&
    (predicate.traits & ANY_NUMBER) === PLURAL
  );
}

export function copula(be: Leaf, predicate: VerbPhrase): Built<VerbPhrase> {
  const form = FORM_OF_WORD[be.word] ?? 0;
  // In "is a dog and barks", one thing is not several.
  const joined = predicate.kind === "list" || (predicate.kind === "be" && predicate.phrase.kind === "list");
  const several = joined && form & SINGULAR && isPlural(predicate);
  return costing(
    (be.word === "'s" ? COST.marked : 0) + (several ? COST.unusual : 0),
    inForm(predicate, form | COPULAR),
  );
}

/** "will be", "has been". */
export function tense(word: Leaf): Built<Leaf> {
  return TENSES.has(word.word) || HAVE.has(word.word) ? word : undefined;
}

export function isModal(word: string): boolean {
  return !(word in FORM_OF_WORD) && !TENSES.has(word);
}

export function withModal(word: string, body: VerbPhrase, traits: number): VerbPhrase {
  const modal = word === "could" ? "can" : word;
  if (body.kind !== "not") return { kind: "modal", traits, modal, body };
  if (ABOVE_NOT.has(modal)) return { kind: "modal", traits, modal: `${modal} not`, body: body.body };
  return { kind: "not", traits, body: withModal(modal, body.body, traits) };
}

export function auxiliary({ word }: Leaf, rest: VerbPhrase): Built<VerbPhrase> {
  const form = FORM_OF_WORD[word] ?? FINITE | ANY_NUMBER;
  if (HAVE.has(word)) return rest.traits & PARTICIPLE ? inForm(rest, form) : undefined;
  if (!(rest.traits & (BASE | FINITE))) return undefined;
  const made = TENSES.has(word) ? inForm(rest, form) : withModal(word, rest, form | (rest.traits & HOLE));
  return costing(rest.traits & BASE ? 0 : 2 * COST.disagreement, made);
}

export function negated({ word }: Leaf, body: VerbPhrase): Built<VerbPhrase> {
  if (body.traits & FLOATING) return undefined;
  // "not" needs an auxiliary before it, though "does not likes" is understood.
  const slip = word === "not" && body.traits & FINITE && !(body.traits & BASE);
  const kept = body.traits & (FORMS | HOLE | EVENT | PREDICATIVE);
  const traits = word === "not" ? (kept & ~FINITE) | (slip ? BASE : 0) : kept;
  const cost =
    (slip ? 2 * COST.disagreement : 0) + (body.kind === "list" && body.traits & CONTRAST ? COST.strained : 0);
  return costing(cost, { kind: "not", traits, body });
}

export function adverbial(adverb: Leaf, body: VerbPhrase): Built<VerbPhrase> {
  const { role, word } = adverb;
  const excessive =
    word === "too" &&
    body.traits & PREDICATIVE &&
    body.kind === "frame" &&
    body.voice === "copula" &&
    body.head;
  if (excessive)
    return { kind: "adverbial", traits: body.traits, adverb: { ...adverb, role: "adverb" }, body };
  if (role === "filler") return body;
  if (word === "both" || word === "all" || word === "each") {
    if ((word === "both" && body.kind === "list") || (body.traits & ANY_NUMBER) === SINGULAR)
      return undefined;
    return costing(body.traits & PREDICATIVE && word === "all" ? -COST.slight : COST.marked, {
      ...body,
      traits: (body.traits & ~SINGULAR) | FLOATING,
    });
  }
  const traits = body.traits & (FORMS | HOLE | EVENT | PREDICATIVE);
  // An adverb goes with the nearest verb, but a hedge with all that follows.
  const wide = body.kind === "list" && role !== "hedge" && !(body.traits & DISJUNCTION);
  const ofNoun = body.kind === "be" && role === "adverb";
  const early = role === "adverb" && adverb.flags & KIND.trailing && !(body.traits & PREDICATIVE);
  // An adverb comes after "is" or "can", so one before them belongs to what went before.
  const auxiliary = role === "adverb" && (body.traits & COPULAR || body.kind === "modal");
  const cost =
    (auxiliary ? COST.marked : 0) +
    COST.slight +
    (wide ? COST.slight : 0) +
    (ofNoun || early ? COST.unusual : 0);
  return costing(cost, { kind: "adverbial", traits, adverb, body });
}

function attitudeForm({ word }: Leaf): number {
  if (word.endsWith("s")) return FINITE | SINGULAR;
  return /^(?:believe|think|know)$/.test(word) ? PRESENT : PAST | PARTICIPLE;
}

export function attitude(verb: Leaf, that: Leaf | null, clause: Clause): Built<VerbPhrase> {
  const made: VerbPhrase = {
    kind: "attitude",
    traits: attitudeForm(verb) | (clause.traits & HOLE),
    knows: verb.word.startsWith("kn"),
    clause,
  };
  return costing(that ? -COST.slight : COST.marked, made);
}

export function knowsAnswer(verb: Leaf, question: Clause, whether: boolean): Built<VerbPhrase> {
  if (!verb.word.startsWith("kn") || question.traits & HOLE) return undefined;
  return costing(-COST.slight, { kind: "knows-answer", traits: attitudeForm(verb), question, whether });
}

export function inherits(verb: Leaf, origin: NounPhrase, again: Leaf): Built<VerbPhrase> {
  if (verb.word.startsWith("kn") || again.word.startsWith("kn")) return undefined;
  return costing(-COST.unusual, { kind: "inherits", traits: attitudeForm(verb), origin });
}

/** "X < Y", "X equals Y". */
export function related({ word }: Leaf, phrase: NounPhrase): Built<VerbPhrase> {
  const traits = FINITE | ANY_NUMBER | (word === "equal" || word === "exceed" ? BASE : 0);
  const bound = word.startsWith("exceed")
    ? ">"
    : (["<", "<=", ">", ">="] as const).find((sign) => sign === word);
  const limited: NounPhrase = bound
    ? { kind: "bounded", traits: SINGULAR, limits: [[bound, phrase]] }
    : phrase;
  const body: VerbPhrase = { kind: "be", traits, phrase: limited, exact: true };
  if (phrase.traits & HOLE) return undefined;
  return costing(
    word === "equal" ? COST.unusual : -COST.slight,
    word === "!=" ? { kind: "not", traits, body } : body,
  );
}

/** "lets Bo sing", "helps pay the rent". */
export function causing(verb: Leaf, object: NounPhrase | null, phrase: VerbPhrase): Built<VerbPhrase> {
  const { word } = verb;
  if (!(phrase.traits & BASE) || (!object && !word.startsWith("help"))) return undefined;
  const role = word.endsWith("s")
    ? "verbs"
    : word.endsWith("ing")
      ? "gerund"
      : CAUSING.has(word)
        ? "verb"
        : "past";
  const action = { kind: "action", marker: "to", phrase } as const;
  const items = object ? [{ kind: "object", phrase: object } as const, action] : [action];
  return costing(
    COST.marked + COST.slight,
    active({ ...verb, role }, { kind: "complements", traits: OBJECT | (phrase.traits & HOLE), items }),
  );
}

/** "has got" is "has". */
export function hasGot(have: Leaf, not: Leaf | null, phrase: NounPhrase): Built<VerbPhrase> {
  if (have.word !== "has" && have.word !== "have") return undefined;
  const head = { ...have, role: have.word === "has" ? "verbs" : "verb" };
  const made = active(head, {
    kind: "complements",
    traits: OBJECT | (phrase.traits & HOLE),
    items: [{ kind: "object", phrase }],
  });
  return chain(made, (body) => costing(-COST.slight, not ? denial(body) : body));
}

/** A verb phrase after words that add nothing to it. */
export function afterFiller(rest: VerbPhrase): Built<VerbPhrase> {
  return costing(COST.slight, rest);
}

/** "is rich and thus happy" claims both, as "so" does. */
export function asFiller(word: Leaf): Built<Leaf> {
  return costing(word.word === "since" ? COST.strained : -COST.slight, { ...word, role: "filler" });
}

/** "without ever stopping", "enjoys quietly reading". The adverb more often goes with what is before it. */
export function beforeGerund(word: Leaf, rest: VerbPhrase): Built<VerbPhrase> {
  return costing(COST.marked, adverbial(word, rest));
}

/** "not", with the traits of what it denies. */
export function denial(body: VerbPhrase): VerbPhrase {
  return { kind: "not", traits: body.traits, body };
}
