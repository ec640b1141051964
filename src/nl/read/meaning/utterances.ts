/** From a sentence's tree to its meaning. */
import type { Formula } from "../../../kb/logic/formula.js";
import type { Meaning } from "../../reading.js";
import { NO_ROUGH_NUMBERS, SUPPOSING } from "../expected.js";
import { CAPITALISED } from "../syntax/traits.js";
import type { Clause, NounPhrase, Utterance } from "../syntax/tree.js";
import type { Token } from "../words/tokens.js";
import { clause } from "./clauses.js";
import { definition, ruleForm, synonym } from "./definitions.js";
import type { Mention } from "./discourse.js";
import type { Draft } from "./draft.js";
import { nounOf } from "./nominals.js";
import { massName } from "./noun-phrases.js";
import { individualOf, question } from "./questions.js";
import { closeStatement } from "./statements.js";

export interface Interpreted {
  readonly meaning: Meaning;
  /** What a statement speaks of. */
  readonly mentions?: readonly Mention[];
}

function told(
  forget: boolean | undefined,
  { formula, mentions = [] }: { formula: Formula; mentions?: Mention[] },
): Interpreted {
  return forget
    ? { meaning: { kind: "forget", formula } }
    : { meaning: { kind: "statement", formula }, mentions };
}

function party(phrase: NounPhrase, draft: Draft): Meaning & { kind: "about" } {
  const word =
    phrase.kind === "determined" && /^(?:bare|a|every)$/.test(phrase.determiner.word)
      ? nounOf(phrase.nominal, draft).key
      : undefined;
  const span = phrase.kind === "name" ? ([phrase.at, phrase.to] as const) : massName(phrase);
  const lexeme = span && draft.memory.lexicon.lexemes.get(draft.key(...span));
  const used = lexeme && lexeme.name === 0 && lexeme.noun + lexeme.adjective > 0 ? lexeme.key : undefined;
  const topic = used ?? (span ? undefined : word) ?? individualOf(phrase, draft);
  return {
    kind: "about",
    topic: topic ?? draft.refuse(phrase, `I do not know who or what "${draft.quote(phrase)}" is.`, "refused"),
  };
}

/** "Who is Ann?" asks what is known of her. */
function topicOf(asked: Clause, draft: Draft): NounPhrase | undefined {
  if (asked.kind !== "simple" || asked.subject.kind !== "determined" || asked.predicate.kind !== "be")
    return undefined;
  const { subject, predicate } = asked;
  const { phrase } = predicate;
  if (subject.determiner.word !== "which" || subject.nominal.head || subject.among || predicate.exact)
    return undefined;
  const span = phrase.kind === "name" ? ([phrase.at, phrase.to] as const) : massName(phrase);
  if (span) draft.particular = true;
  const lexeme = span && draft.memory.lexicon.lexemes.get(draft.key(...span));
  const described = lexeme && lexeme.name === 0 && lexeme.noun + lexeme.adjective > 0;
  return phrase.kind === "pronoun" || (span && !described && (lexeme?.name || phrase.traits & CAPITALISED))
    ? phrase
    : undefined;
}

/** "the most cats", "the fewest": a count compared with all others. "the most famous" is not one. */
function countsExtreme(at: number, { sentence: { tokens } }: Draft): boolean {
  const [first, word, next] = [tokens[at - 1], tokens[at], tokens[at + 1]].map((token) => token?.word.lexeme);
  if (first?.key !== "the" || tokens[at]?.word.kind !== "word") return false;
  if (word?.key !== "most" && word?.key !== "least") return word?.key === "fewest";
  const costs = next?.profile?.costs ?? {};
  const {
    adjective = Infinity,
    participle = Infinity,
    adverb = Infinity,
    noun = Infinity,
    nouns = Infinity,
  } = costs;
  return Math.min(noun, nouns) + 2 < Math.min(adjective, participle, adverb);
}

