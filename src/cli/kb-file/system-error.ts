/** Errors from the operating system, in plain words. */
import { getSystemErrorMap } from "node:util";

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "syscall" in error && "code" in error ? String(error.code) : undefined;
}

const REASONS: Readonly<Record<string, string>> = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file has reached its size limit",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  EISDIR: "it is a directory",
  ENOENT: "there is no such directory",
};

/** Any other error is a bug, and is thrown again. */
export function reasonFor(error: unknown): string {
  const code = errorCode(error);
  if (code === undefined) throw error;
  return REASONS[code] ?? [...getSystemErrorMap().values()].find(([name]) => name === code)?.[1] ?? code;
}
