/** What a noun and its modifiers say of one thing. */

import { equal, not } from "../../../kb/logic/build.js";
import type { Term } from "../../../kb/logic/formula.js";
import { individual } from "../../predicates.js";
import { BARE, QUANTITY } from "../syntax/traits.js";
import type { Modifier, Nominal, NounPhrase, Span } from "../syntax/tree.js";
import { lookUp } from "../words/dictionary.js";
import { isFunctionWord } from "../words/function-words.js";
import type { Lexeme } from "../words/lexicon.js";
import { isSuperlative, plainAdjective } from "../words/morphology.js";
import { deniedBy, EMPTY_NOUNS, KINDS, PIECES, PRIVATIVE, RELATIVE } from "../words/senses.js";
import { clause } from "./clauses.js";
import type { Draft } from "./draft.js";
import { abbreviate } from "./initials.js";
import { massName, quantify } from "./noun-phrases.js";
import { categoryOf, HAVE } from "./postulates.js";
import { relateByFor } from "./roles.js";
import type { Scope } from "./scope.js";

/** "an older friend" is older than someone unsaid, so the word cannot be said of the friend alone. */
function isRanking(word: string): boolean {
  return (
    RELATIVE.has(word) ||
    isSuperlative(word) ||
    (word.endsWith("er") && !lookUp(word)?.noun && plainAdjective(word, "er") !== undefined)
  );
}

/** An adjective holds of the thing by itself. A noun only says what kind: a tennis player is not tennis. */
function isAdjective(lexeme: Lexeme, capital: boolean, draft: Draft): boolean {
  const { participle, gerund, plural } = draft.memory.lexicon.inflections(lexeme);
  const { entry, key } = lexeme;
  if (PRIVATIVE.has(key) || isRanking(key) || /^\d/.test(key)) return false;
  if (entry?.adjective === 1) return !capital || entry.proper || entry.noun !== 1;
  // Where the dictionary leaves it open, the first use of a word before a noun settles it.
  if (lexeme.prefix > 0) return false;
  if (lexeme.adjective > 0) return true;
  if (entry?.adjective === 2 && !gerund) return entry.category !== "thing" && (!capital || entry.proper);
  if (capital || gerund) return false;
  if (participle) return !entry?.noun;
  if (key.includes(" ")) return lookUp(key.slice(key.lastIndexOf(" ") + 1))?.noun !== 1 && lexeme.noun === 0;
  const { noun = 0, adjective = 0 } = lexeme.profile?.costs ?? {};
  return (
    !entry?.noun &&
    !plural?.entry &&
    lexeme.noun + lexeme.name === 0 &&
    (entry !== undefined || adjective <= noun)
  );
}

/** Whether a modifier and all that follows it make one compound noun. */
function fuses(modifier: Modifier, draft: Draft): boolean {
  if (modifier.kind !== "span") return false;
  if (modifier.at < modifier.to)
    return (
      isSuperlative(draft.key(modifier.at, modifier.to)) || draft.token(modifier.to).word.kind !== "word"
    );
  const { word } = draft.token(modifier.at);
  if (word.kind !== "word") return word.kind !== "verbatim";
  const capital = word.capital && modifier.at > 0 && draft.sentence.cased;
  // The words of a name stay together: "a New York taxi" is not new.
  const next = draft.sentence.tokens[modifier.at + 1]?.word;
  const inName = capital && next?.capital && (!word.lexeme.entry?.proper || word.lexeme.key === "new");
  return inName || !isAdjective(word.lexeme, capital, draft);
}

export interface Noun {
  /** The head with the nouns before it, as a predicate. "thing" and "someone" have none. */
  readonly key: string | undefined;
  readonly adjectives: readonly Modifier[];
  readonly prefixes: readonly Span[];
}

/** Takes a nominal apart without counting any word as used. */
export function nounOf({ modifiers, head }: Nominal, draft: Draft): Noun {
  if (modifiers.length > 0) draft.particular = true;
  const lemma = head && draft.lemmaOf(head, "noun").key;
  if (
    lemma === undefined ||
    (EMPTY_NOUNS.has(lemma) && !modifiers.some((each) => each.kind === "span" && isFixed(each, draft)))
  ) {
    return { key: undefined, adjectives: modifiers, prefixes: [] };
  }
  const first = modifiers.findIndex((modifier) => fuses(modifier, draft));
  if (first < 0) return { key: lemma, adjectives: modifiers, prefixes: [] };
  const after = modifiers.slice(first);
  const prefixes = after.filter((modifier) => modifier.kind === "span");
  if (prefixes.length < after.length && prefixes.some((prefix) => isFixed(prefix, draft)))
    draft.refuse(after, `Put "and", "or" and "not" before the nouns in "${draft.quote([modifiers, head])}".`);
  const key = [...prefixes.map(({ at, to }) => draft.key(at, to)), lemma].join(" ");
  const joined = after.filter((modifier) => modifier.kind !== "span");
  return { key, adjectives: [...modifiers.slice(0, first), ...joined], prefixes };
}

