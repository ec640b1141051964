/** The built program in a real pseudo-terminal, with a terminal emulator to read its screen. */
import { resolve } from "node:path";
import xterm from "@xterm/headless";
import { onTestFinished, vi } from "vitest";

export const TRAMP = resolve("dist/tramp.js");

const pty = await import("@lydell/node-pty").catch(() => undefined);

export const NO_PTY = pty === undefined;
if (NO_PTY) console.warn("Skipping the terminal tests: there is no prebuilt node-pty for this platform.");

export class Terminal {
  /** Every byte that the program has written. */
  output = "";
  readonly exited: Promise<number>;
  private readonly child;
  private readonly emulator = new xterm.Terminal({
    cols: 80,
    rows: 24,
    scrollback: 5000,
    allowProposedApi: true,
  });

  constructor(directory: string, args: readonly string[], command = [process.execPath, TRAMP]) {
    if (!pty) throw new Error("There is no pseudo-terminal here.");
    const env = { PATH: process.env.PATH, XDG_STATE_HOME: directory, CI: "true", TERM: "xterm-256color" };
    const [program = "", ...leading] = command;
    this.child = pty.spawn(program, [...leading, ...args], { cols: 80, rows: 24, cwd: directory, env });
    this.child.onData((data) => {
      this.output += data;
      this.emulator.write(data);
    });
    let running = true;
    this.exited = new Promise((done) => {
      this.child.onExit(({ exitCode }) => {
        running = false;
        this.emulator.write("", () => done(exitCode));
      });
    });
    onTestFinished(() => {
      if (running) this.child.kill("SIGKILL");
    });
  }

  /** The scrollback and the screen. */
  get text(): string {
    const buffer = this.emulator.buffer.active;
    const lines = Array.from({ length: buffer.length }, (_, row) =>
      buffer.getLine(row)?.translateToString(true),
    );
    return lines
      .map((line) => line?.trimEnd())
      .join("\n")
      .trimEnd();
  }

  get cursorColumn(): number {
    return this.emulator.buffer.active.cursorX;
  }

  async sees(expected: string | RegExp): Promise<void> {
    const check = (): void => {
      const { text } = this;
      const found = typeof expected === "string" ? text.includes(expected) : expected.test(text);
      if (!found) throw new Error(`Expected ${expected} on this screen:\n${text}`);
    };
    await vi.waitFor(check, { timeout: 30_000, interval: 10 });
  }

  /** Waits until the program has stopped writing and all that it wrote is on the screen. */
  async settled(): Promise<void> {
    for (let seen = -1; seen < this.output.length; ) {
      seen = this.output.length;
      await new Promise((done) => setTimeout(done, 400));
    }
    await new Promise<void>((done) => this.emulator.write("", done));
  }

  async type(keys: string, expected: string | RegExp): Promise<void> {
    this.send(keys);
    await this.sees(expected);
  }

  send(keys: string): void {
    this.child.write(keys);
  }

  resize(columns: number): void {
    this.emulator.resize(columns, 24);
    this.child.resize(columns, 24);
  }

  kill(signal: string): void {
    this.child.kill(signal);
  }
}
