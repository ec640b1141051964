/**
 * The text of a knowledge-base file, with a second dialogue that has read that text and nothing else.
 * How a sentence is read depends on what came before it, so nothing is written on trust: a wording is
 * taken only if this dialogue reads it as the change that was made.
 */
import { notationOf } from "../../formats/notation.js";
import { conjuncts } from "../../kb/logic/build.js";
import type { Source } from "../../kb/statement.js";
import type { Change } from "../../nl/dialogue/change.js";
import type { Dialogue } from "../../nl/dialogue/dialogue.js";
import type { Meaning } from "../../nl/reading.js";
import type { Writer } from "../../nl/write/writer.js";
import { isProblem } from "../report.js";
import { type Entry, edited, endsBefore, entries, written } from "./format.js";
import {
  type Addition,
  additionKey,
  type Forgetting,
  forgottenKeys,
  knowledge,
  meaningKey,
  sourceOf,
} from "./identity.js";
import { replay } from "./replay.js";
import { additionWordings, forgettingWordings } from "./wording.js";

export type NewDialogue = () => Dialogue;

const FILE = "knowledge base";

/** Saying "Ann owns a car" again gives a later "it" something new to refer to, and TRAMP's RLR counts repeats. */
function countsAgain(change: Addition): boolean {
  if (change.kind !== "statement") return false;
  const { formula } = change.statement;
  if (notationOf(change.statement) === "trac") return formula.kind === "atom";
  return conjuncts(formula).some(({ kind }) => kind === "exists");
}

