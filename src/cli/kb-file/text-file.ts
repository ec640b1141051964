/** A knowledge-base file as bytes on a disk: its lock, its encoding, and whether it has changed. */
import { isUtf8 } from "node:buffer";
import {
  accessSync,
  constants,
  lstatSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  statSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type Decoded, decode, type Remark, tidy } from "../../formats/text/decode.js";
import { readText } from "../../formats/text/read.js";
import { append, mend, rewrite } from "./durable.js";
import { declaredVersion, HEADER, versionFault } from "./format.js";
import { acquire, type Lock } from "./lock.js";
import { reasonFor } from "./system-error.js";

/** Follows symbolic links, also to a file that does not exist yet. */
function target(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync(path);
  const directory = realpathSync(dirname(path));
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? target(resolve(directory, readlinkSync(path))) : join(directory, basename(path));
}

function stampOf(path: string): string | undefined {
  const stat = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stat && `${stat.ino} ${stat.size} ${stat.mtimeNs}`;
}

/** Every fault is a phrase to follow the file's name and a colon. */
export class TextFile {
  /** Tidied, and so with plain line ends. */
  text = HEADER;
  remarks: Remark[] = [];
  /** Set while another process holds the lock. */
  heldBy: string | undefined;
  private stamp: string | undefined;
  private layout = { bom: "", newline: "\n", utf8: true };
  private lock: Lock | undefined;

  private constructor(
    readonly realPath: string,
    private readonly encoding: string | undefined,
  ) {}

  /** A file that cannot be locked still opens, to be read. One that is missing is made at the first write. */
  static open(path: string, encoding?: string): TextFile | { fault: string } {
    let file: TextFile;
    try {
      if (statSync(path, { throwIfNoEntry: false })?.isFile() === false)
        return { fault: "this is not a regular file" };
      file = new TextFile(target(path), encoding);
    } catch (error) {
      return { fault: reasonFor(error) };
    }
    file.takeLock();
    const fault = file.read();
    if (fault === undefined) return file;
    file.close();
    return { fault };
  }

  get exists(): boolean {
    return this.stamp !== undefined;
  }

  /** By someone else. A file that was deleted does not count: the next write brings it back whole. */
  hasChanged(): boolean {
    try {
      const stamp = stampOf(this.realPath);
      return stamp !== undefined && stamp !== this.stamp;
    } catch {
      return false;
    }
  }

  read(): string | undefined {
    try {
      const stamp = stampOf(this.realPath);
      if (stamp === undefined) return undefined;
      const { decoded, layout } = this.decoded();
      if (decoded.kind === "unreadable") return decoded.message;
      const fault = versionFault(decoded.text);
      if (fault) return fault;
      this.text = decoded.text.trim() === "" ? HEADER : decoded.text;
      this.remarks.push(...decoded.remarks);
      this.layout = { ...layout, utf8: layout.utf8 && this.text === decoded.text };
      this.stamp = stamp;
      return undefined;
    } catch (error) {
      return reasonFor(error);
    }
  }

  /** Appends if `text` only adds to the file; otherwise replaces it in one step. */
  write(text: string): string | undefined {
    const { realPath, layout } = this;
    const lock = this.takeLock();
    if (typeof lock === "string") return lock;
    if (this.hasChanged()) return "it has been changed by another program since it was read";
    try {
      const stat = statSync(realPath, { throwIfNoEntry: false });
      // The mode is honoured even for the superuser, and even though a rename would get past it.
      if (stat && (stat.mode & 0o222) === 0) return "the file is read-only";
      if (stat) accessSync(realPath, constants.W_OK);
      const adds = stat && layout.utf8 && text.startsWith(this.text);
      const content = (adds ? text.slice(this.text.length) : layout.bom + text).replaceAll(
        "\n",
        layout.newline,
      );
      if (!adds || /[^\P{Cc}\t\r\n]/u.test(content)) {
        const decoded = declaredVersion(text) === undefined && decode(Buffer.from(text));
        if (decoded && decoded.kind === "unreadable")
          return "its control characters would make it look binary";
      }
      (adds ? append : rewrite)(realPath, content, lock);
      this.text = text;
      this.layout = { ...layout, utf8: true };
      this.stamp = stampOf(realPath);
      return undefined;
    } catch (error) {
      // An append that was taken back has still touched the file.
      this.stamp = stampOf(realPath);
      return reasonFor(error);
    }
  }

  close(): void {
    this.lock?.release();
    this.lock = undefined;
  }

  private decoded(): { decoded: Decoded; layout: TextFile["layout"] } {
    const general = readText(this.realPath, this.encoding);
    const tooLarge = general.kind === "unreadable" && statSync(this.realPath).size > 2 ** 28;
    const bytes = tooLarge ? Buffer.alloc(0) : readFileSync(this.realPath);
    const raw = isUtf8(bytes) && !bytes.includes(0) ? bytes.toString() : undefined;
    const text = raw === undefined ? "" : tidy(raw);
    // A file with the header is UTF-8 whatever --encoding says, and is text whatever its names hold.
    const decoded: Decoded =
      declaredVersion(text) === undefined ? general : { kind: "text", text, remarks: [] };
    const utf8 = raw !== undefined && decoded.kind === "text" && decoded.text === text;
    const bom = raw?.startsWith("\ufeff") ? "\ufeff" : "";
    return { decoded, layout: { bom, newline: bytes.includes("\r\n") ? "\r\n" : "\n", utf8 } };
  }

  private takeLock(): Lock | string {
    if (this.lock?.isHeld()) return this.lock;
    try {
      const lock = acquire(this.realPath, (ticket) => {
        const line = mend(this.realPath, ticket);
        const message = "A change that was being written here when tramp was killed has been taken out.";
        if (line !== undefined) this.remarks.push({ line, message });
      });
      this.heldBy = "holder" in lock ? lock.holder : undefined;
      if ("holder" in lock) return `it is in use by ${lock.holder}`;
      this.lock = lock;
      return lock;
    } catch (error) {
      return `${reasonFor(error)}, so its lock cannot be made beside it`;
    }
  }
}
