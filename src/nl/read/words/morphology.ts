/** Inflection, both ways. In a phrase, a noun inflects its head and a verb its first word. */
import { lookUp } from "./dictionary.js";
import type { Entry } from "./entry.js";
import { isPreposition } from "./function-words.js";

export type Inflection = "plural" | "third" | "past" | "participle" | "gerund";

const NONE: readonly string[] = [];
const SIBILANT = /(?:s|x|z|ch|sh)$/;
const ONE_SHORT_SYLLABLE = /^(?:[^aeiou]|qu)*[aeiou][^aeiouwxy]$/;
const WANTS_E = /(?:[cuvz]|[^s]s|[^n]g|[^aeioulrw]l|[^aeiou](?:at|ut|id|ud|ur|ir|ar|in))$/;

/** What a word ending in -s might be without it, likeliest first. */
function withoutS(word: string): readonly string[] {
  if (word.length < 3 || !word.endsWith("s") || word.endsWith("ss")) return NONE;
  const [short, long] = [word.slice(0, -2), word.slice(0, -1)];
  if (!word.endsWith("es")) return [long];
  if (word.endsWith("ies")) return word.length > 4 ? [`${word.slice(0, -3)}y`, long] : [long];
  if (/(?:ss|[^aeiou]us|x|zz|ch|sh)$/.test(short)) return [short, long];
  return SIBILANT.test(short) || short.endsWith("o") ? [long, short] : [long];
}

/** What a word might be without -ed, -ing, -er or -est, likeliest first. */
function withoutSuffix(word: string, suffix: string): readonly string[] {
  if (word.length < suffix.length + 2 || !word.endsWith(suffix)) return NONE;
  const stem = word.slice(0, -suffix.length);
  if (!/[aeiouy]/.test(stem)) return NONE;
  if (suffix === "ing" && /^.y$/.test(stem)) return [`${stem[0]}ie`];
  if (suffix !== "ing" && stem.endsWith("i")) return [`${stem.slice(0, -1)}y`, `${stem}e`, stem];
  if (/([^aeiou])\1$/.test(stem)) {
    return /(?:ll|ss|ff|zz|^.(?:dd|rr))$/.test(stem) ? [stem, stem.slice(0, -1)] : [stem.slice(0, -1), stem];
  }
  return ONE_SHORT_SYLLABLE.test(stem) || WANTS_E.test(stem) ? [`${stem}e`, stem] : [stem, `${stem}e`];
}

/** A closed compound, such as "fieldmouse", inflects as its last part does. */
function byLastPart(word: string, form: "plural" | "pluralOf"): string | undefined {
  for (let at = 3; at <= word.length - 3; at++) {
    const [first, last] = [word.slice(0, at), word.slice(at)];
    const inflected = lookUp(last)?.[form];
    const regular = form === "plural" ? inflected === withS(last) : last === withS(inflected ?? "");
    if (inflected && inflected !== last && !regular && (lookUp(first) ?? lookUp(first.replace(/s$/, ""))))
      return first + inflected;
  }
  return undefined;
}

function regularLemmas(word: string, inflection: Inflection): readonly string[] {
  if (inflection === "plural") return word.endsWith("men") ? [`${word.slice(0, -3)}man`] : withoutS(word);
  if (inflection === "third") return word === "has" ? ["have"] : withoutS(word);
  return withoutSuffix(word, inflection === "gerund" ? "ing" : "ed");
}

export interface Lemmas {
  /** Likeliest first. There is only one if the dictionary settles it. */
  readonly lemmas: readonly string[];
  /** Of the first lemma, if the dictionary lists it as this part of speech. */
  readonly entry?: Entry | undefined;
}

