/** Definite descriptions: "the bear", "Ann's dog", "the price of Tea". */

import { amount, and, atom, conjuncts, equal, variable } from "../../../kb/logic/build.js";
import type { Formula, Name, Term, Variable } from "../../../kb/logic/formula.js";
import { formulaKey } from "../../../kb/logic/key.js";
import { freeVariables, substitute, termVariables } from "../../../kb/logic/traverse.js";
import { fold, SPEAKER } from "../../predicates.js";
import { type Determined, type Nominal, PLURAL, type Possessed } from "../syntax/tree.js";
import type { Mention } from "./discourse.js";
import type { Draft } from "./draft.js";
import { knownName, namedPlace } from "./named-descriptions.js";
import { nounOf, restrict } from "./nominals.js";
import { isSubject, quantify, type Role, type Say } from "./noun-phrases.js";
import { byOrder } from "./pairs.js";
import { categoryOf } from "./postulates.js";
import { introduce, universal } from "./quantifiers.js";
import type { Scope } from "./scope.js";

export type Definite = Determined | Possessed;

/** What a description says, of a variable of its own. */
export interface Description {
  readonly noun: string | undefined;
  readonly term: Variable;
  readonly formula: Formula;
  readonly relational: boolean;
}

/** How many earlier things with the same noun are asked about, and how many are looked at. */
const MOST_ASKED = 3;
const MOST_COMPARED = 200;

export function descriptionOf(
  nominal: Nominal,
  owner: Term | undefined,
  scope: Scope,
  draft: Draft,
): Description {
  const scratch = scope.nested({ condition: true, negated: false });
  const term = draft.declare(scratch);
  restrict(nominal, term, scratch, draft, owner);
  return {
    noun: nounOf(nominal, draft).key,
    term,
    formula: scratch.close([term.name]),
    relational: owner !== undefined,
  };
}

function saidOf({ term, formula }: Description, thing: Term): Formula {
  return substitute(formula, new Map([[term.name, thing]]));
}

function matches(description: Description, { term, conditions, group, plural, scope }: Mention): boolean {
  if (group || (plural && !scope)) return false;
  const known = conditions.flatMap(conjuncts).flatMap((part) => {
    const filler = part.kind === "atom" && part.args.length === 2 ? part.args[1] : undefined;
    return part.kind === "atom" && filler ? [part, atom(part.predicate, filler)] : [part];
  });
  const keys = new Set(known.map((part) => formulaKey(part)));
  return conjuncts(saidOf(description, term)).every((part) => keys.has(formulaKey(part)));
}

/** What this sentence has already described so. "the player" can be "a tennis player". */
function inSentence(description: Description, scope: Scope, draft: Draft): Mention | undefined {
  const { noun, formula } = description;
  const visible = draft.mentions.filter(
    (mention) => mention.scope && scope.sees(mention.scope) && !mention.group,
  );
  const exact = visible.findLast(
    (mention) =>
      mention.noun === noun && (noun || mention.category === "thing") && matches(description, mention),
  );
  const bare = formula.kind === "atom" && formula.args.length === 1;
  return (
    exact ??
    (bare
      ? visible.findLast(
          (mention) =>
            mention.noun?.endsWith(` ${noun}`) ||
            (noun === "person" && !mention.noun && mention.category === "person"),
        )
      : undefined)
  );
}

function earlier(description: Description, draft: Draft): readonly Mention[] {
  return draft.memory.discourse.describedAs(description.noun ?? "").slice(-MOST_COMPARED);
}

/** What this or an earlier sentence has described so. The knowledge base is not asked. */
export function mentioned(description: Description, scope: Scope, draft: Draft): Mention | undefined {
  draft.particular = true;
  return (
    inSentence(description, scope, draft) ??
    earlier(description, draft).findLast((mention) => matches(description, mention))
  );
}

