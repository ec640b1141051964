/**
 * Skims one unbroken stretch of statements. A sentence that is an earlier one but for the words in
 * its slots, and whose words are of the same kinds, must be read the same way. It is packed straight
 * from the text, with no tokens and no formula. Any other is first read as usual, to learn its pattern.
 */
import type { Pack, Packed } from "../../../kb/store/pack.js";
import type { Passage } from "../sentences.js";
import type { Lexeme } from "../words/lexicon.js";
import { hashed } from "../words/word-table.js";
import { type Example, SentencePattern } from "./pattern.js";
import { type Counted, type Roll, UNFIT } from "./roll.js";

/** What skimming needs of the reader. */
export interface Tools {
  readonly roll: Roll;
  readonly pack: Pack<SentencePattern>;
  /** Undefined unless the text is a statement that a template reads. */
  example(text: string): Example | undefined;
}

/** A node of a trie whose edges are the kinds of the words in the slots. */
class Variant {
  readonly next = new Map<number, Variant>();
  /** Null if such sentences have other slots. */
  pattern: SentencePattern | null | undefined = undefined;
  number = -1;
  /** How many sentences it has taken. */
  taken = 0;
}

/** The sentences that have the same text around their slots. */
interface Frame {
  readonly pieces: readonly string[];
  readonly variants: Variant;
}

const MOST_SLOTS = 16;
/** Frames are tried in turn. */
const MOST_FRAMES = 64;
/** Learning costs more than reading. Beyond this much of it, a lesson must have paid for itself. */
const FREE_LESSONS = 24;
export const SENTENCES_A_LESSON = 4;

/** The slots of the sentence in hand. */
const starts = new Int32Array(MOST_SLOTS);
const ends = new Int32Array(MOST_SLOTS);
const hashes = new Int32Array(MOST_SLOTS);
const words = new Int32Array(MOST_SLOTS);
const capitals: boolean[] = [];

/** Where the sentence ends if it fits the pieces, or else -1. */
function fit(pieces: readonly string[], text: string, start: number): number {
  let at = start;
  for (let slot = 0; ; slot++) {
    const piece = pieces[slot] as string;
    if (!text.startsWith(piece, at)) return -1;
    at += piece.length;
    if (slot === pieces.length - 1) return at;
    let code = text.charCodeAt(at) | 32;
    if (code < 97 || code > 122) return -1;
    let hash = 0;
    starts[slot] = at;
    do {
      hash = hashed(hash, code);
      code = text.charCodeAt(++at);
    } while (code >= 97 ? code <= 122 : code >= 48 && code <= 57);
    ends[slot] = at;
    hashes[slot] = hash;
  }
}

function samePieces(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((piece, slot) => piece === b[slot]);
}

export class Stretch {
  readonly taken: Packed[] = [];
  lessons = 0;
  private readonly frames: Frame[] = [];
  private readonly learnt: Variant[] = [];
  private readonly restedOn = new Set<Lexeme>();
  /** Set once something that was learnt may no longer hold. */
  private stale = false;

  constructor(
    private readonly tools: Tools,
    private readonly passage: Passage,
  ) {}

  /** Packs and commits up to `most` statements. */
  skim(most: number): void {
    this.passage.skipToSentence();
    while (this.taken.length < most && !this.stale && (this.take() || (this.learnFrame() && this.take())));
    // The fixed words were in use already, so their counts could wait.
    for (const { pattern, taken } of this.learnt)
      for (const { place, lexeme } of pattern?.fixed() ?? []) lexeme[place.use] += taken;
  }

  private take(): boolean {
    const { frames, passage } = this;
    const { text, start } = passage;
    for (let place = 0; place < frames.length; place++) {
      const frame = frames[place] as Frame;
      const end = fit(frame.pieces, text, start);
      const variant = end >= 0 && passage.endsPlainly(end) ? this.variantIn(frame, text, start) : undefined;
      if (!variant) continue;
      if (variant.pattern === undefined) this.learnVariant(variant, frame);
      if (!variant.pattern) continue;
      this.commit(variant, variant.pattern);
      passage.pass(end);
      // The commonest frames rise to the front.
      if (place > 0) frames.splice(place - 1, 2, frame, frames[place - 1] as Frame);
      return true;
    }
    return false;
  }

  private variantIn({ pieces, variants }: Frame, text: string, start: number): Variant | undefined {
    const { roll } = this.tools;
    let variant = variants;
    for (let slot = 0; slot < pieces.length - 1; slot++) {
      const from = starts[slot] as number;
      const capital = text.charCodeAt(from) < 97;
      const kind = roll.enrol(
        text,
        from,
        ends[slot] as number,
        hashes[slot] as number,
        capital,
        from === start,
      );
      if (kind === UNFIT) return undefined;
      words[slot] = roll.enrolled;
      capitals[slot] = capital;
      variant = variant.next.get(kind) ?? branch(variant, kind);
    }
    return variant;
  }

  private commit(variant: Variant, { uses }: SentencePattern): void {
    const { roll, pack } = this.tools;
    const { passage } = this;
    for (let at = 0; at < uses.length; at += 2) {
      const slot = uses[at] as number;
      const changed = roll.use(words[slot] as number, uses[at + 1] as Counted, capitals[slot] as boolean);
      if (changed && this.restedOn.has(changed)) this.stale = true;
    }
    this.taken.push(pack.add(variant.number, passage, words));
    variant.taken++;
  }

  /** The pattern of the sentence in hand, if it has one and there is time to find it. */
  private lesson(): SentencePattern | undefined {
    const { tools, passage } = this;
    if (++this.lessons > FREE_LESSONS + this.taken.length / SENTENCES_A_LESSON) return undefined;
    const text = passage.plainSentence();
    const example = text === undefined ? undefined : tools.example(text);
    const pattern = example && new SentencePattern(example, passage, tools.roll);
    const settled = pattern?.fixed().every(({ place, lexeme }) => lexeme[place.use] > 0);
    return pattern && settled && pattern.width <= MOST_SLOTS ? pattern : undefined;
  }

  private learnFrame(): boolean {
    const { frames } = this;
    const pieces = frames.length < MOST_FRAMES ? this.lesson()?.pieces : undefined;
    if (!pieces || frames.some((frame) => samePieces(frame.pieces, pieces))) return false;
    frames.push({ pieces, variants: new Variant() });
    return true;
  }

  private learnVariant(variant: Variant, frame: Frame): void {
    const pattern = this.lesson();
    variant.pattern = pattern && samePieces(pattern.pieces, frame.pieces) ? pattern : null;
    if (!variant.pattern) return;
    variant.number = this.tools.pack.define(variant.pattern);
    this.learnt.push(variant);
    for (const lexeme of variant.pattern.restsOn()) this.restedOn.add(lexeme);
  }
}

function branch(from: Variant, kind: number): Variant {
  const variant = new Variant();
  from.next.set(kind, variant);
  return variant;
}
