/** Builders for coordination. "And" binds tighter than "or", and either binds looser after a comma. */
import { type Built, COST, chain, costing } from "./costs.js";
import { BARE, CONTRAST, COPULAR, DISJUNCTION, INDEFINITE, OBJECT, PREDICATIVE } from "./traits.js";
import {
  ANY_NUMBER,
  BASE,
  type Connective,
  EVENT,
  FINITE,
  GERUND,
  HOLE,
  type Leaf,
  type List,
  type NounPhrase,
  OWN,
  PARTICIPLE,
  type Phrase,
  PLURAL,
  type Simple,
  type VerbPhrase,
} from "./tree.js";

export interface Series<Part> extends Phrase {
  readonly kind: "series";
  readonly parts: readonly Part[];
  /** The join before each part but the first: a conjunction, maybe after a comma, or only a comma. */
  readonly joins: readonly string[];
}

const FORMS = FINITE | BASE | PARTICIPLE | GERUND;
/** A series has these traits only if all its parts do. */
const SHARED = ANY_NUMBER | FORMS | PREDICATIVE;
const JOINS = ["and", "or", "nor", ",and", ",or", ",nor", "and-clause"];
const FIRST_JOIN = OWN << 12;
const OPEN = FIRST_JOIN << JOINS.length;
const CLAUSAL = FIRST_JOIN << JOINS.indexOf("and-clause");
const NOR = (FIRST_JOIN << JOINS.indexOf("nor")) | (FIRST_JOIN << JOINS.indexOf(",nor"));

export function afterComma(word: Leaf): Leaf {
  return { ...word, word: `,${word.word}` };
}

/** In "Bo is old and causes damage", it is not causes that damage. */
function isVerbAndObject(left: Simple, { subject, predicate }: Simple): boolean {
  const bare = subject.kind === "determined" && subject.traits & BARE && !(left.subject.traits & BARE);
  return (
    !!bare &&
    predicate.kind === "frame" &&
    predicate.head?.role === "verb" &&
    predicate.complements.length === 0
  );
}

/** Conjunctions tend to join like with like. */
function unlikeness(left: Phrase, right: Phrase): number {
  if (left.kind === "simple" && right.kind === "simple" && isVerbAndObject(left as Simple, right as Simple))
    return COST.unusual;
  const [a, b] = [left, right] as (NounPhrase | VerbPhrase)[];
  if (!a || !b) return 0;
  // In "no tests or imaging", the "no" covers both.
  if (
    a.kind === "determined" &&
    a.determiner.word === "no" &&
    a.nominal.head &&
    b.kind === "determined" &&
    b.traits & BARE
  )
    return COST.unusual;
  if (
    a.kind === "determined" &&
    b.kind === "determined" &&
    (a.determiner.word === "a") !== (b.determiner.word === "a")
  )
    return COST.slight;
  // "either A or B and C" has its "and" inside the choice.
  if (a.kind === "list" && a.connective === "or" && a.traits & FINITE && !(a.traits & COPULAR))
    return COST.slight;
  // "such that" and "for every" reach as far as they can.
  if (left.kind === "quantified") return COST.marked;
  if (a.kind === "letter" || b.kind === "letter") return COST.slight;
  // "is tired and confused" has two predicates, and "is in Peru or Chile" has one.
  const verb = b.kind === "adverbial" ? b.body : b;
  if (a.traits & COPULAR && verb.kind === "frame" && verb.head?.role === "past" && !(verb.traits & OBJECT))
    return COST.unusual;
  // So has "is made by Al or by Bo".
  if (a.kind === "frame" && a.voice === "passive" && b.kind === "frame" && !b.head) {
    const [own, next] = [a.complements.at(-1), b.complements[0]];
    if (own?.kind === "preposition" && next?.kind === "preposition" && own.word === next.word)
      return COST.strained;
  }
  if (a.kind !== "be" && b.kind === "be" && b.traits & PREDICATIVE && !(b.traits & INDEFINITE))
    return a.kind === "frame" && a.complements.length === 0 ? COST.marked : COST.unusual;
  if (a.kind === b.kind) return 0;
  return b.kind === "determined" && b.determiner.word === "a" ? COST.slight : COST.distance * 10;
}