export function isKnownTo(formula: Formula, draft: Draft): boolean {
  const answer = variable("known");
  return draft.memory.referents.satisfying(answer.name, and(equal(answer, amount(1)), formula)).length > 0;
}

/** The individuals that the knowledge base knows to fit. It is asked only if the noun is in use. */
export function fitting({ noun, term, formula }: Description, draft: Draft): readonly Term[] {
  const unused = noun === undefined || draft.memory.lexicon.lexeme(noun).noun === 0;
  return unused || freeVariables(formula).length > 1
    ? []
    : draft.memory.referents.satisfying(term.name, formula);
}

function resolve(description: Description, found: Mention | undefined, draft: Draft): Term | undefined {
  // "Ann has a dog" brought in a dog with no name. One that has a name is a better answer.
  const unnamed = found?.term.kind === "witness" && description.relational;
  if (found && !unnamed) return found.term;
  const fits = fitting(description, draft);
  const sole = fits.length === 1 ? fits[0] : found?.term;
  if (sole) return sole;
  const candidates = earlier(description, draft).slice(-MOST_ASKED);
  return candidates.findLast(
    ({ term }) => term.kind === "witness" && isKnownTo(saidOf(description, term), draft),
  )?.term;
}

/** "If the customer is late then he pays" is a rule for every customer, once customers have been spoken of. */
function isGeneral(phrase: Definite, { noun, relational }: Description, draft: Draft): boolean {
  const { head } = phrase.nominal;
  if (noun === undefined || !head || relational || draft.memory.lexicon.lexeme(noun).noun === 0) return false;
  if (draft.memory.discourse.describedAs(noun).some(({ plural }) => !plural)) return false;
  const again = (word: string): boolean =>
    word === draft.key(head.at) || /^(?:it|its|he|his|she|her|they|their)$/.test(word);
  return draft.sentence.tokens.slice(head.at + 1).some(({ word }) => again(word.lexeme.key));
}

function isSaidAgain({ nominal: { head } }: Definite, draft: Draft): boolean {
  const later = head ? draft.sentence.tokens.slice(head.at + 1) : [];
  return later.some(({ word }) => head && word.lexeme.key === draft.key(head.at));
}

/** After "A red car is fast", "the car" is one such car. */
function typicalOne(description: Description, draft: Draft): Mention | undefined {
  const { noun } = description;
  if (noun === undefined || description.relational || draft.memory.lexicon.lexeme(noun).noun === 0)
    return undefined;
  const general = draft.memory.discourse
    .latest()
    .flatMap((said) => said.mentions().filter(({ group, plural }) => group === "described" && !plural));
  const found = general.find(
    ({ group: _, ...mention }) =>
      mention.noun === noun &&
      mention.conditions.flatMap(conjuncts).length > 1 &&
      matches(description, mention),
  );
  if (found) draft.refersBack = true;
  return found;
}

/** Of "left and right hand", the first is "left hand". */
function ownWords(nominal: Nominal | undefined, draft: Draft): string {
  const last = nominal?.modifiers.at(-1);
  const apart = nominal && last?.kind === "span" && /^(?:and|or)$/.test(draft.key(last.to + 1));
  return apart
    ? `${draft.quote(nominal.modifiers)} ${draft.quote({ ...nominal, modifiers: [] })}`
    : draft.quote(nominal ?? {});
}

function describedName(phrase: Definite, owner: Term | undefined, draft: Draft, typical?: Mention): Name {
  const written =
    typical?.text.replace(/^\S+ /, "") ??
    ownWords(phrase.nominal.head ? phrase.nominal : draft.relation, draft);
  const noun = draft.sentence.cased ? written : written.toLowerCase();
  let text = `the ${noun}`;
  if (phrase.kind === "possessed") {
    const whose =
      owner?.kind === "name" ? owner.text : draft.mentions.findLast(({ term }) => term === owner)?.text;
    text = owner === SPEAKER ? `my ${noun}` : `${whose ?? draft.quote(phrase.owner)}'s ${noun}`;
  }
  // "the Kelvin scale" is also written with no article.
  const first = draft.sentence.tokens[phrase.kind === "determined" ? phrase.determiner.at + 1 : -1]?.word;
  const proper =
    !typical &&
    !owner &&
    draft.sentence.cased &&
    first?.capital &&
    !first.lexeme.entry?.proper &&
    phrase.nominal.modifiers.length > 0 &&
    phrase.nominal.restrictions.length === 0;
  return { kind: "name", key: fold(proper ? noun : text), text, described: true };
}

