/** `tramp demo [NAME]`. */
import { demoNames, readScript } from "./demo/script.js";
import { visible } from "./text.js";

function listing(): string {
  const scripts = demoNames().map(readScript);
  const width = Math.max(...scripts.map(({ name }) => name.length));
  const lines = scripts.map(({ name, title }) => `  ${name.padEnd(width)}  ${title}\n`);
  return `${lines.join("")}\nPlay one with: tramp demo NAME [--step]\n`;
}

/** Resolves to the exit status. */
export async function demo(name: string | undefined, options: { readonly step?: boolean }): Promise<number> {
  const { stdin, stdout, stderr } = process;
  if (name === undefined) {
    stdout.write(listing());
    return 0;
  }
  if (!demoNames().includes(name.toLowerCase())) {
    stderr.write(`tramp: there is no demo "${visible(name)}". These are the demos:\n${listing()}`);
    return 2;
  }
  const script = readScript(name.toLowerCase());
  if (stdin.isTTY && stdout.isTTY && process.env.TERM !== "dumb") {
    return (await import("./demo/live.js")).playLive(script, options.step === true);
  }
  await (await import("./demo/plain.js")).playPlainly(script, (text) => stdout.write(text));
  return 0;
}