export function series<Part extends Phrase>(
  left: Part | Series<Part>,
  join: Leaf,
  right: Part,
): Built<Series<Part>> {
  const before = left.kind === "series" ? (left as Series<Part>) : undefined;
  const clausal = /;|while|whereas|although/.test(join.word);
  const word = clausal ? ",and" : join.word.replace("but", "and");
  const contrast = join.word.endsWith("but") || right.kind === "not" || (word.length > 3 && !before);
  let traits = (left.traits & right.traits & SHARED) | ((left.traits | right.traits) & (HOLE | EVENT));
  if (before) traits |= before.traits & (CONTRAST | (OPEN - FIRST_JOIN));
  if ((left.traits ^ right.traits) & HOLE) return undefined;
  traits |=
    (word === "," ? OPEN : FIRST_JOIN << JOINS.indexOf(word)) |
    (clausal ? CLAUSAL : 0) |
    (contrast ? CONTRAST : 0);
  const parts = before ? [...before.parts, right] : [left as Part, right];
  const joins = before ? [...before.joins, word] : [word];
  // A comma after a finished list starts something else.
  const reopened = word === "," && before && !(before.traits & OPEN);
  return costing((reopened ? COST.unusual : 0) + unlikeness(parts.at(-2) ?? right, right), {
    kind: "series",
    traits,
    parts,
    joins,
  });
}

export function list<Part extends Phrase>(
  connective: Connective,
  parts: readonly Part[],
  traits: number,
): List<Part> {
  return { kind: "list", traits: traits | (connective === "or" ? DISJUNCTION : 0), connective, parts };
}

/** Splits at the loosest conjunction. A bare comma stands for the conjunction that ends its run. */
function grouped<Part extends Phrase>(
  parts: readonly Part[],
  written: readonly string[],
  traits: number,
): Part {
  if (written.length === 0) return parts[0] as Part;
  const joins = written.map((join, at) =>
    join === "," ? (written.slice(at).find((later) => later !== ",") ?? "and") : join,
  );
  const loosest = [",nor", "nor", ",or", ",and", "or", "and"].find((join) => joins.includes(join)) ?? "and";
  const groups: Part[] = [];
  let start = 0;
  for (let at = 0; at <= joins.length; at++) {
    if (at < joins.length && joins[at] !== loosest) continue;
    groups.push(grouped(parts.slice(start, at + 1), joins.slice(start, at), traits));
    start = at + 1;
  }
  // Every kind of phrase that can be coordinated includes its own lists.
  return list(loosest.replace(",", "") as Connective, groups, traits) as Phrase as Part;
}

function finished<Part extends Phrase>(
  { parts, joins, traits }: Series<Part>,
  exclusive: Leaf | null,
): List<Part> | undefined {
  const whole = grouped(parts, joins, traits & (SHARED | HOLE | EVENT | CONTRAST)) as Phrase as List<Part>;
  if (!exclusive) return whole;
  if (exclusive.word === "nor") {
    const both = whole.connective === "and" && whole.parts.length === 2;
    const cases = [whole, { ...whole, connective: "nor" }] as Phrase[] as Part[];
    return both ? list("or", cases, whole.traits) : undefined;
  }
  if (exclusive.word === "or")
    return joins.length === 1 && /^(?:,|,?or)$/.test(joins[0] ?? "")
      ? { ...whole, connective: "or" }
      : undefined;
  return whole.connective === "or" && whole.parts.length === 2 ? { ...whole, connective: "xor" } : undefined;
}

