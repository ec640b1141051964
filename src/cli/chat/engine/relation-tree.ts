/** A relation drawn as a tree, and the relations around one individual. */
import { atom, variable } from "../../../kb/logic/build.js";
import type { Term } from "../../../kb/logic/formula.js";
import { termKey } from "../../../kb/logic/key.js";
import type { Dialogue } from "../../../nl/dialogue/dialogue.js";
import { wordingOf } from "../../../nl/predicates.js";
import { type Outline, outlineOf } from "../text/outline.js";
import { span } from "../text/rows.js";
import { type Links, link } from "./class-tree.js";
import { formsOf } from "./topics.js";

/** Those with nothing above them, and then one from each cycle that those do not reach. */
function tops(down: Links, up: Links): string[] {
  const roots: string[] = [];
  const reached = new Set<string>();
  for (const candidate of [...[...down.keys()].filter((key) => !up.has(key)), ...down.keys()]) {
    if (reached.has(candidate)) continue;
    roots.push(candidate);
    const waiting = [candidate];
    for (let key = waiting.pop(); key !== undefined; key = waiting.pop()) {
      if (reached.has(key)) continue;
      reached.add(key);
      for (const next of down.get(key) ?? []) waiting.push(next);
    }
  }
  return roots;
}

function heading(dialogue: Dialogue, predicate: string, forward: boolean): string {
  const [form, plural] = formsOf(dialogue, predicate);
  const { kind } = wordingOf(predicate);
  if (kind === "word")
    return forward ? `Under each: its ${plural}.` : `Under each: those whose ${form} it is.`;
  const phrase = kind === "copula" ? `is ${form}` : form;
  return forward ? `Under each: what it ${phrase}.` : `Under each: what ${phrase} it.`;
}

/**
 * The pairs that follow, stated or not. From a `root`, it is followed the way it is said. Without one,
 * it hangs the way up that repeats fewest individuals. Undefined if it holds of no pair.
 */
export function relationTree(
  dialogue: Dialogue,
  predicate: string,
  root: Term | undefined,
): { heading: string; outline: Outline } | undefined {
  const formula = atom(predicate, variable("x"), variable("y"));
  const answer = dialogue.kb.ask({ kind: "which", variables: ["x", "y"], formula });
  if (answer.outcome !== "values" || answer.rows.length === 0) return undefined;
  const names = new Map<string, Term>(root && [[termKey(root), root]]);
  const keyAt = (row: number, column: number): string => {
    const term = answer.rows.at(row, column);
    names.set(termKey(term), term);
    return termKey(term);
  };
  const [onward, back]: [Links, Links] = [new Map(), new Map()];
  for (let row = 0; row < answer.rows.length; row++) {
    const [first, second] = [keyAt(row, 0), keyAt(row, 1)];
    link(onward, first, second);
    link(back, second, first);
  }
  const tie = wordingOf(predicate).kind !== "word" && back.size === onward.size;
  const forward = root !== undefined || back.size > onward.size || tie;
  const [down, up] = forward ? [onward, back] : [back, onward];
  const outline = outlineOf("Relation", root ? [termKey(root)] : tops(down, up), (key) => {
    const term = names.get(key);
    return { spans: [span(term ? dialogue.writer.term(term) : key)], below: [...(down.get(key) ?? [])] };
  });
  return { heading: heading(dialogue, predicate, forward), outline };
}

interface Neighbour {
  readonly term: Term;
  readonly label: string;
  /** Which argument this individual is in the facts to follow from it. The root follows both. */
  readonly sides: readonly (0 | 1)[];
}

/** The stated relations of an individual, each followed on in the same direction. */
export function individualTree(dialogue: Dialogue, root: Term): Outline {
  const { kb, writer } = dialogue;
  const met = new Map<string, Neighbour>();
  const neighbours = (term: Term, side: 0 | 1): Neighbour[] =>
    kb
      .associations(undefined, side === 0 ? [term, undefined] : [undefined, term])
      .flatMap(({ predicate, args }) => {
        const other = args[1 - side];
        if (!other) return [];
        const [form] = formsOf(dialogue, predicate);
        const isNoun = wordingOf(predicate).kind === "word";
        const label = side === 0 ? `${form}${isNoun ? ":" : ""} ` : isNoun ? `${form} of ` : `← ${form} `;
        const key = label + termKey(other);
        const neighbour = met.get(key) ?? { term: other, label, sides: other.kind === "name" ? [side] : [] };
        met.set(key, neighbour);
        return neighbour;
      });
  return outlineOf<Neighbour>(
    "Relations",
    [{ term: root, label: "", sides: [0, 1] }],
    ({ term, label, sides }) => {
      const classes = kb
        .associations(undefined, [term])
        .map(({ predicate }) => formsOf(dialogue, predicate)[0]);
      return {
        spans: [
          span(label, "accent"),
          span(writer.term(term)),
          span(classes.length > 0 ? ` (${classes.join(", ")})` : "", "dim"),
        ],
        below: sides.flatMap((side) => neighbours(term, side)),
      };
    },
  );
}
