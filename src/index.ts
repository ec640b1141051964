/** The public library. Everything here must keep working in later releases. */
import type { Derivation } from "./nl/dialogue/result.js";
import { treeLines } from "./nl/write/tree.js";

export type { KnowledgeBase, Loaded, LoadOptions, Options, TellOptions } from "./library/api.js";
export { createKnowledgeBase } from "./library/knowledge-base.js";
export type { Citation, Derivation, Outcome, Result } from "./nl/dialogue/result.js";

/** A proof as the indented tree that `tramp run --trace` prints. Empty for a result that has none. */
export function formatProof(proof: Derivation | undefined): string {
  return proof ? treeLines(proof).join("\n") : "";
}