/** "Imagine Bo is rich" supposes, but "Imagine Tigers is a band" and "Let It Rain is a song" have titles. */
function supposes(draft: Draft): boolean {
  if (!/^(?:suppose|supposing|assume|assuming|imagine|let)$/.test(draft.key(0))) return false;
  const [first, second] = draft.sentence.tokens.map(({ word }) => word);
  draft.particular = true;
  const ordinary =
    second && (second.lexeme.inflections?.plural?.entry || /^(?:it|me|us|them)$/.test(second.lexeme.key));
  const titled =
    draft.sentence.cased &&
    second?.capital &&
    !second.lexeme.name &&
    ordinary &&
    !/^(?:are|were|have|do)$/.test(draft.key(2));
  return !first?.lexeme.name && !titled;
}

/** "nearly 200". */
function isRough(at: number, { sentence: { tokens } }: Draft): boolean {
  const { kind, lexeme } = (tokens[at] as Token).word;
  return kind === "word" && /^(?:nearly|almost)$/.test(lexeme.key) && tokens[at + 1]?.word.kind === "value";
}

export function interpret(tree: Utterance, asks: boolean, draft: Draft): Interpreted {
  const extreme = draft.sentence.tokens.findIndex((_, at) => countsExtreme(at, draft));
  if (extreme >= 0)
    draft.refuse(
      { at: extreme },
      `L cannot compare counts. Ask "How many" of each, or use "the highest" with an amount.`,
    );
  const rough = draft.sentence.tokens.findIndex((_, at) => isRough(at, draft));
  if (rough >= 0) draft.refuse({ at: rough }, NO_ROUGH_NUMBERS);
  switch (tree.kind) {
    case "tell":
    case "forget":
      if (tree.reasoned && asks)
        draft.refuse(
          tree,
          `L does not know reasons or the order of events. Ask about each part, or ask "Why is ...?"`,
        );
      if (tree.reasoned)
        draft.note(`Both parts are taken as facts, with no link between them. For a rule, write "if".`);
      if (asks && tree.kind === "tell") return interpret({ ...tree, kind: "ask" }, asks, draft);
      if (supposes(draft)) draft.refuse(tree, SUPPOSING);
      if (!ruleForm(tree.clause, draft)) clause(tree.clause, draft.root, draft);
      return told(tree.kind === "forget", closeStatement(draft));
    case "definition":
      definition(tree.body, tree.defined, draft);
      return asks
        ? { meaning: { kind: "question", question: { kind: "whether", formula: draft.root.close() } } }
        : told(tree.forget, closeStatement(draft));
    case "synonym":
      return told(tree.forget, { formula: synonym(tree.left, tree.right, draft) });
    case "ask":
    case "supposing":
    case "according": {
      const topic = tree.kind === "ask" ? topicOf(tree.clause, draft) : undefined;
      if (topic) return interpret({ kind: "about", traits: 0, topic }, asks, draft);
      const stated =
        draft.sentence.text.endsWith(".") &&
        (tree.kind === "supposing" ||
          (draft.key(0) === "what" && draft.sentence.cased && draft.sentence.tokens[1]?.word.capital));
      if (stated) draft.refuse(tree, `This reads as a question. If it is one, end it with "?".`);
      const why = tree.kind === "ask" && tree.why;
      return { meaning: { kind: "question", question: question(tree, draft), ...(why && { why }) } };
    }
    case "phrasing": {
      const { pattern, replacement, forget } = tree;
      return {
        meaning: {
          kind: "phrasing",
          pattern: draft.written(pattern),
          replacement: draft.written(replacement),
          ...(forget && { forget }),
        },
      };
    }
    case "use":
      return { meaning: { kind: "use", library: draft.written(tree.at) } };
    case "about":
      draft.asking = true;
      return { meaning: party(tree.topic, draft) };
    case "relatedness": {
      draft.asking = true;
      const [subject, other] = [tree.subject, tree.other].map(
        (phrase) =>
          individualOf(phrase, draft) ??
          draft.refuse(phrase, `I do not know who "${draft.quote(phrase)}" is.`, "refused"),
      );
      return { meaning: { kind: "relatedness", subject, other } as Meaning };
    }
    case "close-world":
    case "why":
      return { meaning: { kind: tree.kind } };
  }
}