function plain<Part extends Phrase>(
  whole: Series<Part>,
  exclusive: Leaf | null,
  withoutConjunction: number,
): Built<List<Part>> {
  if (whole.traits & (NOR | CLAUSAL)) return undefined;
  return costing(whole.traits & OPEN && !exclusive ? withoutConjunction : 0, finished(whole, exclusive));
}

function numbered<Part extends Phrase>(whole: List<Part>): List<Part> {
  const number = whole.connective === "and" ? PLURAL : ANY_NUMBER;
  return { ...whole, traits: (whole.traits & ~ANY_NUMBER) | number };
}

export function clauses<Part extends Phrase>(whole: Series<Part>, exclusive: Leaf | null): Built<List<Part>> {
  return whole.traits & (NOR | OPEN) ? undefined : finished(whole, exclusive);
}

export function verbPhrases<Part extends Phrase>(
  whole: Series<Part>,
  exclusive: Leaf | null,
): Built<List<Part>> {
  return whole.traits & FORMS && !(whole.traits & OPEN) ? plain(whole, exclusive, 0) : undefined;
}

export function predicates<Part extends Phrase>(
  whole: Series<Part>,
  exclusive: Leaf | null,
): Built<List<Part>> {
  return costing(COST.distance * 20, plain(whole, exclusive, COST.strained));
}

export function nounPhrases<Part extends Phrase>(
  whole: Series<Part>,
  exclusive: Leaf | null,
): Built<List<Part>> {
  const contrasted = whole.traits & CONTRAST ? COST.slight : 0;
  return chain(plain(whole, exclusive, COST.strained), (made) => costing(contrasted, numbered(made)));
}

export function modifiers<Part extends Phrase>(whole: Series<Part>): Built<List<Part>> {
  return whole.traits & OPEN ? undefined : costing(COST.slight, plain(whole, null, 0));
}

export function nominals<Part extends Phrase>(whole: Series<Part>): Built<List<Part>> {
  return whole.traits & OPEN ? undefined : costing(COST.slight, plain(whole, null, 0));
}

/** After "either", "neither" or "both". People also write "neither ... or". */
export function opened<Part extends Phrase>(
  opener: Leaf,
  whole: Series<Part>,
  exclusive: Leaf | null,
): Built<List<Part>> {
  if (whole.traits & (OPEN | CLAUSAL)) return undefined;
  const made = finished(whole, exclusive);
  if (!made || (opener.word !== "neither" && whole.traits & NOR)) return undefined;
  const { connective, parts } = made;
  const nominal = !(made.traits & (FORMS | PREDICATIVE));
  const result = nominal ? numbered(made) : made;
  if (opener.word === "either-both") return exclusive?.word === "nor" ? result : undefined;
  if (opener.word === "both")
    return connective === "and" ? costing(parts.length > 2 ? COST.marked : 0, result) : undefined;
  if (opener.word === "either") return connective === "or" || connective === "xor" ? result : undefined;
  if (connective === "nor") return result;
  return connective === "or" ? costing(COST.unusual, { ...result, connective: "nor" }) : undefined;
}

export function pair<Part extends Phrase>(first: Part, join: Leaf, second: Part): Built<List<Part>> {
  if ((first.traits | second.traits) & HOLE) return undefined;
  return list(join.word === "or" ? "or" : "and", [first, second], first.traits & second.traits & SHARED);
}

export function asWellAs(word: Leaf): Built<Leaf> {
  return costing(-COST.marked, { ...word, word: "and" });
}

/** "not only ... but also" is "both ... and". */
export function notOnly(word: Leaf): Built<Leaf> {
  return costing(-COST.marked, { ...word, word: "both" });
}

/** Between capitals, "&" is rather part of a name. */
export function ampersand(word: Leaf): Built<Leaf> {
  return costing(COST.strained, { ...word, word: "and" });
}

/** A stray comma after a conjunction. */
export function beforeComma(comma: Leaf | null, word: Leaf): Built<Leaf> {
  return costing(COST.unusual, comma ? afterComma(word) : word);
}
