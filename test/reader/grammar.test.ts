import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readAll, show } from "./show.js";

const [, ...sections] = readFileSync(new URL("readings.txt", import.meta.url), "utf8").split(/^## /m);

for (const section of sections) {
  const [title = "", ...lines] = section.trim().split("\n");
  describe(title, () => {
    test.each(lines.map((line) => line.split("  ==>  ")))("%s", (text = "", expected) => {
      const readings = readAll(text).map((reading) =>
        reading.kind === "understood" ? show(reading) : `${reading.kind} at ${reading.offset}`,
      );
      expect(readings.at(-1)).toBe(expected);
    });
  });
}
