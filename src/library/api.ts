/** The types of the public library. They refer to nothing inside the engines. */
import type { Result } from "../nl/dialogue/result.js";

export interface Options {
  /** Fill in `proof` on answers and contradictions. */
  readonly trace?: boolean;
}

export interface TellOptions extends Options {
  /** The name by which results and proofs cite this text. */
  readonly file?: string;
}

/** The command's flags of the same names. */
export interface LoadOptions extends Options {
  readonly key?: string;
  readonly as?: string;
  readonly template?: string;
  readonly encoding?: string;
  readonly dates?: "dmy" | "mdy";
  readonly decimal?: "point" | "comma";
}

export interface Loaded {
  /** Answers and problems. A statement that was stored has a result only if it has a warning. */
  readonly results: readonly Result[];
  /** Guesses that were made about the file, such as its encoding. */
  readonly warnings: readonly string[];
  /** Set if the file could not be read at all. */
  readonly error?: string;
}

export interface KnowledgeBase {
  /** Runs any number of sentences, and gives a result for each. */
  tell(text: string, options?: TellOptions): Result[];
  /** Answers one question. It never changes what is known. */
  ask(question: string, options?: Options): Result;
  /** Removes a statement that was told earlier. */
  forget(statement: string): Result;
  /** Loads a file in the format that its extension names. */
  load(path: string, options?: LoadOptions): Promise<Loaded>;
}
