/**
 * A pattern as FIT transformers over words. Each puts one invented verb or adjective, the stand-in,
 * in the place of the pattern's fixed words. The grammar then reads the sentence as it reads any other.
 */
import { atom, type Expression, list, marked, variable } from "../../kb/fit/expression.js";
import { lookUp } from "../read/words/dictionary.js";
import { isReserved, STAND_IN } from "../read/words/function-words.js";
import { lemmasOf } from "../read/words/morphology.js";
import type { Pattern } from "./pattern.js";

/** For the third and later variables. */
const PREPOSITIONS = ["with", "at", "on"];
const BE = ["is", "are", "was", "were"];

export interface Rule {
  readonly transformer: Expression;
  /** The word that a match starts with. */
  readonly trigger: string;
  /** If set, a verb with this lemma is given to the transformer as (LEMMA ENDING). */
  readonly verb?: string;
  /** Set if the match must end a clause. */
  readonly final?: true;
  /** If set, a match is this many words, and what it becomes depends on no others. */
  readonly span?: number;
}

export interface Rules {
  /** The stand-in, without an ending. */
  readonly verb: string;
  /** A clause with the stand-in and the pattern's variables, in their order. */
  readonly clause: string;
  readonly rules: readonly Rule[];
  /** Whether each rule matches words that stand together, with no noun phrase among them. */
  readonly contiguous: boolean;
}

/** The lemmas that a word may have as a verb, each with the regular ending of that form. */
export function verbForms(word: string): (readonly [lemma: string, ending: string])[] {
  const endings = { third: "s", past: "ed", participle: "ed", gerund: "ing" } as const;
  const inflected = (["third", "past", "participle", "gerund"] as const).flatMap(
    (form) =>
      lemmasOf(word, lookUp(word), form)?.lemmas.map((lemma) => [lemma, endings[form]] as const) ?? [],
  );
  return [...inflected, [word, ""]];
}

function fixed(words: readonly string[]): Expression[] {
  return words.map((word) => marked("%", atom(word)));
}

function said(text: string): Expression[] {
  return text.split(" ").flatMap((word) => (word ? marked("'", atom(word)) : []));
}

function rule(trigger: string, from: readonly Expression[], to: readonly Expression[]): Rule {
  const parts = [atom("TRAFO"), ...from, variable(">", "REST"), atom(":"), ...to, variable("<", "REST")];
  return { trigger, transformer: marked("\\", list(parts)) };
}

function inflected(lemma: string): Expression {
  return list([...fixed([lemma]), variable("?", "ENDING")]);
}

function withEnding(verb: string): Expression {
  return list([atom("LIST"), ...said(verb), variable("<", "ENDING")]);
}

/** Matches and rewrites from the second variable on. A variable at the very end stays where it is. */
function complements({ variables, stretches }: Pattern): { from: Expression[]; to: Expression[] } {
  const [from, to]: [Expression[], Expression[]] = [[], []];
  for (const [at, name] of variables.slice(1).entries()) {
    const after = stretches[at + 2] ?? [];
    to.push(...said(PREPOSITIONS[at - 1] ?? ""));
    if (after.length === 0) break;
    from.push(variable(">", name), ...fixed(after));
    to.push(variable("<", name));
  }
  return { from, to };
}

function verbLemma(word: string): string | undefined {
  return isReserved(word) ? undefined : verbForms(word)[0]?.[0];
}

/** "X and Y are ..." or "X and Y VERB ...": the second of the pair moves behind the stand-in. */
function pairRules(name: string, [first = "", ...rest]: readonly string[], verb: string): Rule[] {
  const pair = (from: readonly Expression[], to: readonly Expression[]): Rule => ({
    ...rule(
      "and",
      [...fixed(["and"]), variable("?", "FIRST"), variable(">", name), ...from, ...fixed(rest)],
      [...to, variable("<", "FIRST"), variable("<", name)],
    ),
    final: true,
  });
  const lemma = BE.includes(first) ? undefined : verbLemma(first);
  if (lemma === undefined) {
    const forms = BE.includes(first) ? BE : [first];
    return [
      ...forms.map((be) => pair(fixed([be, "not"]), said(`does not ${verb}`))),
      ...forms.map((be) => pair(fixed([be]), said(`${verb}s`))),
    ];
  }
  return [
    ...["do", "did"].map((auxiliary) =>
      pair([...fixed([auxiliary, "not"]), inflected(lemma)], said(`does not ${verb}`)),
    ),
    pair([inflected(lemma)], said(`${verb}s`)),
  ].map((each) => ({ ...each, verb: lemma }));
}

