/** What the other layers may ask of the words met so far, and tell of those in data files. */
import type { Name } from "../../kb/logic/formula.js";
import type { Vocabulary } from "../reading.js";
import type { Memory } from "./meaning/draft.js";
import { Postulates } from "./meaning/postulates.js";
import { STAND_IN } from "./words/function-words.js";
import { extraOf, type Lexeme, type Lexicon } from "./words/lexicon.js";
import { participleOf, pluralOf, thirdPersonOf } from "./words/morphology.js";

const WITH_ID = /^(.+?) \([^()]*\d[^()]*\)$/;

function addAlias(name: Name, alias: string, lexicon: Lexicon): void {
  const lexeme = lexicon.named(alias);
  const extra = extraOf(lexeme);
  extra.bearers ??= [];
  if (lexeme.key !== name.key && !extra.bearers.some(({ key }) => key === name.key)) extra.bearers.push(name);
  if (extra.bearers.length === 0) delete extra.bearers;
  lexicon.index(lexeme);
}

/** Lets "Mary" stand for "Mary (I12)" for as long as that name is in use. */
export function aliasWithoutId({ name, individual }: Lexeme, lexicon: Lexicon): void {
  const alias = name <= 1 && individual ? WITH_ID.exec(individual.text)?.[1] : undefined;
  if (!alias || !individual) return;
  const extra = extraOf(lexicon.named(alias));
  if (name === 1) addAlias(individual, alias, lexicon);
  else extra.bearers = extra.bearers?.filter(({ key }) => key !== individual.key);
  if (extra.bearers?.length === 0) delete extra.bearers;
}

/** Makes several words one, in the singular and the plural. */
export function join(lexeme: Lexeme, change: 1 | -1, lexicon: Lexicon): void {
  lexicon.use(lexeme, "joined", change);
  const plural = lexicon.lexeme(pluralOf(lexeme.key));
  if (plural !== lexeme) lexicon.use(plural, "joined", change);
}

export function keep({ ids, relations }: Postulates, { meanings }: Memory): void {
  for (const id of ids) meanings.given.add(id);
  for (const noun of relations) meanings.relations.add(noun);
}

export function vocabularyOf(memory: Memory): Vocabulary {
  const { lexicon } = memory;
  const known = (key: string): Lexeme | undefined => lexicon.lexemes.get(key);
  const plurals = new Map<string, string>();
  const usualPlural = (noun: string): string => {
    if (!plurals.has(noun)) plurals.set(noun, pluralOf(noun));
    return plurals.get(noun) as string;
  };
  const isNoun = (word: string): boolean => {
    const lexeme = lexicon.lexeme(word);
    if (lexeme.noun + lexeme.adjective > 0) return lexeme.noun > 0;
    // A word that only a question has used is what the dictionary or its ending says.
    const last = lexicon.lexeme(word.slice(word.lastIndexOf(" ") + 1));
    const { participle } = lexicon.inflections(last);
    if (last.noun + last.adjective > 0) return last.noun > 0;
    return last.entry
      ? last.entry.noun > 0 && last.entry.adjective !== 1
      : !participle && !/(?:ous|ful|less|ish|ble|ive|ic|al|y)$/.test(word);
  };
  return {
    isNoun,
    presumed: "person",
    spelling: (word) => known(word)?.extra?.hyphenated ?? word,
    describes: (predicate, arity) => arity <= 2 && (known(predicate)?.noun ?? 0) > 0,
    plural: (noun) => known(noun)?.extra?.written?.plural ?? usualPlural(noun),
    thirdPerson: (lemma) => known(lemma)?.extra?.written?.third ?? thirdPersonOf(lemma),
    participle: (lemma) => known(lemma)?.extra?.written?.participle ?? participleOf(lemma),
    *words() {
      for (const lexeme of lexicon.lexemes.values())
        if (lexeme.noun + lexeme.verb + lexeme.adjective > 0 && !lexeme.key.startsWith(STAND_IN))
          yield lexeme.extra?.hyphenated ?? lexeme.key;
    },
    *names() {
      for (const { name, individual } of lexicon.lexemes.values())
        if (name > 0 && individual) yield individual;
    },
    learnName(name, aliases = []) {
      const lexeme = lexicon.lexeme(name.key);
      if (lexeme.name === 0) lexeme.individual = name;
      lexicon.use(lexeme, "name", 1);
      for (const alias of aliases) addAlias(name, alias, lexicon);
    },
    learnWord(text, role) {
      const lexeme = lexicon.named(text);
      lexicon.use(lexeme, role, 1);
      if (lexeme.key.includes(" ")) join(lexeme, 1, lexicon);
      return lexeme.key;
    },
    relationPostulates(noun) {
      const postulates = new Postulates(memory.meanings, lexicon);
      postulates.need(noun, "relation");
      keep(postulates, memory);
      return postulates.formulas;
    },
  };
}
