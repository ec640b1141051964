/** A proof as the engines made it: associations and definitions, labels and collisions, chains. */
import type { Formula } from "../../../kb/logic/formula.js";
import type { Proof } from "../../../kb/proof/proof.js";
import type { Writer } from "../../../nl/write/writer.js";
import { type Outline, outlineOf } from "../text/outline.js";
import { type Span, span } from "../text/rows.js";
import { createSymbols, predicateSymbol, type Symbols } from "./symbols.js";

interface Label {
  /** "+Ann" puts Ann in the class, and "−Ann" out of it. */
  readonly text: string;
  readonly point: string;
}

const CONSTRAINTS: Readonly<Record<string, string>> = {
  p: "partition",
  u: "union",
  i: "intersection",
  c: "complement",
  b: "binary relationship",
  inv: "inverse",
  tm: "typical member",
  w: "world",
};

function labelOf(claim: Formula, symbols: Symbols): Label | undefined {
  const inner = claim.kind === "not" ? claim.body : claim;
  if (inner.kind !== "atom" || inner.args.length !== 1 || !inner.args[0]) return undefined;
  return {
    text: (inner === claim ? "+" : "−") + symbols.term(inner.args[0]),
    point: predicateSymbol(inner.predicate),
  };
}

function constraintOf({ rule }: Proof): string | undefined {
  return CONSTRAINTS[/^([a-z]+)\d$/.exec(rule)?.[1] ?? ""];
}

/** What a premise that needs no proof is to the engine that used it. */
function premiseKind({ claim }: Proof, user: Proof | undefined): string {
  if (user?.rule === "extension") return "input clause";
  const literal = claim.kind === "not" ? claim.body : claim;
  const byLabels = user !== undefined && (constraintOf(user) !== undefined || user.rule === "collision");
  if (literal.kind === "atom") return byLabels && literal.args.length === 1 ? "label" : "association";
  if (byLabels) return "constraint";
  return user?.rule === "definition" ? "definition" : "statement";
}

function describe(step: Proof, user: Proof | undefined, symbols: Symbols): Span[] {
  const line = (heading: string, text: string, detail = ""): Span[] => [
    span(`${heading} `, "accent"),
    span(text),
    span(detail && ` [${detail}]`, "dim"),
  ];
  const claim = symbols.formula(step.claim);
  const label = labelOf(step.claim, symbols);
  const placed = label ? `${label.text} on ${label.point}` : claim;
  const incoming = step.from.flatMap((premise) => labelOf(premise.claim, symbols) ?? []);
  const bindings = (step.bindings ?? []).map(([name, value]) => `${name}=${symbols.term(value)}`).join(", ");
  const constraint = constraintOf(step);
  if (constraint) {
    const origins = incoming
      .map(({ text, point }) => (text === label?.text ? point : `${text} on ${point}`))
      .join(", ");
    return line(step.rule, placed, `${origins && `from ${origins}, `}by the ${constraint} constraint`);
  }
  switch (step.rule) {
    case "stated":
    case "meaning": {
      const kind = premiseKind(step, user);
      return line(kind, kind === "label" ? placed : claim, step.rule === "meaning" ? "built in" : "");
    }
    case "collision": {
      const [one, other] = incoming;
      const met = one && one.point === other?.point;
      const labels = incoming.map(({ text, point }) => `${text} on ${point}`).join(" meets ");
      if (met) return line("collision", `${one.text} meets ${other.text} on ${one.point}`);
      return line("collision", labels || claim, other || !one ? "" : "which the rest rules out");
    }
    case "definition":
      return line("join", claim, bindings);
    case "extension":
      return line("extension", `chain ${claim}`, bindings);
    case "supposed":
      return label && user?.rule !== "extension" ? line("initial label", placed) : line("supposed", claim);
    default:
      return line(step.rule, claim);
  }
}

export function engineView(proofs: readonly Proof[], writer: Writer): Outline {
  const symbols = createSymbols(writer);
  return outlineOf("Engine", proofs, (step, user) => ({
    spans: describe(step, user, symbols),
    below: step.from,
  }));
}