/** Whether a modifier cannot stand by itself even before "thing". */
function isFixed({ at, to }: Span, draft: Draft): boolean {
  const word = draft.key(at, to);
  return PRIVATIVE.has(word) || RELATIVE.has(word) || isSuperlative(word);
}

/** A compound is a kind of what is left without its first word, unless that word takes the noun away. */
function entailHead(key: string, prefixes: readonly string[], relation: boolean, draft: Draft): void {
  let whole = key;
  for (const prefix of prefixes) {
    if (prefix.split(" ").some((word) => PRIVATIVE.has(word))) return;
    const rest = whole.slice(prefix.length + 1);
    draft.postulates.entail(whole, rest, 1);
    draft.use(rest, "noun");
    const ranked = isRanking(prefix);
    if (relation && ranked && (categoryOf(rest) === "person" || prefix === "top")) {
      draft.postulates.entail(whole, rest, 2);
      draft.postulates.need(rest, "relation");
    }
    whole = rest;
  }
  // A hyphenated word is a compound too, if it is made of nouns.
  const [first = "", ...others] = whole.split(" ");
  if (
    others.length === 1 &&
    lookUp(first)?.noun === 1 &&
    !lookUp(first)?.adjective &&
    !PRIVATIVE.has(first) &&
    !others.some(isFunctionWord)
  ) {
    draft.postulates.entail(whole, others.join(" "), 1);
  }
}

/** "a 1987 French film" is French, as "a French film" is. */
function entailAdjectives(key: string, prefixes: readonly Span[], draft: Draft): void {
  let whole = key;
  for (const prefix of prefixes) {
    const word = draft.key(prefix.at, prefix.to);
    if (word.split(" ").some((part) => PRIVATIVE.has(part) || deniedBy(part))) return;
    const { entry } = draft.token(prefix.at).word.lexeme;
    if (whole !== key && prefix.at === prefix.to && entry?.adjective === 1 && !fuses(prefix, draft)) {
      draft.postulates.entail(whole, word, 1);
      draft.use(word, "adjective");
    }
    whole = whole.slice(word.length + 1);
  }
}

/** Counts the words of a noun as used, and brings what a compound means. */
function useNoun(nominal: Nominal, { key, prefixes }: Noun, relation: boolean, draft: Draft): void {
  if (key === undefined || !nominal.head) return;
  draft.word(nominal.head, "noun");
  const words = prefixes.map(({ at, to }) => draft.key(at, to));
  if (words[0] !== undefined) draft.use(words[0], "prefix");
  if (words.length > 0) {
    draft.use(key, "noun");
    draft.use(key, "apart");
  }
  if (!key.includes(" ") || draft.token(nominal.head.at).word.kind !== "word") return;
  entailHead(key, words, relation, draft);
  entailAdjectives(key, prefixes, draft);
}

/** "very big" is big, but "almost dead" is not dead. */
export function entailPlainer(
  adverbs: readonly string[],
  keyWith: (adverbs: readonly string[]) => string,
  arity: number,
  draft: Draft,
): void {
  for (const [place, adverb] of adverbs.entries()) {
    if (PRIVATIVE.has(adverb) || adverb === "less" || adverb === "least" || adverb === "more") return;
    const plainer = keyWith(adverbs.slice(place + 1));
    draft.postulates.entail(keyWith(adverbs.slice(place)), plainer, arity);
    draft.postulates.need(plainer, "property");
  }
}

/** What "other" and "another" set a thing apart from. */
export function differ(term: Term, noun: string | undefined, scope: Scope, draft: Draft): boolean {
  const visible = draft.mentions.filter(
    (mention) => mention.term !== term && !mention.group && mention.scope && scope.sees(mention.scope),
  );
  const other =
    visible.findLast((mention) => noun !== undefined && mention.noun === noun)?.term ?? draft.subject;
  if (!other || other === term) return false;
  scope.add(not(equal(term, other)));
  return true;
}

