/** Puts the chat's state on the terminal through Ink. Importing this file is what loads Ink and React. */
import { EventEmitter } from "node:events";
import { render } from "ink";
import type { ReactElement } from "react";
import type { ChatState } from "../state.js";
import { widthOf } from "../text/cells.js";
import { plainText } from "../text/rows.js";
import { frame } from "./frame.js";
import type { Frame } from "./input-lines.js";
import { Screen } from "./screen.js";

export interface Display {
  draw(state: ChatState): void;
  /** Takes the changing part off the screen, runs `meanwhile`, and draws that part again. */
  aside(meanwhile: () => void): void;
  close(): void;
}

/** How far the cursor is below the frame's top, once the terminal has wrapped the frame to `columns`. */
function rowsAbove({ lines, cursor = { x: 0, y: lines.length } }: Frame, columns: number): number {
  // Even an empty frame takes a line.
  if (lines.length === 0) return 1;
  const widths = lines.slice(0, cursor.y).map((line) => widthOf(plainText(line).trimEnd()));
  return widths.reduce(
    (sum, width) => sum + Math.max(1, Math.ceil(width / columns)),
    Math.floor(cursor.x / columns),
  );
}

/**
 * The terminal as Ink is to see it: endlessly tall, and never resized. Left to itself, Ink meets a
 * resize by erasing lines of the dialogue, or by clearing the terminal's whole scrollback.
 */
function sheltered(stdout: NodeJS.WriteStream, isMuted: () => boolean): NodeJS.WriteStream {
  const stream = Object.assign(new EventEmitter(), {
    isTTY: true,
    rows: Number.POSITIVE_INFINITY,
    write: (text: string): boolean => isMuted() || stdout.write(text),
  });
  return Object.defineProperty(stream, "columns", { get: () => stdout.columns || 80 }) as NodeJS.WriteStream;
}

export function openDisplay(first: ChatState, stdout: NodeJS.WriteStream): Display {
  const colour = !process.env.NO_COLOR;
  let state = first;
  let shown = frame(state);
  let muted = false;
  const screen = (): ReactElement => <Screen scrollback={state.scrollback} frame={shown} colour={colour} />;
  const ink = render(screen(), {
    stdout: sheltered(stdout, () => muted),
    exitOnCtrlC: false,
    patchConsole: false,
    // Frames are already one to a turn of the event loop; Ink's own throttle would only make them late.
    maxFps: 0,
  });

  function show(next: Frame): void {
    shown = next;
    ink.rerender(screen());
  }

  function erase(): void {
    const up = rowsAbove(shown, stdout.columns || 80);
    stdout.write(`${up > 0 ? `\u001b[${up}A` : ""}\r\u001b[J`);
    muted = true;
    show({ lines: [] });
  }

  function resume(): void {
    muted = false;
    // Ink takes the cursor to be below the line of the empty frame that it drew while muted.
    stdout.write("\n");
  }

  function onResize(): void {
    erase();
    resume();
  }

  stdout.prependListener("resize", onResize);
  return {
    draw(next: ChatState): void {
      state = next;
      show(frame(state));
    },
    aside(meanwhile: () => void): void {
      erase();
      meanwhile();
      resume();
      show(frame(state));
    },
    close(): void {
      stdout.off("resize", onResize);
      erase();
      ink.unmount();
    },
  };
}
