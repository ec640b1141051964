/** The chat's React components. They only draw. */
import { Box, Static, Text, type TextProps, useCursor } from "ink";
import type { ReactElement } from "react";
import type { ChatState } from "../state.js";
import type { Line, Tone } from "../text/rows.js";
import type { Frame } from "./input-lines.js";

const STYLES: Readonly<Record<Tone, TextProps>> = {
  plain: {},
  dim: { dimColor: true },
  strong: { bold: true },
  good: { color: "green" },
  bad: { color: "red" },
  unsure: { color: "yellow" },
  accent: { color: "cyan" },
  selected: { inverse: true },
};

function Lines({ lines, colour }: { lines: readonly Line[]; colour: boolean }): ReactElement {
  return (
    <Box flexDirection="column">
      {lines.map((line, row) => (
        <Box key={row} height={1}>
          <Text>
            {line.map(({ text, tone }, column) => (
              <Text key={column} {...(colour ? STYLES[tone] : {})}>
                {text}
              </Text>
            ))}
          </Text>
        </Box>
      ))}
    </Box>
  );
}

export interface ScreenProps {
  readonly scrollback: ChatState["scrollback"];
  readonly frame: Frame;
  readonly colour: boolean;
}

export function Screen({ scrollback, frame, colour }: ScreenProps): ReactElement {
  useCursor().setCursorPosition(frame.cursor);
  return (
    <>
      <Static items={[...scrollback]}>
        {(block, key) => <Lines key={key} lines={block} colour={colour} />}
      </Static>
      <Lines lines={frame.lines} colour={colour} />
    </>
  );
}