function individual(
  phrase: Definite,
  nominal: Nominal,
  owner: Term | undefined,
  role: Role,
  scope: Scope,
  draft: Draft,
  say: Say,
): void {
  const mentions = draft.mentions.length;
  const description = descriptionOf(nominal, owner, scope, draft);
  const found = mentioned(description, scope, draft);
  const { noun } = description;
  const dependent = freeVariables(description.formula).some((name) => name !== description.term.name);
  const { condition } = scope.setting;
  const settled = found && (found.scope !== undefined || found.term.kind === "name");
  // "The R of X" does not claim that there is only one, so a rule speaks of each.
  const inside =
    scope !== draft.root &&
    phrase.kind === "possessed" &&
    phrase.owner.kind === "pronoun" &&
    role === "object";
  const open = dependent
    ? !found
    : !settled && owner !== undefined && (inside || (!draft.asking && (condition || role === "given")));
  const term = open ? undefined : found?.scope ? found.term : resolve(description, found, draft);
  if (!term && !open && condition && isGeneral(phrase, description, draft)) {
    draft.note(
      `"${draft.quote(phrase)}" is taken as any such thing, since none has been mentioned. For one in particular, name it.`,
    );
    draft.mentions.length = mentions;
    say(introduce({ ...phrase, nominal }, role, scope, draft, owner), scope);
    return;
  }
  const typical = term || open ? undefined : typicalOne(description, draft);
  // Under "not" or "if", an unknown "the N" stays one individual, so that each mention of it agrees.
  const fixed =
    typical !== undefined ||
    (scope !== draft.root && owner === undefined && !scope.setting.inquiry?.answers.size);
  if (open || (!term && draft.asking && !fixed)) {
    draft.mentions.length = mentions;
    const whole = { ...phrase, nominal };
    const witnessed = dependent && scope === draft.root;
    if (open && !condition && role !== "object" && !witnessed)
      universal(whole, role, scope, draft, say, owner);
    else say(introduce(whole, role, open || role === "object" ? scope : draft.root, draft, owner), scope);
    return;
  }
  const ruled = condition && role === "object" && draft.subject?.kind === "variable";
  if (ruled && !term && !typical && !owner && !draft.asking && isSaidAgain(phrase, draft))
    draft.note(`"${draft.quote(phrase)}" is taken as one in particular. For any one, write "a".`);
  const referent = term ?? describedName(phrase, owner, draft, typical);
  const inherited = typical
    ? typical.conditions.map((each) =>
        saidOf({ ...description, term: typical.term as Variable, formula: each }, referent),
      )
    : found?.term === referent
      ? found.conditions
      : [];
  const conditions = inherited.length > 0 ? inherited : [saidOf(description, referent)];
  if (referent.kind === "name" && referent.described && (!draft.asking || typical))
    draft.presupposed.push(...conditions);
  if (referent.kind === "witness" || (term && referent.kind === "name" && !referent.described))
    draft.refersBack = true;
  const category = found?.category ?? (noun ? categoryOf(noun) : undefined);
  if (owner && referent.kind === "name" && referent.described && /other|unit/.test(category ?? ""))
    draft.quantities.add(referent.key);
  if (referent.kind !== "amount" && referent.kind !== "date") {
    const home = termVariables(referent).length > 0 ? (found?.scope ?? scope) : draft.root;
    draft.mentions.push({
      term: referent,
      text: draft.quote(phrase),
      scope: home,
      noun: found?.noun ?? noun,
      category,
      subject: isSubject(role),
      conditions,
    });
  }
  say(referent, scope);
}

