/** /save, and keeping what is unsaved when the chat ends. */
import { existsSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { sep } from "node:path";
import { counted } from "../../../nl/write/words.js";
import { KbFile } from "../../kb-file/kb-file.js";
import { reasonFor } from "../../kb-file/system-error.js";
import { stateFile } from "../state-directory.js";
import { failure, notice, row } from "../text/rows.js";
import type { Desk } from "./desk.js";

type Saved = "saved" | "would lose" | { readonly fault: string };

async function saveAs(desk: Desk, path: string, overwrite: boolean): Promise<Saved> {
  const { dialogue, newDialogue } = desk.session;
  desk.showProgress(() => ({ label: "Saving" }));
  const file = KbFile.open(path, newDialogue);
  if (!(file instanceof KbFile)) return { fault: `Cannot write ${file.error}.` };
  try {
    if (!overwrite && (await file.hasMoreThan(dialogue))) return "would lose";
    const fault = await file.save(dialogue);
    return fault === undefined ? "saved" : { fault };
  } finally {
    file.close();
  }
}

export async function save(desk: Desk, given: string, overwrite = false): Promise<void> {
  const { session } = desk;
  const { kbFile } = session;
  const path = given || (kbFile?.path ?? desk.savePath);
  if (path === undefined) return desk.print([failure("Name a file to save in, as in /save facts.tramp")]);
  if (kbFile && (path === kbFile.path || (existsSync(path) && realpathSync(path) === kbFile.file.realPath))) {
    const fault = existsSync(path) ? undefined : await kbFile.save(session.dialogue);
    return desk.print([
      fault ? failure(fault) : row("· ", `Every change is already kept in ${path}.`, "dim"),
    ]);
  }
  const saved = await saveAs(desk, path, overwrite);
  if (saved === "would lose") {
    desk.print([notice(`${path} has sentences that are not known here. Saving would take them out.`)]);
    desk.confirmation = { label: "Replace it? (y/n) ", proceed: () => save(desk, path, true) };
  } else if (saved === "saved") {
    session.unsaved = 0;
    desk.savePath = path;
    desk.print([row("· ", `Saved in ${path}.`, "dim")]);
  } else desk.print([failure(saved.fault)]);
}

function forShell(path: string): string {
  const home = homedir() + sep;
  const short = sep === "/" && path.startsWith(home) ? `~/${path.slice(home.length)}` : path;
  return /^[\w~/.:\\-]+$/.test(short) ? short : `"${path}"`;
}

function recoveryPath(): string {
  const time = new Date().toISOString().slice(0, 19).replace(/[-:]/g, "").replace("T", "-");
  const path = stateFile(`${time}.tramp`);
  return existsSync(path) ? stateFile(`${time}-${process.pid}.tramp`) : path;
}

/** Says how to get the unsaved statements back, or why they could not be kept. */
async function keepUnsaved(desk: Desk): Promise<string | undefined> {
  let path: string;
  try {
    path = recoveryPath();
  } catch (error) {
    return `${reasonFor(error)}.`;
  }
  const saved = await saveAs(desk, path, true);
  if (typeof saved === "object") return saved.fault;
  const message = `To get back your ${counted(desk.session.unsaved, "unsaved change")}:\n  tramp --kb ${forShell(path)}`;
  desk.ended = { status: 0, message };
  return undefined;
}

export async function quit(desk: Desk, keep: boolean): Promise<void> {
  const leave = (): void => {
    desk.ended = { status: 0 };
  };
  if (!keep || desk.session.unsaved === 0) return leave();
  const fault = await keepUnsaved(desk);
  if (fault === undefined) return;
  desk.print([failure(`Your unsaved changes could not be set aside: ${fault} /save FILE keeps them.`)]);
  desk.confirmation = { label: "Quit anyway? (y/n) ", quits: true, proceed: leave };
}
