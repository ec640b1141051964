/** L's rule form, "A N is ...", which speaks of a noun both as a class and as a relation. */
import { and, equal, forall, implies, variable } from "../../../kb/logic/build.js";
import type { Formula, Term } from "../../../kb/logic/formula.js";
import { predicateKey } from "../../predicates.js";
import {
  type Clause,
  leafAt,
  type Nominal,
  type NounPhrase,
  type Span,
  type VerbPhrase,
} from "../syntax/tree.js";
import type { Draft } from "./draft.js";
import { named } from "./names.js";
import { nounOf, restrict } from "./nominals.js";
import { forEach } from "./quantifiers.js";
import type { Scope } from "./scope.js";

/** A relation built from nouns. Each noun at the bottom is a relation of the same holder. */
type Expression =
  | { readonly kind: "noun"; readonly nominal: Nominal }
  /** The `nominal` of whatever `inner` leads to. */
  | { readonly kind: "composition"; readonly inner: Expression; readonly nominal: Nominal }
  | { readonly kind: "converse"; readonly inner: Expression }
  | { readonly kind: "and" | "or"; readonly parts: readonly Expression[] };

function junction(connective: string, parts: readonly (Expression | undefined)[]): Expression | undefined {
  const all = parts.filter((part) => part !== undefined);
  return all.length === parts.length && (connective === "and" || connective === "or")
    ? { kind: connective, parts: all }
    : undefined;
}

function expressionOf(phrase: NounPhrase | VerbPhrase, draft: Draft): Expression | undefined {
  if (phrase.kind === "be") return expressionOf(phrase.phrase, draft);
  if (phrase.kind === "list")
    return junction(
      phrase.connective,
      phrase.parts.map((part) => expressionOf(part, draft)),
    );
  if (
    phrase.kind === "name" &&
    !draft.token(phrase.at).word.capital &&
    draft.token(phrase.at).word.kind === "word" &&
    phrase.at === phrase.to
  ) {
    const head = leafAt(phrase.at, "noun");
    const unknown = draft.token(phrase.at).word.lexeme.name === 0;
    return unknown
      ? { kind: "noun", nominal: { kind: "nominal", traits: 0, modifiers: [], head, restrictions: [] } }
      : undefined;
  }
  if (
    phrase.kind !== "possessed" &&
    (phrase.kind !== "determined" || !/^(?:a|the|any|bare)$/.test(phrase.determiner.word))
  )
    return undefined;
  const { of, ...nominal } = phrase.nominal;
  const { key } = nounOf(nominal, draft);
  if (
    key === undefined ||
    (nominal.head?.role === "nouns" &&
      draft.key(nominal.head.at) !== draft.lemmaOf(nominal.head, "noun").key) ||
    (of && phrase.kind === "possessed")
  )
    return undefined;
  const holder = phrase.kind === "possessed" ? phrase.owner : of;
  if (!holder) return { kind: "noun", nominal };
  const inner = key === "kind" || key === "type" ? undefined : expressionOf(holder, draft);
  return (
    inner && (key === "converse" ? { kind: "converse", inner } : { kind: "composition", inner, nominal })
  );
}

/** Says that `filler` stands in the relation to `holder`. */
function relate(expression: Expression, holder: Term, filler: Term, scope: Scope, draft: Draft): void {
  if (expression.kind === "noun") {
    restrict(expression.nominal, filler, scope, draft, holder);
  } else if (expression.kind === "converse") {
    relate(expression.inner, filler, holder, scope, draft);
  } else if (expression.kind === "composition") {
    const middle = draft.declare(scope);
    relate(expression.inner, holder, middle, scope, draft);
    restrict(expression.nominal, filler, scope, draft, middle);
  } else {
    scope.connect(expression.kind, expression.parts, (part, inner) =>
      relate(part, holder, filler, inner, draft),
    );
  }
}

function alternatives(expression: Expression): readonly Expression[] {
  return expression.kind === "or" ? expression.parts.flatMap(alternatives) : [expression];
}

function some(expression: Expression, test: (part: Expression) => boolean): boolean {
  return (
    test(expression) ||
    ("parts" in expression ? expression.parts : "inner" in expression ? [expression.inner] : []).some(
      (part) => some(part, test),
    )
  );
}

/** For every holder and filler, the first relation implies the second. */
function inclusion(from: Expression, to: Expression, draft: Draft): void {
  let holder: Term;
  const fill = (left: Scope): Term => {
    holder = draft.declare(left);
    const filler = draft.declare(left);
    relate(from, holder, filler, left, draft);
    return filler;
  };
  forEach(draft.root, fill, (filler, right) => relate(to, holder, filler, right, draft));
}

/** What an expression says of its filler when the nouns at the bottom are classes. */
function classes(expression: Expression, term: Term, scope: Scope, draft: Draft): void {
  if (expression.kind === "noun") {
    restrict(expression.nominal, term, scope, draft);
  } else if (expression.kind === "composition") {
    const holder = draft.declare(scope);
    classes(expression.inner, holder, scope, draft);
    restrict(expression.nominal, term, scope, draft, holder);
  } else if (expression.kind !== "converse") {
    scope.connect(expression.kind, expression.parts, (part, inner) => classes(part, term, inner, draft));
  }
}

function classInclusion(from: Expression, to: Expression, draft: Draft): void {
  const fill = (left: Scope): Term => {
    const term = draft.declare(left);
    classes(from, term, left, draft);
    return term;
  };
  forEach(draft.root, fill, (term, right) => classes(to, term, right, draft));
}

function property(said: VerbPhrase, draft: Draft): string[] {
  if (said.kind === "list" && said.connective === "and")
    return said.parts.flatMap((part) => property(part, draft));
  return [said.kind === "frame" && said.head && said.complements.length === 0 ? draft.key(said.head.at) : ""];
}

