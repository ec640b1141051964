/** Where the chat keeps its history and unsaved statements, by the XDG base directory convention. */
import { mkdirSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";

/** Creates the directory, for its owner alone, if it is missing. Throws if that fails. */
export function stateFile(name: string): string {
  const given = process.env.XDG_STATE_HOME ?? process.env.LOCALAPPDATA ?? "";
  const directory = join(isAbsolute(given) ? given : join(homedir(), ".local", "state"), "tramp");
  mkdirSync(directory, { recursive: true, mode: 0o700 });
  return join(directory, name);
}
