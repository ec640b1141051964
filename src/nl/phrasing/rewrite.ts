/** Applies the FIT rules to a sentence, from left to right. */
import { successes } from "../../kb/fit/choice.js";
import { type Atom, atom, type Expression, list, marked } from "../../kb/fit/expression.js";
import { Machine } from "../../kb/fit/machine.js";
import { type Word, wordsOf } from "./pattern.js";
import { type Rule, verbForms } from "./rules.js";

/** A match lies within this many words. */
const REACH = 40;
const MOST_REMEMBERED = 10_000;
/** No noun phrase inside a match reaches across one of these. */
const BOUNDARY = /^(?:[,;:.?!]|if|then|unless)$/;

/** A word of the sentence, or one that a rule put in the place of the words from `start` on. */
type Token = Atom & Word & { readonly inserted?: true };

export interface Rewritten<Owner> {
  readonly text: string;
  /** Whose rules applied. */
  readonly owners: readonly Owner[];
  /** Whose words were found where no rule could take them. */
  readonly passed: readonly Owner[];
  /** The place in the sentence that a place in `text` came from. */
  origin(offset: number): number;
}

function isToken(expression: Expression): expression is Token {
  return "start" in expression;
}

function spelled(expression: Expression): string {
  return expression.kind === "list"
    ? expression.items.map(spelled).join("")
    : expression.kind === "atom"
      ? expression.text
      : "";
}

/** What the tokens from `at` on become, if the rule fits there. "unsafe" if that might change the rest. */
function apply(
  rule: Rule,
  tokens: readonly Token[],
  at: number,
  text: string,
  machine: Machine,
): Token[] | "unsafe" | undefined {
  const window = tokens.slice(at, at + (rule.span ?? REACH));
  const originals = new Map<Expression, Token>();
  const fittees = window.map((token): Expression => {
    const form =
      rule.verb === undefined ? undefined : verbForms(token.key).find(([lemma]) => lemma === rule.verb);
    if (!form || (token !== window[0] && rule.trigger === rule.verb)) return token;
    const head = atom(form[0]);
    originals.set(head, token);
    return list([head, atom(form[1])]);
  });
  const evaluated = machine.run(list([rule.transformer, ...fittees.map((fittee) => marked("'", fittee))]));
  const [result] = "choice" in evaluated ? successes(evaluated.choice) : [];
  if (!result) return undefined;
  const values = result.values.map(
    (value) => (value.kind === "list" && originals.get(value.items[0] ?? value)) || value,
  );
  let untouched = 0;
  while (untouched < values.length && values.at(-1 - untouched) === window.at(-1 - untouched)) untouched++;
  const moved = values.slice(0, values.length - untouched).filter(isToken);
  if (moved.some(({ key }) => BOUNDARY.test(key) || key === "not")) return undefined;
  if (rule.final && moved.some(({ key }) => key === "and")) return undefined;
  if (rule.final && !endsClause(tokens.slice(at + window.length - untouched), text)) return "unsafe";
  const start = window[0]?.start ?? 0;
  const made = (value: Expression): Token => ({ ...atom(spelled(value)), start, end: start, inserted: true });
  return [
    ...values.map((value) => (isToken(value) ? value : made(value))),
    ...tokens.slice(at + window.length),
  ];
}

/** After "and", only a name or a variable is sure to start a new clause. */
function endsClause([next, after]: readonly Token[], text: string): boolean {
  if (!next || BOUNDARY.test(next.key)) return true;
  return /^(?:and|or|but)$/.test(next.key) && !!after && /[\p{Lu}"]/u.test(text.charAt(after.start));
}

function render(tokens: readonly Token[], text: string): Pick<Rewritten<never>, "text" | "origin"> {
  const places: (readonly [number, Token])[] = [];
  const cased = (word: string): string => (/\p{Ll}/u.test(text) ? word : word.toUpperCase());
  let written = "";
  for (const [at, token] of tokens.entries()) {
    const before = tokens[at - 1];
    const between =
      before && !before.inserted && !token.inserted && before.end <= token.start
        ? text.slice(before.end, token.start)
        : " ";
    if (before) written += /^[\s\-‐‑]*$/.test(between) ? between : " ";
    places.push([written.length, token]);
    written += token.inserted ? cased(token.text) : text.slice(token.start, token.end);
  }
  const origin = (offset: number): number =>
    offset >= written.length ? text.length : (places.findLast(([place]) => place <= offset)?.[1].start ?? 0);
  return { text: written, origin };
}

export class Rewriter<Owner> {
  private readonly byTrigger = new Map<string, (readonly [Rule, Owner])[]>();
  private readonly byWord = new Map<string, readonly (readonly [Rule, Owner])[]>();
  private readonly machine = new Machine();
  /** What each run of words became, for the rules with a span. */
  private readonly known = new Map<Rule, Map<string, readonly Token[]>>();

  /** Where several rules fit at one place, the earliest given wins. */
  constructor(rules: readonly (readonly [Rule, Owner])[]) {
    for (const entry of rules) {
      const { trigger } = entry[0];
      this.byTrigger.set(trigger, [...(this.byTrigger.get(trigger) ?? []), entry]);
    }
  }

  /** Undefined if no rule fits. */
  rewrite(text: string): Rewritten<Owner> | undefined {
    let tokens = wordsOf(text).map((word): Token => ({ ...word, kind: "atom", text: word.key }));
    const owners = new Set<Owner>();
    const passed = new Set<Owner>();
    for (let at = 0, token = tokens[0]; token; token = tokens[++at]) {
      if (token.inserted) continue;
      for (const [rule, owner] of this.triggered(token.key)) {
        const changed = this.applied(rule, tokens, at, text);
        if (changed === "unsafe") passed.add(owner);
        if (!Array.isArray(changed)) continue;
        tokens = [...tokens.slice(0, at), ...changed];
        owners.add(owner);
        break;
      }
    }
    if (owners.size + passed.size === 0) return undefined;
    return { ...render(tokens, text), owners: [...owners], passed: [...passed] };
  }

  private triggered(word: string): readonly (readonly [Rule, Owner])[] {
    const remembered = this.byWord.get(word);
    if (remembered) return remembered;
    const lemmas = new Set(verbForms(word).map(([lemma]) => lemma));
    const found = [...lemmas].flatMap((lemma) => this.byTrigger.get(lemma) ?? []);
    if (this.byWord.size >= MOST_REMEMBERED) this.byWord.clear();
    this.byWord.set(word, found);
    return found;
  }

  /** A large file repeats the same few words, so FIT is run on them once. */
  private applied(rule: Rule, tokens: readonly Token[], at: number, text: string): ReturnType<typeof apply> {
    if (rule.span === undefined) return apply(rule, tokens, at, text, this.machine);
    const words = tokens.slice(at, at + rule.span);
    const key = words.map((word) => word.key).join(" ");
    const known = this.known.get(rule) ?? new Map<string, readonly Token[]>();
    const made = known.get(key) ?? apply(rule, words, 0, text, this.machine);
    if (typeof made !== "object") return made;
    this.known.set(rule, known.set(key, made));
    const start = words[0]?.start ?? 0;
    return [...made.map((token) => ({ ...token, start, end: start })), ...tokens.slice(at + rule.span)];
  }
}