/** Reads a statement in the rule form. False if it is not in that form. */
export function ruleForm(statement: Clause, draft: Draft): boolean {
  if (statement.kind !== "simple" || statement.subject.kind !== "determined") return false;
  const { subject, predicate } = statement;
  const { nominal, determiner } = subject;
  const properties = property(predicate, draft);
  const algebraic = properties.every((word) => /^(?:transitive|symmetric(?:al)?)$/.test(word));
  const article =
    determiner.word === "a" || determiner.word === "any" || (algebraic && determiner.word === "bare");
  if (
    !article ||
    nominal.of ||
    nominal.restrictions.length > 0 ||
    subject.label ||
    subject.among ||
    subject.except
  )
    return false;
  const { key, adjectives } = nounOf(nominal, draft);
  if (key === undefined || adjectives.length > 0) return false;
  const defined: Expression = { kind: "noun", nominal };
  if (algebraic) {
    for (const word of properties) {
      inclusion(
        word === "transitive"
          ? { kind: "composition", inner: defined, nominal }
          : { kind: "converse", inner: defined },
        defined,
        draft,
      );
    }
    return true;
  }
  const body = /^(?:was|were)$/.test(draft.key((nominal.head?.at ?? 0) + 1))
    ? undefined
    : expressionOf(predicate, draft);
  if (!body) return false;
  draft.particular = true;
  const converse = some(body, ({ kind }) => kind === "converse");
  const recursive =
    some(body, ({ kind }) => kind === "composition") &&
    some(body, (part) => "nominal" in part && nounOf(part.nominal, draft).key === key);
  // As a class, a recursive definition would call for endlessly many things. Its last nouns are enough.
  if (!converse && recursive) classRule(defined, body, key, draft);
  else if (!converse) classInclusion(defined, body, draft);
  if (!some(body, ({ kind }) => kind !== "noun" && kind !== "and")) inclusion(defined, body, draft);
  else for (const part of alternatives(body)) inclusion(part, defined, draft);
  return true;
}

function classRule(defined: Expression, body: Expression, key: string, draft: Draft): void {
  const last = alternatives(body).map(
    (part): Expression => ("nominal" in part ? { kind: "noun", nominal: part.nominal } : part),
  );
  const keys = last.map((part) => ("nominal" in part ? nounOf(part.nominal, draft).key : undefined));
  const parts = last.filter((_, place) => keys[place] === undefined || keys.indexOf(keys[place]) === place);
  if (!keys.includes(key)) classInclusion(defined, { kind: "or", parts }, draft);
}

/** Figure 7's "if owner or driver then user". */
export function definition(written: NounPhrase, nominal: Nominal, draft: Draft): void {
  const body =
    expressionOf(written, draft) ??
    draft.refuse(
      written,
      `Between "if" and "then" I expected a sentence, or nouns such as "owner or driver".`,
    );
  const defined: Expression = { kind: "noun", nominal };
  draft.particular = true;
  for (const part of alternatives(body)) {
    inclusion(part, defined, draft);
    if (!some(part, ({ kind }) => kind === "composition" || kind === "converse"))
      classInclusion(part, defined, draft);
  }
}

/** Two words mean the same, in whichever ways either has been used. */
export function synonym(left: Span, right: Span, draft: Draft): Formula {
  const { lexicon } = draft.memory;
  const words = [left, right].map(({ at, to }) => lexicon.lexeme(draft.key(at, to)));
  const quoted = [left, right].some(({ at }) => draft.token(at).word.kind === "quoted");
  draft.particular = true;
  if (quoted || words.some((word) => word.name > 0 && word.noun + word.adjective === 0)) {
    return equal(named(draft, left.at, left.to, true), named(draft, right.at, right.to, false));
  }
  const [x, y] = [variable("x"), variable("y")];
  const same = (
    [a = "", b = ""]: string[],
    sense: "class" | "relation" | "verb",
    ...args: (typeof x)[]
  ): Formula[] => {
    const [first, second] = [draft.atom(a, sense, ...args), draft.atom(b, sense, ...args)];
    const names = args.map(({ name }) => name);
    return [forall(names, implies(first, second)), forall(names, implies(second, first))];
  };
  const verbs = words.map((word) =>
    lexicon.lemma(
      word,
      "verb",
      (["third", "past"] as const).find((form) => lexicon.inflections(word)[form]?.entry),
    ),
  );
  const asVerbs =
    verbs.some((verb) => verb.verb > 0) ||
    verbs.every(
      (verb, place) => verb !== words[place] || (lexicon.inflections(verb) && verb.entry?.verb === 1),
    );
  const asNouns = !asVerbs || words.some((word) => word.noun + word.adjective > 0 || word.entry?.noun === 1);
  const parts: Formula[] = [];
  if (asNouns) {
    const keys = words.map(({ key }) => key);
    const adjectives = words.some(
      (word) => word.adjective > 0 || (word.noun === 0 && word.entry?.adjective === 1),
    );
    for (const key of keys) draft.use(key, adjectives ? "adjective" : "noun");
    parts.push(...same(keys, "class", x), ...(adjectives ? [] : same(keys, "relation", x, y)));
  }
  for (const object of asVerbs ? [false, true] : []) {
    const keys = verbs.map(({ key: lemma }) =>
      predicateKey({ kind: "verb", lemma, adverbs: [], object, prepositions: [] }),
    );
    parts.push(...same(keys, "verb", ...(object ? [x, y] : [x])));
  }
  if (asVerbs) for (const { key } of verbs) draft.use(key, "verb");
  return and(...parts);
}
