/** Random formulas, over so few words that they often bear on each other. */
import fc from "fast-check";
import type { Formula } from "../../src/kb/logic/formula.js";
import { parse } from "./notation.js";

export const NAMES = ["A", "B", "C"];

const PARTS: Readonly<Record<string, fc.Arbitrary<string>>> = {
  /** A class, a class or its complement, a relation, a name, and a count. */
  P: fc.constantFrom("a", "b", "c", "d"),
  L: fc.constantFrom("a", "b", "c", "d", "a", "b", "c", "d", "~a", "~b", "~c", "~d"),
  R: fc.constantFrom("r", "s"),
  N: fc.constantFrom(...NAMES),
  K: fc.constantFrom("2", "2", "3"),
};

/** Sentences of the given shapes, each `$P`, `$L`, `$R`, `$N` and `$K` filled in on its own. */
export function shaped(...shapes: readonly string[]): fc.Arbitrary<string> {
  const filled = (shape: string): fc.Arbitrary<string> => {
    const pieces = shape
      .split(/\$(\w)/)
      .map((piece, place) => (place % 2 && PARTS[piece]) || fc.constant(piece));
    return fc.tuple(...pieces).map((words) => words.join(""));
  };
  return fc.oneof(...shapes.map(filled));
}

export const CLASSES = [
  "$L($N)",
  "$L($N)",
  "$L($N) | $L($N)",
  "$L($N) & $L($N)",
  "$L($N) -> $L($N)",
  "all x ($P(x) -> $L(x))",
  "all x ($L(x) -> $L(x))",
  "all x ($P(x) & $L(x) -> $L(x))",
  "all x ($P(x) -> $L(x) | $L(x))",
  "all x ($P(x) | $L(x) -> $L(x) & $L(x))",
  "all x ($P(x) <-> $L(x) | $L(x))",
  "all x ($P(x) <-> $L(x) & $L(x))",
  "some x ($P(x) & $L(x))",
  "~some x ($P(x) & $L(x))",
  "some x $L(x) -> $L($N)",
  "all x $L(x) | $L($N)",
];

export const RELATIONS = [
  "$R($N, $N)",
  "$R($N, $N)",
  "$R($N, $N)",
  "~$R($N, $N)",
  "$R($N, $N) | $R($N, $N)",
  "all x, y ($R(x, y) -> $R(y, x))",
  "all x, y ($R(x, y) -> ~$R(y, x))",
  "all x, y ($R(x, y) -> $L(y))",
  "all x, y, z ($R(x, y) & $R(y, z) -> $R(x, z))",
  "all x, y ($L(x) & $R(x, y) -> $L(y))",
  "all x, y ($L(x) & $L(y) -> $R(x, y))",
  "all x ($L(x) -> all y ($R(x, y) -> $L(y)))",
  "all x (some y ($R(x, y) & $L(y)) -> $L(x))",
  "all x ($L(x) -> $R(x, $N))",
  "all x ($R($N, x) -> $L(x))",
  "all x ~$R(x, x)",
  "some y ($R($N, y) & $L(y))",
  "some x, y ($L(x) & $R(x, y) & $L(y))",
];

export const GENERATING = [
  "all x ($P(x) -> some y ($R(x, y) & $L(y)))",
  "all x ($P(x) -> some y ($R(y, x) & $L(y)))",
  "all x ($P(x) <-> some y ($R(x, y) & $L(y)))",
  "all x ($P(x) -> $L(x) | some y $R(x, y))",
  "all x (all y ($R(x, y) -> $L(y)) -> $L(x))",
  "some y all x ($P(x) -> $R(x, y))",
  "all x some y $R(x, y)",
];

export const EQUALITY = [
  "$N = _D",
  "$N != _D",
  "$L(_D)",
  "$R($N, _D)",
  "_D = A | _D = B",
  "all x ($P(x) -> x = $N)",
  "all x ($P(x) -> x = $N | x = $N)",
  "all x (x != $N -> $L(x))",
  "some x ($L(x) & x != $N)",
  "all x, y, z ($R(x, y) & $R(x, z) -> y = z)",
  "all x, y, z ($R(x, y) & $R(x, z) & y != z -> $R(y, z))",
];

