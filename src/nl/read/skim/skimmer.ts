/** Decides when to skim. A short text never is, and one that keeps breaking off is tried ever less often. */
import type { Packed } from "../../../kb/store/pack.js";
import type { Passage } from "../sentences.js";
import { SENTENCES_A_LESSON, Stretch, type Tools } from "./stretch.js";

/** In sentences that a template read. */
const FIRST_WAIT = 32;
const LONGEST_WAIT = 1024;
const NONE: readonly Packed[] = [];

export class Skimmer {
  private wait = FIRST_WAIT;
  private penalty = 0;

  constructor(private readonly tools: Tools) {}

  /** To be called after each sentence that a template read. */
  skim(passage: Passage, most: number): readonly Packed[] {
    if (this.wait-- > 0) return NONE;
    const stretch = new Stretch(this.tools, passage);
    stretch.skim(most);
    const paid = stretch.taken.length >= Math.min(most, SENTENCES_A_LESSON * stretch.lessons);
    this.penalty = paid ? 0 : Math.min(Math.ceil(1.5 * this.penalty) + 1, LONGEST_WAIT);
    this.wait = this.penalty;
    return stretch.taken;
  }
}
