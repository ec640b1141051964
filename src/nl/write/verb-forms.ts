/** A verb phrase before it is inflected, and the forms it can take. */
import type { Vocabulary } from "../reading.js";
import { indefinite, joined, listed } from "./words.js";

export interface Predication {
  readonly kind: "simple";
  /** A lemma, such as "be". */
  readonly verb: string;
  readonly modal?: string | undefined;
  readonly negated?: boolean;
  /** What follows the verb, unless it is a noun. */
  readonly rest?: string;
  /** After "be": a noun and all that goes with it but its article. */
  readonly noun?: { readonly singular: string; readonly plural: string };
  /** It ends in a relative clause, which would swallow any words put after it. */
  readonly open?: boolean | undefined;
}

export interface Coordination {
  readonly kind: "and" | "or";
  readonly parts: readonly Predication[];
  readonly open?: boolean | undefined;
}

export type VerbPhrase = Predication | Coordination;

export function be(rest: string, open?: boolean): Predication {
  return { kind: "simple", verb: "be", rest, open };
}

export function complement({ noun, rest }: Predication, plural: boolean): string {
  if (!noun) return rest ?? "";
  return plural ? noun.plural : indefinite(noun.singular);
}

function auxiliary({ verb, modal }: Predication, plural: boolean): string {
  if (modal) return modal;
  if (verb === "be") return plural ? "are" : "is";
  return plural ? "do" : "does";
}

/** What follows the auxiliary. */
function remainder(phrase: Predication, plural: boolean): string {
  const { verb, modal, negated } = phrase;
  return joined(negated && "not", (verb !== "be" || modal) && verb, complement(phrase, plural));
}

function allBe({ parts }: Coordination): boolean {
  return parts.every(({ verb, modal, negated }) => verb === "be" && !modal && !negated);
}

export function finite(phrase: VerbPhrase, plural: boolean, vocabulary: Vocabulary): string {
  if (phrase.kind !== "simple") {
    if (!allBe(phrase))
      return phrase.parts.map((part) => finite(part, plural, vocabulary)).join(` ${phrase.kind} `);
    return `${plural ? "are" : "is"} ${listed(
      phrase.parts.map((part) => complement(part, plural)),
      phrase.kind,
    )}`;
  }
  const { verb, modal, negated } = phrase;
  if (verb !== "be" && !modal && !negated) {
    return joined(plural ? verb : vocabulary.thirdPerson(verb), complement(phrase, plural));
  }
  return joined(auxiliary(phrase, plural), remainder(phrase, plural)).replace(/^can not\b/, "cannot");
}

export function infinitive(phrase: VerbPhrase): string | undefined {
  if (phrase.kind !== "simple" || phrase.modal || phrase.negated) return undefined;
  return joined(phrase.verb, complement(phrase, false));
}

/** The order of a question: "does Ann sing". */
export function inverted(subject: string, phrase: VerbPhrase, plural: boolean): string | undefined {
  if (phrase.kind === "simple") return joined(auxiliary(phrase, plural), subject, remainder(phrase, plural));
  if (!allBe(phrase)) return undefined;
  return joined(
    plural ? "are" : "is",
    subject,
    listed(
      phrase.parts.map((part) => complement(part, plural)),
      phrase.kind,
    ),
  );
}
