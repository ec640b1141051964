/** /tree: works out what its argument names, and draws that. */
import type { Term } from "../../../kb/logic/formula.js";
import type { Dialogue } from "../../../nl/dialogue/dialogue.js";
import { fold } from "../../../nl/predicates.js";
import type { Outline } from "../text/outline.js";
import { failure, remark } from "../text/rows.js";
import { classTree, hierarchy } from "./class-tree.js";
import type { Desk } from "./desk.js";
import { individualTree, relationTree } from "./relation-tree.js";
import { formsOf, individualsNamed, predicatesNamed } from "./topics.js";
import { foldedRows } from "./traces.js";

const ROWS_PRINTED = 40;

/** A string says why there is nothing to draw. */
type Drawing = { readonly heading?: string; readonly outline: Outline } | string;

function relation(dialogue: Dialogue, word: string, root?: Term): Drawing | undefined {
  for (const { predicate, arity } of predicatesNamed(dialogue, word)) {
    const drawing = arity === 2 && relationTree(dialogue, predicate, root);
    if (drawing) return drawing;
  }
  return undefined;
}

function classes(dialogue: Dialogue, word: string): Drawing | undefined {
  // Unasked for, a library's classes would bury the user's own.
  const found = hierarchy(dialogue, word !== "");
  if (word === "") {
    const roots = [...found.below.keys()].filter((name) => !found.above.has(name));
    if (roots.length === 0) return "Name a class, a relation or an individual, as in /tree animal";
    return { outline: classTree(dialogue, found, roots) };
  }
  const wanted = fold(word).replace(/^(?:an?|the) /, "");
  const single = predicatesNamed(dialogue, word).find(({ arity }) => arity === 1)?.predicate;
  const isPhrase = (name: string): boolean => name === wanted || dialogue.vocabulary.plural(name) === wanted;
  const named =
    single === undefined ? [...found.predicates.keys()].find(isPhrase) : formsOf(dialogue, single)[0];
  if (named === undefined) return undefined;
  const above = [...(found.above.get(named) ?? [])];
  const heading = above.length > 0 ? `Within: ${above.join(", ")}` : undefined;
  return { heading, outline: classTree(dialogue, found, [named]) };
}

function around(
  dialogue: Dialogue,
  name: string,
  draw: (root: Term) => Drawing | undefined,
): Drawing | undefined {
  const [first, ...namesakes] = individualsNamed(dialogue, name);
  if (!first || namesakes.length === 0) return first && draw(first);
  return `Which one? ${[first, ...namesakes].map((term) => dialogue.writer.term(term)).join(", ")}`;
}

function drawing(dialogue: Dialogue, topic: string): Drawing {
  const [, word, name] = /^(.+?) (?:of|from) (.+)$/i.exec(topic) ?? [];
  return (
    around(dialogue, topic, (root) => ({ outline: individualTree(dialogue, root) })) ??
    relation(dialogue, topic) ??
    classes(dialogue, topic) ??
    (word && name ? around(dialogue, name, (root) => relation(dialogue, word, root)) : undefined) ??
    `I know nothing to draw for "${topic}".`
  );
}

export function tree(desk: Desk, topic: string): void {
  const drawn = drawing(desk.session.dialogue, topic);
  if (typeof drawn === "string") {
    desk.print([failure(drawn)]);
    return;
  }
  desk.drawing = drawn.outline;
  desk.print([...(drawn.heading ? [remark(drawn.heading)] : []), ...foldedRows(drawn.outline, ROWS_PRINTED)]);
}