/** The lemmas of which one word could be this inflection. `own` is the word's own entry. */
export function lemmasOf(word: string, own: Entry | undefined, inflection: Inflection): Lemmas | undefined {
  const irregular =
    own &&
    { plural: own.pluralOf, past: own.pastOf, participle: own.participleOf, third: "", gerund: "" }[
      inflection
    ];
  if (irregular) return { lemmas: [irregular], entry: lookUp(irregular) };
  // "genus" is a noun of its own, and no plural of "genu".
  if (inflection === "plural" && own?.noun && word.endsWith("us")) return undefined;
  const compound =
    inflection === "plural" && !own?.noun && /(?:ves|[^s])$/.test(word)
      ? byLastPart(word, "pluralOf")
      : undefined;
  if (compound) return { lemmas: [compound], entry: lookUp(compound) };
  const lemmas = regularLemmas(word, inflection);
  if (lemmas.length === 0) return undefined;
  const part = inflection === "plural" ? "noun" : "verb";
  let best: Lemmas | undefined;
  for (const lemma of lemmas) {
    const entry = lookUp(lemma);
    // A verb with its own past, such as "see", does not also have "seed".
    if (!entry?.[part] || (own && entry.participle && part === "verb" && word.endsWith("eed"))) continue;
    // "cookies" is rather "cookie" than "cooky".
    if (!best?.entry || entry[part] + 1 < best.entry[part] || (lemma.endsWith("ie") && part === "noun"))
      best = { lemmas: [lemma], entry };
  }
  return best ?? (own ? undefined : { lemmas });
}

/** Where the word that takes the plural stands: before the first preposition, or else last. */
export function headIndex(words: readonly string[]): number {
  const preposition = words.findIndex((word, at) => at > 0 && at < words.length - 1 && isPreposition(word));
  return (preposition < 0 ? words.length : preposition) - 1;
}

function inflectAt(phrase: string, head: boolean, inflect: (word: string) => string): string {
  const words = phrase.split(" ");
  const place = head ? headIndex(words) : 0;
  return words.map((word, at) => (at === place ? inflect(word) : word)).join(" ");
}

function withS(word: string): string {
  if (/[^aeiou]y$/.test(word)) return `${word.slice(0, -1)}ies`;
  return SIBILANT.test(word) ? `${word}es` : `${word}s`;
}

export function pluralOf(noun: string): string {
  return inflectAt(noun, true, (word) => lookUp(word)?.plural ?? byLastPart(word, "plural") ?? withS(word));
}

export function thirdPersonOf(lemma: string): string {
  return inflectAt(lemma, false, (word) => {
    if (word === "be") return "is";
    if (word === "have") return "has";
    return /[^aeiou]o$/.test(word) ? `${word}es` : withS(word);
  });
}

export function participleOf(lemma: string): string {
  return inflectAt(lemma, false, (word) => {
    const irregular = lookUp(word)?.participle;
    if (irregular) return irregular;
    if (word.endsWith("e")) return `${word}d`;
    if (/[^aeiou]y$/.test(word)) return `${word.slice(0, -1)}ied`;
    return ONE_SHORT_SYLLABLE.test(word) ? `${word}${word.at(-1)}ed` : `${word}ed`;
  });
}

/** The plain adjective of "taller" or "tallest", if the dictionary has one. */
export function plainAdjective(word: string, suffix: "er" | "est"): string | undefined {
  return withoutSuffix(word, suffix).find((stem) => (lookUp(stem)?.adjective ?? 0) % 3 > 0);
}

/** The verb of "owner" or "editor", if the dictionary has the noun as a kind of person. */
export function verbsOfDoer(noun: string): readonly string[] {
  if (!/[eo]r$/.test(noun) || lookUp(noun)?.category !== "person") return NONE;
  return withoutSuffix(noun, noun.slice(-2)).filter((stem) => (lookUp(stem)?.verb ?? 0) % 3 > 0);
}

/** How the doer of a verb might be spelt. */
export function doersOf(lemma: string): readonly string[] {
  const stem = lemma.replace(/e$/, "");
  return [`${stem}er`, `${stem}or`, `${stem}${stem.at(-1)}er`, `${stem.slice(0, -1)}ier`];
}

export function isSuperlative(word: string): boolean {
  return /^(?:most|least) /.test(word) || (word.endsWith("est") && plainAdjective(word, "est") !== undefined);
}