export const COUNTS = [
  "min $K x $L(x)",
  "~min $K x $P(x)",
  "min $K y $R($N, y)",
  "~min $K y $R($N, y)",
  "all x ($P(x) -> ~min $K y $R(x, y))",
  "all x ($P(x) -> min 1 y $R(x, y) & ~min 2 y $R(x, y))",
  "all x ($P(x) -> min $K y ($R(x, y) & $L(y)))",
  "all x (min $K y $R(x, y) -> $L(x))",
];

/** Any nesting of connectives and quantifiers, whether or not anyone would say it. */
function wild(depth: number, variables: readonly string[]): fc.Arbitrary<string> {
  const terms = [...variables, ...variables, "A", "B"];
  const atoms = terms.flatMap((x) => [
    `$P(${x})`,
    `$L(${x})`,
    ...terms.slice(0, 3).map((y) => `$R(${x}, ${y})`),
  ]);
  const equalities = variables.flatMap((x) => terms.slice(-3).map((y) => `${x} = ${y}`));
  const atom = shaped(...atoms, ...equalities.slice(0, 3));
  if (depth === 0) return atom;
  const part = wild(depth - 1, variables);
  const bound = ["x", "y", "x"][variables.length] ?? "z";
  const quantifier = fc.constantFrom("all", "some", "all", "some", "~some", "~all", "min 2");
  const connective = fc.constantFrom("&", "|", "->", "<->", "& ~");
  const quantified = fc
    .tuple(quantifier, wild(depth - 1, [bound, ...variables]))
    .map(([q, body]) => `${q} ${bound} ${body}`);
  const joined = fc.tuple(part, connective, part).map((words) => `(${words.join(" ")})`);
  return fc.oneof(atom, { arbitrary: quantified, weight: 3 }, { arbitrary: joined, weight: 3 });
}

/** Each family of sentences, in the notation of `parse`. */
export const FAMILIES: Readonly<Record<string, fc.Arbitrary<string>>> = {
  classes: shaped(...CLASSES),
  relations: shaped(...CLASSES.slice(0, 9), ...RELATIONS),
  "unnamed things": shaped(...CLASSES.slice(0, 9), ...RELATIONS, ...GENERATING),
  equality: shaped(...CLASSES.slice(0, 9), ...RELATIONS.slice(0, 10), ...EQUALITY),
  counts: shaped(...CLASSES.slice(0, 9), ...RELATIONS.slice(0, 8), ...COUNTS, ...EQUALITY.slice(0, 6)),
  "any nesting": wild(3, []),
};

export function theory(sentence: fc.Arbitrary<string>, most = 9): fc.Arbitrary<string[]> {
  return fc.array(sentence, { minLength: 1, maxLength: most, size: "max" });
}

export function parseAll(texts: readonly string[]): Formula[] {
  return texts.map((text) => parse(text));
}

export const OPEN_QUESTIONS = shaped(
  "$L(x)",
  "$L(x)",
  "$L(x) & $L(x)",
  "$P(x) | $P(x)",
  "$R($N, x)",
  "$R(x, y)",
  "~$R(x, $N)",
  "some y ($R(x, y) & $L(y))",
  "$P(x) & x != $N",
);

export function questionsOn(sentence: fc.Arbitrary<string>): fc.Arbitrary<string> {
  return fc.oneof(sentence, sentence, shaped("$L($N)", "$R($N, $N)"), OPEN_QUESTIONS);
}

/** Statements with questions among them, and more questions at the end. */
export function conversation(sentence: fc.Arbitrary<string>, most = 12): fc.Arbitrary<string[]> {
  const asked = questionsOn(sentence).map((text) => `${text}?`);
  return fc
    .tuple(theory(fc.oneof(sentence, sentence, sentence, asked), most), theory(asked, 5))
    .map((parts) => parts.flat());
}
