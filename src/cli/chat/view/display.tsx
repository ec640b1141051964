/** Puts the chat's state on the terminal through Ink. Importing this file is what loads Ink and React. */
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

/** How many more rows lie above the cursor once the terminal has rewrapped the frame to `columns`. */
function rowsGained({ lines, cursor = { x: 0, y: lines.length } }: Frame, columns: number): number {
  const above = lines.slice(0, cursor.y).map((line) => widthOf(plainText(line).trimEnd()));
  const gained = above.reduce((sum, width) => sum + Math.max(0, Math.ceil(width / columns) - 1), 0);
  return gained + Math.floor(cursor.x / columns);
}

export function openDisplay(first: ChatState, stdout: NodeJS.WriteStream): Display {
  const colour = !process.env.NO_COLOR;
  let state = first;
  let shown = frame(state);
  const screen = (): ReactElement => <Screen scrollback={state.scrollback} frame={shown} colour={colour} />;
  // Frames are already one to a turn of the event loop; Ink's own throttle would only make them late.
  const ink = render(screen(), { stdout, exitOnCtrlC: false, patchConsole: false, maxFps: 0 });
  const show = (next: Frame): void => {
    shown = next;
    ink.rerender(screen());
  };
  // Ink erases by the line counts of the old width, which would leave rewrapped lines behind.
  const onResize = (): void => {
    const up = rowsGained(shown, stdout.columns);
    stdout.write(`${up > 0 ? `\u001b[${up}A` : ""}\r\u001b[J`);
    show({ lines: [] });
  };
  stdout.prependListener("resize", onResize);
  return {
    draw(next: ChatState): void {
      state = next;
      show(frame(state));
    },
    aside(meanwhile: () => void): void {
      show({ lines: [] });
      meanwhile();
      show(frame(state));
    },
    close(): void {
      stdout.off("resize", onResize);
      show({ lines: [] });
      ink.unmount();
    },
  };
}
