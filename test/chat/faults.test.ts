import { expect, test, vi } from "vitest";
import { Talk } from "./talk.js";

vi.mock("../../src/cli/chat/engine/assist.js", async (original) => {
  const fail = () => {
    throw new Error("a bug");
  };
  return { ...(await original()), hint: fail, completions: fail };
});

test("help that meets a bug answers in kind, so that it is not asked for again", async () => {
  const talk = await Talk.open();
  expect(await talk.request({ kind: "hint", text: "Al " })).toEqual({ kind: "hint", text: "Al ", hint: "" });
  expect(await talk.request({ kind: "complete", text: "Al " })).toMatchObject({ kind: "completions" });
});
