import { QUANTITY } from "../syntax/traits.js";
import type { Complement, Frame, NounPhrase, VerbPhrase } from "../syntax/tree.js";
import { EITHER_ACTION, MEASURING } from "../words/senses.js";
import type { Draft } from "./draft.js";
import { dateOf } from "./quantities.js";
import { reportedWords } from "./reported.js";

/** What the words before a verb add to it. */
export interface Manner {
  readonly modal?: string;
  readonly adverbs: readonly string[];
  readonly circumstances: readonly Complement[];
}

export const PLAINLY: Manner = { adverbs: [], circumstances: [] };

/** An argument. Its marker is a preposition, the words of an action that it belongs to, or "" for the object. */
export interface Slot {
  readonly marker: string;
  readonly phrase: NounPhrase;
}

/** A frame with its actions flattened into markers. */
export interface Plan {
  readonly voice: Frame["voice"];
  /** A verb's lemma, or an adjective or participle as written. */
  readonly word: string;
  /** The lemma of a passive participle. */
  readonly lemma?: string;
  readonly modal: string | undefined;
  readonly adverbs: readonly string[];
  /** Words that follow and take no argument, such as "to swim". */
  readonly tail: readonly string[];
  readonly slots: readonly Slot[];
  /** Nothing can be dropped, and the order of the slots matters. */
  readonly opaque: boolean;
}

/** The words of an action, and its arguments with those words in the first marker. */
function flatten(
  marker: string,
  phrase: VerbPhrase,
  draft: Draft,
  infinitive = false,
): { tail: string[]; slots: Slot[] } {
  const be = marker.endsWith("to") ? "be" : "being";
  const words = [marker];
  let slots: Slot[] = [];
  let tail: string[] = [];
  if (phrase.kind === "adverbial" && phrase.adverb.role === "adverb") {
    const inner = flatten(marker, phrase.body, draft, infinitive);
    return { ...inner, tail: [...inner.tail, draft.key(phrase.adverb.at)] };
  }
  // "wants to not go" is "wants not to go", and "wants to be able to go" holds its modal.
  if (phrase.kind === "not" && marker === "to" && !infinitive) return flatten("not to", phrase.body, draft);
  if (phrase.kind === "modal" && phrase.modal === "can" && /^(?:not )?to$/.test(marker))
    return flatten(`${marker} be able to`, phrase.body, draft);
  if (phrase.kind === "modal" && phrase.modal === "can" && !marker.endsWith("to"))
    return flatten(`${marker} being able to`.trim(), phrase.body, draft);
  if (phrase.kind === "be") {
    words.push(be);
    slots = [{ marker: "", phrase: phrase.phrase }];
  } else if (phrase.kind === "frame") {
    const inner = planOf(phrase, PLAINLY, draft);
    const verb =
      phrase.head?.role === "gerund" && phrase.voice === "active" && !infinitive
        ? inner.word.replace(/^\S+/, draft.key(phrase.head.at))
        : inner.word;
    words.push(phrase.voice === "active" ? "" : be, verb);
    [slots, tail] = [[...inner.slots], [...inner.adverbs, ...inner.tail]];
  } else {
    draft.refuse(
      phrase,
      `I cannot read "${draft.quote(phrase)}" inside another verb. Make it a sentence of its own.`,
    );
  }
  const [first, ...rest] = slots;
  if (first?.marker !== "") return { tail: [words.filter(Boolean).join(" "), ...tail], slots };
  return { tail, slots: [{ marker: words.filter(Boolean).join(" "), phrase: first.phrase }, ...rest] };
}

/** "between 1980 and 1990" is a time, unless its verb takes amounts, as in "earns between 1000 and 2000". */
function isPeriod(phrase: NounPhrase, lemma: string | undefined, draft: Draft): boolean {
  if (
    phrase.kind !== "bounded" ||
    phrase.limits.length < 2 ||
    !phrase.limits.every(([, end]) => dateOf(end, draft))
  )
    return false;
  const years = phrase.limits.every(([, end]) => /^(?:1[1-9]|20)\d\d/.test(dateOf(end, draft)?.iso ?? ""));
  return years && !MEASURING.has(lemma ?? "") && !draft.isVerb(lemma ?? "", true);
}

/** "born 4 May 1961" leaves out its "on". */
function isDay(phrase: NounPhrase, draft: Draft): boolean {
  return phrase.kind === "value" && draft.token(phrase.at).word.value?.kind === "date";
}

export function planOf({ voice, head, degree, complements }: Frame, manner: Manner, draft: Draft): Plan {
  const lemma =
    head && voice !== "copula"
      ? (voice === "active" ? draft.word(head, "verb") : draft.lemmaOf(head, "verb")).key
      : undefined;
  const words = voice === "active" ? [lemma] : [degree, head && draft.key(head.at)];
  const adverbs = [...manner.adverbs];
  const particles: string[] = [];
  const tail: string[] = [];
  const slots: Slot[] = [];
  let opaque = false;
  for (const item of [...complements, ...manner.circumstances]) {
    if (item.kind !== "object" && item.kind !== "preposition") draft.particular = true;
    if (item.kind === "object" && isPeriod(item.phrase, voice === "active" ? lemma : undefined, draft)) {
      slots.push({ marker: "on", phrase: item.phrase });
    } else if (item.kind === "object" && voice === "passive" && isDay(item.phrase, draft)) {
      slots.push({ marker: "on", phrase: item.phrase });
    } else if (item.kind === "object") {
      // "gives Mary the book" is "gives the book to Mary".
      const first = slots.findIndex(({ marker }) => marker === "");
      if (first >= 0) slots[first] = { marker: "to", phrase: (slots[first] as Slot).phrase };
      slots.push({ marker: "", phrase: item.phrase });
    } else if (item.kind === "preposition") {
      const inside =
        (item.word === "within" || item.word === "inside") &&
        !(item.phrase.traits & QUANTITY && item.phrase.kind !== "letter");
      slots.push({ marker: inside ? "in" : item.word, phrase: item.phrase });
    } else if (item.kind === "action") {
      const infinitive =
        voice === "active" && item.marker === "" && item === complements[0] && EITHER_ACTION.has(lemma ?? "");
      const inner = flatten(infinitive ? "to" : item.marker, item.phrase, draft, infinitive);
      tail.push(...inner.tail);
      slots.push(...inner.slots);
    } else if (item.kind === "adverb" && draft.key(item.span.at, item.span.to) === "there") {
      slots.push({ marker: "in", phrase: { kind: "pronoun", traits: 0, at: item.span.at, word: "there" } });
    } else if (item.kind === "choice") {
      draft.refuse(
        item,
        `I cannot read "${draft.quote(item)}" inside another verb. Make it a sentence of its own.`,
      );
    } else if (item.kind === "that") {
      tail.push(reportedWords(item, draft));
    } else {
      ({ adverb: adverbs, particle: particles, result: tail })[item.kind].push(
        draft.key(item.span.at, item.span.to),
      );
    }
    opaque ||= item.kind === "action" || item.kind === "that" || item.kind === "result";
  }
  const phrasal = (parts: (string | undefined)[]): string =>
    [...parts, ...particles].filter(Boolean).join(" ");
  const plan = {
    voice,
    word: phrasal(words),
    modal: manner.modal,
    adverbs: [...new Set(adverbs)].sort(),
    tail,
    slots,
    opaque,
  };
  return voice === "passive" ? { ...plan, lemma: phrasal([lemma]) } : plan;
}
