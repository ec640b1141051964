/** The text being typed, and readline's keys for changing it. The cursor is always between graphemes. */
import { cells, nextGrapheme, previousGrapheme, widthOf } from "../text/cells.js";

export interface Editor {
  readonly text: string;
  readonly cursor: number;
  /** What Ctrl-Y puts back. */
  readonly killed: string;
  /** Kills in a row add up, and a typed word is undone as one. */
  readonly lastEdit?: "kill" | "type";
  readonly beforeEdit?: Editor;
}

export const EMPTY_EDITOR: Editor = { text: "", cursor: 0, killed: "" };

const WORD = /[\p{L}\p{N}\p{M}]/u;
const NOT_SPACE = /\S/;

function moveTo({ lastEdit: _, ...editor }: Editor, cursor: number): Editor {
  return { ...editor, cursor };
}

export function replace(editor: Editor, start: number, end: number, text: string): Editor {
  if (start === end && text === "") return editor;
  const changed = editor.text.slice(0, start) + text + editor.text.slice(end);
  const after = start + text.length;
  // What was put in may have joined the grapheme after it.
  const cursor = after === 0 ? 0 : nextGrapheme(changed, after - 1);
  return { text: changed, cursor, killed: editor.killed, beforeEdit: editor };
}

export function insert(editor: Editor, text: string): Editor {
  return replace(editor, editor.cursor, editor.cursor, text);
}

export function type(editor: Editor, text: string): Editor {
  const sameWord = editor.lastEdit === "type" && text !== " ";
  return { ...insert(editor, text), lastEdit: "type", beforeEdit: sameWord ? editor.beforeEdit : editor };
}

export function withText(editor: Editor, text: string): Editor {
  return { text, cursor: text.length, killed: editor.killed };
}

function kill(editor: Editor, to: number): Editor {
  if (to === editor.cursor) return editor;
  const [start, end] = [Math.min(to, editor.cursor), Math.max(to, editor.cursor)];
  const cut = editor.text.slice(start, end);
  const earlier = editor.lastEdit === "kill" ? editor.killed : "";
  const killed = to < editor.cursor ? cut + earlier : earlier + cut;
  return { ...replace(editor, start, end, ""), killed, lastEdit: "kill" };
}

/** Past whatever is not `inside` a word, and then past the word. */
function pastWord({ text, cursor }: Editor, direction: "back" | "forward", inside: RegExp): number {
  let at = cursor;
  for (const wanted of [false, true]) {
    for (;;) {
      const next = direction === "back" ? previousGrapheme(text, at) : nextGrapheme(text, at);
      const passed = text.slice(Math.min(at, next), Math.max(at, next));
      if (passed === "" || inside.test(passed) !== wanted) break;
      at = next;
    }
  }
  return at;
}

function lineStart(text: string, at: number): number {
  return at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1;
}

function lineEnd(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : end;
}

function transpose(editor: Editor): Editor {
  const { text, cursor } = editor;
  const middle = cursor === lineEnd(text, cursor) ? previousGrapheme(text, cursor) : cursor;
  if (middle <= lineStart(text, cursor)) return editor;
  const [start, end] = [previousGrapheme(text, middle), nextGrapheme(text, middle)];
  return replace(editor, start, end, text.slice(middle, end) + text.slice(start, middle));
}

/** To the same column of the line above or below, if there is such a line. */
export function moveLine(editor: Editor, direction: "up" | "down"): Editor | undefined {
  const { text, cursor } = editor;
  const inside = direction === "up" ? lineStart(text, cursor) - 1 : lineEnd(text, cursor) + 1;
  if (inside < 0 || inside > text.length) return undefined;
  const [start, end] = [lineStart(text, inside), lineEnd(text, inside)];
  let columns = widthOf(text.slice(lineStart(text, cursor), cursor));
  for (const cell of cells(text.slice(start, end))) {
    columns -= cell.width;
    if (columns < 0) return moveTo(editor, start + cell.index);
  }
  return moveTo(editor, end);
}

/** Applies a named key. One that means nothing here changes nothing. */
export function edit(editor: Editor, key: string): Editor {
  const { text, cursor } = editor;
  switch (key) {
    case "left":
    case "ctrl-b":
      return moveTo(editor, previousGrapheme(text, cursor));
    case "right":
    case "ctrl-f":
      return moveTo(editor, nextGrapheme(text, cursor));
    case "alt-b":
    case "alt-left":
    case "ctrl-left":
      return moveTo(editor, pastWord(editor, "back", WORD));
    case "alt-f":
    case "alt-right":
    case "ctrl-right":
      return moveTo(editor, pastWord(editor, "forward", WORD));
    case "home":
    case "ctrl-a":
      return moveTo(editor, lineStart(text, cursor));
    case "end":
    case "ctrl-e":
      return moveTo(editor, lineEnd(text, cursor));
    case "backspace":
      return replace(editor, previousGrapheme(text, cursor), cursor, "");
    case "delete":
    case "ctrl-d":
      return replace(editor, cursor, nextGrapheme(text, cursor), "");
    case "ctrl-w":
      return kill(editor, pastWord(editor, "back", NOT_SPACE));
    case "alt-backspace":
      return kill(editor, pastWord(editor, "back", WORD));
    case "alt-d":
    case "ctrl-delete":
      return kill(editor, pastWord(editor, "forward", WORD));
    case "ctrl-u":
      return kill(editor, Math.min(lineStart(text, cursor), previousGrapheme(text, cursor)));
    case "ctrl-k":
      return kill(editor, Math.max(lineEnd(text, cursor), nextGrapheme(text, cursor)));
    case "ctrl-y":
      return insert(editor, editor.killed);
    case "ctrl-t":
      return transpose(editor);
    case "ctrl-_":
      return editor.beforeEdit ? moveTo(editor.beforeEdit, editor.beforeEdit.cursor) : editor;
    case "alt-enter":
      return insert(editor, "\n");
    default:
      return editor;
  }
}
