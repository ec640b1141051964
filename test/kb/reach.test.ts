import { describe, it } from "vitest";
import { run } from "./script.js";

describe("what a label can reach is worked out again", () => {
  it.each([
    [
      "after a new rule",
      "~c(A); all x (a(x) -> b(x)); ? a(A) => unknown; all x (b(x) -> c(x)); ? a(A) => no",
    ],
    ["after a new denial", "all x (a(x) -> b(x)); ? a(A) => unknown; ~b(A); ? a(A) => no"],
    ["after a refused rule", "a(B); ~c(B); ~c(A); all x (a(x) -> c(x)) => contradiction; ? a(A) => unknown"],
  ])("%s", (_, script) => {
    run(script);
  });
});
