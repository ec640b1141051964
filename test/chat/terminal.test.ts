import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { NO_PTY, Terminal, TRAMP } from "./pty.js";
import { scratch } from "./scratch.js";

const PROMPT = /^>/m;

describe.skipIf(NO_PTY)("in a real terminal", () => {
  test("a first chat, its explorer, and its history in the next", async () => {
    const directory = scratch();
    const chat = new Terminal(directory, []);
    await chat.sees("socrates is a man");
    await chat.type("Socrates is a man\rall men are mortal\r", "· Every man is mortal.");
    await chat.type("is soc\t mortal\r", "> is Socrates mortal\n✓ Yes.");
    await chat.type("\x0f", "› Socrates is mortal.");
    await chat.type("\t", "[Engine]");
    await chat.type("q", /✓ Yes.\n>$/);
    await chat.type(
      "\x1b[200~Al is rich.\rBo is \x1b[2Jrich.\x1b[201~",
      "> Al is rich.\n  Bo is \\x1b[2Jrich.",
    );
    chat.send("\x03\x04");
    expect(await chat.exited).toBe(0);
    expect(chat.text).toMatch(/2 unsaved changes:\n {2}tramp --kb /);
    expect(chat.output).not.toContain("\x1b[2J");

    const next = new Terminal(directory, []);
    await next.sees(PROMPT);
    await next.type("\x12men", "> all men are mortal\n  search: men");
  });

  test("the input line survives a resize", async () => {
    const chat = new Terminal(scratch(), []);
    await chat.sees("Ctrl-D leaves");
    // A comment gets no hint. xterm.js, unlike tmux, moves the cursor when it rewraps lines below it.
    await chat.type("# 日本語", "> # 日本語");
    await expect.poll(() => chat.cursorColumn, { timeout: 30_000 }).toBe(10);
    await chat.type(" one two three four five six seven eight nine", /nine$/);
    await chat.settled();
    chat.resize(30);
    await chat.sees(/> # 日本語 one two three.*\n {2}.*six seven eight/);
    await chat.settled();
    expect(chat.text.match(/日本語/g)).toHaveLength(1);
    expect(chat.text.replaceAll("\n", "")).toContain("Ctrl-D leaves.");
    expect(chat.output).not.toContain("\x1b[3J");
  });

  test("Ctrl-C stops a load that shows its progress, and the chat goes on", async () => {
    const directory = scratch();
    writeFileSync(
      join(directory, "big.tramp"),
      Array.from({ length: 1_000_000 }, (_, number) => `P${number} is rich.\n`).join(""),
    );
    const chat = new Terminal(directory, []);
    await chat.sees(PROMPT);
    await chat.type("Al is rich\r/load big.tramp\r", /Loading big.tramp\n.*\d+%/);
    await chat.type("\x03", "Stopped.");
    await chat.type("Who is rich\r", "= Al.");
  });

  test("SIGTERM restores the terminal and keeps unsaved statements", async () => {
    const directory = scratch();
    const script =
      'before=$(stty -g); "$@" </dev/tty & echo "pid $!"; wait $!; echo "status $?"; [ "$before" = "$(stty -g)" ] && echo restored';
    const chat = new Terminal(directory, [], ["sh", "-c", script, "sh", process.execPath, TRAMP]);
    await chat.sees(PROMPT);
    await chat.type("Al is rich\r", "· Al is rich.");
    process.kill(Number(/pid (\d+)/.exec(chat.text)?.[1]), "SIGTERM");
    await chat.sees("status 143\nrestored");
    expect(chat.output.lastIndexOf("\x1b[?2004l")).toBeGreaterThan(chat.output.lastIndexOf("\x1b[?2004h"));
    expect(chat.output.lastIndexOf("\x1b[?25h")).toBeGreaterThan(chat.output.lastIndexOf("\x1b[?25l"));
    expect(readdirSync(join(directory, "tramp")).filter((name) => name.endsWith(".tramp"))).toHaveLength(1);
  });

  test("a terminal without cursor control gets plain lines", async () => {
    const chat = new Terminal(scratch(), [], ["env", "TERM=dumb", process.execPath, TRAMP]);
    await chat.sees(PROMPT);
    await chat.type("Al is rich\r", "· Al is rich.\n>");
    await chat.type("\x04", "1 unsaved change:");
    expect([await chat.exited, chat.output.includes("\x1b")]).toEqual([0, false]);
  });

  test("a demo goes step by step, plays on, and hands over", async () => {
    const chat = new Terminal(scratch(), ["demo", "kinship", "--step"]);
    await chat.sees("Enter next");
    await chat.type("\r\r", "> Use kinship.");
    await chat.type(" ", "· Tom is Ann's father.");
    await chat.type("cIs Tom male\r", "✓ Yes.");
    chat.send("\x04");
    expect(await chat.exited).toBe(0);
    expect(chat.text).not.toContain("unsaved");
  });
});