function lineCount(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** The text, ending so that a sentence put after it stands by itself. */
function readyForMore(text: string, last: Entry | undefined): string {
  const ended = text === "" || text.endsWith("\n") ? text : `${text}\n`;
  return !last || ended.endsWith("\n\n") || endsBefore(last.source.text, "\n") ? ended : `${ended}\n`;
}

export class Transcript {
  private held: Set<string>;
  private nextLine: number;

  private constructor(
    public text: string,
    private readonly dialogue: Dialogue,
    /** Whether some sentence of the text was not taken. */
    readonly hasFaults: boolean,
  ) {
    this.held = knowledge(dialogue);
    this.nextLine = lineCount(text) + 1;
  }

  static async of(text: string, newDialogue: NewDialogue): Promise<Transcript> {
    const dialogue = newDialogue();
    const all = [...entries(text, FILE)];
    const results = await replay(dialogue, all);
    const last = all.findLast((entry) => !entry.notation);
    return new Transcript(readyForMore(text, last), dialogue, results.some(isProblem));
  }

  get keys(): ReadonlySet<string> {
    return this.held;
  }

  /** Appends changes. Returns the first that cannot be written down, after which this is of no more use. */
  async extend(changes: readonly Change[], writer: Writer): Promise<Source | undefined> {
    let run: Addition[] = [];
    for (const change of changes) {
      if (change.kind !== "forget") {
        run.push(change);
        continue;
      }
      const fault = (await this.add(run, writer)) ?? (await this.forget(change, writer));
      if (fault) return fault;
      run = [];
    }
    return this.add(run, writer);
  }

  /**
   * The same text without the sentences that say something not `wanted`. A sentence that would now be
   * read differently is reworded. Undefined if there is no wording for one.
   */
  async pruned(wanted: ReadonlySet<string>, newDialogue: NewDialogue): Promise<Transcript | undefined> {
    const standing = new Set(this.dialogue.kb.statements);
    const place = ({ line, column }: Source, tagged: boolean): string => `${line}:${tagged ? "" : column}`;
    const said = new Map<string, Addition>();
    for (const change of this.dialogue.changes) {
      if (change.kind === "forget") continue;
      const tagged = change.kind === "statement" && notationOf(change.statement) !== undefined;
      said.set(place(sourceOf(change), tagged), change);
    }
    const edits: [Entry, string][] = [];
    const staying: [Entry, Addition | undefined][] = [];
    for (const entry of entries(this.text, FILE)) {
      const change = said.get(place(entry.source, entry.notation !== undefined));
      // What an earlier "Forget" line takes back stays, or that line would have nothing to forget.
      const inForce =
        change &&
        (change.kind === "statement" && !entry.notation
          ? standing.has(change.statement)
          : this.held.has(additionKey(change)));
      if (inForce && !wanted.has(additionKey(change))) edits.push([entry, ""]);
      else staying.push([entry, change]);
    }
    if (edits.length === 0) return this;
    const plain = await Transcript.of(edited(this.text, edits), newDialogue);
    const expected = new Set([...this.held].filter((key) => wanted.has(key)));
    if (plain.knows(expected)) return plain;

    const { writer } = this.dialogue;
    for (const word of [writer.statement, writer.exact]) {
      const rewordings = staying.flatMap(([entry, change]): [Entry, string][] => {
        if (change?.kind !== "statement" || entry.notation) return [];
        const misread = change.refersBack || !plain.held.has(additionKey(change));
        return misread ? [[entry, word(change.statement.formula)]] : [];
      });
      const reworded = await Transcript.of(edited(this.text, [...edits, ...rewordings]), newDialogue);
      if (reworded.knows(expected)) return reworded;
    }
    return undefined;
  }

  knows(keys: ReadonlySet<string>): boolean {
    return keys.size === this.held.size && [...keys].every((key) => this.held.has(key));
  }

  private async add(additions: readonly Addition[], writer: Writer): Promise<Source | undefined> {
    const { dialogue } = this;
    const mark = dialogue.changes.length;
    const added: [Addition, string][] = [];
    await replay(dialogue, this.entriesFor(additions, writer, added));
    const made = dialogue.changes.slice(mark);
    const taken = new Set(made.flatMap((change) => (change.kind === "forget" ? [] : additionKey(change))));
    const wrong = added.find(([, key]) => !taken.has(key));
    if (made.some(({ kind }) => kind === "use" || kind === "forget")) this.held = knowledge(dialogue);
    return wrong && sourceOf(wrong[0]);
  }

  private async forget(change: Forgetting, writer: Writer): Promise<Source | undefined> {
    const { dialogue } = this;
    const unwanted = new Set(forgottenKeys(change));
    const remains = (): boolean => [...unwanted].some((key) => this.held.has(key));
    for (const wording of forgettingWordings(change, writer)) {
      const entry = remains() && this.firstThatReads([wording], ({ kind }) => kind !== "statement");
      if (!entry) continue;
      const mark = dialogue.changes.length;
      await replay(dialogue, [entry]);
      const made = dialogue.changes[mark];
      const gone = made?.kind === "forget" ? forgottenKeys(made) : [];
      if (gone.length > 0 && gone.every((key) => unwanted.has(key))) {
        this.write(entry);
        for (const key of gone) this.held.delete(key);
      } else dialogue.rollBack(mark);
    }
    return remains() ? change.source : undefined;
  }

  /** Lazy, so that each wording is tried after the ones before it have been read. */
  private *entriesFor(
    additions: readonly Addition[],
    writer: Writer,
    added: [Addition, string][],
  ): Generator<Entry> {
    for (const change of additions) {
      const key = additionKey(change);
      if (this.held.has(key) && !countsAgain(change)) continue;
      added.push([change, key]);
      const notation = change.kind === "statement" ? notationOf(change.statement) : undefined;
      const entry =
        this.firstThatReads(additionWordings(change, writer), (meaning) => meaningKey(meaning) === key) ??
        (notation && { source: this.atEnd(sourceOf(change).text), notation });
      if (!entry) return;
      this.held.add(key);
      this.write(entry);
      yield entry;
    }
  }

  private firstThatReads(wordings: Iterable<string>, test: (meaning: Meaning) => boolean): Entry | undefined {
    for (const wording of wordings) {
      const source = this.atEnd(wording);
      const reading = this.dialogue.read(source);
      if (reading.kind === "understood" && test(reading.meaning) && endsBefore(wording, "\n\n"))
        return { source };
    }
    return undefined;
  }

  private atEnd(text: string): Source {
    return { file: FILE, line: this.nextLine, column: 1, text };
  }

  private write(entry: Entry): void {
    const line = written(entry) + (entry.notation || endsBefore(entry.source.text, "\n") ? "\n" : "\n\n");
    this.text += line;
    this.nextLine += lineCount(line);
  }
}
