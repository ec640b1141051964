import { expect, test } from "vitest";
import { grownAmply } from "../../src/kb/store/cells.js";

test("arrays keep their cells as they grow, and only the first few escape the count of memory", () => {
  const arrays = Array.from({ length: 40 }, () => grownAmply(Int32Array.of(4, 5), 5000));
  for (const array of arrays) expect([array[0], array[1], array[4999]]).toEqual([4, 5, 0]);
  expect(arrays.filter(({ buffer }) => buffer instanceof SharedArrayBuffer)).toHaveLength(16);
});
