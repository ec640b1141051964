/** Theorems after Pelletier's graded problems, and puzzles. The last formula follows from the others. */
export const THEOREMS: Readonly<Record<string, string>> = {
  contraposition: "(p -> q) <-> (~q -> ~p)",
  "Peirce's law": "((p -> q) -> p) -> p",
  "all four cases": "p | q; ~p | q; p | ~q; p & q",
  "a ring of implications": "q -> r; r -> p & q; p -> q | r; p <-> q",
  "equivalence is associative": "((p <-> q) <-> r) <-> (p <-> (q <-> r))",
  "a long equivalence": "(p <-> (q <-> (r <-> (s <-> t)))) <-> (t <-> (s <-> (r <-> (q <-> p))))",
  "the drinker": "some y all x (f(y) -> f(x))",
  "one instance serves twice": "some x all y, z ((p(y) -> q(z)) -> (p(x) -> q(x)))",
  "a constant side": "some x (p -> f(x)); some x (f(x) -> p); some x (p <-> f(x))",
  "moving a quantifier": "all x (p | f(x)) <-> (p | all x f(x))",
  "four monadic premises":
    "~some x (s(x) & q(x)); all x (p(x) -> q(x) | r(x)); ~some x p(x) -> some x q(x); all x (q(x) | r(x) -> s(x)); some x (p(x) & r(x))",
  "paired classes":
    "some x p(x) <-> some x q(x); all x, y (p(x) & q(y) -> (r(x) <-> s(y))); all x (p(x) -> r(x)) <-> all x (q(x) -> s(x))",
  "two rules as one":
    "some x f(x) & some x g(x); (all x (f(x) -> h(x)) & all x (g(x) -> j(x))) <-> all x, y (f(x) & g(y) -> h(x) & j(y))",
  "two steps along a relation":
    "all x some y f(x, y); all x some y g(x, y); all x, y (f(x, y) | g(x, y) -> all z (f(y, z) | g(y, z) -> h(x, z))); all x some y h(x, y)",
  "Russell's paradox": "~some x all y (in(y, x) <-> ~in(y, y))",
  "no universal set": "all z some y all x (in(x, y) <-> in(x, z) & ~in(x, x)); ~some z all x in(x, z)",
  "no set of the non-circular": "~some y all x (in(x, y) <-> ~some z (in(x, z) & in(z, x)))",
  "same members is symmetric":
    "all x, y (q(x, y) <-> all z (in(z, x) <-> in(z, y))); all x, y (q(x, y) <-> q(y, x))",
  "heads of horses":
    "all x (horse(x) -> animal(x)); all y (some x (horse(x) & head(x, y)) -> some x (animal(x) & head(x, y)))",
  "either pair is equal": "_A = _B | _C = _D; _A = _C | _B = _D; _A = _D | _B = _C",
  "a world of two": "some x, y all z (z = x | z = y); p(_A) & p(_B); _A != _B; all x p(x)",
  "one pair only":
    "some z, w all x, y (f(x, y) <-> x = z & y = w); some z all x (some w all y (f(x, y) <-> y = w) <-> x = z)",
  "who killed Agatha":
    "some x (lives(x) & killed(x, A)); lives(A) & lives(B) & lives(C); all x (lives(x) -> x = A | x = B | x = C); all x, y (killed(x, y) -> hates(x, y) & ~richer(x, y)); all x (hates(A, x) -> ~hates(C, x)); all x (x != B -> hates(A, x)); all x (~richer(x, A) -> hates(B, x)); all x (hates(A, x) -> hates(B, x)); all x some y ~hates(x, y); all x (x = A | x = B | x = C); killed(A, A)",
  "at most one": "all x ~min 2 y m(x, y); m(A, B); ~m(A, C)",
  "the one is the named one": "all x ~min 2 y m(x, y); m(A, B); some y (m(A, y) & rich(y)); rich(B)",
  "two by name": "p(A); p(B) | p(C); min 2 x p(x)",
  "three pigeons, two holes": "all x (in(x, H) | in(x, G)); all y ~min 2 x in(x, y); A = B | B = C | A = C",
  "a chain of aliases": "A = B; C = B; C = D; r(A, D); r(D, A)",
  "compounds are equal by their parts": "f(_A, B) = f(C, _D); p(_A, _D); p(C, B)",
  "a comparison in each case":
    "age(A, 20) | age(A, 30); all x, n (age(x, n) & 18 <= n -> adult(x)); adult(A)",
  "arithmetic in a conclusion":
    "pay(A, 2) | pay(B, 2); all x, n (pay(x, n) -> due(x, n + 1)); some x due(x, 3)",
  "beliefs as atoms":
    "a(A) | b(A); all x (a(x) -> x believes p(x)); all x (b(x) -> x believes p(x)); A believes p(A)",
  "large counts as atoms": "all x (a(x) -> min 4 y r(x, y)); ~min 4 z r(A, z); ~a(A)",
  "a given failure": "unproved e(A); all x (unproved e(x) -> w(x) | v(x)); ~v(A); w(A)",
};