/** "the same N" is one thing, however many it is said of. */
export function withoutSame(phrase: Determined, draft: Draft): Determined | undefined {
  const [first, ...modifiers] = phrase.nominal.modifiers;
  const same =
    phrase.determiner.word === "the" && first?.kind === "span" && draft.key(first.at, first.to) === "same";
  return same ? { ...phrase, nominal: { ...phrase.nominal, modifiers } } : undefined;
}

/** The noun of "Bo's score", or the one that "Bo's" leaves out. */
export function ownedNoun(phrase: Possessed, draft: Draft): Nominal {
  if (phrase.nominal.head) return phrase.nominal;
  const { of: _, ...nominal } =
    draft.relation ?? draft.refuse(phrase, `I expected a noun after "${draft.quote(phrase)}'s".`);
  return nominal;
}

export function definite(phrase: Definite, role: Role, scope: Scope, draft: Draft, say: Say): void {
  const shared =
    draft.shared.get(phrase) ??
    (phrase.kind === "determined" ? byOrder(phrase, scope, draft) : undefined) ??
    knownName(phrase, role, draft);
  if (shared) {
    say(shared, scope);
    return;
  }
  const place = phrase.kind === "determined" ? namedPlace(phrase, draft) : undefined;
  if (place) {
    quantify(place, role, scope, draft, say);
    return;
  }
  const nominal =
    phrase.kind === "possessed" ? ownedNoun(phrase, draft) : (withoutSame(phrase, draft) ?? phrase).nominal;
  const { of, ...withoutOf } = nominal;
  const holder = phrase.kind === "possessed" ? phrase.owner : of;
  const rest = phrase.kind === "possessed" ? nominal : withoutOf;
  const described = (owner: Term | undefined, inner: Scope): void => {
    if (!(nominal.traits & PLURAL) || isOneAgain(rest, owner, inner, draft))
      individual(phrase, rest, owner, role, inner, draft, say);
    // "No bird's eggs are square" denies it of each egg.
    else if (holder?.kind === "determined" && holder.determiner.word === "no")
      say(introduce({ ...phrase, nominal: rest }, role, inner, draft, owner), inner);
    else members({ ...phrase, nominal: rest }, owner, role, inner, draft, say);
  };
  draft.particular = true;
  // "her" is an object or a possessive, and only as an object can it not be the subject.
  const ownerRole = holder?.kind === "pronoun" ? "given" : role === "general" ? role : "object";
  if (holder) quantify(holder, ownerRole, scope, draft, described);
  else described(undefined, scope);
}

/** "the big fish" could be one or several. It is one if one has been so described. */
function isOneAgain(nominal: Nominal, owner: Term | undefined, scope: Scope, draft: Draft): boolean {
  const { head } = nominal;
  const noun = head && draft.lemmaOf(head, "noun").key;
  if (!head || noun !== draft.key(head.at) || draft.memory.discourse.describedAs(noun).length === 0)
    return false;
  const found = mentioned(descriptionOf(nominal, owner, scope, draft), scope, draft);
  return found !== undefined && !found.plural;
}

/** "the cats" is each cat, unless it takes up an earlier "cats" of this sentence. */
function members(
  phrase: Definite,
  owner: Term | undefined,
  role: Role,
  scope: Scope,
  draft: Draft,
  say: Say,
): void {
  const { key } = nounOf(phrase.nominal, draft);
  const visible = draft.mentions.some(
    (mention) =>
      mention.noun === key && mention.plural && !mention.group && mention.scope && scope.sees(mention.scope),
  );
  const found = visible
    ? inSentence(descriptionOf(phrase.nominal, owner, scope, draft), scope, draft)
    : undefined;
  if (found) say(found.term, scope);
  else universal(phrase, role, scope, draft, say, owner);
}
