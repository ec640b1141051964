/** Puts a dialogue together from its parts. */
import { createKnowledgeBase } from "../kb/knowledge-base.js";
import { Dialogue, type Setup } from "../nl/dialogue/dialogue.js";
import { createPhrasings } from "../nl/phrasing/phrasings.js";
import { createReader } from "../nl/read/reader.js";
import { libraries } from "./libraries.js";

export function createDialogue(options: Pick<Setup, "interrupted" | "recording"> = {}): Dialogue {
  const reader = createReader({
    satisfying: (variable, formula) => dialogue.satisfying(variable, formula),
    settle: () => dialogue.settle(),
  });
  const { vocabulary } = reader;
  const kb = createKnowledgeBase({
    pack: reader.pack,
    presumed: {
      predicate: vocabulary.presumed,
      describes: (predicate, arity) => vocabulary.describes(predicate, arity),
    },
    ...(options.interrupted && { interrupted: options.interrupted }),
  });
  const dialogue: Dialogue = new Dialogue({ kb, reader, libraries, createPhrasings, ...options });
  return dialogue;
}
