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
  /** It is a bare adjective or class noun, which can share its "is" with others. */
  readonly short?: boolean;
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

function complement({ noun, rest }: Predication, plural: boolean): string {
  if (!noun) return rest ?? "";
  return plural ? noun.plural : indefinite(noun.singular);
}

/** "I" and "you" take a plural verb and a singular noun. */
type Agreement = "one" | "many" | "I" | "you";

const BE: Record<Agreement, string> = { one: "is", many: "are", I: "am", you: "are" };

function auxiliary({ verb, modal, rest }: Predication, agreement: Agreement): string {
  if (modal) return modal;
  // Tense means nothing here, but this one passive is not said in the present.
  if (verb === "be" && /^born\b/.test(rest ?? "")) return BE[agreement] === "are" ? "were" : "was";
  if (verb === "be") return BE[agreement];
  return agreement === "one" ? "does" : "do";
}

/** What follows the auxiliary. */
function remainder(phrase: Predication, agreement: Agreement): string {
  const { verb, modal, negated } = phrase;
  return joined(negated && "not", (verb !== "be" || modal) && verb, complement(phrase, agreement === "many"));
}

/** The complements as one list, if they can share one "is". */
function shared({ kind, parts }: Coordination, agreement: Agreement): string | undefined {
  if (parts.some(({ short, negated }) => !short || negated)) return undefined;
  return listed(
    parts.map((part) => remainder(part, agreement)),
    kind,
  );
}

function inflected(phrase: VerbPhrase, agreement: Agreement, vocabulary: Vocabulary): string {
  if (phrase.kind !== "simple") {
    const list = shared(phrase, agreement);
    if (list) return `${BE[agreement]} ${list}`;
    return phrase.parts.map((part) => inflected(part, agreement, vocabulary)).join(` ${phrase.kind} `);
  }
  const { verb, modal, negated } = phrase;
  if (verb !== "be" && !modal && !negated) {
    return joined(agreement === "one" ? vocabulary.thirdPerson(verb) : verb, phrase.rest);
  }
  return joined(auxiliary(phrase, agreement), remainder(phrase, agreement)).replace(/^can not\b/, "cannot");
}

function asSubject(text: string, plural: boolean): [string, Agreement] {
  if (text === "me") return ["I", "I"];
  return [text, text === "you" ? text : plural ? "many" : "one"];
}

export function finite(phrase: VerbPhrase, plural: boolean, vocabulary: Vocabulary): string {
  return inflected(phrase, plural ? "many" : "one", vocabulary);
}

export function infinitive(phrase: VerbPhrase): string | undefined {
  if (phrase.kind !== "simple" || phrase.modal || phrase.negated) return undefined;
  return joined(phrase.verb, complement(phrase, false));
}

export function declarative(
  subject: string,
  phrase: VerbPhrase,
  plural: boolean,
  vocabulary: Vocabulary,
): string {
  const [text, agreement] = asSubject(subject, plural);
  return `${text} ${inflected(phrase, agreement, vocabulary)}`;
}

/** The order of a question: "does Ann sing". */
export function inverted(subject: string, phrase: VerbPhrase, plural: boolean): string | undefined {
  const [text, agreement] = asSubject(subject, plural);
  if (phrase.kind === "simple")
    return joined(auxiliary(phrase, agreement), text, remainder(phrase, agreement));
  const list = shared(phrase, agreement);
  return list && joined(BE[agreement], text, list);
}