/** The question that goes with `pairRules`, which starts with "are" or "do". */
function pairQuestions(
  [one = "", other = ""]: readonly string[],
  [first = "", ...rest]: readonly string[],
  verb: string,
): Rule[] {
  const copular = BE.includes(first);
  return (copular ? BE : ["do", "did"]).map((opening) => ({
    ...rule(
      opening,
      [
        ...fixed([opening]),
        variable(">", one),
        ...fixed(["and"]),
        variable(">", other),
        ...fixed(copular ? rest : [verbLemma(first) ?? first, ...rest]),
        ...fixed(["?"]),
      ],
      [...said("does"), variable("<", one), ...said(verb), variable("<", other), ...said("?")],
    ),
  }));
}

/** Words before the first variable, as in "there is a road from X to Y". */
function openingRules(pattern: Pattern, verb: string): Rule[] {
  const [opening = [], middle = []] = pattern.stretches;
  const [subject = ""] = pattern.variables;
  const { from, to } = complements(pattern);
  const variant = (words: readonly string[], before: string, after: string): Rule =>
    rule(
      words[0] ?? "",
      [
        ...fixed(words),
        variable("?", "FIRST"),
        ...(middle.length > 0 ? [variable(">", subject)] : []),
        ...fixed(middle),
        ...from,
      ],
      [
        ...said(before),
        variable("<", "FIRST"),
        ...(middle.length > 0 ? [variable("<", subject)] : []),
        ...said(after),
        ...to,
      ],
    );
  const [first = "", be = "", article = "", ...rest] = opening;
  const plain = variant(opening, "", `${verb}s`);
  if (!BE.includes(be)) return [plain];
  const denied = /^an?$/.test(article) ? [variant([first, be, "no", ...rest], "", `does not ${verb}`)] : [];
  return [
    plain,
    variant([be, first, ...opening.slice(2)], "does", verb),
    variant([first, be, "not", ...opening.slice(2)], "", `does not ${verb}`),
    ...denied,
  ];
}

/** `number` tells this phrasing's stand-in from all others. */
export function rulesFor(pattern: Pattern, number: number): Rules {
  const { variables, stretches } = pattern;
  const [opening = [], middle = [], closing = []] = stretches;
  const [head = "", ...rest] = middle;
  const verb = `${STAND_IN}${String(number).replace(/\d/g, (digit) => "bcdfghjklm".charAt(Number(digit)))}ork`;
  const { from, to } = complements(pattern);
  const result = (predicate: string, rules: readonly Rule[], contiguous = false): Rules => {
    const others = variables.slice(1).flatMap((name, at) => [PREPOSITIONS[at - 1] ?? [], name].flat());
    const span = BE.includes(head) ? rest.length : middle.length;
    const spanned = contiguous ? rules.map((each) => ({ ...each, span })) : rules;
    return { verb, clause: [variables[0], predicate, ...others].join(" "), rules: spanned, contiguous };
  };
  if (opening.length > 0) return result(`${verb}s`, openingRules(pattern, verb));
  if (middle.join() === "and" && variables.length === 2) {
    return result(`${verb}s`, [
      ...pairQuestions(variables, closing, verb),
      ...pairRules(variables[1] ?? "", closing, verb),
    ]);
  }
  if (BE.includes(head) && rest[0] !== undefined) {
    const adjective = variables.length > 1 ? `${verb}ish of` : `${verb}ish`;
    return result(
      `is ${adjective}`,
      [rule(rest[0], [...fixed(rest), ...from], [...said(adjective), ...to])],
      from.length === 0,
    );
  }
  const lemma = verbLemma(head);
  if (lemma === undefined)
    return result(`${verb}s`, [rule(head, [...fixed(middle), ...from], [...said(`${verb}s`), ...to])]);
  const transformer = rule(lemma, [inflected(lemma), ...fixed(rest), ...from], [withEnding(verb), ...to]);
  return result(`${verb}s`, [{ ...transformer, verb: lemma }], from.length === 0);
}
