/** The dictionary's table. The command is given it from a file instead: see scripts/command.ts. */
import { TABLE } from "../../../../generated/dictionary.js";

export const BYTES: Buffer = Buffer.from(TABLE, "base64");
