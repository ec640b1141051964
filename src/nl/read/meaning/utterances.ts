/** From a sentence's tree to its meaning. */

import type { Formula } from "../../../kb/logic/formula.js";
import type { Meaning } from "../../reading.js";
import { CAPITALISED } from "../syntax/traits.js";
import type { Clause, NounPhrase, Utterance } from "../syntax/tree.js";
import { clause } from "./clauses.js";
import { definition, ruleForm, synonym } from "./definitions.js";
import type { Mention } from "./discourse.js";
import type { Draft } from "./draft.js";
import { nounOf } from "./nominals.js";
import { massName } from "./noun-phrases.js";
import { individualOf, question } from "./questions.js";
import { noteIfRough } from "./rough-numbers.js";
import { closeStatement } from "./statements.js";
import { noteIfTimed } from "./times.js";
import { checkReadable } from "./unreadable.js";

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

export function interpret(tree: Utterance, asks: boolean, draft: Draft): Interpreted {
  checkReadable(tree, asks, draft);
  if (draft.sentence.tokens.some(({ word }) => word.kind === "value" || word.lexeme.key === "half"))
    noteIfRough(tree, draft);
  noteIfTimed(tree, draft);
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
