/** RL, RLE, RLI, RLR and INT: the question forms F0 to F6. */
import { and, equal, variable } from "../../kb/logic/build.js";
import type { Atom, Formula, Term } from "../../kb/logic/formula.js";
import { formulaKey, termKey } from "../../kb/logic/key.js";
import { freeVariables, substitute, substituteTerm } from "../../kb/logic/traverse.js";
import { type Proof, steps } from "../../kb/proof/proof.js";
import { type Ledger, Refusal } from "../notations/ledger.js";
import type { Budget } from "./budget.js";
import { type Compiled, restricted } from "./compile.js";
import type { Forms } from "./forms.js";
import { type Memory, variableName } from "./memory.js";
import type { Relational } from "./relational.js";
import { elements, intersection, protect, unique, unprotect } from "./sets.js";
import { dispose } from "./umist.js";

export type Mode = "RL" | "RLE" | "RLI" | "RLR" | "INT";

/** Stands for a variable in a point of the cartesian product: no element of a set is empty. */
const BLANK = "";

interface Found {
  readonly atom: Atom;
  readonly proof: Proof | undefined;
}

function distinct(atoms: readonly Atom[]): Atom[] {
  return [...new Map(atoms.map((atom) => [formulaKey(atom), atom])).values()];
}

export class Retrieval {
  constructor(
    private readonly ledger: Ledger,
    private readonly memory: Memory,
    private readonly relational: Relational,
    private readonly forms: Forms,
    private readonly budget: Budget,
  ) {}

  retrieve(mode: Mode, args: readonly string[]): string {
    if (args.length < 2)
      throw new Refusal(`${mode} takes an attribute, an object and a value: #(${mode},A,O,**).`);
    this.ledger.flush();
    const names = args.map(variableName);
    const blanks = names.flatMap((name, place) => (name === undefined ? [] : { name, place }));
    if (mode === "INT" && blanks.length !== 1)
      throw new Refusal("INT takes exactly one variable, or else two sets.");
    const search = this.search(mode);
    const points = this.memory.points(
      args.map((arg, place) => (names[place] === undefined ? elements(arg) : [BLANK])),
    );
    const answers = points.map((point) => this.answer(point, search));
    if (blanks.length === 0) {
      const verified = answers.filter(({ length }) => length > 0).length;
      return verified === 0 ? "0" : verified === answers.length ? "1" : "?";
    }
    const values = blanks.map(({ name, place }) => {
      if (name === "@" && blanks.length > 1) return "";
      const sets = answers.map((rows) => rows.map((row) => row[place] ?? BLANK));
      const set = mode === "INT" ? sets.reduce(intersection, sets[0] ?? []) : sets.flat();
      return dispose(mode === "RLR" ? set : unique(set), name, this.forms);
    });
    return values.filter((value) => value !== "").join(";");
  }

  /** The associations that fill in one point, each with its parts in the point's order. */
  private answer(
    [attribute = BLANK, ...objects]: readonly string[],
    search: (pattern: Atom) => Atom[],
  ): string[][] {
    const { lexicon, dialogue } = this.ledger;
    const terms = objects.map((text, place) =>
      text === BLANK ? variable(` ${place}`) : lexicon.constants.term(unprotect(text)),
    );
    const patterns: Atom[] =
      attribute === BLANK
        ? dialogue.kb
            .predicates()
            .flatMap(({ predicate, arity }) =>
              arity === terms.length ? { kind: "atom", predicate, args: terms } : [],
            )
        : [lexicon.asked(unprotect(attribute), terms)];
    return patterns.flatMap((pattern) => {
      const name = attribute || protect(lexicon.relations.spelling(pattern.predicate, terms.length));
      const places = terms.map((term) => pattern.args.indexOf(term));
      return search(pattern).map(({ args }) => [
        name,
        ...places.flatMap((place) => (args[place] ? protect(lexicon.constants.text(args[place])) : [])),
      ]);
    });
  }