function modify(modifier: Modifier, term: Term, noun: Noun, scope: Scope, draft: Draft): void {
  if (modifier.kind === "not") {
    scope.deny((inner) => modify(modifier.body, term, noun, inner, draft));
  } else if (modifier.kind === "list") {
    scope.connect(modifier.connective, modifier.parts, (part, inner) =>
      modify(part, term, noun, inner, draft),
    );
  } else {
    const { at, to } = modifier;
    if (draft.key(at, to) === "other" && differ(term, noun.key, scope, draft)) return;
    if (draft.key(at, to) === "else") {
      // In "likes Bo and hates everyone else", it is not the subject who is left out.
      if (draft.key(at - 2) === "than" && differ(term, undefined, scope, draft)) return;
      draft.refuse(modifier, `Say who is left out, as in "everyone except Bo".`);
    }
    const { key } = draft.adjective(to);
    const adverbs = at < to ? [draft.key(at)] : [];
    entailPlainer(adverbs, (left) => [...left, key].join(" "), 1, draft);
    scope.add(draft.member([...adverbs, key].join(" "), "property", term));
  }
}

/** Words written apart stay apart, even if a hyphen later joins them. */
function noteApart({ modifiers }: Nominal, { key, adjectives }: Noun, draft: Draft): void {
  const words = adjectives.map((each) => (each.kind === "span" ? draft.key(each.at, each.to) : ""));
  if (modifiers.length === adjectives.length) words.push(key ?? "");
  words.forEach((word, place) => {
    const next = words[place + 1];
    if (word && next) draft.use(`${word} ${next}`, "apart");
  });
}

/** "a kind of fruit" is read as "a fruit". */
function withoutKind(nominal: Nominal, draft: Draft): Nominal {
  const { head, of, modifiers, restrictions } = nominal;
  if (
    !head ||
    of?.kind !== "determined" ||
    !(of.traits & BARE || of.determiner.word === "a") ||
    !KINDS.has(draft.lemmaOf(head, "noun").key)
  )
    return nominal;
  const inner = of.nominal;
  return {
    ...inner,
    modifiers: [...modifiers, ...inner.modifiers],
    restrictions: [...inner.restrictions, ...restrictions],
  };
}

/** A piece of cake is cake, though a piece of a car is no car. */
function entailStuff(key: string, of: NounPhrase, draft: Draft): void {
  const span = massName(of);
  if (!span) return;
  draft.particular = true;
  const stuff = draft.key(...span);
  if (PIECES.has(key) && span[0] === span[1]) draft.postulates.portion(key, individual(stuff), stuff);
}

/** Says that `term` is what the nominal describes: with an `owner`, that it is the owner's. */
export function restrict(written: Nominal, term: Term, scope: Scope, draft: Draft, owner?: Term): void {
  const nominal = owner || written.traits & QUANTITY ? written : withoutKind(written, draft);
  const noun = nounOf(nominal, draft);
  const { key } = noun;
  const { of } = nominal;
  if (nominal.short) abbreviate(nominal, nominal.short, term, scope, draft);
  if (key && (owner || of)) draft.relation = nominal;
  useNoun(nominal, noun, owner !== undefined || of !== undefined, draft);
  noteApart(nominal, noun, draft);
  const relate = (holder: Term, inner: Scope): void => {
    const denied = key && noun.prefixes.length === 0 ? deniedBy(key) : undefined;
    if (denied) draft.use(denied, "noun");
    if (denied) inner.add(not(draft.atom(denied, "relation", holder, term)));
    else inner.add(draft.atom(key ?? HAVE, key ? "relation" : "verb", holder, term));
    if (term.kind === "variable" && key && /other|unit/.test(categoryOf(key)))
      draft.quantities.add(term.name);
  };
  if (of) {
    quantify(of, "object", scope, draft, relate);
    if (key) entailStuff(key, of, draft);
    if (owner) scope.add(draft.atom(HAVE, "verb", owner, term));
  } else if (owner) {
    relate(owner, scope);
  } else if (key) {
    scope.add(
      noun.prefixes.length > 1 || noun.prefixes.some(({ at }) => draft.key(at) !== "non")
        ? draft.atom(key, "class", term)
        : draft.member(key, "class", term),
    );
    if (term.kind === "variable" && key === "number") draft.quantities.add(term.name);
  }
  for (const modifier of noun.adjectives) modify(modifier, term, noun, scope, draft);
  describe(nominal.restrictions, term, scope, draft);
  if (key && !owner && !of) relateByFor(key, nominal, term, scope, draft);
}

/** Reads relative clauses, with `term` in their gaps. */
export function describe(clauses: Nominal["restrictions"], term: Term, scope: Scope, draft: Draft): void {
  const { subject } = draft;
  for (const each of clauses) scope.with({ gap: { term }, embedded: true }, () => clause(each, scope, draft));
  draft.subject = subject;
}
