/**
 * Turns a terminal's bytes into keys. Node's decoder is used, not Ink's `useInput`, which reports
 * Backspace as Delete, knows no bracketed paste, and would lose what is typed while Ink loads.
 */
import { emitKeypressEvents, type Key as Keypress } from "node:readline";

export type Key =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "paste"; readonly text: string }
  /** Such as "left", "ctrl-a", "alt-backspace" or "shift-tab". */
  | { readonly kind: "named"; readonly name: string };

const PASTE_START = "\u001b[200~";
const PASTE_END = "\u001b[201~";
const ESCAPE_WAIT_MS = 50;

function decode({ name, sequence = "", ctrl, meta, shift }: Keypress): Key | undefined {
  if (/^\P{Cc}+$/u.test(sequence)) return { kind: "text", text: sequence };
  if (sequence === "\u001f") return { kind: "named", name: "ctrl-_" };
  if (sequence === "\u001c") return { kind: "named", name: "ctrl-\\" };
  if (name === undefined) return undefined;
  if (name === "escape") return { kind: "named", name };
  const modifiers = `${ctrl ? "ctrl-" : ""}${meta ? "alt-" : ""}${shift && name === "tab" ? "shift-" : ""}`;
  return { kind: "named", name: modifiers + (name === "return" ? "enter" : name) };
}

/** Returns a function that stops listening. */
export function listenForKeys(input: NodeJS.ReadableStream, onKey: (key: Key) => void): () => void {
  let pasted: string[] | undefined;
  let previous: string | undefined;
  const onKeypress = (_: unknown, keypress: Keypress): void => {
    const { sequence = "" } = keypress;
    const secondHalfOfCrLf = previous === "\r" && sequence === "\n";
    previous = sequence;
    if (sequence === PASTE_START) {
      pasted ??= [];
    } else if (pasted && sequence.endsWith(PASTE_END)) {
      const text = pasted.join("") + sequence.slice(0, -PASTE_END.length);
      pasted = undefined;
      onKey({ kind: "paste", text: text.replace(/\r\n?/g, "\n") });
    } else if (pasted) {
      pasted.push(sequence);
    } else if (!secondHalfOfCrLf) {
      const key = decode(keypress);
      if (key) onKey(key);
    }
  };
  // Of the interface, the decoder reads only this setting; its default makes Escape lag by half a second.
  const settings: unknown = { escapeCodeTimeout: ESCAPE_WAIT_MS };
  emitKeypressEvents(input, settings as Parameters<typeof emitKeypressEvents>[1]);
  input.on("keypress", onKeypress);
  return () => {
    input.off("keypress", onKeypress);
    input.pause();
  };
}