  private search(mode: Mode): (pattern: Atom) => Atom[] {
    if (mode === "RLE") return (pattern) => this.explicit(pattern);
    const derived = (pattern: Atom): Atom[] => this.solve(pattern, pattern, false).map(({ atom }) => atom);
    if (mode === "RL" || mode === "INT")
      return (pattern) => distinct([...this.explicit(pattern), ...derived(pattern)]);
    const definitions = this.relational.compiled();
    if (mode === "RLI") {
      return (pattern) => {
        const explicit = new Set(this.explicit(pattern).map((atom) => formulaKey(atom)));
        const defined = this.expand(pattern, definitions, false).map(({ atom }) => atom);
        return distinct([...defined, ...derived(pattern).filter((atom) => !explicit.has(formulaKey(atom)))]);
      };
    }
    const copies = new Map<string, number>();
    for (const key of this.memory.stated().map((atom) => formulaKey(atom)))
      copies.set(key, (copies.get(key) ?? 0) + 1);
    return (pattern) => this.withRepeats(pattern, definitions, copies);
  }

  private explicit({ predicate, args }: Atom): Atom[] {
    const known = args.map((arg) => (arg.kind === "variable" ? undefined : arg));
    return distinct(this.ledger.dialogue.kb.associations(predicate, known));
  }

  /** An instance of the pattern for each way to satisfy the formula. */
  private solve(pattern: Atom, formula: Formula, proofs: boolean): Found[] {
    const variables = freeVariables(formula);
    const answer = this.ledger.ask(
      variables.length > 0 ? { kind: "which", variables, formula } : { kind: "whether", formula },
      proofs,
    );
    if (answer.outcome !== "values")
      return answer.outcome === "yes" ? [{ atom: pattern, proof: answer.proof }] : [];
    return Array.from({ length: answer.rows.length }, (_, row) => {
      const values = new Map(variables.map((name, column) => [name, answer.rows.at(row, column)]));
      return {
        atom: { ...pattern, args: pattern.args.map((arg) => substituteTerm(arg, values)) },
        proof: answer.proofs[row],
      };
    });
  }

  /** What the relation's definitions give: the program template without its prefix. */
  private expand(pattern: Atom, definitions: readonly Compiled[], proofs: boolean): Found[] {
    return definitions.flatMap((definition) => {
      const { head, complement } = definition;
      if (complement || head.predicate !== pattern.predicate || head.args.length !== pattern.args.length)
        return [];
      const values = new Map<string, Term>();
      const equations = head.args.flatMap((formal, place) => {
        const actual = pattern.args[place] ?? formal;
        if (formal.kind === "variable" && !values.has(formal.name)) values.set(formal.name, actual);
        const given = substituteTerm(formal, values);
        return termKey(given) === termKey(actual) ? [] : equal(given, actual);
      });
      return restricted(definition, definitions).flatMap((body) =>
        this.solve(pattern, and(substitute(body, values), ...equations), proofs),
      );
    });
  }

  /** An answer comes once for each set of stored associations that leads to it, counting repeats among those. */
  private withRepeats(
    pattern: Atom,
    definitions: readonly Compiled[],
    copies: ReadonlyMap<string, number>,
  ): Atom[] {
    const ways = new Map<string, { readonly atom: Atom; readonly count: number }>();
    const reached = new Set<string>();
    const add = (atom: Atom, grounds: readonly Formula[]): void => {
      const keys = [...new Set(grounds.map((ground) => formulaKey(ground)))]
        .filter((key) => copies.has(key))
        .sort();
      const count = keys.reduce((total, key) => total * (copies.get(key) ?? 1), 1);
      ways.set(formulaKey(atom) + keys.join(), { atom, count });
      reached.add(formulaKey(atom));
    };
    const claims = ({ proof }: Found): Formula[] => (proof ? steps(proof).map(({ claim }) => claim) : []);
    for (const atom of this.explicit(pattern)) add(atom, [atom]);
    for (const found of this.expand(pattern, definitions, true)) add(found.atom, claims(found));
    for (const found of this.solve(pattern, pattern, true)) {
      if (!reached.has(formulaKey(found.atom))) add(found.atom, claims(found));
    }
    this.budget.spend([...ways.values()].reduce((total, { count }) => total + count, 0));
    return [...ways.values()].flatMap(({ atom, count }) => new Array<Atom>(count).fill(atom));
  }
}
