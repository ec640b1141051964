/** Each workload is one job, written three times: in L, for SWI-Prolog with tabling, and for gringo. */

export interface Workload {
  readonly english: string;
  readonly prolog: string;
  /** Left out where gringo, which derives everything, would have to do far more than was asked. */
  readonly gringo?: string;
  /** Whether the answers are a set, and not one for each question in turn. */
  readonly unordered?: true;
}

export type Pair = readonly [number, number];

const SYLLABLES = [..."bdfgklmnprtvz"].flatMap((consonant) => [..."aiou"].map((vowel) => consonant + vowel));

function word(index: number): string {
  const { length } = SYLLABLES;
  return `${[0, 1, 2, 3].map((place) => SYLLABLES[Math.floor(index / length ** place) % length]).join("")}n`;
}

export function name(index: number): string {
  return word(index).replace(/^./, (first) => first.toUpperCase());
}

/** A seeded source of whole numbers below a bound. */
export function dice(seed: number): (bound: number) => number {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

function range(length: number, from = 0): number[] {
  return Array.from({ length }, (_, i) => from + i);
}

function lines<T>(items: readonly T[], write: (item: T) => string): string {
  return items.map((item) => `${write(item)}\n`).join("");
}

function facts(relation: string, pairs: readonly Pair[]): string {
  return lines(pairs, ([a, b]) => `${relation}(${word(a)},${word(b)}).`);
}

/** Child and parent, for generations of equal size in which everyone but the first has two parents. */
export function pedigree(people: number, generations = 20): Pair[] {
  const roll = dice(1);
  const width = Math.floor(people / generations);
  return range(people - width, width).flatMap((child): Pair[] => {
    const base = (Math.floor(child / width) - 1) * width;
    const first = roll(width);
    return [first, (first + 1 + roll(width - 1)) % width].map((place) => [child, base + place]);
  });
}

export function parents(pairs: readonly Pair[]): string {
  return lines(pairs, ([child, parent]) => `${name(parent)} is a parent of ${name(child)}.`);
}

function graph(nodes: number, degree: number): Pair[] {
  const roll = dice(2);
  const codes = new Set(range(nodes * degree).map(() => roll(nodes) * nodes + roll(nodes)));
  return [...codes].sort((a, b) => a - b).map((code) => [Math.floor(code / nodes), code % nodes]);
}

/** All the pairs of `found`, in a graph of `feeds`. */
function allPairs(pairs: readonly Pair[], english: string, rules: string): Workload {
  const program = facts("feeds", pairs) + rules;
  return {
    english: lines(pairs, ([a, b]) => `${name(a)} feeds ${name(b)}.`) + english,
    prolog: `:- table found/2.\n${program}main :- forall(found(X,Y), (print(X-Y), nl)).\n`,
    gringo: program,
    unordered: true,
  };
}

function countEach(asked: readonly number[], goal: string): string {
  return `main :- forall(member(P,[${asked.map(word)}]), (aggregate_all(count, ${goal}(P,_), N), print(N), nl)).\n`;
}

export const WORKLOADS: Readonly<Record<string, (scale: number) => Workload>> = {
  load(scale) {
    const pairs = pedigree(100_000 * scale);
    const who = 100_000 * scale - 1;
    return {
      english: `${parents(pairs)}How many parents does ${name(who)} have?\n`,
      prolog: facts("parent", pairs) + countEach([who], "parent"),
      gringo: `${facts("parent", pairs)}n(N) :- N = #count{Y: parent(${word(who)},Y)}. #show n/1.\n`,
    };
  },

  closure: (scale) =>
    allPairs(
      graph(Math.floor(1000 * Math.sqrt(scale)), 10),
      "If X feeds Y then X reaches Y.\nIf X reaches Y and Y feeds Z then X reaches Z.\nWho reaches whom?\n",
      "found(X,Y) :- feeds(X,Y).\nfound(X,Z) :- found(X,Y), feeds(Y,Z).\n",
    ),

  family(scale) {
    const pairs = pedigree(100_000 * scale);
    const asked = range(100, 100_000 * scale - 100);
    const questions = lines(asked, (who) => `How many ancestors does ${name(who)} have?`);
    const rules = "anc(X,Y) :- parent(X,Y).\nanc(X,Z) :- anc(X,Y), parent(Y,Z).\n";
    return {
      english: `${parents(pairs)}An ancestor is a parent or an ancestor's parent.\n${questions}`,
      prolog: `:- table anc/2.\n${facts("parent", pairs)}${rules}${countEach(asked, "anc")}`,
    };
  },

  taxonomy(scale) {
    const roll = dice(3);
    const size = 20_000 * scale;
    const above = range(size - 1, 1).map((low): Pair => [low, Math.max(0, Math.floor(low / 3) - roll(6))]);
    const members = range(size, size).map((member): Pair => [member, roll(size)]);
    const asked = range(1000).map((): Pair => [size + roll(size), 1 + roll(12)]);
    const questions = asked.map(([member, kind]) => `${word(member)}-${word(kind)}`);
    return {
      english:
        lines(above, ([low, high]) => `Every ${word(low)} is a ${word(high)}.`) +
        lines(members, ([member, kind]) => `${name(member)} is a ${word(kind)}.`) +
        lines(asked, ([member, kind]) => `Is ${name(member)} a ${word(kind)}?`),
      prolog: `:- table isa/2.\n${facts("sub", above)}${facts("in", members)}isa(X,C) :- in(X,C).
isa(X,D) :- isa(X,C), sub(C,D).
main :- forall(member(M-C,[${questions}]), ((isa(M,D), D == C -> print(yes) ; print(unknown)), nl)).\n`,
    };
  },

  nonlinear: (scale) =>
    allPairs(
      graph(Math.floor(300 * Math.sqrt(scale)), 3),
      "If X feeds Y then X reaches Y.\nIf X reaches Y and Y reaches Z then X reaches Z.\nWho reaches whom?\n",
      "found(X,Y) :- feeds(X,Y).\nfound(X,Z) :- found(X,Y), found(Y,Z).\n",
    ),

  "same-generation"(scale) {
    const pairs = pedigree(6000 * scale, 6);
    const asked = range(100, 6000 * scale - 100);
    const rules =
      "peer(X,Y) :- parent(X,P), parent(Y,P).\npeer(X,Y) :- parent(X,P), peer(P,Q), parent(Y,Q).\n";
    return {
      english: `${parents(pairs)}If Z is a parent of X and Z is a parent of Y then Y is a peer of X.
If V is a parent of X and W is a peer of V and W is a parent of Y then Y is a peer of X.
${lines(asked, (who) => `How many peers does ${name(who)} have?`)}`,
      prolog: `:- table peer/2.\n${facts("parent", pairs)}${rules}${countEach(asked, "peer")}`,
    };
  },

  triangle: (scale) =>
    allPairs(
      graph(2000 * scale, 40),
      "If X feeds Y and Y feeds Z and Z feeds X then X circles Y.\nWho circles whom?\n",
      "found(X,Y) :- feeds(X,Y), feeds(Y,Z), feeds(Z,X).\n",
    ),
};
