/** The hierarchy of classes, as the rules state it. */
import { conjuncts } from "../../../kb/logic/build.js";
import type { Formula, Term } from "../../../kb/logic/formula.js";
import { termKey } from "../../../kb/logic/key.js";
import type { Dialogue } from "../../../nl/dialogue/dialogue.js";
import { type Outline, outlineOf } from "../text/outline.js";
import { span } from "../text/rows.js";
import { formsOf } from "./topics.js";

export type Links = Map<string, Set<string>>;

/** Classes go by their names. One such as "registered voter" is the meet of several predicates. */
export interface Hierarchy {
  readonly above: Links;
  readonly below: Links;
  readonly predicates: Map<string, readonly string[]>;
}

export function link(links: Links, from: string, to: string): void {
  links.set(from, (links.get(from) ?? new Set<string>()).add(to));
}

function predicatesOf(formula: Formula, variable: string): string[] {
  return conjuncts(formula).flatMap((part) => {
    if (part.kind !== "atom" || part.args.length !== 1) return [];
    return part.args[0]?.kind === "variable" && part.args[0].name === variable ? part.predicate : [];
  });
}

export function hierarchy(dialogue: Dialogue, withLibraries: boolean): Hierarchy {
  const { kb, vocabulary } = dialogue;
  const found: Hierarchy = { above: new Map(), below: new Map(), predicates: new Map() };
  const isNoun = (predicate: string): boolean => vocabulary.isNoun(predicate);

  function include(narrow: string, wide: string): void {
    if (narrow === wide) return;
    link(found.above, narrow, wide);
    link(found.below, wide, narrow);
  }

  function named(predicates: readonly string[]): string {
    const nouns = predicates.filter(isNoun);
    const ordered = [...predicates.filter((predicate) => !isNoun(predicate)).sort(), ...nouns];
    const name = ordered
      .map((predicate) => formsOf(dialogue, predicate)[0])
      .join(nouns.length > 1 ? " and " : " ");
    found.predicates.set(name, predicates);
    if (predicates.length > 1)
      for (const part of nouns.length > 0 ? nouns : predicates) include(name, named([part]));
    return name;
  }

  function follow(condition: Formula, conclusion: Formula, variable: string): void {
    const wide = predicatesOf(conclusion, variable);
    for (const option of condition.kind === "or" ? condition.parts : [condition]) {
      const narrow = predicatesOf(option, variable);
      if (narrow.length === 0 || narrow.length < conjuncts(option).length) continue;
      const groups = wide.filter(isNoun).length === 1 ? [wide] : wide.map((predicate) => [predicate]);
      for (const group of groups) include(named(narrow), named(group));
    }
  }

  for (const { predicate, arity } of kb.predicates()) if (arity === 1) named([predicate]);
  for (const { formula } of kb.statements.filter((said) => withLibraries || !dialogue.fromLibrary(said))) {
    for (const rule of conjuncts(formula)) {
      if (rule.kind !== "forall" || (rule.body.kind !== "implies" && rule.body.kind !== "iff")) continue;
      follow(rule.body.left, rule.body.right, rule.variable);
      if (rule.body.kind === "iff") follow(rule.body.right, rule.body.left, rule.variable);
    }
  }
  return found;
}

/** Each class with its subclasses, and then the stated members that none of those lists. */
export function classTree(
  { kb, writer }: Dialogue,
  { below, predicates }: Hierarchy,
  roots: readonly string[],
): Outline {
  const members = (name: string): Term[] => {
    const [first, ...others] = predicates.get(name) ?? [];
    const stated = kb.associations(first, [undefined]).flatMap(({ args }) => args);
    return stated.filter((member) => others.every((other) => kb.associations(other, [member]).length > 0));
  };
  return outlineOf<string | Term>("Classes", roots, (item) => {
    if (typeof item !== "string") return { spans: [span("• ", "dim"), span(writer.term(item))], below: [] };
    const subclasses = [...(below.get(item) ?? [])];
    const listed = new Set(subclasses.flatMap(members).map((member) => termKey(member)));
    const own = members(item).filter((member) => !listed.has(termKey(member)));
    return { spans: [span(item, "accent")], below: [...subclasses, ...own] };
  });
}
