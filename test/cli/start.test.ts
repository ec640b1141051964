import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test("V8 accepts the compiled form that the build made", () => {
  const script = `
    import { compileMain } from "./scripts/launcher/parts.ts";
    console.log(compileMain("dist").cachedDataRejected);`;
  const args = ["--import", "tsx", "--input-type=module", "--eval", script];
  expect(execFileSync(process.execPath, args, { encoding: "utf8", env: { NO_COLOR: "1" } })).toBe("false\n");
});
